//! From a scene to a plot: trace grids, fill cells, build up wide lines, hide, and clip to the page.

use std::borrow::Cow;

use rayon::prelude::*;

use super::fill::{Filling, HatchCount, outlines};
use super::hide::{Cover, Covers, Family, Stacking};
use super::layers::{Plot, Stroke};
use super::{clip, flood, trace, wide};
use crate::error::{Error, Result, Warning};
use crate::geometry::region::Region;
use crate::geometry::{FillRule, Point, boolean, polyline};
use crate::limits::POINTS;
use crate::progress::{Progress, Unwatched};
use crate::scene::{Color, Grid, Ink, Mark, Own, Paint, Pen, Purpose, Scene, Shape, Technique, Width};
use crate::shade::Shading;
use crate::style::{Fills, Style, Wide, public, usual_angle};

/// An imported fill that differs from the paper at all is hatched at least this much.
const FAINTEST_COVER: f64 = 0.05;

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
    /// Whether an import's pens are the user's own, and no longer those of its layers.
    pub(crate) mixes_pens: bool,
}

/// Strokes in paint order, each with the index of its pen.
pub(crate) struct Drawn {
    pub pens: Vec<Pen>,
    pub strokes: Vec<(usize, Stroke)>,
    pub warnings: Vec<Warning>,
}

/// What one mark comes to, before anything hides it.
#[derive(Default)]
struct MarkWork {
    pen: usize,
    strokes: Vec<(Stacking, Stroke)>,
    covers: Vec<Cover>,
    /// What hiding leaves of a stroke is not worth a lift if it is shorter than this.
    crumb_mm: f64,
}

/// Makes the strokes of one mark at a time.
struct Drafter<'a> {
    options: &'a PenWork,
    scene: &'a Scene,
    style: &'a Style,
    hatch_count: HatchCount,
}

impl PenWork {
    /// The plot of `scene` in paint order, and a warning for any ink that fell off the page.
    pub fn plot(&self, scene: &Scene, style: &public::Style) -> Result<(Plot, Vec<Warning>)> {
        let drawn = self.strokes(scene, &style.0, &Unwatched)?;
        Ok((Plot::new(scene.page, drawn.pens, drawn.strokes).numbered(), drawn.warnings))
    }

