//! Text layout for `-h`: the introduction, headings and two-column tables.

use clap::Command;
use clap::builder::Styles;

pub(super) const COLUMNS: usize = 80;
/// Padding before each column of a table.
const GAP: &str = "  ";

/// Uses clap's ANSI heading style, which clap strips unless it prints to a terminal.
pub(super) fn heading(text: &str) -> String {
    let style = *Styles::default().get_header();
    format!("{style}{text}{style:#}")
}

/// The command's description and examples.
pub(super) fn introduction(command: &Command) -> String {
    let about = command.get_about().unwrap_or_default().to_string();
    format!("{}\n\n{}\n", wrap_text(&about), command.get_before_help().unwrap_or_default().ansi())
}

fn wrap_text(text: &str) -> String {
    if text.len() <= COLUMNS {
        return text.into();
    }
    let breaks = text.match_indices([',', ':']).map(|(at, _)| at + 1);
    match breaks.take_while(|&at| at <= COLUMNS).last() {
        Some(at) => format!("{}\n{}", &text[..at], wrap_text(text[at..].trim_start())),
        None => text.into(),
    }
}

/// Names on the left, descriptions on the right.
pub(super) struct Table {
    name_columns: usize,
}

impl Table {
    pub fn for_names<'a>(names: impl Iterator<Item = &'a String>) -> Self {
        Self { name_columns: names.map(|name| name.chars().count()).max().unwrap_or(0) }
    }

    /// Whether a row with this description fits on one line.
    pub fn fits(&self, description: &str) -> bool {
        2 * GAP.len() + self.name_columns + description.chars().count() <= COLUMNS
    }

    pub fn row(&self, name: &str, description: &str) -> String {
        let style = *Styles::default().get_literal();
        format!("{GAP}{style}{name:0$}{style:#}{GAP}{description}\n", self.name_columns)
    }
}
