//! The ways to come by a recipe: from a generator's defaults, from another recipe, or from a file.

use serde_json::Value;

use super::draft::Draft;
use super::field::{Field, GENERATOR};
use super::written::Recipe;
use super::{embedded, migrate};
use crate::error::{Error, Result};
use crate::generate::{Entry, GENERATORS};
use crate::input::{json, names};
use crate::limits::RECIPE_BYTES;

pub(crate) fn generator(name: &str) -> Result<&'static Entry> {
    let found = names::find("generator", name, GENERATORS.iter().map(|entry| (entry.name, entry)));
    found.map_err(|message| Error::option(GENERATOR, message))
}

impl Recipe {
    /// The default piece of the generator `name`, such as `tree` or `truchet`.
    pub fn new(name: &str) -> Result<Self> {
        let entry = generator(name)?;
        Draft::new(entry.style).recipe(entry)
    }

    /// This recipe with one option changed. `preset` is an option too, and replaces the generator's others.
    ///
    /// An option whose flag names a file, such as `grammar`, takes that file's text. One whose flag
    /// repeats, such as `rule`, takes a line for each value. A photograph, `image` or `guide`, is a Base64 `data:` URL.
    /// It is reduced for the page and the pens, so set those first.
    pub fn with(&self, option: &str, value: &str) -> Result<Self> {
        let mut draft = Draft::of(self);
        draft.stop_varying(option);
        if names::same(option, "preset") {
            draft.apply_preset(self.entry, value)?;
        } else {
            let field = Field::find(self.entry, option).map_err(|message| Error::option(option, message))?;
            draft.set(&field, field.parse_lines(value)?);
        }
        draft.recipe(self.entry)
    }

    /// The paper that an SVG was generated for. Those of the first release say so only in their recipes.
    #[cfg(feature = "cli")]
    pub fn paper_of(svg: &[u8]) -> Option<crate::scene::Color> {
        let has_a_recipe = crate::import::xml::text(svg).ok()?.contains(crate::input::tags::RECIPE_NAMESPACE);
        has_a_recipe.then(|| Self::from_bytes(svg).ok()).flatten().map(|recipe| recipe.settings.paper())
    }

    /// Reads a recipe file, or the recipe in an SVG, PNG or GIF that inkgrove generated.
    pub fn from_bytes(file: &[u8]) -> Result<Self> {
        let text = embedded::text(file)?;
        RECIPE_BYTES.check(text.len() as u64, "use a smaller pattern or grammar")?;
        let mut value = Value::Object(migrate::read(&text)?);
        json::conform(&mut value, &Self::schema(), "")?;
        let mut keys = json::to_object(&value);
        let current = migrate::RECIPE_FILE.current();
        if keys.shift_remove("version").is_none_or(|version| version != current) {
            return Err(Error::option(
                "version",
                format!("a recipe needs \"version\": {current}, as a number"),
            ));
        }
        let generators = json::to_object(&keys.shift_remove(GENERATOR));
        let Ok([(name, options)]) = <[_; 1]>::try_from(Vec::from_iter(generators)) else {
            return Err(Error::option(
                GENERATOR,
                "a recipe holds one generator and its options, like {\"truchet\": {}}",
            ));
        };
        let entry = generator(&name)?;
        let mut draft = Draft::new(entry.style);
        for (key, value) in keys {
            draft.set_top(&key, value);
        }
        draft.set_top(GENERATOR, options);
        draft.recipe(entry)
    }

    /// The options that are not at their defaults.
    pub(crate) fn changes(&self) -> Result<Vec<(Field, Value)>> {
        let plain = Self::new(self.entry.name)?;
        let changed = Field::of(self.entry).into_iter().filter(|field| self.get(field) != plain.get(field));
        Ok(changed.map(|field| (field.clone(), self.get(&field))).collect())
    }
}
