//! The options for a plant's season, leaves, flowers and fruit, and the yearly calendar that follows from
//! them and the species.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::habit::{Foliage, Habit};
use super::moment::Moment;
use super::season::{AUTUMN, BUD_BREAK, QUARTER, SUMMER, Season, Seasonal, WINTER};
use crate::geometry::{lerp, smoothstep};

/// The fractions of a typical plant's sites that bear leaves, flowers and fruit.
const LEAVES: Seasonal = Seasonal { spring: 0.70, summer: 0.95, autumn: 0.60, winter: 0.05 };
const FLOWERS: Seasonal = Seasonal { spring: 0.25, summer: 0.02, autumn: 0.0, winter: 0.0 };
const FRUIT: Seasonal = Seasonal { spring: 0.0, summer: 1.0, autumn: 0.6, winter: 0.0 };

/// The time of year when leaves start to turn and fall, and the years until that peaks.
const TURNING: f64 = 0.36;
const TURNING_YEARS: f64 = 0.14;
/// The leaves that turn furthest start this much sooner.
const HEAD_START_YEARS: f64 = 0.08;
/// The time of year when the last fallen leaves are gone, and the years that they take to fade.
const LITTER_GONE: f64 = 0.74;
const LITTER_FADING_YEARS: f64 = 0.12;
/// How long flower buds take to open.
const BUDDING_YEARS: f64 = 0.1;

/// The random range of leaf tones in spring, and in summer and winter.
const SPRING_VARIETY: f64 = 0.05;
const VARIETY: f64 = 0.1;
/// The seasonal offset of the needles' tone.
const NEEDLE_TONE: Seasonal = Seasonal { spring: -0.07, summer: 0.0, autumn: 0.0, winter: 0.02 };

/// The options that every generator of plants shares. The season and the species settle whatever they leave open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub(crate) struct Appearance {
    /// Dress it for spring, summer, autumn, winter, or a time of year from 0 to 1 [default: a tree's best, and early autumn in a forest]
    pub season: Option<Season>,
    /// The share of its leaves that it has, from 0 to 1 [default: the season's]
    #[schemars(range(min = 0, max = 1))]
    leaves: Option<f64>,
    /// The share of flowers, from 0 to 1; 0.15 is light bloom [default: the season's]
    #[schemars(range(min = 0, max = 1))]
    flowers: Option<f64>,
    /// The share of fruit, from 0 to 1 [default: the species' and the season's]
    #[schemars(range(min = 0, max = 1))]
    fruit: Option<f64>,
    /// The strength of the wind, from 0 to 1 [default: 0, or 0.35 when it is animated]
    #[schemars(range(min = 0, max = 1))]
    pub wind: Option<f64>,
}

impl Appearance {
    /// Whether no season, leaves, flowers or fruit are given.
    pub fn is_bare(self) -> bool {
        self == Self { wind: self.wind, ..Self::default() }
    }

    pub fn year(self, habit: &Habit, moment: Moment) -> f64 {
        let start = self.season.map_or(habit.best_season, |season| season.0);
        (start + if moment.seasons { moment.phase } else { 0.0 }).fract()
    }

    pub(super) fn calendar(self, habit: &Habit, moment: Moment) -> Calendar {
        // A heavy bloomer flowers on bare wood, and only a typical one flowers on into summer.
        let leaf_divisor = habit.bloom.max(1.0) * habit.bloom.max(1.0);
        let leaves = match habit.foliage {
            Foliage::Needles => Seasonal::all_year(LEAVES.summer),
            _ => Seasonal { spring: LEAVES.spring / leaf_divisor, ..LEAVES },
        };
        let summer_flowers = if habit.bloom == 1.0 { FLOWERS.summer } else { 0.0 };
        let flowers = Seasonal { spring: FLOWERS.spring * habit.bloom, summer: summer_flowers, ..FLOWERS };
        let fruit = FRUIT.map(|usual| usual * habit.fruit_share);
        // A given fraction applies all year, or to the year's peak when the seasons are animated.
        let scaled_to = |share: f64, curve: Seasonal| {
            if moment.seasons {
                curve.map(|usual| usual * share / curve.peak())
            } else {
                Seasonal::all_year(share)
            }
        };
        Calendar {
            year: self.year(habit, moment),
            leaves: self.leaves.map_or(leaves, |share| scaled_to(share, leaves)),
            flowers: self.flowers.map_or(flowers, |share| scaled_to(share, FLOWERS)),
            fruit: self.fruit.map_or(fruit, |share| scaled_to(share, FRUIT)),
        }
    }
}

