//! Resolves a request body and its uploaded files to a source and a machine, as the command line would.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use serde_json::{Map, Value};

use super::catalog::drawing_fields;
use super::payload::{self, PieceSpec, decode_base64};
use super::state::Studio;
use super::uploaded_file::UploadedFile;
use crate::cache::{StageCache, cached};
use crate::error::{Error, Result};
use crate::generate::{COMPOSE, GeneratorEntry, TEXT};
use crate::import::ImportOptions;
use crate::input::text::decode;
use crate::input::{json, names};
use crate::machine::Machine;
use crate::photo::Photo;
use crate::pipeline::{Drawing, ImportSizing, Source};
use crate::recipe::{self, OptionField, Recipe, RecipeBuilder, Settings};

/// The roles that a file can have, besides being the value of an option.
pub(super) const RECIPE: &str = "recipe";
pub(super) const DRAWING: &str = "drawing";
pub(super) const MACHINE: &str = "machine";

pub(super) struct Request<'a> {
    pub spec: PieceSpec,
    /// The uploaded files, keyed by role.
    pub files: BTreeMap<String, Arc<UploadedFile>>,
    pub machine: Machine,
    stored_recipe: OnceLock<Option<Recipe>>,
    cache: &'a StageCache,
}

impl<'a> Request<'a> {
    pub fn new(body: &[u8], studio: &'a Studio) -> Result<Self> {
        let spec: PieceSpec = payload::parse(body)?;
        let files = spec.files.iter().map(|(role, id)| Ok((role.clone(), studio.file(id)?)));
        let files: BTreeMap<String, Arc<UploadedFile>> = files.collect::<Result<_>>()?;
        let machine = match (files.get(MACHINE), &spec.machine) {
            (Some(profile), _) => profile.read(|bytes| Machine::from_json(&decode(bytes)))?,
            (None, Some(name)) => Machine::named(name)?,
            (None, None) => Machine::default(),
        };
        Ok(Self { spec, files, machine, stored_recipe: OnceLock::new(), cache: &studio.cache })
    }

    pub fn is_a_drawing(&self) -> bool {
        self.spec.drawing.is_some() || self.files.contains_key(DRAWING)
    }

    /// Whether the request gives this option a value.
    pub fn sets(&self, option: &str) -> bool {
        self.spec.set.get(option).is_some_and(Option::is_some)
    }

    /// The files that are the values of options.
    pub fn option_files(&self) -> impl Iterator<Item = (&str, &UploadedFile)> {
        let all = self.files.iter().map(|(role, file)| (role.as_str(), file.as_ref()));
        all.filter(|(role, _)| ![RECIPE, DRAWING, MACHINE].contains(role))
    }

    pub fn source(&self) -> Result<Source> {
        if !self.is_a_drawing() {
            return self.recipe().map(Source::Recipe);
        }
        let (reading, settings) = self.drawing_options()?;
        let sizing = ImportSizing::from_options(|option| self.sets(option));
        let read = |svg: &[u8]| Drawing::read(svg, reading, settings, sizing, Some(self.cache));
        let drawing = match self.files.get(DRAWING) {
            Some(file) => read(&file.bytes),
            None => read(&decode_base64(self.spec.drawing.as_deref().unwrap_or_default())?),
        };
        drawing.map(Source::Drawing)
    }

    pub fn drawing_options(&self) -> Result<(ImportOptions, Settings)> {
        let fields = drawing_fields();
        let find = |name: &str| {
            let named = fields.iter().map(|field| (field.name.as_str(), field));
            names::find("option", name, named).map_err(|message| Error::option(name, message))
        };
        let mut reading = Map::new();
        let mut builder = RecipeBuilder::for_drawing();
        for (name, text) in &self.spec.set {
            let field = find(name)?;
            let Some(text) = text else { continue };
            let value = field.parse_lines(text)?;
            if field.is_for_reading() {
                reading.insert(field.name.clone(), value);
            } else {
                builder.set(field, value);
            }
        }
        for (name, file) in self.option_files() {
            let field = find(name)?;
            builder.set(field, self.option_value(file, field)?);
        }
        let mut settings = builder.settings()?;
        settings.fit_to(&self.machine);
        Ok((json::from_value(reading.into())?, settings))
    }

