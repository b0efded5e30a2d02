//! The shading engine's entry point: builds the patches, runs a technique over them, and links the result.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::id_buffer::PatchIdBuffer;
use super::image::ImageShader;
use super::mixer::{HAZE_COLOR, Mix, PenMixer};
use super::patch::{Patch, Tone};
use super::patch_builder::PatchBuilder;
use super::runs::Run;
use super::tints::Tints;
use super::{edges, engrave, hatch, ink_limit, lines, link, stipple, wash, wave};
use crate::error::Result;
use crate::geometry::{Point, Rect, polyline};
use crate::limits::{Limit, POINTS};
use crate::progress::Progress;
use crate::scene::{
    Color, Flow, Image, Mark, Pen, PenStrokes, Purpose, ShadingHints, Shape, Technique, finest_mm,
    nearest_pen, tint_flags,
};
use crate::style::Style;

/// The area to shade, in squares of the finest pen. A0 with a 0.1 mm pen is just inside.
const AREA: Limit = Limit::new(100_000_000, "squares of the pen's width in a shaded page");
/// Line and wash uses many pens, and one that draws less than this is not worth a pen change.
const MIN_TINT_PEN_MM: f64 = 80.0;
const MIN_LINE_PEN_MM: f64 = 250.0;
/// Outside engraving, a line at least this many pens wide is shaded as an area.
const TONAL_LINE_PENS: f64 = 7.0;
/// A lit side with no outline would vanish, so only this fraction of its highlight is left bare.
const HIGHLIGHT_WITHOUT_EDGES: f32 = 0.3;
/// Each parallel task has its own colour cache, so it takes at least this many marks.
const MARKS_PER_TASK: usize = 2048;

pub(crate) struct Shading<'a> {
    /// `Outline` suits only an image, whose features it draws.
    pub technique: Technique,
    /// From 0 to 1.
    pub detail: f64,
    /// Colours the marks that have a role.
    pub style: &'a Style,
    /// The style's pens, or an import's layers.
    pub pens: &'a [Pen],
    pub paper: Color,
    /// Whether an imported fill is shaded with the pen of its layer, instead of the best mix of pens.
    pub keeps_own_pens: bool,
}

