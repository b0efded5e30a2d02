//! Makes one route out of several cycles, by Karp's patching.
//!
//! The best mates with no thought of a single cycle are quick to find, and the cycles that they form are few
//! and long. Two cycles merge when a pair of mates in each swap partners; the cheapest swaps go first.

use rayon::prelude::*;

use super::improve::Mates;
use super::nearest::Nearest;
use super::route::{Ends, NOBODY, NOWHERE, Neighbours};
use crate::sets::root;

/// After this many rounds among listed neighbours, the cycles that are left lie apart.
const NEAR_ROUNDS: usize = 2;
/// How many ends of such a cycle look for the nearest end outside it.
const SCOUTS: usize = 48;

pub(super) fn patch(mates: &mut Vec<u32>, ends: &Ends, neighbours: &Neighbours) {
    let all: Vec<u32> = (1..mates.len() as u32).collect();
    let tree = std::sync::LazyLock::new(|| Nearest::new(&ends.points, &all));
    for round in 0.. {
        let (cycles, members) = cycles(mates);
        if members.len() == 1 {
            return;
        }
        let apart = |a: u32, b: u32| cycles[a as usize / 2] != cycles[b as usize / 2];
        let pairs: Vec<(u32, u32)> = if round < NEAR_ROUNDS {
            let near =
                |&a: &u32| neighbours.of(a as usize).map(move |(b, _)| (a, b)).filter(|&(a, b)| apart(a, b));
            all.par_iter().flat_map_iter(near).collect()
        } else {
            let largest = members
                .iter()
                .map(Vec::len)
                .enumerate()
                .max_by_key(|cycle| cycle.1)
                .map_or(0, |cycle| cycle.0);
            let others = members.iter().enumerate().filter(|(cycle, _)| *cycle != largest);
            let scouts: Vec<u32> = others
                .flat_map(|(_, own)| own.iter().step_by(own.len().div_ceil(SCOUTS) | 1))
                .copied()
                .collect();
            let tree = &*tree;
            let nearest = |&a: &u32| {
                let mut found = [(0.0, 0); 4];
                tree.find(
                    ends.points[a as usize],
                    f64::INFINITY,
                    |b| apart(a, b) && (!ends.directed || a % 2 != b % 2),
                    &mut found,
                );
                found.into_iter().filter(|other| other.1 != NOBODY).map(move |other| (a, other.1))
            };
            scouts.par_iter().flat_map_iter(nearest).collect()
        };

        let priced = |&(a, b): &(u32, u32)| {
            let (far_a, far_b) = (mates.mate(a), mates.mate(b));
            (
                ends.cost_s(a, b) + ends.cost_s(far_a, far_b) - ends.cost_s(a, far_a) - ends.cost_s(b, far_b),
                [far_a, a, b, far_b],
            )
        };
        let mut swaps: Vec<(f32, [u32; 4])> = pairs.par_iter().map(priced).collect();
        swaps.par_sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        let mut parents: Vec<usize> = (0..members.len()).collect();
        for (_, priced @ [_, a, b, _]) in swaps {
            let [root_a, root_b] = [a, b].map(|end| root(&mut parents, cycles[end as usize / 2] as usize));
            let swap = [mates.mate(a), a, b, mates.mate(b)];
            // In the end even a swap whose price has changed is taken, so that every round halves the cycles.
            if root_a != root_b && (swap == priced || round > 2 * NEAR_ROUNDS) {
                parents[root_a] = root_b;
                mates.exchange(&swap);
            }
        }
    }
}

/// The cycle that each stroke is in, and the ends in each cycle that lie somewhere.
fn cycles(mates: &[u32]) -> (Vec<u32>, Vec<Vec<u32>>) {
    let (mut cycles, mut members) = (vec![NOBODY; mates.len() / 2], Vec::new());
    for start in (0..mates.len() as u32).step_by(2) {
        let (mut end, mut own) = (start, Vec::new());
        while cycles[end as usize / 2] == NOBODY {
            cycles[end as usize / 2] = members.len() as u32;
            own.extend([end, end ^ 1].into_iter().filter(|&end| end != NOWHERE));
            end = mates[end as usize ^ 1];
        }
        members.extend((!own.is_empty()).then_some(own));
    }
    (cycles, members)
}
