//! The random streams of a module in a word. Saved recipes depend on every number here.

/// The axis and the angle of the random turn that `~` makes.
pub(super) const WOBBLE_AXIS: u64 = 0;
pub(super) const WOBBLE_ANGLE: u64 = 1;
/// Draws for formulas and weights count up from here, clear of the numbers that identify its children.
pub(super) const FIRST_DRAW: u64 = 1 << 32;
