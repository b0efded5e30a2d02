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

pub(crate) use model::{Action, TurtleSetup, StepKind, Grammar};
#[cfg(feature = "studio")]
pub(crate) use read::entries::fractint_entries;
pub(crate) use read::{ExtraSettings, MAX_ITERATIONS, ParseOptions, read};
pub(crate) use source::SourceTexts;
pub(crate) use turtle::{TurtleState, ToneRange, Turtle};
pub(crate) use word::{WordVisitor, WORD_SYMBOLS, Token, Word};
