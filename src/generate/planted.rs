//! The [`Piece`] that `tree` and `forest` share: plant skeletons placed in a landscape.

use serde_json::Value;

use super::generator::{Conditions, Outcome, Piece};
use crate::animation::{Animation, Frames, Timeline, frames_of};
use crate::botany::{Dress, Moment, Skeleton};
use crate::error::Result;
use crate::progress::Progress;
use crate::scene::{Look, Scene};
use crate::scenery::{Grove, Planting, Rendering};

/// A preview draws leaves this many times larger, and fewer to match. A forest's is coarser, since it has
/// more to draw.
const GLIMPSE_ROUGHNESS: f64 = 2.2;
const WOODS_GLIMPSE_ROUGHNESS: f64 = 2.8;

/// Places the skeletons so that they fit at every one of the moments.
type Planter = dyn Fn(&[Skeleton], &[Moment]) -> Planting + Send + Sync;

pub(super) struct Planted {
    pub skeletons: Vec<Skeleton>,
    pub planter: Box<Planter>,
    pub dress: Dress,
    pub conditions: Conditions,
    pub facts: Vec<(&'static str, Value)>,
}

impl Planted {
    /// Sends a coarse preview of the plants grown so far.
    pub fn glimpse(&self, progress: &dyn Progress) -> Result<()> {
        let roughness = if self.skeletons.len() > 1 { WOODS_GLIMPSE_ROUGHNESS } else { GLIMPSE_ROUGHNESS };
        progress.glimpse(|| self.scene(Look::Picture, roughness, progress))
    }

    fn grove(
        &self,
        look: Look,
        moments: &[Moment],
        roughness: f64,
        progress: &dyn Progress,
    ) -> Result<Grove<'_>> {
        let Conditions { art, technique, pen_mm, .. } = self.conditions;
        let mut planting = (self.planter)(&self.skeletons, moments);
        planting.landscape.roughness = roughness;
        let rendering = Rendering { plant_art: art.plants, look, technique, pen_mm };
        Grove::new(&self.skeletons, planting, self.dress, rendering, progress)
    }

    fn scene(&self, look: Look, roughness: f64, progress: &dyn Progress) -> Result<Scene> {
        let moment = Moment::still(self.dress.wind);
        let grove = self.grove(look, &[moment], roughness, progress)?;
        progress.advance(0)?;
        Ok(Scene::of(self.conditions.page, grove.paint(moment)))
    }
}

impl Piece for Planted {
    fn still(&self, look: Look, progress: &dyn Progress) -> Result<Scene> {
        self.glimpse(progress)?;
        self.scene(look, 1.0, progress)
    }

    fn natural_frames(&self, kinds: &[Animation]) -> usize {
        Moment::natural_frames(kinds)
    }

    fn frames<'a>(
        &'a self,
        look: Look,
        timeline: Timeline<'a>,
        progress: &'a dyn Progress,
    ) -> Result<Frames<'a, Scene>> {
        let moments = Moment::all(timeline, self.dress.wind);
        let grove = self.grove(look, &moments, 1.0, progress)?;
        Ok(frames_of(moments.into_iter().map(Ok), move |moment| {
            Ok(Scene::of(self.conditions.page, grove.paint(moment)))
        }))
    }

    fn outcome(&self, _: &dyn Progress) -> Result<Outcome> {
        Ok(Outcome { facts: self.facts.clone(), ..Outcome::default() })
    }
}
