//! A line of a guided pattern, before it is given its widths.

use crate::geometry::{Point, lerp};

/// On the page.
pub(crate) struct Strand {
    pub points: Vec<Point>,
    /// At each point, how many times the usual share of the ink it takes from the lines round it.
    pub boldness: Vec<f64>,
}

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub at: Point,
    pub boldness: f64,
    /// The length of line that it stands for.
    pub length_mm: f64,
}

impl Strand {
    pub fn even(points: Vec<Point>) -> Self {
        Self { boldness: vec![1.0; points.len()], points }
    }

    /// Its own points, and more between any that are over `step_mm` apart.
    pub(super) fn samples(&self, step_mm: f64) -> Vec<Sample> {
        let mut samples = vec![Sample { at: self.points[0], boldness: self.boldness[0], length_mm: 0.0 }];
        for (ends, boldness) in self.points.windows(2).zip(self.boldness.windows(2)) {
            let steps = (ends[0].distance(ends[1]) / step_mm).ceil();
            samples.extend((1..=steps as usize).map(|step| Sample {
                at: ends[0].lerp(ends[1], step as f64 / steps),
                boldness: lerp(boldness[0], boldness[1], step as f64 / steps),
                length_mm: ends[0].distance(ends[1]) / steps,
            }));
        }
        samples
    }
}
