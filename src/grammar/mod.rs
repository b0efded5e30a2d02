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

pub(crate) use model::{Action, Bearing, Gait, Grammar};
#[cfg(feature = "studio")]
pub(crate) use read::entries::fractint_entries;
pub(crate) use read::{ExtraSettings, MOST_ITERATIONS, Reading, read};
pub(crate) use source::Texts;
pub(crate) use turtle::{State, ToneRange, Turtle};
pub(crate) use word::{Reader, SYMBOLS, Token, Word};
