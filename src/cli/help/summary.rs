//! `inkgrove COMMAND -h`: an example, and a line for each of the few arguments that matter most.

use clap::{Arg, Command};

use super::essentials;
use super::screen::{self, Table};

pub(super) fn render(command: &Command) -> String {
    let name = command.get_name();
    let find = |id: &str| command.get_arguments().find(|arg| arg.get_id().as_str().replace('-', "_") == id);
    let lines = essentials::for_command(name).into_iter();
    let listed: Vec<(&Arg, &str)> =
        lines.filter_map(|(id, description)| Some((find(id)?, description))).collect();
    let labels: Vec<String> = listed.iter().map(|(arg, _)| label(arg)).collect();
    let table = Table::for_names(labels.iter());

    let mut text = screen::introduction(command);
    text += &format!("\n{} {}\n", screen::heading("Usage:"), usage(command));
    for (&(arg, description), label) in listed.iter().zip(&labels) {
        let description = match description {
            "" => abridged_help(arg, &table),
            _ if description.ends_with(':') => with_values(description, arg, &table),
            _ => description.into(),
        };
        text += &table.row(label, &description);
    }
    if let Some(note) = command.get_after_help() {
        text += &format!("\n{note}");
    }
    format!("{text}\n`inkgrove {name} --help` describes every option.\n")
}

fn usage(command: &Command) -> String {
    let mut tokens = vec![format!("inkgrove {}", command.get_name())];
    for arg in command.get_arguments() {
        if arg.is_required_set() {
            tokens.push(label(arg));
        } else if arg.is_positional() {
            tokens.push(format!("[{}]", label(arg)));
        }
    }
    if command.get_arguments().any(|arg| !arg.is_positional()) {
        tokens.push("[OPTIONS]".into());
    }
    tokens.join(" ")
}

/// The argument as it is typed, such as `-o FILE` or `--hide`.
fn label(arg: &Arg) -> String {
    let short = arg.get_short().map(|letter| format!("-{letter}"));
    let flag = short.or(arg.get_long().map(|name| format!("--{name}")));
    // Only boolean flags require `=`, and their value is optional, so it is not shown.
    let value =
        if arg.is_require_equals_set() { None } else { arg.get_value_names().map(|names| names.join(" ")) };
    let takes_many = arg.get_num_args().is_some_and(|range| range.max_values() > 1);
    let label = flag.into_iter().chain(value).collect::<Vec<_>>().join(" ");
    if takes_many { label + "..." } else { label }
}

fn values(arg: &Arg) -> Vec<String> {
    let values = arg.get_value_parser().possible_values().into_iter().flatten();
    values.map(|value| value.get_name().to_owned()).collect()
}

/// Appends as many of the argument's possible values as fit on the line.
fn with_values(description: &str, arg: &Arg, table: &Table) -> String {
    let values = values(arg);
    let first = |count: usize| {
        let more = if count < values.len() { ", …" } else { "" };
        format!("{description} {}{more}", values[..count].join(", "))
    };
    let longest = (1..=values.len()).rev().map(first).find(|line| table.fits(line));
    longest.unwrap_or_else(|| description.trim_end_matches(':').into())
}

/// As much as fits of the long help's first sentence, followed by the possible values or the default.
fn abridged_help(arg: &Arg, table: &Table) -> String {
    const DEFAULT: &str = " [default: ";
    let help = arg.get_help().unwrap_or_default().to_string();
    let (about, default) = help.split_at(help.find(DEFAULT).unwrap_or(help.len()));
    let sentence = about.split(". ").next().unwrap_or(about);
    if !table.fits(sentence) {
        let mut clauses = sentence.rmatch_indices([',', ';', ':']).map(|(end, _)| &sentence[..end]);
        return clauses.find(|clauses| table.fits(clauses)).unwrap_or(sentence).into();
    }
    if !values(arg).is_empty() {
        return with_values(&format!("{sentence}:"), arg, table);
    }
    let with_default = format!("{sentence}{default}");
    if table.fits(&with_default) { with_default } else { sentence.into() }
}
