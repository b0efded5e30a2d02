//! Where a skeleton's nodes are at one moment of growth and wind.
//!
//! Both act on the figure as it is seen, so nothing changes its place in the paint order, and nothing flickers.

use std::f64::consts::TAU;

use super::Skeleton;
use crate::error::Result;
use crate::generate::{Animation, Frame, Frames, Timeline};
use crate::geometry::{Placement, Point, Rect, Vector, lerp};
use crate::random::unit;
use crate::scene::Scene;

/// The bend at the furthest tip in the strongest steady wind, in radians.
const FULL_BEND: f64 = 0.3;
const USUAL_WIND: f64 = 0.35;
/// Growth rests for the last of the frames, to show the grown plant.
const GROWING_SHARE: f64 = 0.85;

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
    pub fn still(wind: Option<f64>) -> Self {
        Self { growth: 1.0, lap: 0.0, sways: 0.0, seasons: false, wind: wind.unwrap_or(0.0) }
    }

    /// The moment of each frame.
    pub fn all(timeline: Timeline, wind: Option<f64>) -> Vec<Self> {
        let (has, frames) = (|kind| timeline.kinds.contains(&kind), timeline.frames as f64);
        let moment = |frame: usize| Self {
            growth: if has(Animation::Growth) {
                ((frame + 1) as f64 / (frames * GROWING_SHARE)).min(1.0)
            } else {
                1.0
            },
            lap: frame as f64 / frames,
            sways: if has(Animation::Wind) { (frames / 55.0).round().max(2.0) } else { 0.0 },
            seasons: has(Animation::Seasons),
            wind: wind.unwrap_or(if has(Animation::Wind) { USUAL_WIND } else { 0.0 }),
        };
        (0..timeline.frames).map(moment).collect()
    }

    pub fn natural_frames(kinds: &[Animation]) -> usize {
        let frames = |kind: &Animation| match kind {
            Animation::Seasons => 200,
            Animation::Wind => 55,
            _ => 100,
        };
        kinds.iter().map(frames).max().unwrap_or(100)
    }

    /// The wind's push, `lag` sways after it reached the root: a lean, a sway, and a quicker gust.
    pub fn push(self, lag: f64) -> f64 {
        let (sway, gust) = (self.lap * self.sways - lag, self.lap * (self.sways * 2.6).round() - lag * 2.6);
        let swing = libm::sin(TAU * sway) + libm::sin(TAU * gust + 1.0) / 3.0;
        self.wind * if self.sways > 0.0 { 0.3 + 0.6 * swing } else { 1.0 }
    }
}

/// A frame for each moment.
pub(crate) fn frames_of<'a>(
    moments: Vec<Moment>,
    draw: impl Fn(Moment) -> Scene + Send + Sync + 'a,
) -> Result<Frames<'a>> {
    let draw = std::sync::Arc::new(draw);
    Ok(Box::new(moments.into_iter().map(move |moment| {
        let draw = draw.clone();
        Ok(Box::new(move || Ok(draw(moment))) as Frame)
    })))
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Joint {
    pub at: Point,
    pub width: f64,
    /// How much of its step has grown, from 0 to 1.
    pub grown: f64,
    /// How far the wind has turned it, in radians.
    pub bend: f64,
}

impl Skeleton {
    pub fn pose(&self, moment: Moment, placement: Placement) -> Vec<Joint> {
        // A species' rules lay down each limb at its full length, so a sapling must also be smaller all over.
        let (maturity, size) = match self.habit.leaf_count {
            Some(_) => (libm::pow(moment.growth, 0.45), libm::pow(moment.growth, 0.75)),
            None => (moment.growth, 1.0),
        };
        let age = if moment.growth < 1.0 { self.age(maturity) } else { f64::INFINITY };
        let root = placement.apply(Point::default());
        let mut joints = vec![Joint { at: root, grown: 1.0, ..Joint::default() }; self.nodes.len()];
        let mut lags = vec![root.x / 500.0; if moment.wind > 0.0 { self.nodes.len() } else { 0 }];
        for (i, node) in self.nodes.iter().enumerate().skip(1) {
            let parent = &self.nodes[node.parent];
            let (mut step, mut bend) = ((node.at - parent.at).flat(), 0.0);
            if moment.wind > 0.0 && node.length > 0.0 {
                // The wind crosses the crown from the left, runs out along the branches, and finds each a little out of step.
                let own = if parent.leader == i { 0.0 } else { (unit(node.identity, 7) - 0.5) * 0.16 };
                lags[i] = lags[node.parent] + own + step.x * 0.25 + (node.depth - parent.depth) * 0.22;
                // What stands and what hangs both go downwind, and what lies level only nods.
                let leverage = (0.45 * step.x - step.y) / node.length;
                bend = FULL_BEND * self.habit.give * node.depth * leverage * moment.push(lags[i]);
                step = step.turned(Vector::from_angle(bend));
            }
            let grown = (age - f64::from(node.born)).clamp(0.0, 1.0);
            let at = joints[node.parent].at + step * (grown * size * placement.scale);
            joints[i] = Joint { at, width: node.width * placement.scale, grown, bend };
        }
        if moment.growth < 1.0 {
            // Wood thickens with what it carries.
            let mut loads = vec![0.0; self.nodes.len()];
            for (i, node) in self.nodes.iter().enumerate().skip(1).rev() {
                loads[i] += if node.drawn { node.length * joints[i].grown } else { 0.0 };
                loads[node.parent] += loads[i];
                joints[i].width *= size * (loads[i] / node.load.max(1e-300)).sqrt();
            }
        }
        joints
    }

    /// How many generations have grown, counting the axiom as one. Those that add more get more of the time.
    fn age(&self, growth: f64) -> f64 {
        let mut added = vec![0.0; self.nodes.iter().map(|node| node.born as usize + 1).max().unwrap_or(1)];
        self.nodes.iter().for_each(|node| added[node.born as usize] += node.length);
        let (total, busy) =
            (added.iter().sum::<f64>(), added.iter().filter(|&&length| length > 0.0).count() as f64);
        let (mut length, mut passed, mut start) = (0.0, 0.0, 0.0);
        for (generation, &more) in added.iter().enumerate().filter(|&(_, &more)| more > 0.0) {
            (length, passed) = (length + more, passed + 1.0);
            let end = lerp(libm::pow(length / total, 0.4), passed / busy, 0.4);
            if growth < end {
                return generation as f64 + (growth - start) / (end - start);
            }
            start = end;
        }
        f64::INFINITY
    }

    /// What it covers in all of `moments`, with `pad` round its twigs.
    pub fn bounds(&self, moments: &[Moment], pad: f64, wide: bool) -> Rect {
        const MOST_SAMPLES: usize = 61;
        let unmoved = Placement { scale: 1.0, shift: Vector::default() };
        let samples =
            moments.iter().step_by(moments.len().div_ceil(MOST_SAMPLES).max(1)).chain(moments.last());
        let mut bounds = Rect::EMPTY;
        for &moment in samples {
            let joints = self.pose(moment, unmoved);
            for (node, joint) in self.nodes.iter().zip(&joints).filter(|(node, _)| node.drawn) {
                let reach = if wide { joint.width / 2.0 } else { 0.0 };
                bounds = bounds.union(Rect::around([&joints[node.parent].at]).grown(reach));
                bounds = bounds.union(Rect::around([&joint.at]).grown(reach + pad));
            }
            bounds = bounds.union(Rect::around(
                self.cells.iter().flat_map(|cell| &cell.corners).map(|&i| &joints[i].at),
            ));
        }
        bounds
    }
}
