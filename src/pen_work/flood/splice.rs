//! Splices rings that touch into one closed stroke. Where two come near, each continues along the other, as
//! trains do at a crossover, so the pen neither lifts nor draws anything twice. Union-find keeps one
//! crossover for each pair of groups.

use rustc_hash::FxHashMap;

use crate::geometry::{Point, polyline};
use crate::union_find::find_root;

/// A crossover lands this many points further on, which makes its turns gentle.
const LEAD_POINTS: usize = 4;

struct RingNode {
    at: Point,
    ring: usize,
    next: usize,
    /// Whether a crossover starts at this node or skips it.
    is_taken: bool,
}

/// Rings are spliced where two of their points are within `reach_mm`.
pub(super) fn splice_rings(rings: Vec<Vec<Point>>, reach_mm: f64) -> Vec<Vec<Point>> {
    let mut groups: Vec<usize> = (0..rings.len()).collect();
    let mut nodes: Vec<RingNode> = Vec::new();
    let mut firsts = Vec::new();
    for (ring, points) in rings.into_iter().enumerate() {
        let first = nodes.len();
        for (index, &at) in points.iter().enumerate() {
            nodes.push(RingNode { at, ring, next: first + (index + 1) % points.len(), is_taken: false });
        }
        firsts.push(first);
    }
    // A spatial hash, with one node of an earlier ring in each occupied square.
    let mut squares: FxHashMap<[i32; 2], usize> = FxHashMap::default();
    let square_of = |at: Point| [at.x, at.y].map(|mm| (mm / reach_mm * 1.5).floor() as i32);
    for (ring, &first) in firsts.iter().enumerate() {
        let own = first..firsts.get(ring + 1).copied().unwrap_or(nodes.len());
        for node in own.clone() {
            let [column, row] = square_of(nodes[node].at);
            let around = (-1..=1).flat_map(|down| (-1..=1).map(move |right| [column + right, row + down]));
            for &other in around.filter_map(|square| squares.get(&square)) {
                let group = find_root(&mut groups, ring);
                let other_group = find_root(&mut groups, nodes[other].ring);
                let is_near = nodes[node].at.distance(nodes[other].at) <= reach_mm;
                if group != other_group && is_near && cross_over(&mut nodes, node, other) {
                    groups[group] = other_group;
                }
            }
        }
        squares.extend(own.map(|node| (square_of(nodes[node].at), node)));
    }
    loops(&nodes, &firsts, &mut groups)
}

/// Swaps the successors of two nodes. Returns false if another crossover is in the way.
fn cross_over(nodes: &mut [RingNode], one: usize, other: usize) -> bool {
    let stretch = |from: usize| -> Vec<usize> {
        std::iter::successors(Some(from), |&node| Some(nodes[node].next)).take(LEAD_POINTS + 1).collect()
    };
    let stretches = [stretch(one), stretch(other)];
    let is_free = |stretch: &Vec<usize>| {
        !stretch[1..].contains(&stretch[0]) && stretch.iter().all(|&node| !nodes[node].is_taken)
    };
    if !stretches.iter().all(is_free) {
        return false;
    }
    stretches.iter().flatten().for_each(|&node| nodes[node].is_taken = true);
    nodes[one].next = stretches[1][LEAD_POINTS];
    nodes[other].next = stretches[0][LEAD_POINTS];
    true
}

/// The single loop of each group of rings.
fn loops(nodes: &[RingNode], firsts: &[usize], groups: &mut [usize]) -> Vec<Vec<Point>> {
    let mut loops = Vec::new();
    for (_, &first) in firsts.iter().enumerate().filter(|&(ring, _)| find_root(groups, ring) == ring) {
        // A crossover may have skipped the first node, but that node still leads to the loop.
        let start = (0..LEAD_POINTS).fold(first, |node, _| nodes[node].next);
        let onward = |&node: &usize| Some(nodes[node].next).filter(|&next| next != start);
        let points = std::iter::successors(Some(start), onward).map(|node| nodes[node].at);
        loops.push(polyline::closed(points.collect()));
    }
    loops
}
