//! Finds the Life options that have no effect on a run.

use super::options::Life;
use super::pattern::LifePattern;
use super::start::choose_rule;
use crate::generate::{Demand, Idle, NO_PLOT};

pub(super) fn find(options: &Life, demand: &Demand, idle: &mut Idle) {
    let soup = ["seed", "cells", "density", "symmetry", "patch"];
    idle.when(options.pattern.is_some(), &soup, "it is for a soup, and this starts from a pattern");
    idle.when(options.density == 1.0, &["seed", "symmetry"], "with --density 1 every cell starts alive");
    idle.of_a_simulation(demand, options.size.is_some());
    idle.of_steps(demand, options.steps_per_frame.is_some());
    idle.of_a_grid(demand);
    idle.when(!demand.plot, &["outline"], NO_PLOT);
    if (idle.is_open("shrink") || idle.is_open("cells"))
        && let Ok(pattern) = options.pattern.as_deref().map(LifePattern::parse).transpose()
        && let Ok(rule) = choose_rule(options, pattern.as_ref())
    {
        idle.when(options.trail == 0 && rule.states == 2, &["shrink"], "with --trail 0 no cell fades");
        idle.when(rule.topology.is_some(), &["cells"], "the rule names the size of its grid");
    }
}
