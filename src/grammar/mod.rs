//! The L-system language: reading a grammar, deriving its word, and the turtle that walks that word.
//!
//! It knows nothing of plants. A caller that does can claim more settings in a grammar file, as [`ExtraSettings`].

mod extra;
mod formula;
mod model;
mod read;
mod source;
mod streams;
mod turtle;
mod word;

pub(crate) use extra::ExtraSettings;
pub(crate) use model::{Action, Bearing, Gait, Grammar};
#[cfg(feature = "studio")]
pub(crate) use read::fractint_entries;
pub(crate) use read::{MOST_ITERATIONS, Reading, read};
pub(crate) use source::Texts;
pub(crate) use turtle::{State, ToneRange, Turtle};
pub(crate) use word::{Reader, SYMBOLS, Token, Word};
