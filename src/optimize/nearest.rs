//! Nearest neighbours among points, from a k-d tree that is laid out in one array.
//!
//! `rstar` answers the same question several times more slowly, and routing asks it for every end.

use rayon::prelude::*;

use crate::geometry::{Point, Rect};

/// A range of this many points or fewer is not split, but searched from end to end.
const LEAF_POINTS: usize = 12;
/// The two halves of a range with more points than this are built in parallel.
const PARALLEL_POINTS: usize = 4096;
/// `pairs_within` pairs each point with at most this many others.
const PAIRS_PER_POINT: usize = 4;
/// Widens a reach just enough to take in the points that lie exactly at it.
const INCLUSIVE: f64 = 1.0 + 1e-9;

#[derive(Clone, Copy)]
struct Node {
    point: Point,
    id: u32,
    /// For the middle node of a range, whether that range is split by x.
    by_x: bool,
}

pub(super) struct Nearest(Vec<Node>);

/// One place in the results of a search.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub distance_squared: f64,
    pub id: u32,
}

impl Found {
    pub const NOTHING: Self = Self { distance_squared: f64::INFINITY, id: u32::MAX };

    pub fn is_something(&self) -> bool {
        self.id != Self::NOTHING.id
    }
}

impl Nearest {
    /// A tree of the `points` with these `ids`.
    pub fn new(points: &[Point], ids: impl Iterator<Item = u32>) -> Self {
        let mut nodes: Vec<Node> =
            ids.map(|id| Node { point: points[id as usize], id, by_x: false }).collect();
        let bounds = Rect::around(nodes.iter().map(|node| &node.point));
        split(&mut nodes, bounds);
        Self(nodes)
    }

    /// The ids in an order that keeps neighbours together.
    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.0.iter().map(|node| node.id)
    }

    /// Fills `found` with the nearest `wanted` points within `reach`, nearest first. Places left over keep
    /// the id of [`Found::NOTHING`].
    pub fn find(&self, point: Point, reach: f64, wanted: impl Fn(u32) -> bool, found: &mut [Found]) {
        found.fill(Found { distance_squared: reach * reach, ..Found::NOTHING });
        search(&self.0, point, &wanted, found);
    }

    /// Pairs of each point and its nearest few within `reach`.
    pub fn pairs_within(&self, reach: f64) -> Vec<(u32, u32)> {
        let pairs = |node: &Node| {
            let id = node.id;
            let mut found = [Found::NOTHING; PAIRS_PER_POINT];
            self.find(node.point, reach * INCLUSIVE, |other| other != id, &mut found);
            found
                .into_iter()
                .filter(Found::is_something)
                .map(move |other| (id.min(other.id), id.max(other.id)))
        };
        self.0.par_iter().flat_map_iter(pairs).collect()
    }
}

/// Puts the median along the longer side of `bounds` in the middle, and does the same for each half.
fn split(nodes: &mut [Node], bounds: Rect) {
    if nodes.len() <= LEAF_POINTS {
        return;
    }
    let by_x = bounds.width() > bounds.height();
    let is_large = nodes.len() > PARALLEL_POINTS;
    // Coordinates on a page are not negative, so their bits sort as they do. Adding 0 turns -0 into 0.
    let key = |node: &Node| (if by_x { node.point.x } else { node.point.y }.max(0.0) + 0.0).to_bits();
    let (low, middle, high) = nodes.select_nth_unstable_by_key(nodes.len() / 2, key);
    middle.by_x = by_x;
    let mut below = bounds;
    let mut above = bounds;
    if by_x {
        below.max.x = middle.point.x;
        above.min.x = middle.point.x;
    } else {
        below.max.y = middle.point.y;
        above.min.y = middle.point.y;
    }
    if is_large {
        rayon::join(|| split(low, below), || split(high, above));
    } else {
        split(low, below);
        split(high, above);
    }
}

fn search(nodes: &[Node], point: Point, wanted: &impl Fn(u32) -> bool, found: &mut [Found]) {
    let last = found.len() - 1;
    let offer = |node: &Node, found: &mut [Found]| {
        let distance_squared = node.point.distance_squared(point);
        if distance_squared < found[last].distance_squared && wanted(node.id) {
            let mut place = last;
            while place > 0 && found[place - 1].distance_squared > distance_squared {
                found[place] = found[place - 1];
                place -= 1;
            }
            found[place] = Found { distance_squared, id: node.id };
        }
    };
    if nodes.len() <= LEAF_POINTS {
        return nodes.iter().for_each(|node| offer(node, found));
    }
    let half = nodes.len() / 2;
    let middle = &nodes[half];
    let beyond = if middle.by_x { point.x - middle.point.x } else { point.y - middle.point.y };
    let low = &nodes[..half];
    let high = &nodes[half + 1..];
    let (near, far) = if beyond < 0.0 { (low, high) } else { (high, low) };
    search(near, point, wanted, found);
    if beyond * beyond < found[last].distance_squared {
        offer(middle, found);
        search(far, point, wanted, found);
    }
}
