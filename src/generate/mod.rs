//! The generators. Each is a folder, and one line of [`GENERATORS`].

mod generator;
mod noise;
mod registry;
mod truchet;

pub(crate) use generator::{Animation, Frame, Frames, Generator, Outcome, Piece, Setting, Timeline};
pub(crate) use registry::Entry;

/// In the order that the help lists them.
pub(crate) static GENERATORS: &[Entry] = &[
    // Plants

    // Tilings and simulations
    Entry::of::<truchet::Truchet>(),
];
