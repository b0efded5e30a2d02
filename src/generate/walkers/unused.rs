//! Finds the walker options that have no effect on a run.

use super::options::{Start, Walkers};
use crate::generate::unused::{GUIDE_SETS_TONES, ONLY_OUTLINES};
use crate::generate::{OutputNeeds, UnusedOptions};

const CHILD_KEYS: [&str; 7] = [
    "division_angle",
    "exact_division",
    "clearance",
    "clearance_noise",
    "death_chance",
    "legacy",
    "mutation",
];

pub(super) fn find(options: &Walkers, demand: &OutputNeeds, unused: &mut UnusedOptions) {
    let is_guided = options.guide.is_some();
    let is_spaced = is_guided || options.clearance > 0.0;
    let one_pass_stops = options.deposit == 1.0 && options.threshold > 0.0 && options.threshold_noise < 1.0;
    let has_noise =
        (options.threshold_noise > 0.0 && !one_pass_stops) || (options.clearance_noise > 0.0 && is_spaced);
    unused.check_simulation(demand, options.size.is_some());
    unused.check_guide(is_guided);
    unused.when(options.start == Start::Center, &["spread"], "with --start center all stand on one spot");
    unused.when(options.lifespan.is_none(), &["legacy"], "there is no --lifespan to pass on");
    unused.when(options.turn_chance == 0.0, &["turn_angle"], "with --turn-chance 0 no walker turns");
    unused.when(!is_spaced, &["clearance_noise"], "there is no --clearance to vary");
    unused.when(
        one_pass_stops,
        &["threshold", "threshold_noise"],
        "with --deposit 1 one pass is over any threshold",
    );
    unused.when(!has_noise, &["noise_scale"], "no noise varies the clearance or the threshold");
    unused.when(is_guided, &["plates", "glow"], GUIDE_SETS_TONES);
    if !is_guided {
        unused.check_grid(demand);
        unused.when(
            options.division_chance == 0.0,
            &CHILD_KEYS,
            "with --division-chance 0 no walker divides",
        );
        unused.when(demand.plot && !demand.has_tone(), &["weight", "trunk", "glow", "plates"], ONLY_OUTLINES);
    }
}
