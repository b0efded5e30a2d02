//! Finds the reaction options that have no effect on a run.

use super::options::{Map, Reaction, Start};
use crate::generate::unused::{GUIDE_SETS_TONES, ONLY_OUTLINES};
use crate::generate::{OutputNeeds, UnusedOptions};

pub(super) fn find(options: &Reaction, demand: &OutputNeeds, unused: &mut UnusedOptions) {
    let is_guided = options.guide.is_some();
    let is_random = options.start != Start::Square || options.jitter > 0.0 || options.map == Map::Noise;
    unused.check_simulation(demand, options.size.is_some());
    unused.check_guide(is_guided);
    unused.when(!is_random, &["seed"], "a square start with --jitter 0 uses no chance");
    unused.when(options.start != Start::Spots, &["spots"], "only --start spots has any");
    if is_guided {
        unused.when(true, &["shade_from", "shade_to", "levels", "filled"], GUIDE_SETS_TONES);
        unused.when(
            !demand.picture,
            &["relief"],
            "with --guide only the picture is lit, and no output shows it",
        );
        return;
    }
    unused.check_steps(demand, options.steps_per_frame.is_some());
    unused.check_grid(demand);
    unused.when(
        options.map == Map::None,
        &["feed_to", "kill_to"],
        "there is no --map for it to be the end of",
    );
    unused.when(
        !demand.has_outlined_plot(),
        &["levels", "filled"],
        "only a plot in --technique outline has contours",
    );
    unused.when(demand.plot && !demand.has_tone(), &["shade_from", "shade_to", "relief"], ONLY_OUTLINES);
}
