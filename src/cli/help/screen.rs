//! What the short helps are set with: their opening, headings, and tables of two columns.

use clap::Command;
use clap::builder::Styles;

pub(super) const COLUMNS: usize = 80;
/// Before each column of a table.
const GAP: &str = "  ";

/// In the style of clap's own, which it strips unless it is printing to a terminal.
pub(super) fn heading(text: &str) -> String {
    let style = *Styles::default().get_header();
    format!("{style}{text}{style:#}")
}

/// What the command does, and its examples.
pub(super) fn opening(command: &Command) -> String {
    let about = command.get_about().unwrap_or_default().to_string();
    format!("{}\n\n{}\n", wrapped(&about), command.get_before_help().unwrap_or_default().ansi())
}

fn wrapped(text: &str) -> String {
    if text.len() <= COLUMNS {
        return text.into();
    }
    let breaks = text.match_indices([',', ':']).map(|(at, _)| at + 1);
    match breaks.take_while(|&at| at <= COLUMNS).last() {
        Some(at) => format!("{}\n{}", &text[..at], wrapped(text[at..].trim_start())),
        None => text.into(),
    }
}

/// Names on the left, and a few words about each on the right.
pub(super) struct Table {
    name_columns: usize,
}

impl Table {
    pub fn for_names<'a>(names: impl Iterator<Item = &'a String>) -> Self {
        Self { name_columns: names.map(|name| name.chars().count()).max().unwrap_or(0) }
    }

    /// Whether a row with these words stays on one line.
    pub fn fits(&self, words: &str) -> bool {
        2 * GAP.len() + self.name_columns + words.chars().count() <= COLUMNS
    }

    pub fn row(&self, name: &str, words: &str) -> String {
        let style = *Styles::default().get_literal();
        format!("{GAP}{style}{name:0$}{style:#}{GAP}{words}\n", self.name_columns)
    }
}
