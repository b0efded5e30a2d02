//! How the feed and the kill vary across a dish, and how small a step they need to stay stable.

use super::options::{Edges, Map, Reaction};
use super::streams;
use crate::generate::simulation::Board;
use crate::geometry::noise::noise;
use crate::geometry::{Point, lerp, smoothstep};
use crate::random::identity;

/// How much more kill the far end of a map has, where the user does not say.
const USUAL_KILL_RISE: f64 = 0.004;
/// The features of a noise map across the shorter side, and how sharply they part its two ends.
const NOISE_FEATURES: f64 = 2.2;
const NOISE_CONTRAST: f64 = 0.9;
/// Dead edges add this much kill, which B cannot survive, over a rim this wide.
pub(super) const RIM_KILL: f64 = 0.1;
const RIM_CELLS: f64 = 6.0;

/// The kernel multiplies a checkerboard by minus this, and no other pattern by more.
const STIFFNESS: f64 = 1.6;
/// A step is stable while it takes away less than twice what a cell has. This leaves a margin.
const MOST_LOSS: f64 = 1.98;

/// An estimate of the most B that any cell comes to hold.
mod peak {
    /// It is this share of the steady state, but no less than the least.
    pub const OF_STEADY: f64 = 0.9;
    pub const LEAST: f64 = 0.5;
    /// B may pile up to 1 if it spreads at under this share of A's speed, or the kill is under this.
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
        kill: options.kill_to.unwrap_or(options.kill + USUAL_KILL_RISE),
    }
}

/// The rates of one cell.
pub(super) fn rates_at(options: &Reaction, seed: u64, board: Board, x: usize, y: usize) -> Rates<f64> {
    let x = x as f64 + 0.5;
    let y = y as f64 + 0.5;
    let columns = board.columns as f64;
    let rows = board.rows as f64;
    let across = x / columns;
    let up = 1.0 - y / rows;
    let feed_share = match options.map {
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
    let kill_share = if options.map == Map::Atlas { across } else { feed_share };
    let to_edge = x.min(columns - x).min(y).min(rows - y);
    let rim =
        if options.edges == Edges::Dead { RIM_KILL * smoothstep(1.0 - to_edge / RIM_CELLS) } else { 0.0 };
    let far = far_rates(options);
    Rates {
        feed: lerp(options.feed, far.feed, feed_share),
        kill: lerp(options.kill, far.kill, kill_share) + rim,
    }
}

/// The fewest parts into which a step must be cut to stay stable.
pub(super) fn substeps_needed(options: &Reaction, is_masked: bool) -> u32 {
    let far = far_rates(options);
    let feed = options.feed.max(far.feed);
    let kill = options.kill.min(far.kill);
    let steady_b = if feed > 0.0 { feed / (feed + kill) } else { 0.0 };
    let piles_up = options.diffusion_b < peak::SLOW_DIFFUSION * options.diffusion_a || kill < peak::LOW_KILL;
    let peak_b = if piles_up { 1.0 } else { (peak::OF_STEADY * steady_b).max(peak::LEAST) + options.jitter };
    // The reaction takes A away at the rate of B squared.
    let loss_a = STIFFNESS * options.diffusion_a + feed + peak_b * peak_b;
    let rim = if is_masked || options.edges == Edges::Dead { RIM_KILL } else { 0.0 };
    let loss_b = STIFFNESS * options.diffusion_b + feed + options.kill.max(far.kill) + rim;
    (loss_a.max(loss_b) / MOST_LOSS).ceil() as u32
}
