//! The time of year, and what a plant wears then.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::super::habit::{Foliage, Habit};
use super::Moment;
use crate::geometry::{lerp, smoothstep};
use crate::input::names;

const SEASONS: [(&str, f64); 5] =
    [("spring", 0.0), ("summer", 0.25), ("autumn", 0.5), ("winter", 0.75), ("fall", 0.5)];
/// Shares in each season, from spring.
const LEAVES: [f64; 4] = [0.70, 0.95, 0.60, 0.05];
const FLOWERS: [f64; 4] = [0.25, 0.02, 0.0, 0.0];
const FRUIT: [f64; 4] = [0.0, 1.0, 0.6, 0.0];

/// From 0 in spring through 0.25 in summer, round to 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Value", into = "Value")]
pub(crate) struct Season(pub f64);

impl TryFrom<Value> for Season {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        match text.trim().parse() {
            Ok(year @ 0.0..=1.0) => Ok(Self(year)),
            Ok(_) => Err(format!("{text} is outside the range 0 to 1")),
            Err(_) => names::find("season", &text, SEASONS)
                .map(Self)
                .map_err(|unknown| unknown + " (or a number from 0 to 1)"),
        }
    }
}

impl From<Season> for Value {
    fn from(season: Season) -> Self {
        SEASONS.iter().find(|named| named.1 == season.0).map_or(season.0.into(), |named| named.0.into())
    }
}

impl JsonSchema for Season {
    fn schema_name() -> Cow<'static, str> {
        "Season".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let examples: Vec<_> = SEASONS[..4].iter().map(|named| named.0).collect();
        json_schema!({ "type": ["string", "number"], "format": "season", "examples": examples })
    }
}

/// What the options ask a plant to wear. The season and the species settle whatever they leave open.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Dress {
    pub season: Option<Season>,
    pub leaves: Option<f64>,
    pub flowers: Option<f64>,
    pub fruit: Option<f64>,
}

/// The value at `year` of something given for each season.
pub(crate) fn blend(seasons: [f64; 4], year: f64) -> f64 {
    let place = year.rem_euclid(1.0) * 4.0;
    lerp(seasons[place as usize % 4], seasons[(place as usize + 1) % 4], smoothstep(place.fract()))
}

/// A plant's year.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Calendar {
    pub year: f64,
    leaves: [f64; 4],
    flowers: [f64; 4],
    fruit: [f64; 4],
}

impl Dress {
    pub fn year(self, habit: &Habit, moment: Moment) -> f64 {
        let start = self.season.map_or(habit.best_season, |season| season.0);
        (start + if moment.seasons { moment.lap } else { 0.0 }).fract()
    }

    pub fn calendar(self, habit: &Habit, moment: Moment) -> Calendar {
        let (mut leaves, mut flowers) = (LEAVES, FLOWERS);
        leaves[0] /= habit.bloom.max(1.0) * habit.bloom.max(1.0);
        flowers[0] *= habit.bloom;
        flowers[1] *= f64::from(habit.bloom == 1.0);
        if habit.foliage == Foliage::Needles {
            leaves = [LEAVES[1]; 4];
        }
        // A share that is asked for is that of the picture, or of the year's peak.
        let asked = |share: Option<f64>, usual: [f64; 4], shape: [f64; 4]| match share {
            Some(share) if moment.seasons => shape.map(|x| x * share / shape.into_iter().fold(0.0, f64::max)),
            Some(share) => [share; 4],
            None => usual,
        };
        Calendar {
            year: self.year(habit, moment),
            leaves: asked(self.leaves, leaves, leaves),
            flowers: asked(self.flowers, flowers, FLOWERS),
            fruit: asked(self.fruit, FRUIT.map(|share| share * habit.crop), FRUIT),
        }
    }
}

impl Calendar {
    /// The shares of leaves, flowers and fruit.
    pub fn shares(&self) -> [f64; 3] {
        // Leaves turn before they drop, and petals are gone before the fruit swells.
        let (late, early) = ((self.year - 0.25) * 4.0, self.year * 4.0);
        let leaves = if (0.0..1.0).contains(&late) {
            lerp(self.leaves[1], self.leaves[2], late * late * late)
        } else {
            blend(self.leaves, self.year)
        };
        let fruit = if early < 1.0 {
            lerp(self.fruit[0], self.fruit[1], early * early * early)
        } else {
            blend(self.fruit, self.year)
        };
        let budding = if self.year > 0.75 && self.flowers[3] == 0.0 {
            smoothstep((self.year - BUD_BREAK) / 0.1)
        } else {
            1.0
        };
        [leaves, blend(self.flowers, self.year) * budding, fruit]
    }

    /// The time of year at which the leaf of this `rank` drops, if it does.
    pub fn drop_time(&self, rank: f64) -> Option<f64> {
        let [_, summer, autumn, winter] = self.leaves;
        if (autumn..summer).contains(&rank) {
            return Some(0.25 + libm::cbrt((summer - rank) / (summer - autumn)) / 4.0);
        }
        // The inverse of the smooth step.
        let eased = || 0.5 - libm::sin(libm::asin(1.0 - 2.0 * (autumn - rank) / (autumn - winter)) / 3.0);
        (winter..autumn).contains(&rank).then(|| 0.5 + eased() / 4.0)
    }

    /// How thickly leaves fall and lie, from 0 to 1.
    pub fn fall(&self) -> f64 {
        smoothstep((self.year - 0.36) / 0.14) * smoothstep((0.74 - self.year) / 0.12)
    }
}

/// A leaf's tone at `year`. `turn`, from 0 to 1, says how far it goes in autumn.
pub(crate) fn leaf_tone(habit: &Habit, year: f64, turn: f64) -> f64 {
    let (spring, summer) = (0.05 * turn, habit.green + 0.1 * (turn - 0.5));
    if habit.foliage == Foliage::Needles {
        return summer + blend([-0.07, 0.0, 0.0, 0.02], year);
    }
    match year {
        ..0.25 => lerp(spring, summer, smoothstep(year * 4.0)),
        ..0.5 => lerp(
            summer,
            lerp(habit.autumn.0, habit.autumn.1, turn),
            smoothstep((year - 0.36 + 0.08 * turn) / (0.14 + 0.08 * turn)),
        ),
        ..BUD_BREAK => {
            lerp(lerp(habit.autumn.0, habit.autumn.1, turn), 1.0 - 0.1 * turn, smoothstep(year * 4.0 - 2.0))
        }
        _ => spring,
    }
}

/// The last brown leaves are gone by this time of year, and the new ones come.
pub(crate) const BUD_BREAK: f64 = 0.83;
