//! Walks along a line, and keeps the stretches of it that are wanted.

use super::guide::Guide;
use super::patch::Surface;
use super::sheet::Sheet;
use crate::geometry::noise::noise;
use crate::geometry::{Point, lerp};
use crate::scene::Touch;

/// With no detail, the gap that is bridged and the shortest stroke are this many times as long.
const COARSEST: f64 = 4.0;
/// A gap where ink would not show is bridged if it is up to this many times as long.
const HIDDEN_BRIDGES: f64 = 3.0;
/// Something casts a halo only if it stands this far in front.
const HALO_DEPTH_MM: f32 = 50.0;
/// Raggedness moves the rank of a line by up to this, and by as much again as the rank itself.
const RAGGED_RANK: f64 = 0.12;
/// A ragged line's rank swings this many times in the wavelength of its wobble.
const BREAKS_IN_A_WAVE: f64 = 1.3;

/// A stroke that may yet be linked to another.
pub(super) struct Run {
    pub pen: usize,
    pub points: Vec<Point>,
    /// The longest link that suits it.
    pub link_mm: f64,
    pub touch: &'static Touch,
}

impl Run {
    pub fn new(pen: usize, points: Vec<Point>, link_mm: f64) -> Self {
        Self { pen, points, link_mm, touch: &Touch::PLAIN }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Ink,
    /// Not wanted, though a short stretch of it does no harm.
    Spare,
    /// Not wanted, but it would not show, so a longer stretch does no harm.
    Hidden,
    Stop,
    /// As `Stop`, and the ink keeps a halo away from it.
    Shun,
}

/// Where a sample lies on its line.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub at: Point,
    pub segment: usize,
    /// How far along that segment, from 0 to 1.
    pub share: f64,
    pub along_mm: f64,
}

/// How a line is cut into stretches.
#[derive(Clone, Copy, Default)]
pub(super) struct Cutter {
    pub step_mm: f64,
    pub bridge_mm: f64,
    pub shortest_mm: f64,
    /// Every end that was cut is drawn back by the first, and one that was shunned by the second too.
    pub inset_mm: f64,
    pub halo_mm: f64,
}

impl Cutter {
    pub fn new(sheet: &Sheet, touch: &Touch, pen_mm: f64) -> Self {
        let coarseness = lerp(COARSEST, 1.0, sheet.detail);
        Self {
            step_mm: sheet.pixel_mm,
            bridge_mm: f64::from(touch.bridge) * pen_mm * coarseness,
            shortest_mm: f64::from(touch.shortest) * pen_mm * coarseness,
            // The round end of a line reaches past its last point.
            inset_mm: pen_mm * 0.3,
            halo_mm: f64::from(touch.halo) * pen_mm,
        }
    }

    /// What is left of `line` where the paper `takes` its ink, or none if it takes it all. That is asked at each
    /// sample, with the length that the sample stands for.
    pub fn blot(&self, line: &[Point], mut takes: impl FnMut(Point, f64) -> bool) -> Option<Vec<Vec<Point>>> {
        let mut counted_mm = 0.0;
        let mut is_whole = true;
        let pieces = self.cut(line, |sample| {
            let length_mm = sample.along_mm - std::mem::replace(&mut counted_mm, sample.along_mm);
            let is_taken = takes(sample.at, length_mm);
            is_whole &= is_taken;
            if is_taken { Verdict::Ink } else { Verdict::Stop }
        });
        (!is_whole).then_some(pieces)
    }

    /// The stretches of `line` that `judge` wants inked.
    pub fn cut(&self, line: &[Point], mut judge: impl FnMut(Sample) -> Verdict) -> Vec<Vec<Point>> {
        let mut spans = Vec::new();
        // The start of the stretch in hand, and the last place where it was wanted.
        let mut open: Option<[f64; 2]> = None;
        let mut shunned_mm = f64::NEG_INFINITY;
        let mut passed_mm = 0.0;
        let mut is_first = true;
        let mut last_verdict = Verdict::Stop;
        for (segment, pair) in line.windows(2).enumerate() {
            let length_mm = pair[0].distance(pair[1]);
            let count = (length_mm / self.step_mm).ceil().max(1.0);
            for i in 0..count as usize {
                let share = (i as f64 + 0.5) / count;
                let along_mm = passed_mm + length_mm * share;
                last_verdict = judge(Sample { at: pair[0].lerp(pair[1], share), segment, share, along_mm });
                match (last_verdict, &mut open) {
                    (Verdict::Ink, Some([_, end])) => *end = along_mm,
                    (Verdict::Ink, None) if is_first => open = Some([0.0, along_mm]),
                    (Verdict::Ink, None) => {
                        open = Some([(along_mm + self.inset_mm).max(shunned_mm + self.halo_mm), along_mm])
                    }
                    (Verdict::Spare, Some([_, end])) if along_mm - *end <= self.bridge_mm => {}
                    (Verdict::Hidden, Some([_, end]))
                        if along_mm - *end <= self.bridge_mm * HIDDEN_BRIDGES => {}
                    (verdict, _) => {
                        if verdict == Verdict::Shun {
                            shunned_mm = along_mm;
                        }
                        let limit_mm =
                            if verdict == Verdict::Shun { along_mm - self.halo_mm } else { along_mm };
                        spans.extend(
                            open.take().map(|[start, end]| [start, (end - self.inset_mm).min(limit_mm)]),
                        );
                    }
                }
                is_first = false;
            }
            passed_mm += length_mm;
        }
        spans.extend(
            open.map(|[start, end]| [start, if last_verdict == Verdict::Ink { passed_mm } else { end }]),
        );
        spans.retain(|[start, end]| end - start >= self.shortest_mm.min(passed_mm));
        stretches(line, &spans)
    }
}

