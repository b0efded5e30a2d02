//! Rewriting one module: which rule applies, and what that costs.

use std::ops::Range;

use super::successor::Successor;
use super::token::Token;
use crate::error::{Error, Result};
use crate::grammar::formula::{Dice, Formula};
use crate::grammar::model::{Action, Grammar, Rule};
use crate::grammar::source::Fault;

/// Working out this many terms of a formula takes about as long as reading one symbol.
const TERMS_PER_WORK: u64 = 4;

pub(super) struct Rewriter<'a> {
    pub grammar: &'a Grammar,
    seed: u64,
    /// For each rule, the step in its successor that continues the step being replaced, and so keeps its age.
    heirs: Vec<Option<usize>>,
    /// For each symbol, the most work that rewriting it takes.
    pub costs: Vec<u64>,
}

/// A rule that matches, in a draw among several.
pub(super) struct Candidate {
    rule: usize,
    /// Its weight, and those of the candidates before it.
    total_weight: f64,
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

    pub fn error(&self, fault: Fault) -> Error {
        self.grammar.texts.error(fault)
    }

    pub fn axiom(&self) -> Successor<'a> {
        Successor::new(&self.grammar.axiom, Token { identity: self.seed, ..Token::default() }, None, 0..0)
    }

    /// What `rule` makes of `parent`, whose `parameters` lie in this range of the values.
    #[inline]
    pub fn successor(&self, rule: usize, parent: Token, parameters: Range<usize>) -> Successor<'a> {
        Successor::new(&self.grammar.rules[rule].successor, parent, self.heirs[rule], parameters)
    }

    /// The rule that rewrites `token`, whose parameters end `values`. `in_context` tells whether a rule's
    /// context is there, and adds its parameters; those of the chosen rule are left in place. `candidates` is
    /// only room to work in.
    #[inline]
    pub fn choose(
        &self,
        token: Token,
        values: &mut Vec<f64>,
        candidates: &mut Vec<Candidate>,
        in_context: impl Fn(&Rule, &mut Vec<f64>) -> bool,
    ) -> Result<Option<usize>> {
        let rules = &self.grammar.rules;
        let symbol = &self.grammar.symbols[token.symbol];
        let end = values.len();
        let start = end - symbol.arity;
        let mut dice = Dice::new(!token.identity);
        let mut total_weight = 0.0;
        candidates.clear();
        for &index in &symbol.rules {
            let rule = &rules[index];
            if candidates.first().is_some_and(|first| rules[first.rule].rank() != rule.rank()) {
                break;
            }
            values.truncate(end);
            if !in_context(rule, values) {
                continue;
            }
            let mut value = |formula: &Option<Formula>| match formula {
                Some(formula) => {
                    formula.value(&values[start..], &mut dice).map_err(|fault| self.error(*fault))
                }
                None => Ok(1.0),
            };
            let weight = if value(&rule.condition)? == 0.0 { 0.0 } else { value(&rule.weight)? };
            if weight > 0.0 {
                // Where conditions overlap and there are no weights, the first rule wins with no draw.
                let is_certain =
                    rule.weight.is_none() && (rule.condition.is_some() || symbol.rules.len() == 1);
                if is_certain && candidates.is_empty() {
                    return Ok(Some(index));
                }
                total_weight += weight;
                candidates.push(Candidate { rule: index, total_weight });
            }
        }
        values.truncate(end);
        let lot = dice.throw() * total_weight;
        let chosen = candidates.iter().find(|candidate| lot < candidate.total_weight).or(candidates.last());
        Ok(chosen.map(|chosen| chosen.rule).filter(|&index| in_context(&rules[index], values)))
    }
}

fn first_step_outside_brackets(grammar: &Grammar, rule: &Rule) -> Option<usize> {
    let mut depth = 0;
    rule.successor.iter().position(|module| {
        let action = grammar.symbols[module.symbol].action;
        depth += i32::from(action == Action::Push) - i32::from(action == Action::Pop);
        depth == 0 && action.steps()
    })
}

fn cost_of(rule: &Rule) -> u64 {
    let arguments = rule.successor.iter().flat_map(|module| &module.arguments);
    let terms: u64 = arguments.chain(&rule.condition).chain(&rule.weight).map(Formula::size).sum();
    1 + rule.rank().context_length as u64 + terms / TERMS_PER_WORK
}
