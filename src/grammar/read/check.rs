//! Validation that needs a whole word or a whole grammar: bracket balance and parameter counts.

use crate::error::count_with_noun;
use crate::grammar::model::{Action, Grammar, Module};
use crate::grammar::source::{ParseResult, SourceOption};

/// Brackets must nest within a word. Braces need only pair up: a rule may close one cell and open the next.
pub(super) fn balanced(grammar: &Grammar, word: &[Module]) -> ParseResult<()> {
    let mut open = Vec::new();
    let mut cells = 0;
    let mut last_brace = None;
    for module in word {
        match grammar.symbols[module.symbol].action {
            Action::Push => open.push(module.location),
            Action::Pop if open.pop().is_none() => {
                return Err(module.location.error("unbalanced bracket: this `]` closes nothing"));
            }
            brace @ (Action::OpenCell | Action::CloseCell) => {
                cells += if brace == Action::OpenCell { 1 } else { -1 };
                last_brace = Some(module.location);
            }
            _ => {}
        }
    }
    match (open.pop(), last_brace) {
        (Some(location), _) => Err(location.error("unbalanced bracket: this `[` is never closed")),
        (_, Some(location)) if cells != 0 => {
            Err(location.error("unbalanced bracket: each `{` needs its `}`"))
        }
        _ => Ok(()),
    }
}

/// Rejects a reachable module whose parameter count suits neither a rule nor the turtle.
pub(super) fn parameter_counts(grammar: &Grammar) -> ParseResult<()> {
    let mut reached = vec![false; grammar.symbols.len()];
    let mut pending: Vec<&Module> = grammar.axiom.iter().rev().collect();
    let mut unmatched = Vec::new();
    while let Some(module) = pending.pop() {
        let rules = &grammar.symbols[module.symbol].rules;
        if !std::mem::replace(&mut reached[module.symbol], true) {
            pending.extend(rules.iter().flat_map(|&rule| grammar.rules[rule].successor.iter().rev()));
            if rules.is_empty() {
                unmatched.push(module);
            }
        }
    }
    unmatched.into_iter().try_for_each(|module| parameter_count(grammar, module, &reached))
}

/// Checks a module that no rule rewrites. `reached` marks the symbols that are reachable from the axiom.
fn parameter_count(grammar: &Grammar, module: &Module, reached: &[bool]) -> ParseResult<()> {
    let symbol = &grammar.symbols[module.symbol];
    let mismatch = |prefix: &str, expected: usize| {
        let expected = count_with_noun(expected, "parameter");
        let message = format!("{prefix}`{}` takes {expected}, not {}", symbol.name, symbol.arity);
        Err(module.location.error(format!("wrong parameter count: {message}")))
    };
    let max_arity = max_parameters(symbol.action);
    if symbol.arity > max_arity {
        return mismatch("", max_arity);
    }
    let mut in_contexts = grammar.rules.iter().flat_map(|rule| rule.left.iter().chain(&rule.right));
    if in_contexts.any(|&other| other == module.symbol) {
        return Ok(());
    }
    // Symbols that have a rule and this letter, but another arity.
    let overloads = || {
        let all = grammar.symbols.iter().zip(reached);
        all.filter(|(other, _)| other.name == symbol.name && !other.rules.is_empty())
    };
    let in_axiom = module.location.source == SourceOption::Axiom
        || grammar.axiom.iter().any(|own| own.location == module.location);
    let dead_end = symbol.action == Action::Nothing && !in_axiom;
    if let Some((other, _)) = overloads().next()
        && (dead_end || overloads().all(|(_, &reached)| !reached))
    {
        return mismatch("the rule for ", other.arity);
    }
    Ok(())
}

/// The number of parameters that the turtle can use with `action`.
fn max_parameters(action: Action) -> usize {
    match action {
        Action::Nothing => usize::MAX,
        Action::Step(_) => 2,
        Action::Turn(_) | Action::Pitch(_) | Action::Roll(_) | Action::Wobble | Action::Sag => 1,
        Action::Width | Action::Tone(_) => 1,
        _ => 0,
    }
}
