//! Finds the options that have no effect on a given grammar.

use crate::animation::Animation;
use crate::botany::Appearance;
use crate::generate::{OutputNeeds, UnusedOptions};
use crate::grammar::{Action, Grammar};

/// `drawn` holds the letters of `--draw`.
pub(super) fn find(
    grammar: &Grammar,
    appearance: Appearance,
    drawn: &str,
    demand: &OutputNeeds,
    unused: &mut UnusedOptions,
) {
    let has_sides =
        grammar.uses(|action| matches!(action, Action::Turn(_) | Action::Roll(_) | Action::Steer(_)));
    let names_a_symbol =
        grammar.symbols.iter().any(|symbol| drawn.to_uppercase().contains(&symbol.name.to_uppercase()));
    // Leaves, cells and the wind each vary by the seed.
    let is_plain = appearance.is_bare()
        && appearance.wind.is_none_or(|wind| wind == 0.0)
        && !grammar.uses(|action| action == Action::OpenCell)
        && demand.animations.iter().all(|kind| *kind == Animation::Growth);
    unused.when(!grammar.uses_angle(), &["angle"], "no turn in this grammar takes it; a bare + or - would");
    unused.when(!has_sides, &["mirror"], "this grammar never turns left or right");
    unused.when(grammar.rules.is_empty(), &["iterations"], "this grammar has no rules");
    unused.when(!names_a_symbol, &["draw"], "this grammar has none of those symbols");
    unused.when(is_plain && !grammar.uses_randomness(), &["seed"], "this grammar uses no chance");
    unused.when(!appearance.is_bare(), &["taper"], "a plant that is dressed for a season always tapers");
}
