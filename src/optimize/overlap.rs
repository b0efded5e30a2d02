//! Removes ink that is drawn twice, whole or in part, at any angle.
//!
//! Strokes are walked in order against a grid of the ink kept so far, so nothing is ever removed in favour
//! of something that is itself removed. The covered stretches of a stroke form *runs*. Cutting one out can
//! cost a lift, so a run stays if it is very short, or if it only grazes the other line.

use super::Brief;
use super::segments::SegmentGrid;
use crate::error::Result;
use crate::geometry::Point;
use crate::plot::Stroke;

/// Inside a stroke, a shorter overlap is not worth a lift, and too short to show.
const LEAST_RUN_MM: f64 = 1.0;
/// A run is a true overlap, not a graze, if this share of it lies right on the other line.
const EXACT_SHARE: f64 = 0.8;

/// A covered stretch of one segment, in millimetres from its start.
#[derive(Clone, Copy)]
struct Span {
    from: f64,
    to: f64,
    exact: bool,
}

/// The state of the walk along one stroke.
struct Sieve<'a> {
    brief: &'a Brief<'a>,
    inked: SegmentGrid,
    kept: Vec<Stroke>,
    piece: Stroke,
    /// The covered stretch that the walk is in, if any.
    run: Vec<Point>,
    run_mm: f64,
    exact_mm: f64,
    at_start: bool,
}

pub(super) fn remove(strokes: &[Stroke], brief: &Brief) -> Result<Vec<Stroke>> {
    let (inked, kept) = (SegmentGrid::suiting(strokes), Vec::with_capacity(strokes.len()));
    let mut sieve = Sieve {
        brief,
        inked,
        kept,
        piece: Vec::new(),
        run: Vec::new(),
        run_mm: 0.0,
        exact_mm: 0.0,
        at_start: true,
    };
    let mut spans = Vec::new();
    for stroke in strokes {
        brief.progress.advance(0)?;
        if stroke.iter().all(|&point| point == stroke[0]) {
            sieve.kept.push(stroke.clone());
            continue;
        }
        sieve.at_start = true;
        for pair in stroke.windows(2).filter(|pair| pair[0] != pair[1]) {
            sieve.segment(pair[0], pair[1], &mut spans);
        }
        sieve.settle(true);
        sieve.lift();
    }
    Ok(sieve.kept)
}

impl Sieve<'_> {
    fn segment(&mut self, from: Point, to: Point, spans: &mut Vec<Span>) {
        let (reach, snap) = (self.brief.budget.overlap, self.brief.budget.snap);
        let length = from.distance(to);
        let along = (to - from) / length;
        spans.clear();
        self.inked.alongside(from, to, reach, |other| {
            let [a, b] = self.inked.segments[other].map(|end| end - from);
            let (near, far) = (along.dot(a), along.dot(b));
            let (start, end) = (near.min(far).max(0.0), near.max(far).min(length));
            if end - start > snap.min(length / 2.0) {
                let (off_near, off_far) = (along.cross(a), along.cross(b));
                let slope = (off_far - off_near) / (far - near);
                let off = [start, end].map(|at| (off_near + (at - near) * slope).abs());
                if off[0].max(off[1]) <= reach && slope.abs() < 0.5 {
                    spans.push(Span { from: start, to: end, exact: off[0].max(off[1]) <= 2.5 * snap });
                }
            }
        });
        spans.sort_unstable_by(|a, b| a.from.total_cmp(&b.from).then(b.exact.cmp(&a.exact)));

        let point = |at: f64| if at >= length { to } else { from + along * at };
        let (mut reached, mut exact_to) = (0.0_f64, 0.0_f64);
        for span in spans.iter() {
            // Specks between spans come from rounding, and from the outside of bends.
            if span.from > reached + 2.0 * snap {
                self.bare(point(reached), point(span.from));
                reached = span.from;
            }
            let end = if span.to > length - 2.0 * snap { length } else { span.to };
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
            self.bare(point(reached), to);
        }
    }

    fn bare(&mut self, from: Point, to: Point) {
        self.settle(false);
        self.draw(from, to);
        self.at_start = false;
    }

    fn covered(&mut self, from: Point, to: Point, segment_end: Point) {
        self.run_mm += from.distance(to);
        match self.run[..] {
            [] => self.run.extend([from, to]),
            // Still on the same segment.
            [.., before, ref mut last] if last.distance_squared_to_segment(before, segment_end) < 1e-18 => {
                *last = to
            }
            _ => self.run.push(to),
        }
    }

    /// Ends the run, if there is one, by keeping or dropping it.
    fn settle(&mut self, at_end: bool) {
        if self.run.is_empty() {
            return;
        }
        let timing = self.brief.timing;
        let is_exact = self.exact_mm >= EXACT_SHARE * self.run_mm;
        let pays = self.run_mm / timing.speeds.draw_mm_s > 2.0 * timing.lift_s && self.run_mm >= LEAST_RUN_MM;
        let run = std::mem::take(&mut self.run);
        let is_whole = at_end && self.at_start;
        if pays || is_whole || (is_exact && (at_end || self.at_start || self.run_mm >= LEAST_RUN_MM)) {
            self.lift();
        } else {
            run.windows(2).for_each(|pair| self.draw(pair[0], pair[1]));
        }
        (self.run_mm, self.exact_mm) = (0.0, 0.0);
    }

    fn draw(&mut self, from: Point, to: Point) {
        if self.piece.is_empty() {
            self.piece.push(from);
        }
        self.piece.push(to);
        self.inked.insert_with_ends(from, to);
    }

    fn lift(&mut self) {
        if !self.piece.is_empty() {
            self.kept.push(self.piece.clone());
            self.piece.clear();
        }
    }
}
