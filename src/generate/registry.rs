//! A type-erased generator, so that a recipe can hold any generator's options as JSON.

use serde_json::Value;

use super::{Conditions, Generator, OutputNeeds, Piece, UnusedOptions};
use crate::animation::Animation;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::input::json;
use crate::services::Services;

type Grow = fn(&Value, Option<&Rings>, &Conditions, Services) -> Result<Box<dyn Piece>>;

/// The fields mirror the items of [`Generator`].
#[derive(Debug)]
pub(crate) struct GeneratorEntry {
    pub name: &'static str,
    pub about: &'static str,
    pub example: &'static str,
    pub style: &'static str,
    pub featured: &'static [&'static str],
    pub presets: &'static str,
    pub animations: &'static [Animation],
    pub saves: &'static [(&'static str, &'static str)],
    pub is_a_photo: bool,
    pub schema: fn() -> Value,
    /// Validates the options, fills in their defaults, and embeds the built-in data that they name.
    pub embed_data: fn(Value, u64) -> Result<Value>,
    /// Takes options from `embed_data`, and any mask.
    pub grow: Grow,
    /// Takes options from `embed_data`.
    pub find_unused: fn(&Value, &OutputNeeds, &mut UnusedOptions),
}

impl GeneratorEntry {
    pub const fn of<G: Generator>() -> Self {
        Self {
            name: G::NAME,
            about: G::ABOUT,
            example: G::EXAMPLE,
            style: G::STYLE,
            featured: G::FEATURED,
            presets: G::PRESETS,
            animations: G::ANIMATIONS,
            saves: G::SAVES,
            is_a_photo: G::IS_A_PHOTO,
            schema: json::schema::<G>,
            embed_data: |options, seed| {
                let mut options: G = json::from_value(options)?;
                options.embed_data(seed)?;
                Ok(json::to_value(&options))
            },
            grow: |options, mask, conditions, services| {
                let options = json::from_value::<G>(options.clone())?;
                match mask {
                    Some(mask) => options.grow_inside(mask, conditions, services),
                    None => options.grow(conditions, services),
                }
            },
            find_unused: |options, needs, unused| {
                if let Ok(options) = json::from_value::<G>(options.clone()) {
                    options.find_unused(needs, unused);
                }
            },
        }
    }
}
