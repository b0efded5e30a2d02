//! A plant at one moment: every painter's input. `wood`, `leaves` and `bloom` add methods for its parts.

use super::appearance::{Calendar, SeasonShares};
use super::habit::Habit;
use super::joints::{self, Joint};
use super::moment::Moment;
use super::plant::Plant;
use crate::geometry::smoothstep;

/// In the seasons animation, a flower or fruit grows in while the seasonal fraction passes its rank by this
/// much of itself.
const SWELLING: f64 = 0.25;
const MIN_SWELLING: f64 = 0.01;

pub(crate) struct PosedPlant<'a> {
    pub(super) plant: &'a Plant<'a>,
    /// One for each node.
    pub(super) joints: Vec<Joint>,
    pub(super) moment: Moment,
    pub(super) calendar: Calendar,
    pub(super) shares: SeasonShares,
}

impl<'a> PosedPlant<'a> {
    pub(super) fn new(plant: &'a Plant<'a>, moment: Moment) -> Self {
        let calendar = plant.appearance.calendar(&plant.skeleton.habit, moment);
        let joints = joints::pose(plant.skeleton, moment, plant.setup.placement);
        Self { plant, joints, moment, calendar, shares: calendar.shares() }
    }

    pub(super) fn habit(&self) -> &Habit {
        &self.plant.skeleton.habit
    }

    /// The size, from 0 to 1, of an item with this `rank` when the fraction `share` of such items show. It
    /// eases in the seasons animation, so nothing pops.
    pub(super) fn visible_size(&self, share: f64, rank: f64) -> f64 {
        if self.moment.seasons {
            smoothstep((share - rank) / (SWELLING * share).max(MIN_SWELLING))
        } else {
            f64::from(rank < share)
        }
    }

    /// Eases from 0 to 1 over the last `1 / parts` of the plant's growth.
    pub(super) fn grown_in_last_of(&self, parts: f64) -> f64 {
        smoothstep(self.moment.growth * parts - (parts - 1.0))
    }
}
