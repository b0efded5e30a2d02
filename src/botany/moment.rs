//! The state of a plant's animation in one frame: its growth, the wind and the time of year.

use std::f64::consts::TAU;

use crate::animation::{Animation, Timeline};

const DEFAULT_WIND: f64 = 0.35;
/// Growth takes this fraction of the frames. The rest hold the grown plant.
const GROWING_SHARE: f64 = 0.85;
const FRAMES_TO_GROW: usize = 100;
const FRAMES_IN_A_YEAR: usize = 200;
/// The default length of a wind loop. A longer loop has one sway for each such length.
const FRAMES_OF_WIND: usize = 55;
const FEWEST_SWAYS: f64 = 2.0;
const GUSTS_TO_A_SWAY: f64 = 2.6;
/// The wind's force has a constant term and an oscillating term.
const STEADY_FORCE: f64 = 0.3;
const SWINGING_FORCE: f64 = 0.6;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Moment {
    /// From 0 to 1, which is full grown.
    pub growth: f64,
    /// The position in the loop, from 0 to 1.
    pub phase: f64,
    /// The number of sways in a loop, or 0 if the wind is not animated.
    pub sways: f64,
    /// Whether a year goes by in a loop.
    pub seasons: bool,
    /// From 0 to 1.
    pub wind: f64,
}

impl Moment {
    /// Full grown, in no wind.
    pub const REST: Self = Self { growth: 1.0, phase: 0.0, sways: 0.0, seasons: false, wind: 0.0 };

    pub fn still(wind: Option<f64>) -> Self {
        Self { wind: wind.unwrap_or(0.0), ..Self::REST }
    }

    /// The moment of each frame.
    pub fn all(timeline: Timeline, wind: Option<f64>) -> Vec<Self> {
        let frames = timeline.frames as f64;
        let mut base = Self { seasons: timeline.kinds.contains(&Animation::Seasons), ..Self::still(wind) };
        if timeline.kinds.contains(&Animation::Wind) {
            base.sways = (frames / FRAMES_OF_WIND as f64).round().max(FEWEST_SWAYS);
            base.wind = wind.unwrap_or(DEFAULT_WIND);
        }
        let grows = timeline.kinds.contains(&Animation::Growth);
        let moment = |frame: usize| Self {
            growth: if grows { ((frame + 1) as f64 / (frames * GROWING_SHARE)).min(1.0) } else { 1.0 },
            phase: frame as f64 / frames,
            ..base
        };
        (0..timeline.frames).map(moment).collect()
    }

    pub fn natural_frames(kinds: &[Animation]) -> usize {
        let frames = |kind: &Animation| match kind {
            Animation::Seasons => FRAMES_IN_A_YEAR,
            Animation::Wind => FRAMES_OF_WIND,
            _ => FRAMES_TO_GROW,
        };
        kinds.iter().map(frames).max().unwrap_or(FRAMES_TO_GROW)
    }

    /// The gusts' phase, in cycles. A loop holds a whole number of them, so that it closes.
    pub fn gusts(self) -> f64 {
        self.phase * (self.sways * GUSTS_TO_A_SWAY).round()
    }

    /// The wind's force with a phase lag of `lag` sways: a steady lean, plus a sway, plus a faster gust.
    pub fn wind_force(self, lag: f64) -> f64 {
        if self.sways == 0.0 {
            return self.wind;
        }
        let sway = libm::sin(TAU * (self.phase * self.sways - lag));
        let gust = libm::sin(TAU * (self.gusts() - lag * GUSTS_TO_A_SWAY) + 1.0) / 3.0;
        self.wind * (STEADY_FORCE + SWINGING_FORCE * (sway + gust))
    }
}
