//! The word that a grammar derives, read from left to right.
//!
//! A context-free word is never stored: it is expanded depth first, in memory that follows the number of
//! generations. Every module's randomness comes from its ancestry, so each reading gives the same word.

mod context;
mod derive;
mod derived;
mod meter;
mod rewriter;
mod shears;
mod size;
mod successor;
mod token;

pub(crate) use derived::Word;
pub(crate) use meter::SYMBOLS;
pub(crate) use token::{Reader, Token};
