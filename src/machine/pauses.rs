//! Pauses to refill a pen.
//!
//! A layer is parted into stints, none longer than the interval. A pause falls between two strokes where it can, since a
//! pen that stops in a line leaves a mark. Only a stroke that no stint could hold is cut, at a point found by bisection.

use super::stats::Stats;
use super::timing::Timing;
use crate::error::{Error, Result};
use crate::geometry::{Point, polyline};
use crate::limits::PAUSES;
use crate::plot::{Layer, Plot, Stroke};
use crate::scene::{Page, Pen};

/// A stint may be this many times the interval, so that rounding leaves no speck of a line for the next.
const SLACK: f64 = 1.0 + 1e-9;
/// Enough halvings to find a cut well within that.
const HALVINGS: usize = 44;
/// No shorter piece is cut from a line.
const LEAST_PIECE_MM: f64 = 0.1;

/// How much a pen draws between refills.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Interval {
    InkMm(f64),
    Seconds(f64),
}

/// A plot with a layer for each stint.
pub(crate) struct Paused {
    pub plot: Plot,
    /// The indices of the layers that follow a refill. Their labels start with `!`, at which an AxiDraw pauses.
    pub refills: Vec<usize>,
}

/// The stints of one pen so far.
struct Stints<'a> {
    interval: Interval,
    timing: &'a Timing,
    page: Page,
    pen_mm: f64,
    finished: Vec<Vec<Stroke>>,
    current: Vec<Stroke>,
    /// The millimetres or seconds that `current` takes.
    spent: f64,
}

impl Paused {
    pub fn new(plot: &Plot, interval: Interval, timing: &Timing) -> Result<Self> {
        let mut layers = Vec::new();
        let mut refills = Vec::new();
        for Layer { pen, strokes } in &plot.layers {
            let mut stints = Stints {
                interval,
                timing,
                page: plot.page,
                pen_mm: pen.width_mm,
                finished: Vec::new(),
                current: Vec::new(),
                spent: 0.0,
            };
            strokes.iter().try_for_each(|stroke| stints.add(stroke))?;
            let mut stints = stints.finished.into_iter().chain([stints.current]);
            layers.extend(stints.next().map(|strokes| Layer { pen: pen.clone(), strokes }));
            let refilled = Pen { name: format!("!{}", pen.name.trim_start_matches('!')), ..pen.clone() };
            for strokes in stints {
                refills.push(layers.len());
                layers.push(Layer { pen: refilled.clone(), strokes });
            }
            check_count(refills.len())?;
        }
        Ok(Self { plot: Plot { page: plot.page, layers }, refills })
    }

    /// The figures for each pen, however many stints it has.
    #[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only the command line uses it"))]
    pub fn stats(&self, timing: &Timing) -> Stats {
        let layers = self.plot.layers.iter().enumerate();
        let pens =
            layers.filter(|(i, _)| self.refills.binary_search(i).is_err()).map(|(_, layer)| &layer.pen);
        let pen_of = |layer: usize| layer - self.refills.partition_point(|&refill| refill <= layer);
        Stats::of(pens, self.plot.strokes().map(|(layer, stroke)| (pen_of(layer), stroke)), timing)
    }
}

fn check_count(pauses: usize) -> Result<()> {
    PAUSES.check(pauses as u64, "raise --pause-every")
}

impl Stints<'_> {
    /// What a stroke takes after the one `before` it, or as the first of a stint.
    fn cost(&self, before: Option<&Stroke>, stroke: &[Point]) -> f64 {
        match (self.interval, before) {
            // Dots use ink too.
            (Interval::InkMm(_), _) => polyline::length(stroke).max(self.pen_mm),
            (Interval::Seconds(_), Some(before)) => self.timing.stroke_s(before[before.len() - 1], stroke),
            (Interval::Seconds(_), None) => self.timing.stroke_s(self.farthest_corner(stroke[0]), stroke),
        }
    }

    /// A machine may park at any.
    fn farthest_corner(&self, from: Point) -> Point {
        let farther_end = |at: f64, side: f64| if at < side / 2.0 { side } else { 0.0 };
        Point::new(farther_end(from.x, self.page.width_mm), farther_end(from.y, self.page.height_mm))
    }

    fn most(&self) -> f64 {
        let (Interval::InkMm(most) | Interval::Seconds(most)) = self.interval;
        most * SLACK
    }

    fn fits(&self, stroke: &[Point]) -> bool {
        self.spent + self.cost(self.current.last(), stroke) <= self.most()
    }

    fn draw(&mut self, stroke: Stroke) {
        self.spent += self.cost(self.current.last(), &stroke);
        self.current.push(stroke);
    }

    fn pause(&mut self) -> Result<()> {
        if self.current.is_empty() {
            return Err(Error::option(
                "pause_every",
                "this is too short to draw anything between two pauses",
            ));
        }
        self.finished.push(std::mem::take(&mut self.current));
        self.spent = 0.0;
        check_count(self.finished.len())
    }

    fn add(&mut self, stroke: &Stroke) -> Result<()> {
        if !self.fits(stroke) {
            if self.cost(None, stroke) > self.most() {
                return self.add_in_pieces(stroke.clone());
            }
            self.pause()?;
        }
        self.draw(stroke.clone());
        Ok(())
    }

    fn add_in_pieces(&mut self, mut stroke: Stroke) -> Result<()> {
        let mut rest = &mut stroke[..];
        while let Some(piece) = self.longest_start(rest) {
            if polyline::length(&piece) >= LEAST_PIECE_MM {
                // The cut takes the place of the last point before it.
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

    /// As much of a stroke as fits, or None if it all does. The work is in proportion to that much.
    fn longest_start(&self, stroke: &[Point]) -> Option<Stroke> {
        let all = (stroke.len() - 1) as f64;
        let mut too_many = 1.0;
        while self.fits(&first_segments(stroke, too_many)) {
            if too_many == all {
                return None;
            }
            too_many = all.min(2.0 * too_many);
        }
        let mut enough = 0.0;
        for _ in 0..HALVINGS {
            let middle = (enough + too_many) / 2.0;
            if self.fits(&first_segments(stroke, middle)) { enough = middle } else { too_many = middle }
        }
        Some(first_segments(stroke, enough))
    }
}

/// The start of a stroke, for a `count` of segments that need not be whole.
fn first_segments(stroke: &[Point], count: f64) -> Stroke {
    let last = (count as usize).min(stroke.len() - 2);
    [&stroke[..=last], &[stroke[last].lerp(stroke[last + 1], count - last as f64)]].concat()
}
