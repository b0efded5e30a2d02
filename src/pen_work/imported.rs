//! The strokes of an import's marks.

use rayon::prelude::*;

use super::fill::{FillSettings, HatchBudget, clipped_near_page, outlines};
use super::full_width::StrokePasses;
use super::hide::{MarkWork, Stacking};
use super::visible::VisibleFills;
use crate::error::Result;
use crate::geometry::rails::Rail;
use crate::geometry::{FillRule, Point};
use crate::plot::Stroke;
use crate::progress::Progress;
use crate::scene::{CellEdge, Color, ImportedKind, ImportedPaint, Mark, Scene, Shape, Width};
use crate::style::{Fills, usual_angle};

/// The least coverage of an imported fill that differs from the paper at all.
const FAINTEST_COVER: f64 = 0.05;

pub(super) struct ImportDrafter<'a> {
    pub scene: &'a Scene,
    pub fills: Fills,
    pub detail: f64,
    /// Whether the user's pens have replaced the pens of the layers.
    pub mixes_pens: bool,
    /// Present only if hidden lines are to be removed.
    pub visible: Option<VisibleFills<'a>>,
    pub hatch_budget: &'a HatchBudget,
}

impl ImportDrafter<'_> {
    /// The strokes of one mark. With hidden-line removal, fills are left for `hide` to draw.
    pub fn draft(&self, stacking: Stacking, shape: &Shape, own: ImportedPaint) -> Result<MarkWork> {
        let mut work = MarkWork::new(own.pen as usize);
        let erases = self.visible.as_ref().is_some_and(|visible| visible.erases);
        if erases && own.opaque && own.is_blank(self.scene.import_paper()) {
            return Ok(work);
        }
        let draws_fills = self.fills != Fills::Ignore && self.visible.is_none();
        match (shape, self.passes(own)) {
            (Shape::Cell { rings, rule }, Some(passes)) => {
                let area = clipped_near_page(rings, *rule, self.scene.visible())?;
                work.add(stacking, passes.rings(area, self.hatch_budget)?);
            }
            (Shape::Cell { rings, rule }, None) if draws_fills && own.is_a_fill() => {
                work.add(stacking, self.shade(rings, *rule, own)?);
                if own.edge == CellEdge::Bare {
                    work.add(stacking, outlines(rings));
                }
            }
            (Shape::Line { points, .. }, Some(passes)) => work.add(stacking, passes.middle(points)),
            (Shape::Line { points, .. }, None) => work.add(stacking, [points.clone()]),
            _ => {}
        }
        Ok(work)
    }

    /// Removes hidden lines from `works`, one for each of `marks`, and adds the visible parts of the fills.
    pub fn hide(&self, marks: &[&Mark], works: &mut Vec<MarkWork>, progress: &dyn Progress) -> Result<()> {
        let Some(visible) = &self.visible else { return Ok(()) };
        works.par_iter_mut().zip(marks).try_for_each(|(work, mark)| {
            progress.advance(0)?;
            let width_mm = self.line_width(mark);
            work.cut(|stroke, Stacking { order, .. }| {
                let flanks = width_mm.map(|width_mm| visible.flanks(&stroke, width_mm, order)).transpose()?;
                let mut pieces = visible.visible(stroke, mark, order)?;
                pieces.extend(flanks.into_iter().flatten());
                Ok(pieces)
            })
        })?;
        if self.fills == Fills::Ignore {
            return Ok(());
        }
        let lines = marks.iter().zip(&*works).flat_map(|(mark, work)| rails(mark, work));
        let outlines = visible.outlines(lines, progress)?;
        if self.fills != Fills::Outline {
            let patches = visible.patches(progress)?;
            let shaded = patches.par_iter().map(|patch| {
                let strokes = self.shade(&patch.rings, FillRule::NonZero, patch.own)?;
                Ok(MarkWork::of(patch.own.pen as usize, patch.order, strokes))
            });
            works.extend(shaded.collect::<Result<Vec<_>>>()?);
        }
        works.extend(outlines.into_iter().map(|edge| MarkWork::of(edge.pen, edge.order, [edge.stroke])));
        works.sort_by_key(MarkWork::order);
        Ok(())
    }

    /// The width of an imported stroke, if it is drawn as a single line.
    fn line_width(&self, mark: &Mark) -> Option<f64> {
        let Shape::Line { width: Width::Even(width_mm), .. } = mark.shape else { return None };
        self.passes(mark.imported()?).is_none().then_some(width_mm)
    }

    /// `None` unless the mark is part of a stroke that needs several passes.
    fn passes(&self, own: ImportedPaint) -> Option<StrokePasses> {
        let ImportedKind::StrokeArea(stroke_area) = own.part else { return None };
        StrokePasses::new(stroke_area, self.scene.pens[own.pen as usize].width_mm)
    }

    /// The strokes inside a fill.
    fn shade(&self, rings: &[Vec<Point>], rule: FillRule, own: ImportedPaint) -> Result<Vec<Stroke>> {
        let pen = &self.scene.pens[own.pen as usize];
        let paper = self.scene.import_paper();
        let against_paper = |color: Color| (color.darkness() - paper.darkness()).abs();
        // A paler pen than the fill's own has to cover more of the paper.
        let strength = if self.mixes_pens { against_paper(pen.color) } else { 1.0 };
        let contrast = (against_paper(own.color) / strength.max(f32::MIN_POSITIVE)).min(1.0);
        let cover =
            if own.is_blank(paper) { 0.0 } else { f64::from(contrast).max(FAINTEST_COVER) * self.detail };
        let pen_mm = pen.width_mm;
        let filling = FillSettings { fills: self.fills, outlined: true, cover, angle: usual_angle(), pen_mm };
        filling.shade(rings, rule, self.scene.visible(), self.hatch_budget)
    }
}

/// The visible segments of a mark, if it is an imported line.
fn rails<'a>(mark: &Mark, work: &'a MarkWork) -> impl Iterator<Item = Rail> + use<'a> {
    let reach_mm = match (&mark.shape, mark.imported()) {
        (Shape::Line { width: Width::Even(width_mm), .. }, Some(own)) => {
            Some(if own.opaque { width_mm / 2.0 } else { 0.0 })
        }
        _ => None,
    };
    reach_mm.into_iter().flat_map(move |reach_mm| {
        work.strokes.iter().flat_map(move |(stacking, stroke)| {
            let order = stacking.order;
            stroke.windows(2).map(move |pair| Rail { from: pair[0], to: pair[1], reach_mm, order })
        })
    })
}
