//! Recipes: everything that decides a piece of art, and nothing else.

mod art_version;
mod build;
mod choices;
mod draft;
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
mod view_options;
mod written;

pub(crate) use choices::{Duration, split_list};
pub(crate) use draft::Draft;
pub(crate) use page_options::PageOptions;
#[cfg(feature = "studio")]
pub(crate) use photos::Reduction;
pub(crate) use placing::common_page;
pub(crate) use plot_options::ORDERING;
pub(crate) use settings::Settings;
pub(crate) use sweep::Variations;
pub(crate) use written::Content;
pub use written::Recipe;
#[cfg(any(feature = "cli", test))]
pub(crate) use {build::generator, draft::presets, field::Field};
#[cfg(feature = "cli")]
pub(crate) use {
    draft::RIVALS, front_end::photo_options, svg_part::SvgPart, view_options::ViewOptions, written::Part,
};
