//! Builds recipes, drawings and machines from the flags and the files that they name.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use clap::ArgMatches;
use clap::parser::ValueSource;
use serde_json::{Map, Value};

use super::backups::InputLog;
use crate::error::{Error, Result};
use crate::generate::{GENERATORS, GeneratorEntry};
use crate::import::ImportOptions;
use crate::input::text::{decode, read_limited};
use crate::input::{json, names};
use crate::limits::FILE_BYTES;
use crate::machine::{BuiltIn, Machine};
use crate::pipeline::{Drawing, ImportSizing};
use crate::recipe::{EXCLUSIVE_OPTIONS, OptionField, Recipe, RecipeBuilder, Settings};
use crate::style::STYLES;

/// `--seed random` picks a seed below this, so that it is short enough to retype.
const RANDOM_SEEDS: u64 = 1_000_000_000;

/// Every input of this run. `read` is the only reader and records each one, so none can be missed.
static INPUT_LOG: Mutex<InputLog> = Mutex::new(InputLog { paths: Vec::new(), piped: None });

pub(super) fn input_log() -> MutexGuard<'static, InputLog> {
    INPUT_LOG.lock().unwrap_or_else(PoisonError::into_inner)
}

/// An input's name in messages.
pub(super) fn input_name(path: &Path) -> &Path {
    if path == "-" { Path::new("standard input") } else { path }
}

/// Reads and parses a file, or standard input for `-`. Errors include the file's name.
pub(super) fn read<T>(path: &Path, parse: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
    let bytes = if path == "-" {
        read_limited(std::io::stdin().lock(), FILE_BYTES)
    } else {
        File::open(path).map_err(Error::from).and_then(|file| read_limited(file, FILE_BYTES))
    };
    let name = input_name(path);
    let bytes = bytes.map_err(|error| error.with_action("cannot read it").in_file(name))?;
    input_log().record(path, &bytes);
    parse(&bytes).map_err(|error| error.in_file(name))
}

/// The values of a flag, if this command has it and it was given.
pub(super) fn texts<'a>(matches: &'a ArgMatches, id: &str) -> Option<Vec<&'a str>> {
    Some(matches.try_get_many::<String>(id).ok()??.map(String::as_str).collect())
}

pub(super) fn is_given(matches: &ArgMatches, id: &str) -> bool {
    texts(matches, id).is_some()
}

fn text<'a>(matches: &'a ArgMatches, id: &str) -> Option<&'a str> {
    texts(matches, id)?.pop()
}

/// A built-in name takes priority over a file of the same name; `./` selects the file.
fn is_path(text: &str, is_built_in: bool) -> bool {
    !is_built_in && (text.contains(['.', '/', '\\']) || text == "-" || Path::new(text).is_file())
}

pub(super) fn machine(matches: &ArgMatches) -> Result<Option<Machine>> {
    let Some(text) = text(matches, "machine") else { return Ok(None) };
    if is_path(text, BuiltIn::find(text).is_ok()) {
        read(text.as_ref(), |bytes| Machine::from_json(&decode(bytes))).map(Some)
    } else {
        let file = format!("{text}.json");
        let meant_a_file =
            || Error::option("machine", format!("unknown machine `{text}`; did you mean `{file}`?"));
        let named = Machine::named(text);
        named.map(Some).map_err(|error| if Path::new(&file).is_file() { meant_a_file() } else { error })
    }
}

/// Joins the values of `--text` as lines. `-` stands for standard input, whose own final newline ends its line.
fn join_text(texts: &[&str]) -> Result<String> {
    let mut joined = String::new();
    let mut needs_newline = false;
    for &text in texts {
        if needs_newline {
            joined.push('\n');
        }
        let is_piped = text == "-";
        let line = if is_piped { read(Path::new(text), |bytes| Ok(decode(bytes)))? } else { text.to_owned() };
        needs_newline = !(is_piped && line.ends_with('\n'));
        joined += &line;
    }
    Ok(joined)
}

fn option_value(field: &OptionField, texts: &[&str]) -> Result<Value> {
    let last = texts[texts.len() - 1];
    let is_none = names::same(last, "none");
    let is_file_name = match field.name.as_str() {
        "style" => is_path(last, STYLES.iter().any(|(name, _)| names::same(name, last))),
        "mask" | "font" => !is_none,
        _ => field.takes_file() || (field.takes_photo() && !is_none),
    };
    match field.name.as_str() {
        _ if is_file_name => read(last.as_ref(), |bytes| field.read(bytes)),
        "seed" if names::same(last, "random") => Ok((RandomState::new().hash_one(0) % RANDOM_SEEDS).into()),
        // Other dimensions read a single number as a square, but `--copies 4` is unlikely to mean 4x4.
        "copies" if last.trim().parse().is_ok_and(|count: u32| count > 1) => {
            Err(Error::option("copies", format!("give columns and rows, like {last}x1 or 2x2")))
        }
        "pens" | "only_layers" if texts.len() > 1 && !field.is("array") => field.parse(&[&texts.join(",")]),
        "text" => field.parse(&[&join_text(texts)?]),
        _ => field.parse(texts),
    }
}

