//! The generators. Each is a folder, and one line of [`GENERATORS`].

mod art_rules;
mod confines;
mod forest;
mod generator;
mod grove_piece;
mod guided;
mod idle;
mod lattice;
mod life;
mod lsystem;
mod photo;
mod reaction;
mod registry;
mod simulation;
mod still;
#[cfg(test)]
mod tests;
mod tree;
mod truchet;
mod walkers;

pub(crate) use art_rules::ArtRules;
pub(crate) use generator::{Conditions, Generator, Outcome, Piece};
pub(crate) use idle::{Demand, Idle, NO_PLOT};
#[cfg(feature = "studio")]
pub(crate) use life::is_a_life_pattern;
pub(crate) use registry::Entry;
pub(crate) use still::Still;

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

/// The pseudo-generators for a page of lettering and for a composed page.
pub(crate) static TEXT: Entry = Entry::of::<still::Text>();
pub(crate) static COMPOSE: Entry = Entry::of::<still::Compose>();

/// Every kind of recipe.
pub(crate) fn entries() -> impl Iterator<Item = &'static Entry> {
    GENERATORS.iter().chain([&TEXT, &COMPOSE])
}
