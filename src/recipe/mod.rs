//! Recipes: everything that decides a piece of art, and nothing else.

mod build;
mod choices;
mod draft;
mod embedded;
mod field;
mod made_for;
mod migrate;
mod pause;
mod photos;
mod placing;
mod read;
mod settings;
mod svg_part;
mod sweep;
#[cfg(test)]
mod tests;
mod written;

#[cfg(any(feature = "cli", test))]
pub(crate) use build::generator;
pub(crate) use choices::{Duration, split_list};
pub(crate) use draft::Draft;
#[cfg(feature = "cli")]
pub(crate) use draft::RIVALS;
#[cfg(feature = "cli")]
pub(crate) use photos::photo_options;
pub(crate) use settings::{ORDERING, PageOptions, Settings};
pub(crate) use sweep::Variations;
pub(crate) use written::Content;
pub use written::Recipe;
#[cfg(any(feature = "cli", test))]
pub(crate) use {draft::presets, field::Field};
#[cfg(feature = "cli")]
pub(crate) use {svg_part::SvgPart, written::Part};
