//! The feed and kill rates across the grid, and the number of substeps that keeps them stable.

use super::options::{Edges, Map, Reaction};
use super::streams;
use crate::generate::simulation::CellGrid;
use crate::geometry::noise::noise;
use crate::geometry::{Point, lerp, smoothstep};
use crate::random::identity;

/// The default increase in kill at the far end of a map.
const DEFAULT_KILL_RISE: f64 = 0.004;
/// A noise map's features across the shorter side, and the gain that pushes it towards its two ends.
const NOISE_FEATURES: f64 = 2.2;
const NOISE_CONTRAST: f64 = 0.9;
/// Dead edges add this much kill, which is lethal to B, over a rim of this width.
pub(super) const RIM_KILL: f64 = 0.1;
const RIM_CELLS: f64 = 6.0;

/// The magnitude of the Laplacian's largest eigenvalue, which belongs to a checkerboard.
const STIFFNESS: f64 = 1.6;
/// An explicit Euler step is stable while its decay rate is under 2. This leaves a margin.
const MAX_DECAY: f64 = 1.98;

/// Constants for estimating the peak concentration of B.
mod peak {
    /// The peak is this fraction of the steady state, but at least `FLOOR`.
    pub const STEADY_FRACTION: f64 = 0.9;
    pub const FLOOR: f64 = 0.5;
    /// B may reach 1 if it diffuses at under this fraction of A's rate, or if the kill is under `LOW_KILL`.
    pub const SLOW_DIFFUSION: f64 = 0.45;
    pub const LOW_KILL: f64 = 0.04;
}

#[derive(Clone, Copy)]
pub(super) struct Rates<T> {
    pub feed: T,
    pub kill: T,
}

impl<T> Rates<T> {
    pub fn map<U>(self, change: impl Fn(T) -> U) -> Rates<U> {
        Rates { feed: change(self.feed), kill: change(self.kill) }
    }
}

/// The rates at the far end of the map.
pub(super) fn far_rates(options: &Reaction) -> Rates<f64> {
    if options.map == Map::None {
        return Rates { feed: options.feed, kill: options.kill };
    }
    Rates {
        feed: options.feed_to.unwrap_or(options.feed),
        kill: options.kill_to.unwrap_or(options.kill + DEFAULT_KILL_RISE),
    }
}

/// The rates of the cell in column `x` and row `y`, with the map and dead edges applied.
pub(super) fn rates_at(options: &Reaction, seed: u64, board: CellGrid, x: usize, y: usize) -> Rates<f64> {
    let x = x as f64 + 0.5;
    let y = y as f64 + 0.5;
    let columns = board.columns as f64;
    let rows = board.rows as f64;
    let across = x / columns;
    let up = 1.0 - y / rows;
    let feed_blend = match options.map {
        Map::None => 0.0,
        Map::Atlas | Map::Vertical => up,
        Map::Radial => (4.0 * Point::new(across, up).distance_squared(Point::new(0.5, 0.5))).min(1.0),
        Map::Noise => {
            let side = columns.min(rows);
            let field =
                noise(identity(seed, streams::MAP), NOISE_FEATURES * x / side, NOISE_FEATURES * y / side);
            smoothstep(0.5 + NOISE_CONTRAST * field)
        }
    };
    let kill_blend = if options.map == Map::Atlas { across } else { feed_blend };
    let to_edge = x.min(columns - x).min(y).min(rows - y);
    let rim =
        if options.edges == Edges::Dead { RIM_KILL * smoothstep(1.0 - to_edge / RIM_CELLS) } else { 0.0 };
    let far = far_rates(options);
    Rates {
        feed: lerp(options.feed, far.feed, feed_blend),
        kill: lerp(options.kill, far.kill, kill_blend) + rim,
    }
}

/// The fewest substeps for which a step is stable.
pub(super) fn substeps_needed(options: &Reaction, is_masked: bool) -> u32 {
    let far = far_rates(options);
    let feed = options.feed.max(far.feed);
    let kill = options.kill.min(far.kill);
    let steady_b = if feed > 0.0 { feed / (feed + kill) } else { 0.0 };
    let can_saturate =
        options.diffusion_b < peak::SLOW_DIFFUSION * options.diffusion_a || kill < peak::LOW_KILL;
    let peak_b =
        if can_saturate { 1.0 } else { (peak::STEADY_FRACTION * steady_b).max(peak::FLOOR) + options.jitter };
    // The reaction consumes A at a rate of B squared.
    let decay_a = STIFFNESS * options.diffusion_a + feed + peak_b * peak_b;
    let rim = if is_masked || options.edges == Edges::Dead { RIM_KILL } else { 0.0 };
    let decay_b = STIFFNESS * options.diffusion_b + feed + options.kill.max(far.kill) + rim;
    (decay_a.max(decay_b) / MAX_DECAY).ceil() as u32
}