    /// The recipe before any overrides, parsed on first use.
    pub fn stored_recipe(&self) -> Result<Option<&Recipe>> {
        if let Some(recipe) = self.stored_recipe.get() {
            return Ok(recipe.as_ref());
        }
        let recipe = self.parse_stored_recipe()?;
        Ok(self.stored_recipe.get_or_init(|| recipe).as_ref())
    }

    /// A file takes priority over inline JSON.
    fn parse_stored_recipe(&self) -> Result<Option<Recipe>> {
        if let Some(file) = self.files.get(RECIPE) {
            let slot = self.cache.slot(&file.key);
            return cached(Some(slot), |_| file.bytes.len(), || file.read(Recipe::from_bytes)).map(Some);
        }
        let bytes = match (&self.spec.file, &self.spec.recipe) {
            (Some(file), _) => decode_base64(file)?,
            (None, Some(recipe)) => recipe.to_string().into(),
            (None, None) => return Ok(None),
        };
        Recipe::from_bytes(&bytes).map(Some)
    }

    pub fn recipe(&self) -> Result<Recipe> {
        let (entry, mut builder) = self.start()?;
        let find =
            |name: &str| OptionField::find(entry, name).map_err(|message| Error::option(name, message));
        for (name, text) in &self.spec.set {
            let field = find(name)?;
            let value = match text {
                Some(text) => field.parse_lines(text)?,
                // `compose` has no default recipe, since it needs parts. `text` has the same defaults.
                None if entry.name == COMPOSE.name => Recipe::new(TEXT.name)?.get(&field),
                None => Recipe::new(entry.name)?.get(&field),
            };
            builder.set(&field, value);
        }
        let mut photos = Vec::new();
        for (name, file) in self.option_files() {
            match find(name)? {
                field if field.takes_photo() => photos.push((field, file)),
                field => builder.set(&field, self.option_value(file, &field)?),
            }
        }
        // Photographs come last, since the page and the pens decide how far they are downsampled.
        for (field, file) in photos {
            let photo = self.reduced_photo(file, &field, &builder.clone().settings()?)?;
            builder.set(&field, json::to_value(&photo));
        }
        let mut recipe = builder.recipe(entry)?;
        recipe.settings.fit_to(&self.machine);
        Ok(recipe)
    }

    /// The builder with its generator and preset, before individual options are set.
    fn start(&self) -> Result<(&'static GeneratorEntry, RecipeBuilder)> {
        let stored = self.stored_recipe()?;
        let (entry, mut builder) = match (&self.spec.generator, stored) {
            (Some(name), _) => {
                recipe::generator(name).map(|entry| (entry, RecipeBuilder::new(entry.style)))?
            }
            (None, Some(stored)) => (stored.entry, RecipeBuilder::of(stored)),
            (None, None) => return Err(Error::input("the request names no recipe and no generator")),
        };
        if let Some(stored) = stored {
            let is_kept =
                |field: &&OptionField| field.name == "seed" || field.section.as_deref() == Some("page");
            for field in OptionField::common().iter().filter(is_kept) {
                builder.set(field, stored.get(field));
            }
        }
        if let Some(preset) = &self.spec.preset {
            builder.apply_preset(entry, preset)?;
        }
        Ok((entry, builder))
    }

    /// Parses a file as the value of an option. Errors are attributed to that option.
    fn option_value(&self, file: &UploadedFile, field: &OptionField) -> Result<Value> {
        let bytes = |value: &Value| value.as_str().map_or(0, str::len);
        let slot = self.cache.slot(&(file.key, &field.name));
        let value = cached(Some(slot), bytes, || file.read(|bytes| field.read(bytes)));
        value.map_err(|error| Error::option(&field.name, error.to_string()))
    }

    fn reduced_photo(&self, file: &UploadedFile, field: &OptionField, settings: &Settings) -> Result<Photo> {
        let reduction = recipe::PhotoReduction::new(&field.name, settings)?;
        let for_option = |error: Error| Error::option(&field.name, error.to_string());
        let reduce = || reduction.apply(file.photo(self.cache).map_err(for_option)?);
        cached(Some(self.cache.slot(&(file.key, &reduction))), |photo: &Photo| photo.0.len(), reduce)
    }
}
