//! An implicit k-d tree, stored in one array, for nearest-neighbour queries among points.
//!
//! Routing makes a query for every end, and `rstar` is several times slower.

use rayon::prelude::*;

use crate::geometry::{Point, Rect};

/// A range of at most this many points is a leaf, and is searched linearly.
const LEAF_POINTS: usize = 12;
/// The two halves of a range with more points than this are built in parallel.
const PARALLEL_POINTS: usize = 4096;
/// `pairs_within` pairs each point with at most this many others.
const PAIRS_PER_POINT: usize = 4;
/// Scales a radius just enough to include the points that lie exactly on it.
const INCLUSIVE: f64 = 1.0 + 1e-9;

#[derive(Clone, Copy)]
struct KdNode {
    point: Point,
    id: u32,
    /// For the median node of a range, whether the range is split along x rather than y.
    by_x: bool,
}

pub(super) struct KdTree(Vec<KdNode>);

#[derive(Clone, Copy)]
pub(super) struct Hit {
    pub distance_squared: f64,
    pub id: u32,
}

impl Hit {
    pub const NONE: Self = Self { distance_squared: f64::INFINITY, id: u32::MAX };

    pub fn is_some(&self) -> bool {
        self.id != Self::NONE.id
    }
}

impl KdTree {
    /// Builds a tree of the `points` that `ids` index.
    pub fn new(points: &[Point], ids: impl Iterator<Item = u32>) -> Self {
        let mut nodes: Vec<KdNode> =
            ids.map(|id| KdNode { point: points[id as usize], id, by_x: false }).collect();
        let bounds = Rect::around(nodes.iter().map(|node| &node.point));
        split(&mut nodes, bounds);
        Self(nodes)
    }

    /// The ids in tree order, which keeps nearby points together.
    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.0.iter().map(|node| node.id)
    }

    /// Fills `hits` with the nearest points within `radius` that pass `accepts`, nearest first. Unused
    /// entries keep the id of [`Hit::NONE`].
    pub fn find(&self, point: Point, radius: f64, accepts: impl Fn(u32) -> bool, hits: &mut [Hit]) {
        hits.fill(Hit { distance_squared: radius * radius, ..Hit::NONE });
        search(&self.0, point, &accepts, hits);
    }

    /// Pairs each point with its nearest few within `radius`, lower id first. A pair may appear twice.
    pub fn pairs_within(&self, radius: f64) -> Vec<(u32, u32)> {
        let pairs = |node: &KdNode| {
            let id = node.id;
            let mut hits = [Hit::NONE; PAIRS_PER_POINT];
            self.find(node.point, radius * INCLUSIVE, |other| other != id, &mut hits);
            hits.into_iter().filter(Hit::is_some).map(move |other| (id.min(other.id), id.max(other.id)))
        };
        self.0.par_iter().flat_map_iter(pairs).collect()
    }
}

/// Partitions `nodes` at the median along the longer side of `bounds`, and recurses into both halves.
fn split(nodes: &mut [KdNode], bounds: Rect) {
    if nodes.len() <= LEAF_POINTS {
        return;
    }
    let by_x = bounds.width() > bounds.height();
    let is_large = nodes.len() > PARALLEL_POINTS;
    // Coordinates on a page are not negative, so their bits sort as they do. Adding 0 turns -0 into 0.
    let key = |node: &KdNode| (if by_x { node.point.x } else { node.point.y }.max(0.0) + 0.0).to_bits();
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

fn search(nodes: &[KdNode], point: Point, accepts: &impl Fn(u32) -> bool, hits: &mut [Hit]) {
    let last = hits.len() - 1;
    let consider = |node: &KdNode, hits: &mut [Hit]| {
        let distance_squared = node.point.distance_squared(point);
        if distance_squared < hits[last].distance_squared && accepts(node.id) {
            let mut at = last;
            while at > 0 && hits[at - 1].distance_squared > distance_squared {
                hits[at] = hits[at - 1];
                at -= 1;
            }
            hits[at] = Hit { distance_squared, id: node.id };
        }
    };
    if nodes.len() <= LEAF_POINTS {
        return nodes.iter().for_each(|node| consider(node, hits));
    }
    let half = nodes.len() / 2;
    let middle = &nodes[half];
    let past_split = if middle.by_x { point.x - middle.point.x } else { point.y - middle.point.y };
    let low = &nodes[..half];
    let high = &nodes[half + 1..];
    let (near, far) = if past_split < 0.0 { (low, high) } else { (high, low) };
    search(near, point, accepts, hits);
    if past_split * past_split < hits[last].distance_squared {
        consider(middle, hits);
        search(far, point, accepts, hits);
    }
}
