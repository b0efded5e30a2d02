//! The time of year, and values that change with it.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::geometry::{lerp, smoothstep};
use crate::input::names;

/// Times of year. Spring is 0, and 1 again.
pub(super) const SUMMER: f64 = 0.25;
pub(super) const AUTUMN: f64 = 0.5;
pub(super) const WINTER: f64 = 0.75;
/// The time when the last brown leaves are gone and new ones start.
pub(super) const BUD_BREAK: f64 = 0.83;
/// The length of a season, in years.
pub(super) const QUARTER: f64 = 0.25;

const NAMES: [(&str, f64); 4] = [("spring", 0.0), ("summer", SUMMER), ("autumn", AUTUMN), ("winter", WINTER)];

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
            Err(_) => names::find("season", &text, NAMES.into_iter().chain([("fall", AUTUMN)]))
                .map(Self)
                .map_err(|unknown| unknown + " (or a number from 0 to 1)"),
        }
    }
}

impl From<Season> for Value {
    fn from(Season(year): Season) -> Self {
        NAMES.iter().find(|(_, named)| *named == year).map_or(year.into(), |&(name, _)| name.into())
    }
}

impl JsonSchema for Season {
    fn schema_name() -> Cow<'static, str> {
        "Season".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["string", "number"], "format": "season", "examples": NAMES.map(|(name, _)| name) })
    }
}

/// A value with a keyframe for each season.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Seasonal {
    pub spring: f64,
    pub summer: f64,
    pub autumn: f64,
    pub winter: f64,
}

impl Seasonal {
    pub const fn all_year(value: f64) -> Self {
        Self { spring: value, summer: value, autumn: value, winter: value }
    }

    /// The value at a time of year, eased between the seasons.
    pub fn at(self, year: f64) -> f64 {
        let values = [self.spring, self.summer, self.autumn, self.winter];
        let place = year.rem_euclid(1.0) / QUARTER;
        lerp(values[place as usize % 4], values[(place as usize + 1) % 4], smoothstep(place.fract()))
    }

    pub(super) fn peak(self) -> f64 {
        self.spring.max(self.summer).max(self.autumn).max(self.winter)
    }

    pub(super) fn map(self, to: impl Fn(f64) -> f64) -> Self {
        let Self { spring, summer, autumn, winter } = self;
        Self { spring: to(spring), summer: to(summer), autumn: to(autumn), winter: to(winter) }
    }
}
