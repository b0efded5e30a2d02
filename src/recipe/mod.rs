//! Recipes: everything that decides a piece of art, and nothing else.

mod art_version;
mod builder;
mod create;
mod document;
mod embedded;
mod field;
#[cfg(feature = "cli")]
mod front_end;
mod migrate;
mod page_options;
mod photos;
mod placing;
mod plot_options;
mod read;
mod settings;
mod sweep;
#[cfg(test)]
mod tests;
mod values;
mod view_options;

pub(crate) use builder::{EXCLUSIVE_OPTIONS, RecipeBuilder, presets};
pub(crate) use create::generator;
pub use document::Recipe;
pub(crate) use document::{PartContent, RecipePart, SvgPart};
pub(crate) use field::OptionField;
#[cfg(feature = "cli")]
pub(crate) use front_end::photo_options;
pub(crate) use page_options::PageOptions;
pub(crate) use photos::PhotoReduction;
pub(crate) use placing::common_page;
pub(crate) use plot_options::OPTIMIZER_OPTIONS;
pub(crate) use settings::Settings;
pub(crate) use sweep::Variations;
pub(crate) use values::{TimeSpan, split_list};
pub(crate) use view_options::ViewOptions;
