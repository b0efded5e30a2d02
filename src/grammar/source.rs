//! The texts that a grammar is read from, and places and mistakes in them.

use crate::error::Error;

/// Which option held some text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    Grammar,
    Axiom,
    Rule,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub source: Source,
    pub byte: usize,
}

/// A mistake in a grammar, and where it is.
#[derive(Debug)]
pub(crate) struct Fault {
    pub place: Place,
    pub message: String,
}

impl Place {
    pub fn fault(self, message: impl Into<String>) -> Fault {
        Fault { place: self, message: message.into() }
    }
}

/// What the user wrote. Each of the three may be empty.
#[derive(Clone, Debug, Default)]
pub(crate) struct Texts {
    pub grammar: String,
    pub axiom: String,
    /// One `--rule` to a line.
    pub rules: String,
}

impl Texts {
    pub fn error(&self, fault: Fault) -> Error {
        let (origin, text) = match fault.place.source {
            Source::Grammar => ("grammar", &self.grammar),
            Source::Axiom => ("axiom", &self.axiom),
            Source::Rule => ("rule", &self.rules),
        };
        Error::syntax(origin, text, fault.place.byte, fault.message)
    }
}
