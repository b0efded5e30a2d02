//! Builds a recipe from a generator's defaults, or from another recipe with one option changed.

use serde_json::Value;

use super::builder::RecipeBuilder;
use super::document::Recipe;
use super::field::{GENERATOR, OptionField};
use crate::error::{Error, Result};
use crate::generate::{GeneratorEntry, entries};
use crate::input::names;

pub(crate) fn generator(name: &str) -> Result<&'static GeneratorEntry> {
    let found = names::find("generator", name, entries().map(|entry| (entry.name, entry)));
    found.map_err(|message| Error::option(GENERATOR, message))
}

impl Recipe {
    /// The default piece of the generator `name`, such as `tree` or `truchet`.
    pub fn new(name: &str) -> Result<Self> {
        let entry = generator(name)?;
        RecipeBuilder::new(entry.style).recipe(entry)
    }

    /// This recipe with one option changed. `preset` is an option too, and replaces the generator's others.
    ///
    /// An option whose flag names a file, such as `grammar`, takes that file's text. One whose flag
    /// repeats, such as `rule`, takes a line for each value. A photograph, `image` or `guide`, is a Base64 `data:` URL.
    /// It is reduced for the page and the pens, so set those first.
    pub fn with(&self, option: &str, value: &str) -> Result<Self> {
        let mut builder = RecipeBuilder::of(self);
        builder.stop_varying(option);
        if names::same(option, "preset") {
            builder.apply_preset(self.entry, value)?;
        } else {
            let field =
                OptionField::find(self.entry, option).map_err(|message| Error::option(option, message))?;
            builder.set(&field, field.parse_lines(value)?);
        }
        builder.recipe(self.entry)
    }

    /// The options that are not at their defaults.
    pub(crate) fn changes(&self) -> Result<Vec<(OptionField, Value)>> {
        let plain = Self::new(self.entry.name)?;
        let changed =
            OptionField::of(self.entry).into_iter().filter(|field| self.get(field) != plain.get(field));
        Ok(changed.map(|field| (field.clone(), self.get(&field))).collect())
    }
}
