//! Merges several cycles into one route, by Karp's patching heuristic.
//!
//! Good mates are quick to find if they need not form a single cycle, and the resulting cycles are few and
//! long. Two cycles merge when a pair of mates in each swaps partners. The cheapest swaps go first.

use std::cell::LazyCell;

use rayon::prelude::*;

use super::endpoints::{Endpoints, Neighbours, ROUTE_END};
use super::kd_tree::{Hit, KdTree};
use super::mates::{EditableRoute, Mates};
use crate::geometry::End;
use crate::union_find::find_root;

/// These first rounds use only the neighbour lists. The cycles that remain after them lie far apart.
const NEAR_ROUNDS: usize = 2;
/// After this round, a swap is made even if another changed its cost, so each round halves the cycles.
const LAST_EXACT_COST_ROUND: usize = 4;
/// About how many ends of a distant cycle search for the nearest ends outside it.
const SAMPLED_ENDS: usize = 48;
/// How many candidates each sampled end finds.
const CANDIDATES: usize = 4;

struct Cycles {
    /// The index of each stroke's cycle.
    of_stroke: Vec<u32>,
    /// The ends in each cycle, except `ROUTE_END`.
    members: Vec<Vec<End>>,
}

/// An exchange that merges two cycles.
struct Swap {
    cost_s: f32,
    chain: [End; 4],
}

/// Merges all cycles, and returns the ends whose mates changed.
pub(super) fn patch(mates: &mut Mates, endpoints: &Endpoints, neighbours: &Neighbours) -> Vec<End> {
    let mut changed = Vec::new();
    let tree = LazyCell::new(|| endpoints.tree(endpoints.ends()));
    for round in 0.. {
        let cycles = Cycles::new(mates);
        if cycles.members.len() == 1 {
            break;
        }
        let pairs = if round < NEAR_ROUNDS {
            cycles.near_pairs(neighbours)
        } else {
            cycles.far_pairs(endpoints, &tree)
        };
        let mut swaps: Vec<Swap> =
            pairs.par_iter().map(|&(a, b)| Swap::new(a, b, mates, endpoints)).collect();
        swaps.par_sort_unstable_by(|a, b| a.cost_s.total_cmp(&b.cost_s).then(a.chain.cmp(&b.chain)));

        let mut parents: Vec<usize> = (0..cycles.members.len()).collect();
        for swap in swaps {
            let [_, a, b, _] = swap.chain;
            let root_a = find_root(&mut parents, cycles.of(a));
            let root_b = find_root(&mut parents, cycles.of(b));
            let chain = [mates.mate(a), a, b, mates.mate(b)];
            if root_a != root_b && (chain == swap.chain || round > LAST_EXACT_COST_ROUND) {
                parents[root_a] = root_b;
                mates.exchange(&chain);
                changed.extend(chain);
            }
        }
    }
    changed
}

impl Swap {
    /// The swap that pairs `a` with `b`, and their current mates with each other.
    fn new(a: End, b: End, mates: &Mates, endpoints: &Endpoints) -> Self {
        let mate_a = mates.mate(a);
        let mate_b = mates.mate(b);
        let added_s = endpoints.cost_s(a, b) + endpoints.cost_s(mate_a, mate_b);
        let cost_s = added_s - endpoints.cost_s(a, mate_a) - endpoints.cost_s(b, mate_b);
        Self { cost_s, chain: [mate_a, a, b, mate_b] }
    }
}

impl Cycles {
    fn new(mates: &Mates) -> Self {
        const UNSEEN: u32 = u32::MAX;
        let mut of_stroke = vec![UNSEEN; mates.end_count() / 2];
        let mut members = Vec::new();
        for stroke in 0..of_stroke.len() {
            let mut ends = Vec::new();
            let mut entry = End::start_of(stroke);
            while of_stroke[entry.line()] == UNSEEN {
                of_stroke[entry.line()] = members.len() as u32;
                ends.extend([entry, entry.other()].into_iter().filter(|&end| end != ROUTE_END));
                entry = mates.mate(entry.other());
            }
            if !ends.is_empty() {
                members.push(ends);
            }
        }
        Self { of_stroke, members }
    }

    fn of(&self, end: End) -> usize {
        self.of_stroke[end.line()] as usize
    }

    /// The pairs of listed neighbours that are in different cycles.
    fn near_pairs(&self, neighbours: &Neighbours) -> Vec<(End, End)> {
        let pairs_from =
            |a: End| neighbours.of(a).map(move |b| (a, b.end)).filter(|&(a, b)| self.of(a) != self.of(b));
        (0..2 * self.of_stroke.len() as u32).into_par_iter().map(End).flat_map_iter(pairs_from).collect()
    }

    /// Samples the ends of every cycle but the largest, and pairs each with the nearest ends in other cycles.
    fn far_pairs(&self, endpoints: &Endpoints, tree: &KdTree) -> Vec<(End, End)> {
        let largest = (0..self.members.len()).max_by_key(|&cycle| self.members[cycle].len());
        let others = self.members.iter().enumerate().filter(|&(cycle, _)| Some(cycle) != largest);
        // An odd stride samples both entries and exits.
        let samples = others.map(|(_, ends)| ends.iter().step_by(ends.len().div_ceil(SAMPLED_ENDS) | 1));
        let sampled: Vec<End> = samples.flatten().copied().collect();
        let pairs_from = |&a: &End| {
            let may_mate =
                |b: End| self.of(a) != self.of(b) && (!endpoints.directed || a.keeps_direction_with(b));
            let mut hits = [Hit::NONE; CANDIDATES];
            tree.find(endpoints.points[a], f64::INFINITY, |id| may_mate(End(id)), &mut hits);
            hits.into_iter().filter(Hit::is_some).map(move |b| (a, End(b.id)))
        };
        sampled.par_iter().flat_map_iter(pairs_from).collect()
    }
}