pub(super) fn apply(builder: &mut RecipeBuilder, fields: &[OptionField], matches: &ArgMatches) -> Result<()> {
    for [one, other] in EXCLUSIVE_OPTIONS {
        if is_given(matches, one) && is_given(matches, other) {
            return Err(Error::option(one, format!("give either this or --{}", other.replace('_', "-"))));
        }
    }
    for field in fields {
        if let Some(texts) = texts(matches, &field.name) {
            builder.set(field, option_value(field, &texts)?);
        }
    }
    Ok(())
}

pub(super) fn input(matches: &ArgMatches) -> Option<&PathBuf> {
    matches.try_get_one("input").ok()?
}

/// The flags given on the command line, spelt as recipe keys.
pub(super) fn given_flags(matches: &ArgMatches) -> Vec<String> {
    let ids = matches.ids().map(clap::Id::as_str);
    ids.filter(|id| matches.value_source(id) == Some(ValueSource::CommandLine))
        .map(|id| id.replace('-', "_"))
        .collect()
}

/// Whether `--seed random` was given, in which case the chosen seed is printed.
pub(super) fn has_random_seed(matches: &ArgMatches) -> bool {
    texts(matches, "seed").is_some_and(|seeds| seeds.iter().any(|seed| seed.parse::<f64>().is_err()))
}

/// Applies the flags to the generator's defaults, or for `render` to the `stored` recipe.
pub(super) fn recipe(command: &str, stored: Option<Recipe>, matches: &ArgMatches) -> Result<Recipe> {
    let (entry, mut builder) = match stored {
        Some(stored) => (stored.entry, RecipeBuilder::of(&stored)),
        None => crate::recipe::generator(command).map(|entry| (entry, RecipeBuilder::new(entry.style)))?,
    };
    if input(matches).is_some() {
        reject_foreign_flags(entry, matches)?;
        matches.ids().for_each(|flag| builder.stop_varying(flag.as_str()));
    }
    if let Some(preset) = text(matches, "preset") {
        builder.apply_preset(entry, preset)?;
    }
    apply(&mut builder, OptionField::of_generator(entry), matches)?;
    apply(&mut builder, OptionField::common(), matches)?;
    builder.recipe(entry)
}

/// `render` accepts the flags of every generator, but only those of its recipe's own may be given.
fn reject_foreign_flags(entry: &GeneratorEntry, matches: &ArgMatches) -> Result<()> {
    let flags = |entry: &GeneratorEntry| -> Vec<String> {
        let saves = entry.saves.iter().map(|(name, _)| format!("save-{name}"));
        OptionField::of_generator(entry).iter().map(|field| field.name.clone()).chain(saves).collect()
    };
    let own = flags(entry);
    let message = format!("this recipe is for `{}`, which has no such option", entry.name);
    let foreign =
        GENERATORS.iter().flat_map(flags).find(|flag| matches.contains_id(flag) && !own.contains(flag));
    foreign.map_or(Ok(()), |flag| Err(Error::option(flag, message)))
}

/// Adds the file's name to a syntax error in an option whose text was read from a file.
pub(super) fn locate_error(error: Error, matches: &ArgMatches) -> Error {
    let Error::Syntax { origin, .. } = &error else { return error };
    let mut fields = GENERATORS.iter().flat_map(OptionField::of_generator);
    let is_file = fields.any(|field| field.takes_file() && field.name == *origin);
    if is_file && let Some(path) = text(matches, origin) { error.in_file(path) } else { error }
}

/// The settings of a command that has no recipe.
pub(super) fn settings(matches: &ArgMatches) -> Result<Settings> {
    let mut builder = RecipeBuilder::for_drawing();
    apply(&mut builder, OptionField::common(), matches)?;
    builder.settings()
}

/// The SVG import options given by the flags.
pub(super) fn import_options(matches: &ArgMatches) -> Result<ImportOptions> {
    let values = OptionField::of_reading().into_iter().filter_map(|field| {
        Some(field.parse(&texts(matches, &field.name)?).map(|value| (field.name, value)))
    });
    json::from_value(values.collect::<Result<Map<_, _>>>()?.into())
}

/// Imports the command's input SVG.
pub(super) fn drawing(matches: &ArgMatches) -> Result<Drawing> {
    let settings = settings(matches)?;
    let reading = import_options(matches)?;
    let sizing = ImportSizing::from_options(|option| is_given(matches, option));
    let path = input(matches).ok_or_else(|| Error::input("no SVG was named"))?;
    read(path, |bytes| Drawing::read(bytes, reading, settings, sizing, None))
}
