//! Fills a cell with concentric rings, by insetting its outline again and again.
//!
//! A ring is drawn whole or not at all, in one pen, and the tone under it sets the distance to the next. So
//! rings never break or fuse. Close rings are joined into spirals, and the pinholes between solid rings are
//! plugged.

mod bead;
mod plugs;

use self::bead::Bead;
use self::plugs::plugs;
use super::guide::{SOLID_PITCH, pitch_mm};
use super::id_buffer::PatchIdBuffer;
use super::patch::Patch;
use super::runs::Run;
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::polyline::{self, sides};
use crate::geometry::{FillRule, Point, Rect};
use crate::progress::Progress;
use crate::random::unit;
use crate::scene::{Purpose, finest_mm};

/// Rings with less than this fraction in view lie under another shape's edge, and are skipped.
const MIN_IN_VIEW: f64 = 0.8;
/// The least coverage that gets a ring. At detail 0 it is raised at random by up to this fraction.
const MIN_COVER: f64 = 0.05;
const THRESHOLD_JITTER: f64 = 0.8;
/// In pens: the widest spacing of rings, and the least step across an area that has no tone.
const WIDEST_PITCH_PENS: f64 = 12.0;
const BLANK_STEP_PENS: f64 = 1.5;
/// Rings with more coverage than this would leave only hairlines of paper, so they are made solid.
const NEARLY_SOLID: f64 = 0.8;
/// One inset moves by at most this fraction of the area's depth, or this many pens if that is more.
const LONGEST_INSET_SHARE: f64 = 0.25;
const SAFE_INSET_PENS: f64 = 2.5;
/// The tone of the rings is sampled about this far apart.
const SAMPLE_MM: f64 = 0.7;
const TOLERANCE_MM: f64 = 0.01;
/// The start and the step of the golden-ratio sequence that assigns rings to pens, which spreads them evenly.
const SEQUENCE_START: f64 = 0.1;
const GOLDEN_RATIO_STEP: f64 = 0.618;
/// A ring within this many pens of the end of a stroke continues it as a spiral.
const SPIRAL_PENS: f64 = 1.9;

/// The tone sampled along a ring.
struct RingTone {
    /// The mean cover of each pen.
    covers: Vec<f64>,
    length_mm: f64,
    in_view: f64,
}

impl RingTone {
    fn of(buffer: &PatchIdBuffer, patch: &Patch, ring: &[Point]) -> Self {
        let mut covers = vec![0.0; buffer.pens.len()];
        let mut length_mm = 0.0;
        let mut seen_mm = 0.0;
        for (from, to) in sides(ring) {
            let count = (from.distance(to) / SAMPLE_MM).ceil();
            let step_mm = from.distance(to) / count;
            let samples = (0..count as usize).map(|i| from.lerp(to, (i as f64 + 0.5) / count));
            // Samples that a crop or the page's edge will cut off must not affect the rest of the ring.
            for at in samples.filter(|&at| buffer.visible.contains(at)) {
                length_mm += step_mm;
                if let Some(top) = buffer.patch_at(at).filter(|top| top.surface == patch.surface) {
                    seen_mm += step_mm;
                    for coat in top.mix_at(at).coats {
                        covers[coat.pen] += f64::from(coat.cover) * step_mm;
                    }
                }
            }
        }
        covers.iter_mut().for_each(|cover| *cover /= seen_mm.max(1e-9));
        Self { covers, length_mm, in_view: seen_mm / length_mm.max(1e-9) }
    }

    /// The mean of several rings' tones, weighted by length.
    fn of_all(tones: &[Self]) -> Self {
        let length_mm: f64 = tones.iter().map(|tone| tone.length_mm).sum();
        let mean = |of: &dyn Fn(&Self) -> f64| {
            tones.iter().map(|tone| of(tone) * tone.length_mm).sum::<f64>() / length_mm.max(1e-9)
        };
        let covers = (0..tones[0].covers.len()).map(|pen| mean(&|tone| tone.covers[pen])).collect();
        Self { covers, length_mm, in_view: mean(&|tone| tone.in_view) }
    }

    fn cover(&self) -> f64 {
        self.covers.iter().sum()
    }

    /// The pen of ring number `turn`. Pens get rings in proportion to their coverage, the busiest first.
    fn pen(&self, turn: usize) -> usize {
        let mut pens: Vec<usize> = (0..self.covers.len()).collect();
        pens.sort_by(|&a, &b| self.covers[b].total_cmp(&self.covers[a]));
        let mut pick = (turn as f64 * GOLDEN_RATIO_STEP + SEQUENCE_START).fract() * self.cover();
        let chosen = pens.iter().find(|&&pen| {
            pick -= self.covers[pen];
            pick < 0.0
        });
        *chosen.unwrap_or(&pens[0])
    }
}

fn inset(area: &[Vec<Point>], by_mm: f64) -> Rings {
    let simple = |ring: Vec<Point>| polyline::simplify(&polyline::closed(ring), TOLERANCE_MM).split_off(1);
    boolean::inset(area, by_mm).into_iter().map(simple).filter(|ring| ring.len() > 2).collect()
}

/// Insets in steps, since one step past an area's middle would slowly cross every side with every other.
fn inset_in_steps(area: &Rings, by_mm: f64, pen_mm: f64) -> Rings {
    let longest_mm = (LONGEST_INSET_SHARE * depth_mm(area)).max(SAFE_INSET_PENS * pen_mm);
    let steps = (by_mm / longest_mm).ceil().max(1.0);
    let first = inset(area, by_mm / steps);
    (1..steps as usize)
        .fold(first, |area, _| if area.is_empty() { area } else { inset(&area, by_mm / steps) })
}

