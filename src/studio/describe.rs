//! The `recipe` route: the value of every option of a piece, and the command that reproduces it.

use serde_json::{Map, Value, json};

use super::catalog::{OPTIMIZE, drawing_fields};
use super::command;
use super::request::Request;
use crate::error::Result;
use crate::input::json;
use crate::recipe::OptionField;

/// A longer recipe is too long to share as a URL.
const MAX_LINK_BYTES: usize = 300_000;

pub(super) fn describe(request: &Request) -> Result<Value> {
    if request.is_a_drawing() {
        return drawing(request);
    }
    let recipe = request.recipe()?;
    let mut values = Map::new();
    let mut has_a_photo = recipe.has_a_photo();
    for field in OptionField::of(recipe.entry) {
        let mut value = recipe.get(&field);
        if field.takes_photo() && !value.is_null() {
            // The page only needs to know that there is a photograph.
            value = true.into();
            has_a_photo = true;
        }
        values.insert(field.name, value);
    }
    let whole = recipe.to_value();
    Ok(json!({
        "generator": recipe.entry.name,
        "values": values,
        "command": command::for_recipe(&recipe, request)?,
        "suits_a_link": !has_a_photo && whole.to_string().len() <= MAX_LINK_BYTES,
        "recipe": whole,
    }))
}

fn drawing(request: &Request) -> Result<Value> {
    let (reading, settings) = request.drawing_options()?;
    let reading = json::to_value(&reading);
    let value = |field: &OptionField| match field.section.as_deref() {
        // An SVG keeps its own page unless a paper is chosen.
        _ if field.name == "paper" && !request.sets("paper") => Value::Null,
        _ if field.is_for_reading() => reading[&field.name].clone(),
        section => settings.section(section.unwrap_or_default())[&field.name].take(),
    };
    let values: Map<String, Value> =
        drawing_fields().iter().map(|field| (field.name.clone(), value(field))).collect();
    Ok(json!({
        "generator": OPTIMIZE,
        "values": values,
        "command": command::for_drawing(request, &values),
        "suits_a_link": false,
        "recipe": null,
    }))
}
