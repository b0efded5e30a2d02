//! Derives a word. A context-free one is expanded depth first, with a stack of one successor for each generation.

use super::context;
use super::meter::Meter;
use super::rewriter::Rewriter;
use super::shears::Shears;
use super::token::Reader;
use crate::error::Result;
use crate::progress::Progress;

/// Hands `reader` each module. It fails with the error of [`SYMBOLS`](super::meter::SYMBOLS) once it has done
/// `most_work`.
pub(super) fn derive(
    rewriter: &Rewriter,
    generations: u32,
    most_work: u64,
    reader: &mut impl Reader,
    progress: &dyn Progress,
) -> Result<()> {
    let mut meter = Meter::new(most_work, progress);
    if rewriter.grammar.has_context() {
        return context::derive(rewriter, generations, meter, reader);
    }
    let mut values = Vec::new();
    let mut candidates = Vec::new();
    let mut shears = Shears::default();
    let mut stack = vec![rewriter.axiom()];
    loop {
        let generation = stack.len() as u32;
        let Some(successor) = stack.last_mut() else { return Ok(()) };
        let start = successor.parameters.end;
        values.truncate(start);
        let child = successor.child(generation - 1, &mut values).map_err(|fault| rewriter.error(*fault))?;
        let Some(token) = child else {
            stack.pop();
            continue;
        };
        let symbol = &rewriter.grammar.symbols[token.symbol];
        let rewrites = generation <= generations && !symbol.rules.is_empty() && !shears.is_cutting();
        meter.spend(if rewrites { rewriter.costs[token.symbol] } else { 1 })?;
        if rewrites {
            if reader.leap(token.symbol, generations + 1 - generation)? {
                continue;
            }
            if let Some(rule) = rewriter.choose(token, &mut values, &mut candidates, |_, _| true)? {
                stack.push(rewriter.successor(rule, token, start..values.len()));
                continue;
            }
        }
        if !shears.drops(symbol.action) {
            reader.read(token, symbol.action, &values[start..])?;
        }
    }
}