pub(super) fn fill(
    buffer: &PatchIdBuffer,
    patch: &Patch,
    rings: &[Vec<Point>],
    rule: FillRule,
    progress: &dyn Progress,
) -> Result<Vec<Run>> {
    let finest_mm = finest_mm(buffer.pens);
    let is_field = patch.hints.purpose == Purpose::Guide;
    let is_in_view = |at: Point| buffer.patch_at(at).is_none_or(|top| top.surface == patch.surface);
    if let Some(bead) = Bead::of(rings, finest_mm).filter(|bead| !is_field && bead.probes().all(is_in_view)) {
        return Ok(bead.runs(buffer, patch.mix_at(rings[0][0])));
    }
    let whole = boolean::normalize(rings, rule)?;
    let mut area = inset(&whole, finest_mm / 2.0);
    if area.is_empty() {
        return Ok(tiny_cell_dot(buffer, patch, &whole).into_iter().collect());
    }
    let mut runs: Vec<Run> = Vec::new();
    let mut turn = 0;
    // Plugs come last, so that they never take the paper from a ring.
    let mut plug_runs = Vec::new();
    while !area.is_empty() {
        progress.advance(0)?;
        let tones: Vec<RingTone> = area.iter().map(|ring| RingTone::of(buffer, patch, ring)).collect();
        let level = RingTone::of_all(&tones);
        let cover = level.cover();
        if level.in_view < MIN_IN_VIEW {
            area = inset(&area, finest_mm * SOLID_PITCH);
            continue;
        }
        if cover < MIN_COVER {
            // A large blank area is crossed in longer steps.
            area = inset(&area, (finest_mm * BLANK_STEP_PENS).max(depth_mm(&area) / WIDEST_PITCH_PENS));
            continue;
        }
        let is_solid = cover > NEARLY_SOLID;
        // A field's rings at one inset form a contour level, so they share a pen and read as one band.
        let pen_of = |tone: &RingTone| if is_field { level.pen(turn) } else { tone.pen(turn) };
        let earlier = runs.len();
        for (index, (ring, tone)) in area.iter().zip(&tones).enumerate() {
            // With less detail the faintest rings go one by one, and not all at once.
            let jitter = THRESHOLD_JITTER * (1.0 - buffer.detail) * unit(index as u64, turn as u64);
            if tone.cover() >= MIN_COVER * (1.0 + jitter) {
                let pen = pen_of(tone);
                add_ring(&mut runs, earlier, ring, pen, buffer.pen_mm(pen) * SPIRAL_PENS);
            }
        }
        let pen = pen_of(&level);
        let pen_mm = buffer.pen_mm(pen);
        let step_mm = pitch_mm(if is_solid { 1.0 } else { cover }, pen_mm).min(pen_mm * WIDEST_PITCH_PENS);
        let next = inset_in_steps(&area, step_mm, pen_mm);
        if is_solid {
            plug_runs
                .extend(plugs(&area, &next, pen_mm)?.into_iter().map(|points| Run::standalone(pen, points)));
        }
        turn += 1;
        area = next;
    }
    runs.extend(plug_runs);
    Ok(runs)
}

/// An estimate of an area's inradius: twice its area over its perimeter.
fn depth_mm(area: &[Vec<Point>]) -> f64 {
    let surface: f64 = area.iter().map(|ring| polyline::signed_area(ring)).sum();
    let edge: f64 = area.iter().flat_map(|ring| sides(ring)).map(|(from, to)| from.distance(to)).sum();
    2.0 * surface.abs() / edge.max(1e-9)
}

/// A dot for a cell that is smaller than the pen, if its tone is dark enough.
fn tiny_cell_dot(buffer: &PatchIdBuffer, patch: &Patch, rings: &[Vec<Point>]) -> Option<Run> {
    let middle = Rect::around(rings.first()?).center();
    let coat = patch.mix_at(middle).coats.into_iter().max_by(|a, b| a.cover.total_cmp(&b.cover))?;
    let is_compact = Rect::around(rings.iter().flatten()).width() < 2.0 * buffer.pen_mm(coat.pen);
    (is_compact && f64::from(coat.cover) > MIN_COVER).then(|| Run::standalone(coat.pen, vec![middle; 2]))
}

/// Appends a ring to one of the first `earlier` runs that has its pen and ends near it, or else starts a run.
fn add_ring(runs: &mut Vec<Run>, earlier: usize, ring: &[Point], pen: usize, reach_mm: f64) {
    let near = Rect::around(ring).grown(reach_mm);
    let entry = |run: &Run| {
        let end = *run.points.last().filter(|end| run.pen == pen && near.contains(**end))?;
        let distances = sides(ring).map(|(from, to)| end.distance_squared_to_segment(from, to)).enumerate();
        let (side, distance) = distances.min_by(|(_, a), (_, b)| a.total_cmp(b))?;
        let (from, to) = sides(ring).nth(side)?;
        (distance < reach_mm * reach_mm).then(|| (side, from.lerp(to, end.closest_fraction(from, to))))
    };
    match runs[..earlier].iter_mut().find_map(|run| Some((entry(run)?, run))) {
        Some(((side, at), run)) => run.points.extend([&[at], &ring[side..], &ring[..side], &[at]].concat()),
        None => runs.push(Run::standalone(pen, polyline::closed(ring.to_vec()))),
    }
}
