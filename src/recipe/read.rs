//! Reads a recipe file. Each part of a composed page is read recursively as a recipe, unless it is an SVG.

use serde_json::{Map, Value};

use super::art_version::ART_VERSION;
use super::builder::RecipeBuilder;
use super::create::generator;
use super::document::{PARTS, PLACE, PartContent, Recipe, RecipePart, SVG, TOO_LARGE};
use super::embedded;
use super::field::GENERATOR;
use super::migrate::{self, RECIPE_FILE};
use crate::error::{Error, Result};
use crate::generate::{COMPOSE, GeneratorEntry};
use crate::input::json;
use crate::input::tags::RECIPE_NAMESPACE;
use crate::limits::RECIPE_BYTES;
use crate::scene::Color;

impl Recipe {
    /// Reads a recipe file, or the recipe in an SVG, PNG or GIF that inkgrove generated.
    pub fn from_bytes(file: &[u8]) -> Result<Self> {
        Self::from_text(&embedded::text(file)?)
    }

    /// The paper colour in the recipe of a generated SVG. SVGs from 0.1 record it nowhere else.
    pub(crate) fn paper_in(svg: &str) -> Option<Color> {
        let text = svg.contains(RECIPE_NAMESPACE).then(|| embedded::in_svg(svg))?.ok()??;
        Some(Self::from_text(&text).ok()?.settings.paper())
    }

    fn from_text(text: &str) -> Result<Self> {
        RECIPE_BYTES.check(text.len() as u64, TOO_LARGE)?;
        Self::from_keys(json::parse_object(RECIPE_FILE.noun, text)?)
    }

    fn from_keys(mut keys: Map<String, Value>) -> Result<Self> {
        let as_written = |key: &'static str| Some((key, json::member(&mut keys, key)?.clone()));
        let inherited: Vec<_> = ["version", ART_VERSION].into_iter().filter_map(as_written).collect();
        migrate::to_current_version(&mut keys)?;
        let mut value = Value::Object(keys);
        json::normalize(&mut value, &Self::schema(), "")?;
        let mut keys = json::to_object(&value);
        let current = RECIPE_FILE.current();
        if keys.shift_remove("version").is_none_or(|version| version != current) {
            let message = format!("a recipe needs \"version\": {current}, as a number");
            return Err(Error::option("version", message));
        }
        let parts = keys.shift_remove(PARTS);
        let (entry, options) = match keys.shift_remove(GENERATOR) {
            None if parts.is_some() => (&COMPOSE, Map::new().into()),
            Some(_) if parts.is_some() => {
                let message = "a recipe has either parts or a generator; make the generator a part";
                return Err(Error::option(PARTS, message));
            }
            named => only_generator(named)?,
        };
        let mut builder = RecipeBuilder::new(entry.style);
        for (key, value) in keys {
            builder.set_top(&key, value);
        }
        builder.set_top(GENERATOR, options);
        if let Some(parts) = parts {
            builder.set_parts(read_parts(parts, &inherited)?);
        }
        builder.recipe(entry)
    }
}

fn only_generator(named: Option<Value>) -> Result<(&'static GeneratorEntry, Value)> {
    let Ok([(name, options)]) = <[_; 1]>::try_from(Vec::from_iter(json::to_object(&named))) else {
        let message = "a recipe holds one generator and its options, like {\"truchet\": {}}";
        return Err(Error::option(GENERATOR, message));
    };
    Ok((generator(&name)?, options))
}

/// A part with no `version` of its own takes the `inherited` keys of its page.
fn read_parts(parts: Value, inherited: &[(&str, Value)]) -> Result<Vec<RecipePart>> {
    let Value::Array(parts) = parts else {
        return Err(Error::option(PARTS, "this is a list, in square brackets"));
    };
    let read = |(index, part): (usize, Value)| {
        read_part(part, inherited)
            .map_err(|error| Error::option(format!("{PARTS}[{index}]"), error.to_string()))
    };
    parts.into_iter().enumerate().map(read).collect()
}

fn read_part(part: Value, inherited: &[(&str, Value)]) -> Result<RecipePart> {
    let Value::Object(mut keys) = part else {
        return Err(Error::input("a part is a JSON object, in braces"));
    };
    let place = json::from_value(json::take_member(&mut keys, PLACE).unwrap_or_default())?;
    if json::member(&mut keys, SVG).is_some() {
        return RecipePart::new(PartContent::Svg(json::from_value(keys.into())?), place);
    }
    if json::member(&mut keys, "version").is_none() {
        inherited.iter().for_each(|(key, value)| migrate::fill_in(&mut keys, key, value.clone()));
    }
    RecipePart::new(PartContent::Recipe(Recipe::from_keys(keys)?.into()), place)
}
