//! Drops points within the tolerance: those that hardly bend the line, then those that slow the machine.
//!
//! Fewer points mean sharper corners, but also longer moves, which help with a short look-ahead queue, a slow
//! link and a minimum move time. They also remove jitter from rounded coordinates. Dynamic programming over
//! chords finds the fastest polyline through a subset of the points, timed from the midpoint of each chord to
//! the next. Only stretches that keep the machine below top speed are searched, in linear time.

use super::context::RunContext;
use super::displacements::Displacements;
use crate::geometry::{Point, Vector, polyline};
use crate::machine::Timing;
use crate::plot::Stroke;

/// The most segments that one chord replaces.
const MAX_SEGMENTS: usize = 8;
/// A longer stretch is searched in parts, which bounds the memory.
const MAX_POINTS: usize = 4096;
/// Ink is moved only if that saves at least this fraction of its drawing time at top speed.
const MIN_GAIN: f64 = 0.003;

/// A straight move between two of the points.
struct TimedChord {
    from: usize,
    heading: Vector,
    half_mm: f64,
    /// The squared top speed that moves of this length allow.
    max2: f64,
    min_half_s: f64,
    /// The least time to reach the chord's midpoint, and the previous chord on that fastest line.
    arrival_s: f64,
    before: Option<usize>,
}

/// Douglas-Peucker. Most points of a curve obviously must stay, so only the runs between those are searched.
pub(super) fn simplify(stroke: &[Point], tolerance: f64) -> Stroke {
    let stands_out = |i: usize| {
        stroke[i].distance_squared_to_segment(stroke[i - 1], stroke[i + 1]) > tolerance * tolerance
    };
    let last = stroke.len() - 1;
    let mut kept = Vec::with_capacity(stroke.len());
    kept.push(stroke[0]);
    let mut from = 0;
    for to in (1..=last).filter(|&i| i == last || stands_out(i)) {
        match to - from {
            1 | 2 => kept.push(stroke[to]),
            _ => kept.extend(&polyline::simplify(&stroke[from..=to], tolerance)[1..]),
        }
        from = to;
    }
    kept
}

/// Keeps the subset of the stroke's points that is fastest to draw.
pub(super) fn thin(stroke: Stroke, displacements: &Displacements, context: &RunContext) -> Stroke {
    let slacks = slacks(&stroke, displacements, context);
    if slacks.is_empty() {
        return stroke;
    }
    let mut kept = vec![stroke[0]];
    let mut from = 0;
    while from + 1 < stroke.len() {
        // A stretch ends with a segment that must stay, and the next stretch begins with that segment.
        let is_fixed = |i: usize| slacks[i - 1] == 0.0 && slacks[i] == 0.0;
        let last = (stroke.len() - 1).min(from + MAX_POINTS);
        let to = (from + 2..last).find(|&i| is_fixed(i)).unwrap_or(last);
        if to == from + 2 && slacks[from + 1] == 0.0 {
            kept.extend(&stroke[from + 1..=to]);
        } else {
            push_fastest(&stroke[from..=to], &slacks[from..=to], context.timing, &mut kept);
        }
        from = to;
        if to < last {
            kept.pop();
            from -= 1;
        }
    }
    // A short stroke's bytes may all arrive while the pen drops, in which case fewer points gain nothing.
    let seconds = |points: &[Point]| context.timing.stroke_s(points[0], points);
    let has_a_link = context.timing.controller.link_bytes_s.is_some();
    if has_a_link && seconds(&stroke) <= seconds(&kept) { stroke } else { kept }
}

/// How far from each point the line may pass, with 0 for a point that must stay. Empty if all must stay.
fn slacks(stroke: &[Point], displacements: &Displacements, context: &RunContext) -> Vec<f64> {
    let tolerances = context.tolerances;
    let is_slow = slow_points(stroke, context.timing);
    let mut slacks = Vec::new();
    for (before, three) in stroke.windows(3).enumerate() {
        if !is_slow[before..before + 3].contains(&true) {
            continue;
        }
        let offset_mm = three[1].distance_squared_to_segment(three[0], three[2]).sqrt();
        if offset_mm > tolerances.thin {
            continue;
        }
        let moved_mm =
            |other: Point| displacements.moved_mm([three[1], other], tolerances.simplify + tolerances.snap);
        let slack = tolerances.thin - moved_mm(three[0]).max(moved_mm(three[2]));
        if offset_mm <= slack {
            slacks.resize(stroke.len(), 0.0);
            slacks[before + 1] = slack;
        }
    }
    slacks
}

