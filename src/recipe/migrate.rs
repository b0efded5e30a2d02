//! The versions of the recipe format, and the migrations between them.
//!
//! A new version may change any default. Its migration fills in the old default wherever a recipe leaves that key
//! out, so that even a short recipe written by hand keeps its art.

use serde_json::{Map, Value};

use super::art_version::ART_VERSION;
use crate::error::Result;
use crate::input::version::VersionedFormat;
use crate::input::{json, names};
use crate::style::STYLE_FILE;

pub(super) const RECIPE_FILE: VersionedFormat =
    VersionedFormat { noun: "recipe", migrations: &[keep_plain_pen_work, state_art_version] };

/// Inserts `key`, unless it is there in any letter case.
pub(super) fn fill_in(keys: &mut Map<String, Value>, key: &str, value: impl Into<Value>) {
    if json::member(keys, key).is_none() {
        keys.insert(key.into(), value.into());
    }
}

/// Version 1 had one technique, and never retraced by default.
fn keep_plain_pen_work(keys: &mut Map<String, Value>) -> Result<()> {
    fill_in(keys, "plot", Map::new());
    if let Some(Value::Object(plot)) = json::member(keys, "plot") {
        fill_in(plot, "technique", "outline");
        fill_in(plot, "retrace", "0mm");
    }
    Ok(())
}

/// Version 2 had no art version: the outline technique, which `fills` implies, meant the art of 0.1.
fn state_art_version(keys: &mut Map<String, Value>) -> Result<()> {
    let is_outlined = |plot: &mut Map<String, Value>| match json::member(plot, "technique") {
        Some(Value::String(technique)) => names::same(technique, "outline"),
        _ => json::member(plot, "fills").is_some_and(|fills| !fills.is_null()),
    };
    let has_first_art = json::member(keys, "plot").and_then(Value::as_object_mut).is_some_and(is_outlined);
    fill_in(keys, ART_VERSION, if has_first_art { 1 } else { 2 });
    Ok(())
}

/// Migrates a recipe, and the style inside it, to their current versions.
pub(super) fn to_current_version(keys: &mut Map<String, Value>) -> Result<()> {
    RECIPE_FILE.migrate(keys)?;
    match json::member(keys, "style") {
        Some(Value::Object(style)) => STYLE_FILE.migrate(style),
        _ => Ok(()),
    }
}
