//! Where the strokes of a route start and finish, and the time to travel between those places.
//!
//! Stroke 0 is not drawn. The pen sets out from its finish, and the route closes at its start, which is
//! [`NOWHERE`]. That makes a whole route one cycle.

use rayon::prelude::*;

use super::nearest::{Found, Nearest};
use crate::geometry::{End, Point};
use crate::machine::Speeds;

/// The end of the route. It costs nothing to reach from anywhere.
pub(super) const NOWHERE: End = End::start_of(0);
/// The most neighbours that can be listed for one end.
pub(super) const MOST_NEIGHBOURS: usize = 12;

pub(super) struct Stops<'a> {
    /// The place of each [`End`] of a stroke.
    pub points: Vec<Point>,
    /// Whether the pen may travel only from a finish to a start.
    pub directed: bool,
    /// The search needs a travel's time to grow with its length, so slow short hops are left out of it.
    pub speeds: &'a Speeds,
}

/// An end that could be the mate of another, and the time to travel between the two.
#[derive(Clone, Copy)]
pub(super) struct Neighbour {
    pub end: End,
    pub cost_s: f32,
}

/// The nearest neighbours of each end in some list.
pub(super) struct Neighbours {
    per_end: usize,
    lists: Vec<Neighbour>,
}

impl Neighbours {
    /// Those of the `nth` end in the list, nearest first.
    pub fn of_nth(&self, nth: usize) -> impl Iterator<Item = Neighbour> {
        let list = &self.lists[nth * self.per_end..][..self.per_end];
        list.iter().copied().take_while(|neighbour| neighbour.end != End::NONE)
    }

    /// Those of `end`, if the list was of all the ends.
    pub fn of(&self, end: End) -> impl Iterator<Item = Neighbour> {
        self.of_nth(end.0 as usize)
    }
}

impl Stops<'_> {
    pub fn ends(&self) -> impl Iterator<Item = End> + use<> {
        End::all(self.points.len())
    }

    /// Single precision, so that it is the same whether listed or worked out, and sums of it are exact.
    pub fn cost_s(&self, a: End, b: End) -> f32 {
        if a == NOWHERE || b == NOWHERE {
            return 0.0;
        }
        self.speeds.travel_s(self.points[a].distance(self.points[b])) as f32
    }

    /// Whether the travel costs less than some `seconds`, which are above 0. Most are told by their length alone.
    #[inline]
    pub fn costs_less(&self, a: End, b: End, seconds: f64) -> bool {
        let most_mm = self.speeds.travel_mm(seconds);
        let is_near = self.points[a].distance_squared(self.points[b]) < most_mm * most_mm;
        (is_near || a == NOWHERE || b == NOWHERE) && f64::from(self.cost_s(a, b)) < seconds
    }

    /// A tree of the places of `ends`, whose ids are their numbers.
    pub fn tree(&self, ends: impl Iterator<Item = End>) -> Nearest {
        Nearest::new(&self.points, ends.filter(|&end| end != NOWHERE).map(|end| end.0))
    }

    /// For each of `ends`, the nearest `per_end` of the others, leaving out the one that `barred` gives.
    pub fn neighbours(&self, ends: &[End], per_end: usize, barred: impl Fn(End) -> End + Sync) -> Neighbours {
        // With directions kept, starts and finishes have a tree each, and every end searches the opposite one.
        let tree_count = if self.directed { 2 } else { 1 };
        let tree_of = |end: End| usize::from(self.directed && !end.is_start());
        let members = |tree: usize| ends.iter().copied().filter(move |&end| tree_of(end) == tree);
        let trees: Vec<Nearest> = (0..tree_count).map(|tree| self.tree(members(tree))).collect();

        let fill = |(list, &end): (&mut [Neighbour], &End)| {
            let barred = barred(end);
            let wanted = |id: u32| End(id) != end && End(id) != barred;
            let mut found = [Found::NOTHING; MOST_NEIGHBOURS];
            trees[tree_of(end.other())].find(self.points[end], f64::INFINITY, wanted, &mut found[..per_end]);
            for (neighbour, found) in list.iter_mut().zip(found.into_iter().take_while(Found::is_something)) {
                let cost_s = self.speeds.travel_s(found.distance_squared.sqrt()) as f32;
                *neighbour = Neighbour { end: End(found.id), cost_s };
            }
        };
        let mut lists = vec![Neighbour { end: End::NONE, cost_s: 0.0 }; ends.len() * per_end];
        lists.par_chunks_mut(per_end).zip(ends).filter(|(_, end)| **end != NOWHERE).for_each(fill);
        Neighbours { per_end, lists }
    }
}
