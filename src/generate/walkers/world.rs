//! The trails laid so far, and the walkers' collision and clearance tests against them.
//!
//! Each cell records the segment that first crossed it, so a dying walker finds the exact line that it hit by
//! looking at a few cells.

use super::boundary::MaskBoundary;
use super::field::{CellIndex, DepositGrid, cell_of, cells_entered};
use super::guided::Steering;
use super::options::Walkers;
use super::trails::TrailSegment;
use super::walker::{FORK_CELLS, Walker};
use crate::generate::simulation::CellGrid;
use crate::geometry::{Point, Vector};

/// The farthest that a dying walker continues straight on to meet a line that it has grazed.
const GRAZE_CELLS: f64 = 8.0;
/// The radius searched for that line, round the cell that was hit.
const SEARCH_CELLS: i32 = 2;
/// The longest distance for which the two sides of a narrow fork ignore each other.
const NARROW_FORK_CELLS: f64 = 30.0;
/// Thresholds are clamped, since an empty cell must never block and the aggregate never quite reaches 1.
const MIN_THRESHOLD: f64 = 1e-9;
const MAX_THRESHOLD: f64 = 0.999;
/// At full strength, noise doubles or halves the clearance this many times. The result is capped.
const CLEARANCE_DOUBLINGS: f64 = 3.0;
const MAX_CLEARANCE_CELLS: f64 = 2000.0;
/// The ids of the noise fields. Changing one changes the art of saved recipes.
const THRESHOLD_STREAM: u64 = 1;
const CLEARANCE_STREAM: u64 = 2;

/// A walker's ancestry. All the first walkers count as children of walker 0.
#[derive(Clone, Copy)]
struct Birth {
    parent: u32,
    /// Until this step, the walker and its parent do not collide.
    collides_from: u32,
}

pub(super) struct World<'a> {
    pub options: &'a Walkers,
    pub seed: u64,
    pub steering: Option<&'a Steering>,
    pub field: DepositGrid<'a>,
    pub segments: Vec<TrailSegment>,
    /// The step in progress.
    pub step: u32,
    births: Vec<Birth>,
    /// The minimum of the noisy threshold, which rejects thin cells without evaluating the noise.
    lowest_threshold: f32,
}

impl<'a> World<'a> {
    pub fn new(
        options: &'a Walkers,
        seed: u64,
        board: CellGrid,
        steering: Option<&'a Steering>,
        boundary: Option<&'a MaskBoundary>,
    ) -> Self {
        let lowest_threshold = options.threshold * (1.0 - options.threshold_noise);
        Self {
            options,
            seed,
            steering,
            field: DepositGrid::new(options, board, boundary),
            segments: Vec::new(),
            step: 0,
            births: Vec::new(),
            lowest_threshold: lowest_threshold.clamp(MIN_THRESHOLD, MAX_THRESHOLD) as f32,
        }
    }

    /// The number of walkers, alive or dead.
    pub fn born(&self) -> usize {
        self.births.len()
    }

    /// Registers a walker that leaves `parent` at `angle`, and returns its id.
    pub fn record_birth(&mut self, parent: u32, angle: f64) -> u32 {
        let cells_to_separate = (FORK_CELLS / libm::sin(angle).abs()).min(NARROW_FORK_CELLS);
        let collides_from = self.step + 1 + (cells_to_separate / self.options.step_size).ceil() as u32;
        self.births.push(Birth { parent, collides_from });
        self.births.len() as u32 - 1
    }

    /// The first cell within `probe` cells ahead of `walker` whose aggregate blocks it.
    #[inline]
    pub fn obstacle(&self, walker: &Walker, probe: f64) -> Option<CellIndex> {
        let from = walker.position;
        let ahead = cells_entered(from, from + walker.heading * probe);
        // The walker's own cell counts if another trail got there first, as may happen at a fork.
        std::iter::once(cell_of(from)).chain(ahead).find(|&index| {
            let cell = self.field.cell(index);
            cell.value >= self.lowest_threshold
                && cell.value >= self.threshold(from)
                && !self.ignores(walker, cell.segment)
        })
    }