/// The parts of a line between pairs of distances along it, which are in order.
fn stretches(line: &[Point], spans: &[[f64; 2]]) -> Vec<Vec<Point>> {
    let mut segment = 0;
    let mut passed_mm = 0.0;
    // Moves on to a distance, and hands `corners` the points that it passes.
    let mut advance = |to_mm: f64, corners: &mut Vec<Point>| loop {
        let (from, to) = (line[segment], line[segment + 1]);
        let length_mm = from.distance(to);
        if to_mm < passed_mm + length_mm {
            return from.lerp(to, ((to_mm - passed_mm) / length_mm).max(0.0));
        }
        if segment + 2 == line.len() {
            return to;
        }
        corners.push(to);
        passed_mm += length_mm;
        segment += 1;
    };
    let stretch = |&[start, end]: &[f64; 2]| {
        let mut points = vec![advance(start, &mut Vec::new())];
        let last = advance(end, &mut points);
        points.push(last);
        points
    };
    spans.iter().map(stretch).collect()
}

/// One pen's share of the tone that one family of guides carries.
#[derive(Clone, Copy)]
pub(super) struct Layer {
    pub pen: usize,
    /// Earlier layers have inked this share of the paper, and this one goes on until the two together ink that.
    pub from_cover: f64,
    pub to_cover: f64,
}

impl Layer {
    /// The cover that its own lines need, given that they fall on the earlier layers too.
    pub fn own_cover(&self, cover: f64) -> f64 {
        (cover.min(self.to_cover) - self.from_cover).max(0.0) / (1.0 - self.from_cover)
    }
}

/// The surface that a family of guides is for, and how near it stands.
#[derive(Clone, Copy)]
pub(super) struct Ground {
    pub surface: Surface,
    pub nearness_mm: f32,
}

/// The runs of a guide, on one surface or with none on whatever it crosses.
pub(super) fn of_guide(
    sheet: &Sheet,
    guide: &Guide,
    layer: Layer,
    ground: Option<Ground>,
    touch: &'static Touch,
) -> impl Iterator<Item = Run> + use<> {
    let pen_mm = sheet.pen_mm(layer.pen);
    let break_mm = f64::from(touch.wavelength) * pen_mm / BREAKS_IN_A_WAVE;
    let raggedness = f64::from(touch.raggedness) * (RAGGED_RANK + guide.rank);
    let judge = |sample: Sample| {
        let Some(patch) = sheet.patch_at(sample.at) else { return Verdict::Stop };
        let cover = f64::from(patch.mix_at(sample.at).cover(layer.pen));
        if let Some(ground) = ground.filter(|ground| ground.surface != patch.surface) {
            return match patch.form.nearness_mm > ground.nearness_mm + HALO_DEPTH_MM {
                true => Verdict::Shun,
                false if cover > 0.0 && touch.bridge > Touch::PLAIN.bridge => Verdict::Spare,
                false => Verdict::Stop,
            };
        }
        let pitch_mm = match guide.pitches_mm[..] {
            [even] => even,
            _ => lerp(guide.pitches_mm[sample.segment], guide.pitches_mm[sample.segment + 1], sample.share),
        };
        let share = layer.own_cover(cover) * pitch_mm / pen_mm;
        let margin = share - guide.rank;
        let is_wanted = if share > 0.0 && margin.abs() < raggedness {
            margin > raggedness * noise(guide.identity, sample.along_mm / break_mm, 0.5)
        } else {
            margin > 0.0
        };
        if is_wanted { Verdict::Ink } else { Verdict::Spare }
    };
    let link_mm = f64::from(touch.link) * pen_mm;
    Cutter::new(sheet, touch, pen_mm).cut(&guide.points, judge).into_iter().map(move |points| Run {
        pen: layer.pen,
        points,
        link_mm,
        touch,
    })
}
