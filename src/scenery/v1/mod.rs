//! The scenery that only art version 1 has: its low hills, and its veils of cloud.

pub(super) mod sky;

/// The `(rise, trees)` of each range of hills behind a lone tree, from back to front, and their ruggedness.
pub(super) const DOWNS: (&[(f64, f64)], f64) = (&[(0.1, 0.0), (0.062, 0.0), (0.03, 0.011), (0.0, 0.03)], 0.6);
