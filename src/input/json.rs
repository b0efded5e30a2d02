//! JSON files, read against the schema of their type.
//!
//! Values are normalised against the schema before serde sees them. That lets keys and enum values come in
//! any letter case, enforces ranges, and gives every error the path of its field and a suggestion.

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::names;
use super::units::Length;
use crate::error::{Error, Result};

/// Integers up to about this size are exact in an `f64`.
const MAX_EXACT_INTEGER: f64 = 9e15;

/// The schema of `T`, with every subschema inlined.
pub(crate) fn schema<T: JsonSchema>() -> Value {
    let settings = SchemaSettings::draft2020_12().with(|settings| settings.inline_subschemas = true);
    settings.into_generator().into_root_schema_for::<T>().to_value()
}

pub(crate) fn to_value(data: &impl Serialize) -> Value {
    serde_json::to_value(data).expect("our types have only text for keys")
}

/// Serialises `data` as a JSON object, which is empty if `data` is no struct or map.
pub(crate) fn to_object(data: &impl Serialize) -> Map<String, Value> {
    if let Value::Object(object) = to_value(data) { object } else { Map::new() }
}

/// Indented JSON with a final newline.
pub(crate) fn pretty(data: &impl Serialize) -> String {
    format!("{:#}\n", to_value(data))
}

/// Parses a JSON object. `noun` names the kind of file in errors.
pub(crate) fn parse_object(noun: &str, text: &str) -> Result<Map<String, Value>> {
    let value = serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
        Error::syntax_at(noun, text, error.line(), error.column(), format!("not valid JSON: {cause}"))
    })?;
    match value {
        Value::Object(object) => Ok(object),
        _ => Err(Error::input(format!("a {noun} is a JSON object, in braces"))),
    }
}

/// Looks up a key in any letter case, for a file that has not been normalised yet.
pub(crate) fn member<'a>(object: &'a mut Map<String, Value>, key: &str) -> Option<&'a mut Value> {
    object.iter_mut().find(|(known, _)| names::same(known, key)).map(|(_, value)| value)
}

/// Removes a key in any letter case, and returns its value.
pub(crate) fn take_member(object: &mut Map<String, Value>, key: &str) -> Option<Value> {
    let known = object.keys().find(|known| names::same(known, key))?.clone();
    object.shift_remove(&known)
}

pub(crate) fn from_value<T: DeserializeOwned + JsonSchema>(mut value: Value) -> Result<T> {
    normalize(&mut value, &schema::<T>(), "")?;
    serde_path_to_error::deserialize(&value).map_err(|error| {
        let mut message = error.inner().to_string();
        for (rust, plain) in [("f64", "a number"), ("u32", "a whole number"), ("u64", "a whole number")] {
            message = message.replace(&format!("expected {rust}"), &format!("expected {plain}"));
        }
        let path = error.path().to_string();
        match if path == "." { failing_key::<T>(&value) } else { Some(&path) } {
            Some(path) => Error::option(path, message),
            None => Error::input(message),
        }
    })
}

/// Finds the key that fails to deserialise, since serde loses the path to a field of a flattened struct. Each
/// key is tried alone, which works only if none is required.
fn failing_key<T: DeserializeOwned>(value: &Value) -> Option<&String> {
    let fails = |keys: Map<String, Value>| T::deserialize(Value::Object(keys)).is_err();
    if fails(Map::new()) {
        return None;
    }
    let mut entries = value.as_object()?.iter();
    entries.find(|&(key, value)| fails(Map::from_iter([(key.clone(), value.clone())]))).map(|(key, _)| key)
}

/// Whether `schema` allows the JSON type `name`.
pub(crate) fn allows(schema: &Value, name: &str) -> bool {
    match &schema["type"] {
        Value::Array(types) => types.iter().any(|found| found == name),
        found => found == name,
    }
}

/// The values that an enum's schema allows, or none for any other schema.
pub(crate) fn choices(schema: &Value) -> Vec<&str> {
    let listed = |key: &str| schema[key].as_array().into_iter().flatten();
    let direct = listed("enum").chain([&schema["const"]]).filter_map(Value::as_str);
    direct.chain(listed("oneOf").chain(listed("anyOf")).flat_map(choices)).collect()
}

/// Normalises the spelling of keys and enum values to that of `schema`, converts lengths to millimetres, and
/// checks ranges. `path` locates `value` in errors.
pub(crate) fn normalize(value: &mut Value, schema: &Value, path: &str) -> Result<()> {
    let fault = |message: String| Error::option(path, message);
    match value {
        Value::Object(object) => normalize_object(object, schema, path)?,
        Value::Array(items) => {
            if let Some(least) = schema["minItems"].as_u64().filter(|&least| (items.len() as u64) < least) {
                return Err(fault(format!("this list needs at least {least} in it")));
            }
            for (i, item) in items.iter_mut().enumerate() {
                normalize(item, &schema["items"], &format!("{path}[{i}]"))?;
            }
        }
        Value::String(text) if schema["format"] == "length" => {
            *value = text.parse::<Length>().map_err(fault)?.0.into();
            normalize(value, schema, path)?;
        }
        Value::String(text) => {
            let choices = choices(schema);
            if !choices.is_empty() {
                let named = choices.iter().map(|&name| (name, name));
                *text = names::find("value", text, named).map_err(fault)?.into();
            }
        }
        Value::Number(number) => {
            let is_integer_literal = !number.is_f64();
            let number = number.as_f64().unwrap_or(f64::NAN);
            match (schema["minimum"].as_f64(), schema["maximum"].as_f64()) {
                (Some(low), Some(high)) if !(low..=high).contains(&number) => {
                    return Err(fault(format!("{value} is outside the range {low} to {high}")));
                }
                (Some(low), _) if number < low => return Err(fault(format!("{value} is less than {low}"))),
                (_, Some(high)) if number > high => {
                    return Err(fault(format!("{value} is more than {high}")));
                }
                _ => {}
            }
            if allows(schema, "integer") && !is_integer_literal {
                if number.fract() != 0.0 || number.abs() > MAX_EXACT_INTEGER {
                    return Err(fault(format!("{value} is not a whole number of a usable size")));
                }
                *value = (number as i64).into();
            }
        }
        Value::Null | Value::Bool(_) => {}
    }
    Ok(())
}

fn normalize_object(object: &mut Map<String, Value>, schema: &Value, path: &str) -> Result<()> {
    let path_to = |key: &str| if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
    // Editors use this key to find the schema.
    object.shift_remove("$schema");
    for (key, mut value) in std::mem::take(object) {
        let (key, field) = match schema["properties"].as_object() {
            Some(fields) => {
                let fields = fields.iter().map(|(name, field)| (name.as_str(), (name.clone(), field)));
                names::find("key", &key, fields).map_err(|message| Error::option(path_to(&key), message))?
            }
            None => (key, &schema["additionalProperties"]),
        };
        normalize(&mut value, field, &path_to(&key))?;
        if object.insert(key.clone(), value).is_some() {
            return Err(Error::option(path_to(&key), "this key is given twice"));
        }
    }
    Ok(())
}
