//! Per-option metadata from the JSON Schemas, which flags, sweeps and the studio's controls are built from.

use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

use serde::Serialize;
use serde_json::{Value, json};

use super::settings::Settings;
use crate::animation::Animation;
use crate::error::{Error, Result};
use crate::generate::{GeneratorEntry, entries};
use crate::input::{json, names};
use crate::photo::Photo;
use crate::style::STYLES;

/// The key of the section that holds a generator's own options.
pub(crate) const GENERATOR: &str = "generator";

#[derive(Clone, Debug, Serialize)]
pub(crate) struct OptionField {
    /// The option's recipe key, which is unique across all the sections of a generator's recipe.
    pub name: String,
    /// The key of its section, or `None` for a top-level option.
    pub section: Option<String>,
    pub heading: String,
    pub schema: Value,
    /// The allowed names if the option is an enum, and otherwise empty.
    pub choices: Vec<String>,
}

fn properties(schema: &Value) -> impl Iterator<Item = (&String, &Value)> {
    schema["properties"].as_object().into_iter().flatten().filter(|(_, schema)| schema["x-hidden"] != true)
}

impl OptionField {
    fn new(name: &str, section: Option<&str>, heading: &str, schema: Value) -> Self {
        let section = section.map(String::from);
        let field = Self { name: name.into(), section, heading: heading.into(), schema, choices: Vec::new() };
        Self { choices: json::choices(field.item()).into_iter().map(String::from).collect(), ..field }
    }

    /// The fields of the struct whose schema is `schema`.
    pub fn all_in(section: &str, heading: &str, schema: &Value) -> Vec<Self> {
        properties(schema)
            .map(|(name, schema)| Self::new(name, Some(section), heading, schema.clone()))
            .collect()
    }

    /// A generator's own options. Its schema is built once, on first use.
    pub fn of_generator(entry: &GeneratorEntry) -> &'static [Self] {
        static FIELDS: LazyLock<BTreeMap<&str, OnceLock<Vec<OptionField>>>> =
            LazyLock::new(|| entries().map(|entry| (entry.name, OnceLock::new())).collect());
        FIELDS[entry.name].get_or_init(|| Self::all_in(GENERATOR, "Generator", &(entry.schema)()))
    }

    /// The options that every generator shares.
    pub fn common() -> &'static [Self] {
        static COMMON: LazyLock<Vec<OptionField>> = LazyLock::new(|| {
            let top = |name: &str, schema: Value| vec![OptionField::new(name, None, "Art", schema)];
            let fields = |(name, schema): (&String, &Value)| match schema["title"].as_str() {
                _ if name == "style" => {
                    let names: Vec<&str> = STYLES.iter().map(|&(name, _)| name).collect();
                    let about = "Colours and pens: a name from `inkgrove list styles`, or a style file.";
                    let schema = json!({ "type": "string", "format": "style", "description": about, "examples": names });
                    top(name, schema)
                }
                Some(heading) => OptionField::all_in(name, heading, schema),
                None => top(name, schema.clone()),
            };
            properties(&json::schema::<Settings>()).flat_map(fields).collect()
        });
        &COMMON
    }

    /// All the options of a generator, in display order.
    pub fn of(entry: &GeneratorEntry) -> Vec<Self> {
        let (top, sections) =
            Self::common().iter().cloned().partition::<Vec<_>, _>(|field| field.section.is_none());
        let mut fields = [&top[..], Self::of_generator(entry), &sections[..]].concat();
        for field in fields.iter_mut().filter(|field| field.name == "animate") {
            field.choices =
                entry.animations.iter().chain(&[Animation::Draw]).map(ToString::to_string).collect();
        }
        fields
    }

    /// Looks up an option by the name that a user typed.
    pub fn find(entry: &GeneratorEntry, name: &str) -> std::result::Result<Self, String> {
        let fields = Self::of_generator(entry).iter().chain(Self::common());
        names::find("option", name, fields.map(|field| (field.name.as_str(), field))).cloned()
    }

    pub fn flag(&self) -> String {
        self.name.replace('_', "-")
    }

    pub fn is(&self, json_type: &str) -> bool {
        json::allows(&self.schema, json_type)
    }

    /// Whether the flag takes a path, and the option's value is that file's text.
    pub fn takes_file(&self) -> bool {
        self.schema["x-file"] == true
    }

    /// Whether the flag takes the path of a photograph, which the value embeds.
    pub fn takes_photo(&self) -> bool {
        self.schema["format"] == Photo::FORMAT
    }

    /// The option's default without a guide, or null if a guide does not change it. Saved recipes with no
    /// guide store this value.
    pub fn unguided_default(&self) -> &Value {
        &self.schema["x-unguided"]
    }

    /// The schema of one value: the item schema for a list.
    pub fn item(&self) -> &Value {
        if self.is("array") { &self.schema["items"] } else { &self.schema }
    }

    /// Parses the texts given for the option. A list takes them all, and any other option takes the last.
    pub fn parse(&self, texts: &[&str]) -> Result<Value> {
        if self.is("array") && matches!(texts, [only] if names::same(only, "none")) {
            return Ok(json!([]));
        }
        let is_list_of_choices = self.is("array") && !self.choices.is_empty();
        let parts = texts.iter().flat_map(|text| text.split(move |c| is_list_of_choices && c == ','));
        let mut values = parts.map(|text| self.parse_one(text)).collect::<Result<Vec<_>>>()?;
        Ok(if self.is("array") { values.into() } else { values.pop().unwrap_or_default() })
    }

    /// Parses one text, in which a list has one value per line.
    pub fn parse_lines(&self, text: &str) -> Result<Value> {
        let lines = text.lines().filter(|line| !line.trim().is_empty());
        self.parse(&if self.is("array") { lines.collect() } else { vec![text] })
    }

    fn parse_one(&self, text: &str) -> Result<Value> {
        let schema = self.item();
        if self.takes_photo() {
            return Ok(if names::same(text, "none") { Value::Null } else { text.into() });
        }
        if schema["format"] == "words" {
            return Ok(text.into());
        }
        let word = text.trim().trim_end_matches('°').trim_end_matches("deg").to_lowercase().replace('−', "-");
        if self.is("null") && word == if self.takes_file() { "none" } else { "auto" } {
            return Ok(Value::Null);
        }
        let fault = |expected: &str| Error::option(&self.name, format!("`{text}` is not {expected}"));
        let float = || serde_json::Number::from_f64(word.parse().ok()?).map(Value::Number);
        let number = word.parse::<u64>().map(Value::from).ok().or_else(float);
        let mut value = match number {
            Some(number) if json::allows(schema, "number") || json::allows(schema, "integer") => number,
            _ if json::allows(schema, "boolean") => match word.as_str() {
                "true" | "yes" | "on" | "1" => true.into(),
                "false" | "no" | "off" | "0" => false.into(),
                _ => return Err(fault("true or false")),
            },
            _ if json::allows(schema, "string") || !self.choices.is_empty() || schema["type"].is_null() => {
                text.into()
            }
            _ if json::allows(schema, "integer") => return Err(fault("a whole number")),
            _ => return Err(fault("a finite number")),
        };
        json::normalize(&mut value, schema, &self.name)?;
        Ok(value)
    }
}
