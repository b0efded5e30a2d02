//! Fill rules.

/// The rule that decides which points a set of rings encloses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FillRule {
    /// The points whose winding number is not zero.
    #[default]
    NonZero,
    /// The points inside an odd number of rings.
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
