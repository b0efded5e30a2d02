//! Which points a set of rings encloses.

/// Which points a set of rings encloses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FillRule {
    /// Those that the rings wind round at all.
    #[default]
    NonZero,
    /// Those inside an odd number of rings.
    EvenOdd,
}

impl FillRule {
    pub(crate) fn fills(self, winding: i32) -> bool {
        match self {
            Self::NonZero => winding != 0,
            Self::EvenOdd => winding % 2 != 0,
        }
    }
}
