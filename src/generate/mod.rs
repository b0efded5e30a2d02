//! The generators. Each is a folder, and one line of [`GENERATORS`].

mod art_rules;
mod forest;
mod generator;
mod grove_piece;
mod guided;
mod lattice;
mod life;
mod lsystem;
mod photo;
mod reaction;
mod registry;
mod simulation;
mod simulation_mask;
mod still;
#[cfg(test)]
mod tests;
mod tree;
mod truchet;
mod unused;
mod walkers;

pub(crate) use art_rules::ArtRules;
pub(crate) use generator::{Conditions, Generator, Piece, PieceReport, TryFrames};
pub(crate) use life::is_a_life_pattern;
pub(crate) use registry::GeneratorEntry;
pub(crate) use still::StaticPiece;
pub(crate) use unused::{NO_PLOT, OutputNeeds, UnusedOptions};

/// In the order that the help lists them.
pub(crate) static GENERATORS: &[GeneratorEntry] = &[
    // Plants
    GeneratorEntry::of::<lsystem::LSystem>(),
    GeneratorEntry::of::<tree::Tree>(),
    GeneratorEntry::of::<forest::Forest>(),
    // Tilings and simulations
    GeneratorEntry::of::<truchet::Truchet>(),
    GeneratorEntry::of::<life::Life>(),
    GeneratorEntry::of::<reaction::Reaction>(),
    GeneratorEntry::of::<walkers::Walkers>(),
    // Pictures
    GeneratorEntry::of::<photo::Photograph>(),
];

/// The pseudo-generators for a page of lettering and for a composed page.
pub(crate) static TEXT: GeneratorEntry = GeneratorEntry::of::<still::Text>();
pub(crate) static COMPOSE: GeneratorEntry = GeneratorEntry::of::<still::Compose>();

/// Every kind of recipe.
pub(crate) fn entries() -> impl Iterator<Item = &'static GeneratorEntry> {
    GENERATORS.iter().chain([&TEXT, &COMPOSE])
}
