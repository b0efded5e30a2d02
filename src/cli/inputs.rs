//! From flags and the files that they name to a recipe, a drawing and a machine.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use serde_json::{Map, Value};

use super::arguments::reading_fields;
use crate::error::{Error, Result};
use crate::generate::{Entry, GENERATORS};
use crate::input::text::{decode, read_limited, unpacked};
use crate::input::{json, names};
use crate::limits::FILE_BYTES;
use crate::machine::{MACHINES, Machine};
use crate::pipeline::Drawing;
use crate::recipe::{Draft, Field, Recipe};
use crate::style::{STYLES, Style};

/// Reads a file, or standard input for `-`, and names it in any error that `parse` returns.
fn read<T>(path: &Path, parse: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
    let bytes = match path == "-" {
        true => read_limited(std::io::stdin().lock(), FILE_BYTES),
        false => File::open(path).map_err(Error::from).and_then(|file| read_limited(file, FILE_BYTES)),
    };
    let bytes = bytes.map_err(|error| error.doing("cannot read it"));
    bytes
        .and_then(|bytes| parse(&bytes))
        .map_err(|error| error.in_file(if path == "-" { "standard input".as_ref() } else { path }))
}

/// The values of a flag, if this command has it and it was given.
fn texts<'a>(matches: &'a ArgMatches, id: &str) -> Option<Vec<&'a str>> {
    Some(matches.try_get_many::<String>(id).ok()??.map(String::as_str).collect())
}

fn text<'a>(matches: &'a ArgMatches, id: &str) -> Option<&'a str> {
    texts(matches, id)?.pop()
}

/// A built-in name wins over a file of the same name, which `./` can still reach.
fn is_path(text: &str, built_in: &[(&str, &str)]) -> bool {
    !built_in.iter().any(|(name, _)| names::same(name, text))
        && (text.contains(['.', '/', '\\']) || text == "-" || Path::new(text).is_file())
}

pub(super) fn machine(matches: &ArgMatches) -> Result<Option<Machine>> {
    let machine = |text: &str| match is_path(text, MACHINES) {
        true => read(text.as_ref(), |bytes| Machine::from_json(&decode(bytes))),
        false => Machine::named(text),
    };
    text(matches, "machine").map(machine).transpose()
}

fn value(field: &Field, texts: &[&str]) -> Result<Value> {
    let last = texts[texts.len() - 1];
    match field.name.as_str() {
        "seed" if names::same(last, "random") => Ok((RandomState::new().hash_one(0) % 1_000_000_000).into()),
        "style" if is_path(last, STYLES) => {
            read(last.as_ref(), |bytes| Ok(json::to_value(&Style::from_json(&decode(bytes))?)))
        }
        _ if field.takes_file() => read(last.as_ref(), |bytes| Ok(decode(&unpacked(bytes)?).into())),
        _ => field.parse(texts),
    }
}

fn apply(draft: &mut Draft, fields: &[Field], matches: &ArgMatches) -> Result<()> {
    if texts(matches, "width").is_some() && texts(matches, "dpi").is_some() {
        return Err(Error::option("dpi", "give either this or --width"));
    }
    for field in fields {
        if let Some(texts) = texts(matches, &field.name) {
            draft.set(field, value(field, &texts)?);
        }
    }
    Ok(())
}

pub(super) fn recipe(path: &Path) -> Result<Recipe> {
    read(path, Recipe::from_bytes)
}

pub(super) fn input(matches: &ArgMatches) -> Option<&PathBuf> {
    matches.try_get_one("input").ok()?
}

/// The recipe of a generator's command, or of `render`.
pub(super) fn flagged_recipe(command: &str, matches: &ArgMatches) -> Result<Recipe> {
    let (entry, mut draft) = match input(matches) {
        Some(path) => recipe(path).map(|stored| (stored.entry, Draft::of(&stored)))?,
        None => crate::recipe::generator(command).map(|entry| (entry, Draft::new(entry.style)))?,
    };
    let own = Field::of_generator(entry);
    if input(matches).is_some() {
        refuse_foreign_flags(entry, &own, matches)?;
        matches.ids().for_each(|flag| draft.stop_varying(flag.as_str()));
    }
    if let Some(preset) = text(matches, "preset") {
        draft.apply_preset(entry, preset)?;
    }
    apply(&mut draft, &own, matches)?;
    apply(&mut draft, Field::common(), matches)?;
    draft.recipe(entry)
}

fn refuse_foreign_flags(entry: &Entry, own: &[Field], matches: &ArgMatches) -> Result<()> {
    let flags = |entry: &Entry, fields: &[Field]| {
        let saves = entry.saves.iter().map(|save| format!("save-{}", save.0));
        fields.iter().map(|field| field.name.clone()).chain(saves).collect::<Vec<_>>()
    };
    let (own, mut all) =
        (flags(entry, own), GENERATORS.iter().flat_map(|other| flags(other, &Field::of_generator(other))));
    match all.find(|flag| matches.contains_id(flag) && !own.contains(flag)) {
        Some(flag) => {
            Err(Error::option(flag, format!("this recipe is for `{}`, which has no such option", entry.name)))
        }
        None => Ok(()),
    }
}

/// Points an error in the text of an option at the file that the text came from.
pub(super) fn locate(error: Error, matches: &ArgMatches) -> Error {
    let Error::Syntax { origin, .. } = &error else { return error };
    let is_file = GENERATORS
        .iter()
        .flat_map(Field::of_generator)
        .any(|field| field.takes_file() && field.name == *origin);
    match is_file.then(|| text(matches, origin)).flatten() {
        Some(path) => error.in_file(path),
        None => error,
    }
}

/// The SVG that the command names, read as its flags say.
pub(super) fn drawing(matches: &ArgMatches) -> Result<Drawing> {
    let mut draft = Draft::for_drawing();
    apply(&mut draft, Field::common(), matches)?;
    let settings = draft.settings()?;
    let given = reading_fields().into_iter().filter_map(|field| {
        Some(field.parse(&texts(matches, &field.name)?).map(|value| (field.name, value)))
    });
    let reading = json::from_value(given.collect::<Result<Map<_, _>>>()?.into())?;
    let fit = texts(matches, "paper")
        .map(|_| settings.page.area().map(|frame| (settings.page.page(), frame)))
        .transpose()?;
    let path = input(matches).ok_or_else(|| Error::input("no SVG was named"))?;
    read(path, |bytes| crate::import::read(bytes, reading, fit)).map(|(scene, warnings)| Drawing {
        scene,
        settings,
        warnings,
    })
}
