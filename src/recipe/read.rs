//! Reads a recipe file. Each part of a composed page is read recursively as a recipe, unless it is an SVG.

use serde_json::{Map, Value};

use super::build::generator;
use super::draft::Draft;
use super::field::GENERATOR;
use super::migrate::{self, RECIPE_FILE};
use super::svg_part::SVG;
use super::written::{Content, PARTS, PLACE, Part, Recipe, TOO_LARGE};
use crate::error::{Error, Result};
use crate::generate::{COMPOSE, Entry};
use crate::input::json;
use crate::limits::RECIPE_BYTES;

impl Recipe {
    /// Reads a recipe file, or the recipe in an SVG, PNG or GIF that inkgrove generated.
    pub fn from_bytes(file: &[u8]) -> Result<Self> {
        let text = super::embedded::text(file)?;
        RECIPE_BYTES.check(text.len() as u64, TOO_LARGE)?;
        Self::from_keys(json::parse_object(RECIPE_FILE.noun, &text)?)
    }

    /// Whether an image carries one, sound or not.
    #[cfg(feature = "cli")]
    pub(crate) fn is_in_image(file: &[u8]) -> bool {
        super::embedded::text(file).is_ok()
    }

    /// The paper colour in the recipe of a generated SVG. SVGs from 0.1 record it nowhere else.
    pub(crate) fn paper_in(svg: &[u8]) -> Option<crate::scene::Color> {
        let has_a_recipe = crate::input::xml::text(svg).ok()?.contains(crate::input::tags::RECIPE_NAMESPACE);
        has_a_recipe.then(|| Self::from_bytes(svg).ok()).flatten().map(|recipe| recipe.settings.paper())
    }

    fn from_keys(mut keys: Map<String, Value>) -> Result<Self> {
        let written_version = json::member(&mut keys, "version").cloned();
        migrate::bring_up_to_date(&mut keys)?;
        let mut value = Value::Object(keys);
        json::conform(&mut value, &Self::schema(), "")?;
        let mut keys = json::to_object(&value);
        let current = RECIPE_FILE.current();
        if keys.shift_remove("version").is_none_or(|version| version != current) {
            return Err(Error::option(
                "version",
                format!("a recipe needs \"version\": {current}, as a number"),
            ));
        }
        let parts = keys.shift_remove(PARTS);
        let (entry, options) = match keys.shift_remove(GENERATOR) {
            None if parts.is_some() => (&COMPOSE, Map::new().into()),
            Some(_) if parts.is_some() => {
                return Err(Error::option(
                    PARTS,
                    "a recipe has either parts or a generator; make the generator a part",
                ));
            }
            named => only_generator(named)?,
        };
        let mut draft = Draft::new(entry.style);
        for (key, value) in keys {
            draft.set_top(&key, value);
        }
        draft.set_top(GENERATOR, options);
        if let Some(parts) = parts {
            draft.set_parts(read_parts(parts, written_version.unwrap_or_default())?);
        }
        draft.recipe(entry)
    }
}

fn only_generator(named: Option<Value>) -> Result<(&'static Entry, Value)> {
    let Ok([(name, options)]) = <[_; 1]>::try_from(Vec::from_iter(json::to_object(&named))) else {
        return Err(Error::option(
            GENERATOR,
            "a recipe holds one generator and its options, like {\"truchet\": {}}",
        ));
    };
    Ok((generator(&name)?, options))
}

/// A part with no `version` of its own takes the `inherited` keys of its page.
fn read_parts(parts: Value, version: Value) -> Result<Vec<Part>> {
    let Value::Array(parts) = parts else {
        return Err(Error::option(PARTS, "this is a list, in square brackets"));
    };
    let read = |(nth, part): (usize, Value)| {
        read_part(part, &version).map_err(|error| Error::option(format!("{PARTS}[{nth}]"), error.to_string()))
    };
    parts.into_iter().enumerate().map(read).collect()
}

fn read_part(part: Value, version: &Value) -> Result<Part> {
    let Value::Object(mut keys) = part else {
        return Err(Error::input("a part is a JSON object, in braces"));
    };
    let place = json::from_value(json::take_member(&mut keys, PLACE).unwrap_or_default())?;
    if json::member(&mut keys, SVG).is_some() {
        return Part::new(Content::Svg(json::from_value(keys.into())?), place);
    }
    if json::member(&mut keys, "version").is_none() {
        keys.insert("version".into(), version.clone());
    }
    Part::new(Content::Recipe(Recipe::from_keys(keys)?.into()), place)
}
