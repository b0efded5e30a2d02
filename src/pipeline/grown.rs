//! A recipe's piece, and where it goes on its page.

use std::sync::Arc;

use super::memory;
use super::monitor::Monitor;
use crate::error::{Error, Result};
use crate::generate::Piece;
use crate::layout::{Drawn, Footprint, Origin, Plan};
use crate::progress::Progress;
use crate::recipe::Recipe;
use crate::scene::{Look, Scene};
use crate::shelf::{Key, reused};

pub(super) struct Grown {
    pub piece: Arc<dyn Piece>,
    /// It is the same for both looks and for every frame, so that they agree and the camera holds still.
    pub plan: Arc<Plan>,
    /// That of all that the piece was grown from, if there is a shelf.
    key: Option<Key>,
}

fn plan(recipe: &Recipe, ink: &dyn Fn() -> Result<Footprint>) -> Result<Plan> {
    let target = recipe.settings.page.target(Origin::Grown)?;
    Plan::new(&recipe.settings.layout, &recipe.words_beside(), target, Drawn { page: target.page, ink })
}

/// The plan that its piece would have if that filled its area.
pub(super) fn guessed_plan(recipe: &Recipe) -> Result<Plan> {
    plan(recipe, &|| Ok(Footprint::of_area(vec![recipe.enclosure()?.area.corners().to_vec()])))
}

impl Grown {
    /// For a page that will be drawn at `scale` times its size.
    pub fn new(recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<Self> {
        // How fine a piece is depends on its final size.
        let scale = scale * guessed_plan(recipe).map_or(1.0, |plan| plan.magnification());
        let slot =
            monitor.shelf().map(|shelf| recipe.growth_key(scale).map(|key| shelf.slot(&key))).transpose()?;
        let bytes = |piece: &Arc<dyn Piece>| memory::of_piece(piece.as_ref());
        let piece = reused(slot, bytes, || recipe.grow(scale, monitor).map(Arc::from))?;
        let unplaced = Plan::as_it_is(recipe.settings.page.page()).into();
        let grown = Self { piece, plan: unplaced, key: slot.map(|slot| slot.key) };
        let plan = plan(recipe, &|| grown.footprint(monitor))?;
        monitor.warn(plan.warnings.iter().cloned());
        Ok(Self { plan: plan.into(), ..grown })
    }

    /// That of its still in a look.
    pub fn scene_key(&self, look: Look) -> Option<Key> {
        self.key.map(|key| Key::of(&(key, look)))
    }

    pub fn still(&self, look: Look, monitor: &Monitor) -> Result<Scene> {
        reused(monitor.slot(self.scene_key(look), &()), memory::of_scene, || self.piece.still(look, monitor))
    }

    /// Where the piece has ink before its layout. One that is too large to plot is measured by its picture.
    pub fn footprint(&self, monitor: &Monitor) -> Result<Footprint> {
        let scene = match self.still(Look::Plot, monitor) {
            Err(Error::Limit { .. }) => self.still(Look::Picture, monitor),
            scene => scene,
        };
        Ok(Footprint::of(&scene?))
    }
}
