//! Works out whether an exchange leaves a route in one piece, and if so in what order.
//!
//! Taking out k travels cuts the route into a head, a tail and k - 1 stretches between them. The new travels are
//! followed from the head. The route is whole if they pass through every stretch before they reach the tail.

use crate::geometry::End;

/// The most travels that one exchange replaces.
pub(super) const MOST_CUTS: usize = 12;

/// A travel that is taken out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cut {
    /// The position on the route of the end that the travel arrives at.
    pub position: u32,
    /// The end that it leaves from. This is an index into the chain, whose lines are the travels.
    departure: End,
}

/// The part of the route from one cut to the next.
#[derive(Clone, Copy, Default)]
pub(super) struct Stretch {
    pub after_cut: usize,
    pub flipped: bool,
}

pub(super) struct Plan {
    cut_count: usize,
    cuts: [Cut; MOST_CUTS],
    stretches: [Stretch; MOST_CUTS],
}

impl Plan {
    /// The plan for exchanging `chain`, unless that would break the route into several cycles.
    pub fn new(chain: &[End], route_length: u32, position: impl Fn(End) -> u32) -> Option<Self> {
        let cut_count = chain.len() / 2;
        let mut cuts = [Cut { position: 0, departure: End(0) }; MOST_CUTS];
        for (travel, cut) in cuts[..cut_count].iter_mut().enumerate() {
            let first = End::start_of(travel);
            // The pen leaves from odd positions and arrives at even ones. It arrives at position 0 last of all.
            *cut = match position(chain[first]) {
                0 => Cut { position: route_length, departure: first.other() },
                odd if odd % 2 == 1 => Cut { position: odd + 1, departure: first },
                even => Cut { position: even, departure: first.other() },
            };
        }
        cuts[..cut_count].sort_unstable();
        let mut rank_of_travel = [0; MOST_CUTS];
        for (rank, cut) in cuts[..cut_count].iter().enumerate() {
            rank_of_travel[cut.departure.line()] = rank;
        }

        let mut stretches = [Stretch::default(); MOST_CUTS];
        let mut from = cuts[0].departure;
        for visited in 0..cut_count {
            let to = new_mate(from, cut_count);
            let rank = rank_of_travel[to.line()];
            if to == cuts[rank].departure {
                // The pen used to leave from here, so it now runs backwards to the cut before.
                stretches[visited] = Stretch { after_cut: rank - 1, flipped: true };
                from = cuts[rank - 1].departure.other();
            } else if rank + 1 < cut_count {
                stretches[visited] = Stretch { after_cut: rank, flipped: false };
                from = cuts[rank + 1].departure;
            } else {
                return (visited + 1 == cut_count).then_some(Self { cut_count, cuts, stretches });
            }
        }
        None
    }

    /// In their order on the old route.
    pub fn cuts(&self) -> &[Cut] {
        &self.cuts[..self.cut_count]
    }

    /// In their order on the new route.
    pub fn stretches(&self) -> &[Stretch] {
        &self.stretches[..self.cut_count - 1]
    }
}

/// In a chain of `travels`, the finish of each is mated with the start of the next.
fn new_mate(end: End, travels: usize) -> End {
    if end.is_start() {
        End::start_of((end.line() + travels - 1) % travels).other()
    } else {
        End::start_of((end.line() + 1) % travels)
    }
}
