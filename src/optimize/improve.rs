//! Local search on a route, in the manner of Lin and Kernighan.
//!
//! From one end, a chain parts a pair of mates, mates the freed end with a near neighbour, which frees
//! that one's mate, and so on while the time saved so far is positive. Two links are a 2-opt move and three
//! include Or-opt. Each end has just one mate, so chains branch little, and only a chain that would save
//! time is checked for leaving a single cycle.

use std::collections::VecDeque;

use super::route::{Ends, MOST_NEIGHBOURS, Neighbours};
use crate::error::Result;
use crate::progress::Progress;

const LEAST_GAIN_S: f64 = 1e-5;
/// The search is cut off after this many tries for each end. It settles long before on any usual drawing.
const TRIES_PER_END: usize = 40;

/// What the search works on.
pub(super) trait Mates {
    fn mate(&self, end: u32) -> u32;

    /// Parts each pair of mates in `chain`, and mates its second end with the first of the next, if that is allowed.
    fn exchange(&mut self, chain: &[u32]) -> bool;
}

/// Mates that may form any number of cycles.
impl Mates for Vec<u32> {
    fn mate(&self, end: u32) -> u32 {
        self[end as usize]
    }

    fn exchange(&mut self, chain: &[u32]) -> bool {
        for i in (1..chain.len()).step_by(2) {
            let (a, b) = (chain[i], chain[(i + 1) % chain.len()]);
            (self[a as usize], self[b as usize]) = (b, a);
        }
        true
    }
}

struct Search<'a, M> {
    tour: &'a mut M,
    ends: &'a Ends<'a>,
    neighbours: &'a Neighbours,
    /// The seconds from each end to its mate.
    hops: &'a [f32],
    chain: &'a mut Vec<u32>,
}

/// Tries chains from the `unsettled` ends, and from each end that a change touches, until none saves time.
/// `breadths` gives how many neighbours are tried at each link.
pub(super) fn improve(
    tour: &mut impl Mates,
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
        if search.extend(hops[end as usize].into(), breadths) {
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

impl<M: Mates> Search<'_, M> {
    /// Adds links to the chain, which has saved `gain_s` so far, until closing it is a saving too, and
    /// makes that exchange.
    fn extend(&mut self, gain_s: f64, breadths: &[usize]) -> bool {
        let Some((&breadth, deeper)) = breadths.split_first() else { return false };
        let (first, freed, length) = (self.chain[0], self.chain[self.chain.len() - 1], self.chain.len());
        let (mut links, mut count) = ([(0.0, 0); MOST_NEIGHBOURS], 0);
        for (next, cost_s) in self.neighbours.of(freed as usize) {
            if gain_s - f64::from(cost_s) <= LEAST_GAIN_S {
                break;
            }
            if !self.chain.contains(&next) {
                links[count] = (gain_s - f64::from(cost_s) + f64::from(self.hops[next as usize]), next);
                count += 1;
            }
        }
        links[..count].sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        for &(gain_s, next) in links[..count].iter().take(breadth) {
            let last = self.tour.mate(next);
            self.chain.extend([next, last]);
            let saves = gain_s - f64::from(self.ends.cost_s(last, first)) > LEAST_GAIN_S;
            if (saves && self.tour.exchange(self.chain)) || self.extend(gain_s, deeper) {
                return true;
            }
            self.chain.truncate(length);
        }
        false
    }
}
