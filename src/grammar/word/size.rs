//! How large a word is, and how many generations the limits allow.
//!
//! A regular grammar's size follows from a recurrence over its symbols. Any other is counted by deriving it,
//! and the last generation that fits is found by galloping and bisection.

use super::derive::derive;
use super::meter::{CHANCY_SYMBOLS, STORED_SYMBOLS, SYMBOLS};
use super::rewriter::Rewriter;
use crate::error::{Error, Result};
use crate::grammar::model::{Action, Module};
use crate::limits::Limit;
use crate::progress::Progress;

/// Rewriting may take this many times as long as reading the longest word does.
const WORK_PER_SYMBOL: u64 = 5;
/// Left to itself, a grammar stops before it has more steps than this.
const USUAL_STEPS: u64 = 9000;
/// It also stops after this many generations.
const USUAL_GENERATIONS: u32 = 16;
/// Generations before this one are grown even if they have more than the usual steps.
const FIRST_OPTIONAL_GENERATION: u32 = 3;
/// The search for the last generation that fits goes ahead by one part in this many, since words grow fast.
const GALLOP_PARTS: u32 = 4;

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

/// A word's size after some generations.
pub(super) struct Measured {
    pub generations: u32,
    pub size: Size,
}

/// Measures the word after the `wanted` generations, or after as many as make a good picture.
pub(super) fn measure(
    rewriter: &Rewriter,
    wanted: Option<u32>,
    most_steps: Limit,
    progress: &dyn Progress,
) -> Result<Measured> {
    let grammar = rewriter.grammar;
    let foretold = grammar.is_regular().then(|| foretell(rewriter, wanted.unwrap_or(USUAL_GENERATIONS)));
    let size_after = |generations: u32, most_steps: Limit| match &foretold {
        Some(sizes) => {
            let size = sizes[generations as usize];
            most_steps.check(size.steps, "")?;
            SYMBOLS.check(size.symbols.max(size.work / WORK_PER_SYMBOL), "")?;
            Ok(size)
        }
        None => count(rewriter, generations, most_steps, progress),
    };
    let measured = match wanted {
        Some(wanted) => exactly(wanted, |generations| size_after(generations, most_steps))?,
        None => last_that_fits(USUAL_GENERATIONS, |generations| {
            let is_optional = generations >= FIRST_OPTIONAL_GENERATION;
            size_after(generations, if is_optional { Limit::new(USUAL_STEPS, "") } else { most_steps })
        })?,
    };
    let has_formulas = grammar.modules().any(|module| !module.arguments.is_empty());
    if foretold.is_some() && has_formulas && measured.size.work <= CHANCY_SYMBOLS.most {
        // A division by zero should show even if nothing is drawn.
        derive(rewriter, measured.generations, u64::MAX, &mut |_, _, _: &[f64]| Ok(()), progress)?;
    }
    Ok(measured)
}

/// The size of a regular word in each generation.
fn foretell(rewriter: &Rewriter, generations: u32) -> Vec<Size> {
    let grammar = rewriter.grammar;
    let total = |word: &[Module], sizes: &[Size], work| {
        word.iter().fold(Size { work, ..Size::default() }, |sum, module| sum.plus(sizes[module.symbol]))
    };
    // The size of all that each symbol has become so far.
    let mut sizes: Vec<Size> = grammar.symbols.iter().map(|symbol| Size::of(symbol.action)).collect();
    let mut wholes = Vec::new();
    for _ in 0..=generations {
        wholes.push(total(&grammar.axiom, &sizes, 0));
        let next = |i| grammar.successor(i).map_or(sizes[i], |word| total(word, &sizes, rewriter.costs[i]));
        sizes = (0..sizes.len()).map(next).collect();
    }
    wholes
}

/// The size of any word, found by deriving it.
fn count(rewriter: &Rewriter, generations: u32, most_steps: Limit, progress: &dyn Progress) -> Result<Size> {
    let limit = if rewriter.grammar.has_context() { STORED_SYMBOLS } else { CHANCY_SYMBOLS };
    let mut size = Size::default();
    let mut add = |_, action, _: &[f64]| {
        size = size.plus(Size::of(action));
        most_steps.check(size.steps, "")?;
        limit.check(size.symbols, "")
    };
    let most_work = CHANCY_SYMBOLS.most * WORK_PER_SYMBOL / 2;
    match derive(rewriter, generations, most_work, &mut add, progress) {
        Err(Error::Limit { unit, .. }) if unit == SYMBOLS.unit => Err(limit.exceeded("")),
        derived => derived.map(|()| size),
    }
}

/// The generation that is `wanted`. If that is over a limit, the error names the last one that is not.
fn exactly(wanted: u32, size_after: impl Fn(u32) -> Result<Size>) -> Result<Measured> {
    match size_after(wanted) {
        Err(Error::Limit { unit, most, .. }) if wanted > 0 => {
            let fits = last_that_fits(wanted - 1, size_after)?.generations;
            Err(Limit::new(most, unit).exceeded(format!("the largest that works is --iterations {fits}")))
        }
        size => Ok(Measured { generations: wanted, size: size? }),
    }
}

/// The last generation up to `most` that is not over a limit.
fn last_that_fits(most: u32, size_after: impl Fn(u32) -> Result<Size>) -> Result<Measured> {
    let mut best = Measured { generations: 0, size: size_after(0)? };
    let mut too_many = most + 1;
    while best.generations + 1 < too_many {
        let gallop = best.generations + 1 + best.generations / GALLOP_PARTS;
        let generations = gallop.min(best.generations.midpoint(too_many));
        match size_after(generations) {
            Err(Error::Limit { .. }) => too_many = generations,
            size => best = Measured { generations, size: size? },
        }
    }
    Ok(best)
}
