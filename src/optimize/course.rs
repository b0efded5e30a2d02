//! A segment's way through one column of lanes, in eight bytes, so that most of its neighbours can be ruled out
//! without being fetched.

/// Places along a column are counted in this many parts of its length.
const PARTS: i32 = 1 << 12;

#[derive(Clone, Copy, Default)]
pub(super) struct Course {
    /// How far across the lanes its line, drawn on, enters and leaves the column. These are ticks, and wrap round.
    enters: i16,
    leaves: i16,
    /// The parts between which the segment itself lies.
    starts: i16,
    ends: i16,
}

impl Course {
    /// The segment `starts` and `ends` at these shares of the column's length.
    pub fn new([enters, leaves]: [i64; 2], [starts, ends]: [f64; 2]) -> Self {
        let part = |share: f64| (share * f64::from(PARTS)) as i16;
        Self { enters: enters as i16, leaves: leaves as i16, starts: part(starts), ends: part(ends) }
    }

    /// Whether the two share a stretch of the column, and stay within `ticks` of each other all along it.
    #[inline]
    pub fn runs_along(self, other: Self, ticks: i32) -> bool {
        let at_entry = i32::from(self.enters.wrapping_sub(other.enters));
        let at_exit = i32::from(self.leaves.wrapping_sub(other.leaves));
        // Nearly all are wide of each other from end to end.
        if (at_entry.min(at_exit) > ticks) | (at_entry.max(at_exit) < -ticks) {
            return false;
        }
        let starts = i32::from(self.starts.max(other.starts));
        let ends = i32::from(self.ends.min(other.ends));
        let is_near_at = |part: i32| (at_entry * (PARTS - part) + at_exit * part).abs() <= ticks * PARTS;
        (starts <= ends) & is_near_at(starts) & is_near_at(ends)
    }
}
