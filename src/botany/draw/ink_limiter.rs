//! Counts the ink in each cell of a sparse grid, so that twigs and bark are dropped before the paper would
//! tear.

use std::collections::HashMap;

use crate::botany::posed::PosedPlant;
use crate::geometry::Point;

/// The side of a grid cell, or *spot*, in pen widths.
const SPOT_PENS: f64 = 10.0 / 3.0;
const SAMPLES_IN_A_SPOT: f64 = 4.0;
const MOST_SAMPLES_IN_A_SEGMENT: f64 = 2000.0;

/// A column and a row.
type Spot = [i64; 2];

pub(super) struct InkLimiter {
    spot_mm: f64,
    /// A spot accepts no more lines once it has this many coats of ink.
    max_coats: f64,
    coats: HashMap<Spot, f64>,
}

impl InkLimiter {
    pub fn new(pen_mm: f64, max_coats: f64) -> Self {
        Self { spot_mm: pen_mm * SPOT_PENS, max_coats, coats: HashMap::new() }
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
        let spot_mm = self.spot_mm;
        let samples = line.windows(2).flat_map(|pair| {
            let spots = pair[0].distance(pair[1]) / spot_mm;
            let count = (spots * SAMPLES_IN_A_SPOT).ceil().min(MOST_SAMPLES_IN_A_SEGMENT);
            (0..count as u32).map(move |i| {
                let at = pair[0].lerp(pair[1], (f64::from(i) + 0.5) / count);
                ([(at.x / spot_mm) as i64, (at.y / spot_mm) as i64], spots / count / SPOT_PENS)
            })
        });
        let is_full = |spot: &Spot| self.coats.get(spot).is_some_and(|&coats| coats >= self.max_coats);
        if samples.clone().any(|(spot, _)| is_full(&spot)) {
            return false;
        }
        samples.for_each(|(spot, coats)| *self.coats.entry(spot).or_default() += coats);
        true
    }
}
