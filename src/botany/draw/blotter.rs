//! Keeps count of the ink on each spot of the page, so that bark and twigs stop before the paper would tear.

use crate::botany::posed::Posed;
use crate::geometry::Point;
use crate::raster::InkLimiter;

/// The side of a spot, in pen widths.
const SPOT_PENS: f64 = 10.0 / 3.0;
const SAMPLES_IN_A_SPOT: f64 = 4.0;
const MOST_SAMPLES_IN_A_SEGMENT: f64 = 2000.0;

pub(super) struct Blotter(InkLimiter<f64>);

impl Blotter {
    pub fn new(pen_mm: f64, most_coats: f64) -> Self {
        Self(InkLimiter::tiled(pen_mm * SPOT_PENS, most_coats))
    }

    /// For each node, whether it lies on one of `twigs` that the paper cannot take, or grows from one.
    /// The slightest go first.
    pub fn spared_twigs(&mut self, posed: &Posed, mut twigs: Vec<&[usize]>) -> Vec<bool> {
        let nodes = &posed.plant.skeleton.nodes;
        twigs.sort_by(|a, b| nodes[b[1]].load.total_cmp(&nodes[a[1]].load));
        let mut is_spared = vec![false; nodes.len()];
        for twig in twigs {
            let line: Vec<Point> = twig.iter().map(|&i| posed.joints[i].at).collect();
            if is_spared[twig[0]] || !self.takes(&line) {
                twig[1..].iter().for_each(|&i| is_spared[i] = true);
            }
        }
        is_spared
    }

    /// Counts a line in, unless it crosses a spot that has had enough.
    pub fn takes(&mut self, line: &[Point]) -> bool {
        let spot_mm = self.0.spot_mm();
        let samples = line.windows(2).flat_map(|pair| {
            let spots = pair[0].distance(pair[1]) / spot_mm;
            let count = (spots * SAMPLES_IN_A_SPOT).ceil().min(MOST_SAMPLES_IN_A_SEGMENT);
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
