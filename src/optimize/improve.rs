//! Local search on a route, in the manner of Lin and Kernighan.
//!
//! From one end, a chain parts a pair of mates, mates the freed end with a near neighbour, which frees
//! that one's mate, and so on while the time saved so far is positive. Two links are a 2-opt move and three
//! include Or-opt. Each end has just one mate, so chains branch little, and only a chain that would save
//! time is checked for leaving a single cycle.

use std::collections::VecDeque;

use rayon::prelude::*;

use super::mates::Exchange;
use super::plan::MOST_CUTS;
use super::stops::{MOST_NEIGHBOURS, Neighbour, Neighbours, Stops};
use crate::error::Result;
use crate::geometry::End;
use crate::progress::Progress;

/// A smaller saving may be only rounding, and chasing it could go on for ever.
const LEAST_GAIN_S: f64 = 1e-5;
/// The search is cut off after this many tries for each end. It settles long before on any usual drawing.
const TRIES_PER_END: usize = 40;

/// This many ends are tried side by side, on the route as it was before any of them. So the threads change nothing.
const BATCH_ENDS: usize = 128;
/// Fewer tries than this are not worth handing to another thread.
const ENDS_PER_TASK: usize = 16;

struct Search<'a, R> {
    route: &'a R,
    stops: &'a Stops<'a>,
    neighbours: &'a Neighbours,
    /// The time from each end to its mate.
    travels_s: &'a [f32],
}

/// The pairs of mates that would be parted.
struct Chain {
    ends: [End; 2 * MOST_CUTS],
    length: usize,
}

/// A way to lengthen a chain.
#[derive(Clone, Copy)]
struct Link {
    /// What the chain has saved once `next` is parted from its mate.
    gain_s: f64,
    next: End,
}

/// Tries chains from the `unsettled` ends, and from each end that a change touches, until none saves time.
/// `breadths` gives how many neighbours are tried at each link.
pub(super) fn improve(
    route: &mut impl Exchange,
    stops: &Stops,
    neighbours: &Neighbours,
    breadths: &[usize],
    unsettled: &[End],
    progress: &dyn Progress,
) -> Result<()> {
    let end_count = stops.points.len();
    let mut travels_s: Vec<f32> = stops.ends().map(|end| stops.cost_s(end, route.mate(end))).collect();
    let mut queued = vec![false; end_count];
    let mut queue = VecDeque::with_capacity(unsettled.len());
    for &end in unsettled {
        if !queued[end] {
            queued[end] = true;
            queue.push_back(end);
        }
    }
    let mut tries_left = end_count * TRIES_PER_END;
    while !queue.is_empty() && tries_left > 0 {
        progress.advance(0)?;
        let batch: Vec<End> = queue.drain(..queue.len().min(BATCH_ENDS).min(tries_left)).collect();
        tries_left -= batch.len();
        batch.iter().for_each(|&end| queued[end] = false);
        let search = Search { route, stops, neighbours, travels_s: &travels_s };
        let tries = batch.par_iter().with_min_len(ENDS_PER_TASK);
        let chains: Vec<Option<Chain>> = tries.map(|&end| search.from(end, breadths)).collect();
        for chain in chains.iter().flatten().map(Chain::ends) {
            // An earlier chain of the batch may have spoilt this one. Its end is then tried again.
            let is_whole = chain.chunks_exact(2).all(|pair| route.mate(pair[0]) == pair[1]);
            let touched = if is_whole && route.exchange(chain) { chain } else { &chain[1..2] };
            for &end in touched {
                travels_s[end] = stops.cost_s(end, route.mate(end));
                if !queued[end] {
                    queued[end] = true;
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

impl<R: Exchange> Search<'_, R> {
    /// A chain from `end` whose exchange is allowed and saves time.
    fn from(&self, end: End, breadths: &[usize]) -> Option<Chain> {
        let mut chain = Chain { ends: [end; 2 * MOST_CUTS], length: 2 };
        chain.ends[0] = self.route.mate(end);
        self.extend(&mut chain, self.travels_s[end].into(), breadths).then_some(chain)
    }

    /// Adds links to the chain, which has saved `gain_s` so far, until closing it is a saving too. Returns whether
    /// it came to that.
    fn extend(&self, chain: &mut Chain, gain_s: f64, breadths: &[usize]) -> bool {
        let Some((&breadth, deeper)) = breadths.split_first() else { return false };
        let length = chain.length;
        let first = chain.ends[0];
        let freed = chain.ends[length - 1];
        let mut links = [Link { gain_s: 0.0, next: first }; MOST_NEIGHBOURS];
        let mut count = 0;
        for Neighbour { end: next, cost_s } in self.neighbours.of(freed) {
            let left_s = gain_s - f64::from(cost_s);
            if left_s <= LEAST_GAIN_S {
                break;
            }
            if !chain.ends().contains(&next) {
                // They are kept in order, the best first.
                let link = Link { gain_s: left_s + f64::from(self.travels_s[next]), next };
                let mut place = count;
                while place > 0 && links[place - 1].gain_s < link.gain_s {
                    links[place] = links[place - 1];
                    place -= 1;
                }
                links[place] = link;
                count += 1;
            }
        }
        for &Link { gain_s, next } in links[..count].iter().take(breadth) {
            let last = self.route.mate(next);
            chain.ends[length] = next;
            chain.ends[length + 1] = last;
            chain.length = length + 2;
            let saves = self.stops.costs_less(last, first, gain_s - LEAST_GAIN_S);
            if (saves && self.route.allows(chain.ends())) || self.extend(chain, gain_s, deeper) {
                return true;
            }
        }
        false
    }
}
