//! A lazy series of scenes: a generator's animation, the pen at work, or a sweep.

use std::sync::Arc;

use super::grown::Grown;
use super::monitor::Monitor;
use super::replay::Replay;
use crate::animation::{Animation, Frames, Timeline, frames_of, then};
use crate::error::{Result, Warning};
use crate::layout::Plan;
use crate::recipe::{Recipe, Variations};
use crate::scene::{Look, Scene};

pub(super) enum Sequence<'a> {
    Animation {
        grown: &'a Grown,
        kinds: Vec<Animation>,
        frames: usize,
    },
    Draw {
        replay: Replay,
        frames: usize,
        /// The share of the frames that rest on the finished plot.
        rest: f64,
    },
    Sweep {
        variations: Variations<'a>,
        /// The scale at which the scenes will be drawn.
        scale: f64,
    },
}

/// The scene of one frame.
pub(super) struct FrameScene {
    pub scene: Scene,
    pub plan: Arc<Plan>,
    /// Its recipe, if it has one of its own.
    pub variation: Option<Recipe>,
}

impl Sequence<'_> {
    pub fn count(&self) -> usize {
        match self {
            Self::Animation { frames, .. } | Self::Draw { frames, .. } => *frames,
            Self::Sweep { variations, .. } => variations.count(),
        }
    }

    /// What a frame holds while it waits for a thread.
    pub fn frame_bytes(&self) -> usize {
        if let Self::Animation { grown, .. } = self { grown.piece.frame_bytes() } else { 0 }
    }

    pub fn caption(&self, nth: usize) -> String {
        if let Self::Sweep { variations, .. } = self {
            variations.caption(nth)
        } else {
            (nth + 1).to_string()
        }
    }

    /// Starts from the first frame. The `monitor` should be muted.
    pub fn frames<'a>(&'a self, look: Look, monitor: &'a Monitor) -> Result<Frames<'a, FrameScene>> {
        let numbers = (0..self.count()).map(Ok);
        Ok(match self {
            Self::Animation { grown: Grown { piece, plan, .. }, kinds, frames } => {
                let scenes = piece.frames(look, Timeline { kinds, frames: *frames }, monitor)?;
                then(scenes, |scene| Ok(FrameScene { scene, plan: plan.clone(), variation: None }))
            }
            Self::Draw { replay, frames, rest } => {
                let moving = (*frames as f64 * (1.0 - rest)).round().max(1.0);
                frames_of(numbers, move |nth| {
                    let scene = replay.scene((nth + 1) as f64 / moving);
                    Ok(FrameScene { plan: Plan::as_it_is(scene.page).into(), scene, variation: None })
                })
            }
            Self::Sweep { variations, scale } => frames_of(numbers, move |nth| {
                let recipe = variations.recipe(nth)?;
                let Grown { piece, plan, .. } = Grown::new(&recipe, *scale, monitor)?;
                let scene = piece.still(look, monitor)?;
                let mut warnings = piece.outcome(monitor)?.warnings;
                warnings.extend(plan.overhang());
                monitor.warn(
                    warnings
                        .iter()
                        .map(|warning| Warning::new(format!("{}: {warning}", variations.caption(nth)))),
                );
                Ok(FrameScene { scene, plan, variation: Some(recipe) })
            }),
        })
    }
}
