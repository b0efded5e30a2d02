//! Local search on a route, in the manner of Lin and Kernighan.
//!
//! From one end, a chain parts a pair of mates, mates the freed end with a near neighbour, which frees
//! that one's mate, and so on while the time saved so far is positive. Two links are a 2-opt move and three
//! include Or-opt. Each end has just one mate, so chains branch little, and only a chain that would save
//! time is checked for leaving a single cycle.

use std::collections::VecDeque;

use super::route::{Ends, Neighbours};
use super::tour::{Plan, Tour};
use crate::error::Result;
use crate::progress::Progress;

const LEAST_GAIN_S: f64 = 1e-5;
/// The search is cut off after this many tries for each end. It settles long before on any usual drawing.
const TRIES_PER_END: usize = 40;

struct Search<'a> {
    tour: &'a Tour,
    ends: &'a Ends<'a>,
    neighbours: &'a Neighbours,
    /// The seconds from each end to its mate.
    hops: &'a [f32],
    chain: &'a mut Vec<u32>,
}

/// Tries chains from the `unsettled` ends, and from each end that a change touches, until none saves time.
/// `breadths` gives how many neighbours are tried at each link.
pub(super) fn improve(
    tour: &mut Tour,
    ends: &Ends,
    neighbours: &Neighbours,
    breadths: &[usize],
    unsettled: Vec<u32>,
    progress: &dyn Progress,
) -> Result<()> {
    let count = ends.points.len();
    let mut hops: Vec<f32> = (0..count as u32).map(|end| ends.cost_s(end, tour.mate(end))).collect();
    let (mut queued, mut chain) = (vec![false; count], Vec::new());
    let mut queue: VecDeque<u32> =
        unsettled.into_iter().filter(|&end| !std::mem::replace(&mut queued[end as usize], true)).collect();
    for tries in 0..count * TRIES_PER_END {
        let Some(end) = queue.pop_front() else { break };
        if tries % 1024 == 0 {
            progress.advance(0)?;
        }
        queued[end as usize] = false;
        chain.clear();
        chain.extend([tour.mate(end), end]);
        let mut search = Search { tour, ends, neighbours, hops: &hops, chain: &mut chain };
        if let Some(plan) = search.extend(hops[end as usize].into(), breadths) {
            tour.exchange(&chain, &plan);
            for &end in &chain {
                hops[end as usize] = ends.cost_s(end, tour.mate(end));
                if !std::mem::replace(&mut queued[end as usize], true) {
                    queue.push_front(end);
                }
            }
        }
    }
    Ok(())
}

impl Search<'_> {
    /// Adds links to the chain, which has saved `gain_s` so far, until closing it is a saving too.
    fn extend(&mut self, gain_s: f64, breadths: &[usize]) -> Option<Plan> {
        let (&breadth, deeper) = breadths.split_first()?;
        let (first, freed, mut tried) = (self.chain[0], self.chain[self.chain.len() - 1], 0);
        for (next, cost_s) in self.neighbours.of(freed as usize) {
            let gain_s = gain_s - f64::from(cost_s);
            if gain_s <= LEAST_GAIN_S || tried == breadth {
                break;
            }
            if self.chain.contains(&next) {
                continue;
            }
            tried += 1;
            let (last, gain_s) = (self.tour.mate(next), gain_s + f64::from(self.hops[next as usize]));
            self.chain.extend([next, last]);
            let saves = gain_s - f64::from(self.ends.cost_s(last, first)) > LEAST_GAIN_S;
            if let Some(plan) =
                saves.then(|| self.tour.plan(self.chain)).flatten().or_else(|| self.extend(gain_s, deeper))
            {
                return Some(plan);
            }
            self.chain.truncate(self.chain.len() - 2);
        }
        None
    }
}
