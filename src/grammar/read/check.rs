//! The mistakes that show only in a whole word or a whole grammar.

use crate::error::counted;
use crate::grammar::model::{Action, Grammar, Module};
use crate::grammar::source::{Fault, Source};

/// Brackets nest within each word. Braces need only come in pairs, as a rule may close one cell and open the next.
pub(super) fn balanced(grammar: &Grammar, word: &[Module]) -> Result<(), Fault> {
    let mut open = Vec::new();
    let mut cells = 0;
    let mut last_brace = None;
    for module in word {
        match grammar.symbols[module.symbol].action {
            Action::Push => open.push(module.place),
            Action::Pop if open.pop().is_none() => {
                return Err(module.place.fault("unbalanced bracket: this `]` closes nothing"));
            }
            Action::OpenCell => {
                cells += 1;
                last_brace = Some(module.place);
            }
            Action::CloseCell => {
                cells -= 1;
                last_brace = Some(module.place);
            }
            _ => {}
        }
    }
    match (open.pop(), last_brace) {
        (Some(place), _) => Err(place.fault("unbalanced bracket: this `[` is never closed")),
        (_, Some(place)) if cells != 0 => Err(place.fault("unbalanced bracket: each `{` needs its `}`")),
        _ => Ok(()),
    }
}

/// Refuses a module whose parameters suit neither a rule nor the turtle, where that cannot be meant.
pub(super) fn parameter_counts(grammar: &Grammar) -> Result<(), Fault> {
    let mut reached = vec![false; grammar.symbols.len()];
    let mut waiting: Vec<&Module> = grammar.axiom.iter().rev().collect();
    let mut unmatched = Vec::new();
    while let Some(module) = waiting.pop() {
        let rules = &grammar.symbols[module.symbol].rules;
        if !std::mem::replace(&mut reached[module.symbol], true) {
            waiting.extend(rules.iter().flat_map(|&rule| grammar.rules[rule].successor.iter().rev()));
            if rules.is_empty() {
                unmatched.push(module);
            }
        }
    }
    unmatched.into_iter().try_for_each(|module| parameter_count(grammar, module, &reached))
}

/// Checks a module that no rule rewrites. `reached` tells which symbols the axiom can lead to.
fn parameter_count(grammar: &Grammar, module: &Module, reached: &[bool]) -> Result<(), Fault> {
    let symbol = &grammar.symbols[module.symbol];
    let wrong = |taker: &str, wanted: usize| {
        let wanted = counted(wanted, "parameter");
        let message = format!("{taker}`{}` takes {wanted}, not {}", symbol.name, symbol.arity);
        Err(module.place.fault(format!("wrong parameter count: {message}")))
    };
    let most = most_parameters(symbol.action);
    if symbol.arity > most {
        return wrong("", most);
    }
    let mut in_contexts = grammar.rules.iter().flat_map(|rule| rule.left.iter().chain(&rule.right));
    if in_contexts.any(|&other| other == module.symbol) {
        return Ok(());
    }
    // The same letter with another number of parameters, for which there is a rule.
    let namesakes = || {
        let all = grammar.symbols.iter().zip(reached);
        all.filter(|(other, _)| other.name == symbol.name && !other.rules.is_empty())
    };
    let in_axiom =
        module.place.source == Source::Axiom || grammar.axiom.iter().any(|own| own.place == module.place);
    let dead_end = symbol.action == Action::Nothing && !in_axiom;
    if let Some((other, _)) = namesakes().next()
        && (dead_end || namesakes().all(|(_, &reached)| !reached))
    {
        return wrong("the rule for ", other.arity);
    }
    Ok(())
}

/// How many parameters the turtle can use.
fn most_parameters(action: Action) -> usize {
    match action {
        Action::Nothing => usize::MAX,
        Action::Step(_) => 2,
        Action::Turn(_) | Action::Pitch(_) | Action::Roll(_) | Action::Wobble | Action::Sag => 1,
        Action::Width | Action::Tone(_) => 1,
        _ => 0,
    }
}