/// For each point, whether the turn there or the step from it keeps the machine below its top speed.
fn slow_points(stroke: &[Point], timing: &Timing) -> Vec<bool> {
    let speeds = &timing.speeds;
    let full_speed_cosine = speeds.full_speed_cosine();
    let mut is_slow = Vec::with_capacity(stroke.len());
    let mut last_step = Vector::default();
    let mut last_mm = 0.0;
    for pair in stroke.windows(2) {
        let step = pair[1] - pair[0];
        let length = step.length();
        let is_sharp = last_step.dot(step) < full_speed_cosine * last_mm * length;
        let is_short =
            timing.sustained2(length) < speeds.top2() || timing.min_step_s(step) * speeds.draw_mm_s > length;
        is_slow.push(is_sharp || is_short);
        last_step = step;
        last_mm = length;
    }
    is_slow.push(false);
    is_slow
}

/// Appends the points of the fastest line along `points` to `kept`, except the first.
fn push_fastest(points: &[Point], slacks: &[f64], timing: &Timing, kept: &mut Stroke) {
    let mut chords: Vec<TimedChord> = Vec::with_capacity(2 * points.len());
    // For each point, the range of `chords` that end there.
    let mut arriving = Vec::with_capacity(points.len());
    arriving.push(0..0);
    for to in 1..points.len() {
        let first = chords.len();
        let passes = |&from: &usize| {
            let is_near = |i: usize| {
                points[i].distance_squared_to_segment(points[from], points[to]) < slacks[i] * slacks[i]
            };
            (from + 1..to).all(is_near)
        };
        for from in (to.saturating_sub(MAX_SEGMENTS)..to).rev().take_while(passes) {
            let mut chord = TimedChord::new(from, points[to] - points[from], timing);
            for index in arriving[from].clone() {
                let before: &TimedChord = &chords[index];
                let corner2 = timing.speeds.corner_speed2(before.heading, chord.heading);
                let arrival_s =
                    before.arrival_s + before.half_s(corner2, timing) + chord.half_s(corner2, timing);
                if chord.before.is_none() || arrival_s < chord.arrival_s {
                    chord.arrival_s = arrival_s;
                    chord.before = Some(index);
                }
            }
            if from == 0 {
                chord.arrival_s = chord.half_s(0.0, timing);
            }
            if to - from > 1 {
                chord.arrival_s += MIN_GAIN * 2.0 * chord.half_mm / timing.speeds.draw_mm_s;
            }
            chords.push(chord);
        }
        arriving.push(first..chords.len());
    }
    let total_s = |&index: &usize| chords[index].arrival_s + chords[index].half_s(0.0, timing);
    let last = arriving[points.len() - 1].clone().min_by(|a, b| total_s(a).total_cmp(&total_s(b)));
    let start = kept.len();
    kept.push(points[points.len() - 1]);
    let back = std::iter::successors(last, |&index| chords[index].before).map(|index| chords[index].from);
    kept.extend(back.filter(|&from| from > 0).map(|from| points[from]));
    kept[start..].reverse();
}

impl TimedChord {
    fn new(from: usize, step: Vector, timing: &Timing) -> Self {
        let length = step.length();
        Self {
            from,
            heading: step.unit(),
            half_mm: length / 2.0,
            max2: timing.sustained2(length),
            min_half_s: timing.min_step_s(step) / 2.0,
            arrival_s: 0.0,
            before: None,
        }
    }

    /// The seconds between the chord's midpoint and an end that is passed at the squared speed `end2`.
    fn half_s(&self, end2: f64, timing: &Timing) -> f64 {
        timing.speeds.accelerating_s(self.half_mm, end2, self.max2).max(self.min_half_s)
    }
}
