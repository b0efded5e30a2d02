//! Inserts pauses to refill a pen.
//!
//! Each layer is split into refill intervals. A pause falls between strokes if it can, since a pen that stops
//! mid-line leaves a mark. Only a stroke too long for any interval is cut, at a point found by bisection.

use super::timing::Timing;
use crate::error::{Error, Result};
use crate::geometry::{Point, polyline};
use crate::limits::PAUSES;
use crate::plot::{Layer, Plot, Stroke};
use crate::scene::{Page, Pen};

/// An interval may exceed its limit by this factor, so that rounding leaves no speck of a line for the next.
const SLACK: f64 = 1.0 + 1e-9;
/// Enough bisection steps to place a cut well within `SLACK`.
const BISECTIONS: usize = 44;
/// The shortest piece that is cut from a line.
const MIN_PIECE_MM: f64 = 0.1;

/// How much a pen draws between refills.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RefillLimit {
    InkMm(f64),
    Seconds(f64),
}

/// A plot with a layer for each refill interval.
pub(crate) struct PausedPlot {
    pub plot: Plot,
    /// The indices of the layers that follow a refill. Their labels start with `!`, at which an AxiDraw pauses.
    pub refills: Vec<usize>,
}

/// Splits one pen's strokes into refill intervals.
struct RefillIntervals<'a> {
    interval: RefillLimit,
    timing: &'a Timing,
    page: Page,
    pen_mm: f64,
    finished: Vec<Vec<Stroke>>,
    current: Vec<Stroke>,
    /// The millimetres or seconds that `current` uses.
    used: f64,
}

impl PausedPlot {
    pub fn new(plot: &Plot, interval: RefillLimit, timing: &Timing) -> Result<Self> {
        let mut layers = Vec::new();
        let mut refills = Vec::new();
        for Layer { pen, strokes } in &plot.layers {
            let mut intervals = RefillIntervals {
                interval,
                timing,
                page: plot.page,
                pen_mm: pen.width_mm,
                finished: Vec::new(),
                current: Vec::new(),
                used: 0.0,
            };
            strokes.iter().try_for_each(|stroke| intervals.add(stroke))?;
            let mut intervals = intervals.finished.into_iter().chain([intervals.current]);
            layers.extend(intervals.next().map(|strokes| Layer { pen: pen.clone(), strokes }));
            let refilled = Pen { name: format!("!{}", pen.name.trim_start_matches('!')), ..pen.clone() };
            for strokes in intervals {
                refills.push(layers.len());
                layers.push(Layer { pen: refilled.clone(), strokes });
            }
            check_count(refills.len())?;
        }
        Ok(Self { plot: Plot { page: plot.page, layers }, refills })
    }
}

fn check_count(pauses: usize) -> Result<()> {
    PAUSES.check(pauses as u64, "raise --pause-every")
}

impl RefillIntervals<'_> {
    /// The ink or time that a stroke uses after the stroke `before`, or as the first of an interval.
    fn cost(&self, before: Option<&Stroke>, stroke: &[Point]) -> f64 {
        match (self.interval, before) {
            // Dots use ink too.
            (RefillLimit::InkMm(_), _) => polyline::length(stroke).max(self.pen_mm),
            (RefillLimit::Seconds(_), Some(before)) => self.timing.stroke_s(before[before.len() - 1], stroke),
            (RefillLimit::Seconds(_), None) => self.timing.stroke_s(self.farthest_corner(stroke[0]), stroke),
        }
    }

    /// The worst case for the travel after a pause, since a machine may park at any corner of the page.
    fn farthest_corner(&self, from: Point) -> Point {
        let farther_end = |at: f64, side: f64| if at < side / 2.0 { side } else { 0.0 };
        Point::new(farther_end(from.x, self.page.width_mm), farther_end(from.y, self.page.height_mm))
    }

    fn limit(&self) -> f64 {
        let (RefillLimit::InkMm(limit) | RefillLimit::Seconds(limit)) = self.interval;
        limit * SLACK
    }

    fn fits(&self, stroke: &[Point]) -> bool {
        self.used + self.cost(self.current.last(), stroke) <= self.limit()
    }

    fn draw(&mut self, stroke: Stroke) {
        self.used += self.cost(self.current.last(), &stroke);
        self.current.push(stroke);
    }

    fn pause(&mut self) -> Result<()> {
        if self.current.is_empty() {
            let message = "this is too short to draw anything between two pauses";
            return Err(Error::option("pause_every", message));
        }
        self.finished.push(std::mem::take(&mut self.current));
        self.used = 0.0;
        check_count(self.finished.len())
    }

    fn add(&mut self, stroke: &Stroke) -> Result<()> {
        if !self.fits(stroke) {
            if self.cost(None, stroke) > self.limit() {
                return self.add_in_pieces(stroke.clone());
            }
            self.pause()?;
        }
        self.draw(stroke.clone());
        Ok(())
    }

    fn add_in_pieces(&mut self, mut stroke: Stroke) -> Result<()> {
        let mut rest = &mut stroke[..];
        while let Some(piece) = self.longest_prefix(rest) {
            if polyline::length(&piece) >= MIN_PIECE_MM {
                // The cut point replaces the last point before it.
                let cut = piece[piece.len() - 1];
                rest = &mut rest[piece.len() - 2..];
                rest[0] = cut;
                self.draw(piece);
            }
            self.pause()?;
        }
        self.draw(rest.to_vec());
        Ok(())
    }

    /// The longest prefix of a stroke that fits, or `None` if all does. The cost is linear in the prefix.
    fn longest_prefix(&self, stroke: &[Point]) -> Option<Stroke> {
        let all = (stroke.len() - 1) as f64;
        let mut too_many = 1.0;
        while self.fits(&first_segments(stroke, too_many)) {
            if too_many == all {
                return None;
            }
            too_many = all.min(2.0 * too_many);
        }
        let mut enough = 0.0;
        for _ in 0..BISECTIONS {
            let middle = (enough + too_many) / 2.0;
            if self.fits(&first_segments(stroke, middle)) { enough = middle } else { too_many = middle }
        }
        Some(first_segments(stroke, enough))
    }
}

/// The first `count` segments of a stroke. `count` may be fractional.
fn first_segments(stroke: &[Point], count: f64) -> Stroke {
    let last = (count as usize).min(stroke.len() - 2);
    [&stroke[..=last], &[stroke[last].lerp(stroke[last + 1], count - last as f64)]].concat()
}
