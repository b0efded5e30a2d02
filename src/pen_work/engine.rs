//! From a scene to a plot: trace grids, fill cells, build up wide lines, hide, and clip to the page.

use std::borrow::Cow;

use rayon::prelude::*;

use super::fill::HatchBudget;
use super::hide::{MarkWork, Occluders, Stacking};
use super::imported::ImportDrafter;
use super::styled::StyleDrafter;
use super::visible::VisibleFills;
use super::{clip, flood, trace};
use crate::error::{Error, Result, Warning};
use crate::layout::{Place, PostTransform};
use crate::limits::POINTS;
use crate::plot::Plot;
use crate::progress::{NoProgress, Progress};
use crate::scene::{Grid, ImportedKind, Ink, Mark, Page, Paint, Pen, PenStrokes, Scene, Shape, Technique};
use crate::shade::Shading;
use crate::style::{Fills, Style, public};

/// Turns a scene into what a pen can draw. The default follows the style.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PenWork {
    /// How to draw every filled cell, whatever the style says.
    pub fills: Option<Fills>,
    /// Makes every opaque cell hide the lines under it, whatever the style says.
    pub hide: bool,
    /// How to show tone. By default it is the technique that the scene was made for, or outlines if `fills` is set.
    pub technique: Option<Technique>,
    /// How much to shade, from 0 to 1. By default it is 1.
    pub detail: Option<f64>,
    /// Whether the user's pens have replaced the pens of an import's layers.
    pub(crate) mixes_pens: bool,
}

/// Strokes in paint order, and the pens that they refer to.
pub(crate) struct DrawnStrokes {
    pub pens: Vec<Pen>,
    pub strokes: PenStrokes,
    pub warnings: Vec<Warning>,
}

impl PenWork {
    /// The plot of `scene` in paint order, and a warning for any ink that fell off the page or lay in a `%` layer.
    pub fn plot(&self, scene: &Scene, style: &public::Style) -> Result<(Plot, Vec<Warning>)> {
        let mut drawn = self.strokes(scene, &style.0, &NoProgress)?;
        drawn.warnings.extend(scene.notes_warning().map(Warning::new));
        Ok((Plot::new(scene.page, drawn.pens, drawn.strokes).numbered(), drawn.warnings))
    }

    /// The strokes of a scene on its own page.
    pub(crate) fn strokes(
        &self,
        scene: &Scene,
        style: &Style,
        progress: &dyn Progress,
    ) -> Result<DrawnStrokes> {
        let DrawnStrokes { pens, strokes, .. } = self.unclipped(scene, style, progress)?;
        let (strokes, warning) = clip::on_page(strokes, scene.visible(), clip::advice(scene));
        Ok(DrawnStrokes { pens, strokes, warnings: warning.into_iter().collect() })
    }

    /// The strokes of a scene in a `place` on another `page`.
    pub(crate) fn placed(
        &self,
        mut scene: Scene,
        place: &Place,
        page: Page,
        style: &Style,
        progress: &dyn Progress,
    ) -> Result<DrawnStrokes> {
        let PostTransform { own_page, windows, turn } = place.scale_scene(&mut scene, page);
        if scene.visible().is_empty() {
            return Ok(DrawnStrokes { pens: Vec::new(), strokes: Vec::new(), warnings: Vec::new() });
        }
        let DrawnStrokes { pens, strokes, .. } = self.unclipped(&scene, style, progress)?;
        let strokes = windows.iter().fold(strokes, |strokes, window| clip::in_window(strokes, window, &pens));
        let (mut strokes, off_own_page) = clip::on_page(strokes, own_page, clip::advice(&scene));
        if let Some(turn) = turn {
            turn.apply_to_all(strokes.iter_mut().flat_map(|(_, stroke)| stroke));
        }
        let (strokes, off_page) = clip::on_page(strokes, page.rect(), "");
        Ok(DrawnStrokes { pens, strokes, warnings: off_own_page.into_iter().chain(off_page).collect() })
    }

    /// The strokes before clipping. Lines may run off the page, though nothing is shaded there.
    fn unclipped(&self, scene: &Scene, style: &Style, progress: &dyn Progress) -> Result<DrawnStrokes> {
        if let Some(order) = scene.marks.par_iter().position_first(|mark| !mark.shape.is_in_range()) {
            let index = order + 1;
            let message = format!("mark {index} has a point or width that is not a finite number under 1e12");
            return Err(Error::input(message));
        }
        let usual = if self.fills.is_some() { Technique::Outline } else { scene.technique };
        let technique = self.technique.unwrap_or(usual);
        let takes_a_wash = technique != Technique::Outline && scene.marks.iter().any(Mark::takes_a_wash);
        let washing = if takes_a_wash && !style.paper.is_dark() { style.for_a_wash() } else { None };
        let style = washing.as_ref().unwrap_or(style);
        let strokes = match technique {
            // A photograph's outlines are the edges that the shading engine finds.
            Technique::Outline if scene.image.is_none() => self.outlines(scene, style, progress)?,
            technique => self.shading(technique, scene, style, progress)?,
        };
        Ok(DrawnStrokes { pens: [&scene.pens[..], &style.pens].concat(), strokes, warnings: Vec::new() })
    }

