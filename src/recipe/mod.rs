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

pub(crate) use builder::Draft;
pub(crate) use document::Content;
pub use document::Recipe;
pub(crate) use page_options::PageOptions;
#[cfg(feature = "studio")]
pub(crate) use photos::Reduction;
pub(crate) use placing::common_page;
pub(crate) use settings::Settings;
pub(crate) use sweep::Variations;
pub(crate) use values::{Duration, split_list};
#[cfg(feature = "cli")]
pub(crate) use {
    builder::RIVALS, document::Part, front_end::photo_options, plot_options::ORDERING, svg_part::SvgPart,
    view_options::ViewOptions,
};
#[cfg(any(feature = "cli", test))]
pub(crate) use {builder::presets, create::generator, field::Field};
