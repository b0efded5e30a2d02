//! Joins segments into polylines, and uses an occupancy bitmap to skip those that would add no ink.

use crate::error::Result;
use crate::geometry::{Point, Rect};
use crate::limits::Limit;

/// Past this limit, the trace restarts with a coarser grain.
const TRACED_POINTS: Limit = Limit::new(2_000_000, "points");
/// A line takes the memory of this many points.
const POINTS_PER_LINE: u64 = 10;
/// A segment extends the last line if the squared gap is within this, in grains.
const JOINED_SQUARED: f64 = 4.0;
/// A point is dropped as collinear if its squared distance from the line is under this, in grains.
const STRAIGHT_SQUARED: f64 = 1e-6;

pub(super) struct TracedLine {
    pub points: Vec<Point>,
    pub tone: f64,
}

/// The lines so far, in page coordinates.
pub(super) struct LineCollector {
    area: Rect,
    grain_mm: f64,
    columns: usize,
    /// One bit per grain.
    inked: Vec<u64>,
    pub lines: Vec<TracedLine>,
    points: u64,
}

impl LineCollector {
    pub fn new(area: Rect, grain_mm: f64) -> Self {
        let [columns, rows] = [area.width(), area.height()].map(|side| (side / grain_mm) as usize + 2);
        let inked = vec![0; (columns * rows).div_ceil(64)];
        Self { area, grain_mm, columns, inked, lines: Vec::new(), points: 0 }
    }

    /// Marks the grains along a segment, and returns whether any was not yet inked.
    fn ink(&mut self, from: Point, to: Point) -> bool {
        let count = (from.distance(to) / self.grain_mm) as usize + 1;
        (1..=count).fold(false, |fresh, i| {
            let cell = (from.lerp(to, i as f64 / count as f64) - self.area.min) / self.grain_mm;
            let index = (cell.y as usize).saturating_mul(self.columns).saturating_add(cell.x as usize);
            let Some(bits) = self.inked.get_mut(index / 64) else { return fresh };
            let before = std::mem::replace(bits, *bits | 1 << (index % 64));
            fresh || before != *bits
        })
    }

    pub fn draw(&mut self, from: Point, to: Point, tone: f64) -> Result<()> {
        if !self.ink(from, to) {
            return Ok(());
        }
        let grain_squared = self.grain_mm * self.grain_mm;
        let joined = grain_squared * JOINED_SQUARED;
        let gap = |line: &[Point]| line[line.len() - 1].distance_squared(from);
        match self.lines.last_mut().filter(|last| last.tone == tone && gap(&last.points) <= joined) {
            Some(TracedLine { points: line, .. }) => {
                let count = line.len();
                let is_straight = |point: Point| {
                    point.distance_squared_to_segment(line[count - 2], to) < grain_squared * STRAIGHT_SQUARED
                };
                if is_straight(line[count - 1]) && is_straight(from) {
                    line[count - 1] = to;
                } else {
                    if gap(line) >= grain_squared {
                        line.push(from);
                    }
                    line.push(to);
                }
                self.points += (line.len() - count) as u64;
            }
            None => {
                self.lines.push(TracedLine { points: vec![from, to], tone });
                self.points += POINTS_PER_LINE;
            }
        }
        TRACED_POINTS.check(self.points, "")
    }
}