/// The fractions of a plant's sites that bear leaves, flowers and fruit at one time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SeasonShares {
    pub leaves: f64,
    pub flowers: f64,
    pub fruit: f64,
}

/// A plant's yearly curves, and the current time of year.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Calendar {
    pub year: f64,
    leaves: Seasonal,
    flowers: Seasonal,
    fruit: Seasonal,
}

impl Calendar {
    pub fn shares(&self) -> SeasonShares {
        let Self { year, leaves, flowers, fruit } = *self;
        // Leaves turn before they drop, and petals are gone before the fruit swells, so both change late.
        let ease_in_from = |start: f64| {
            let passed = (year - start) / QUARTER;
            passed * passed * passed
        };
        let is_budding = year > WINTER && flowers.winter == 0.0;
        let opened = if is_budding { smoothstep((year - BUD_BREAK) / BUDDING_YEARS) } else { 1.0 };
        SeasonShares {
            leaves: match year {
                SUMMER..AUTUMN => lerp(leaves.summer, leaves.autumn, ease_in_from(SUMMER)),
                _ => leaves.at(year),
            },
            flowers: flowers.at(year) * opened,
            fruit: match year {
                ..SUMMER => lerp(fruit.spring, fruit.summer, ease_in_from(0.0)),
                _ => fruit.at(year),
            },
        }
    }

    /// The time of year at which the fraction of leaves falls to `rank`, if it ever does.
    pub fn drop_time(&self, rank: f64) -> Option<f64> {
        let Seasonal { summer, autumn, winter, .. } = self.leaves;
        if (autumn..summer).contains(&rank) {
            return Some(SUMMER + libm::cbrt((summer - rank) / (summer - autumn)) * QUARTER);
        }
        let undo_smoothstep = |eased: f64| 0.5 - libm::sin(libm::asin(1.0 - 2.0 * eased) / 3.0);
        (winter..autumn)
            .contains(&rank)
            .then(|| AUTUMN + undo_smoothstep((autumn - rank) / (autumn - winter)) * QUARTER)
    }

    /// The intensity of leaf fall, from 0 to 1.
    pub fn fall(&self) -> f64 {
        smoothstep((self.year - TURNING) / TURNING_YEARS)
            * smoothstep((LITTER_GONE - self.year) / LITTER_FADING_YEARS)
    }
}

/// A leaf's tone at `year`. `turn`, from 0 to 1, is how far its colour turns in autumn.
pub(super) fn leaf_tone(habit: &Habit, year: f64, turn: f64) -> f64 {
    let spring = SPRING_VARIETY * turn;
    let summer = habit.green + VARIETY * (turn - 0.5);
    let autumn = lerp(habit.autumn_from, habit.autumn_to, turn);
    let withered = 1.0 - VARIETY * turn;
    let head_start = HEAD_START_YEARS * turn;
    match year {
        _ if habit.foliage == Foliage::Needles => summer + NEEDLE_TONE.at(year),
        ..SUMMER => lerp(spring, summer, smoothstep(year / QUARTER)),
        ..AUTUMN => {
            lerp(summer, autumn, smoothstep((year - TURNING + head_start) / (TURNING_YEARS + head_start)))
        }
        ..BUD_BREAK => lerp(autumn, withered, smoothstep((year - AUTUMN) / QUARTER)),
        _ => spring,
    }
}
