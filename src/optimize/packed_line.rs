//! A segment's line within one column of lanes, packed into eight bytes, so that most candidates can be
//! rejected without loading their points.

/// Positions along a column are quantised to this many parts.
const PARTS: i32 = 1 << 12;

#[derive(Clone, Copy, Default)]
pub(super) struct PackedLine {
    /// The offsets at which the extended line enters and leaves the column, in ticks, which wrap round.
    enters: i16,
    leaves: i16,
    /// The range of the column, in parts, that the segment itself covers.
    starts: i16,
    ends: i16,
}

impl PackedLine {
    /// `starts` and `ends` are fractions of the column's length.
    pub fn new([enters, leaves]: [i64; 2], [starts, ends]: [f64; 2]) -> Self {
        let part = |fraction: f64| (fraction * f64::from(PARTS)) as i16;
        Self { enters: enters as i16, leaves: leaves as i16, starts: part(starts), ends: part(ends) }
    }

    /// Whether two segments share a stretch of the column, and stay within `ticks` all along it.
    #[inline]
    pub fn runs_along(self, other: Self, ticks: i32) -> bool {
        let at_entry = i32::from(self.enters.wrapping_sub(other.enters));
        let at_exit = i32::from(self.leaves.wrapping_sub(other.leaves));
        // Nearly all candidates stay on one side, out of range, for the whole column.
        if (at_entry.min(at_exit) > ticks) | (at_entry.max(at_exit) < -ticks) {
            return false;
        }
        let starts = i32::from(self.starts.max(other.starts));
        let ends = i32::from(self.ends.min(other.ends));
        let is_near_at = |part: i32| (at_entry * (PARTS - part) + at_exit * part).abs() <= ticks * PARTS;
        (starts <= ends) & is_near_at(starts) & is_near_at(ends)
    }
}
