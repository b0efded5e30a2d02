//! How large a word is, and how many generations the limits allow.
//!
//! A regular grammar's size follows from a recurrence over its symbols. Any other is counted by deriving it,
//! and the last generation that fits is found by galloping and bisection.

use super::Word;
use crate::error::{Error, Result};
use crate::grammar::model::{Action, Grammar, Module};
use crate::limits::Limit;
use crate::progress::Progress;

pub(crate) const SYMBOLS: Limit = Limit::new(1_000_000_000, "symbols in a word");
const CHANCY_SYMBOLS: Limit = Limit::new(20_000_000, "symbols in a word with weights, conditions or cuts");
pub(super) const STORED_SYMBOLS: Limit = Limit::new(4_000_000, "symbols in a word with contexts");
/// Rewriting may take this many times as long as reading the longest word does.
const WORK_PER_SYMBOL: u64 = 5;
/// Left to itself, a grammar stops before it has more steps than this.
const USUAL_STEPS: u64 = 9000;
const USUAL_GENERATIONS: u32 = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub symbols: u64,
    /// The steps that draw.
    pub segments: u64,
    /// All steps, and the corners of cells.
    pub steps: u64,
    work: u64,
}

impl Size {
    fn of(action: Action) -> Self {
        let steps = action.steps() || action == Action::Corner;
        Self { symbols: 1, segments: action.draws().into(), steps: steps.into(), work: 1 }
    }

    fn plus(self, other: Self) -> Self {
        Self {
            symbols: self.symbols.saturating_add(other.symbols),
            segments: self.segments.saturating_add(other.segments),
            steps: self.steps.saturating_add(other.steps),
            work: self.work.saturating_add(other.work),
        }
    }
}

impl Word {
    /// The word after `generations`, or after as many as make a good picture. `most_steps` is the caller's own limit.
    pub fn new(
        grammar: Grammar,
        generations: Option<u32>,
        seed: u64,
        most_steps: Limit,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let generations = generations.or(grammar.iterations);
        let mut word = Self::axiom(grammar, seed);
        let foretold =
            word.grammar.is_regular().then(|| word.foretell(generations.unwrap_or(USUAL_GENERATIONS)));
        let measure = |generations: u32, most_steps: Limit| match &foretold {
            Some(sizes) => {
                let size = sizes[generations as usize];
                most_steps.check(size.steps, "")?;
                SYMBOLS.check(size.symbols.max(size.work / WORK_PER_SYMBOL), "").map(|()| size)
            }
            None => word.count(generations, most_steps, progress),
        };
        let (generations, size) = match generations {
            Some(wanted) => match measure(wanted, most_steps) {
                Err(Error::Limit { unit, most, .. }) if wanted > 0 => {
                    let (fits, _) = last_that_fits(wanted - 1, |count| measure(count, most_steps))?;
                    let advice = format!("the largest that works is --iterations {fits}");
                    return Err(Limit::new(most, unit).exceeded(advice));
                }
                size => (wanted, size?),
            },
            None => last_that_fits(USUAL_GENERATIONS, |count| {
                measure(count, if count < 3 { most_steps } else { Limit::new(USUAL_STEPS, "") })
            })?,
        };
        (word.generations, word.size) = (generations, size);
        let has_formulas = word.grammar.modules().any(|module| !module.arguments.is_empty());
        if foretold.is_some() && has_formulas && size.work <= CHANCY_SYMBOLS.most {
            // A division by zero should show even if nothing is drawn.
            word.read(&mut |_, _, _: &[f64]| Ok(()), progress)?;
        }
        Ok(word)
    }

    /// The size of a regular word in each generation.
    fn foretell(&self, generations: u32) -> Vec<Size> {
        let total = |word: &[Module], sizes: &[Size], work| {
            word.iter().fold(Size { work, ..Size::default() }, |sum, module| sum.plus(sizes[module.symbol]))
        };
        let mut sizes: Vec<Size> =
            self.grammar.symbols.iter().map(|symbol| Size::of(symbol.action)).collect();
        let generation = |_| {
            let whole = total(&self.grammar.axiom, &sizes, 0);
            let next =
                |i| self.grammar.successor(i).map_or(sizes[i], |word| total(word, &sizes, self.costs[i]));
            sizes = (0..sizes.len()).map(next).collect();
            whole
        };
        (0..=generations).map(generation).collect()
    }

    fn count(&self, generations: u32, most_steps: Limit, progress: &dyn Progress) -> Result<Size> {
        let limit = if self.grammar.has_context() { STORED_SYMBOLS } else { CHANCY_SYMBOLS };
        let mut size = Size::default();
        let mut count = |_, action, _: &[f64]| {
            size = size.plus(Size::of(action));
            most_steps.check(size.steps, "").and_then(|()| limit.check(size.symbols, ""))
        };
        match self.derive(generations, CHANCY_SYMBOLS.most * WORK_PER_SYMBOL / 2, &mut count, progress) {
            Err(Error::Limit { unit, .. }) if unit == SYMBOLS.unit => Err(limit.exceeded("")),
            derived => derived.map(|()| size),
        }
    }
}

/// The last generation up to `most` that `measure` does not find over a limit.
fn last_that_fits(most: u32, measure: impl Fn(u32) -> Result<Size>) -> Result<(u32, Size)> {
    let (mut best, mut too_many) = ((0, measure(0)?), most + 1);
    while best.0 + 1 < too_many {
        let next = (best.0 + 1 + best.0 / 4).min(best.0.midpoint(too_many));
        match measure(next) {
            Err(Error::Limit { .. }) => too_many = next,
            size => best = (next, size?),
        }
    }
    Ok(best)
}
