//! Removes ink that is drawn twice, whole or in part, at any angle.
//!
//! Each stroke is tested, in order, against the ink kept so far, so nothing is removed in favour of ink that
//! is itself removed. The covered stretches of a stroke form *runs*. Cutting one out can cost a lift, so a
//! run stays if it is very short or only grazes the other line. Removed runs are kept as spares, since only
//! the joined drawing can tell whether redrawing some of them is faster.

use super::broad_phase::candidate_segments;
use super::context::{RunContext, Tolerances};
use super::ink_index::InkIndex;
use super::segments::{SegmentId, SegmentStats, segments_of};
use crate::error::Result;
use crate::geometry::Point;
use crate::plot::Stroke;

/// In the middle of a stroke, a shorter overlap is not worth a lift, and is too short to show.
const MIN_RUN_MM: f64 = 1.0;
/// An overlap shorter than a fine nib's width is only a crossing, even when all overlaps must be removed.
const CROSSING_MM: f64 = 0.3;
/// A run is a true overlap, not a graze, if this fraction of it lies exactly on the other line.
const EXACT_SHARE: f64 = 0.8;
/// Ink lies exactly on a line if it is within this many snap tolerances of it.
const EXACT_SNAPS: f64 = 2.5;
/// Uncovered gaps of up to this many snap tolerances, left by rounding and outside bends, are ignored.
const SPECK_SNAPS: f64 = 2.0;
/// A line at a steeper slope to another counts as crossing it, not as running along it.
const STEEPEST_SLOPE: f64 = 0.5;
/// Even a graze is cut out if drawing it would take as long as this many lifts.
const GRAZE_LIMIT_LIFTS: f64 = 2.0;
/// A point whose squared distance from a segment is less than this lies on it.
const ON_SEGMENT_MM2: f64 = 1e-18;

/// A covered stretch of one segment, in millimetres from its start.
#[derive(Clone, Copy)]
struct CoveredSpan {
    from: f64,
    to: f64,
    /// Whether the span lies exactly on the ink that covers it.
    exact: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum RunEnd {
    /// The stroke leaves the ink that covered it.
    LinesDiverge,
    StrokeEnds,
}

pub(super) struct SplitInk {
    pub kept: Vec<Stroke>,
    /// The runs that were cut out.
    pub spare: Vec<Stroke>,
}

/// The state of the overlap removal as it walks along the strokes.
struct OverlapWalk<'a> {
    context: &'a RunContext<'a>,
    ink_index: InkIndex<'a>,
    split: SplitInk,
    /// The points kept since the last lift.
    piece: Stroke,
    /// The current run, which is empty on uncovered ink.
    run: Vec<Point>,
    run_mm: f64,
    /// The length of the run that lies exactly on other ink.
    exact_mm: f64,
    /// Whether all of the stroke so far is covered.
    at_start: bool,
}

pub(super) fn remove(strokes: &[Stroke], context: &RunContext) -> Result<SplitInk> {
    let radius = context.tolerances.overlap;
    let candidates =
        candidate_segments(strokes, radius, |own, other| may_run_along(own.ends, other.ends, radius));
    let stats = match &candidates {
        Some(ids) => SegmentStats::of(ids.iter().map(|id| id.ends(strokes))),
        None => SegmentStats::of(segments_of(strokes)),
    };
    let mut candidates = candidates.map(|ids| ids.into_iter().peekable());
    let mut walk = OverlapWalk {
        context,
        ink_index: InkIndex::new(strokes, stats, radius),
        split: SplitInk { kept: Vec::with_capacity(strokes.len()), spare: Vec::new() },
        piece: Vec::new(),
        run: Vec::new(),
        run_mm: 0.0,
        exact_mm: 0.0,
        at_start: true,
    };
    let mut spans = Vec::new();
    for (index, stroke) in strokes.iter().enumerate() {
        context.progress.advance(0)?;
        if stroke.iter().all(|&point| point == stroke[0]) {
            walk.split.kept.push(stroke.clone());
            continue;
        }
        walk.at_start = true;
        for (segment, pair) in stroke.windows(2).enumerate().filter(|(_, pair)| pair[0] != pair[1]) {
            let id = SegmentId::new(index, segment);
            if candidates.as_mut().is_none_or(|ids| ids.next_if_eq(&id).is_some()) {
                walk.segment(pair[0], pair[1], &mut spans);
            } else {
                walk.isolated_segment(pair[0], pair[1]);
            }
        }
        walk.end_run(RunEnd::StrokeEnds);
        walk.lift();
    }
    Ok(walk.split)
}

/// Whether any part of `other` could cover part of a segment. Nearly all candidates lie to one side, cross it
/// or lie beyond its ends, and this rejects them with no branch or square root.
#[inline]
fn may_run_along([from, to]: [Point; 2], other: [Point; 2], radius: f64) -> bool {
    let step = to - from;
    // Both measures are distances multiplied by the segment's length.
    let [a_offset, b_offset] = other.map(|end| step.cross(end - from));
    let [a_along, b_along] = other.map(|end| step.dot(end - from));
    let length2 = step.length_squared();
    let is_far = |offset: f64| offset * offset > radius * radius * length2;
    let is_to_one_side = is_far(a_offset) & is_far(b_offset) & (a_offset * b_offset > 0.0);
    let is_beyond = (a_along <= 0.0) & (b_along <= 0.0) | (a_along >= length2) & (b_along >= length2);
    let is_steep = (b_offset - a_offset).abs() >= STEEPEST_SLOPE * (b_along - a_along).abs();
    !(is_to_one_side | is_beyond | is_steep)
}

