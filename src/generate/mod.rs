//! The generators. Each is a folder, and one line of [`GENERATORS`].

mod forest;
mod generator;
mod guided;
mod idle;
mod lattice;
mod life;
mod lsystem;
mod photo;
mod planted;
mod reaction;
mod registry;
mod simulation;
#[cfg(test)]
mod tests;
mod tree;
mod truchet;
mod walkers;

pub(crate) use generator::{Conditions, Generator, Outcome, Piece};
pub(crate) use idle::{Demand, Idle, NO_PLOT};
pub(crate) use registry::Entry;

/// In the order that the help lists them.
pub(crate) static GENERATORS: &[Entry] = &[
    // Plants
    Entry::of::<lsystem::LSystem>(),
    Entry::of::<tree::Tree>(),
    Entry::of::<forest::Forest>(),
    // Tilings and simulations
    Entry::of::<truchet::Truchet>(),
    Entry::of::<life::Life>(),
    Entry::of::<reaction::Reaction>(),
    Entry::of::<walkers::Walkers>(),
    // Pictures
    Entry::of::<photo::Photograph>(),
];
