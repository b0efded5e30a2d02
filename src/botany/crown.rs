//! Shapes a whole crown, which no rule can see: it is pruned from below, and rounded by the light.

use std::f64::consts::TAU;

use super::node::Node;
use super::streams;
use crate::geometry::{Vector, Vector3, lerp, smoothstep};
use crate::random::unit;

/// The hem lies between this share of the clearance, and that much more.
const LOWEST_HEM: f64 = 0.4;
const HEM_RAGGEDNESS: f64 = 1.2;

const SECTORS: usize = 20;
/// A mean of this high power finds the rim, and lets a stray bough or two stand out from it.
const RIM_POWER: f64 = 8.0;
/// The rim lies this much beyond that mean.
const RIM_ALLOWANCE: f64 = 1.1;
/// Each sector starts with this many imagined nodes at this reach, so that an empty one is not stretched without end.
const PRIOR_NODES: f64 = 3.0;
const PRIOR_REACH: f64 = 0.7;
/// The height of the crown's middle, as a share of the plant's.
const MIDDLE: f64 = 0.52;
/// How much of the way to a perfect dome it goes.
const ROUNDING: f64 = 0.9;
/// The trunk stays as it is: rounding starts at this sine below the middle, and is whole this much higher.
const TRUNK_SINE: f64 = 0.95;
const TRUNK_FADE: f64 = 0.6;

/// Folds what hangs too low back to where it starts, leaving a ragged hem.
pub(super) fn prune(nodes: &mut [Node], upright: Vector3, clearance: f64) {
    let heights: Vec<f64> = nodes.iter().map(|node| node.at.dot(upright)).collect();
    let usual_hem = clearance * heights.iter().copied().fold(0.0, f64::max);
    let mut is_cut = vec![false; nodes.len()];
    for i in 1..nodes.len() {
        let Node { parent, identity, .. } = nodes[i];
        let hem = usual_hem * (LOWEST_HEM + HEM_RAGGEDNESS * unit(identity, streams::node::HEM));
        is_cut[i] = is_cut[parent] || heights[i] < heights[parent].min(hem);
        if is_cut[i] {
            let Node { at, depth, .. } = nodes[parent];
            nodes[i] = Node { at, depth, length: 0.0, drawn: false, ..nodes[i] };
        }
    }
}

/// Stretches each sector of the crown, as it is seen, towards an ellipse `breadth` times the plant's height across.
pub(super) fn round(nodes: &mut [Node], breadth: f64) {
    let height = nodes.iter().map(|node| node.at.y).fold(1e-100, f64::max);
    let middle = Vector3::UP * (height * MIDDLE);
    // From the middle, in units that make the ellipse a circle of radius 1.
    let spoke = |node: &Node| {
        Vector::new(node.at.x / (breadth / 2.0), (node.at.y - middle.y) / (1.0 - MIDDLE)) / height
    };
    let rims = rims(nodes.iter().filter(|node| node.drawn).map(spoke));
    let smoothed_rim = |i: usize| {
        (rims[(i + SECTORS - 1) % SECTORS] + rims[i % SECTORS] * 3.0 + rims[(i + 1) % SECTORS]) / 5.0
    };
    for node in nodes.iter_mut() {
        let spoke = spoke(node);
        let place = sector(spoke);
        let rim =
            lerp(smoothed_rim(place as usize), smoothed_rim(place as usize + 1), smoothstep(place.fract()));
        let rounding = ROUNDING * smoothstep((spoke.unit().y + TRUNK_SINE) / TRUNK_FADE);
        let stretch = lerp(1.0, 1.0 / rim, rounding);
        node.at = Vector3 { z: node.at.z, ..middle + (node.at - middle) * stretch };
    }
    for i in 1..nodes.len() {
        nodes[i].length = (nodes[i].at - nodes[nodes[i].parent].at).length();
    }
}

fn sector(spoke: Vector) -> f64 {
    (spoke.angle() / TAU + 1.0) * SECTORS as f64
}

/// How far the spokes reach in each sector.
fn rims(spokes: impl Iterator<Item = Vector>) -> [f64; SECTORS] {
    let mut sums = [libm::pow(PRIOR_REACH, RIM_POWER) * PRIOR_NODES; SECTORS];
    let mut counts = [PRIOR_NODES; SECTORS];
    for spoke in spokes {
        let nearest = sector(spoke).round() as usize % SECTORS;
        sums[nearest] += libm::pow(spoke.length(), RIM_POWER);
        counts[nearest] += 1.0;
    }
    std::array::from_fn(|i| libm::pow(sums[i] / counts[i], 1.0 / RIM_POWER) * RIM_ALLOWANCE)
}
