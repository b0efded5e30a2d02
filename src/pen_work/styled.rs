//! The strokes of a generator's marks, as the style says to draw them.

use super::fill::{FillSettings, HatchBudget, outlines};
use super::hide::{MarkWork, MergeGroup, Occluder, Stacking};
use super::wide;
use crate::error::Result;
use crate::geometry::FillRule;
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
        let wide = if is_paper { Wide::Outline } else { role.wide };
        let mut work = MarkWork::new(self.scene.pens.len() + pen.unwrap_or(0));
        work.min_fragment_mm = pen_mm;
        match shape {
            Shape::Line { points, width } if wide == Wide::Center || *width == Width::Pen => {
                work.add(stacking, [points.clone()]);
            }
            Shape::Line { points, width } => {
                let is_solid = wide == Wide::Solid;
                let passes = if is_solid { wide::solid_passes(width.widest(), pen_mm) } else { 1 };
                self.hatch_budget.add((passes as u64 - 1).saturating_mul(points.len() as u64))?;
                let knots = width.knots(points);
                for depth in 0..passes {
                    // Each pass clips the same pass of the rest of its merge group.
                    let merge_group = Some(MergeGroup { role: ink.role, body: ink.body, pass: depth });
                    let stacking = Stacking { merge_group, ..stacking };
                    let pass = wide::pass(&knots, pen_mm, depth, is_solid)?;
                    let hides = opaque && depth == 0;
                    work.occluders.push(Occluder::new(stacking, &pass.rings, FillRule::NonZero, hides)?);
                    work.add(stacking, outlines(&pass.rings).into_iter().chain(pass.centers));
                }
                // The smallest piece of a merged outline still links its neighbours.
                work.min_fragment_mm = 0.0;
            }
            Shape::Cell { rings, rule } => {
                if opaque {
                    work.occluders.push(Occluder::new(stacking, rings, *rule, opaque)?);
                }
                let fills = if pen.is_some() { self.fills.unwrap_or(role.fills) } else { Fills::Ignore };
                let outlined = fills == Fills::Outline || (role.outlined && fills != Fills::Ignore);
                let cover = role.cover(ink) * self.detail;
                let filling = FillSettings { fills, outlined, cover, angle: role.hatch_angle, pen_mm };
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
}
