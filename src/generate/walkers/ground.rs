//! What has been laid so far, and what a walker senses of it.
//!
//! A cell remembers the stretch of trail that crossed it, so a dying walker finds the very line that it hit
//! without a search.

use super::fence::Fence;
use super::field::{Field, Place, entered, place_of};
use super::guided::Steering;
use super::options::Walkers;
use super::streams;
use super::trails::Stretch;
use super::walker::{FORK_CELLS, Walker};
use crate::generate::simulation::Board;
use crate::geometry::{Point, Vector};

/// The farthest that a dying walker draws straight on, in cells, to meet a line that it has grazed.
const GRAZE_CELLS: f64 = 8.0;
/// It looks for that line within this many cells of the one that it hit.
const SEARCH_CELLS: i32 = 2;
/// The longest that a narrow fork is given to open, in cells.
const NARROW_FORK_CELLS: f64 = 30.0;
/// Thresholds stay between these, since a bare cell must stop nobody and no aggregate ever quite reaches 1.
const LEAST_THRESHOLD: f64 = 1e-9;
const MOST_THRESHOLD: f64 = 0.999;
/// The strongest noise doubles or halves the clearance this many times, up to the most.
const CLEARANCE_DOUBLINGS: f64 = 3.0;
const MOST_CLEARANCE_CELLS: f64 = 2000.0;

/// Where a walker came from. The first walkers count as children of the very first.
#[derive(Clone, Copy)]
struct Birth {
    parent: u32,
    /// Until this step, it and its parent do not sense each other.
    parted: u32,
}

pub(super) struct Ground<'a> {
    options: &'a Walkers,
    seed: u64,
    pub steering: Option<&'a Steering>,
    pub field: Field<'a>,
    pub stretches: Vec<Stretch>,
    /// The step that is being taken.
    pub step: u32,
    births: Vec<Birth>,
    /// Below this, the aggregate stops nobody anywhere.
    lowest_threshold: f32,
}

impl<'a> Ground<'a> {
    pub fn new(
        options: &'a Walkers,
        seed: u64,
        board: Board,
        steering: Option<&'a Steering>,
        fence: Option<&'a Fence>,
    ) -> Self {
        let lowest_threshold = options.threshold * (1.0 - options.threshold_noise);
        Self {
            options,
            seed,
            steering,
            field: Field::new(options, board, fence),
            stretches: Vec::new(),
            step: 0,
            births: Vec::new(),
            lowest_threshold: lowest_threshold.clamp(LEAST_THRESHOLD, MOST_THRESHOLD) as f32,
        }
    }

    /// How many walkers there have been.
    pub fn born(&self) -> usize {
        self.births.len()
    }

    /// Notes a walker that leaves `parent` at `angle`, and returns its id.
    pub fn record_birth(&mut self, parent: u32, angle: f64) -> u32 {
        let cells_to_part = (FORK_CELLS / libm::sin(angle).abs()).min(NARROW_FORK_CELLS);
        let parted = self.step + 1 + (cells_to_part / self.options.step_size).ceil() as u32;
        self.births.push(Birth { parent, parted });
        self.births.len() as u32 - 1
    }

    /// The first cell within `probe` cells ahead of `walker` that is too thick for it.
    #[inline]
    pub fn obstacle(&self, walker: &Walker, probe: f64) -> Option<Place> {
        let from = walker.place;
        // Its own cell counts if another's line came there first, as may happen at a fork.
        std::iter::once(place_of(from)).chain(entered(from, from + walker.heading * probe)).find(|&place| {
            let cell = self.field.cell(place);
            cell.value >= self.lowest_threshold
                && cell.value >= self.threshold(from)
                && !self.ignores(walker, cell.stretch)
        })
    }

    fn threshold(&self, at: Point) -> f32 {
        let noise = self.field.noise(self.seed, streams::noise::THRESHOLD, self.options.noise_scale, at);
        (self.options.threshold * (1.0 + self.options.threshold_noise * noise)).min(MOST_THRESHOLD) as f32
    }

    /// Whether a stretch is the walker's own last few cells, or belongs to a fork that it has yet to leave.
    fn ignores(&self, walker: &Walker, stretch: u32) -> bool {
        let stretch = &self.stretches[stretch as usize];
        if stretch.walker == walker.id {
            let cells_since = f64::from(self.step - stretch.to_step) * self.options.step_size;
            return cells_since <= FORK_CELLS + self.options.step_size;
        }
        let own = self.births[walker.id as usize];
        let other = self.births[stretch.walker as usize];
        let both_first = walker.id.max(stretch.walker) < self.options.walkers;
        ((own.parent == stretch.walker || both_first) && self.step < own.parted)
            || (other.parent == walker.id && self.step < other.parted)
    }

    /// How far ahead of `walker` the nearest of the lines round the cell `hit` is, if it can reach one.
    pub fn line_ahead(&self, walker: &Walker, hit: Place, probe: f64) -> Option<f64> {
        let offsets = || -SEARCH_CELLS..=SEARCH_CELLS;
        let reach = (probe + GRAZE_CELLS).min(self.field.room(walker.place, walker.heading));
        offsets()
            .flat_map(|y| offsets().map(move |x| Place { x: hit.x + x, y: hit.y + y }))
            .map(|place| self.field.cell(place))
            .filter(|cell| cell.value > 0.0 && !self.ignores(walker, cell.stretch))
            .filter_map(|cell| meeting(walker.place, walker.heading, &self.stretches[cell.stretch as usize]))
            .filter(|&distance| distance <= reach)
            .min_by(f64::total_cmp)
    }

    /// The free cells that a child needs to be born at a place.
    pub fn clearance(&self, at: Point) -> f64 {
        let options = self.options;
        let noise = self.field.noise(self.seed, streams::noise::CLEARANCE, options.noise_scale, at);
        let clearance = self.steering.map_or(options.clearance, |steering| steering.clearance(at));
        (clearance * libm::exp2(CLEARANCE_DOUBLINGS * options.clearance_noise * noise))
            .min(MOST_CLEARANCE_CELLS)
    }

    /// Whether a child that leaves at `angle` has `clearance` ahead of it, and half of that on each side.
    pub fn is_clear(&self, parent: &Walker, angle: f64, clearance: f64) -> bool {
        let is_free = |from: Point, way: Vector| {
            entered(from, from + way).map(|place| self.field.cell(place)).all(|cell| {
                cell.value < self.lowest_threshold
                    || self.stretches[cell.stretch as usize].walker == parent.id
            })
        };
        let heading = parent.heading.turned(Vector::from_angle(angle));
        let start = parent.place + heading * FORK_CELLS;
        let middle = parent.place + heading * (FORK_CELLS + clearance / 2.0);
        let side = heading.perpendicular() * (clearance / 2.0);
        self.field.contains(middle)
            && is_free(middle, side)
            && is_free(middle, -side)
            && is_free(start, heading * clearance)
    }
}

/// How far from `from` along `heading` it is to `line`, if they meet.
fn meeting(from: Point, heading: Vector, line: &Stretch) -> Option<f64> {
    let along = line.to - line.from;
    let to_line = line.from - from;
    let distance = to_line.cross(along) / heading.cross(along);
    let share = to_line.cross(heading) / heading.cross(along);
    (distance >= 0.0 && (0.0..=1.0).contains(&share)).then_some(distance)
}
