//! Builds a recipe in layers, key by key: the defaults, a preset or a stored recipe, then single options.

use serde::Deserialize;
use serde_json::{Map, Value};

use super::art_version::{ART_VERSION, ArtVersion};
use super::document::{PartContent, Recipe, RecipePart};
use super::field::{GENERATOR, OptionField};
use super::settings::{Settings, varies};
use super::{photos, placing};
use crate::error::{Error, Result};
use crate::generate::{COMPOSE, GeneratorEntry};
use crate::input::{json, names};
use crate::scene::Page;
use crate::style::Style;

/// Pairs of mutually exclusive options: setting one clears the other.
pub(crate) const EXCLUSIVE_OPTIONS: [[&str; 2]; 4] =
    [["dpi", "width"], ["dpi", "height"], ["max_time", "detail"], ["remove_overlaps", "keep_overlaps"]];

/// The key under which the builder stashes the overrides for a guided run: the preset's `guided` options, and
/// null for its other options. An option that is set later is removed from the stash.
const GUIDED_OVERRIDES: &str = "if guided";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Preset {
    pub about: String,
    pub set: Map<String, Value>,
    /// Generator options that replace all those in `set` when there is a guide image.
    #[serde(default)]
    pub guided: Map<String, Value>,
}

/// The presets of a generator, in the order of their file.
pub(crate) fn presets(entry: &GeneratorEntry) -> Vec<(String, Preset)> {
    let all: Map<String, Value> = serde_json::from_str(entry.presets).expect("presets are valid JSON");
    all.into_iter()
        .map(|(name, preset)| (name, Preset::deserialize(preset).expect("presets are well formed")))
        .collect()
}

/// The unvalidated keys of a recipe, in their sections. A style may still be only a name.
#[derive(Clone, Debug, Default)]
pub(crate) struct RecipeBuilder {
    keys: Map<String, Value>,
    /// The parts of a composed page.
    parts: Vec<RecipePart>,
    /// The page that the parts' places refer to. The places are rescaled if the paper changes.
    placed_on: Option<Page>,
    /// Whether the style has been set, and whether the art version has. The parts then take them too.
    is_style_set: bool,
    is_art_version_set: bool,
}

impl RecipeBuilder {
    pub fn new(style: &str) -> Self {
        Self { keys: Map::from_iter([("style".into(), style.into())]), ..Self::default() }
    }

    /// An imported drawing keeps its own colours, so any style will do.
    pub fn for_drawing() -> Self {
        Self::new("ink")
    }

    pub fn of(recipe: &Recipe) -> Self {
        let mut keys = json::to_object(&recipe.settings);
        keys.insert(GENERATOR.into(), recipe.options.clone());
        let placed_on = Some(recipe.settings.page.page());
        Self { keys, parts: recipe.parts.clone(), placed_on, ..Self::default() }
    }

    pub fn set_parts(&mut self, parts: Vec<RecipePart>) {
        self.parts = parts;
    }

    pub fn set(&mut self, field: &OptionField, value: Value) {
        self.is_style_set |= field.name == "style";
        self.is_art_version_set |= field.name == ART_VERSION;
        if !value.is_null()
            && let Some(Value::Object(section)) =
                field.section.as_ref().and_then(|section| self.keys.get_mut(section))
        {
            for [one, other] in EXCLUSIVE_OPTIONS.into_iter().flat_map(|[a, b]| [[a, b], [b, a]]) {
                if field.name == one {
                    section.shift_remove(other);
                }
            }
        }
        if let Some(Value::Object(guided)) = self.keys.get_mut(GUIDED_OVERRIDES) {
            guided.shift_remove(&field.name);
        }
        match &field.section {
            Some(section) => self.keys.entry(section).or_insert(Value::Null)[&field.name] = value,
            None => self.set_top(&field.name, value),
        }
    }

