//! Measures a word, and finds how many generations the limits allow.
//!
//! With fixed successors, sizes follow from a recurrence over the symbols. Any other word is derived and
//! counted. The last generation that fits is found by galloping search and bisection.

use super::derive::derive;
use super::meter::{COUNTED_SYMBOLS, STORED_SYMBOLS, WORD_SYMBOLS};
use super::rewriter::Rewriter;
use crate::error::{Error, Result};
use crate::grammar::model::{Action, Module};
use crate::limits::Limit;
use crate::progress::Progress;

/// Rewriting may take this many times the work of reading the longest allowed word.
const WORK_PER_SYMBOL: u64 = 5;
/// With no iteration count given, growth stops before the word exceeds this many steps or generations.
const DEFAULT_MAX_STEPS: u64 = 9000;
const DEFAULT_MAX_GENERATIONS: u32 = 16;
/// Generations before this one are grown even if they exceed `DEFAULT_MAX_STEPS`.
const FIRST_OPTIONAL_GENERATION: u32 = 3;
/// Words grow exponentially, so the search gallops ahead by only the current generation over this divisor.
const GALLOP_DIVISOR: u32 = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct WordSize {
    pub symbols: u64,
    /// The steps that draw.
    pub segments: u64,
    /// All steps, drawn or not, plus the corners of cells.
    pub steps: u64,
    work: u64,
}

impl WordSize {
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

pub(super) struct Measurement {
    pub generations: u32,
    pub size: WordSize,
}

/// Measures the word after the `requested` generations, or after as many as the default limits allow.
pub(super) fn measure(
    rewriter: &Rewriter,
    requested: Option<u32>,
    step_limit: Limit,
    progress: &dyn Progress,
) -> Result<Measurement> {
    let grammar = rewriter.grammar;
    let predicted = grammar
        .has_fixed_successors()
        .then(|| predict_sizes(rewriter, requested.unwrap_or(DEFAULT_MAX_GENERATIONS)));
    let size_after = |generations: u32, step_limit: Limit| match &predicted {
        Some(sizes) => {
            let size = sizes[generations as usize];
            step_limit.check(size.steps, "")?;
            WORD_SYMBOLS.check(size.symbols.max(size.work / WORK_PER_SYMBOL), "")?;
            Ok(size)
        }
        None => count(rewriter, generations, step_limit, progress),
    };
    let measured = match requested {
        Some(requested) => measure_requested(requested, |generations| size_after(generations, step_limit))?,
        None => last_that_fits(DEFAULT_MAX_GENERATIONS, |generations| {
            let is_optional = generations >= FIRST_OPTIONAL_GENERATION;
            size_after(generations, if is_optional { Limit::new(DEFAULT_MAX_STEPS, "") } else { step_limit })
        })?,
    };
    let has_formulas = grammar.modules().any(|module| !module.arguments.is_empty());
    if predicted.is_some() && has_formulas && measured.size.work <= COUNTED_SYMBOLS.most {
        // Evaluate the formulas once, so that a division by zero is reported even if nothing is drawn.
        derive(rewriter, measured.generations, u64::MAX, &mut |_, _, _: &[f64]| Ok(()), progress)?;
    }
    Ok(measured)
}

/// The word's size in each generation, for a grammar with fixed successors.
fn predict_sizes(rewriter: &Rewriter, generations: u32) -> Vec<WordSize> {
    let grammar = rewriter.grammar;
    let total = |word: &[Module], sizes: &[WordSize], work| {
        word.iter()
            .fold(WordSize { work, ..WordSize::default() }, |sum, module| sum.plus(sizes[module.symbol]))
    };
    // The size of each symbol's expansion after the generations so far.
    let mut sizes: Vec<WordSize> = grammar.symbols.iter().map(|symbol| WordSize::of(symbol.action)).collect();
    let mut word_sizes = Vec::new();
    for _ in 0..=generations {
        word_sizes.push(total(&grammar.axiom, &sizes, 0));
        let next = |i| grammar.successor(i).map_or(sizes[i], |word| total(word, &sizes, rewriter.costs[i]));
        sizes = (0..sizes.len()).map(next).collect();
    }
    word_sizes
}

/// The size of any word, found by deriving it.
fn count(
    rewriter: &Rewriter,
    generations: u32,
    step_limit: Limit,
    progress: &dyn Progress,
) -> Result<WordSize> {
    let limit = if rewriter.grammar.has_context() { STORED_SYMBOLS } else { COUNTED_SYMBOLS };
    let mut size = WordSize::default();
    let mut add = |_, action, _: &[f64]| {
        size = size.plus(WordSize::of(action));
        step_limit.check(size.steps, "")?;
        limit.check(size.symbols, "")
    };
    let max_work = COUNTED_SYMBOLS.most * WORK_PER_SYMBOL / 2;
    match derive(rewriter, generations, max_work, &mut add, progress) {
        Err(Error::Limit { unit, .. }) if unit == WORD_SYMBOLS.unit => Err(limit.exceeded("")),
        result => result.map(|()| size),
    }
}

/// Measures the `requested` generation. If it exceeds a limit, the error names the last one that fits.
fn measure_requested(requested: u32, size_after: impl Fn(u32) -> Result<WordSize>) -> Result<Measurement> {
    match size_after(requested) {
        Err(Error::Limit { unit, most, .. }) if requested > 0 => {
            let fits = last_that_fits(requested - 1, size_after)?.generations;
            Err(Limit::new(most, unit).exceeded(format!("the largest that works is --iterations {fits}")))
        }
        size => Ok(Measurement { generations: requested, size: size? }),
    }
}

/// Measures the last generation up to `max_generations` that is within the limits.
fn last_that_fits(max_generations: u32, size_after: impl Fn(u32) -> Result<WordSize>) -> Result<Measurement> {
    let mut best = Measurement { generations: 0, size: size_after(0)? };
    let mut too_many = max_generations + 1;
    while best.generations + 1 < too_many {
        let gallop = best.generations + 1 + best.generations / GALLOP_DIVISOR;
        let generations = gallop.min(best.generations.midpoint(too_many));
        match size_after(generations) {
            Err(Error::Limit { .. }) => too_many = generations,
            size => best = Measurement { generations, size: size? },
        }
    }
    Ok(best)
}
