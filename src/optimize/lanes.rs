//! Files segments by their direction as well as their place, so that those which only cross never meet.
//!
//! Each of a few dozen directions has its own grid, whose cells are *lanes*: a few segments long, and narrow.
//! A segment is filed under every direction that a line along it could have, which for most is one. Filing and
//! searching take constant time for each segment, and then a little for each line that truly runs beside it.

use std::f64::consts::PI;

use super::course::Course;
use super::slots::Slots;
use crate::geometry::{Point, Vector};
use crate::plot::Stroke;
use crate::random::identity;

/// An overlap of this length is found however long its two segments are. A shorter one must be more nearly parallel.
const SURE_OVERLAP_MM: f64 = 1.0;
/// Only the latest lines in a lane are offered. So many, side by side, are solid ink several times over.
const MOST_PER_LANE: usize = 140;
/// Half the steepest angle at which one line runs along another.
const MOST_LEEWAY_RADIANS: f64 = 0.24;
/// A direction is this many times as wide as the mean leeway, so that most segments have only one.
const LEEWAYS_PER_DIRECTION: f64 = 8.0;
const FEWEST_DIRECTIONS: usize = 4;
const MOST_DIRECTIONS: usize = 128;
/// A lane is as long as this many mean segments.
const SEGMENTS_PER_LANE: f64 = 2.5;
/// Its width, as a share of how far the lines of one direction fan out over its length.
const LANE_WIDTH: f64 = 0.4;
/// In reaches. A longer lane is wider too, and close hatching would crowd it.
const LONGEST_LANE: f64 = 4000.0;
const NARROWEST_LANE: f64 = 8.0;
/// Lanes are longer all the same if the mean segment would run through more than this many.
const MOST_LANES_PER_SEGMENT: f64 = 8.0;
/// How many entries to expect for each lane that a segment runs through, for its other directions and its drift.
const ENTRIES_PER_LANE: f64 = 1.4;
/// Places across a lane are counted in *ticks*, of which there are up to this many in a reach and in a lane's length.
const TICKS_PER_REACH: f64 = 8.0;
const MOST_TICKS_PER_LANE: f64 = 8000.0;
/// A reach is up to this much longer across a lane than across a segment that lies askew in it.
const ASKEW: f64 = 1.3;

#[derive(Clone, Copy, Default)]
struct Entry {
    segment: u32,
    course: Course,
}

/// A segment's way through one lane.
#[derive(Clone, Copy)]
struct Pass {
    lane_hash: u64,
    course: Course,
}

/// The directions and the sizes of the lanes.
struct Layout {
    reach: f64,
    /// The unit vector in the middle of each direction.
    axes: Vec<Vector>,
    lanes_per_mm: f64,
    ticks_per_mm: f64,
    widths_per_tick: f64,
    /// How far apart two overlapping segments may be, across a lane.
    reach_ticks: f64,
}

pub(super) struct Lanes {
    layout: Layout,
    slots: Slots<Entry>,
    segments: Vec<[Point; 2]>,
    /// The segment that was searched for last, which is most often the next to be filed, and its lanes.
    latest: [Point; 2],
    passes: Vec<Pass>,
    /// The segment that it ran along best.
    followed: Option<usize>,
    /// Only a buffer.
    near: Vec<usize>,
}

/// How far the direction of a segment is in doubt, in radians. Two segments overlap only if they differ by no
/// more than their two leeways.
fn leeway(length_mm: f64, reach: f64) -> f64 {
    (reach / length_mm.min(2.0 * SURE_OVERLAP_MM)).min(MOST_LEEWAY_RADIANS)
}

/// Rounds down, without the call that `floor` is on older processors.
fn whole(number: f64) -> i64 {
    let towards_zero = number as i64;
    towards_zero.wrapping_sub(i64::from(number < towards_zero as f64))
}

impl Layout {
    /// Fills `passes` with those through each lane that is within half a reach of a segment. Two that overlap share one.
    fn trace(&self, from: Point, to: Point, passes: &mut Vec<Pass>) {
        passes.clear();
        let margin = self.reach_ticks / 2.0;
        let step = to - from;
        let count = self.axes.len() as i64;
        let directions_per_radian = count as f64 / PI;
        let bearing = f64::from(libm::atan2f(step.y as f32, step.x as f32)) * directions_per_radian;
        let leeway = leeway(step.length(), self.reach) * directions_per_radian;
        for direction in whole(bearing - leeway)..whole(bearing + leeway) + 1 {
            let direction = direction.rem_euclid(count) as usize;
            let axis = self.axes[direction];
            // From here on, x is in lanes along the axis and y in ticks across it.
            let [a, b] = [from, to].map(|end| end - Point::default()).map(|end| {
                Point::new(axis.dot(end) * self.lanes_per_mm, axis.cross(end) * self.ticks_per_mm)
            });
            let [a, b] = if a.x <= b.x { [a, b] } else { [b, a] };
            let slope = if b.x > a.x { (b.y - a.y) / (b.x - a.x) } else { 0.0 };
            let y_at = |x: f64| a.y + slope * (x - a.x);
            for column in whole(a.x)..whole(b.x) + 1 {
                let [left, right] = [column as f64, column as f64 + 1.0];
                let stretch = [a.x.max(left), b.x.min(right)];
                let course = Course::new([left, right].map(|x| whole(y_at(x))), stretch.map(|x| x - left));
                let [first, last] = stretch.map(y_at);
                let row_at = |y: f64| whole(y * self.widths_per_tick);
                let column_hash = identity(direction as u64, column as u64);
                for row in row_at(first.min(last) - margin)..row_at(first.max(last) + margin) + 1 {
                    passes.push(Pass { lane_hash: identity(column_hash, row as u64), course });
                }
            }
        }
    }
}

