//! A reaction that a picture steers: its darks have the feed and kill that were asked for, and towards its lights they
//! change to rates that break ridges into spots.

use super::options::{Edges, Map, Reaction};
use super::rates::Rates;
use crate::generate::guided::Target;
use crate::generate::simulation::Board;
use crate::geometry::lerp;

/// Both chemicals spread at this share of their speed, so that a fine pattern takes fewer cells.
const DIFFUSION_SHARE: f64 = 0.6;
/// About the spacing that ridges then settle at, with the usual diffusion and with the slowest that makes any.
const SPACING_CELLS: f64 = 10.8;
const LEAST_SPACING_CELLS: f64 = 4.0;
/// Where the user does not say, ridges are this many grains apart, there is a spot for each of this many cells, and
/// the run has the steps that their colonies need to meet and settle.
const SPACING_GRAINS: f64 = 6.2;
const CELLS_PER_SPOT: f64 = 1000.0;
const MOST_SPOTS: f64 = 4000.0;
pub(super) const USUAL_STEPS: u32 = 4000;
/// The rates of the lightest tone, where the user does not say.
const SPOTS: Rates<f64> = Rates { feed: 0.034, kill: 0.0635 };
/// The darkest has this much less kill, which makes its ridges knit into a net.
const KILL_SPARED: f64 = 0.0008;
/// Over a map, the lights go only this share of the way to spots, so that the map still shows.
const SHARE_OVER_A_MAP: f64 = 0.5;

/// The options that a guided run has. A picture does not wrap round, so neither does its dish.
pub(super) fn adapted(options: &Reaction) -> Reaction {
    Reaction {
        diffusion_a: options.diffusion_a * DIFFUSION_SHARE,
        diffusion_b: options.diffusion_b * DIFFUSION_SHARE,
        edges: if options.edges == Edges::Wrap { Edges::Wall } else { options.edges },
        ..options.clone()
    }
}

/// From one ridge to the next, for options that were [`adapted`].
pub(super) fn spacing_cells(options: &Reaction) -> f64 {
    let usual = Reaction::default().diffusion_b * DIFFUSION_SHARE;
    (SPACING_CELLS * (options.diffusion_b / usual).sqrt()).max(LEAST_SPACING_CELLS)
}

pub(super) fn usual_cells(target: &Target) -> f64 {
    target.squares(SPACING_GRAINS / SPACING_CELLS)
}

pub(super) fn usual_spots(board: Board) -> u32 {
    (board.cells() as f64 / CELLS_PER_SPOT).ceil().min(MOST_SPOTS) as u32
}

/// How much of the run is over after some steps. The ridges take on the picture's tones as it goes.
pub(super) fn share_done(options: &Reaction, steps: u64) -> f64 {
    (steps + 1) as f64 / (f64::from(options.steps.unwrap_or(USUAL_STEPS)) + 1.0)
}

/// The rates at a `tone` of the picture, of a cell that would have its `own` with no picture.
pub(super) fn steered(options: &Reaction, tone: f64, own: Rates<f64>) -> Rates<f64> {
    let to_the_light = |from: f64, to: Option<f64>, spots: f64| match options.map {
        // The picture is then the map, and its lights are the far end.
        Map::None => to.unwrap_or(spots) - from,
        _ => (spots - from) * SHARE_OVER_A_MAP,
    };
    Rates {
        feed: own.feed + lerp(to_the_light(options.feed, options.feed_to, SPOTS.feed), 0.0, tone),
        kill: own.kill + lerp(to_the_light(options.kill, options.kill_to, SPOTS.kill), -KILL_SPARED, tone),
    }
}
