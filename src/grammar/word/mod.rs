//! The word that a grammar derives, read from left to right.
//!
//! A context-free word is never stored: it is expanded depth first, in memory proportional to the number of
//! generations. Each module's random numbers are keyed by its ancestry, so every reading gives the same word.

mod context;
mod derive;
mod meter;
mod rewriter;
mod size;
mod token;

use std::io::Write;

pub(crate) use self::meter::WORD_SYMBOLS;
use self::rewriter::Rewriter;
use self::size::{Measurement, WordSize, measure};
pub(crate) use self::token::{Token, WordVisitor};
use super::model::Grammar;
use crate::error::Result;
use crate::limits::Limit;
use crate::progress::Progress;

const WRITE_BUFFER_BYTES: usize = 1 << 16;

/// A word, held as the grammar, seed and generation count that determine it, and derived on each reading.
#[derive(Clone, Debug)]
pub(crate) struct Word {
    pub grammar: Grammar,
    pub seed: u64,
    pub generations: u32,
    pub size: WordSize,
}

impl Word {
    /// With no count here or in the grammar, `generations` is chosen to give a good picture.
    pub fn new(
        grammar: Grammar,
        generations: Option<u32>,
        seed: u64,
        step_limit: Limit,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let requested = generations.or(grammar.iterations);
        let Measurement { generations, size } =
            measure(&Rewriter::new(&grammar, seed), requested, step_limit, progress)?;
        Ok(Self { grammar, seed, generations, size })
    }

    pub fn read(&self, visitor: &mut impl WordVisitor, progress: &dyn Progress) -> Result<()> {
        let rewriter = Rewriter::new(&self.grammar, self.seed);
        derive::derive(&rewriter, self.generations, u64::MAX, visitor, progress)
    }

    /// The word's entries in the report.
    pub fn facts(&self) -> Vec<(&'static str, serde_json::Value)> {
        vec![
            ("symbols", self.size.symbols.into()),
            ("segments", self.size.segments.into()),
            ("iterations", self.generations.into()),
        ]
    }

    /// Writes the word as one line of text.
    pub fn write(&self, to: &mut dyn Write, progress: &dyn Progress) -> Result<()> {
        let mut to = std::io::BufWriter::with_capacity(WRITE_BUFFER_BYTES, to);
        let mut write = |token: Token, _, values: &[f64]| {
            match self.grammar.symbols[token.symbol].name.as_bytes() {
                // Most names are one letter, and a copy of a known length needs no call.
                &[letter] => to.write_all(&[letter])?,
                name => to.write_all(name)?,
            }
            if values.is_empty() {
                return Ok(());
            }
            for (i, value) in values.iter().enumerate() {
                // Twelve digits hide the noise of binary fractions, and adding 0 below turns -0 into 0.
                let rounded: f64 = format!("{value:.11e}").parse().unwrap_or(*value);
                write!(to, "{}{}", if i == 0 { '(' } else { ',' }, rounded + 0.0)?;
            }
            Ok(to.write_all(b")")?)
        };
        self.read(&mut write, progress)?;
        to.write_all(b"\n")?;
        Ok(to.flush()?)
    }
}
