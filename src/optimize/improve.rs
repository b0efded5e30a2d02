//! Local search on a route, in the manner of Lin and Kernighan.
//!
//! From one end, a chain parts a pair of mates, mates the freed end with a near neighbour, which frees
//! that one's mate, and so on while the time saved so far is positive. Two links are a 2-opt move and three
//! include Or-opt. Each end has just one mate, so chains branch little, and only a chain that would save
//! time is checked for leaving a single cycle.

use std::collections::VecDeque;

use super::end::End;
use super::mates::Exchange;
use super::stops::{MOST_NEIGHBOURS, Neighbour, Neighbours, Stops};
use crate::error::Result;
use crate::progress::Progress;

/// A smaller saving may be only rounding, and chasing it could go on for ever.
const LEAST_GAIN_S: f64 = 1e-5;
/// The search is cut off after this many tries for each end. It settles long before on any usual drawing.
const TRIES_PER_END: usize = 40;

/// How many tries pass between checks for being cancelled.
const TRIES_PER_CHECK: usize = 1024;

struct Search<'a, R> {
    route: &'a mut R,
    stops: &'a Stops<'a>,
    neighbours: &'a Neighbours,
    /// The time from each end to its mate.
    travels_s: &'a [f32],
    /// The pairs of mates that would be parted.
    chain: &'a mut Vec<End>,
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
    let mut chain = Vec::new();
    for tries in 0..end_count * TRIES_PER_END {
        let Some(end) = queue.pop_front() else { break };
        if tries % TRIES_PER_CHECK == 0 {
            progress.advance(0)?;
        }
        queued[end] = false;
        chain.clear();
        chain.extend([route.mate(end), end]);
        let mut search = Search { route, stops, neighbours, travels_s: &travels_s, chain: &mut chain };
        if search.extend(travels_s[end].into(), breadths) {
            for &end in &chain {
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

impl<R: Exchange> Search<'_, R> {
    /// Adds links to the chain, which has saved `gain_s` so far, until closing it is a saving too, and
    /// makes that exchange. Returns whether it made one.
    fn extend(&mut self, gain_s: f64, breadths: &[usize]) -> bool {
        let Some((&breadth, deeper)) = breadths.split_first() else { return false };
        let length = self.chain.len();
        let first = self.chain[0];
        let freed = self.chain[length - 1];
        let mut links = [Link { gain_s: 0.0, next: first }; MOST_NEIGHBOURS];
        let mut count = 0;
        for Neighbour { end: next, cost_s } in self.neighbours.of(freed) {
            let left_s = gain_s - f64::from(cost_s);
            if left_s <= LEAST_GAIN_S {
                break;
            }
            if !self.chain.contains(&next) {
                links[count] = Link { gain_s: left_s + f64::from(self.travels_s[next]), next };
                count += 1;
            }
        }
        links[..count].sort_unstable_by(|a, b| b.gain_s.total_cmp(&a.gain_s));
        for &Link { gain_s, next } in links[..count].iter().take(breadth) {
            let last = self.route.mate(next);
            self.chain.extend([next, last]);
            let saves = gain_s - f64::from(self.stops.cost_s(last, first)) > LEAST_GAIN_S;
            if (saves && self.route.exchange(self.chain)) || self.extend(gain_s, deeper) {
                return true;
            }
            self.chain.truncate(length);
        }
        false
    }
}
