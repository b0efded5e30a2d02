//! The L-system language: parsing a grammar, deriving its word, and the turtle that interprets the word.
//!
//! Nothing here is specific to plants. A caller adds its own settings to the language through
//! [`ExtraSettings`].

mod formula;
mod model;
mod read;
mod source;
mod streams;
mod turtle;
mod word;

pub(crate) use model::{Action, Grammar, StepKind, TurtleSetup};
pub(crate) use read::entries::fractint_entries;
pub(crate) use read::{ExtraSettings, MAX_ITERATIONS, ParseOptions, read};
pub(crate) use source::SourceTexts;
pub(crate) use turtle::{ToneRange, Turtle, TurtleState};
pub(crate) use word::{Token, WORD_SYMBOLS, Word, WordVisitor};
