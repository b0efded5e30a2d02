//! `inkgrove list`: the built-in presets, styles, machines and papers.

use clap::ArgMatches;
use serde_json::{Map, Value, json};

use crate::error::{Error, Result};
use crate::generate::GENERATORS;
use crate::input::{json, names};
use crate::machine::{BuiltIn, MACHINES};
use crate::recipe::presets;
use crate::scene::Page;
use crate::style::STYLES;

pub(super) const KINDS: [&str; 4] = ["presets", "styles", "machines", "papers"];

pub(super) fn text(matches: &ArgMatches) -> Result<String> {
    let word = |id: &str| matches.get_one::<String>(id).map(String::as_str);
    let kind = word("kind").map(|kind| find_name("list", kind, KINDS)).transpose()?;
    let generator = match (kind, word("name")) {
        (Some("styles"), Some(name)) => {
            return names::find("style", name, STYLES.iter().copied()).map(String::from).map_err(bad_usage);
        }
        (Some("machines"), Some(name)) => {
            return BuiltIn::find(name).map(BuiltIn::profile).map_err(bad_usage);
        }
        (Some("presets"), Some(name)) => {
            Some(find_name("generator", name, GENERATORS.iter().map(|entry| entry.name))?)
        }
        (_, Some(_)) => return Err(bad_usage("papers take no name".into())),
        (_, None) => None,
    };
    let kinds = KINDS.into_iter().filter(|&each| kind.is_none_or(|kind| kind == each));
    let lists: Map<String, Value> = kinds.map(|kind| (kind.into(), items(kind, generator).into())).collect();
    Ok(match kind {
        Some(kind) if matches.get_flag("json") => json::pretty(&lists[kind]),
        None if matches.get_flag("json") => json::pretty(&lists),
        _ => lists.iter().map(|(kind, items)| lines(kind, items)).collect::<Vec<_>>().join("\n"),
    })
}

/// Looks `word` up in `known`. `what` is the noun used in the error.
fn find_name(what: &str, word: &str, known: impl IntoIterator<Item = &'static str>) -> Result<&'static str> {
    names::find(what, word, known.into_iter().map(|name| (name, name))).map_err(bad_usage)
}

fn bad_usage(message: String) -> Error {
    Error::option("", message)
}

fn items(kind: &str, generator: Option<&str>) -> Vec<Value> {
    match kind {
        "styles" => STYLES.iter().map(|(name, file)| json!({ "name": name, "about": about(file) })).collect(),
        "machines" => MACHINES.iter().map(machine_item).collect(),
        "papers" => Page::NAMED.iter().map(|(name, page)| paper_item(name, page)).collect(),
        _ => preset_items(generator),
    }
}

/// The `about` key of a style or a machine profile.
fn about(file: &str) -> Value {
    serde_json::from_str::<Value>(file).map(|mut file| file["about"].take()).unwrap_or_default()
}

fn machine_item(machine: &BuiltIn) -> Value {
    json!({ "name": machine.name, "about": about(&machine.profile()), "aliases": machine.aliases })
}

fn paper_item(name: &str, Page { width_mm, height_mm }: &Page) -> Value {
    let about = format!("{width_mm} x {height_mm} mm");
    json!({ "name": name, "about": about, "width_mm": width_mm, "height_mm": height_mm })
}

/// The presets of one generator, or of all.
fn preset_items(generator: Option<&str>) -> Vec<Value> {
    let mut items = Vec::new();
    for entry in GENERATORS.iter().filter(|entry| generator.is_none_or(|name| name == entry.name)) {
        for (name, preset) in presets(entry) {
            items.push(json!({ "generator": entry.name, "name": name, "about": preset.about }));
        }
    }
    items
}

fn lines(kind: &str, items: &Value) -> String {
    let mut text = String::new();
    let mut heading = String::new();
    for item in items.as_array().into_iter().flatten() {
        let word = |key: &str| item[key].as_str().unwrap_or_default();
        let item_heading = format!("{} {kind}", word("generator"));
        if item_heading != heading {
            text += &format!("{}{}:\n", if text.is_empty() { "" } else { "\n" }, item_heading.trim());
            heading = item_heading;
        }
        text += &format!("  {:20} {}\n", word("name"), word("about"));
        let aliases: Vec<&str> =
            item["aliases"].as_array().into_iter().flatten().filter_map(Value::as_str).collect();
        if !aliases.is_empty() {
            text += &format!("  {:20} also called {}\n", "", aliases.join(", "));
        }
    }
    text
}
