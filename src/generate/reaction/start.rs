//! What a dish starts with, and how its feed and kill vary across it.

use super::{Edges, Map, Reaction, Start};
use crate::generate::simulation::Board;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector, lerp, smoothstep};
use crate::random::{Random, identity, unit};

const SQUARE_CELLS: usize = 20;
const SPOT_RADIUS_CELLS: f64 = 11.0;
const SPOT_TRIES: usize = 8;
/// About the spacing that stripes settle at.
const RING_CELLS: f64 = 19.0;
const NOISE_CELLS: f64 = 24.0;
/// Dead edges add this much kill, which B cannot survive, over a rim this wide.
pub(super) const RIM_KILL: f64 = 0.1;
const RIM_CELLS: f64 = 6.0;

/// Which cells are seeded with B.
pub(super) struct Seeding<'a> {
    options: &'a Reaction,
    seed: u64,
    board: Board,
    /// In order from the top.
    spots: Vec<Point>,
}

impl<'a> Seeding<'a> {
    pub fn new(options: &'a Reaction, seed: u64, board: Board) -> Self {
        let mut random = Random::new(identity(seed, 0));
        let (columns, rows) = (board.columns as f64, board.rows as f64);
        let mut spots = vec![Point::new(columns / 2.0, rows / 2.0)];
        for _ in 1..options.spots {
            // The best of a few tries, so that each has room to grow.
            let room = |place: &Point| {
                let wall = 1.5 * place.x.min(columns - place.x).min(place.y).min(rows - place.y);
                spots.iter().map(|spot| spot.distance_squared(*place)).fold(wall * wall, f64::min)
            };
            let tries = (0..SPOT_TRIES).map(|_| Point::new(random.unit() * columns, random.unit() * rows));
            spots.extend(tries.max_by(|a, b| room(a).total_cmp(&room(b))));
        }
        spots.sort_by(|a, b| a.y.total_cmp(&b.y));
        Self { options, seed, board, spots }
    }

    /// A high feed washes a meagre seed away, and at a low one a rich seed eats up all of its A.
    fn is_rich(&self) -> bool {
        self.options.feed.max(self.options.far_rates()[0]) > 0.05
    }

    /// The A and the B of a cell.
    pub fn cell(&self, x: usize, y: usize) -> (f32, f32) {
        let place = Point::new(x as f64 + 0.5, y as f64 + 0.5);
        let patch = |x: f64| noise(identity(self.seed, 1), x / NOISE_CELLS, place.y / NOISE_CELLS) > 0.25;
        let seeded = match self.options.start {
            Start::Square => [(x, self.board.columns), (y, self.board.rows)]
                .iter()
                .all(|&(at, side)| (side / 2..side / 2 + SQUARE_CELLS).contains(&(at + SQUARE_CELLS / 2))),
            Start::Spots => {
                let near =
                    &self.spots[self.spots.partition_point(|spot| spot.y < place.y - SPOT_RADIUS_CELLS)..];
                let mut near = near.iter().take_while(|spot| spot.y < place.y + SPOT_RADIUS_CELLS);
                // A ragged spot grows into a colony that is not a mirror of itself.
                let size = if self.is_rich() { 0.8 } else { 0.55 };
                let ragged = || size + 0.2 * noise(identity(self.seed, 4), place.x / 6.0, place.y / 6.0);
                near.any(|spot| {
                    spot.distance(place) < SPOT_RADIUS_CELLS
                        && spot.distance(place) < SPOT_RADIUS_CELLS * ragged()
                })
            }
            Start::Noise => patch(place.x),
            Start::Rings => {
                let (columns, rows) = (self.board.columns as f64, self.board.rows as f64);
                let (out, feature) = (place - Point::new(columns / 2.0, rows / 2.0), 0.4 * columns.min(rows));
                let warp =
                    0.2 * feature * noise(identity(self.seed, 5), place.x / feature, place.y / feature);
                ((Vector::new(out.x, 0.75 * out.y).length() + warp) / RING_CELLS).rem_euclid(1.0) < 0.4
            }
        };
        let (a, b) = match self.options.start {
            Start::Spots | Start::Noise | Start::Rings if seeded && self.is_rich() => (0.35, 0.35),
            _ if seeded => (0.5, 0.25),
            // Spent ground on one side of each patch breaks its front, and broken fronts curl into spirals.
            Start::Noise if patch(place.x + NOISE_CELLS / 2.0) => (0.3, 0.0),
            _ => (1.0, 0.0),
        };
        let jitter = self.options.jitter * unit(identity(self.seed, 2), (y * self.board.columns + x) as u64);
        ((a - jitter) as f32, (b + jitter) as f32)
    }
}

/// The feed and the kill of a cell.
pub(super) fn rates_at(options: &Reaction, seed: u64, board: Board, x: usize, y: usize) -> [f64; 2] {
    let (x, y, columns, rows) = (x as f64 + 0.5, y as f64 + 0.5, board.columns as f64, board.rows as f64);
    let (across, up, side) = (x / columns, 1.0 - y / rows, columns.min(rows));
    let [feed_share, kill_share] = match options.map {
        Map::None => [0.0; 2],
        Map::Atlas => [up, across],
        Map::Vertical => [up; 2],
        Map::Radial => [(4.0 * Point::new(across, up).distance_squared(Point::new(0.5, 0.5))).min(1.0); 2],
        Map::Noise => [smoothstep(0.5 + 0.9 * noise(identity(seed, 3), 2.2 * x / side, 2.2 * y / side)); 2],
    };
    let [feed_to, kill_to] = options.far_rates();
    let inside = x.min(columns - x).min(y).min(rows - y);
    let rim =
        if options.edges == Edges::Dead { RIM_KILL * smoothstep(1.0 - inside / RIM_CELLS) } else { 0.0 };
    [lerp(options.feed, feed_to, feed_share), lerp(options.kill, kill_to, kill_share) + rim]
}
