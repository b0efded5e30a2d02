//! A recipe's piece, and where it goes on its page.

use std::sync::Arc;

use super::monitor::Monitor;
use crate::error::{Error, Result};
use crate::generate::Piece;
use crate::layout::{Drawn, Footprint, Origin, Plan};
use crate::recipe::Recipe;
use crate::scene::Look;

pub(super) struct Grown {
    pub piece: Box<dyn Piece>,
    /// It is the same for both looks and for every frame, so that they agree and the camera holds still.
    pub plan: Arc<Plan>,
}

/// Where a piece has ink before its layout. One that is too large to plot is measured by its picture.
pub(super) fn footprint(piece: &dyn Piece, monitor: &Monitor) -> Result<Footprint> {
    let scene = match piece.still(Look::Plot, monitor) {
        Err(Error::Limit { .. }) => piece.still(Look::Picture, monitor),
        scene => scene,
    };
    Ok(Footprint::of(&scene?))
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
        let plan = plan(&|| footprint(piece.as_ref(), monitor))?;
        monitor.warn(plan.warnings.iter().cloned());
        Ok(Self { piece, plan: plan.into() })
    }
}
