//! The random streams of a module in a word. Saved recipes depend on every number here.

/// Which way a `~` turns the turtle, and how far.
pub(super) const WOBBLE_WAY: u64 = 0;
pub(super) const WOBBLE_ANGLE: u64 = 1;
/// The throws of its dice come after this, well clear of the identities of its children.
pub(super) const DICE: u64 = 1 << 32;
