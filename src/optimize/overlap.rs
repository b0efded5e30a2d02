//! Removes ink that is drawn twice, whole or in part, at any angle.
//!
//! Strokes are walked in order against the ink kept so far, so nothing is ever removed in favour
//! of something that is itself removed. The covered stretches of a stroke form *runs*. Cutting one out can
//! cost a lift, so a run stays if it is very short, or if it only grazes the other line. The others are set aside,
//! since only the joined drawing can tell whether it is quicker with some of them.

use super::context::Context;
use super::inked::Inked;
use super::screen::screened;
use super::segments::{Extent, Owner, segments_of};
use super::tolerances::Tolerances;
use crate::error::Result;
use crate::geometry::Point;
use crate::plot::Stroke;

/// Inside a stroke, a shorter overlap is not worth a lift, and too short to show.
const LEAST_RUN_MM: f64 = 1.0;
/// Even when all overlaps are to go, one that is shorter than a fine nib is wide is only a crossing.
const CROSSING_MM: f64 = 0.3;
/// A run is a true overlap, not a graze, if this share of it lies right on the other line.
const EXACT_SHARE: f64 = 0.8;
/// Ink lies right on a line if it is within this many times the snap tolerance of it.
const EXACT_SNAPS: f64 = 2.5;
/// An uncovered gap of up to this many times the snap tolerance is ignored. Such specks come from rounding, and
/// from the outside of bends.
const SPECK_SNAPS: f64 = 2.0;
/// A line at a steeper slope to another crosses it, and does not run along it.
const STEEPEST_SLOPE: f64 = 0.5;
/// Even a graze is cut out if drawing it would take as long as this many lifts.
const WORTH_LIFTS: f64 = 2.0;
/// A point whose squared distance from a segment is less than this lies on it.
const ON_SEGMENT_MM2: f64 = 1e-18;

/// A covered stretch of one segment, in millimetres from its start.
#[derive(Clone, Copy)]
struct Span {
    from: f64,
    to: f64,
    /// Whether it lies right on the ink that covers it.
    exact: bool,
}

/// How long a run went on.
#[derive(Clone, Copy, PartialEq)]
enum Until {
    /// The stroke leaves the ink that covered it.
    LinesPart,
    StrokeEnds,
}

pub(super) struct Parted {
    pub kept: Vec<Stroke>,
    /// The stretches that were cut out.
    pub spare: Vec<Stroke>,
}

/// The state of the walk along one stroke.
struct Walk<'a> {
    context: &'a Context<'a>,
    inked: Inked<'a>,
    parted: Parted,
    /// What has been kept since the last lift.
    piece: Stroke,
    /// The covered stretch that the walk is in, if any.
    run: Vec<Point>,
    run_mm: f64,
    /// How much of the run lies right on other ink.
    exact_mm: f64,
    /// Whether all of the stroke so far is covered.
    at_start: bool,
}

pub(super) fn remove(strokes: &[Stroke], context: &Context) -> Result<Parted> {
    let reach = context.tolerances.overlap;
    let suspects = screened(strokes, reach, |own, other| may_run_along(own.ends, other.ends, reach));
    let extent = match &suspects {
        Some(owners) => Extent::of(owners.iter().map(|owner| owner.ends(strokes))),
        None => Extent::of(segments_of(strokes)),
    };
    let mut suspects = suspects.map(|owners| owners.into_iter().peekable());
    let mut walk = Walk {
        context,
        inked: Inked::new(strokes, extent, reach),
        parted: Parted { kept: Vec::with_capacity(strokes.len()), spare: Vec::new() },
        piece: Vec::new(),
        run: Vec::new(),
        run_mm: 0.0,
        exact_mm: 0.0,
        at_start: true,
    };
    let mut spans = Vec::new();
    for (nth, stroke) in strokes.iter().enumerate() {
        context.progress.advance(0)?;
        if stroke.iter().all(|&point| point == stroke[0]) {
            walk.parted.kept.push(stroke.clone());
            continue;
        }
        walk.at_start = true;
        for (segment, pair) in stroke.windows(2).enumerate().filter(|(_, pair)| pair[0] != pair[1]) {
            let owner = Owner::new(nth, segment);
            if suspects.as_mut().is_none_or(|owners| owners.next_if_eq(&owner).is_some()) {
                walk.segment(pair[0], pair[1], &mut spans);
            } else {
                walk.clear_segment(pair[0], pair[1]);
            }
        }
        walk.end_run(Until::StrokeEnds);
        walk.lift();
    }
    Ok(walk.parted)
}

