//! Runs: the parts of a guide where the tone is dark enough to draw it.

use super::cutter::{Cutter, InkDecision, Sample};
use super::guide::Guide;
use super::id_buffer::PatchIdBuffer;
use super::patch::Patch;
use crate::geometry::noise::noise;
use crate::geometry::{Point, lerp};
use crate::scene::StrokeParams;

/// A patch gets a halo only if it stands at least this far in front.
const HALO_DEPTH_MM: f32 = 50.0;
/// Full raggedness jitters a guide's rank by up to this plus the rank itself.
const RAGGED_RANK: f64 = 0.12;
/// That jitter has this many periods in one wavelength of the line's wobble.
const BREAKS_IN_A_WAVE: f64 = 1.3;

/// A stroke that may yet be linked to another.
pub(super) struct Run {
    pub pen: usize,
    pub points: Vec<Point>,
    /// The longest link that may join it to another run.
    pub link_mm: f64,
    pub params: &'static StrokeParams,
}

impl Run {
    pub fn new(pen: usize, points: Vec<Point>, link_mm: f64) -> Self {
        Self { pen, points, link_mm, params: &StrokeParams::PLAIN }
    }

    /// A finished line or dot, which is never linked to another, and never dropped for being short.
    pub fn standalone(pen: usize, points: Vec<Point>) -> Self {
        Self::new(pen, points, 0.0)
    }

    pub fn is_standalone(&self) -> bool {
        self.link_mm == 0.0
    }
}

/// The range of one pen's coverage that one family of guides draws.
#[derive(Clone, Copy)]
pub(super) struct ToneLayer {
    pub pen: usize,
    /// Earlier layers have inked `from_cover` of the paper, and this one raises that to `to_cover` at most.
    pub from_cover: f64,
    pub to_cover: f64,
}

impl ToneLayer {
    /// The coverage that this layer needs for a total of `cover`, given that it overlaps earlier layers.
    pub fn own_cover(&self, cover: f64) -> f64 {
        (cover.min(self.to_cover) - self.from_cover).max(0.0) / (1.0 - self.from_cover)
    }
}

/// The runs of a guide on the surface of `target`, or with `None` on every surface that it crosses.
pub(super) fn of_guide(
    buffer: &PatchIdBuffer,
    guide: &Guide,
    layer: ToneLayer,
    target: Option<&Patch>,
    params: &'static StrokeParams,
) -> impl Iterator<Item = Run> + use<> {
    let pen_mm = buffer.pen_mm(layer.pen);
    let break_mm = f64::from(params.wavelength) * pen_mm / BREAKS_IN_A_WAVE;
    let raggedness = f64::from(params.raggedness) * (RAGGED_RANK + guide.rank);
    let classify = |sample: Sample| {
        let Some(patch) = buffer.patch_at(sample.at) else { return InkDecision::Stop };
        let cover = f64::from(patch.mix_at(sample.at).cover(layer.pen));
        if let Some(target) = target.filter(|target| target.surface != patch.surface) {
            return match patch.hints.nearness_mm > target.hints.nearness_mm + HALO_DEPTH_MM {
                true => InkDecision::Halo,
                false if cover > 0.0 && params.bridges_other_surfaces() => InkDecision::Gap,
                false => InkDecision::Stop,
            };
        }
        let pitch_mm = match guide.pitches_mm[..] {
            [even] => even,
            _ => lerp(guide.pitches_mm[sample.segment], guide.pitches_mm[sample.segment + 1], sample.share),
        };
        let share = layer.own_cover(cover) * pitch_mm / pen_mm;
        let margin = share - guide.rank;
        let is_inked = if share > 0.0 && margin.abs() < raggedness {
            margin > raggedness * noise(guide.identity, sample.along_mm / break_mm, 0.5)
        } else {
            margin > 0.0
        };
        if is_inked { InkDecision::Ink } else { InkDecision::Gap }
    };
    let link_mm = f64::from(params.link) * pen_mm;
    let stretches = Cutter::new(buffer, params, pen_mm).cut(&guide.points, classify);
    stretches.into_iter().map(move |points| Run { pen: layer.pen, points, link_mm, params })
}
