//! The strokes of a generator's marks, as the style says to draw them.

use super::fill::{FillSettings, HatchBudget, outlines};
use super::hide::{MergeGroup, Stacking};
use super::mark_work::MarkWork;
use super::wide;
use crate::error::Result;
use crate::geometry::{FillRule, Point};
use crate::scene::{Ink, Purpose, Scene, Shape, Width};
use crate::style::{Fills, Style, Wide};

pub(super) struct StyleDrafter<'a> {
    pub scene: &'a Scene,
    pub style: &'a Style,
    /// `fills` and `hide` override the style.
    pub fills: Option<Fills>,
    pub hide: bool,
    pub detail: f64,
    pub hatch_budget: &'a HatchBudget,
}

/// A line that may take more than one pass of its pen.
struct WideLine<'a> {
    points: &'a [Point],
    width: &'a Width,
    /// False if it is only outlined.
    is_solid: bool,
    pen_mm: f64,
    opaque: bool,
}

impl StyleDrafter<'_> {
    pub fn draft(&self, stacking: Stacking, shape: &Shape, ink: Ink) -> Result<MarkWork> {
        if ink.hints.purpose == Purpose::Guide {
            return Ok(MarkWork::default());
        }
        let role = self.style.role(ink, shape);
        let is_paper = ink.role == Ink::PAPER.role;
        let pen = self.style.pen(role, ink.tone).filter(|_| !is_paper);
        let pen_mm = pen.map_or(self.style.finest_pen_mm(), |pen| self.style.pens[pen].width_mm);
        let opaque = is_paper || role.hides || self.hide;
        let mut work = MarkWork {
            pen: self.scene.pens.len() + pen.unwrap_or(0),
            min_fragment_mm: pen_mm,
            ..MarkWork::default()
        };
        match shape {
            Shape::Line { points, width } => {
                let wide = if is_paper { Wide::Outline } else { role.wide };
                if wide == Wide::Center || *width == Width::Pen {
                    work.add(stacking, [points.clone()]);
                } else {
                    let line = WideLine { points, width, is_solid: wide == Wide::Solid, pen_mm, opaque };
                    self.build_up(&line, stacking, ink, &mut work)?;
                    // The smallest piece of a merged outline still links its neighbours.
                    work.min_fragment_mm = 0.0;
                }
            }
            Shape::Cell { rings, rule } => {
                if opaque {
                    work.add_occluder(stacking, rings, *rule, opaque)?;
                }
                let fills = if pen.is_some() { self.fills.unwrap_or(role.fills) } else { Fills::Ignore };
                let outlined = fills == Fills::Outline || (role.outlined && fills != Fills::Ignore);
                let filling = FillSettings {
                    fills,
                    outlined,
                    cover: role.cover(ink) * self.detail,
                    angle: role.hatch_angle,
                    pen_mm,
                };
                work.add(stacking, filling.shade(rings, *rule, self.scene.visible(), self.hatch_budget)?);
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

    /// Adds a wide line's passes to `work`. Each clips the same pass of the rest of its merge group.
    fn build_up(&self, line: &WideLine, stacking: Stacking, ink: Ink, work: &mut MarkWork) -> Result<()> {
        let WideLine { points, width, is_solid, pen_mm, opaque } = *line;
        let passes = if is_solid { wide::solid_passes(width.widest(), pen_mm) } else { 1 };
        self.hatch_budget.add((passes as u64 - 1).saturating_mul(points.len() as u64))?;
        let knots = width.knots(points);
        for depth in 0..passes {
            let merge_group = Some(MergeGroup { role: ink.role, body: ink.body, pass: depth });
            let stacking = Stacking { merge_group, ..stacking };
            let pass = wide::pass(&knots, pen_mm, depth, is_solid)?;
            work.add_occluder(stacking, &pass.rings, FillRule::NonZero, opaque && depth == 0)?;
            work.add(stacking, outlines(&pass.rings).into_iter().chain(pass.centers));
        }
        Ok(())
    }
}
