//! A spatial hash of segments by direction as well as position, so that crossing segments are never compared.
//!
//! Each of a few dozen direction bins has its own rotated grid, whose cells are *lanes*: narrow, and a few
//! segments long. A segment goes in every bin that a line overlapping it could have, which is usually one.
//! Insertion and search take constant time per segment, plus a little for each line that runs beside it.

use std::f64::consts::PI;

use super::buckets::BucketTable;
use super::packed_line::PackedLine;
use crate::geometry::{Point, Vector};
use crate::plot::Stroke;
use crate::random::identity;

/// An overlap this long is found between segments of any length. A shorter one must be nearer parallel.
const ALWAYS_FOUND_MM: f64 = 1.0;
/// A search visits only this many of a lane's newest lines, which is solid ink several times over.
const MAX_PER_LANE: usize = 140;
/// Half the steepest angle at which one line runs along another.
const MAX_MARGIN_RADIANS: f64 = 0.24;
/// A direction bin is this many mean angle margins wide, so that most segments fall in only one.
const MARGINS_PER_DIRECTION: f64 = 8.0;
const MIN_DIRECTIONS: usize = 4;
const MAX_DIRECTIONS: usize = 128;
/// A lane's length, in mean segment lengths.
const SEGMENTS_PER_LANE: f64 = 2.5;
/// A lane's width, as a fraction of how far the lines of one bin diverge over its length.
const LANE_WIDTH: f64 = 0.4;
/// Size limits, in overlap radii. A longer lane is also wider, and dense hatching would crowd it.
const LONGEST_LANE_RADII: f64 = 4000.0;
const NARROWEST_LANE_RADII: f64 = 8.0;
/// Lanes exceed their length limit if the mean segment would otherwise run through more than this many.
const MAX_LANES_PER_SEGMENT: f64 = 8.0;
/// The expected entries for each lane along a segment, allowing for extra bins and for drift between rows.
const ENTRIES_PER_LANE: f64 = 1.4;
/// Offsets across a lane are quantised to *ticks*. These cap the ticks per radius and per lane length.
const TICKS_PER_RADIUS: f64 = 8.0;
const MAX_TICKS_PER_LANE: f64 = 8000.0;
/// A distance measured across a lane is up to this factor longer than across a segment slanted within it.
const SLANT_FACTOR: f64 = 1.3;

#[derive(Clone, Copy, Default)]
struct LaneEntry {
    segment: u32,
    line: PackedLine,
}

/// A segment's passage through one lane: the lane's hash, and the segment's line in it.
type LaneVisit = (u64, PackedLine);

/// The direction bins and the size of the lanes.
struct LaneLayout {
    radius: f64,
    /// The unit vector at the centre of each direction bin.
    axes: Vec<Vector>,
    lanes_per_mm: f64,
    ticks_per_mm: f64,
    widths_per_tick: f64,
    /// How far apart two overlapping segments may be, across a lane.
    radius_ticks: f64,
}

pub(super) struct Lanes {
    layout: LaneLayout,
    table: BucketTable<LaneEntry>,
    segments: Vec<[Point; 2]>,
    /// The last segment traced, which is usually the next to be inserted. `visits` caches its lanes.
    last_traced: [Point; 2],
    visits: Vec<LaneVisit>,
    /// The segment that the last query overlapped best.
    best_match: Option<usize>,
    /// A scratch buffer of candidates.
    candidates: Vec<usize>,
}

/// The uncertainty in a segment's direction, in radians. Two segments overlap only if their directions differ
/// by at most the sum of their margins.
fn angle_margin(length_mm: f64, radius: f64) -> f64 {
    (radius / length_mm.min(2.0 * ALWAYS_FOUND_MM)).min(MAX_MARGIN_RADIANS)
}

/// Rounds down to an integer. `f64::floor` is a library call on older processors.
fn floor(number: f64) -> i64 {
    let towards_zero = number as i64;
    towards_zero.wrapping_sub(i64::from(number < towards_zero as f64))
}

impl LaneLayout {
    /// Fills `visits` with each lane within half the radius of a segment. Two overlapping segments share one.
    fn trace(&self, from: Point, to: Point, visits: &mut Vec<LaneVisit>) {
        visits.clear();
        let margin = self.radius_ticks / 2.0;
        let step = to - from;
        let count = self.axes.len() as i64;
        let directions_per_radian = count as f64 / PI;
        let bearing = f64::from(libm::atan2f(step.y as f32, step.x as f32)) * directions_per_radian;
        let angle_margin = angle_margin(step.length(), self.radius) * directions_per_radian;
        for direction in floor(bearing - angle_margin)..floor(bearing + angle_margin) + 1 {
            let direction = direction.rem_euclid(count) as usize;
            let axis = self.axes[direction];
            // From here on, x is in lanes along the axis and y in ticks across it.
            let [a, b] = [from, to].map(|end| end - Point::default()).map(|end| {
                Point::new(axis.dot(end) * self.lanes_per_mm, axis.cross(end) * self.ticks_per_mm)
            });
            let [a, b] = if a.x <= b.x { [a, b] } else { [b, a] };
            let slope = if b.x > a.x { (b.y - a.y) / (b.x - a.x) } else { 0.0 };
            let y_at = |x: f64| a.y + slope * (x - a.x);
            for column in floor(a.x)..floor(b.x) + 1 {
                let [left, right] = [column as f64, column as f64 + 1.0];
                let stretch = [a.x.max(left), b.x.min(right)];
                let line = PackedLine::new([left, right].map(|x| floor(y_at(x))), stretch.map(|x| x - left));
                let [first, last] = stretch.map(y_at);
                let row_at = |y: f64| floor(y * self.widths_per_tick);
                let column_hash = identity(direction as u64, column as u64);
                for row in row_at(first.min(last) - margin)..row_at(first.max(last) + margin) + 1 {
                    visits.push((identity(column_hash, row as u64), line));
                }
            }
        }
    }
}

