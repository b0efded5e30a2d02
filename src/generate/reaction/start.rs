//! The initial concentrations: where B is seeded, and how richly.

use super::engine::Chemicals;
use super::options::{Reaction, Start};
use super::rates::far_rates;
use super::{guided, streams};
use crate::generate::simulation::CellGrid;
use crate::generate::simulation_mask::SimulationMask;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector};
use crate::random::{Random, identity, unit};

/// A high feed washes out a lean seed, and at a low feed a rich seed exhausts its A. This is the threshold.
const RICH_FEED: f64 = 0.05;
const RICH_SEED: Chemicals<f64> = Chemicals { a: 0.35, b: 0.35 };
const LEAN_SEED: Chemicals<f64> = Chemicals { a: 0.5, b: 0.25 };
/// Lies on one side of each noise patch and breaks its wavefront, which then curls into spirals.
const DEPLETED: Chemicals<f64> = Chemicals { a: 0.3, b: 0.0 };
const UNSEEDED: Chemicals<f64> = Chemicals { a: 1.0, b: 0.0 };

/// The side of `--start square`.
const SQUARE_CELLS: usize = 20;
/// The feature size of `--start noise`, and the threshold above which a cell is seeded.
const PATCH_CELLS: f64 = 24.0;
const PATCH_THRESHOLD: f64 = 0.25;

mod spot {
    /// The maximum radius of a spot.
    pub const REACH_CELLS: f64 = 11.0;
    /// The mean radii of rich and lean spots, as fractions of the maximum.
    pub const RICH_RADIUS: f64 = 0.8;
    pub const LEAN_RADIUS: f64 = 0.55;
    /// The amplitude and size of the bumps on a spot's edge, which break the symmetry of its growth.
    pub const RAGGEDNESS: f64 = 0.2;
    pub const BUMP_CELLS: f64 = 6.0;
    /// Candidate positions for each spot.
    pub const CANDIDATES: usize = 8;
    /// The distance to a wall is multiplied by this before it is compared with the distances to other spots.
    pub const WALL_FACTOR: f64 = 1.5;
}

mod ring {
    /// The approximate natural spacing of stripes.
    pub const SPACING_CELLS: f64 = 19.0;
    /// The fraction of the spacing that is seeded.
    pub const WIDTH: f64 = 0.4;
    /// A ring's width over its height.
    pub const ASPECT: f64 = 0.75;
    /// The wobble's wavelength as a fraction of the shorter side, and its amplitude as a fraction of that.
    pub const WARP_LENGTH: f64 = 0.4;
    pub const WARP_HEIGHT: f64 = 0.2;
}

/// Gives each cell its initial concentrations.
pub(super) struct Seeding<'a> {
    options: &'a Reaction,
    seed: u64,
    board: CellGrid,
    is_rich: bool,
    /// Sorted by y, for a binary search.
    spots: Vec<Point>,
}

impl<'a> Seeding<'a> {
    pub fn new(options: &'a Reaction, seed: u64, board: CellGrid, mask: Option<&SimulationMask>) -> Self {
        let is_rich = options.feed.max(far_rates(options).feed) > RICH_FEED;
        let default_spots = if options.guide.is_some() { guided::default_spots(board) } else { 1 };
        let count = options.spots.unwrap_or(default_spots);
        let mut spots = match mask {
            Some(mask) => mask.spread(count, identity(seed, streams::SPOT_POSITIONS)),
            None => scatter_spots(count, seed, board),
        };
        spots.sort_by(|a, b| a.y.total_cmp(&b.y));
        Self { options, seed, board, is_rich, spots }
    }

    pub fn cell(&self, x: usize, y: usize) -> Chemicals<f32> {
        let start = self.options.start;
        let point = Point::new(x as f64 + 0.5, y as f64 + 0.5);
        let seeded = match start {
            Start::Square => self.in_square(x, y),
            Start::Spots => self.in_spot(point),
            Start::Noise => self.in_patch(point.x, point.y),
            Start::Rings => self.in_ring(point),
        };
        let Chemicals { a, b } = match start {
            Start::Spots | Start::Noise | Start::Rings if seeded && self.is_rich => RICH_SEED,
            _ if seeded => LEAN_SEED,
            Start::Noise if self.in_patch(point.x + PATCH_CELLS / 2.0, point.y) => DEPLETED,
            _ => UNSEEDED,
        };
        let index = (y * self.board.columns + x) as u64;
        let jitter = self.options.jitter * unit(identity(self.seed, streams::JITTER), index);
        Chemicals { a: (a - jitter) as f32, b: (b + jitter) as f32 }
    }

    fn noise(&self, stream: u64, x: f64, y: f64, feature_cells: f64) -> f64 {
        noise(identity(self.seed, stream), x / feature_cells, y / feature_cells)
    }

    fn in_square(&self, x: usize, y: usize) -> bool {
        let is_central =
            |at: usize, side: usize| (side / 2..side / 2 + SQUARE_CELLS).contains(&(at + SQUARE_CELLS / 2));
        is_central(x, self.board.columns) && is_central(y, self.board.rows)
    }

    fn in_spot(&self, point: Point) -> bool {
        let first = self.spots.partition_point(|center| center.y < point.y - spot::REACH_CELLS);
        let near = self.spots[first..].iter().take_while(|center| center.y < point.y + spot::REACH_CELLS);
        let radius = if self.is_rich { spot::RICH_RADIUS } else { spot::LEAN_RADIUS };
        let ragged_radius = || {
            radius + spot::RAGGEDNESS * self.noise(streams::SPOT_EDGES, point.x, point.y, spot::BUMP_CELLS)
        };
        near.map(|center| center.distance(point))
            .any(|distance| distance < spot::REACH_CELLS && distance < spot::REACH_CELLS * ragged_radius())
    }

    fn in_patch(&self, x: f64, y: f64) -> bool {
        self.noise(streams::PATCHES, x, y, PATCH_CELLS) > PATCH_THRESHOLD
    }

    fn in_ring(&self, point: Point) -> bool {
        let columns = self.board.columns as f64;
        let rows = self.board.rows as f64;
        let out = point - Point::new(columns / 2.0, rows / 2.0);
        let feature = ring::WARP_LENGTH * columns.min(rows);
        let warp = ring::WARP_HEIGHT * feature * self.noise(streams::RING_WARP, point.x, point.y, feature);
        let radius = Vector::new(out.x, ring::ASPECT * out.y).length() + warp;
        (radius / ring::SPACING_CELLS).rem_euclid(1.0) < ring::WIDTH
    }
}

/// Puts one spot in the centre, and the rest by Mitchell's best-candidate sampling.
fn scatter_spots(count: u32, seed: u64, board: CellGrid) -> Vec<Point> {
    let mut random = Random::new(identity(seed, streams::SPOT_POSITIONS));
    let columns = board.columns as f64;
    let rows = board.rows as f64;
    let mut spots = vec![Point::new(columns / 2.0, rows / 2.0)];
    for _ in 1..count {
        let clearance = |point: &Point| {
            let wall = spot::WALL_FACTOR * point.x.min(columns - point.x).min(point.y).min(rows - point.y);
            spots.iter().map(|spot| spot.distance_squared(*point)).fold(wall * wall, f64::min)
        };
        let candidates =
            (0..spot::CANDIDATES).map(|_| Point::new(random.unit() * columns, random.unit() * rows));
        spots.extend(candidates.max_by(|a, b| clearance(a).total_cmp(&clearance(b))));
    }
    spots
}
