//! Shapes a whole crown, which no rule can see: it is pruned from below, and rounded by the light.

use std::f64::consts::TAU;

use super::super::space::Space;
use super::{Node, Skeleton};
use crate::geometry::{Vector, lerp, smoothstep};
use crate::random::unit;

const SECTORS: usize = 20;
const RIM_POWER: f64 = 8.0;
/// The height of the crown's middle, as a share of the plant's.
const MIDDLE: f64 = 0.52;
/// How much of the way to a perfect dome it goes.
const ROUNDING: f64 = 0.9;

impl Skeleton {
    /// Folds what hangs too low back to where it starts, leaving a ragged hem.
    pub(super) fn prune(&mut self, clearance: f64) {
        let heights: Vec<f64> = self.nodes.iter().map(|node| node.at.dot(self.upright)).collect();
        let (hem, mut cut) =
            (clearance * heights.iter().copied().fold(0.0, f64::max), vec![false; heights.len()]);
        for i in 1..heights.len() {
            let Node { parent, identity, .. } = self.nodes[i];
            cut[i] = cut[parent] || heights[i] < heights[parent].min(hem * (0.4 + 1.2 * unit(identity, 9)));
            if cut[i] {
                let Node { at, depth, .. } = self.nodes[parent];
                self.nodes[i] = Node { at, depth, length: 0.0, drawn: false, ..self.nodes[i] };
            }
        }
    }

    /// Stretches each sector of the crown, as it is seen, towards an ellipse `breadth` times the plant's height across.
    pub(super) fn round(&mut self, breadth: f64) {
        let height = self.nodes.iter().map(|node| node.at.y).fold(1e-100, f64::max);
        let middle = Space::UP * (height * MIDDLE);
        let spoke = |node: &Node| {
            Vector::new(node.at.x / (breadth / 2.0), (node.at.y - middle.y) / (1.0 - MIDDLE)) / height
        };
        let sector = |spoke: Vector| (spoke.angle() / TAU + 1.0) * SECTORS as f64;
        // A high power mean finds the rim, and lets a stray bough or two stand out from it.
        let mut sums = [(libm::pow(0.7, RIM_POWER) * 3.0, 3.0); SECTORS];
        for spoke in self.nodes.iter().filter(|node| node.drawn).map(spoke) {
            let sum = &mut sums[sector(spoke).round() as usize % SECTORS];
            *sum = (sum.0 + libm::pow(spoke.length(), RIM_POWER), sum.1 + 1.0);
        }
        let rims = sums.map(|(sum, count)| libm::pow(sum / count, 1.0 / RIM_POWER) * 1.1);
        let reach = |i: usize| {
            (rims[(i + SECTORS - 1) % SECTORS] + rims[i % SECTORS] * 3.0 + rims[(i + 1) % SECTORS]) / 5.0
        };
        for node in &mut self.nodes {
            let (spoke, place) = (spoke(node), sector(spoke(node)));
            let reach = lerp(reach(place as usize), reach(place as usize + 1), smoothstep(place.fract()));
            // The trunk, under the middle, stays as it is.
            let stretch = lerp(1.0, 1.0 / reach, ROUNDING * smoothstep((spoke.unit().y + 0.95) / 0.6));
            node.at = Space { z: node.at.z, ..middle + (node.at - middle) * stretch };
        }
        for i in 1..self.nodes.len() {
            self.nodes[i].length = (self.nodes[i].at - self.nodes[self.nodes[i].parent].at).length();
        }
    }
}
