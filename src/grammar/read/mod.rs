//! Reads a grammar: a file in our own language or in Fractint's, and whatever the options change in it.

mod arithmetic;
mod arrow;
mod check;
mod dialect;
mod entries;
mod fractint;
mod key;
mod native;
mod options;
mod rule;
mod span;
mod statement;

pub(crate) use dialect::read;
#[cfg(feature = "studio")]
pub(crate) use entries::fractint_entries;
pub(crate) use options::{MOST_ITERATIONS, Reading};