    /// Removes any stored sweep of `option`, which is about to get a single value. Removing the last sweep
    /// also removes the sheet's options.
    pub fn stop_varying(&mut self, option: &str) {
        let Some(sweeps) = self.keys.get_mut("sweep").and_then(|sweep| sweep["vary"].as_array_mut()) else {
            return;
        };
        let is_own = |sweep: &Value| sweep.as_str().is_some_and(|sweep| varies(sweep, option));
        if sweeps.extract_if(.., |sweep| is_own(sweep)).count() > 0 && sweeps.is_empty() {
            self.keys.shift_remove("sweep");
        }
    }

    /// Sets a key outside the sections, or a whole section.
    pub fn set_top(&mut self, name: &str, value: Value) {
        self.keys.insert(name.into(), value);
    }

    /// Replaces the generator's options with a preset's, keeping any photograph, and sets the other options
    /// that the preset names.
    pub fn apply_preset(&mut self, entry: &GeneratorEntry, name: &str) -> Result<()> {
        let presets = presets(entry);
        let preset =
            names::find("preset", name, presets.iter().map(|(name, preset)| (name.as_str(), preset)));
        let preset = preset.map_err(|message| Error::option("preset", message))?;
        let kept = photos::only_photos(self.keys.shift_remove(GENERATOR).unwrap_or_default());
        self.set_top(GENERATOR, kept);
        for (name, value) in &preset.set {
            self.set(&OptionField::find(entry, name).map_err(Error::input)?, value.clone());
        }
        let mut guided: Map<String, Value> =
            preset.set.keys().map(|name| (name.clone(), Value::Null)).collect();
        guided.extend(preset.guided.clone());
        self.set_top(GUIDED_OVERRIDES, guided.into());
        Ok(())
    }

    pub fn settings(mut self) -> Result<Settings> {
        self.keys.shift_remove(GENERATOR);
        self.keys.shift_remove(GUIDED_OVERRIDES);
        if let Some(Value::String(name)) = self.keys.get("style") {
            self.set_top("style", json::to_value(&Style::named(name)?));
        }
        let mut settings: Settings = json::from_value(self.keys.into())?;
        settings.style = settings.style.checked()?;
        settings.page.area()?;
        if settings.plot.keep_direction && settings.plot.retrace.is_some_and(|length| length.0 > 0.0) {
            let message = "drawing back over a line reverses it, which --keep-direction forbids";
            return Err(Error::option("retrace", message));
        }
        if settings.plot.keep_overlaps && settings.plot.remove_overlaps {
            return Err(Error::option("remove_overlaps", "give either this or --keep-overlaps"));
        }
        Ok(settings)
    }

    pub fn recipe(mut self, entry: &'static GeneratorEntry) -> Result<Recipe> {
        let mut options = self.keys.shift_remove(GENERATOR).unwrap_or_else(|| Map::new().into());
        if let Some(Value::Object(guided)) =
            self.keys.shift_remove(GUIDED_OVERRIDES).filter(|_| options["guide"].is_string())
        {
            let mut own = json::to_object(&options);
            own.extend(guided);
            own.retain(|_, value| !value.is_null());
            options = own.into();
        }
        let mut parts = std::mem::take(&mut self.parts);
        let Self { placed_on, is_style_set, is_art_version_set, .. } = self;
        let mut settings = self.settings()?;
        if entry.name == COMPOSE.name {
            placed_on.inspect(|&page| placing::move_to_page(&mut parts, page, settings.page.page()));
            placing::lay_out_on_grid(&mut parts, &mut settings)?;
        }
        for part in parts.iter_mut().filter(|_| is_style_set) {
            if let PartContent::Recipe(own) = &mut part.content {
                own.settings.style = settings.style.clone();
            }
        }
        if is_art_version_set {
            set_art_version(&mut parts, settings.art_version);
        }
        let mut options = (entry.embed_data)(options, settings.seed)?;
        photos::downsample_all(&mut options, &settings)?;
        Ok(Recipe { entry, options, settings, parts })
    }
}

fn set_art_version(parts: &mut [RecipePart], version: ArtVersion) {
    for part in parts {
        if let PartContent::Recipe(recipe) = &mut part.content {
            recipe.settings.art_version = version;
            set_art_version(&mut recipe.parts, version);
        }
    }
}
