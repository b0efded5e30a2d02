//! A line of a guided pattern, before it is given its widths.

use crate::geometry::{Point, lerp};

/// A polyline in page coordinates.
pub(crate) struct Strand {
    pub points: Vec<Point>,
    /// At each point, the line's share of the local ink relative to its neighbours, usually 1.
    pub boldness: Vec<f64>,
}

#[derive(Clone, Copy)]
pub(super) struct StrandSample {
    pub at: Point,
    pub boldness: f64,
    /// The length of line since the previous sample.
    pub length_mm: f64,
}

impl Strand {
    pub fn even(points: Vec<Point>) -> Self {
        Self { boldness: vec![1.0; points.len()], points }
    }

    /// The strand's points, subdivided to be at most `step_mm` apart.
    pub(super) fn samples(&self, step_mm: f64) -> Vec<StrandSample> {
        let mut samples =
            vec![StrandSample { at: self.points[0], boldness: self.boldness[0], length_mm: 0.0 }];
        for (ends, boldness) in self.points.windows(2).zip(self.boldness.windows(2)) {
            let steps = (ends[0].distance(ends[1]) / step_mm).ceil();
            samples.extend((1..=steps as usize).map(|step| StrandSample {
                at: ends[0].lerp(ends[1], step as f64 / steps),
                boldness: lerp(boldness[0], boldness[1], step as f64 / steps),
                length_mm: ends[0].distance(ends[1]) / steps,
            }));
        }
        samples
    }
}
