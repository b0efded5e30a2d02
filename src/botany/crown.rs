//! Shapes the crown as a whole, which local grammar rules cannot: prunes it from below, and rounds it.

use std::f64::consts::TAU;

use super::node::Node;
use super::streams;
use crate::geometry::{Vector, Vector3, lerp, smoothstep};
use crate::random::unit;

/// Each branch is cut at a random fraction of the clearance: at least the first, plus up to the second.
const MIN_CUT_HEIGHT: f64 = 0.4;
const CUT_HEIGHT_VARIETY: f64 = 1.2;

const SECTORS: usize = 20;
/// A power mean with this exponent estimates the crown's radius, and lets a stray bough or two stick out.
const RIM_POWER: f64 = 8.0;
/// The radius is this multiple of that mean.
const RIM_ALLOWANCE: f64 = 1.1;
/// Each sector's mean starts with a prior of this many nodes at this radius, so that an empty sector is not
/// stretched without bound.
const PRIOR_NODES: f64 = 3.0;
const PRIOR_REACH: f64 = 0.7;
/// The height of the crown's centre, as a fraction of the plant's.
const MIDDLE: f64 = 0.52;
/// The blend from the grown shape to a perfect dome.
const ROUNDING: f64 = 0.9;
/// To spare the trunk, rounding starts at this sine of the angle below the centre, and fades in over a span.
const TRUNK_SINE: f64 = 0.95;
const TRUNK_FADE: f64 = 0.6;

/// Collapses branches that hang too low onto their parents, leaving a ragged lower edge.
pub(super) fn prune(nodes: &mut [Node], upright: Vector3, clearance: f64) {
    let heights: Vec<f64> = nodes.iter().map(|node| node.at.dot(upright)).collect();
    let base_cut_height = clearance * heights.iter().copied().fold(0.0, f64::max);
    let mut is_cut = vec![false; nodes.len()];
    for i in 1..nodes.len() {
        let Node { parent, identity, .. } = nodes[i];
        let cut_height =
            base_cut_height * (MIN_CUT_HEIGHT + CUT_HEIGHT_VARIETY * unit(identity, streams::node::HEM));
        is_cut[i] = is_cut[parent] || heights[i] < heights[parent].min(cut_height);
        if is_cut[i] {
            let Node { at, depth, .. } = nodes[parent];
            nodes[i] = Node { at, depth, length: 0.0, drawn: false, ..nodes[i] };
        }
    }
}

/// Stretches each sector of the projected crown towards an ellipse `breadth` times the plant's height wide.
pub(super) fn round(nodes: &mut [Node], breadth: f64) {
    let height = nodes.iter().map(|node| node.at.y).fold(1e-100, f64::max);
    let middle = Vector3::UP * (height * MIDDLE);
    // The offset from the centre, in units that make the ellipse a unit circle.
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

/// The crown's radius in each sector.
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
