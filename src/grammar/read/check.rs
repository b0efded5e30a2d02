//! The mistakes that show only in a whole word or a whole grammar.

use crate::error::counted;
use crate::grammar::model::{Action, Fault, Grammar, Module, Source};

/// Brackets nest within each word. Braces need only come in pairs, as a rule may close one cell and open the next.
pub(super) fn balanced(grammar: &Grammar, word: &[Module]) -> Result<(), Fault> {
    let (mut open, mut cells, mut last_brace) = (Vec::new(), 0, None);
    for module in word {
        match grammar.symbols[module.symbol].action {
            Action::Push => open.push(module.place),
            Action::Pop if open.pop().is_none() => {
                return Err(module.place.fault("unbalanced bracket: this `]` closes nothing"));
            }
            Action::OpenCell => (cells, last_brace) = (cells + 1, Some(module.place)),
            Action::CloseCell => (cells, last_brace) = (cells - 1, Some(module.place)),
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
            unmatched.extend(rules.is_empty().then_some(module));
        }
    }
    for module in unmatched {
        let symbol = &grammar.symbols[module.symbol];
        let wrong = |taker: &str, wanted: usize| {
            let (name, wanted, given) = (&symbol.name, counted(wanted, "parameter"), symbol.arity);
            Err(module
                .place
                .fault(format!("wrong parameter count: {taker}`{name}` takes {wanted}, not {given}")))
        };
        let most = match symbol.action {
            Action::Nothing => usize::MAX,
            Action::Step(_) => 2,
            Action::Turn(_) | Action::Pitch(_) | Action::Roll(_) | Action::Wobble | Action::Sag => 1,
            Action::Width | Action::Tone(_) => 1,
            _ => 0,
        };
        if symbol.arity > most {
            return wrong("", most);
        }
        if grammar
            .rules
            .iter()
            .any(|rule| rule.left.contains(&module.symbol) || rule.right.contains(&module.symbol))
        {
            continue;
        }
        let namesakes = || {
            let all = grammar.symbols.iter().zip(&reached);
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
    }
    Ok(())
}
