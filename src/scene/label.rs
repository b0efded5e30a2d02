//! The labels of layers, as AxiDraw's software reads them.
//!
//! `%` at the start makes a layer notes, which are never plotted. Otherwise there may be a `!` for a pause, then the
//! number that the layer is picked by, then codes such as `+S20`, then any text.

use std::ops::RangeInclusive;

/// The numbers that a layer can be picked by.
const NUMBERS: RangeInclusive<u32> = 1..=1000;

struct LabelParts<'a> {
    pause: &'a str,
    digits: &'a str,
    rest: &'a str,
}

fn parts(label: &str) -> LabelParts<'_> {
    let label = label.trim_start();
    let (pause, after) = label.split_at(usize::from(label.starts_with('!')));
    let (digits, rest) = after.split_at(after.find(|c: char| !c.is_ascii_digit()).unwrap_or(after.len()));
    LabelParts { pause, digits, rest }
}

pub(crate) fn is_notes(label: &str) -> bool {
    label.trim_start().starts_with('%')
}

/// The number that the layer can be selected by, if it has one.
pub(crate) fn number(label: &str) -> Option<u32> {
    parts(label).digits.parse().ok().filter(|number| NUMBERS.contains(number))
}

/// Whether the label asks for a pause, or has codes.
pub(crate) fn has_commands(label: &str) -> bool {
    let LabelParts { pause, rest, .. } = parts(label);
    !pause.is_empty() || rest.starts_with('+')
}

/// The text after the pause and the number.
pub(crate) fn words(label: &str) -> &str {
    parts(label).rest.trim_start()
}

pub(crate) fn without_number(label: &str) -> String {
    let LabelParts { pause, rest, .. } = parts(label);
    // Digits that came to the front would be read as its number.
    let words = rest.trim_start();
    let guard = if words.starts_with(|c: char| c.is_ascii_digit()) { "_" } else { "" };
    format!("{pause}{guard}{words}")
}

/// Inserts a number where AxiDraw reads it, in a label that has none. Pause and codes keep their meaning.
pub(crate) fn with_number(label: &str, number: u32) -> String {
    let LabelParts { pause, digits, rest } = parts(label);
    if rest.starts_with('+') {
        return format!("{pause}{number}{rest}");
    }
    let text = format!("{digits}{rest}");
    format!("{pause}{number} {}", text.trim_start()).trim_end().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_read_and_put_where_axidraw_looks_for_it() {
        for (label, right) in [("5 red", 5), ("!12+S20", 12), ("007", 7), (" 3D view", 3)] {
            assert_eq!(number(label), Some(right), "{label}");
        }
        for (label, right) in [
            ("Layer 2", "4 Layer 2"),
            ("! wait", "!4 wait"),
            ("+S20 slow", "4+S20 slow"),
            ("0.5 mm", "4 0.5 mm"),
            ("2024 sketch", "4 2024 sketch"),
            ("99999999999", "4 99999999999"),
            ("٣", "4 ٣"),
            ("", "4"),
        ] {
            assert_eq!((number(label), with_number(label, 4).as_str()), (None, right));
        }
    }
}
