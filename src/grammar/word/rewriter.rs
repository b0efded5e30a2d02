//! Rewrites one module: chooses the rule that applies, and estimates the work that this takes.

use std::ops::Range;

use super::token::Token;
use crate::error::{Error, Result};
use crate::grammar::formula::{Evaluated, Formula, RandomStream};
use crate::grammar::model::{Action, Grammar, Module, RewriteRule};
use crate::grammar::source::GrammarError;
use crate::random::identity;

/// Evaluating this many terms of a formula takes about as long as reading one symbol.
const TERMS_PER_WORK: u64 = 4;

pub(super) struct Rewriter<'a> {
    pub grammar: &'a Grammar,
    seed: u64,
    /// For each rule, the step in its successor that continues the replaced step and keeps its age.
    heirs: Vec<Option<usize>>,
    /// For each symbol, an upper bound on the work of rewriting it.
    pub costs: Vec<u64>,
}

/// A matching rule in a weighted random choice.
pub(super) struct WeightedRule {
    rule: usize,
    cumulative_weight: f64,
}

impl<'a> Rewriter<'a> {
    pub fn new(grammar: &'a Grammar, seed: u64) -> Self {
        let mut heirs = vec![None; grammar.rules.len()];
        let mut costs = Vec::new();
        for symbol in &grammar.symbols {
            let mut cost = 1;
            for &index in &symbol.rules {
                let rule = &grammar.rules[index];
                heirs[index] =
                    if symbol.action.steps() { first_step_outside_brackets(grammar, rule) } else { None };
                cost += cost_of(rule);
            }
            costs.push(cost);
        }
        Self { grammar, seed, heirs, costs }
    }

    pub fn error(&self, error: GrammarError) -> Error {
        self.grammar.texts.error(error)
    }

    pub fn axiom(&self) -> Successor<'a> {
        Successor::new(&self.grammar.axiom, Token { identity: self.seed, ..Token::default() }, None, 0..0)
    }

    /// The expansion of `parent` by `rule`. `parameters` is the range of the parent's values.
    #[inline]
    pub fn successor(&self, rule: usize, parent: Token, parameters: Range<usize>) -> Successor<'a> {
        Successor::new(&self.grammar.rules[rule].successor, parent, self.heirs[rule], parameters)
    }

    /// Chooses the rule for `token`, whose parameters are at the end of `values`. `in_context` tests a rule's
    /// context and appends its parameters, which stay for the chosen rule. `candidates` is a scratch buffer.
    #[inline]
    pub fn choose(
        &self,
        token: Token,
        values: &mut Vec<f64>,
        candidates: &mut Vec<WeightedRule>,
        in_context: impl Fn(&RewriteRule, &mut Vec<f64>) -> bool,
    ) -> Result<Option<usize>> {
        let rules = &self.grammar.rules;
        let symbol = &self.grammar.symbols[token.symbol];
        let end = values.len();
        let start = end - symbol.arity;
        let mut random = RandomStream::new(!token.identity);
        let mut total_weight = 0.0;
        candidates.clear();
        for &index in &symbol.rules {
            let rule = &rules[index];
            if candidates.first().is_some_and(|first| rules[first.rule].priority() != rule.priority()) {
                break;
            }
            values.truncate(end);
            if !in_context(rule, values) {
                continue;
            }
            let mut evaluate = |formula: &Option<Formula>| {
                let Some(formula) = formula else { return Ok(1.0) };
                formula.evaluate(&values[start..], &mut random).map_err(|error| self.error(*error))
            };
            let weight = if evaluate(&rule.condition)? == 0.0 { 0.0 } else { evaluate(&rule.weight)? };
            if weight > 0.0 {
                // Where conditions overlap and there are no weights, the first rule wins with no draw.
                let is_certain =
                    rule.weight.is_none() && (rule.condition.is_some() || symbol.rules.len() == 1);
                if is_certain && candidates.is_empty() {
                    return Ok(Some(index));
                }
                total_weight += weight;
                candidates.push(WeightedRule { rule: index, cumulative_weight: total_weight });
            }
        }
        values.truncate(end);
        let roll = random.draw() * total_weight;
        let chosen = candidates.iter().find(|entry| roll < entry.cumulative_weight).or(candidates.last());
        Ok(chosen.map(|chosen| chosen.rule).filter(|&index| in_context(&rules[index], values)))
    }
}

fn first_step_outside_brackets(grammar: &Grammar, rule: &RewriteRule) -> Option<usize> {
    let mut depth = 0;
    rule.successor.iter().position(|module| {
        let action = grammar.symbols[module.symbol].action;
        depth += i32::from(action == Action::Push) - i32::from(action == Action::Pop);
        depth == 0 && action.steps()
    })
}

fn cost_of(rule: &RewriteRule) -> u64 {
    let arguments = rule.successor.iter().flat_map(|module| &module.arguments);
    let terms: u64 = arguments.chain(&rule.condition).chain(&rule.weight).map(Formula::term_count).sum();
    1 + rule.priority().context_length as u64 + terms / TERMS_PER_WORK
}

/// A cursor over the modules of one successor, or of the axiom.
pub(super) struct Successor<'a> {
    modules: &'a [Module],
    next: usize,
    parent: Token,
    /// The index of the module that keeps its parent's age.
    heir: Option<usize>,
    random: RandomStream,
    /// The range of the parent's parameters in the value stack. A child's parameters follow directly.
    pub parameters: Range<usize>,
}

impl<'a> Successor<'a> {
    #[inline]
    pub fn new(modules: &'a [Module], parent: Token, heir: Option<usize>, parameters: Range<usize>) -> Self {
        Self { modules, next: 0, parent, heir, random: RandomStream::new(parent.identity), parameters }
    }

    /// Returns the next module, and pushes its evaluated arguments onto `values`.
    #[inline]
    pub fn child(&mut self, generation: u32, values: &mut Vec<f64>) -> Evaluated<Option<Token>> {
        let Some(module) = self.modules.get(self.next) else { return Ok(None) };
        for argument in &module.arguments {
            values.push(argument.evaluate(&values[self.parameters.clone()], &mut self.random)?);
        }
        let born = if self.heir == Some(self.next) { self.parent.born } else { generation };
        self.next += 1;
        let identity = identity(self.parent.identity, self.next as u64);
        Ok(Some(Token { symbol: module.symbol, identity, born }))
    }
}

/// Cuts off everything from a `%` to the end of its branch.
#[derive(Default)]
pub(super) struct BranchCutter {
    /// The number of brackets open since the `%`, or `None` when not cutting.
    depth: Option<usize>,
}

impl BranchCutter {
    pub fn is_cutting(&self) -> bool {
        self.depth.is_some()
    }

    /// Advances past the next module, and returns whether that module is cut off.
    #[inline]
    pub fn drops(&mut self, action: Action) -> bool {
        self.depth = match (self.depth, action) {
            (None, Action::Cut) => Some(0),
            (None, _) | (Some(0), Action::Pop) => None,
            (Some(depth), Action::Push) => Some(depth + 1),
            (Some(depth), Action::Pop) => Some(depth - 1),
            (depth, _) => depth,
        };
        self.depth.is_some()
    }
}
