//! A lazy series of scenes: a generator's animation, the pen at work, or a sweep.

use std::sync::Arc;

use super::monitor::Monitor;
use super::piece::PlacedPiece;
use super::replay::Replay;
use crate::animation::{Animation, Frames, Timeline, frames_of, map_frames};
use crate::error::{Result, Warning};
use crate::layout::LayoutPlan;
use crate::recipe::{Recipe, Variations};
use crate::scene::{Look, Scene};

pub(super) enum Sequence<'a> {
    Animation {
        piece: &'a PlacedPiece,
        kinds: Vec<Animation>,
        frames: usize,
    },
    Draw {
        replay: Replay,
        frames: usize,
        /// The share of the frames that hold on the finished plot.
        rest: f64,
    },
    Sweep {
        variations: Variations<'a>,
        /// The magnification at which the scenes will be drawn.
        scale: f64,
    },
}

/// One generated frame, before its layout.
pub(super) struct Frame {
    pub scene: Scene,
    pub plan: Arc<LayoutPlan>,
    /// The recipe of this variation, in a sweep.
    pub variation: Option<Recipe>,
}

impl Sequence<'_> {
    pub fn count(&self) -> usize {
        match self {
            Self::Animation { frames, .. } | Self::Draw { frames, .. } => *frames,
            Self::Sweep { variations, .. } => variations.count(),
        }
    }

    /// The memory that a frame holds while it is queued for a thread.
    pub fn frame_bytes(&self) -> usize {
        if let Self::Animation { piece, .. } = self { piece.piece.frame_bytes() } else { 0 }
    }

    pub fn caption(&self, index: usize) -> String {
        match self {
            Self::Sweep { variations, .. } => variations.caption(index),
            _ => (index + 1).to_string(),
        }
    }

    /// Starts from the first frame. The `monitor` should be muted.
    pub fn frames<'a>(&'a self, look: Look, monitor: &'a Monitor) -> Result<Frames<'a, Frame>> {
        let numbers = (0..self.count()).map(Ok);
        Ok(match self {
            Self::Animation { piece: PlacedPiece { piece, plan, .. }, kinds, frames } => {
                let scenes = piece.frames(look, Timeline { kinds, frames: *frames }, monitor)?;
                map_frames(scenes, |scene| Ok(Frame { scene, plan: plan.clone(), variation: None }))
            }
            Self::Draw { replay, frames, rest } => {
                let moving = (*frames as f64 * (1.0 - rest)).round().max(1.0);
                frames_of(numbers, move |index| {
                    let scene = replay.scene((index + 1) as f64 / moving);
                    Ok(Frame { plan: LayoutPlan::unchanged(scene.page).into(), scene, variation: None })
                })
            }
            Self::Sweep { variations, scale } => frames_of(numbers, move |index| {
                let recipe = variations.recipe(index)?;
                let placed = PlacedPiece::grow(&recipe, *scale, monitor)?;
                let scene = placed.uncached_still(look, monitor)?;
                let PlacedPiece { piece, plan, .. } = placed;
                let mut warnings = piece.outcome(monitor.services())?.warnings;
                warnings.extend(plan.overhang());
                let captioned =
                    |warning: Warning| Warning::new(format!("{}: {warning}", variations.caption(index)));
                monitor.warn(warnings.into_iter().map(captioned));
                Ok(Frame { scene, plan, variation: Some(recipe) })
            }),
        })
    }
}
