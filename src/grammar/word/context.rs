//! Derives the word of a context-sensitive grammar, which needs each generation stored in full.
//!
//! One pass each way links every module to its neighbours along the branch, so a generation takes linear time.

use super::meter::{STORED_SYMBOLS, WorkMeter};
use super::rewriter::{BranchCutter, Rewriter, Successor};
use super::token::{Token, WordVisitor};
use crate::error::Result;
use crate::grammar::model::{Action, Grammar, RewriteRule};

/// For the size limit, this many parameters count as the memory of one symbol.
const VALUES_PER_SYMBOL: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum ContextSide {
    /// Towards the root.
    Left,
    /// Further along the branch.
    Right,
}

struct StoredToken {
    token: Token,
    /// The offset of the token's parameters in `values`.
    first_value: usize,
}

/// The word of one generation.
#[derive(Default)]
struct StoredWord {
    tokens: Vec<StoredToken>,
    values: Vec<f64>,
    cutter: BranchCutter,
}

impl StoredWord {
    fn parameters(&self, index: usize) -> &[f64] {
        let end = self.tokens.get(index + 1).map_or(self.values.len(), |next| next.first_value);
        &self.values[self.tokens[index].first_value..end]
    }

    fn push(&mut self, grammar: &Grammar, token: Token, parameters: &[f64]) -> Result<()> {
        if !self.cutter.drops(grammar.symbols[token.symbol].action) {
            self.tokens.push(StoredToken { token, first_value: self.values.len() });
            self.values.extend(parameters);
        }
        STORED_SYMBOLS.check(self.tokens.len().max(self.values.len() / VALUES_PER_SYMBOL) as u64, "")
    }

    fn extend(
        &mut self,
        rewriter: &Rewriter,
        mut successor: Successor,
        generation: u32,
        values: &mut Vec<f64>,
    ) -> Result<()> {
        let start = successor.parameters.end;
        while let Some(token) = successor.child(generation, values).map_err(|error| rewriter.error(*error))? {
            self.push(rewriter.grammar, token, &values[start..])?;
            values.truncate(start);
        }
        Ok(())
    }

    /// Each module's nearest neighbour on `side`, skipping side branches and ignored symbols.
    fn neighbours(&self, grammar: &Grammar, side: ContextSide) -> Vec<Option<u32>> {
        let count = self.tokens.len();
        let mut neighbours = vec![None; count];
        let mut nearest = None;
        let mut stack = Vec::new();
        for index in (0..count).map(|i| if side == ContextSide::Right { count - 1 - i } else { i }) {
            neighbours[index] = nearest;
            let symbol = &grammar.symbols[self.tokens[index].token.symbol];
            match (symbol.action, side) {
                (Action::Push, ContextSide::Left) => stack.push(nearest),
                (Action::Pop, ContextSide::Right) => stack.push(nearest.take()),
                (Action::Push | Action::Pop, _) => nearest = stack.pop().flatten(),
                _ if symbol.ignored => {}
                _ => nearest = Some(index as u32),
            }
        }
        neighbours
    }

    /// Whether following `neighbours` from `index` spells `context`. Pushes their parameters on `values`.
    fn has_context(
        &self,
        mut index: usize,
        context: &[usize],
        neighbours: &[Option<u32>],
        values: &mut Vec<f64>,
    ) -> bool {
        for &symbol in context {
            let Some(next) = neighbours[index] else { return false };
            index = next as usize;
            if self.tokens[index].token.symbol != symbol {
                return false;
            }
            values.extend(self.parameters(index));
        }
        true
    }

    /// Rewrites every module once, giving the word of `generation`.
    fn next_generation(&self, rewriter: &Rewriter, generation: u32, meter: &mut WorkMeter) -> Result<Self> {
        let left = self.neighbours(rewriter.grammar, ContextSide::Left);
        let right = self.neighbours(rewriter.grammar, ContextSide::Right);
        let mut values = Vec::new();
        let mut candidates = Vec::new();
        let mut next = Self::default();
        for (index, &StoredToken { token, .. }) in self.tokens.iter().enumerate() {
            meter.spend(1 + rewriter.costs[token.symbol])?;
            let in_context = |rule: &RewriteRule, values: &mut Vec<f64>| {
                self.has_context(index, &rule.left, &left, values)
                    && self.has_context(index, &rule.right, &right, values)
            };
            values.clear();
            values.extend(self.parameters(index));
            if let Some(rule) = rewriter.choose(token, &mut values, &mut candidates, in_context)? {
                let successor = rewriter.successor(rule, token, 0..values.len());
                next.extend(rewriter, successor, generation, &mut values)?;
            } else {
                next.push(rewriter.grammar, token, self.parameters(index))?;
            }
        }
        Ok(next)
    }
}

pub(super) fn derive(
    rewriter: &Rewriter,
    generations: u32,
    mut meter: WorkMeter,
    visitor: &mut impl WordVisitor,
) -> Result<()> {
    let mut word = StoredWord::default();
    word.extend(rewriter, rewriter.axiom(), 0, &mut Vec::new())?;
    for generation in 1..=generations {
        word = word.next_generation(rewriter, generation, &mut meter)?;
    }
    for (index, &StoredToken { token, .. }) in word.tokens.iter().enumerate() {
        visitor.read(token, rewriter.grammar.symbols[token.symbol].action, word.parameters(index))?;
    }
    Ok(())
}