    fn threshold(&self, at: Point) -> f32 {
        let noise = self.field.noise(self.seed, THRESHOLD_STREAM, self.options.noise_scale, at);
        (self.options.threshold * (1.0 + self.options.threshold_noise * noise)).min(MAX_THRESHOLD) as f32
    }

    /// Whether a segment is the walker's own recent trail, or belongs to a fork that it has not yet cleared.
    fn ignores(&self, walker: &Walker, segment: u32) -> bool {
        let segment = &self.segments[segment as usize];
        if segment.walker == walker.id {
            let cells_since = f64::from(self.step - segment.to_step) * self.options.step_size;
            return cells_since <= FORK_CELLS + self.options.step_size;
        }
        let own = self.births[walker.id as usize];
        let other = self.births[segment.walker as usize];
        let both_first = walker.id.max(segment.walker) < self.options.walkers;
        ((own.parent == segment.walker || both_first) && self.step < own.collides_from)
            || (other.parent == walker.id && self.step < other.collides_from)
    }

    /// The distance straight ahead to the nearest segment round the cell `hit`, if one is in reach.
    pub fn line_ahead(&self, walker: &Walker, hit: CellIndex, probe: f64) -> Option<f64> {
        let offsets = || -SEARCH_CELLS..=SEARCH_CELLS;
        let reach = (probe + GRAZE_CELLS).min(self.field.distance_to_edge(walker.position, walker.heading));
        offsets()
            .flat_map(|y| offsets().map(move |x| CellIndex { x: hit.x + x, y: hit.y + y }))
            .map(|index| self.field.cell(index))
            .filter(|cell| cell.value > 0.0 && !self.ignores(walker, cell.segment))
            .filter_map(|cell| {
                ray_hit(walker.position, walker.heading, &self.segments[cell.segment as usize])
            })
            .filter(|&distance| distance <= reach)
            .min_by(f64::total_cmp)
    }

    /// The free distance, in cells, that a child needs in order to be born at `at`.
    pub fn clearance(&self, at: Point) -> f64 {
        let options = self.options;
        let noise = self.field.noise(self.seed, CLEARANCE_STREAM, options.noise_scale, at);
        let clearance = self.steering.map_or(options.clearance, |steering| steering.clearance(at));
        (clearance * libm::exp2(CLEARANCE_DOUBLINGS * options.clearance_noise * noise))
            .min(MAX_CLEARANCE_CELLS)
    }

    /// Whether a child that leaves at `angle` has `clearance` ahead of it, and half of that on each side.
    pub fn is_clear(&self, parent: &Walker, angle: f64, clearance: f64) -> bool {
        let is_free = |from: Point, delta: Vector| {
            cells_entered(from, from + delta).map(|index| self.field.cell(index)).all(|cell| {
                cell.value < self.lowest_threshold || self.segments[cell.segment as usize].walker == parent.id
            })
        };
        let heading = parent.heading.turned(Vector::from_angle(angle));
        let start = parent.position + heading * FORK_CELLS;
        let middle = parent.position + heading * (FORK_CELLS + clearance / 2.0);
        let side = heading.perpendicular() * (clearance / 2.0);
        self.field.contains(middle)
            && is_free(middle, side)
            && is_free(middle, -side)
            && is_free(start, heading * clearance)
    }
}

/// The distance along a ray to where it crosses `line`, if it does.
fn ray_hit(from: Point, heading: Vector, line: &TrailSegment) -> Option<f64> {
    let along = line.to - line.from;
    let to_line = line.from - from;
    let distance = to_line.cross(along) / heading.cross(along);
    let fraction = to_line.cross(heading) / heading.cross(along);
    (distance >= 0.0 && (0.0..=1.0).contains(&fraction)).then_some(distance)
}
