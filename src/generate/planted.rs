//! What the generators of trees share: a [`Piece`] of skeletons in a landscape.

use serde_json::Value;

use super::generator::{Conditions, Outcome, Piece};
use crate::animation::{Animation, Frames, Timeline, frames_of};
use crate::botany::{Dress, Moment, Skeleton};
use crate::error::Result;
use crate::progress::Progress;
use crate::scene::{Look, Scene};
use crate::scenery::{Grove, Planting};

/// Makes room for the skeletons in all of some moments.
type Planter = dyn Fn(&[Skeleton], &[Moment]) -> Planting + Send + Sync;

pub(super) struct Planted {
    pub skeletons: Vec<Skeleton>,
    pub planter: Box<Planter>,
    pub dress: Dress,
    pub conditions: Conditions,
    pub facts: Vec<(&'static str, Value)>,
}

impl Planted {
    fn grove(&self, look: Look, moments: &[Moment]) -> Grove<'_> {
        let planting = (self.planter)(&self.skeletons, moments);
        Grove::new(
            &self.skeletons,
            planting,
            self.dress,
            look,
            self.conditions.technique,
            self.conditions.pen_mm,
        )
    }
}

impl Piece for Planted {
    fn still(&self, look: Look, _: &dyn Progress) -> Result<Scene> {
        let moment = Moment::still(self.dress.wind);
        Ok(Scene::of(self.conditions.page, self.grove(look, &[moment]).paint(moment)))
    }

    fn natural_frames(&self, kinds: &[Animation]) -> usize {
        Moment::natural_frames(kinds)
    }

    fn frames<'a>(
        &'a self,
        look: Look,
        timeline: Timeline<'a>,
        _: &'a dyn Progress,
    ) -> Result<Frames<'a, Scene>> {
        let moments = Moment::all(timeline, self.dress.wind);
        let grove = self.grove(look, &moments);
        Ok(frames_of(moments.into_iter().map(Ok), move |moment| {
            Ok(Scene::of(self.conditions.page, grove.paint(moment)))
        }))
    }

    fn outcome(&self, _: &dyn Progress) -> Result<Outcome> {
        Ok(Outcome { facts: self.facts.clone(), ..Outcome::default() })
    }
}
