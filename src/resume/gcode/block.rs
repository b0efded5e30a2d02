//! Tokenises one line (a block) of G-code into words: letters with numbers.

/// The limit on any coordinate, feed or code.
const MAX_VALUE: f64 = 1e9;

/// The axes that may raise a pen.
pub(super) const LIFTING_AXES: &str = "ZABCUVWE";

#[derive(Default)]
pub(super) struct GcodeBlock<'a> {
    /// Each letter in upper case, with its number.
    pub words: Vec<(char, f64)>,
    pub comment: &'a str,
    /// A command that is not made of words, such as GRBL's `$H` or a macro of Klipper's.
    pub other: Option<&'a str>,
}

impl<'a> GcodeBlock<'a> {
    /// Fails with the byte offset of the text that cannot be parsed.
    pub fn parse(line: &'a str) -> Result<Self, usize> {
        let mut block = Self::default();
        let mut rest = line.trim_start();
        while let Some(first) = rest.chars().next() {
            let after = &rest[first.len_utf8()..];
            rest = match (first, leading_number(after)) {
                (';', _) => {
                    block.comment = after.trim();
                    ""
                }
                ('(', _) => {
                    let (comment, after) = after.split_once(')').unwrap_or((after, ""));
                    block.comment = comment.trim();
                    after
                }
                // Ignore the program delimiter `%`, and a checksum after `*`.
                ('%' | '*', _) => "",
                ('a'..='z' | 'A'..='Z', Some((value, after))) => {
                    block.words.push((first.to_ascii_uppercase(), value));
                    after
                }
                // An M code may be followed by a message, and G28 by bare axis letters.
                _ if block.value('M').is_some() || block.has('G', 28.0) => "",
                _ if block.words.is_empty() && is_named_command(rest) => {
                    block.other = rest.split(';').next().map(str::trim);
                    ""
                }
                _ => return Err(line.len() - rest.len()),
            }
            .trim_start();
        }
        Ok(block)
    }

    pub fn values(&self, letter: char) -> impl Iterator<Item = f64> {
        self.words.iter().filter(move |word| word.0 == letter).map(|word| word.1)
    }

    pub fn value(&self, letter: char) -> Option<f64> {
        self.values(letter).next()
    }

    pub fn has(&self, letter: char, value: f64) -> bool {
        self.words.contains(&(letter, value))
    }

    pub fn has_any_letter(&self, letters: &str) -> bool {
        self.words.iter().any(|&(letter, _)| letters.contains(letter))
    }

    pub fn has_any(&self, letter: char, values: &[f64]) -> bool {
        values.iter().any(|&value| self.has(letter, value))
    }

    /// The words that pass `keep`, in a canonical spelling, so that `z02.0` and `Z2` compare equal.
    pub fn canonical(&self, keep: impl Fn(char, f64) -> bool) -> String {
        let words = self.words.iter().filter(|&&(letter, value)| keep(letter, value));
        // Adding 0 turns -0 into 0.
        words.map(|(letter, value)| format!("{letter}{}", value + 0.0)).collect::<Vec<_>>().join(" ")
    }
}

/// Splits `text` into its leading number and the remainder.
fn leading_number(text: &str) -> Option<(f64, &str)> {
    let text = text.trim_start();
    let end = text.find(|c: char| !matches!(c, '0'..='9' | '.' | '-' | '+')).unwrap_or(text.len());
    let number: f64 = text[..end].parse().ok()?;
    (number.abs() <= MAX_VALUE).then_some((number, &text[end..]))
}

fn is_named_command(text: &str) -> bool {
    matches!(text.as_bytes(), [b'$', ..] | [b'a'..=b'z' | b'A'..=b'Z' | b'_', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..])
}
