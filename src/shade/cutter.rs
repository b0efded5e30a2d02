//! Samples a polyline at even steps, and keeps the parts that a test accepts, bridging short gaps.

use super::id_buffer::PatchIdBuffer;
use crate::geometry::{Point, lerp};
use crate::scene::StrokeParams;

/// At detail 0, the longest bridged gap and the shortest stroke are this many times as long.
const COARSE_LENGTH_FACTOR: f64 = 4.0;
/// A hidden gap is bridged up to this many times the usual length.
const HIDDEN_BRIDGE_FACTOR: f64 = 3.0;
/// A pen's round tip reaches past the last point, so a cut end is pulled back by this many pen widths.
const INSET_PENS: f64 = 0.3;

/// What to do with the line at one sample.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum InkDecision {
    Ink,
    /// No ink is needed, but a short gap may be drawn over.
    Gap,
    /// No ink is needed, but it would not show, so a longer gap may be drawn over.
    Hidden,
    Stop,
    /// Stops the line, and keeps it `halo_mm` away from this sample.
    Halo,
}

/// Where a sample lies on its line.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub at: Point,
    pub segment: usize,
    /// The position along that segment, from 0 to 1.
    pub share: f64,
    pub along_mm: f64,
}

/// A part of a line, by distances along it.
#[derive(Clone, Copy)]
struct InkedSpan {
    start_mm: f64,
    end_mm: f64,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Cutter {
    /// The greatest distance between samples.
    pub step_mm: f64,
    /// The longest gap that is drawn over.
    pub bridge_mm: f64,
    pub shortest_mm: f64,
    /// How far each cut end is pulled back.
    pub inset_mm: f64,
    /// The clearance round a `Halo` sample.
    pub halo_mm: f64,
}

impl Cutter {
    pub fn new(buffer: &PatchIdBuffer, params: &StrokeParams, pen_mm: f64) -> Self {
        let coarseness = lerp(COARSE_LENGTH_FACTOR, 1.0, buffer.detail);
        Self {
            step_mm: buffer.pixel_mm,
            bridge_mm: f64::from(params.bridge) * pen_mm * coarseness,
            shortest_mm: f64::from(params.shortest) * pen_mm * coarseness,
            inset_mm: pen_mm * INSET_PENS,
            halo_mm: f64::from(params.halo) * pen_mm,
        }
    }

    /// The pieces of `line` whose ink is accepted, or `None` if all of it is. `accepts` is given each sample,
    /// and the length of line since the one before.
    pub fn accepted_pieces(
        &self,
        line: &[Point],
        mut accepts: impl FnMut(Point, f64) -> bool,
    ) -> Option<Vec<Vec<Point>>> {
        let mut counted_mm = 0.0;
        let mut is_whole = true;
        let pieces = self.cut(line, |sample| {
            let length_mm = sample.along_mm - std::mem::replace(&mut counted_mm, sample.along_mm);
            let is_accepted = accepts(sample.at, length_mm);
            is_whole &= is_accepted;
            if is_accepted { InkDecision::Ink } else { InkDecision::Stop }
        });
        (!is_whole).then_some(pieces)
    }

    /// The pieces of `line` that lie where `is_allowed` holds.
    pub fn keep(&self, line: &[Point], is_allowed: impl Fn(Point) -> bool) -> Vec<Vec<Point>> {
        self.cut(line, |sample| if is_allowed(sample.at) { InkDecision::Ink } else { InkDecision::Stop })
    }

    /// The pieces of `line` that `classify` says to ink.
    pub fn cut(&self, line: &[Point], mut classify: impl FnMut(Sample) -> InkDecision) -> Vec<Vec<Point>> {
        let mut spans = Vec::new();
        // The span being built, which ends at its last inked sample.
        let mut open: Option<InkedSpan> = None;
        let mut halo_at_mm = f64::NEG_INFINITY;
        let mut passed_mm = 0.0;
        let mut last_decision = None;
        for (segment, pair) in line.windows(2).enumerate() {
            let length_mm = pair[0].distance(pair[1]);
            let count = (length_mm / self.step_mm).ceil().max(1.0);
            for i in 0..count as usize {
                let share = (i as f64 + 0.5) / count;
                let along_mm = passed_mm + length_mm * share;
                let decision =
                    classify(Sample { at: pair[0].lerp(pair[1], share), segment, share, along_mm });
                match (decision, &mut open) {
                    (InkDecision::Ink, Some(span)) => span.end_mm = along_mm,
                    (InkDecision::Ink, None) => {
                        let clear_mm = (along_mm + self.inset_mm).max(halo_at_mm + self.halo_mm);
                        let start_mm = if last_decision.is_none() { 0.0 } else { clear_mm };
                        open = Some(InkedSpan { start_mm, end_mm: along_mm });
                    }
                    (InkDecision::Gap, Some(span)) if along_mm - span.end_mm <= self.bridge_mm => {}
                    (InkDecision::Hidden, Some(span))
                        if along_mm - span.end_mm <= self.bridge_mm * HIDDEN_BRIDGE_FACTOR => {}
                    (InkDecision::Halo, _) => {
                        halo_at_mm = along_mm;
                        spans.extend(open.take().map(|span| self.trimmed(span, along_mm - self.halo_mm)));
                    }
                    _ => spans.extend(open.take().map(|span| self.trimmed(span, along_mm))),
                }
                last_decision = Some(decision);
            }
            passed_mm += length_mm;
        }
        let ends_in_ink = last_decision == Some(InkDecision::Ink);
        let extended =
            |span: InkedSpan| if ends_in_ink { InkedSpan { end_mm: passed_mm, ..span } } else { span };
        spans.extend(open.map(extended));
        spans.retain(|span| span.end_mm - span.start_mm >= self.shortest_mm.min(passed_mm));
        span_polylines(line, &spans)
    }

    /// Pulls back the end of a cut span, to `limit_mm` at the latest.
    fn trimmed(&self, span: InkedSpan, limit_mm: f64) -> InkedSpan {
        InkedSpan { end_mm: (span.end_mm - self.inset_mm).min(limit_mm), ..span }
    }
}

/// The polyline of each span. `spans` are in order along `line`.
fn span_polylines(line: &[Point], spans: &[InkedSpan]) -> Vec<Vec<Point>> {
    let mut segment = 0;
    let mut passed_mm = 0.0;
    // Advances to a distance along the line, and pushes the vertices that it passes onto `corners`.
    let mut advance = |to_mm: f64, corners: &mut Vec<Point>| loop {
        let (from, to) = (line[segment], line[segment + 1]);
        let length_mm = from.distance(to);
        if to_mm < passed_mm + length_mm {
            return from.lerp(to, ((to_mm - passed_mm) / length_mm).max(0.0));
        }
        if segment + 2 == line.len() {
            return to;
        }
        corners.push(to);
        passed_mm += length_mm;
        segment += 1;
    };
    let polyline = |span: &InkedSpan| {
        let mut points = vec![advance(span.start_mm, &mut Vec::new())];
        let last = advance(span.end_mm, &mut points);
        points.push(last);
        points
    };
    spans.iter().map(polyline).collect()
}
