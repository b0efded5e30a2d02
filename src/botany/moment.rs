//! One moment of a plant's growth, the wind and the year.

use std::f64::consts::TAU;

use crate::animation::{Animation, Timeline};

const USUAL_WIND: f64 = 0.35;
/// Growth rests for the last of the frames, to show the grown plant.
const GROWING_SHARE: f64 = 0.85;
const FRAMES_TO_GROW: usize = 100;
const FRAMES_IN_A_YEAR: usize = 200;
/// A loop of wind has this many frames, and a longer loop one more sway for each such run.
const FRAMES_OF_WIND: usize = 55;
const FEWEST_SWAYS: f64 = 2.0;
const GUSTS_TO_A_SWAY: f64 = 2.6;
/// Moving air pushes with a steady share of its strength, and a share that swings.
const STEADY_PUSH: f64 = 0.3;
const SWINGING_PUSH: f64 = 0.6;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Moment {
    /// From 0 to 1, when it is full grown.
    pub growth: f64,
    /// How much of the loop has passed.
    pub lap: f64,
    /// How many times the plant sways in a loop. It is 0 in still air.
    pub sways: f64,
    /// Whether a year goes by in a loop.
    pub seasons: bool,
    /// From 0 to 1.
    pub wind: f64,
}

impl Moment {
    /// Full grown, in no wind.
    pub const REST: Self = Self { growth: 1.0, lap: 0.0, sways: 0.0, seasons: false, wind: 0.0 };

    pub fn still(wind: Option<f64>) -> Self {
        Self { wind: wind.unwrap_or(0.0), ..Self::REST }
    }

    /// The moment of each frame.
    pub fn all(timeline: Timeline, wind: Option<f64>) -> Vec<Self> {
        let frames = timeline.frames as f64;
        let mut base = Self { seasons: timeline.kinds.contains(&Animation::Seasons), ..Self::still(wind) };
        if timeline.kinds.contains(&Animation::Wind) {
            base.sways = (frames / FRAMES_OF_WIND as f64).round().max(FEWEST_SWAYS);
            base.wind = wind.unwrap_or(USUAL_WIND);
        }
        let grows = timeline.kinds.contains(&Animation::Growth);
        let moment = |frame: usize| Self {
            growth: if grows { ((frame + 1) as f64 / (frames * GROWING_SHARE)).min(1.0) } else { 1.0 },
            lap: frame as f64 / frames,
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

    /// How many gusts have passed. A loop holds a whole number of them, so that it closes.
    pub fn gusts(self) -> f64 {
        self.lap * (self.sways * GUSTS_TO_A_SWAY).round()
    }

    /// The wind's push, `lag` sways after it reached the root: a lean, a sway, and a quicker gust.
    pub fn push(self, lag: f64) -> f64 {
        if self.sways == 0.0 {
            return self.wind;
        }
        let sway = libm::sin(TAU * (self.lap * self.sways - lag));
        let gust = libm::sin(TAU * (self.gusts() - lag * GUSTS_TO_A_SWAY) + 1.0) / 3.0;
        self.wind * (STEADY_PUSH + SWINGING_PUSH * (sway + gust))
    }
}
