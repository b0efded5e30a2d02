//! The shortest command line that makes a recipe, for a POSIX shell. The caller adds the `-o`.
//!
//! Each candidate is proved by building the recipe back from its flags.

use serde_json::Value;

use crate::error::Result;
use crate::machine::Machine;
use crate::recipe::{Draft, Field, Recipe, presets};

fn quoted(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_.,/:+=".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.into()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

pub(super) fn command_line(recipe: &Recipe, machine: &Machine) -> Result<String> {
    let presets = presets(recipe.entry);
    let fields = Field::of(recipe.entry);
    let values: Vec<Value> = fields.iter().map(|field| recipe.get(field)).collect();
    let starts = std::iter::once(None).chain(presets.iter().map(|(name, _)| Some(name.as_str())));
    let line =
        starts.filter_map(|preset| from_flags(recipe, preset, &fields, &values)).min_by_key(String::len);
    // A style of the user's own has no name to give a flag.
    let whole = || recipe.to_embed().map(|text| format!("printf %s {} | inkgrove render -", quoted(&text)));
    let line = line.map_or_else(whole, Ok)?;
    Ok(if *machine == Machine::default() { line } else { format!("{line} --machine {}", machine.name) })
}

/// The command that starts from `preset` and gives a flag for each difference, if that makes the recipe exactly.
fn from_flags(recipe: &Recipe, preset: Option<&str>, fields: &[Field], values: &[Value]) -> Option<String> {
    let entry = recipe.entry;
    let mut draft = Draft::new(entry.style);
    let mut line = format!("inkgrove {}", entry.name);
    let mut piped = None;
    if let Some(preset) = preset {
        draft.apply_preset(entry, preset).ok()?;
        line += &format!(" --preset {preset}");
    }
    let start = draft.clone().recipe(entry).ok()?;
    for (field, value) in fields.iter().zip(values).filter(|(field, value)| start.get(field) != **value) {
        let texts = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice).iter().map(spelt);
        let texts: Vec<String> = texts.collect::<Option<_>>().filter(|texts: &Vec<_>| !texts.is_empty())?;
        draft.set(field, field.parse(&texts.iter().map(String::as_str).collect::<Vec<_>>()).ok()?);
        for text in texts {
            line += &format!(" --{}", field.flag());
            match value {
                Value::Bool(true) => {}
                Value::Bool(false) => line += "=false",
                _ if field.takes_photo() => return None,
                // There is only one standard input.
                _ if field.takes_file() && piped.is_some() => return None,
                _ if field.takes_file() => {
                    piped = Some(text);
                    line += " -";
                }
                _ => line += &format!(" {}", quoted(&text)),
            }
        }
    }
    let mut rebuilt = draft.recipe(entry).ok()?;
    // These are the machine's doing.
    rebuilt.settings.timing = recipe.settings.timing;
    rebuilt.settings.made_for.clone_from(&recipe.settings.made_for);
    if recipe.settings.style.wash_pens.is_empty() {
        rebuilt.settings.style.wash_pens.clear();
    }
    let piped = piped.map(|text| format!("printf %s {} | ", quoted(&text))).unwrap_or_default();
    (rebuilt.to_value() == recipe.to_value()).then(|| piped + &line)
}

/// A value as a flag spells it, if one can.
fn spelt(value: &Value) -> Option<String> {
    match value {
        Value::String(text) if !text.contains(['\r', '\0']) => Some(text.clone()),
        Value::Number(number) if number.is_f64() => number.as_f64().map(|number| number.to_string()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}
