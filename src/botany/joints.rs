//! Poses a skeleton: finds each node's position on the page at one moment of growth and wind.
//!
//! Both act on the 2D projection, so the paint order never changes and nothing flickers.

use super::moment::Moment;
use super::skeleton::Skeleton;
use super::streams;
use crate::geometry::{Point, Rect, ScaleOffset, Vector, lerp};
use crate::random::unit;

/// The bend at the furthest tip in the strongest steady wind, in radians.
const FULL_BEND: f64 = 0.3;
/// How far the wind travels over the page in one sway.
const WIND_MM_PER_SWAY: f64 = 500.0;
/// The wind's phase lag in sways: across a crown, and along the longest branch.
const LAG_ACROSS: f64 = 0.25;
const LAG_ALONG: f64 = 0.22;
/// The range of the random phase lag of a side branch, in sways.
const LAG_BETWEEN_BRANCHES: f64 = 0.16;
/// How much a horizontal branch bends, relative to an upright one.
const NOD: f64 = 0.45;

/// A species' rules create each limb at full length, so a sapling must also be scaled down. Its age and its
/// size are these powers of its growth.
const SAPLING_AGE_POWER: f64 = 0.45;
const SAPLING_SIZE_POWER: f64 = 0.75;
/// A generation ends when the growth reaches this power of the fraction of wood so far, blended with this
/// weight of an even pace.
const WOOD_POWER: f64 = 0.4;
const EVEN_PACE: f64 = 0.4;

/// The bounding box samples about this many frames of an animation.
const MAX_SAMPLES: usize = 61;

/// A posed node, in page coordinates.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Joint {
    pub at: Point,
    pub width: f64,
    /// The grown fraction of the node's step.
    pub grown: f64,
    /// The rotation by the wind, in radians.
    pub bend: f64,
}

/// A joint for each node.
pub(crate) fn pose(skeleton: &Skeleton, moment: Moment, placement: ScaleOffset) -> Vec<Joint> {
    let nodes = &skeleton.nodes;
    let is_species = skeleton.habit.leaf_count.is_some();
    let maturity = if is_species { libm::pow(moment.growth, SAPLING_AGE_POWER) } else { moment.growth };
    let size = if is_species { libm::pow(moment.growth, SAPLING_SIZE_POWER) } else { 1.0 };
    let age = if moment.growth < 1.0 { age(skeleton, maturity) } else { f64::INFINITY };
    let root = placement.apply(Point::default());
    let mut joints = vec![Joint { at: root, grown: 1.0, ..Joint::default() }; nodes.len()];
    let mut lags = vec![root.x / WIND_MM_PER_SWAY; if moment.wind > 0.0 { nodes.len() } else { 0 }];
    for (i, node) in nodes.iter().enumerate().skip(1) {
        let parent = &nodes[node.parent];
        let mut step = (node.at - parent.at).flat();
        let mut bend = 0.0;
        if moment.wind > 0.0 && node.length > 0.0 {
            let branch_lag = || (unit(node.identity, streams::node::WIND_LAG) - 0.5) * LAG_BETWEEN_BRANCHES;
            let own_lag = if parent.leader == i { 0.0 } else { branch_lag() };
            lags[i] =
                lags[node.parent] + own_lag + step.x * LAG_ACROSS + (node.depth - parent.depth) * LAG_ALONG;
            // Upright and hanging steps both bend downwind.
            let leverage = (NOD * step.x - step.y) / node.length;
            bend =
                FULL_BEND * skeleton.habit.flexibility * node.depth * leverage * moment.wind_force(lags[i]);
            step = step.turned(Vector::from_angle(bend));
        }
        let grown = (age - f64::from(node.born)).clamp(0.0, 1.0);
        let at = joints[node.parent].at + step * (grown * size * placement.scale);
        joints[i] = Joint { at, width: node.width * placement.scale, grown, bend };
    }
    if moment.growth < 1.0 {
        thin_young_wood(skeleton, size, &mut joints);
    }
    joints
}

/// Narrows each joint to suit the wood that it carries so far.
fn thin_young_wood(skeleton: &Skeleton, size: f64, joints: &mut [Joint]) {
    let mut loads = vec![0.0; joints.len()];
    for (i, node) in skeleton.nodes.iter().enumerate().skip(1).rev() {
        if node.drawn {
            loads[i] += node.length * joints[i].grown;
        }
        loads[node.parent] += loads[i];
        joints[i].width *= size * (loads[i] / node.load.max(1e-300)).sqrt();
    }
}

/// The fractional number of generations that have grown, counting the axiom as one. A generation that adds
/// more wood takes longer.
fn age(skeleton: &Skeleton, growth: f64) -> f64 {
    let generations = skeleton.nodes.iter().map(|node| node.born as usize + 1).max().unwrap_or(1);
    let mut added = vec![0.0; generations];
    skeleton.nodes.iter().for_each(|node| added[node.born as usize] += node.length);
    let total: f64 = added.iter().sum();
    let busy: Vec<usize> = (0..generations).filter(|&generation| added[generation] > 0.0).collect();
    let mut wood = 0.0;
    let mut start = 0.0;
    for (index, &generation) in busy.iter().enumerate() {
        wood += added[generation];
        let end =
            lerp(libm::pow(wood / total, WOOD_POWER), (index + 1) as f64 / busy.len() as f64, EVEN_PACE);
        if growth < end {
            return generation as f64 + (growth - start) / (end - start);
        }
        start = end;
    }
    f64::INFINITY
}

/// The parts that a skeleton's bounding box includes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BoundsMode {
    Lines,
    /// The lines at their full widths.
    Wood,
    /// The wood and the leaves round it.
    Foliage,
}

/// The bounding box of a skeleton over all of `moments`, in the skeleton's units.
pub(crate) fn bounds(skeleton: &Skeleton, moments: &[Moment], extent: BoundsMode) -> Rect {
    let unmoved = ScaleOffset { scale: 1.0, shift: Vector::default() };
    let leaves = if extent == BoundsMode::Foliage { skeleton.leaf_reach() } else { 0.0 };
    let stride = moments.len().div_ceil(MAX_SAMPLES).max(1);
    let before_the_last = &moments[..moments.len().saturating_sub(1)];
    let samples = before_the_last.iter().step_by(stride).chain(moments.last());
    let mut bounds = Rect::EMPTY;
    for &moment in samples {
        let joints = pose(skeleton, moment, unmoved);
        for (node, joint) in skeleton.nodes.iter().zip(&joints).filter(|(node, _)| node.drawn) {
            let radius = if extent == BoundsMode::Lines { 0.0 } else { joint.width / 2.0 };
            bounds = bounds.union(Rect::around([&joints[node.parent].at]).grown(radius));
            bounds = bounds.union(Rect::around([&joint.at]).grown(radius + leaves));
        }
        let corners = skeleton.cells.iter().flat_map(|cell| &cell.corners);
        bounds = bounds.union(Rect::around(corners.map(|&i| &joints[i].at)));
    }
    bounds
}
