//! A first route by the greedy-edge heuristic: link the closest free ends that close no cycle.

use rayon::prelude::*;

use super::endpoints::{Endpoints, Neighbours, ROUTE_END};
use super::mates::Mates;
use crate::geometry::End;

/// How many of its nearest neighbours each end tries in one round.
const CANDIDATES: usize = 4;
/// A round has stalled if it links fewer than one in this many of the free ends.
const STALLED_ONE_IN: usize = 50;
/// With this few free ends, rounds are cheap enough to repeat even if they stall.
const FEW_ENDS: usize = 200;

/// Strokes linked into disjoint chains.
struct Chains {
    mates: Mates,
    /// For each free end, the free end at the opposite end of its chain.
    far: Vec<End>,
}

/// Builds the greedy route. `neighbours` must cover every end.
pub(super) fn mates(endpoints: &Endpoints, neighbours: &Neighbours) -> Mates {
    // `ROUTE_END` has no neighbours, so it stays first in this list until the route is closed.
    let mut free: Vec<End> = endpoints.ends().collect();
    let mut chains =
        Chains { mates: Mates::unpaired(free.len()), far: endpoints.ends().map(End::other).collect() };
    chains.link_closest(&mut free, neighbours);
    while free.len() > 2 {
        let free_before = free.len();
        let neighbours = endpoints.neighbours(&free, CANDIDATES, |end| chains.far[end]);
        chains.link_closest(&mut free, &neighbours);
        if free.len() > FEW_ENDS && free.len() > free_before - free_before / STALLED_ONE_IN {
            chains.link_in_any_order(&mut free);
        }
    }
    chains.mates.pair(ROUTE_END, free[1]);
    chains.mates
}

impl Chains {
    fn link_closest(&mut self, free: &mut Vec<End>, neighbours: &Neighbours) {
        let mut links = Vec::with_capacity(free.len() * CANDIDATES);
        // Sort keys: a link's cost in the high bits, its index in the low. Positive floats sort by bits.
        let mut order: Vec<u64> = Vec::with_capacity(links.capacity());
        for (index, &from) in free.iter().enumerate() {
            for to in neighbours.at_index(index).take(CANDIDATES) {
                order.push(u64::from(to.cost_s.to_bits()) << u32::BITS | links.len() as u64);
                links.push([from, to.end]);
            }
        }
        order.par_sort_unstable();
        for key in order {
            let [from, to] = links[key as u32 as usize];
            self.link(from, to);
        }
        free.retain(|&end| self.mates.is_free(end));
    }

    /// Ends a stall, in which clustered ends all share the same few neighbours. Any order will do there.
    fn link_in_any_order(&mut self, free: &mut Vec<End>) {
        let (starts, finishes): (Vec<End>, Vec<End>) = free[1..].iter().partition(|end| end.is_start());
        for (start, finish) in starts.into_iter().zip(finishes.into_iter().rev()) {
            self.link(start, finish);
        }
        free.retain(|&end| self.mates.is_free(end));
    }

    /// Pairs two ends, unless either has a mate or they would close a cycle.
    fn link(&mut self, a: End, b: End) {
        if self.mates.is_free(a) && self.mates.is_free(b) && self.far[a] != b {
            self.mates.pair(a, b);
            let far_a = self.far[a];
            let far_b = self.far[b];
            self.far[far_a] = far_b;
            self.far[far_b] = far_a;
        }
    }
}
