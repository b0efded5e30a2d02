//! Derives a word. A context-free word is expanded depth first, on a stack of one successor per generation.

use super::context;
use super::meter::WorkMeter;
use super::rewriter::{BranchCutter, Rewriter};
use super::token::WordVisitor;
use crate::error::Result;
use crate::progress::Progress;

/// Passes each module to `visitor` in order. Fails with the `WORD_SYMBOLS` error after `max_work` units of work.
pub(super) fn derive(
    rewriter: &Rewriter,
    generations: u32,
    max_work: u64,
    visitor: &mut impl WordVisitor,
    progress: &dyn Progress,
) -> Result<()> {
    let mut meter = WorkMeter::new(max_work, progress);
    if rewriter.grammar.has_context() {
        return context::derive(rewriter, generations, meter, visitor);
    }
    let mut values = Vec::new();
    let mut candidates = Vec::new();
    let mut cutter = BranchCutter::default();
    let mut stack = vec![rewriter.axiom()];
    loop {
        let generation = stack.len() as u32;
        let Some(successor) = stack.last_mut() else { return Ok(()) };
        let start = successor.parameters.end;
        values.truncate(start);
        let child = successor.child(generation - 1, &mut values).map_err(|error| rewriter.error(*error))?;
        let Some(token) = child else {
            stack.pop();
            continue;
        };
        let symbol = &rewriter.grammar.symbols[token.symbol];
        let rewrites = generation <= generations && !symbol.rules.is_empty() && !cutter.is_cutting();
        meter.spend(if rewrites { rewriter.costs[token.symbol] } else { 1 })?;
        if rewrites {
            if visitor.skip_expansion(token.symbol, generations + 1 - generation)? {
                continue;
            }
            if let Some(rule) = rewriter.choose(token, &mut values, &mut candidates, |_, _| true)? {
                stack.push(rewriter.successor(rule, token, start..values.len()));
                continue;
            }
        }
        if !cutter.drops(symbol.action) {
            visitor.read(token, symbol.action, &values[start..])?;
        }
    }
}