impl Lanes {
    /// An empty index sized for `strokes`, whose segments overlap when within `radius`.
    pub fn sized_for(strokes: &[Stroke], radius: f64) -> Self {
        let mut count = 0.0;
        let mut total_mm = 0.0;
        let mut total_margin = 0.0;
        for pair in strokes.iter().flat_map(|stroke| stroke.windows(2)) {
            let length_mm = pair[0].distance(pair[1]);
            count += 1.0;
            total_mm += length_mm;
            total_margin += angle_margin(length_mm, radius);
        }
        let directions = (PI * count / (MARGINS_PER_DIRECTION * total_margin)) as usize;
        let directions = directions.clamp(MIN_DIRECTIONS, MAX_DIRECTIONS);
        let direction_radians = PI / directions as f64;
        let axis = |direction: usize| Vector::from_angle((direction as f64 + 0.5) * direction_radians);
        let mean_mm = total_mm / count;
        let narrowest_mm = NARROWEST_LANE_RADII * radius;
        let lane_mm = (SEGMENTS_PER_LANE * mean_mm)
            .min(LONGEST_LANE_RADII * radius)
            .max(mean_mm / MAX_LANES_PER_SEGMENT)
            .max(narrowest_mm);
        let width_mm = (LANE_WIDTH * lane_mm * direction_radians).max(narrowest_mm);
        let ticks_per_mm = (TICKS_PER_RADIUS / radius).min(MAX_TICKS_PER_LANE / lane_mm);
        let layout = LaneLayout {
            radius,
            axes: (0..directions).map(axis).collect(),
            lanes_per_mm: 1.0 / lane_mm,
            ticks_per_mm,
            widths_per_tick: 1.0 / (ticks_per_mm * width_mm),
            radius_ticks: SLANT_FACTOR * radius * ticks_per_mm,
        };
        let entries = ENTRIES_PER_LANE * (count + total_mm / lane_mm);
        Self {
            layout,
            table: BucketTable::new(entries as usize),
            segments: Vec::with_capacity(count as usize),
            last_traced: Default::default(),
            visits: Vec::new(),
            best_match: None,
            candidates: Vec::new(),
        }
    }

    fn trace(&mut self, from: Point, to: Point) {
        if self.last_traced != [from, to] {
            self.last_traced = [from, to];
            self.layout.trace(from, to, &mut self.visits);
        }
    }

    pub fn insert(&mut self, from: Point, to: Point) {
        self.trace(from, to);
        let segment = self.segments.len() as u32;
        for &(lane_hash, line) in &self.visits {
            self.table.push(lane_hash, LaneEntry { segment, line });
        }
        self.segments.push([from, to]);
    }

    /// Calls `overlap` on each segment that may run along this one. It returns a score, or 0 for none.
    pub fn alongside(&mut self, from: Point, to: Point, mut overlap: impl FnMut([Point; 2]) -> f64) {
        self.trace(from, to);
        self.visits.iter().for_each(|&(lane_hash, _)| self.table.prefetch(lane_hash));
        // Packed lines are rounded, which can separate two of them by up to two more ticks.
        let ticks = self.layout.radius_ticks as i32 + 2;
        self.candidates.clear();
        for &(lane_hash, line) in &self.visits {
            self.table.visit(lane_hash, MAX_PER_LANE, |entry| {
                if entry.line.runs_along(line, ticks) {
                    self.candidates.push(entry.segment as usize);
                }
            });
        }
        // The line that the last query overlapped is always a candidate, however crowded its lanes are.
        self.candidates.extend(
            self.best_match.take().into_iter().flat_map(|last| [last.wrapping_sub(1), last, last + 1]),
        );
        self.candidates.sort_unstable();
        self.candidates.dedup();
        let mut score_of = |segment: usize| self.segments.get(segment).map_or(0.0, |&ends| overlap(ends));
        let mut best = 0.0;
        for &segment in &self.candidates {
            let score = score_of(segment);
            if score > best {
                best = score;
                self.best_match = Some(segment);
            }
        }
        // Round a bend, its neighbours cover a little more, at a steeper angle than the bins find.
        if let Some(best_match) = self.best_match {
            score_of(best_match.wrapping_sub(1));
            score_of(best_match + 1);
        }
    }
}