impl OverlapWalk<'_> {
    /// Fills `spans` with the stretches of a segment that kept ink covers, in order along it.
    fn find_spans(&mut self, from: Point, to: Point, spans: &mut Vec<CoveredSpan>) {
        let Tolerances { overlap: radius, snap, .. } = self.context.tolerances;
        let length = from.distance(to);
        let along = (to - from) / length;
        spans.clear();
        self.ink_index.alongside(from, to, |other| {
            if !may_run_along([from, to], other, radius) {
                return 0.0;
            }
            let [a, b] = other.map(|end| end - from);
            let a_offset = along.cross(a);
            let b_offset = along.cross(b);
            let a_along = along.dot(a);
            let b_along = along.dot(b);
            let start = a_along.min(b_along).max(0.0);
            let end = a_along.max(b_along).min(length);
            if end - start <= snap.min(length / 2.0) {
                return 0.0;
            }
            let slope = (b_offset - a_offset) / (b_along - a_along);
            let gap_at = |at: f64| (a_offset + (at - a_along) * slope).abs();
            let widest_gap = gap_at(start).max(gap_at(end));
            if widest_gap > radius {
                return 0.0;
            }
            spans.push(CoveredSpan { from: start, to: end, exact: widest_gap <= EXACT_SNAPS * snap });
            // The score: longer and closer overlaps rank higher.
            (end - start) / (widest_gap + snap)
        });
        spans.sort_unstable_by(|a, b| a.from.total_cmp(&b.from).then(b.exact.cmp(&a.exact)));
    }

    /// Processes one segment. `spans` is a scratch buffer.
    fn segment(&mut self, from: Point, to: Point, spans: &mut Vec<CoveredSpan>) {
        self.find_spans(from, to, spans);
        if spans.is_empty() {
            return self.uncovered(from, to);
        }
        let speck = SPECK_SNAPS * self.context.tolerances.snap;
        let length = from.distance(to);
        let along = (to - from) / length;
        let point = |at: f64| if at >= length { to } else { from + along * at };
        let mut reached = 0.0_f64;
        let mut exact_to = 0.0_f64;
        for span in spans.iter() {
            if span.from > reached + speck {
                self.uncovered(point(reached), point(span.from));
                reached = span.from;
            }
            let end = if span.to > length - speck { length } else { span.to };
            if end > reached {
                self.covered(point(reached), point(end), to);
                reached = end;
            }
            if span.exact {
                self.exact_mm += (end - span.from.max(exact_to)).max(0.0);
                exact_to = exact_to.max(end);
            }
        }
        if reached < length {
            self.uncovered(point(reached), to);
        }
    }

    /// Keeps a segment without indexing it, for one that the broad phase found to overlap no other.
    fn isolated_segment(&mut self, from: Point, to: Point) {
        self.end_run(RunEnd::LinesDiverge);
        self.extend_piece(from, to);
        self.at_start = false;
    }

    fn uncovered(&mut self, from: Point, to: Point) {
        self.isolated_segment(from, to);
        self.ink_index.insert(from, to);
    }

    fn covered(&mut self, from: Point, to: Point, segment_end: Point) {
        self.run_mm += from.distance(to);
        let is_on_segment = |point: Point, start: Point| {
            point.distance_squared_to_segment(start, segment_end) < ON_SEGMENT_MM2
        };
        match self.run[..] {
            [] => self.run.extend([from, to]),
            // The run's last point is on the same segment, so extend it.
            [.., before, ref mut last] if is_on_segment(*last, before) => *last = to,
            _ => self.run.push(to),
        }
    }

    /// Ends the current run, if any, by drawing it or cutting it out.
    fn end_run(&mut self, reason: RunEnd) {
        if self.run.is_empty() {
            return;
        }
        let timing = self.context.timing;
        let is_exact = self.exact_mm >= EXACT_SHARE * self.run_mm;
        let saves_time = self.run_mm / timing.speeds.draw_mm_s > GRAZE_LIMIT_LIFTS * timing.lift_s
            && self.run_mm >= MIN_RUN_MM;
        let run = std::mem::take(&mut self.run);
        let at_end = reason == RunEnd::StrokeEnds;
        let is_whole = at_end && self.at_start;
        // Trimming a stroke at either end adds no lift.
        let is_worth_cutting = at_end || self.at_start || self.run_mm >= MIN_RUN_MM;
        let removes_all = self.context.options.removes_all_overlaps();
        let would_show = self.run_mm >= if is_exact { CROSSING_MM } else { MIN_RUN_MM };
        if saves_time || is_whole || (is_exact && is_worth_cutting) || (removes_all && would_show) {
            self.lift();
            if !removes_all {
                self.split.spare.push(run);
            }
        } else {
            run.windows(2).for_each(|pair| self.draw(pair[0], pair[1]));
        }
        self.run_mm = 0.0;
        self.exact_mm = 0.0;
    }

    fn draw(&mut self, from: Point, to: Point) {
        self.extend_piece(from, to);
        self.ink_index.insert(from, to);
    }

    fn extend_piece(&mut self, from: Point, to: Point) {
        if self.piece.is_empty() {
            self.piece.push(from);
        }
        self.piece.push(to);
    }

    fn lift(&mut self) {
        if !self.piece.is_empty() {
            self.split.kept.push(self.piece.clone());
            self.piece.clear();
        }
    }
}
