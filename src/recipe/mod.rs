//! Recipes: everything that decides a piece of art, and nothing else.

mod art_version;
mod builder;
mod create;
mod document;
mod embedded;
mod field;
#[cfg(feature = "cli")]
mod front_end;
mod made_for;
mod migrate;
mod page_options;
mod pause;
mod photos;
mod placing;
mod plot_options;
mod read;
mod settings;
mod svg_part;
mod sweep;
#[cfg(test)]
mod tests;
mod values;
mod view_options;

pub(crate) use builder::RecipeBuilder;
pub(crate) use document::PartContent;
pub use document::Recipe;
pub(crate) use page_options::PageOptions;
#[cfg(feature = "studio")]
pub(crate) use photos::PhotoReduction;
pub(crate) use placing::common_page;
pub(crate) use settings::Settings;
pub(crate) use sweep::Variations;
pub(crate) use values::{TimeSpan, split_list};
#[cfg(feature = "cli")]
pub(crate) use {
    builder::EXCLUSIVE_OPTIONS, document::RecipePart, front_end::photo_options, plot_options::OPTIMIZER_OPTIONS, svg_part::SvgPart,
    view_options::ViewOptions,
};
#[cfg(any(feature = "cli", test))]
pub(crate) use {builder::presets, create::generator, field::OptionField};
