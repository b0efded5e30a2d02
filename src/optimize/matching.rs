//! The best way to pair a few ends, found by trying every way.

/// Up to this many ends, every pairing is tried.
pub(super) const EXACT_ENDS: usize = 8;

/// What each pair saves, by its earlier end and then its later one. Minus infinity bars a pair.
type Savings = [[f64; EXACT_ENDS]; EXACT_ENDS];

pub(super) struct Matching {
    saved_s: f64,
    /// For the earlier end of each pair, the later. For every other end it is 0.
    later: [u8; EXACT_ENDS],
}

impl Matching {
    /// The pairs of `count` ends that save the most, with at most `spare` ends left over.
    pub fn best(savings_s: &Savings, count: usize, spare: usize) -> Self {
        Self::best_of(savings_s, (1 << count) - 1, spare)
    }

    /// The same for the ends whose bits are set in `ends`.
    fn best_of(savings_s: &Savings, ends: u32, spare: usize) -> Self {
        if ends == 0 {
            return Self { saved_s: 0.0, later: [0; EXACT_ENDS] };
        }
        let first = ends.trailing_zeros() as usize;
        let rest = ends & !(1 << first);
        if spare == 0 && rest.is_power_of_two() {
            let other = rest.trailing_zeros() as usize;
            let mut later = [0; EXACT_ENDS];
            later[first] = other as u8;
            return Self { saved_s: savings_s[first][other], later };
        }
        let mut best = if spare > 0 {
            Self::best_of(savings_s, rest, spare - 1)
        } else {
            Self { saved_s: f64::NEG_INFINITY, later: [0; EXACT_ENDS] }
        };
        let mut others = rest;
        while others != 0 {
            let other = others.trailing_zeros() as usize;
            others &= !(1 << other);
            if !savings_s[first][other].is_finite() {
                continue;
            }
            let mut matching = Self::best_of(savings_s, rest & !(1 << other), spare);
            matching.saved_s += savings_s[first][other];
            if matching.saved_s > best.saved_s {
                matching.later[first] = other as u8;
                best = matching;
            }
        }
        best
    }

    /// The earlier and the later end of each pair.
    pub fn pairs(self) -> impl Iterator<Item = (usize, usize)> {
        self.later.into_iter().map(usize::from).enumerate().filter(|&(_, later)| later > 0)
    }
}
