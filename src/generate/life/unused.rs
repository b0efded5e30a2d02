//! Finds the Life options that have no effect on a run.

use super::options::Life;
use super::pattern::LifePattern;
use super::start::choose_rule;
use crate::generate::{NO_PLOT, OutputNeeds, UnusedOptions};

pub(super) fn find(options: &Life, demand: &OutputNeeds, unused: &mut UnusedOptions) {
    let soup = ["seed", "cells", "density", "symmetry", "patch"];
    unused.when(options.pattern.is_some(), &soup, "it is for a soup, and this starts from a pattern");
    unused.when(options.density == 1.0, &["seed", "symmetry"], "with --density 1 every cell starts alive");
    unused.check_simulation(demand, options.size.is_some());
    unused.check_steps(demand, options.steps_per_frame.is_some());
    unused.check_grid(demand);
    unused.when(!demand.plot, &["outline"], NO_PLOT);
    if (unused.is_open("shrink") || unused.is_open("cells"))
        && let Ok(pattern) = options.pattern.as_deref().map(LifePattern::parse).transpose()
        && let Ok(rule) = choose_rule(options, pattern.as_ref())
    {
        unused.when(options.trail == 0 && rule.states == 2, &["shrink"], "with --trail 0 no cell fades");
        unused.when(rule.topology.is_some(), &["cells"], "the rule names the size of its grid");
    }
}
