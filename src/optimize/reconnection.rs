//! Checks that a k-opt exchange leaves the route a single cycle, and finds the new order of its sections.
//!
//! Removing k travels cuts the route into a head, a tail and k - 1 sections between them. The exchange is
//! valid if following the new travels from the head visits every section before the tail.

use crate::geometry::End;

/// The most travels that one exchange replaces.
pub(super) const MAX_CUTS: usize = 12;

/// A travel that the exchange removes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct RemovedTravel {
    /// The route position of the end that the travel arrives at.
    pub position: u32,
    /// The end that the travel leaves from, as an index into the chain. Each pair in the chain is one travel.
    departure: End,
}

/// The part of the route from one cut to the next.
#[derive(Clone, Copy, Default)]
pub(super) struct RouteSection {
    pub after_cut: usize,
    pub flipped: bool,
}

pub(super) struct Reconnection {
    cut_count: usize,
    cuts: [RemovedTravel; MAX_CUTS],
    sections: [RouteSection; MAX_CUTS],
}

impl Reconnection {
    /// The result of exchanging `chain`, or `None` if the route would split into several cycles.
    pub fn new(chain: &[End], route_length: u32, position: impl Fn(End) -> u32) -> Option<Self> {
        let cut_count = chain.len() / 2;
        let mut cuts = [RemovedTravel { position: 0, departure: End(0) }; MAX_CUTS];
        for (travel, cut) in cuts[..cut_count].iter_mut().enumerate() {
            let first = End::start_of(travel);
            // The pen leaves from odd positions and arrives at even ones. It arrives at position 0 last of all.
            *cut = match position(chain[first]) {
                0 => RemovedTravel { position: route_length, departure: first.other() },
                odd if odd % 2 == 1 => RemovedTravel { position: odd + 1, departure: first },
                even => RemovedTravel { position: even, departure: first.other() },
            };
        }
        cuts[..cut_count].sort_unstable();
        let mut rank_of_travel = [0; MAX_CUTS];
        for (rank, cut) in cuts[..cut_count].iter().enumerate() {
            rank_of_travel[cut.departure.line()] = rank;
        }

        let mut sections = [RouteSection::default(); MAX_CUTS];
        let mut from = cuts[0].departure;
        for visited in 0..cut_count {
            let to = new_mate(from, cut_count);
            let rank = rank_of_travel[to.line()];
            if to == cuts[rank].departure {
                // `to` was a departure, so the pen now runs backwards from it to the previous cut.
                sections[visited] = RouteSection { after_cut: rank - 1, flipped: true };
                from = cuts[rank - 1].departure.other();
            } else if rank + 1 < cut_count {
                sections[visited] = RouteSection { after_cut: rank, flipped: false };
                from = cuts[rank + 1].departure;
            } else {
                return (visited + 1 == cut_count).then_some(Self { cut_count, cuts, sections });
            }
        }
        None
    }

    /// The removed travels, in old route order.
    pub fn cuts(&self) -> &[RemovedTravel] {
        &self.cuts[..self.cut_count]
    }

    /// The sections between the cuts, in new route order.
    pub fn sections(&self) -> &[RouteSection] {
        &self.sections[..self.cut_count - 1]
    }
}

/// The new mate of `end`. In a chain, each travel's finish is paired with the next one's start, cyclically.
fn new_mate(end: End, travels: usize) -> End {
    if end.is_start() {
        End::start_of((end.line() + travels - 1) % travels).other()
    } else {
        End::start_of((end.line() + 1) % travels)
    }
}