impl Shading<'_> {
    /// Shades `marks` on the `visible` part of the page. An import's lines are left to the caller.
    pub fn strokes(&self, marks: &[&Mark], visible: Rect, progress: &dyn Progress) -> Result<PenStrokes> {
        let takes_a_wash = marks.iter().any(|mark| mark.takes_a_wash());
        let is_tint = tint_flags(self.pens, self.paper);
        let (tints, liners): (Vec<usize>, Vec<usize>) =
            (0..self.pens.len()).partition(|&pen| takes_a_wash && is_tint[pen]);
        if tints.is_empty() {
            return self.line_and_wash(marks, liners.len(), visible, progress);
        }
        // No line is drawn with a tint, so the style is given only the other pens.
        let order = [&liners[..], &tints].concat();
        let pens: Vec<Pen> = order.iter().map(|&pen| self.pens[pen].clone()).collect();
        let style = self.style.clone().with_pens(pens[..liners.len()].to_vec());
        let shading = Shading { style: &style, pens: &pens, ..*self };
        let strokes = shading.line_and_wash(marks, liners.len(), visible, progress)?;
        Ok(strokes.into_iter().map(|(pen, stroke)| (order[pen], stroke)).collect())
    }

    /// Shades a photograph. For an import, the image is shaded only where it shows through the `fills`.
    pub fn image_strokes(
        &self,
        image: &Image,
        fills: &[&Mark],
        visible: Rect,
        progress: &dyn Progress,
    ) -> Result<PenStrokes> {
        let Self { pens, paper, technique, detail, .. } = *self;
        let area = image.area.intersection(visible);
        let shader =
            ImageShader { image, area, clip_mask: None, pens, paper, is_fitted: true, technique, detail };
        if fills.is_empty() {
            return shader.strokes(progress);
        }
        let buffer = PatchIdBuffer::new(self.patches(fills, pens.len()), pens, detail, area, progress)?;
        // Fills that keep their layer's pen are grouped by pen. Otherwise one group uses every pen.
        let group_of = |mark: &Mark| {
            let own = mark.imported().filter(|own| own.is_in_the_image)?;
            Some(if self.keeps_own_pens { own.pen as usize } else { 0 })
        };
        let mut bounds = BTreeMap::new();
        for (group, mark) in fills.iter().filter_map(|mark| Some((group_of(mark)?, mark))) {
            let bounds = bounds.entry(group).or_insert(Rect::EMPTY);
            *bounds = bounds.union(mark.shape.bounds());
        }
        let mut all = Vec::new();
        for (group, bounds) in bounds {
            let shows =
                |point: Point| buffer.top(point).is_some_and(|top| group_of(fills[top]) == Some(group));
            let shader = ImageShader {
                area: bounds.intersection(area),
                clip_mask: Some(&shows),
                pens: if self.keeps_own_pens { &pens[group..=group] } else { pens },
                is_fitted: !self.keeps_own_pens,
                ..shader
            };
            all.extend(shader.strokes(progress)?.into_iter().map(|(pen, stroke)| (group + pen, stroke)));
        }
        Ok(all)
    }

    /// The pens from index `first_tint` on draw the wash.
    fn line_and_wash(
        &self,
        marks: &[&Mark],
        first_tint: usize,
        visible: Rect,
        progress: &dyn Progress,
    ) -> Result<PenStrokes> {
        let patches = self.patches(marks, first_tint);
        let mut buffer = PatchIdBuffer::new(patches, self.pens, self.detail, visible, progress)?;
        buffer.first_tint = first_tint;
        let runs = self.runs(&buffer, progress)?;
        let points = runs.iter().map(|run| run.points.len() as u64).sum();
        POINTS.check(points, "lower --detail, or use a wider pen")?;

        let strokes_of = |pen: usize| {
            let own: Vec<&Run> = runs.iter().filter(|run| run.pen == pen).collect();
            link::link_runs(&buffer, pen, &own).into_iter().map(move |stroke| (pen, stroke))
        };
        let strokes = (0..self.pens.len()).into_par_iter().flat_map_iter(strokes_of).collect();
        if first_tint == self.pens.len() {
            return Ok(strokes);
        }
        Ok(self.with_fewer_pens(ink_limit::limit_wash(&buffer, strokes), first_tint))
    }

    /// The unlinked runs of the lines, the tones and the wash.
    fn runs(&self, buffer: &PatchIdBuffer, progress: &dyn Progress) -> Result<Vec<Run>> {
        let tones = if buffer.area.is_empty() { Vec::new() } else { self.tones(buffer, progress)? };
        let lines_of = |index: usize| progress.advance(0).map(|()| self.lines(buffer, index));
        let lines: Vec<Vec<Run>> =
            (0..buffer.patches.len()).into_par_iter().map(lines_of).collect::<Result<_>>()?;
        let mut runs = Vec::new();
        let mut limited = Vec::new();
        for (patch, lines) in buffer.patches.iter().zip(lines) {
            // A plain line is the drawing itself, and is never thinned.
            if patch.hints == ShadingHints::PLAIN { runs.extend(lines) } else { limited.extend(lines) }
        }
        limited.extend(tones);
        runs.extend(ink_limit::limit_lines(buffer, limited));
        runs.extend(wash::wash_runs(buffer, progress)?);
        Ok(runs)
    }

    /// Drops any tint that draws little, and gives the lines of a little-used pen to the busiest one.
    fn with_fewer_pens(&self, strokes: PenStrokes, first_tint: usize) -> PenStrokes {
        let mut lengths_mm = vec![0.0; self.pens.len()];
        strokes.iter().for_each(|(pen, stroke)| lengths_mm[*pen] += polyline::length(stroke));
        let busiest = (0..first_tint).max_by(|&a, &b| lengths_mm[a].total_cmp(&lengths_mm[b])).unwrap_or(0);
        let reassign = |(pen, stroke): (usize, Vec<Point>)| match lengths_mm[pen] {
            mm if pen >= first_tint => (mm >= MIN_TINT_PEN_MM).then_some((pen, stroke)),
            mm => Some((if mm >= MIN_LINE_PEN_MM { pen } else { busiest }, stroke)),
        };
        strokes.into_iter().filter_map(reassign).collect()
    }

    fn patches<'m>(&self, marks: &[&'m Mark], first_tint: usize) -> Vec<Patch<'m>> {
        let mixer = PenMixer::new(&self.pens[..first_tint], self.paper);
        let tints = Tints::new(self.pens, first_tint, self.paper);
        let builder = || PatchBuilder {
            style: self.style,
            mixer: &mixer,
            tints: &tints,
            haze_pen: nearest_pen(HAZE_COLOR, &self.pens[..first_tint], self.paper),
            keeps_own_pens: self.keeps_own_pens,
            detail: self.detail as f32,
            highlight_share: if self.draws_edges() { 1.0 } else { HIGHLIGHT_WITHOUT_EDGES },
            mixes: Default::default(),
            palettes: Default::default(),
        };
        let marks = marks.par_iter().enumerate().with_min_len(MARKS_PER_TASK);
        let mut patches: Vec<Patch> =
            marks.map_init(builder, |builder, (index, mark)| builder.patch(index, mark)).collect();
        for patch in patches.iter_mut().filter(|patch| patch.flow == Flow::Solid) {
            let width_mm = if let Shape::Line { width, .. } = patch.shape { width.widest() } else { 0.0 };
            let is_wide = |pen: usize| width_mm >= TONAL_LINE_PENS * self.pens[pen].width_mm;
            if self.technique != Technique::Engrave && patch.pen.is_some_and(is_wide) {
                patch.flow = Flow::Along;
            } else {
                // It is drawn as a line, and still hides what is under it.
                patch.tone = Tone::Flat(Mix::default());
            }
        }
        patches
    }

    fn tones(&self, buffer: &PatchIdBuffer, progress: &dyn Progress) -> Result<Vec<Run>> {
        let finest_mm = finest_mm(buffer.pens);
        let squares = buffer.area.width() * buffer.area.height() / (finest_mm * finest_mm);
        AREA.check(squares as u64, "use a wider pen, a smaller page or --technique outline")?;
        match self.technique {
            Technique::Hatch => hatch::shade(buffer, 0, progress),
            Technique::Stipple => stipple::shade(buffer, progress),
            Technique::Wave => wave::shade(buffer, progress),
            _ => engrave::shade(buffer, progress),
        }
    }

    fn draws_edges(&self) -> bool {
        matches!(self.technique, Technique::Engrave | Technique::Hatch)
    }

    /// The line or the edge of one patch, if this technique draws it.
    fn lines(&self, buffer: &PatchIdBuffer, index: usize) -> Vec<Run> {
        let patch = &buffer.patches[index];
        match (patch.flow, self.technique) {
            (Flow::Solid, Technique::Engrave) => lines::of_patch(buffer, index),
            (Flow::Solid, _) if patch.hints.purpose == Purpose::Paint => lines::of_patch(buffer, index),
            _ if self.draws_edges() => edges::of_patch(buffer, index),
            _ => Vec::new(),
        }
    }
}
