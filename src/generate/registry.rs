//! A type-erased generator, so that a recipe can hold any generator's options as JSON.

use serde_json::Value;

use super::{Conditions, Demand, Generator, Idle, Piece};
use crate::animation::Animation;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::input::json;
use crate::progress::Progress;

type Grow = fn(&Value, Option<&Rings>, &Conditions, &dyn Progress) -> Result<Box<dyn Piece>>;

/// The fields mirror the items of [`Generator`].
#[derive(Debug)]
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "some fields serve only the help"))]
pub(crate) struct Entry {
    pub name: &'static str,
    pub about: &'static str,
    pub example: &'static str,
    pub style: &'static str,
    pub foremost: &'static [&'static str],
    pub presets: &'static str,
    pub animations: &'static [Animation],
    pub saves: &'static [(&'static str, &'static str)],
    pub is_a_photo: bool,
    pub schema: fn() -> Value,
    /// Validates the options, fills in their defaults, and embeds the built-in data that they name.
    pub write_out: fn(Value, u64) -> Result<Value>,
    /// Takes options from `embed_data`, and any mask.
    pub grow: Grow,
    /// Takes options from `embed_data`.
    pub find_idle: fn(&Value, &Demand, &mut Idle),
}

impl Entry {
    pub const fn of<G: Generator>() -> Self {
        Self {
            name: G::NAME,
            about: G::ABOUT,
            example: G::EXAMPLE,
            style: G::STYLE,
            foremost: G::FOREMOST,
            presets: G::PRESETS,
            animations: G::ANIMATIONS,
            saves: G::SAVES,
            is_a_photo: G::IS_A_PHOTO,
            schema: json::schema::<G>,
            write_out: |options, seed| {
                let mut options: G = json::from_value(options)?;
                options.write_out(seed)?;
                Ok(json::to_value(&options))
            },
            grow: |options, mask, conditions, progress| {
                let options = json::from_value::<G>(options.clone())?;
                match mask {
                    Some(mask) => options.grow_inside(mask, conditions, progress),
                    None => options.grow(conditions, progress),
                }
            },
            find_idle: |options, demand, idle| {
                if let Ok(options) = json::from_value::<G>(options.clone()) {
                    options.find_idle(demand, idle);
                }
            },
        }
    }
}
