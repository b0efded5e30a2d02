//! Turns a recipe field into a clap flag, taking its value name and help from the field's JSON Schema.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::{Arg, ArgAction, Command, ValueHint};
use serde_json::Value;

use crate::input::json;
use crate::recipe::OptionField;

/// A value parser that accepts any text, and lists its names only in help and completions. The recipe rejects
/// a wrong name later, with a "did you mean".
#[derive(Clone)]
pub(super) struct SuggestedValues(Vec<String>);

pub(super) fn suggested_values(names: impl IntoIterator<Item = impl Into<String>>) -> SuggestedValues {
    SuggestedValues(names.into_iter().map(Into::into).collect())
}

impl TypedValueParser for SuggestedValues {
    type Value = String;

    fn parse_ref(&self, command: &Command, arg: Option<&Arg>, value: &OsStr) -> Result<String, clap::Error> {
        StringValueParser::new().parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        (!self.0.is_empty()).then(|| Box::new(self.0.iter().map(PossibleValue::new)) as _)
    }
}

pub(super) fn flag(field: &OptionField) -> Arg {
    let arg = Arg::new(&field.name)
        .long(field.flag())
        .help(help(field))
        .help_heading(&field.heading)
        .action(ArgAction::Append);
    if field.is("boolean") {
        // `--hide=false` turns off what a preset or a recipe turned on.
        return arg.num_args(0..=1).require_equals(true).default_missing_value("true").value_name("BOOL");
    }
    let item = field.item();
    let choices = &field.choices;
    let value_name = value_name(field);
    let examples = item["examples"].as_array().into_iter().flatten().filter_map(Value::as_str);
    let arg = arg.value_name(value_name).hide_possible_values(choices.is_empty());
    let arg = arg.value_parser(suggested_values(choices.iter().map(String::as_str).chain(examples)));
    match value_name {
        "FILE" | "IMAGE" => arg.value_hint(ValueHint::FilePath),
        // These values may start with `-`: a turn in an axiom, or a negative length.
        "TEXT" | "LENGTH" | "WORDS" | "X,Y" | "X,Y,WxH" | "DEG" => arg.allow_hyphen_values(true),
        _ => arg.allow_negative_numbers(true),
    }
}

fn value_name(field: &OptionField) -> &'static str {
    let item = field.item();
    match item["format"].as_str() {
        _ if field.takes_file() => "FILE",
        _ if field.takes_photo() => "IMAGE",
        Some("length") => "LENGTH",
        Some("dimensions") => "COLUMNSxROWS",
        Some("paper") => "NAME|SIZE",
        Some("pens") => "COLOR:WIDTH,…",
        Some("color") => "COLOR",
        Some("duration") => "TIME",
        Some("interval") => "LENGTH|TIME",
        Some("area") => "X,Y,WxH",
        Some("offset") => "X,Y",
        Some("scale") => "FACTOR",
        Some("text-place") => "bottom|top|center|X,Y",
        Some("words") => "WORDS",
        _ if field.name == "season" => "NAME|NUMBER",
        _ if field.name == "rotate" => "DEG",
        _ if field.name == "only_layers" => "A,B",
        Some("style") => "NAME|FILE",
        _ if !field.choices.is_empty() => "KIND",
        _ if json::allows(item, "integer") => "N",
        _ if json::allows(item, "number") => "NUMBER",
        _ => "TEXT",
    }
}

fn help(field: &OptionField) -> String {
    let about = field.schema["description"].as_str().unwrap_or_default().replace('\n', " ");
    let unit = if field.schema["format"] == "length" { "mm" } else { "" };
    let default = match &field.schema["default"] {
        Value::Number(number) => format!("{}{unit}", number.as_f64().unwrap_or_default()),
        Value::String(text) if !field.takes_file() => text.clone(),
        Value::Bool(true) => "true".into(),
        _ => String::new(),
    };
    let about = about.trim_end_matches('.');
    if default.is_empty() { about.into() } else { format!("{about} [default: {default}]") }
}
