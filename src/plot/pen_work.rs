//! From a scene to a plot: trace grids, fill cells, build up wide lines, hide, and clip to the page.

use std::borrow::Cow;

use rayon::prelude::*;

use super::fill::{Filling, HatchCount, outlines};
use super::hide::{Cover, Pile, Standing};
use super::{Plot, Stroke, trace, wide};
use crate::error::{Error, Result, Warning, counted};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, boolean, polyline};
use crate::limits::POINTS;
use crate::progress::{Progress, Unwatched};
use crate::scene::{Color, Ink, Mark, Own, Paint, Pen, Scene, Shape, Width};
use crate::style::{Fills, Style, Wide, public, usual_angle};

/// Turns a scene into what a pen can draw. The default follows the style.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PenWork {
    /// How to draw every filled cell, whatever the style says.
    pub fills: Option<Fills>,
    /// Makes every opaque cell hide the lines under it, whatever the style says.
    pub hide: bool,
}

/// Strokes in paint order, each with the index of its pen.
pub(crate) struct Penned {
    pub pens: Vec<Pen>,
    pub strokes: Vec<(usize, Stroke)>,
    pub warnings: Vec<Warning>,
}

/// What one mark comes to, before anything hides it.
#[derive(Default)]
struct Draft {
    pen: usize,
    strokes: Vec<(Standing, Stroke)>,
    covers: Vec<Cover>,
    /// What hiding leaves of a stroke is not worth a lift if it is shorter than this.
    crumb_mm: f64,
}

struct Desk<'a> {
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

    pub(crate) fn strokes(&self, scene: &Scene, style: &Style, progress: &dyn Progress) -> Result<Penned> {
        let mut marks = Vec::with_capacity(scene.marks.len());
        for mark in &scene.marks {
            match (&mark.shape, mark.paint) {
                (Shape::Grid(grid), Paint::Ink(ink)) => {
                    marks.extend(trace::trace(grid, ink).into_iter().map(Cow::Owned))
                }
                _ => marks.push(Cow::Borrowed(mark)),
            }
        }
        let desk = Desk { options: self, scene, style, hatch_count: HatchCount::default() };
        let drafts = marks
            .par_iter()
            .enumerate()
            .map(|(order, mark)| progress.advance(0).and_then(|()| desk.draft(order, mark)));
        let mut drafts: Vec<Draft> = drafts.collect::<Result<_>>()?;
        let points = drafts.iter().flat_map(|draft| &draft.strokes).map(|(_, stroke)| stroke.len() as u64);
        POINTS.check(points.sum(), "draw less, or use a wider pen")?;

        let pile = Pile::new(drafts.iter_mut().flat_map(|draft| std::mem::take(&mut draft.covers)).collect());
        if !pile.is_empty() {
            drafts.par_iter_mut().try_for_each(|draft| progress.advance(0).map(|()| draft.hide(&pile)))?;
        }
        let strokes = drafts
            .into_iter()
            .flat_map(|draft| draft.strokes.into_iter().map(move |(_, stroke)| (draft.pen, stroke)));
        let (strokes, warning) = on_page(strokes, scene.visible());

        Ok(Penned {
            pens: [&scene.pens[..], &style.pens].concat(),
            strokes,
            warnings: warning.into_iter().collect(),
        })
    }
}

impl Draft {
    fn hide(&mut self, pile: &Pile) {
        for (standing, stroke) in std::mem::take(&mut self.strokes) {
            let least = self.crumb_mm.min(polyline::length(&stroke) / 2.0);
            let pieces =
                pile.visible(&stroke, standing).into_iter().filter(|piece| polyline::length(piece) >= least);
            self.strokes.extend(pieces.map(|piece| (standing, piece)));
        }
    }

    fn add(&mut self, standing: Standing, strokes: impl IntoIterator<Item = Stroke>) {
        let strokes = strokes.into_iter().filter(|stroke| !stroke.is_empty());
        self.strokes.extend(
            strokes.map(|stroke| (standing, if stroke.len() == 1 { vec![stroke[0]; 2] } else { stroke })),
        );
    }

    fn cover(
        &mut self,
        standing: Standing,
        rings: &[Vec<Point>],
        rule: FillRule,
        opaque: bool,
    ) -> Result<()> {
        boolean::refuse_tangles(rings.iter())?;
        self.covers.push(Cover { region: Region::new(rings, rule), standing, opaque });
        Ok(())
    }
}

