//! Spends the tolerance where the machine gains by it, by leaving out points.
//!
//! Fewer points mean sharper corners, but also longer moves, which a short queue, a slow link and a least move time all
//! need. They also mean no jitter from rounded coordinates. So among the lines through some of a stroke's points, this
//! finds the quickest, by dynamic programming over their chords. A line is timed from the middle of each chord to the
//! middle of the next. Only stretches where the machine is held back are searched, in time linear in their points.

use super::bends::Bends;
use super::context::Context;
use crate::geometry::{Point, Vector};
use crate::machine::Timing;
use crate::plot::Stroke;

/// A chord stands for at most this many segments.
const MOST_SEGMENTS: usize = 8;
/// A longer stretch is searched in parts, which bounds the memory.
const MOST_POINTS: usize = 4096;
/// Ink is moved only to save at least this share of the time that drawing it takes at top speed.
const LEAST_GAIN: f64 = 0.003;

/// A straight move between two of the points.
struct Chord {
    from: usize,
    heading: Vector,
    half_mm: f64,
    /// The square of the top speed that moves of its length allow.
    most2: f64,
    least_half_s: f64,
    /// The time to its middle by the quickest line, and the chord before it on that line.
    arrival_s: f64,
    before: Option<usize>,
}

/// The stroke with the points that make it quickest.
pub(super) fn thinned(stroke: Stroke, bends: &Bends, context: &Context) -> Stroke {
    let leeways = leeways(&stroke, bends, context);
    if leeways.is_empty() {
        return stroke;
    }
    let mut kept = vec![stroke[0]];
    let mut from = 0;
    while from + 1 < stroke.len() {
        // A stretch ends with a segment that has to stay, and the next begins with that one.
        let is_fixed = |i: usize| leeways[i - 1] == 0.0 && leeways[i] == 0.0;
        let last = (stroke.len() - 1).min(from + MOST_POINTS);
        let to = (from + 2..last).find(|&i| is_fixed(i)).unwrap_or(last);
        if to == from + 2 && leeways[from + 1] == 0.0 {
            kept.extend(&stroke[from + 1..=to]);
        } else {
            push_quickest(&stroke[from..=to], &leeways[from..=to], context.timing, &mut kept);
        }
        from = to;
        if to < last {
            kept.pop();
            from -= 1;
        }
    }
    // The bytes of a short stroke may arrive while the pen is dropped, so that fewer points gain nothing.
    let seconds = |points: &[Point]| context.timing.stroke_s(points[0], points);
    let has_a_link = context.timing.controller.link_bytes_s.is_some();
    if has_a_link && seconds(&stroke) <= seconds(&kept) { stroke } else { kept }
}

/// How far from each point the line may pass, which is 0 where it is to stay. It is empty if all are to.
fn leeways(stroke: &[Point], bends: &Bends, context: &Context) -> Vec<f64> {
    let tolerances = context.tolerances;
    let held = held_back(stroke, context.timing);
    let mut leeways = Vec::new();
    for (before, three) in stroke.windows(3).enumerate() {
        if !held[before..before + 3].contains(&true) {
            continue;
        }
        let aside_mm = three[1].distance_squared_to_segment(three[0], three[2]).sqrt();
        if aside_mm > tolerances.thin {
            continue;
        }
        let moved_mm =
            |other: Point| bends.moved_mm([three[1], other], tolerances.simplify + tolerances.snap);
        let leeway = tolerances.thin - moved_mm(three[0]).max(moved_mm(three[2]));
        if aside_mm <= leeway {
            leeways.resize(stroke.len(), 0.0);
            leeways[before + 1] = leeway;
        }
    }
    leeways
}

/// For each point, whether the turn there or the step from it keeps the machine below its top speed.
fn held_back(stroke: &[Point], timing: &Timing) -> Vec<bool> {
    let speeds = &timing.speeds;
    let gentle_cosine = speeds.gentle_cosine();
    let mut held = Vec::with_capacity(stroke.len());
    let mut last_step = Vector::default();
    let mut last_mm = 0.0;
    for pair in stroke.windows(2) {
        let step = pair[1] - pair[0];
        let length = step.length();
        let is_sharp = last_step.dot(step) < gentle_cosine * last_mm * length;
        let is_short = timing.sustained2(length) < speeds.top2()
            || timing.least_step_s(step) * speeds.draw_mm_s > length;
        held.push(is_sharp || is_short);
        last_step = step;
        last_mm = length;
    }
    held.push(false);
    held
}

/// Adds to `kept` the points of the quickest line along `points`, but for the first.
fn push_quickest(points: &[Point], leeways: &[f64], timing: &Timing, kept: &mut Stroke) {
    let mut chords: Vec<Chord> = Vec::with_capacity(2 * points.len());
    // For each point, which of the chords arrive there.
    let mut arriving = Vec::with_capacity(points.len());
    arriving.push(0..0);
    for to in 1..points.len() {
        let first = chords.len();
        let passes = |&from: &usize| {
            let is_near = |i: usize| {
                points[i].distance_squared_to_segment(points[from], points[to]) < leeways[i] * leeways[i]
            };
            (from + 1..to).all(is_near)
        };
        for from in (to.saturating_sub(MOST_SEGMENTS)..to).rev().take_while(passes) {
            let mut chord = Chord::new(from, points[to] - points[from], timing);
            for nth in arriving[from].clone() {
                let before: &Chord = &chords[nth];
                let corner2 = timing.speeds.corner_speed2(before.heading, chord.heading);
                let arrival_s =
                    before.arrival_s + before.half_s(corner2, timing) + chord.half_s(corner2, timing);
                if chord.before.is_none() || arrival_s < chord.arrival_s {
                    chord.arrival_s = arrival_s;
                    chord.before = Some(nth);
                }
            }
            if from == 0 {
                chord.arrival_s = chord.half_s(0.0, timing);
            }
            if to - from > 1 {
                chord.arrival_s += LEAST_GAIN * 2.0 * chord.half_mm / timing.speeds.draw_mm_s;
            }
            chords.push(chord);
        }
        arriving.push(first..chords.len());
    }
    let total_s = |&nth: &usize| chords[nth].arrival_s + chords[nth].half_s(0.0, timing);
    let last = arriving[points.len() - 1].clone().min_by(|a, b| total_s(a).total_cmp(&total_s(b)));
    let start = kept.len();
    kept.push(points[points.len() - 1]);
    let back = std::iter::successors(last, |&nth| chords[nth].before).map(|nth| chords[nth].from);
    kept.extend(back.filter(|&from| from > 0).map(|from| points[from]));
    kept[start..].reverse();
}

impl Chord {
    fn new(from: usize, step: Vector, timing: &Timing) -> Self {
        let length = step.length();
        Self {
            from,
            heading: step.unit(),
            half_mm: length / 2.0,
            most2: timing.sustained2(length),
            least_half_s: timing.least_step_s(step) / 2.0,
            arrival_s: 0.0,
            before: None,
        }
    }

    /// The seconds between its middle and an end that is passed at a speed whose square is `end2`.
    fn half_s(&self, end2: f64, timing: &Timing) -> f64 {
        timing.speeds.speeding_up_s(self.half_mm, end2, self.most2).max(self.least_half_s)
    }
}