impl Lanes {
    /// Empty lanes that suit `strokes`, whose segments overlap when within `reach`.
    pub fn suiting(strokes: &[Stroke], reach: f64) -> Self {
        let mut count = 0.0;
        let mut total_mm = 0.0;
        let mut total_leeway = 0.0;
        for pair in strokes.iter().flat_map(|stroke| stroke.windows(2)) {
            let length_mm = pair[0].distance(pair[1]);
            count += 1.0;
            total_mm += length_mm;
            total_leeway += leeway(length_mm, reach);
        }
        let directions = (PI * count / (LEEWAYS_PER_DIRECTION * total_leeway)) as usize;
        let directions = directions.clamp(FEWEST_DIRECTIONS, MOST_DIRECTIONS);
        let direction_radians = PI / directions as f64;
        let axis = |direction: usize| Vector::from_angle((direction as f64 + 0.5) * direction_radians);
        let mean_mm = total_mm / count;
        let narrowest_mm = NARROWEST_LANE * reach;
        let lane_mm = (SEGMENTS_PER_LANE * mean_mm)
            .min(LONGEST_LANE * reach)
            .max(mean_mm / MOST_LANES_PER_SEGMENT)
            .max(narrowest_mm);
        let width_mm = (LANE_WIDTH * lane_mm * direction_radians).max(narrowest_mm);
        let ticks_per_mm = (TICKS_PER_REACH / reach).min(MOST_TICKS_PER_LANE / lane_mm);
        let layout = Layout {
            reach,
            axes: (0..directions).map(axis).collect(),
            lanes_per_mm: 1.0 / lane_mm,
            ticks_per_mm,
            widths_per_tick: 1.0 / (ticks_per_mm * width_mm),
            reach_ticks: ASKEW * reach * ticks_per_mm,
        };
        let entries = ENTRIES_PER_LANE * (count + total_mm / lane_mm);
        Self {
            layout,
            slots: Slots::new(entries as usize),
            segments: Vec::with_capacity(count as usize),
            latest: Default::default(),
            passes: Vec::new(),
            followed: None,
            near: Vec::new(),
        }
    }

    fn trace(&mut self, from: Point, to: Point) {
        if self.latest != [from, to] {
            self.latest = [from, to];
            self.layout.trace(from, to, &mut self.passes);
        }
    }

    pub fn insert(&mut self, from: Point, to: Point) {
        self.trace(from, to);
        let segment = self.segments.len() as u32;
        for pass in &self.passes {
            self.slots.push(pass.lane_hash, Entry { segment, course: pass.course });
        }
        self.segments.push([from, to]);
    }

    /// Offers each segment that may run along this one. `overlap` says how well it does, from 0 for not at all.
    pub fn alongside(&mut self, from: Point, to: Point, mut overlap: impl FnMut([Point; 2]) -> f64) {
        self.trace(from, to);
        self.passes.iter().for_each(|pass| self.slots.fetch(pass.lane_hash));
        // Courses are rounded, which can part two of them by another tick or two.
        let ticks = self.layout.reach_ticks as i32 + 2;
        self.near.clear();
        for pass in &self.passes {
            self.slots.visit(pass.lane_hash, MOST_PER_LANE, |entry| {
                if entry.course.runs_along(pass.course, ticks) {
                    self.near.push(entry.segment as usize);
                }
            });
        }
        // The line that the last segment ran along is followed, however crowded its lanes are.
        self.near
            .extend(self.followed.take().into_iter().flat_map(|last| [last.wrapping_sub(1), last, last + 1]));
        self.near.sort_unstable();
        self.near.dedup();
        let mut offer = |segment: usize| self.segments.get(segment).map_or(0.0, |&ends| overlap(ends));
        let mut best = 0.0;
        for &segment in &self.near {
            let score = offer(segment);
            if score > best {
                best = score;
                self.followed = Some(segment);
            }
        }
        // Round a bend, its neighbours cover a little more, at a steeper angle than is searched.
        if let Some(followed) = self.followed {
            offer(followed.wrapping_sub(1));
            offer(followed + 1);
        }
    }
}
