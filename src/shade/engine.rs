//! Runs a technique over some marks.

use rayon::prelude::*;

use super::inks::Inks;
use super::patch::{Patch, Patcher};
use super::runs::Run;
use super::sheet::Sheet;
use super::{blotter, edges, engrave, hatch, lines, link, stipple, wave};
use crate::error::Result;
use crate::geometry::{Point, Rect, lerp};
use crate::limits::{Limit, POINTS};
use crate::progress::Progress;
use crate::scene::{Color, Flow, Form, Mark, Pen, Purpose, Shape, Technique};
use crate::style::Style;

/// The area to shade, in squares of the finest pen. A0 with a 0.1 mm pen is just inside.
const AREA: Limit = Limit::new(100_000_000, "squares of the pen's width in a shaded page");
/// A stroke of shading that is shorter than this many pens is not worth a lift, at full detail and at none.
const SHORTEST_PENS: f64 = 8.4;
const SHORTEST_PENS_WITHOUT_DETAIL: f64 = 24.0;
/// Where the technique is not engraving, a line at least this many pens wide is a tone like any other.
const TONAL_LINE_PENS: f64 = 7.0;
/// A lit side that has no edge would vanish, so only this share of its highlight is left bare.
const HIGHLIGHT_WITHOUT_EDGES: f32 = 0.3;

pub(crate) struct Shading<'a> {
    /// Any but `Outline`.
    pub technique: Technique,
    /// From 0 to 1.
    pub detail: f64,
    /// It colours the marks that have a role.
    pub style: &'a Style,
    /// The style's, or an import's own.
    pub pens: &'a [Pen],
    pub paper: Color,
    /// Whether an imported fill is shaded with the pen of its layer, and not with the mix that suits it best.
    pub keeps_own_pens: bool,
}

impl Shading<'_> {
    /// The strokes that show `marks` on the `visible` part of the page, each with the index of its pen.
    /// The lines of an import are left to the caller.
    pub fn strokes(
        &self,
        marks: &[&Mark],
        visible: Rect,
        progress: &dyn Progress,
    ) -> Result<Vec<(usize, Vec<Point>)>> {
        let sheet = Sheet::new(self.patches(marks), self.pens, self.detail, visible, progress)?;
        let tones = if sheet.area.is_empty() { Vec::new() } else { self.tones(&sheet, progress)? };
        let lines = (0..sheet.patches.len())
            .into_par_iter()
            .map(|index| progress.advance(0).map(|()| self.lines(&sheet, index)));
        // A plain line is the drawing itself, and is never thinned.
        let mut plain = Vec::new();
        let mut runs = Vec::new();
        for (patch, lines) in sheet.patches.iter().zip(lines.collect::<Result<Vec<_>>>()?) {
            if patch.form == Form::PLAIN { plain.extend(lines) } else { runs.extend(lines) }
        }
        runs.extend(tones);
        plain.extend(blotter::blotted(&sheet, runs));
        let runs = plain;
        POINTS.check(
            runs.iter().map(|run| run.points.len() as u64).sum(),
            "lower --detail, or use a wider pen",
        )?;

        let shortest_pens = lerp(SHORTEST_PENS_WITHOUT_DETAIL, SHORTEST_PENS, self.detail.sqrt());
        let strokes_of = |pen: usize| {
            let own: Vec<&Run> = runs.iter().filter(|run| run.pen == pen).collect();
            link::linked(&sheet, pen, &own, shortest_pens * sheet.pen_mm(pen))
                .into_iter()
                .map(move |stroke| (pen, stroke))
        };
        Ok((0..self.pens.len()).into_par_iter().flat_map_iter(strokes_of).collect())
    }

    fn patches<'m>(&self, marks: &[&'m Mark]) -> Vec<Patch<'m>> {
        let inks = Inks::new(self.pens, self.paper);
        let draws_edges = matches!(self.technique, Technique::Engrave | Technique::Hatch);
        let patcher = || Patcher {
            style: self.style,
            inks: &inks,
            keeps_own_pens: self.keeps_own_pens,
            detail: self.detail as f32,
            highlight_share: if draws_edges { 1.0 } else { HIGHLIGHT_WITHOUT_EDGES },
            mixes: Default::default(),
            palettes: Default::default(),
        };
        let mut patches: Vec<Patch> = marks
            .par_iter()
            .enumerate()
            .with_min_len(2048)
            .map_init(patcher, |patcher, (index, mark)| patcher.patch(index, mark))
            .collect();
        for patch in patches.iter_mut().filter(|patch| patch.flow == Flow::Solid) {
            let is_wide = |pen: usize| matches!(patch.shape, Shape::Line { width, .. } if width.widest() >= TONAL_LINE_PENS * self.pens[pen].width_mm);
            if self.technique != Technique::Engrave && patch.pen.is_some_and(is_wide) {
                patch.flow = Flow::Along;
            } else {
                patch.leave_unshaded();
            }
        }
        patches
    }

    fn tones(&self, sheet: &Sheet, progress: &dyn Progress) -> Result<Vec<Run>> {
        let finest_mm = sheet.finest_pen_mm();
        let squares = sheet.area.width() * sheet.area.height() / (finest_mm * finest_mm);
        AREA.check(squares as u64, "use a wider pen, a smaller page or --technique outline")?;
        match self.technique {
            Technique::Hatch => hatch::shade(sheet, progress),
            Technique::Stipple => stipple::shade(sheet, progress),
            Technique::Wave => wave::shade(sheet, progress),
            _ => engrave::shade(sheet, progress),
        }
    }

    /// The line or the edge of one patch, if this technique draws it.
    fn lines(&self, sheet: &Sheet, index: usize) -> Vec<Run> {
        let patch = &sheet.patches[index];
        match (patch.flow, self.technique) {
            (Flow::Solid, Technique::Engrave) => lines::of_patch(sheet, index),
            (Flow::Solid, _) if patch.form.purpose == Purpose::Paint => lines::of_patch(sheet, index),
            (_, Technique::Engrave | Technique::Hatch) => edges::of_patch(sheet, index),
            _ => Vec::new(),
        }
    }
}
