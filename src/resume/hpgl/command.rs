//! HPGL, parted into its commands: two letters each, and numbers up to a semicolon or the next letter.

use std::ops::Range;

use crate::error::{Error, Result};

const ESCAPE: char = '\u{1b}';
/// No plotter takes a larger number.
const MOST_VALUE: f64 = 1e9;

pub(super) struct Command {
    /// In upper case.
    pub name: [u8; 2],
    /// Where it lies in the file, without its semicolon.
    pub span: Range<usize>,
}

impl Command {
    pub fn numbers(&self, text: &str) -> Result<Vec<f64>> {
        let parameters = text[self.span.clone()][2..].split(|c: char| c == ',' || c.is_whitespace());
        let number = |word: &str| word.parse().ok().filter(|number: &f64| number.abs() <= MOST_VALUE);
        let numbers: Option<_> = parameters.filter(|word| !word.is_empty()).map(number).collect();
        numbers.ok_or_else(|| self.fault(text, "has a parameter that is not a number"))
    }

    pub fn fault(&self, text: &str, what: &str) -> Error {
        Error::syntax(
            "HPGL",
            text,
            self.span.start,
            format!("{} {what}", String::from_utf8_lossy(&self.name)),
        )
    }
}

/// Whatever lies between commands is passed over, as it is by a plotter.
pub(super) fn commands(text: &str) -> impl Iterator<Item = Command> {
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            at += text[at..].find(|c: char| c.is_ascii_alphabetic() || c == ESCAPE)?;
            match text.as_bytes()[at..] {
                [first, second, ..] if first.is_ascii_alphabetic() && second.is_ascii_alphabetic() => {
                    let name = [first, second].map(|letter| letter.to_ascii_uppercase());
                    let span = at..at + 2 + parameters_length(&text[at + 2..]);
                    at = span.end;
                    return Some(Command { name, span });
                }
                // An instruction for the serial link, such as `ESC . Y`, whose letter starts no command.
                [0x1b, b'.', code, ..] if code.is_ascii() => at += 3,
                _ => at += 1,
            }
        }
    })
}

fn parameters_length(text: &str) -> usize {
    let mut is_quoted = false;
    let end = text.find(|c: char| {
        is_quoted ^= c == '"';
        !is_quoted && (c == ';' || c == ESCAPE || c.is_ascii_alphabetic())
    });
    end.unwrap_or(text.len())
}
