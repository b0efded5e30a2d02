//! The crate's error and warning types, and helpers for wording their messages.

use std::fmt;
use std::path::PathBuf;

/// A syntax error quotes this much of its line, from at most `EXCERPT_LEAD_CHARS` before the column.
const EXCERPT_CHARS: usize = 90;
const EXCERPT_LEAD_CHARS: usize = 60;

/// A result whose error is inkgrove's.
pub type Result<T> = std::result::Result<T, Error>;

/// Why the work stopped. Its text names the place, the cause and, where one is known, the fix.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Text that does not parse: a grammar, a pattern, JSON or XML.
    #[error("{origin}, line {line}, column {column}: {message}{excerpt}")]
    #[non_exhaustive]
    Syntax {
        /// The option that held the text, such as `grammar`, or the file that it came from.
        origin: String,
        /// Counted from 1.
        line: usize,
        /// Counted from 1, in characters.
        column: usize,
        /// The cause.
        message: String,
        /// The line with a caret under the column, for a terminal.
        excerpt: String,
    },
    /// An option, or a field of a JSON file, whose value cannot be used.
    #[error("{name}: {message}")]
    #[non_exhaustive]
    Option {
        /// The option's name or the field's path.
        name: String,
        /// The cause.
        message: String,
    },
    /// Input that is well formed but cannot be drawn.
    #[error("{message}")]
    #[non_exhaustive]
    Input {
        /// The cause.
        message: String,
    },
    /// More work than a stated limit allows.
    #[error("over the limit of {} {unit}; {advice}", with_thousands(*.most))]
    #[non_exhaustive]
    Limit {
        /// What is counted, such as `frames`.
        unit: &'static str,
        /// The largest count allowed.
        most: u64,
        /// What to do about it.
        advice: String,
    },
    /// The drawing leaves the area that the machine can reach.
    #[error("{message}")]
    #[non_exhaustive]
    OffBed {
        /// Where it does so.
        message: String,
    },
    /// A failed read or write.
    #[error("{0}")]
    Io(#[from] std::io::Error),
    /// An error, and the file that it concerns.
    #[error("{}: {cause}", path.display())]
    #[non_exhaustive]
    File {
        /// The file.
        path: PathBuf,
        /// What went wrong with it.
        cause: Box<Error>,
    },
    /// The caller cancelled the work.
    #[error("cancelled")]
    Cancelled,
}

impl Error {
    /// A syntax error at byte `offset` of `text`. `origin` is the option or file that held the text.
    pub(crate) fn syntax(origin: &str, text: &str, offset: usize, message: impl Into<String>) -> Self {
        let before = &text[..text.floor_char_boundary(offset)];
        let line_start = before.rfind('\n').map_or(0, |i| i + 1);
        let line = before.matches('\n').count() + 1;
        let column = before[line_start..].chars().count() + 1;
        Self::syntax_at(origin, text, line, column, message)
    }

    /// A syntax error at a line and column of `text`, both counted from 1.
    pub(crate) fn syntax_at(
        origin: &str,
        text: &str,
        line: usize,
        column: usize,
        message: impl Into<String>,
    ) -> Self {
        let (line, column) = (line.max(1), column.max(1));
        let skipped = column.saturating_sub(EXCERPT_LEAD_CHARS);
        let shown = text.lines().nth(line - 1).unwrap_or("").chars().skip(skipped).take(EXCERPT_CHARS);
        let shown: String = shown.map(|c| if c.is_control() { ' ' } else { c }).collect();
        let excerpt = format!("\n    {shown}\n    {:>1$}", "^", column - skipped);
        Self::Syntax { origin: origin.into(), line, column, message: message.into(), excerpt }
    }

    /// An unusable value for the option whose recipe key is `name`.
    pub(crate) fn option(name: impl Into<String>, message: impl Into<String>) -> Self {
        Self::Option { name: name.into(), message: message.into() }
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::Input { message: message.into() }
    }

    /// Prefixes an I/O error with the action that failed, and drops its OS error number.
    pub(crate) fn with_action(self, action: &str) -> Self {
        let Self::Io(cause) = self else { return self };
        let text = cause.to_string();
        let plain = text.split(" (os error").next().unwrap_or_default().to_lowercase();
        std::io::Error::new(cause.kind(), format!("{action}: {plain}")).into()
    }

    /// Attaches the path of the file that this error concerns.
    pub(crate) fn in_file(self, path: impl Into<PathBuf>) -> Self {
        match self {
            Self::Syntax { line, column, message, excerpt, .. } => {
                Self::Syntax { origin: path.into().display().to_string(), line, column, message, excerpt }
            }
            Self::Cancelled | Self::File { .. } => self,
            _ => Self::File { path: path.into(), cause: Box::new(self) },
        }
    }
}

/// Something that the user should know, though the work went on.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Warning(String);

impl Warning {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A count with thousands separators: `1,250,000`.
pub(crate) fn with_thousands(count: u64) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", with_thousands(count / 1000), count % 1000)
    }
}

/// Joins the first `most` names, with an ellipsis if there are more: `oak, pine, …`.
pub(crate) fn first_few(names: impl ExactSizeIterator<Item = String>, most: usize) -> String {
    let more = (names.len() > most).then(|| "…".into());
    Vec::from_iter(names.take(most).chain(more)).join(", ")
}

/// A count and its noun: `1 stroke`, `2,000 strokes`.
pub(crate) fn count_with_noun(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", with_thousands(count as u64), if count == 1 { "" } else { "s" })
}