    fn detail(&self) -> f64 {
        self.detail.filter(|detail| !detail.is_nan()).map_or(1.0, |detail| detail.clamp(0.0, 1.0))
    }

    fn shading(
        &self,
        technique: Technique,
        scene: &Scene,
        style: &Style,
        progress: &dyn Progress,
    ) -> Result<PenStrokes> {
        let marks = traced(scene, |grid, ink| trace::for_shading(grid, ink, technique));
        let (flooded, marks): (Vec<&Mark>, Vec<&Mark>) =
            marks.iter().map(AsRef::as_ref).partition(|mark| flood::takes(mark, technique));
        let detail = self.detail();
        let shading = Shading {
            technique,
            detail,
            style,
            pens: &style.pens,
            paper: style.paper,
            keeps_own_pens: false,
        };
        let shade = |shading: &Shading, marks: &[&Mark]| -> Result<PenStrokes> {
            let mut strokes = shading.strokes(marks, scene.visible(), progress)?;
            if let Some(image) = &scene.image {
                strokes.extend(shading.image_strokes(image, marks, scene.visible(), progress)?);
            }
            Ok(strokes)
        };
        if scene.pens.is_empty() {
            let mut strokes = shade(&shading, &marks)?;
            strokes.extend(flood::strokes(&flooded, style, detail, progress)?);
            return Ok(strokes);
        }
        // An import keeps every line and outline of its own, and its fills are shaded as well.
        let paper = scene.import_paper();
        let shading = Shading { pens: &scene.pens, paper, keeps_own_pens: !self.mixes_pens, ..shading };
        let is_shaded = |mark: &&Mark| {
            mark.imported().is_some_and(|own| !matches!(own.part, ImportedKind::StrokeArea(_)))
        };
        let fills: Vec<&Mark> = marks.into_iter().filter(is_shaded).collect();
        let unfilled = Self { fills: self.fills.filter(|&fills| fills == Fills::Ignore), ..self.clone() };
        let lines = unfilled.outlines(scene, style, progress)?;
        Ok([shade(&shading, &fills)?, lines].concat())
    }

    fn outlines(&self, scene: &Scene, style: &Style, progress: &dyn Progress) -> Result<PenStrokes> {
        let marks = traced(scene, trace::trace);
        let marks: Vec<&Mark> = marks.iter().map(AsRef::as_ref).collect();
        progress.begin("outlining", 2 * marks.len() as u64);
        let Self { fills, hide, mixes_pens, .. } = *self;
        let detail = self.detail();
        let hatch_budget = &HatchBudget::default();
        let styled = StyleDrafter { scene, style, fills, hide, detail, hatch_budget };
        let hides_own = hide && !scene.pens.is_empty();
        let visible = hides_own.then(|| VisibleFills::new(scene, marks.iter().copied())).transpose()?;
        let fills = fills.unwrap_or(Fills::Outline);
        let imported = ImportDrafter { scene, fills, detail, mixes_pens, visible, hatch_budget };
        let draft = |(order, mark): (usize, &&Mark)| {
            progress.advance(1)?;
            let stacking = Stacking { order, merge_group: None };
            match mark.paint {
                Paint::Ink(ink) => styled.draft(stacking, &mark.shape, ink),
                Paint::Imported(own) => imported.draft(stacking, &mark.shape, own),
            }
        };
        let mut works: Vec<MarkWork> = marks.par_iter().enumerate().map(draft).collect::<Result<_>>()?;
        imported.hide(&marks, &mut works, progress)?;
        let points = works.iter().flat_map(|work| &work.strokes).map(|(_, stroke)| stroke.len() as u64);
        POINTS.check(points.sum(), "draw less, or use a wider pen")?;

        let occluders =
            Occluders::new(works.iter_mut().flat_map(|work| std::mem::take(&mut work.occluders)).collect());
        if !occluders.is_empty() {
            works.par_iter_mut().try_for_each(|work| {
                progress.advance(1)?;
                work.cut(|stroke, stacking| Ok(occluders.visible(&stroke, stacking)))
            })?;
        }
        let with_pen = |work: MarkWork| work.strokes.into_iter().map(move |(_, stroke)| (work.pen, stroke));
        Ok(works.into_iter().flat_map(with_pen).collect())
    }
}

/// The marks of a scene, with each grid replaced by what `trace` makes of it.
fn traced(scene: &Scene, trace: impl Fn(&Grid, Ink) -> Vec<Mark>) -> Vec<Cow<'_, Mark>> {
    let mut marks = Vec::with_capacity(scene.marks.len());
    for mark in &scene.marks {
        match (&mark.shape, mark.paint) {
            (Shape::Grid(grid), Paint::Ink(ink)) => {
                marks.extend(trace(grid, ink).into_iter().map(Cow::Owned))
            }
            _ => marks.push(Cow::Borrowed(mark)),
        }
    }
    marks
}
