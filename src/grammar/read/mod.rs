//! Parses a grammar in the native dialect or in Fractint's, and applies the options that override it.

mod arithmetic;
mod arrow;
mod check;
mod dialect;
pub(super) mod entries;
mod fractint;
mod key;
mod native;
mod options;
mod rule;
mod span;
mod statement;

pub(crate) use dialect::read;
pub(crate) use options::{ExtraSettings, MAX_ITERATIONS, ParseOptions};
