//! A mask in a simulation's cell coordinates: which cells are inside, the distance to its edge, and start
//! points that reach every island.

use super::simulation::CellGrid;
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Transform, Vector, polyline};
use crate::random::{Random, identity};

/// Nothing can live on an island of fewer cells.
const SMALLEST_ISLAND_CELLS: f64 = 9.0;
/// Best-candidate sampling: a start point is the best of this many, and the first on an island of this many.
const CANDIDATES: usize = 8;
const FIRST_CANDIDATES: usize = 64;
/// Candidates come from rejection sampling, with at most this many attempts for each.
const ATTEMPTS: usize = 200;
/// The distance to the edge is multiplied by this before it is compared with distances to other start points.
const EDGE_DISTANCE_FACTOR: f64 = 3.0;

pub(super) struct SimulationMask {
    region: Region,
    pub islands: Vec<Island>,
}

/// A connected part of a mask.
pub(super) struct Island {
    rings: Rings,
    region: Region,
    pub cells: f64,
}

impl SimulationMask {
    /// `mask` is in page coordinates, and has no self-intersections.
    pub fn new(mask: &Rings, board: CellGrid) -> Result<Self> {
        let cells = board.cell_bounds();
        let mut rings = mask.clone();
        Transform::from(board.area.fit_into(cells)).apply_to_all(rings.iter_mut().flatten());
        let island = |rings: Rings| {
            let cells = rings.iter().map(|ring| polyline::signed_area(ring)).sum::<f64>().abs();
            Island { region: Region::new(&rings, FillRule::EvenOdd), rings, cells }
        };
        let parts = boolean::parts_inside(&rings, &[cells.corners().to_vec()])?;
        let region = Region::new(&parts.concat(), FillRule::EvenOdd);
        let islands = parts.into_iter().map(island).filter(|island| island.cells >= SMALLEST_ISLAND_CELLS);
        Ok(Self { region, islands: islands.collect() })
    }

    pub fn contains(&self, point: Point) -> bool {
        self.region.contains(point)
    }

    pub fn cells(&self) -> f64 {
        self.islands.iter().map(|island| island.cells).sum()
    }

    /// The distance from `from` along `heading` to the edge, up to `reach`.
    pub fn distance_along(&self, from: Point, heading: Vector, reach: f64) -> f64 {
        let pieces = clip(&[from, from + heading * reach], Keep::Inside, |_| [&self.region]);
        pieces.first().filter(|piece| piece[0] == from).map_or(0.0, |piece| polyline::length(piece))
    }

    /// About `count` well-spaced points, with at least one on each island.
    pub fn spread(&self, count: u32, seed: u64) -> Vec<Point> {
        let per_cell = f64::from(count) / self.cells();
        let on_island = |(island, index): (&Island, u64)| {
            island.spread((island.cells * per_cell).round().max(1.0) as usize, identity(seed, index))
        };
        self.islands.iter().zip(0..).flat_map(on_island).collect()
    }
}

impl Island {
    /// `count` well-spaced points. The first is near the centre of the island's widest part.
    pub fn spread(&self, count: usize, seed: u64) -> Vec<Point> {
        let mut random = Random::new(seed);
        let bounds = self.region.bounds;
        let mut points: Vec<Point> = Vec::new();
        for index in 0..count {
            let candidates = if index == 0 { FIRST_CANDIDATES } else { CANDIDATES };
            let attempts = (0..candidates * ATTEMPTS).map(|_| {
                bounds.min + Vector::new(random.unit() * bounds.width(), random.unit() * bounds.height())
            });
            let clearance = |point: Point| {
                let edge = EDGE_DISTANCE_FACTOR * self.distance_to_edge(point);
                points.iter().map(|other| other.distance(point)).fold(edge, f64::min)
            };
            let inside = attempts.filter(|&point| self.region.contains(point)).take(candidates);
            let best = inside.map(|point| (point, clearance(point))).max_by(|a, b| a.1.total_cmp(&b.1));
            points.extend(best.map(|(point, _)| point));
        }
        points
    }

    fn distance_to_edge(&self, point: Point) -> f64 {
        let sides = self.rings.iter().flat_map(|ring| polyline::sides(ring));
        sides.map(|(a, b)| point.distance_squared_to_segment(a, b)).fold(f64::INFINITY, f64::min).sqrt()
    }

    pub fn height(&self) -> f64 {
        self.region.bounds.height()
    }
}
