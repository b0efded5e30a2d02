//! A recipe's piece, and where it goes on its page.

use std::sync::Arc;

use super::monitor::Monitor;
use crate::error::Result;
use crate::generate::Piece;
use crate::layout::{Drawn, Footprint, Origin, Plan};
use crate::recipe::Recipe;
use crate::scene::Look;

pub(super) struct Grown {
    pub piece: Box<dyn Piece>,
    /// It is the same for both looks and for every frame, so that they agree and the camera holds still.
    pub plan: Arc<Plan>,
}

impl Grown {
    /// For a page that will be drawn at `scale` times its size.
    pub fn new(recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<Self> {
        let settings = &recipe.settings;
        let target = settings.page.target(Origin::Grown)?;
        let plan = |ink: &dyn Fn() -> Result<Footprint>| {
            Plan::new(&settings.layout, &recipe.words_beside(), target, Drawn { page: target.page, ink })
        };
        // How fine a piece is depends on its final size, which is guessed as if it filled its area.
        let filled = || Ok(Footprint::of_area(vec![recipe.enclosure()?.area.corners().to_vec()]));
        let magnification = plan(&filled).map_or(1.0, |plan| plan.magnification());
        let piece = recipe.grow(scale * magnification, monitor)?;
        let plan = plan(&|| Ok(Footprint::of(&piece.still(Look::Picture, monitor)?)))?;
        monitor.warn(plan.warnings.iter().cloned());
        Ok(Self { piece, plan: plan.into() })
    }
}
