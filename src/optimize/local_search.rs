//! Lin-Kernighan-style local search on a route.
//!
//! A chain unpairs two mates, pairs the freed end with a near neighbour, which frees that one's mate, and
//! goes on while the cumulative gain is positive. Two links are a 2-opt move and three include Or-opt. Each
//! end has one mate, so chains branch little. Only a chain that saves time is checked for leaving one cycle.

use std::collections::VecDeque;

use rayon::prelude::*;

use super::endpoints::{Endpoints, MAX_NEIGHBOURS, Neighbour, Neighbours};
use super::mates::EditableRoute;
use super::reconnection::MAX_CUTS;
use crate::error::Result;
use crate::geometry::End;
use crate::progress::Progress;

/// A smaller gain may be rounding error, which could make the search loop for ever.
const MIN_GAIN_S: f64 = 1e-5;
/// The search stops after this many tries per end. Ordinary drawings converge long before.
const TRIES_PER_END: usize = 40;

/// The ends of a batch are tried in parallel on the same route, so the thread count cannot affect the result.
const BATCH_ENDS: usize = 128;
/// The fewest tries that are worth a parallel task.
const ENDS_PER_TASK: usize = 16;

struct Search<'a, R> {
    route: &'a R,
    endpoints: &'a Endpoints<'a>,
    neighbours: &'a Neighbours,
    /// The travel time from each end to its mate.
    travels_s: &'a [f32],
}

/// The pairs of mates that an exchange would unpair.
struct Chain {
    ends: [End; 2 * MAX_CUTS],
    length: usize,
}

/// A candidate for a chain's next link.
#[derive(Clone, Copy)]
struct ChainLink {
    /// The chain's cumulative gain once `next` is unpaired from its mate.
    gain_s: f64,
    next: End,
}

/// Searches for chains from the `dirty` ends, and from each end that an exchange touches, until none saves
/// time. `breadths` gives how many neighbours are tried at each depth.
pub(super) fn improve(
    route: &mut impl EditableRoute,
    endpoints: &Endpoints,
    neighbours: &Neighbours,
    breadths: &[usize],
    dirty: &[End],
    progress: &dyn Progress,
) -> Result<()> {
    let end_count = endpoints.points.len();
    let mut travels_s: Vec<f32> =
        endpoints.ends().map(|end| endpoints.cost_s(end, route.mate(end))).collect();
    let mut queued = vec![false; end_count];
    let mut queue: VecDeque<End> = VecDeque::with_capacity(dirty.len());
    queue.extend(dirty.iter().copied().filter(|&end| !std::mem::replace(&mut queued[end], true)));
    let mut tries_left = end_count * TRIES_PER_END;
    while !queue.is_empty() && tries_left > 0 {
        progress.advance(0)?;
        let batch: Vec<End> = queue.drain(..queue.len().min(BATCH_ENDS).min(tries_left)).collect();
        tries_left -= batch.len();
        batch.iter().for_each(|&end| queued[end] = false);
        let search = Search { route, endpoints, neighbours, travels_s: &travels_s };
        let tries = batch.par_iter().with_min_len(ENDS_PER_TASK);
        let chains: Vec<Option<Chain>> = tries.map(|&end| search.from(end, breadths)).collect();
        for chain in chains.iter().flatten().map(Chain::ends) {
            // An earlier chain of the batch may have invalidated this one. Its end is then queued again.
            let is_intact = chain.chunks_exact(2).all(|pair| route.mate(pair[0]) == pair[1]);
            let touched = if is_intact && route.exchange(chain) { chain } else { &chain[1..2] };
            for &end in touched {
                travels_s[end] = endpoints.cost_s(end, route.mate(end));
                if !std::mem::replace(&mut queued[end], true) {
                    queue.push_front(end);
                }
            }
        }
    }
    Ok(())
}

impl Chain {
    fn ends(&self) -> &[End] {
        &self.ends[..self.length]
    }
}

impl<R: EditableRoute> Search<'_, R> {
    /// Finds a chain from `end` whose exchange is allowed and saves time.
    fn from(&self, end: End, breadths: &[usize]) -> Option<Chain> {
        let mut chain = Chain { ends: [end; 2 * MAX_CUTS], length: 2 };
        chain.ends[0] = self.route.mate(end);
        self.extend(&mut chain, self.travels_s[end].into(), breadths).then_some(chain)
    }

    /// Extends the chain, which has gained `gain_s`, depth first. True once closing it is a valid saving.
    fn extend(&self, chain: &mut Chain, gain_s: f64, breadths: &[usize]) -> bool {
        let Some((&breadth, deeper)) = breadths.split_first() else { return false };
        let length = chain.length;
        let first = chain.ends[0];
        let freed = chain.ends[length - 1];
        let mut links = [ChainLink { gain_s: 0.0, next: first }; MAX_NEIGHBOURS];
        let mut count = 0;
        for Neighbour { end: next, cost_s } in self.neighbours.of(freed) {
            let remaining_s = gain_s - f64::from(cost_s);
            if remaining_s <= MIN_GAIN_S {
                break;
            }
            if !chain.ends().contains(&next) {
                // Insertion sort, with the greatest gain first.
                let link = ChainLink { gain_s: remaining_s + f64::from(self.travels_s[next]), next };
                let mut at = count;
                while at > 0 && links[at - 1].gain_s < link.gain_s {
                    links[at] = links[at - 1];
                    at -= 1;
                }
                links[at] = link;
                count += 1;
            }
        }
        for &ChainLink { gain_s, next } in links[..count].iter().take(breadth) {
            let last = self.route.mate(next);
            chain.ends[length] = next;
            chain.ends[length + 1] = last;
            chain.length = length + 2;
            let saves = self.endpoints.costs_less(last, first, gain_s - MIN_GAIN_S);
            if (saves && self.route.allows(chain.ends())) || self.extend(chain, gain_s, deeper) {
                return true;
            }
        }
        false
    }
}
