//! The word that a grammar derives, read from left to right.
//!
//! A context-free word is never stored: it is expanded depth first, in memory proportional to the number of
//! generations. Each module's random numbers are keyed by its ancestry, so every reading gives the same word.

mod context;
mod cutter;
mod derive;
mod lazy_word;
mod meter;
mod rewriter;
mod size;
mod token;

pub(crate) use lazy_word::Word;
pub(crate) use meter::WORD_SYMBOLS;
pub(crate) use token::{Token, WordVisitor};
