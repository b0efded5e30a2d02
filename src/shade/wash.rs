//! The wash: long strokes of broad, pale pens, which colour a drawing before the lines go over it.
//!
//! Each brush has one set of parallel lines for the page, and each point of a line has at most one tint.

use rayon::prelude::*;

use super::cutter::{Cutter, InkDecision, Sample};
use super::guide::{CrossSection, Guide, GuideFamily, sections};
use super::id_buffer::PatchIdBuffer;
use super::patch::Patch;
use super::runs::Run;
use crate::error::Result;
use crate::geometry::{Point, Rect, Vector};
use crate::progress::Progress;
use crate::scene::{Brush, Flow, Purpose, Shape, Width};

const STEP_PENS: f64 = 0.25;
/// A line ends this many pens inside the area that it colours, since its round tip reaches further.
const INSET_PENS: f64 = 0.4;
/// A tint hardly shows under another that is paler by up to this.
const HIDDEN_DARKNESS: f32 = 0.06;
/// A wide line gets a stroke for each pitch of its width, and one more once this fraction of it would fit.
const EXTRA_PASS_SHARE: f64 = 0.5;

/// Everything that one brush colours with one tint pen.
struct TintLayer {
    brush: &'static Brush,
    pen: usize,
    bounds: Rect,
}

pub(super) fn wash_runs(buffer: &PatchIdBuffer, progress: &dyn Progress) -> Result<Vec<Run>> {
    let runs = layers(buffer).into_par_iter().map(|layer| {
        let runs = match layer.brush.angle {
            Some(angle) => layer.straight_runs(buffer, angle.into()),
            None => layer.lengthwise_runs(buffer),
        };
        progress.advance(0).map(|()| runs)
    });
    Ok(runs.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

fn brush_of(patch: &Patch) -> Option<&'static Brush> {
    patch.params().wash.map(|wash| wash.brush)
}

fn layers(buffer: &PatchIdBuffer) -> Vec<TintLayer> {
    let mut layers: Vec<TintLayer> = Vec::new();
    for patch in buffer.patches.iter().filter(|patch| patch.is_painted()) {
        let Some(brush) = brush_of(patch) else { continue };
        let bounds = patch.shape.bounds().intersection(buffer.area);
        let tints = patch.mixes().iter().map(|mix| mix.tint);
        for tint in tints.filter(|tint| tint.cover > 0.0 && !bounds.is_empty()) {
            match layers.iter_mut().find(|layer| layer.pen == tint.pen && layer.brush == brush) {
                Some(layer) => layer.bounds = layer.bounds.union(bounds),
                None => layers.push(TintLayer { brush, pen: tint.pen, bounds }),
            }
        }
    }
    layers
}

impl TintLayer {
    fn straight_runs(&self, buffer: &PatchIdBuffer, angle: f64) -> Vec<Run> {
        let pen_mm = buffer.pen_mm(self.pen);
        let pitch_mm = pen_mm * f64::from(self.brush.pitch);
        let family = GuideFamily { pitch_mm, pen_mm, params: &self.brush.params, identity: 0 };
        let guides = family.straight(self.bounds, Point::default(), angle);
        let fading_per_mm = f64::from(self.brush.fading) / self.bounds.height().max(pen_mm);
        let spread = |at: Point| {
            let depth_mm = at.y - self.bounds.min.y;
            at + Vector::new(0.0, fading_per_mm * depth_mm * depth_mm / 2.0)
        };
        let runs = |guide: Guide| {
            self.runs(buffer, &guide.points.into_iter().map(spread).collect::<Vec<_>>(), guide.rank as f32)
        };
        guides.flat_map(runs).collect()
    }

    fn lengthwise_runs(&self, buffer: &PatchIdBuffer) -> Vec<Run> {
        let pitch_mm = buffer.pen_mm(self.pen) * f64::from(self.brush.pitch);
        let guiding = |patch: &&Patch| {
            patch.flow != Flow::None
                && patch.hints.purpose == Purpose::Guide
                && brush_of(patch) == Some(self.brush)
        };
        let mut runs = Vec::new();
        for patch in buffer.patches.iter().filter(guiding) {
            if let Shape::Line { points, width } = patch.shape {
                let lines = side_by_side(points, width, pitch_mm);
                runs.extend(lines.iter().flat_map(|line| self.runs(buffer, line, 0.5)));
            }
        }
        runs
    }

    /// The parts of a line that take this tint. With less detail, lines drop out by `rank`.
    fn runs(&self, buffer: &PatchIdBuffer, line: &[Point], rank: f32) -> Vec<Run> {
        let Self { brush, pen, .. } = *self;
        let pen_mm = buffer.pen_mm(pen);
        let within = buffer.area.grown(-pen_mm * INSET_PENS);
        let classify = |sample: Sample| {
            let Some(patch) = buffer.patch_at(sample.at).filter(|_| within.contains(sample.at)) else {
                return InkDecision::Stop;
            };
            let darkness = |pen: usize| buffer.pens[pen].color.darkness();
            let tint = patch.mix_at(sample.at).tint;
            let is_own = brush_of(patch) == Some(brush);
            match rank < tint.cover {
                true if is_own && tint.pen == pen => InkDecision::Ink,
                true if darkness(tint.pen) + HIDDEN_DARKNESS >= darkness(pen) => InkDecision::Hidden,
                _ if is_own || brush.spills || patch.flow == Flow::Solid => InkDecision::Gap,
                _ => InkDecision::Stop,
            }
        };
        let params = &brush.params;
        let [step_mm, inset_mm] = [STEP_PENS, INSET_PENS].map(|pens| pens * pen_mm);
        let cutter = Cutter { step_mm, inset_mm, ..Cutter::new(buffer, params, pen_mm) };
        let link_mm = f64::from(params.link) * pen_mm;
        cutter.cut(line, classify).into_iter().map(|points| Run { pen, points, link_mm, params }).collect()
    }
}

/// Parallel lines that fill a wide line from its centre outwards, each for as long as it fits.
fn side_by_side(points: &[Point], width: &Width, pitch_mm: f64) -> Vec<Vec<Point>> {
    let sections = sections(points, width);
    let most = (width.widest() / pitch_mm / 2.0) as i32 + 1;
    let mut lines = Vec::new();
    for index in -most..=most {
        let offset_mm = f64::from(index) * pitch_mm;
        let half_span_mm = |width_mm: f64| (width_mm - pitch_mm).max(0.0) / 2.0;
        let fits = |width_mm: f64| offset_mm.abs() <= half_span_mm(width_mm) + EXTRA_PASS_SHARE * pitch_mm;
        for stretch in sections.split(|section| !fits(section.width_mm)).filter(|stretch| stretch.len() > 1) {
            let point = |section: &CrossSection| {
                let half_span_mm = half_span_mm(section.width_mm);
                section.at + section.across * offset_mm.clamp(-half_span_mm, half_span_mm)
            };
            lines.push(stretch.iter().map(point).collect());
        }
    }
    lines
}
