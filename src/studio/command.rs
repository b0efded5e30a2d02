//! Finds the shortest POSIX shell command that reproduces a piece. The page adds the `-o`.
//!
//! Each preset is tried as a starting point, with a flag for every option that differs. A candidate counts
//! only if its flags rebuild exactly the same recipe. Uploaded files are referred to by name.

use serde_json::{Map, Value};

use super::catalog::{OPTIMIZE, drawing_fields};
use super::request::{DRAWING, MACHINE, RECIPE, Request};
use super::uploaded_file::UploadedFile;
use crate::error::Result;
use crate::generate::{COMPOSE, TEXT};
use crate::machine::Machine;
use crate::recipe::{OptionField, Recipe, RecipeBuilder, presets};

fn quoted(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_.,/:+=".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.into()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

/// The quoted file name, with `./` if it could be mistaken for a flag or a built-in name.
fn path(file: &UploadedFile) -> String {
    let looks_like_a_file = file.name.contains('.') && !file.name.starts_with('-');
    quoted(&if looks_like_a_file { file.name.clone() } else { format!("./{}", file.name) })
}

/// A JSON value as the text of a flag, if it has such a form.
fn flag_text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) if !text.contains(['\r', '\0']) => Some(text.clone()),
        Value::Number(number) if number.is_f64() => number.as_f64().map(|number| number.to_string()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}

/// The flag text of each item of a list, or of a single value.
fn flag_texts(value: &Value) -> Option<Vec<String>> {
    let values = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
    values.iter().map(flag_text).collect::<Option<Vec<_>>>().filter(|texts| !texts.is_empty())
}

struct CommandLine {
    words: String,
    /// The text piped to standard input.
    piped: Option<String>,
}

impl CommandLine {
    fn new(words: String) -> Self {
        Self { words, piped: None }
    }

    fn add(&mut self, word: &str) {
        self.words += " ";
        self.words += word;
    }

    fn add_flag(&mut self, field: &OptionField, text: &str) {
        self.add(&format!("--{}", field.flag()));
        match text {
            "true" if field.is("boolean") => {}
            "false" if field.is("boolean") => self.words += "=false",
            _ => self.add(&quoted(text)),
        }
    }

    fn add_file(&mut self, field: &OptionField, file: &UploadedFile) {
        // `inkgrove photo` takes its image as a positional argument.
        if field.name != "image" {
            self.add(&format!("--{}", field.flag()));
        }
        self.add(&path(file));
    }

    /// Returns `None` if the command line cannot express the value.
    fn add_option(&mut self, field: &OptionField, text: String) -> Option<()> {
        let is_positional =
            field.name == "text" && self.words.starts_with(&format!("inkgrove {}", TEXT.name));
        match field.name.as_str() {
            // These flags need the original file, and a recipe keeps only the data derived from it.
            _ if field.takes_photo() || field.name == "mask" => return None,
            // There is only one standard input.
            _ if field.takes_file() && self.piped.is_some() => return None,
            "text" if text.starts_with('-') => return None,
            _ if field.takes_file() => {
                self.add(&format!("--{} -", field.flag()));
                self.piped = Some(text);
            }
            _ if is_positional => self.add(&quoted(&text)),
            _ => self.add_flag(field, &text),
        }
        Some(())
    }

    fn finish(mut self, request: &Request) -> String {
        let renders_a_file = self.words.starts_with("inkgrove render") && self.piped.is_none();
        match request.files.get(MACHINE) {
            Some(profile) => self.add(&format!("--machine {}", path(profile))),
            // The file may have been made for another machine.
            None if renders_a_file || request.machine != Machine::default() => {
                self.add(&format!("--machine {}", request.machine.name))
            }
            None => {}
        }
        self.piped.map(|text| format!("printf %s {} | ", quoted(&text))).unwrap_or_default() + &self.words
    }
}

/// The `optimize` command for an imported SVG. `values` holds the value of every option.
pub(super) fn for_drawing(request: &Request, values: &Map<String, Value>) -> String {
    let svg = request.files.get(DRAWING).map_or("drawing.svg".into(), |file| path(file));
    let mut line = CommandLine::new(format!("inkgrove {OPTIMIZE} {svg}"));
    for field in drawing_fields() {
        if let Some(file) = request.files.get(&field.name) {
            line.add_file(&field, file);
        } else if request.sets(&field.name) {
            flag_texts(&values[&field.name]).iter().flatten().for_each(|text| line.add_flag(&field, text));
        }
    }
    line.finish(request)
}

pub(super) fn for_recipe(recipe: &Recipe, request: &Request) -> Result<String> {
    let entry = recipe.entry;
    let options = OptionField::of(entry).into_iter().map(|field| (recipe.get(&field), field)).collect();
    let goal = CommandGoal { recipe, options, request };
    let from_preset = |preset: Option<&str>| {
        let mut builder = RecipeBuilder::new(entry.style);
        let mut line = CommandLine::new(format!("inkgrove {}", entry.name));
        if let Some(preset) = preset {
            builder.apply_preset(entry, preset).ok()?;
            line.add(&format!("--preset {preset}"));
        }
        goal.extend_to_match(builder, line)
    };
    let presets = presets(entry);
    let starts = presets.iter().map(|(name, _)| Some(name.as_str()));
    let lines =
        [None].into_iter().chain(starts).filter(|_| entry.name != COMPOSE.name).filter_map(from_preset);
    let from_recipe_file = || {
        let line = CommandLine::new(format!("inkgrove render {}", path(request.files.get(RECIPE)?)));
        goal.extend_to_match(RecipeBuilder::of(request.stored_recipe().ok()??), line)
    };
    let length = |line: &CommandLine| line.words.len() + line.piped.as_ref().map_or(0, String::len);
    let line = match lines.min_by_key(length).or_else(from_recipe_file) {
        Some(line) => line,
        // A style or a mask from a link has no file name to put in a flag, so pipe the whole recipe.
        None => CommandLine { words: "inkgrove render -".into(), piped: Some(recipe.to_embed()?) },
    };
    Ok(line.finish(request))
}

/// The recipe that the command must reproduce.
struct CommandGoal<'a> {
    recipe: &'a Recipe,
    options: Vec<(Value, OptionField)>,
    request: &'a Request<'a>,
}

impl CommandGoal<'_> {
    /// Extends `line`, which makes `builder`, with a flag for each difference. `None` if that is inexact.
    fn extend_to_match(&self, mut builder: RecipeBuilder, mut line: CommandLine) -> Option<CommandLine> {
        let Self { recipe, options, request } = self;
        for (value, field) in options {
            if let Some(file) = request.files.get(&field.name) {
                builder.set(field, value.clone());
                line.add_file(field, file);
            }
        }
        let start = builder.clone().recipe(recipe.entry).ok()?;
        let differs = |(value, field): &&(Value, OptionField)| {
            !request.files.contains_key(&field.name) && start.get(field) != *value
        };
        for (value, field) in options.iter().filter(differs) {
            let texts = flag_texts(value)?;
            builder.set(field, field.parse(&texts.iter().map(String::as_str).collect::<Vec<_>>()).ok()?);
            texts.into_iter().try_for_each(|text| line.add_option(field, text))?;
        }
        let mut rebuilt = builder.recipe(recipe.entry).ok()?;
        rebuilt.settings.fit_to(&request.machine);
        (rebuilt.to_value() == recipe.to_value()).then_some(line)
    }
}
