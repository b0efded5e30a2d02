//! The ground's colour and snow cover through the year.

use crate::botany::{Moment, Seasonal};
use crate::geometry::smoothstep;

/// The ground's ramp runs from spring green through summer and straw to snow.
const GROUND_TONES: Seasonal = Seasonal { spring: 0.0, summer: 0.3, autumn: 0.64, winter: 1.0 };
/// Times of year. The ground keeps autumn's tone until the first snow, and is white a short while later.
const AUTUMN: f64 = 0.5;
const FIRST_SNOW: f64 = 0.56;
const SNOWFALL_YEARS: f64 = 0.16;
const THAW: f64 = 0.79;
const THAW_YEARS: f64 = 0.13;
/// Ground tones from this to 1 are snow.
const SNOW_TONE: f64 = 0.7;

#[derive(Clone, Copy)]
pub(super) struct Weather {
    pub year: f64,
    pub moment: Moment,
}

impl Weather {
    pub fn ground_tone(self) -> f64 {
        if self.year > THAW {
            return 1.0 - smoothstep((self.year - THAW) / THAW_YEARS);
        }
        // The quarter of a year from autumn to winter is squeezed into the snowfall.
        let snowfall = (self.year - FIRST_SNOW).clamp(0.0, SNOWFALL_YEARS) / SNOWFALL_YEARS;
        GROUND_TONES.at(self.year.min(AUTUMN) + snowfall / 4.0)
    }

    /// From 0 on bare ground to 1 under deep snow.
    pub fn snow(self) -> f64 {
        smoothstep((self.ground_tone() - SNOW_TONE) / (1.0 - SNOW_TONE))
    }
}
