//! Tokenises HPGL. A command is two letters, then numbers up to a semicolon or the next letter.

use std::ops::Range;

use crate::error::{Error, Result};

const ESCAPE: char = '\u{1b}';
/// No plotter accepts a larger number.
const MAX_VALUE: f64 = 1e9;

pub(super) struct Command {
    /// The mnemonic, in upper case.
    pub name: [u8; 2],
    /// The command's byte range in the file, without its semicolon.
    pub span: Range<usize>,
}

impl Command {
    pub fn numbers(&self, text: &str) -> Result<Vec<f64>> {
        let parameters = text[self.span.clone()][2..].split(|c: char| c == ',' || c.is_whitespace());
        let number = |word: &str| word.parse().ok().filter(|number: &f64| number.abs() <= MAX_VALUE);
        let numbers: Option<_> = parameters.filter(|word| !word.is_empty()).map(number).collect();
        numbers.ok_or_else(|| self.syntax_error(text, "has a parameter that is not a number"))
    }

    pub fn syntax_error(&self, text: &str, what: &str) -> Error {
        let message = format!("{} {what}", String::from_utf8_lossy(&self.name));
        Error::syntax("HPGL", text, self.span.start, message)
    }
}

/// Iterates over the commands, skipping anything between them as a plotter does.
pub(super) fn commands(text: &str) -> impl Iterator<Item = Command> {
    let mut offset = 0;
    std::iter::from_fn(move || {
        loop {
            offset += text[offset..].find(|c: char| c.is_ascii_alphabetic() || c == ESCAPE)?;
            match text.as_bytes()[offset..] {
                [first, second, ..] if first.is_ascii_alphabetic() && second.is_ascii_alphabetic() => {
                    let name = [first, second].map(|letter| letter.to_ascii_uppercase());
                    let span = offset..offset + 2 + parameters_length(&text[offset + 2..]);
                    offset = span.end;
                    return Some(Command { name, span });
                }
                // Skip a device-control escape such as `ESC . Y`, whose letter does not start a command.
                [0x1b, b'.', code, ..] if code.is_ascii() => offset += 3,
                _ => offset += 1,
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
