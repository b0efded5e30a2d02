//! Keeps count of the ink on each spot of the page, so that bark and twigs stop before the paper would tear.

use std::collections::HashMap;

use crate::geometry::Point;

/// A spot takes no more lines once it has this many coats of ink.
const MOST_COATS: f64 = 1.1;
/// The side of a spot, in pen widths.
const SPOT_PENS: f64 = 10.0 / 3.0;

pub(super) struct Blotter {
    pen_mm: f64,
    coats: HashMap<(i64, i64), f64>,
}

impl Blotter {
    pub fn new(pen_mm: f64) -> Self {
        Self { pen_mm, coats: HashMap::new() }
    }

    /// Counts a line in, unless it crosses a spot that has had enough.
    pub fn takes(&mut self, line: &[Point]) -> bool {
        let side_mm = self.pen_mm * SPOT_PENS;
        let samples = line.windows(2).flat_map(|pair| {
            let length = pair[0].distance(pair[1]) / side_mm;
            let count = (length * 4.0).ceil().min(2000.0);
            (0..count as u32).map(move |i| {
                let at = pair[0].lerp(pair[1], (f64::from(i) + 0.5) / count);
                (((at.x / side_mm) as i64, (at.y / side_mm) as i64), length / count / SPOT_PENS)
            })
        });
        let has_room =
            samples.clone().all(|(spot, _)| self.coats.get(&spot).is_none_or(|&coats| coats < MOST_COATS));
        for (spot, ink) in samples.take_while(|_| has_room) {
            *self.coats.entry(spot).or_default() += ink;
        }
        has_room
    }
}
