//! A grammar's source texts, locations in them, and errors that point at a location.

use crate::error::Error;

/// The option that supplied a source text: `--grammar`, `--axiom` or `--rule`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SourceOption {
    Grammar,
    Axiom,
    Rule,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Location {
    pub source: SourceOption,
    pub byte: usize,
}

/// An error in parsing or evaluating a grammar.
#[derive(Debug)]
pub(crate) struct GrammarError {
    pub location: Location,
    pub message: String,
}

pub(super) type ParseResult<T> = Result<T, GrammarError>;

impl Location {
    pub fn error(self, message: impl Into<String>) -> GrammarError {
        GrammarError { location: self, message: message.into() }
    }
}

/// The source texts as the user wrote them. Any of them may be empty.
#[derive(Clone, Debug, Default)]
pub(crate) struct SourceTexts {
    pub grammar: String,
    pub axiom: String,
    /// One `--rule` to a line.
    pub rules: String,
}

impl SourceTexts {
    pub fn error(&self, error: GrammarError) -> Error {
        let (origin, text) = match error.location.source {
            SourceOption::Grammar => ("grammar", &self.grammar),
            SourceOption::Axiom => ("axiom", &self.axiom),
            SourceOption::Rule => ("rule", &self.rules),
        };
        Error::syntax(origin, text, error.location.byte, error.message)
    }
}
