//! The versions of a recipe, and the steps between them.
//!
//! New art goes behind the defaults of a new version. The step to it fills in the defaults that the last one was
//! made under, wherever a recipe leaves them out, so that even a short recipe written by hand keeps its art.

use serde_json::{Map, Value};

use crate::error::Result;
use crate::input::json;
use crate::input::version::Versioned;
use crate::style::STYLE_FILE;

pub(super) const RECIPE_FILE: Versioned = Versioned { noun: "recipe", migrations: &[keep_plain_pen_work] };

/// Version 1 had one technique, and never retraced unasked.
fn keep_plain_pen_work(keys: &mut Map<String, Value>) -> Result<()> {
    if json::member(keys, "plot").is_none() {
        keys.insert("plot".into(), Map::new().into());
    }
    if let Some(Value::Object(plot)) = json::member(keys, "plot") {
        for (key, default) in [("technique", "outline"), ("retrace", "0mm")] {
            if json::member(plot, key).is_none() {
                plot.insert(key.into(), default.into());
            }
        }
    }
    Ok(())
}

/// Takes the keys of a recipe, and the style that it holds, to their current versions.
pub(super) fn bring_up_to_date(keys: &mut Map<String, Value>) -> Result<()> {
    RECIPE_FILE.migrate(keys)?;
    match json::member(keys, "style") {
        Some(Value::Object(style)) => STYLE_FILE.migrate(style),
        _ => Ok(()),
    }
}
