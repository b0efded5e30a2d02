//! The endpoints of a route's strokes, the travel times between them, and their nearest neighbours.
//!
//! Stroke 0 is a dummy. The pen sets out from its finish, and the route closes at its start, [`ROUTE_END`].
//! That makes a complete route a single cycle.

use rayon::prelude::*;

use super::kd_tree::{Hit, KdTree};
use crate::geometry::{End, Point};
use crate::machine::Speeds;

/// The dummy end that closes the route. Travel to it is free from anywhere.
pub(super) const ROUTE_END: End = End::start_of(0);
/// The most neighbours that can be listed for one end.
pub(super) const MAX_NEIGHBOURS: usize = 12;

pub(super) struct Endpoints<'a> {
    /// The position of each [`End`] of a stroke.
    pub points: Vec<Point>,
    /// Whether the pen may travel only from a finish to a start.
    pub directed: bool,
    /// The search needs travel time to grow with distance, so it ignores the penalty on short hops.
    pub speeds: &'a Speeds,
}

/// A candidate mate for an end, and the travel time to it.
#[derive(Clone, Copy)]
pub(super) struct Neighbour {
    pub end: End,
    pub cost_s: f32,
}

/// The nearest neighbours of each end in a list of ends.
pub(super) struct Neighbours {
    per_end: usize,
    lists: Vec<Neighbour>,
}

impl Neighbours {
    /// The neighbours of the end at `index` in that list, nearest first.
    pub fn at_index(&self, index: usize) -> impl Iterator<Item = Neighbour> {
        let list = &self.lists[index * self.per_end..][..self.per_end];
        list.iter().copied().take_while(|neighbour| neighbour.end != End::NONE)
    }

    /// The neighbours of `end`. Valid only if the list held all the ends.
    pub fn of(&self, end: End) -> impl Iterator<Item = Neighbour> {
        self.at_index(end.0 as usize)
    }
}

impl Endpoints<'_> {
    pub fn ends(&self) -> impl Iterator<Item = End> + use<> {
        End::all(self.points.len())
    }

    /// The travel time, in single precision so that it equals a listed neighbour's and sums are exact.
    pub fn cost_s(&self, a: End, b: End) -> f32 {
        if a == ROUTE_END || b == ROUTE_END {
            return 0.0;
        }
        self.speeds.travel_s(self.points[a].distance(self.points[b])) as f32
    }

    /// Whether the travel takes less than the positive `seconds`. Distance alone rejects most pairs.
    #[inline]
    pub fn costs_less(&self, a: End, b: End, seconds: f64) -> bool {
        let max_mm = self.speeds.travel_mm(seconds);
        let is_near = self.points[a].distance_squared(self.points[b]) < max_mm * max_mm;
        (is_near || a == ROUTE_END || b == ROUTE_END) && f64::from(self.cost_s(a, b)) < seconds
    }

    /// A k-d tree of `ends`, with their numbers as ids.
    pub fn tree(&self, ends: impl Iterator<Item = End>) -> KdTree {
        KdTree::new(&self.points, ends.filter(|&end| end != ROUTE_END).map(|end| end.0))
    }

    /// Finds the `per_end` nearest neighbours of each of `ends` among the others, except `skip(end)`.
    pub fn neighbours(&self, ends: &[End], per_end: usize, skip: impl Fn(End) -> End + Sync) -> Neighbours {
        // With directions kept, starts and finishes have a tree each, and every end searches the opposite one.
        let tree_count = if self.directed { 2 } else { 1 };
        let tree_of = |end: End| usize::from(self.directed && !end.is_start());
        let members = |tree: usize| ends.iter().copied().filter(move |&end| tree_of(end) == tree);
        let trees: Vec<KdTree> = (0..tree_count).map(|tree| self.tree(members(tree))).collect();

        let fill = |(list, &end): (&mut [Neighbour], &End)| {
            let skip = skip(end);
            let accepts = |id: u32| End(id) != end && End(id) != skip;
            let mut hits = [Hit::NONE; MAX_NEIGHBOURS];
            trees[tree_of(end.other())].find(self.points[end], f64::INFINITY, accepts, &mut hits[..per_end]);
            for (neighbour, hit) in list.iter_mut().zip(hits.into_iter().take_while(Hit::is_some)) {
                let cost_s = self.speeds.travel_s(hit.distance_squared.sqrt()) as f32;
                *neighbour = Neighbour { end: End(hit.id), cost_s };
            }
        };
        let mut lists = vec![Neighbour { end: End::NONE, cost_s: 0.0 }; ends.len() * per_end];
        lists.par_chunks_mut(per_end).zip(ends).filter(|(_, end)| **end != ROUTE_END).for_each(fill);
        Neighbours { per_end, lists }
    }
}
