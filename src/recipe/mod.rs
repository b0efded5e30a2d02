//! Recipes: everything that decides a piece of art, and nothing else.

mod build;
mod draft;
mod embedded;
mod field;
mod migrate;
mod settings;
mod sweep;
#[cfg(test)]
mod tests;
mod written;

#[cfg(any(feature = "cli", test))]
pub(crate) use build::generator;
#[cfg(feature = "cli")]
pub(crate) use draft::Draft;
pub(crate) use settings::Settings;
pub(crate) use sweep::Variations;
pub use written::Recipe;
#[cfg(any(feature = "cli", test))]
pub(crate) use {draft::presets, field::Field};