/// Whether `other`, or a part of it, could cover some of a segment. Nearly all lie to one side, cross or come before,
/// and this rules those out with no branch or square root.
#[inline]
fn may_run_along([from, to]: [Point; 2], other: [Point; 2], reach: f64) -> bool {
    let step = to - from;
    // Both measures are in lengths of the segment, times its squared length.
    let [a_aside, b_aside] = other.map(|end| step.cross(end - from));
    let [a_along, b_along] = other.map(|end| step.dot(end - from));
    let whole = step.length_squared();
    let is_far = |aside: f64| aside * aside > reach * reach * whole;
    let is_aside = is_far(a_aside) & is_far(b_aside) & (a_aside * b_aside > 0.0);
    let is_beyond = (a_along <= 0.0) & (b_along <= 0.0) | (a_along >= whole) & (b_along >= whole);
    let is_steep = (b_aside - a_aside).abs() >= STEEPEST_SLOPE * (b_along - a_along).abs();
    !(is_aside | is_beyond | is_steep)
}

impl Walk<'_> {
    /// Fills `spans` with the stretches of a segment that kept ink covers, in order along it.
    fn find_spans(&mut self, from: Point, to: Point, spans: &mut Vec<Span>) {
        let Tolerances { overlap: reach, snap, .. } = self.context.tolerances;
        let length = from.distance(to);
        let along = (to - from) / length;
        spans.clear();
        self.inked.alongside(from, to, |other| {
            if !may_run_along([from, to], other, reach) {
                return 0.0;
            }
            let [a, b] = other.map(|end| end - from);
            let a_aside = along.cross(a);
            let b_aside = along.cross(b);
            let a_along = along.dot(a);
            let b_along = along.dot(b);
            let start = a_along.min(b_along).max(0.0);
            let end = a_along.max(b_along).min(length);
            if end - start <= snap.min(length / 2.0) {
                return 0.0;
            }
            let slope = (b_aside - a_aside) / (b_along - a_along);
            let gap_at = |at: f64| (a_aside + (at - a_along) * slope).abs();
            let widest_gap = gap_at(start).max(gap_at(end));
            if widest_gap > reach {
                return 0.0;
            }
            spans.push(Span { from: start, to: end, exact: widest_gap <= EXACT_SNAPS * snap });
            // The longer and the closer, the better.
            (end - start) / (widest_gap + snap)
        });
        spans.sort_unstable_by(|a, b| a.from.total_cmp(&b.from).then(b.exact.cmp(&a.exact)));
    }

    /// Walks along one segment. `spans` is only a buffer.
    fn segment(&mut self, from: Point, to: Point, spans: &mut Vec<Span>) {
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

    /// Walks along a segment that neither covers any other nor is covered.
    fn clear_segment(&mut self, from: Point, to: Point) {
        self.end_run(Until::LinesPart);
        self.extend_piece(from, to);
        self.at_start = false;
    }

    fn uncovered(&mut self, from: Point, to: Point) {
        self.end_run(Until::LinesPart);
        self.draw(from, to);
        self.at_start = false;
    }

    fn covered(&mut self, from: Point, to: Point, segment_end: Point) {
        self.run_mm += from.distance(to);
        match self.run[..] {
            [] => self.run.extend([from, to]),
            // Still on the same segment.
            [.., before, ref mut last]
                if last.distance_squared_to_segment(before, segment_end) < ON_SEGMENT_MM2 =>
            {
                *last = to
            }
            _ => self.run.push(to),
        }
    }

    /// Ends the run, if there is one, by keeping or dropping it.
    fn end_run(&mut self, until: Until) {
        if self.run.is_empty() {
            return;
        }
        let timing = self.context.timing;
        let is_exact = self.exact_mm >= EXACT_SHARE * self.run_mm;
        let saves_time = self.run_mm / timing.speeds.draw_mm_s > WORTH_LIFTS * timing.lift_s
            && self.run_mm >= LEAST_RUN_MM;
        let run = std::mem::take(&mut self.run);
        let at_end = until == Until::StrokeEnds;
        let is_whole = at_end && self.at_start;
        // Trimming a stroke at either end adds no lift.
        let is_worth_cutting = at_end || self.at_start || self.run_mm >= LEAST_RUN_MM;
        let removes_all = self.context.options.removes_all_overlaps();
        let would_show = self.run_mm >= if is_exact { CROSSING_MM } else { LEAST_RUN_MM };
        if saves_time || is_whole || (is_exact && is_worth_cutting) || (removes_all && would_show) {
            self.lift();
            if !removes_all {
                self.parted.spare.push(run);
            }
        } else {
            run.windows(2).for_each(|pair| self.draw(pair[0], pair[1]));
        }
        self.run_mm = 0.0;
        self.exact_mm = 0.0;
    }

    fn draw(&mut self, from: Point, to: Point) {
        self.extend_piece(from, to);
        self.inked.insert(from, to);
    }

    fn extend_piece(&mut self, from: Point, to: Point) {
        if self.piece.is_empty() {
            self.piece.push(from);
        }
        self.piece.push(to);
    }

    fn lift(&mut self) {
        if !self.piece.is_empty() {
            self.parted.kept.push(self.piece.clone());
            self.piece.clear();
        }
    }
}
