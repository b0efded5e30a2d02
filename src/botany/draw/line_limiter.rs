//! Drops twigs and bark lines where more ink would tear the paper.

use crate::botany::posed::PosedPlant;
use crate::geometry::Point;
use crate::raster::InkLimiter;

/// The side of a grid cell, or *spot*, in pen widths.
const SPOT_PENS: f64 = 10.0 / 3.0;
const SAMPLES_IN_A_SPOT: f64 = 4.0;
const MAX_SAMPLES_IN_A_SEGMENT: f64 = 2000.0;

pub(super) struct LineLimiter(InkLimiter<f64>);

impl LineLimiter {
    pub fn new(pen_mm: f64, max_coats: f64) -> Self {
        Self(InkLimiter::tiled(pen_mm * SPOT_PENS, max_coats))
    }

    /// For each node, whether it is on or beyond one of `twigs` that would add too much ink. Twigs are added
    /// heaviest first, so the lightest are dropped.
    pub fn dropped_twigs(&mut self, posed: &PosedPlant, mut twigs: Vec<&[usize]>) -> Vec<bool> {
        let nodes = &posed.plant.skeleton.nodes;
        twigs.sort_by(|a, b| nodes[b[1]].load.total_cmp(&nodes[a[1]].load));
        let mut is_dropped = vec![false; nodes.len()];
        for twig in twigs {
            let line: Vec<Point> = twig.iter().map(|&i| posed.joints[i].at).collect();
            if is_dropped[twig[0]] || !self.try_add(&line) {
                twig[1..].iter().for_each(|&i| is_dropped[i] = true);
            }
        }
        is_dropped
    }

    /// Adds a line's ink and returns true, unless the line crosses a spot that is full.
    pub fn try_add(&mut self, line: &[Point]) -> bool {
        let spot_mm = self.0.spot_mm();
        let samples = line.windows(2).flat_map(|pair| {
            let spots = pair[0].distance(pair[1]) / spot_mm;
            let count = (spots * SAMPLES_IN_A_SPOT).ceil().min(MAX_SAMPLES_IN_A_SEGMENT);
            (0..count as u32).map(move |i| {
                let at = pair[0].lerp(pair[1], (f64::from(i) + 0.5) / count);
                (at, spots / count / SPOT_PENS)
            })
        });
        if samples.clone().any(|(at, _)| self.0.is_full(at)) {
            return false;
        }
        samples.for_each(|(at, coats)| self.0.add(at, coats));
        true
    }
}
