//! A recipe's grown piece, with the plan that places it on its page.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use super::memory;
use super::monitor::Monitor;
use crate::cache::{CacheKey, cached, get_or_try_init};
use crate::error::{Error, Result};
use crate::generate::Piece;
use crate::geometry::Rect;
use crate::layout::{DrawingOrigin, Footprint, LayoutInput, LayoutPlan};
use crate::recipe::Recipe;
use crate::scene::{Look, Scene};

pub(super) struct PlacedPiece {
    pub piece: Arc<dyn Piece>,
    /// Shared by both looks and every frame, so that they agree and the camera holds still.
    pub plan: Arc<LayoutPlan>,
    /// The piece's cache key, or `None` without a cache.
    key: Option<CacheKey>,
    footprint: OnceLock<Footprint>,
    /// The plot's scene, if it was painted to measure the footprint. The next `still` of the plot takes it.
    measured_scene: Mutex<Option<Scene>>,
}

/// Measures a drawing's ink, if the plan turns out to need that.
type MeasureInk<'a> = &'a dyn Fn() -> Result<Footprint>;

fn plan(recipe: &Recipe, ink: MeasureInk) -> Result<LayoutPlan> {
    let target = recipe.settings.page.target(DrawingOrigin::Generated)?;
    let input = LayoutInput { page: target.page, ink };
    LayoutPlan::new(&recipe.settings.layout, &recipe.caption_words(), target, input)
}

/// The plan for a drawing that fills `area`. It stands in for the true plan until the drawing exists.
pub(super) fn plan_if_filled(
    area: Rect,
    plan: impl FnOnce(MeasureInk) -> Result<LayoutPlan>,
) -> Result<LayoutPlan> {
    plan(&|| Ok(Footprint::of_area(vec![area.corners().to_vec()])))
}

/// The plan that a recipe's piece would have if it filled its area.
pub(super) fn estimated_plan(recipe: &Recipe) -> Result<LayoutPlan> {
    plan_if_filled(recipe.art_region()?.area, |ink| plan(recipe, ink))
}

impl PlacedPiece {
    /// Grows the piece for a page that will be drawn at `scale` times its size.
    pub fn grow(recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<Self> {
        // A piece's level of detail depends on its final size.
        let scale = scale * estimated_plan(recipe).map_or(1.0, |plan| plan.magnification());
        let key = monitor.cache().map(|_| recipe.piece_cache_key(scale)).transpose()?;
        let slot = monitor.cache().zip(key).map(|(cache, key)| cache.slot(&key));
        let bytes = |piece: &Arc<dyn Piece>| memory::of_piece(piece.as_ref());
        let unplaced = Self {
            piece: cached(slot, bytes, || recipe.grow(scale, monitor.services()).map(Arc::from))?,
            plan: LayoutPlan::unchanged(recipe.settings.page.page()).into(),
            key: slot.map(|slot| slot.key),
            footprint: OnceLock::new(),
            measured_scene: Mutex::default(),
        };
        let plan = plan(recipe, &|| unplaced.footprint(monitor).cloned())?;
        monitor.warn(plan.warnings.iter().cloned());
        Ok(Self { plan: plan.into(), ..unplaced })
    }

    /// The cache key of the still in a look.
    pub fn scene_key(&self, look: Look) -> Option<CacheKey> {
        self.key.map(|key| CacheKey::of(&(key, look)))
    }

    pub fn still(&self, look: Look, monitor: &Monitor) -> Result<Scene> {
        let slot = monitor.slot(self.scene_key(look), &());
        cached(slot, memory::of_scene, || self.uncached_still(look, monitor))
    }

    /// The still for a sheet, whose many scenes would flush the cache.
    pub fn uncached_still(&self, look: Look, monitor: &Monitor) -> Result<Scene> {
        let measured = self.measured_scene().take_if(|_| look == Look::Plot);
        measured.map_or_else(|| self.piece.still(look, monitor.services()), Ok)
    }

    fn measured_scene(&self) -> MutexGuard<'_, Option<Scene>> {
        self.measured_scene.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Where the piece has ink before its layout. A piece that is too large to plot is measured by its picture.
    pub fn footprint(&self, monitor: &Monitor) -> Result<&Footprint> {
        get_or_try_init(&self.footprint, || match self.still(Look::Plot, monitor) {
            Err(Error::Limit { .. }) => Ok(Footprint::of(&self.still(Look::Picture, monitor)?)),
            scene => {
                let scene = scene?;
                let footprint = Footprint::of(&scene);
                *self.measured_scene() = Some(scene);
                Ok(footprint)
            }
        })
    }
}
