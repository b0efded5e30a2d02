//! A reaction guided by a picture. Dark areas use the given feed and kill, and lighter ones blend towards
//! rates that break ridges into spots.

use super::options::{Edges, MAX_DEFAULT_SPOTS, Map, Reaction};
use super::rates::Rates;
use crate::generate::guided::GuideTones;
use crate::generate::simulation::CellGrid;
use crate::geometry::lerp;

/// Scales both diffusion rates down, so that a fine pattern needs fewer cells.
const DIFFUSION_SCALE: f64 = 0.6;
/// The approximate ridge spacing at the default diffusion, and at the slowest that forms ridges.
const SPACING_CELLS: f64 = 10.8;
const MIN_SPACING_CELLS: f64 = 4.0;
/// Defaults: the ridge spacing, the density of seed spots, and enough steps for the spots to meet and settle.
const SPACING_GRAINS: f64 = 6.2;
const CELLS_PER_SPOT: f64 = 1000.0;
pub(super) const DEFAULT_STEPS: u32 = 4000;
/// The default rates for the lightest tone.
const SPOT_RATES: Rates<f64> = Rates { feed: 0.034, kill: 0.0635 };
/// The darkest tone's kill is lower by this, which joins its ridges into a net.
const DARK_KILL_REDUCTION: f64 = 0.0008;
/// With `--map`, light areas blend only this far towards spots, so that the map still shows.
const BLEND_WITH_MAP: f64 = 0.5;

/// The options for a guided run. A picture does not tile, so wrapping edges become walls.
pub(super) fn adapt_options(options: &Reaction) -> Reaction {
    Reaction {
        diffusion_a: options.diffusion_a * DIFFUSION_SCALE,
        diffusion_b: options.diffusion_b * DIFFUSION_SCALE,
        edges: if options.edges == Edges::Wrap { Edges::Wall } else { options.edges },
        ..options.clone()
    }
}

/// The distance between ridges, for options from [`adapt_options`].
pub(super) fn spacing_cells(options: &Reaction) -> f64 {
    let default_b = Reaction::default().diffusion_b * DIFFUSION_SCALE;
    (SPACING_CELLS * (options.diffusion_b / default_b).sqrt()).max(MIN_SPACING_CELLS)
}

pub(super) fn default_cells(target: &GuideTones) -> f64 {
    target.squares(SPACING_GRAINS / SPACING_CELLS)
}

pub(super) fn default_spots(board: CellGrid) -> u32 {
    (board.cells() as f64 / CELLS_PER_SPOT).ceil().min(MAX_DEFAULT_SPOTS) as u32
}

/// The fraction of the run that is done after `steps`. The picture fades in over the run.
pub(super) fn fraction_done(options: &Reaction, steps: u64) -> f64 {
    (steps + 1) as f64 / (f64::from(options.steps.unwrap_or(DEFAULT_STEPS)) + 1.0)
}

/// The rates of a cell where the picture has `tone`. `base` is the cell's rates without a picture.
pub(super) fn rates_for_tone(options: &Reaction, tone: f64, base: Rates<f64>) -> Rates<f64> {
    let light_shift = |from: f64, to: Option<f64>, spots: f64| match options.map {
        // The picture acts as the map, with its lightest tone at the far end.
        Map::None => to.unwrap_or(spots) - from,
        _ => (spots - from) * BLEND_WITH_MAP,
    };
    Rates {
        feed: base.feed + lerp(light_shift(options.feed, options.feed_to, SPOT_RATES.feed), 0.0, tone),
        kill: base.kill
            + lerp(light_shift(options.kill, options.kill_to, SPOT_RATES.kill), -DARK_KILL_REDUCTION, tone),
    }
}
