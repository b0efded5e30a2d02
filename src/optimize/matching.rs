//! Maximum-weight matching of the few ends at a junction, by exhaustive search.

/// The most ends that are matched exactly.
pub(super) const EXACT_ENDS: usize = 8;

/// The seconds that each pair saves, by its lower end and then its higher. Minus infinity forbids a pair.
type Savings = [[f64; EXACT_ENDS]; EXACT_ENDS];

pub(super) struct Matching {
    saved_s: f64,
    /// For the lower end of each pair, the higher. It is 0 for every other end.
    later: [u8; EXACT_ENDS],
}

impl Matching {
    /// The matching of `count` ends that saves the most, leaving at most `max_unpaired` of them unpaired.
    pub fn best(savings_s: &Savings, count: usize, max_unpaired: usize) -> Self {
        Self::best_of(savings_s, (1 << count) - 1, max_unpaired)
    }

    /// The best matching of the ends in the bit set `ends`.
    fn best_of(savings_s: &Savings, ends: u32, max_unpaired: usize) -> Self {
        if ends == 0 {
            return Self { saved_s: 0.0, later: [0; EXACT_ENDS] };
        }
        let first = ends.trailing_zeros() as usize;
        let rest = ends & !(1 << first);
        if max_unpaired == 0 && rest.is_power_of_two() {
            let other = rest.trailing_zeros() as usize;
            let mut later = [0; EXACT_ENDS];
            later[first] = other as u8;
            return Self { saved_s: savings_s[first][other], later };
        }
        let mut best = if max_unpaired > 0 {
            Self::best_of(savings_s, rest, max_unpaired - 1)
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
            let mut matching = Self::best_of(savings_s, rest & !(1 << other), max_unpaired);
            matching.saved_s += savings_s[first][other];
            if matching.saved_s > best.saved_s {
                matching.later[first] = other as u8;
                best = matching;
            }
        }
        best
    }

    /// Each pair, with its lower end first.
    pub fn pairs(self) -> impl Iterator<Item = (usize, usize)> {
        self.later.into_iter().map(usize::from).enumerate().filter(|&(_, later)| later > 0)
    }
}