    pub(crate) fn strokes(&self, scene: &Scene, style: &Style, progress: &dyn Progress) -> Result<Drawn> {
        if let Some(order) = scene.marks.par_iter().position_first(|mark| !mark.shape.is_sound()) {
            let nth = order + 1;
            return Err(Error::input(format!(
                "mark {nth} has a point or width that is not a finite number under 1e12"
            )));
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
        let (strokes, warning) = clip::on_page(strokes.into_iter(), scene.visible());
        Ok(Drawn {
            pens: [&scene.pens[..], &style.pens].concat(),
            strokes,
            warnings: warning.into_iter().collect(),
        })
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
    ) -> Result<Vec<(usize, Stroke)>> {
        let marks = traced(scene, |grid, ink| trace::for_shading(grid, ink, technique));
        let (flooded, marks): (Vec<&Mark>, Vec<&Mark>) =
            marks.iter().map(AsRef::as_ref).partition(|mark| flood::takes(mark, technique));
        let shading = Shading {
            technique,
            detail: self.detail(),
            style,
            pens: &style.pens,
            paper: style.paper,
            keeps_own_pens: false,
        };
        let shade = |shading: &Shading, marks: &[&Mark]| -> Result<Vec<(usize, Stroke)>> {
            let mut strokes = shading.strokes(marks, scene.visible(), progress)?;
            if let Some(image) = &scene.image {
                strokes.extend(shading.image_strokes(image, marks, scene.visible(), progress)?);
            }
            Ok(strokes)
        };
        if scene.pens.is_empty() {
            let mut strokes = shade(&shading, &marks)?;
            strokes.extend(flood::strokes(&flooded, style, self.detail(), progress)?);
            return Ok(strokes);
        }
        // An import keeps every line and outline of its own, and its fills are shaded as well.
        let paper = scene.paper.unwrap_or(Color::WHITE);
        let shading = Shading { pens: &scene.pens, paper, keeps_own_pens: !self.mixes_pens, ..shading };
        let is_own = |mark: &&Mark| matches!(mark.paint, Paint::Own(_));
        let fills: Vec<&Mark> = marks.into_iter().filter(is_own).collect();
        let lines = Self { fills: self.fills.filter(|&fills| fills == Fills::Ignore), ..self.clone() }
            .outlines(scene, style, progress)?;
        Ok([shade(&shading, &fills)?, lines].concat())
    }

    fn outlines(
        &self,
        scene: &Scene,
        style: &Style,
        progress: &dyn Progress,
    ) -> Result<Vec<(usize, Stroke)>> {
        let marks = traced(scene, trace::trace);
        progress.begin("outlining", 2 * marks.len() as u64);
        let drafter = Drafter { options: self, scene, style, hatch_count: HatchCount::default() };
        let works = marks
            .par_iter()
            .enumerate()
            .map(|(order, mark)| progress.advance(1).and_then(|()| drafter.draft(order, mark)));
        let mut works: Vec<MarkWork> = works.collect::<Result<_>>()?;
        let points = works.iter().flat_map(|work| &work.strokes).map(|(_, stroke)| stroke.len() as u64);
        POINTS.check(points.sum(), "draw less, or use a wider pen")?;

        let covers =
            Covers::new(works.iter_mut().flat_map(|work| std::mem::take(&mut work.covers)).collect());
        if !covers.is_empty() {
            works.par_iter_mut().try_for_each(|work| progress.advance(1).map(|()| work.hide(&covers)))?;
        }
        Ok(works
            .into_iter()
            .flat_map(|work| work.strokes.into_iter().map(move |(_, stroke)| (work.pen, stroke)))
            .collect())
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

impl MarkWork {
    fn hide(&mut self, covers: &Covers) {
        for (stacking, stroke) in std::mem::take(&mut self.strokes) {
            let least = self.crumb_mm.min(polyline::length(&stroke) / 2.0);
            let pieces = covers
                .visible(&stroke, stacking)
                .into_iter()
                .filter(|piece| polyline::length(piece) >= least);
            self.strokes.extend(pieces.map(|piece| (stacking, piece)));
        }
    }

    fn add(&mut self, stacking: Stacking, strokes: impl IntoIterator<Item = Stroke>) {
        let strokes = strokes.into_iter().filter(|stroke| !stroke.is_empty());
        self.strokes.extend(
            strokes.map(|stroke| (stacking, if stroke.len() == 1 { vec![stroke[0]; 2] } else { stroke })),
        );
    }

    fn cover(
        &mut self,
        stacking: Stacking,
        rings: &[Vec<Point>],
        rule: FillRule,
        opaque: bool,
    ) -> Result<()> {
        boolean::refuse_tangles(rings.iter())?;
        self.covers.push(Cover { region: Region::new(rings, rule), stacking, opaque });
        Ok(())
    }
}

impl Drafter<'_> {
    fn draft(&self, order: usize, mark: &Mark) -> Result<MarkWork> {
        let stacking = Stacking { order, family: None };
        match mark.paint {
            Paint::Ink(ink) if ink.form.purpose == Purpose::Guide => Ok(MarkWork::default()),
            Paint::Ink(ink) => self.styled(stacking, &mark.shape, ink),
            Paint::Own(own) => self.imported(stacking, &mark.shape, own),
        }
    }

    fn imported(&self, stacking: Stacking, shape: &Shape, own: Own) -> Result<MarkWork> {
        let mut work = MarkWork { pen: own.pen as usize, ..MarkWork::default() };
        let Shape::Cell { rings, rule } = shape else {
            work.add(stacking, [shape.points().copied().collect()]);
            return Ok(work);
        };
        if self.options.hide && own.opaque {
            work.cover(stacking, rings, *rule, true)?;
        }
        let is_paper =
            own.color == Color::WHITE && self.scene.paper.is_none_or(|paper| paper == Color::WHITE);
        let fills = self.options.fills.unwrap_or(Fills::Outline);
        if fills == Fills::Ignore || (is_paper && self.options.hide) {
            return Ok(work);
        }
        let against_paper =
            |color: Color| (color.darkness() - self.scene.paper.map_or(0.0, Color::darkness)).abs();
        // A paler pen than the fill's own has to cover more of the paper.
        let strength =
            if self.options.mixes_pens { against_paper(self.scene.pens[work.pen].color) } else { 1.0 };
        let contrast = (against_paper(own.color) / strength.max(f32::MIN_POSITIVE)).min(1.0);
        let cover =
            if is_paper { 0.0 } else { f64::from(contrast).max(FAINTEST_COVER) * self.options.detail() };
        let pen_mm = self.scene.pens[work.pen].width_mm;
        let filling = Filling { fills, outlined: true, cover, angle: usual_angle(), pen_mm };
        work.add(stacking, filling.shade(rings, *rule, self.scene.visible(), &self.hatch_count)?);
        if !own.stroked {
            work.add(stacking, outlines(rings));
        }
        Ok(work)
    }

    fn styled(&self, stacking: Stacking, shape: &Shape, ink: Ink) -> Result<MarkWork> {
        let role = self.style.role(ink, shape);
        let is_paper = ink.role == Ink::PAPER.role;
        let pen = self.style.pen(role, ink.tone).filter(|_| !is_paper);
        let pen_mm = pen.map_or(self.style.finest_pen_mm(), |pen| self.style.pens[pen].width_mm);
        let opaque = is_paper || role.hides || self.options.hide;
        let mut work = MarkWork {
            pen: self.scene.pens.len() + pen.unwrap_or(0),
            crumb_mm: pen_mm,
            ..MarkWork::default()
        };
        match shape {
            Shape::Line { points, width } => {
                let wide = if is_paper { Wide::Outline } else { role.wide };
                if wide == Wide::Center || *width == Width::Pen {
                    work.add(stacking, [points.clone()]);
                } else {
                    let passes =
                        if wide == Wide::Solid { wide::solid_passes(width.widest(), pen_mm) } else { 1 };
                    self.hatch_count.add((passes as u64 - 1).saturating_mul(points.len() as u64))?;
                    for depth in 0..passes {
                        let stacking = Stacking {
                            family: Some(Family { role: ink.role, body: ink.body, pass: depth }),
                            ..stacking
                        };
                        let pass = wide::pass(&width.knots(points), pen_mm, depth, wide == Wide::Solid)?;
                        work.cover(stacking, &pass.rings, FillRule::NonZero, opaque && depth == 0)?;
                        work.add(stacking, outlines(&pass.rings).into_iter().chain(pass.centers));
                    }
                    // The smallest piece of a merged outline still links its neighbours.
                    work.crumb_mm = 0.0;
                }
            }
            Shape::Cell { rings, rule } => {
                if opaque {
                    work.cover(stacking, rings, *rule, true)?;
                }
                let fills =
                    if pen.is_some() { self.options.fills.unwrap_or(role.fills) } else { Fills::Ignore };
                let outlined = fills == Fills::Outline || (role.outlined && fills != Fills::Ignore);
                let filling = Filling {
                    fills,
                    outlined,
                    cover: role.cover(ink) * self.options.detail(),
                    angle: role.hatch_angle,
                    pen_mm,
                };
                work.add(stacking, filling.shade(rings, *rule, self.scene.visible(), &self.hatch_count)?);
                if outlined {
                    work.add(stacking, outlines(rings));
                }
            }
            Shape::Grid(_) => {}
        }
        if pen.is_none() {
            work.strokes.clear();
        }
        Ok(work)
    }
}