impl Desk<'_> {
    fn draft(&self, order: usize, mark: &Mark) -> Result<Draft> {
        if !mark.shape.is_sound() {
            return Err(Error::input(format!(
                "mark {} has a point or width that is not a finite number under 1e12",
                order + 1
            )));
        }
        let standing = Standing { order, family: None };
        match mark.paint {
            Paint::Ink(ink) => self.styled(standing, &mark.shape, ink),
            Paint::Own(own) => self.imported(standing, &mark.shape, own),
        }
    }

    fn imported(&self, standing: Standing, shape: &Shape, own: Own) -> Result<Draft> {
        let mut draft = Draft { pen: own.pen as usize, ..Draft::default() };
        let Shape::Cell { rings, rule } = shape else {
            draft.add(standing, [shape.points().copied().collect()]);
            return Ok(draft);
        };
        if self.options.hide && own.opaque {
            draft.cover(standing, rings, *rule, true)?;
        }
        let is_paper =
            own.color == Color::WHITE && self.scene.paper.is_none_or(|paper| paper == Color::WHITE);
        let fills = self.options.fills.unwrap_or(Fills::Outline);
        if fills == Fills::Ignore || (is_paper && self.options.hide) {
            return Ok(draft);
        }
        let contrast = (own.color.darkness() - self.scene.paper.map_or(0.0, Color::darkness)).abs();
        let cover = if is_paper { 0.0 } else { f64::from(contrast).max(0.05) };
        let pen_mm = self.scene.pens[draft.pen].width_mm;
        let filling = Filling { fills, outlined: true, cover, angle: usual_angle(), pen_mm };
        draft.add(standing, filling.shade(rings, *rule, self.scene.visible(), &self.hatch_count)?);
        if !own.stroked {
            draft.add(standing, outlines(rings));
        }
        Ok(draft)
    }

    fn styled(&self, standing: Standing, shape: &Shape, ink: Ink) -> Result<Draft> {
        let role = self.style.role(ink, shape);
        let is_paper = ink.role == Ink::PAPER.role;
        let pen = self.style.pen(role, ink.tone).filter(|_| !is_paper);
        let pen_mm = pen.map_or(self.style.finest_pen_mm(), |pen| self.style.pens[pen].width_mm);
        let opaque = is_paper || role.hides || self.options.hide;
        let mut draft =
            Draft { pen: self.scene.pens.len() + pen.unwrap_or(0), crumb_mm: pen_mm, ..Draft::default() };
        match shape {
            Shape::Line { points, width } => {
                let wide = if is_paper { Wide::Outline } else { role.wide };
                if wide == Wide::Center || *width == Width::Pen {
                    draft.add(standing, [points.clone()]);
                } else {
                    let passes =
                        if wide == Wide::Solid { wide::solid_passes(width.widest(), pen_mm) } else { 1 };
                    self.hatch_count.add((passes as u64 - 1).saturating_mul(points.len() as u64))?;
                    for depth in 0..passes {
                        let standing = Standing { family: Some((ink.role, ink.body, depth)), ..standing };
                        let pass = wide::pass(&width.knots(points), pen_mm, depth, wide == Wide::Solid)?;
                        draft.cover(standing, &pass.rings, FillRule::NonZero, opaque && depth == 0)?;
                        draft.add(standing, outlines(&pass.rings).into_iter().chain(pass.centers));
                    }
                    // The smallest piece of a merged outline still links its neighbours.
                    draft.crumb_mm = 0.0;
                }
            }
            Shape::Cell { rings, rule } => {
                if opaque {
                    draft.cover(standing, rings, *rule, true)?;
                }
                let fills =
                    if pen.is_some() { self.options.fills.unwrap_or(role.fills) } else { Fills::Ignore };
                let outlined = fills == Fills::Outline || (role.outlined && fills != Fills::Ignore);
                let filling =
                    Filling { fills, outlined, cover: role.cover(ink), angle: role.hatch_angle, pen_mm };
                draft.add(standing, filling.shade(rings, *rule, self.scene.visible(), &self.hatch_count)?);
                if outlined {
                    draft.add(standing, outlines(rings));
                }
            }
            Shape::Grid(_) => {}
        }
        if pen.is_none() {
            draft.strokes.clear();
        }
        Ok(draft)
    }
}

/// Cuts strokes at the edge of the page.
fn on_page(
    strokes: impl Iterator<Item = (usize, Stroke)>,
    page: Rect,
) -> (Vec<(usize, Stroke)>, Option<Warning>) {
    // Imported coordinates are single precision, so a line along the edge may be a hair outside.
    let lenient = page.grown(2e-3);
    let region = Region::new(&[lenient.corners().to_vec()], FillRule::NonZero);
    let (mut kept, mut cut, mut lost_mm) = (Vec::new(), 0, 0.0);
    for (pen, stroke) in strokes {
        if stroke.iter().all(|&point| page.contains(point)) {
            kept.push((pen, stroke));
            continue;
        }
        let pieces = clip(&stroke, Keep::Inside, |_| [&region]);
        if !stroke.iter().all(|&point| lenient.contains(point)) {
            cut += 1;
            lost_mm +=
                polyline::length(&stroke) - pieces.iter().map(|piece| polyline::length(piece)).sum::<f64>();
        }
        kept.extend(
            pieces.iter().map(|piece| (pen, piece.iter().map(|&point| page.nearest(point)).collect())),
        );
    }
    let warning = format!(
        "{} ran off the page, and {lost_mm:.1} mm of line was cut; to keep it, give the drawing a larger page",
        counted(cut, "stroke")
    );
    (kept, (cut > 0).then(|| Warning::new(warning)))
}
