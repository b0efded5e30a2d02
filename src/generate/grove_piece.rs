//! The [`Piece`] that `tree` and `forest` share: plant skeletons placed in a landscape.

use serde_json::Value;

use super::generator::{Conditions, Piece, PieceReport, TryFrames};
use crate::animation::{Animation, Timeline, frames_of};
use crate::botany::{Appearance, Moment, Skeleton};
use crate::error::Result;
use crate::progress::Progress;
use crate::scene::{Look, Scene};
use crate::scenery::{Grove, Planting, Rendering};
use crate::services::Services;

/// A preview multiplies the minimum sizes of leaves, rings and twigs by this. A forest has more to draw.
const PREVIEW_COARSENING: f64 = 2.2;
const FOREST_PREVIEW_COARSENING: f64 = 2.8;

/// Places the skeletons so that they fit at every one of the moments.
type PlaceFn = dyn Fn(&[Skeleton], &[Moment]) -> Planting + Send + Sync;

pub(super) struct GrovePiece {
    pub skeletons: Vec<Skeleton>,
    pub place_plants: Box<PlaceFn>,
    pub appearance: Appearance,
    pub conditions: Conditions,
    pub facts: Vec<(&'static str, Value)>,
}

impl GrovePiece {
    /// Sends a coarse preview of the plants grown so far.
    pub fn preview(&self, services: Services) -> Result<()> {
        let coarsening =
            if self.skeletons.len() > 1 { FOREST_PREVIEW_COARSENING } else { PREVIEW_COARSENING };
        services.preview(|| self.scene(Look::Picture, coarsening, services.progress))
    }

    fn grove(
        &self,
        look: Look,
        moments: &[Moment],
        coarsening: f64,
        progress: &dyn Progress,
    ) -> Result<Grove<'_>> {
        let Conditions { art, technique, pen_mm, .. } = self.conditions;
        let mut planting = (self.place_plants)(&self.skeletons, moments);
        planting.landscape.coarsening = coarsening;
        let rendering = Rendering { plant_art: art.plants, look, technique, pen_mm };
        Grove::new(&self.skeletons, planting, self.appearance, rendering, progress)
    }

    fn scene(&self, look: Look, coarsening: f64, progress: &dyn Progress) -> Result<Scene> {
        let moment = Moment::still(self.appearance.wind);
        let grove = self.grove(look, &[moment], coarsening, progress)?;
        progress.advance(0)?;
        Ok(Scene::of(self.conditions.page, grove.paint(moment)))
    }
}

impl Piece for GrovePiece {
    fn still(&self, look: Look, services: Services) -> Result<Scene> {
        self.preview(services)?;
        self.scene(look, 1.0, services.progress)
    }

    fn natural_frames(&self, kinds: &[Animation]) -> usize {
        Moment::natural_frames(kinds)
    }

    fn frames<'a>(&'a self, look: Look, timeline: Timeline<'a>, progress: &'a dyn Progress) -> TryFrames<'a> {
        let moments = Moment::all(timeline, self.appearance.wind);
        let grove = self.grove(look, &moments, 1.0, progress)?;
        Ok(frames_of(moments.into_iter().map(Ok), move |moment| {
            Ok(Scene::of(self.conditions.page, grove.paint(moment)))
        }))
    }

    fn outcome(&self, _: Services) -> Result<PieceReport> {
        Ok(PieceReport { facts: self.facts.clone(), ..PieceReport::default() })
    }
}
