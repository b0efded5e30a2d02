//! What a dish starts with.

use super::engine::Cell;
use super::options::{Reaction, Start};
use super::rates::far_rates;
use super::{guided, streams};
use crate::generate::confines::Confines;
use crate::generate::simulation::Board;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector};
use crate::random::{Random, identity, unit};

/// A high feed washes a lean seed away, and at a low one a rich seed eats up all of its A. They part here.
const RICH_FEED: f64 = 0.05;
const RICH_SEED: Cell<f64> = Cell { a: 0.35, b: 0.35 };
const LEAN_SEED: Cell<f64> = Cell { a: 0.5, b: 0.25 };
/// This lies on one side of each patch of noise and breaks its front. Broken fronts curl into spirals.
const SPENT_GROUND: Cell<f64> = Cell { a: 0.3, b: 0.0 };
const FRESH_GROUND: Cell<f64> = Cell { a: 1.0, b: 0.0 };

/// The side of the square start.
const SQUARE_CELLS: usize = 20;
/// The size of the noise's patches, and the level above which the noise makes one.
const PATCH_CELLS: f64 = 24.0;
const PATCH_LEVEL: f64 = 0.25;

mod spot {
    /// No spot reaches further than this.
    pub const REACH_CELLS: f64 = 11.0;
    /// The mean radius of a rich spot and of a lean one, as shares of the reach.
    pub const RICH_RADIUS: f64 = 0.8;
    pub const LEAN_RADIUS: f64 = 0.55;
    /// The height and the width of the bumps on its edge, which keep its colony from growing symmetrical.
    pub const RAGGEDNESS: f64 = 0.2;
    pub const BUMP_CELLS: f64 = 6.0;
    /// Each spot takes the roomiest of this many places.
    pub const TRIES: usize = 8;
    /// A wall counts as a spot this many times as far away.
    pub const WALL_DISTANCE: f64 = 1.5;
}

mod ring {
    /// About the spacing that stripes settle at.
    pub const SPACING_CELLS: f64 = 19.0;
    /// The share of that spacing that is seeded.
    pub const WIDTH: f64 = 0.4;
    /// A ring's width over its height.
    pub const ASPECT: f64 = 0.75;
    /// The length of its wobbles, as a share of the shorter side, and their height, as a share of that length.
    pub const WARP_LENGTH: f64 = 0.4;
    pub const WARP_HEIGHT: f64 = 0.2;
}

/// Which cells are seeded with B.
pub(super) struct Seeding<'a> {
    options: &'a Reaction,
    seed: u64,
    board: Board,
    is_rich: bool,
    /// In order from the top.
    spots: Vec<Point>,
}

impl<'a> Seeding<'a> {
    pub fn new(options: &'a Reaction, seed: u64, board: Board, confines: Option<&Confines>) -> Self {
        let is_rich = options.feed.max(far_rates(options).feed) > RICH_FEED;
        let usual_spots = if options.guide.is_some() { guided::usual_spots(board) } else { 1 };
        let count = options.spots.unwrap_or(usual_spots);
        let mut spots = match confines {
            Some(confines) => confines.spread(count, identity(seed, streams::SPOT_PLACES)),
            None => scatter_spots(count, seed, board),
        };
        spots.sort_by(|a, b| a.y.total_cmp(&b.y));
        Self { options, seed, board, is_rich, spots }
    }

    pub fn cell(&self, x: usize, y: usize) -> Cell<f32> {
        let start = self.options.start;
        let place = Point::new(x as f64 + 0.5, y as f64 + 0.5);
        let seeded = match start {
            Start::Square => self.in_square(x, y),
            Start::Spots => self.in_spot(place),
            Start::Noise => self.in_patch(place.x, place.y),
            Start::Rings => self.in_ring(place),
        };
        let Cell { a, b } = match start {
            Start::Spots | Start::Noise | Start::Rings if seeded && self.is_rich => RICH_SEED,
            _ if seeded => LEAN_SEED,
            Start::Noise if self.in_patch(place.x + PATCH_CELLS / 2.0, place.y) => SPENT_GROUND,
            _ => FRESH_GROUND,
        };
        let index = (y * self.board.columns + x) as u64;
        let jitter = self.options.jitter * unit(identity(self.seed, streams::JITTER), index);
        Cell { a: (a - jitter) as f32, b: (b + jitter) as f32 }
    }

    fn noise(&self, stream: u64, x: f64, y: f64, feature_cells: f64) -> f64 {
        noise(identity(self.seed, stream), x / feature_cells, y / feature_cells)
    }

    fn in_square(&self, x: usize, y: usize) -> bool {
        let is_central =
            |at: usize, side: usize| (side / 2..side / 2 + SQUARE_CELLS).contains(&(at + SQUARE_CELLS / 2));
        is_central(x, self.board.columns) && is_central(y, self.board.rows)
    }

    fn in_spot(&self, place: Point) -> bool {
        let first = self.spots.partition_point(|center| center.y < place.y - spot::REACH_CELLS);
        let near = self.spots[first..].iter().take_while(|center| center.y < place.y + spot::REACH_CELLS);
        let radius = if self.is_rich { spot::RICH_RADIUS } else { spot::LEAN_RADIUS };
        let ragged_radius = || {
            radius + spot::RAGGEDNESS * self.noise(streams::SPOT_EDGES, place.x, place.y, spot::BUMP_CELLS)
        };
        near.map(|center| center.distance(place))
            .any(|distance| distance < spot::REACH_CELLS && distance < spot::REACH_CELLS * ragged_radius())
    }

    fn in_patch(&self, x: f64, y: f64) -> bool {
        self.noise(streams::PATCHES, x, y, PATCH_CELLS) > PATCH_LEVEL
    }

    fn in_ring(&self, place: Point) -> bool {
        let columns = self.board.columns as f64;
        let rows = self.board.rows as f64;
        let out = place - Point::new(columns / 2.0, rows / 2.0);
        let feature = ring::WARP_LENGTH * columns.min(rows);
        let warp = ring::WARP_HEIGHT * feature * self.noise(streams::RING_WARP, place.x, place.y, feature);
        let radius = Vector::new(out.x, ring::ASPECT * out.y).length() + warp;
        (radius / ring::SPACING_CELLS).rem_euclid(1.0) < ring::WIDTH
    }
}

/// One spot in the middle and the rest where they have room to grow.
fn scatter_spots(count: u32, seed: u64, board: Board) -> Vec<Point> {
    let mut random = Random::new(identity(seed, streams::SPOT_PLACES));
    let columns = board.columns as f64;
    let rows = board.rows as f64;
    let mut spots = vec![Point::new(columns / 2.0, rows / 2.0)];
    for _ in 1..count {
        let room = |place: &Point| {
            let wall = spot::WALL_DISTANCE * place.x.min(columns - place.x).min(place.y).min(rows - place.y);
            spots.iter().map(|spot| spot.distance_squared(*place)).fold(wall * wall, f64::min)
        };
        let tries = (0..spot::TRIES).map(|_| Point::new(random.unit() * columns, random.unit() * rows));
        spots.extend(tries.max_by(|a, b| room(a).total_cmp(&room(b))));
    }
    spots
}
