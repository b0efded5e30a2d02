//! The generators. Each is a folder, and one line of [`GENERATORS`].

mod generator;
mod lattice;
mod life;
mod noise;
mod reaction;
mod registry;
mod simulation;
mod truchet;
mod walkers;

pub(crate) use generator::{Animation, Frame, Frames, Generator, Outcome, Piece, Setting, Timeline};
pub(crate) use registry::Entry;

/// In the order that the help lists them.
pub(crate) static GENERATORS: &[Entry] = &[
    // Plants

    // Tilings and simulations
    Entry::of::<truchet::Truchet>(),
    Entry::of::<life::Life>(),
    Entry::of::<reaction::Reaction>(),
    Entry::of::<walkers::Walkers>(),
];
