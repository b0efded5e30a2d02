//! Finds the reaction options that have no effect on a run.

use super::options::{Map, Reaction, Start};
use crate::generate::idle::{GUIDE_SETS_TONES, ONLY_OUTLINES};
use crate::generate::{Demand, Idle};

pub(super) fn find(options: &Reaction, demand: &Demand, idle: &mut Idle) {
    let is_guided = options.guide.is_some();
    let is_random = options.start != Start::Square || options.jitter > 0.0 || options.map == Map::Noise;
    idle.of_a_simulation(demand, options.size.is_some());
    idle.of_a_guide(is_guided);
    idle.when(!is_random, &["seed"], "a square start with --jitter 0 uses no chance");
    idle.when(options.start != Start::Spots, &["spots"], "only --start spots has any");
    if is_guided {
        idle.when(true, &["shade_from", "shade_to", "levels", "filled"], GUIDE_SETS_TONES);
        idle.when(
            !demand.picture,
            &["relief"],
            "with --guide only the picture is lit, and no output shows it",
        );
        return;
    }
    idle.of_steps(demand, options.steps_per_frame.is_some());
    idle.of_a_grid(demand);
    idle.when(options.map == Map::None, &["feed_to", "kill_to"], "there is no --map for it to be the end of");
    idle.when(
        !demand.has_outlined_plot(),
        &["levels", "filled"],
        "only a plot in --technique outline has contours",
    );
    idle.when(demand.plot && !demand.has_tone(), &["shade_from", "shade_to", "relief"], ONLY_OUTLINES);
}
