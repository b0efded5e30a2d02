//! What the page asks about: a piece, as a recipe and some changes to it, or a dropped SVG.

use std::collections::BTreeMap;

use base64::Engine;
use serde::Deserialize;
use serde_json::Value;

use crate::error::{Error, Result};
use crate::import::{self, Reading};
use crate::machine::Machine;
use crate::pipeline::{Drawing, Source};
use crate::recipe::{self, Draft, Field, Recipe};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Ask {
    recipe: Option<Value>,
    /// A file that holds a recipe, in Base64.
    file: Option<String>,
    /// An SVG to optimise, in Base64.
    drawing: Option<String>,
    /// Starts afresh, keeping only the recipe's seed and page.
    generator: Option<String>,
    preset: Option<String>,
    /// Options as the command line spells them. Null restores the default.
    set: BTreeMap<String, Option<String>>,
    /// A built-in profile.
    machine: Option<String>,
    /// The long side of a preview, in pixels.
    pub size: Option<u32>,
}

fn decoded(text: &str) -> Result<Vec<u8>> {
    base64::engine::general_purpose::STANDARD
        .decode(text)
        .map_err(|error| Error::input(format!("not Base64: {error}")))
}

impl Ask {
    pub fn parse(body: &[u8]) -> Result<Self> {
        serde_json::from_slice(body)
            .map_err(|error| Error::input(format!("the request is not understood: {error}")))
    }

    pub fn machine(&self) -> Result<Machine> {
        self.machine.as_deref().map_or_else(|| Ok(Machine::default()), Machine::named)
    }

    /// The recipe before any changes. A file wins over a recipe in JSON.
    fn stored_recipe(&self) -> Result<Option<Recipe>> {
        let bytes = match (&self.file, &self.recipe) {
            (Some(file), _) => decoded(file)?,
            (None, Some(recipe)) => recipe.to_string().into(),
            (None, None) => return Ok(None),
        };
        Recipe::from_bytes(&bytes).map(Some)
    }

    pub fn recipe(&self) -> Result<Recipe> {
        let stored = self.stored_recipe()?;
        let (entry, mut draft) = match (&self.generator, &stored) {
            (Some(name), _) => recipe::generator(name).map(|entry| (entry, Draft::new(entry.style)))?,
            (None, Some(stored)) => (stored.entry, Draft::of(stored)),
            (None, None) => return Err(Error::input("the request names no recipe and no generator")),
        };
        if let Some(stored) = &stored {
            let kept = Field::common()
                .iter()
                .filter(|field| field.name == "seed" || field.section.as_deref() == Some("page"));
            kept.for_each(|field| draft.set(field, stored.get(field)));
        }
        if let Some(preset) = &self.preset {
            draft.apply_preset(entry, preset)?;
        }
        for (name, text) in &self.set {
            let field = Field::find(entry, name).map_err(|message| Error::option(name, message))?;
            let value = match text {
                Some(text) => field.parse_lines(text)?,
                None => Recipe::new(entry.name)?.get(&field),
            };
            draft.set(&field, value);
        }
        let mut recipe = draft.recipe(entry)?;
        recipe.settings.fit_to(&self.machine()?);
        Ok(recipe)
    }

    pub fn source(&self) -> Result<Source> {
        let Some(drawing) = &self.drawing else { return self.recipe().map(Source::Recipe) };
        let (scene, warnings) = import::read(&decoded(drawing)?, Reading::default(), None)?;
        let mut settings = Draft::for_drawing().settings()?;
        settings.fit_to(&self.machine()?);
        Ok(Source::Drawing(Drawing { warnings, ..Drawing::of(scene, settings) }))
    }
}
