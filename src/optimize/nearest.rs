//! Nearest neighbours among points, from a k-d tree that is laid out in one array.
//!
//! `rstar` answers the same question several times more slowly, and routing asks it for every end.

use rayon::prelude::*;

use crate::geometry::{Point, Rect};

const LEAF: usize = 12;

#[derive(Clone, Copy)]
struct Node {
    point: Point,
    id: u32,
    /// For the middle node of a range, whether that range is split by x.
    by_x: bool,
}

pub(super) struct Nearest(Vec<Node>);

/// A squared distance and whose it is.
pub(super) type Found = (f64, u32);

impl Nearest {
    /// A tree of the `points` with these `ids`.
    pub fn new(points: &[Point], ids: &[u32]) -> Self {
        let mut nodes: Vec<Node> =
            ids.iter().map(|&id| Node { point: points[id as usize], id, by_x: false }).collect();
        let bounds = Rect::around(nodes.iter().map(|node| &node.point));
        split(&mut nodes, bounds);
        Self(nodes)
    }

    /// The ids in an order that keeps neighbours together.
    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.0.iter().map(|node| node.id)
    }

    /// Fills `found` with the nearest `wanted` points within `reach`, nearest first. Places left over keep
    /// the id `u32::MAX`.
    pub fn find(&self, point: Point, reach: f64, wanted: impl Fn(u32) -> bool, found: &mut [Found]) {
        found.fill((reach * reach, u32::MAX));
        search(&self.0, point, &wanted, found);
    }

    /// Pairs of each point and its nearest few within `reach`.
    pub fn pairs_within(&self, reach: f64) -> Vec<(u32, u32)> {
        let pairs = |node: &Node| {
            let (mut found, id) = ([(0.0, 0); 4], node.id);
            self.find(node.point, reach * (1.0 + 1e-9), |other| other != id, &mut found);
            found
                .into_iter()
                .filter(|other| other.1 != u32::MAX)
                .map(move |other| (id.min(other.1), id.max(other.1)))
        };
        self.0.par_iter().flat_map_iter(pairs).collect()
    }
}

fn split(nodes: &mut [Node], bounds: Rect) {
    if nodes.len() <= LEAF {
        return;
    }
    let (by_x, is_large) = (bounds.width() > bounds.height(), nodes.len() > 4096);
    // Coordinates on a page are not negative, so their bits sort as they do.
    let key = |node: &Node| (if by_x { node.point.x } else { node.point.y }.max(0.0) + 0.0).to_bits();
    let (low, middle, high) = nodes.select_nth_unstable_by_key(nodes.len() / 2, key);
    middle.by_x = by_x;
    let (mut below, mut above) = (bounds, bounds);
    if by_x {
        (below.max.x, above.min.x) = (middle.point.x, middle.point.x);
    } else {
        (below.max.y, above.min.y) = (middle.point.y, middle.point.y);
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
        let distance = node.point.distance_squared(point);
        if distance < found[last].0 && wanted(node.id) {
            let mut place = last;
            while place > 0 && found[place - 1].0 > distance {
                found[place] = found[place - 1];
                place -= 1;
            }
            found[place] = (distance, node.id);
        }
    };
    if nodes.len() <= LEAF {
        return nodes.iter().for_each(|node| offer(node, found));
    }
    let half = nodes.len() / 2;
    let middle = &nodes[half];
    let beyond = if middle.by_x { point.x - middle.point.x } else { point.y - middle.point.y };
    let (low, high) = (&nodes[..half], &nodes[half + 1..]);
    let (near, far) = if beyond < 0.0 { (low, high) } else { (high, low) };
    search(near, point, wanted, found);
    if beyond * beyond < found[last].0 {
        offer(middle, found);
        search(far, point, wanted, found);
    }
}
