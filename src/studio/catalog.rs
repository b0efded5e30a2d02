//! The `catalog` route: the generators, presets, fields and machines from which the page builds its controls.

use serde_json::{Map, Value, json};

use super::file_kind::FileKind;
use super::state::Studio;
use crate::animation::Animation;
use crate::export::FORMATS;
use crate::generate::{COMPOSE, GENERATORS, GeneratorEntry, TEXT, entries};
use crate::input::json;
use crate::machine::MACHINES;
use crate::recipe::{EXCLUSIVE_OPTIONS, OptionField, Recipe, presets};

/// The tab for imported SVGs is named after its command.
pub(super) const OPTIMIZE: &str = "optimize";
const DRAWING_SECTIONS: [&str; 6] = ["plot", "page", "layout", "lettering", "view", "motion"];
const DRAWING_FEATURED: [&str; 3] = ["fills", "hide", "svg_text"];

/// The options that apply to an imported SVG.
pub(super) fn drawing_fields() -> Vec<OptionField> {
    let applies =
        |field: &&OptionField| DRAWING_SECTIONS.contains(&field.section.as_deref().unwrap_or_default());
    let mut fields = OptionField::of_reading();
    fields.extend(OptionField::common().iter().filter(applies).cloned());
    for field in fields.iter_mut().filter(|field| field.name == "animate") {
        field.choices = vec![Animation::Draw.to_string()];
    }
    fields
}

/// The options shown at the top of a tab's panel.
fn featured(entry: &GeneratorEntry) -> Vec<&'static str> {
    match entry.name {
        _ if entry.is_a_photo => [&["image"], entry.featured].concat(),
        name if name == TEXT.name => vec!["text", "text_size", "font"],
        name if name == COMPOSE.name => Vec::new(),
        _ => [entry.featured, &["seed", "style"]].concat(),
    }
}

fn tab(entry: &GeneratorEntry) -> Value {
    let presets = presets(entry).into_iter().map(|(name, preset)| {
        json!({ "name": name, "about": preset.about, "has_pens": preset.set.contains_key("pens") })
    });
    json!({
        "name": entry.name,
        "about": entry.about,
        "presets": Vec::from_iter(presets),
        "fields": OptionField::of(entry),
        "foremost": featured(entry),
    })
}

pub(super) fn catalog(studio: &Studio) -> Value {
    let needs_no_input = |entry: &&GeneratorEntry| {
        !entry.is_a_photo && GENERATORS.iter().any(|generator| generator.name == entry.name)
    };
    let (generators, others): (Vec<_>, Vec<_>) = entries().partition(needs_no_input);
    let drawing = json!({
        "name": OPTIMIZE,
        "about": "Anyone's SVG, made quicker to plot",
        "presets": [],
        "fields": drawing_fields(),
        "foremost": DRAWING_FEATURED,
    });
    let start = studio.start.as_deref();
    let start_recipe = start
        .filter(|file| matches!(file.kind, FileKind::Recipe | FileKind::Drawing { has_a_recipe: true }))
        .and_then(|file| Recipe::from_bytes(&file.bytes).ok());
    let start_file = start.map(|file| {
        let kind = if start_recipe.is_some() { &FileKind::Recipe } else { &file.kind };
        let mut keys = json::to_object(kind);
        keys.insert("id".into(), file.id().into());
        keys
    });
    json!({
        "generators": Vec::from_iter(generators.into_iter().map(tab)),
        "others": Vec::from_iter([drawing].into_iter().chain(others.into_iter().map(tab))),
        "formats": Vec::from_iter(FORMATS.iter().map(|format| format.name())),
        "machines": Vec::from_iter(MACHINES.iter().map(|machine| machine.name)),
        "profiles": Map::from_iter(MACHINES.iter().map(|machine| (machine.name.into(), machine.profile().into()))),
        "rivals": EXCLUSIVE_OPTIONS,
        "start": start_recipe.as_ref().map(Recipe::to_value),
        "start_file": start_file,
    })
}
