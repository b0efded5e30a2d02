//! The weights that resample one axis of a grid.

/// Evenly spaced samples along one axis of a grid, each a weighted sum of `taps` consecutive cells.
pub(crate) struct Samples {
    pub taps: usize,
    pub firsts: Vec<usize>,
    pub weights: Vec<f32>,
}

impl Samples {
    /// `count` samples, each `step` cells wide, starting `start` cells along an axis of `cells` cells.
    ///
    /// Upsampling a `smooth` field uses a Catmull-Rom spline. Anything else uses a box filter.
    pub fn new(cells: usize, start: f64, step: f64, count: usize, smooth: bool) -> Self {
        let spline = smooth && step < 1.0;
        let reach = if spline { 4 } else { step.min(cells as f64).ceil() as usize + 1 };
        let taps = reach.max(4);
        let mut firsts = Vec::with_capacity(count);
        let mut weights = vec![0.0; count * taps];
        for (i, weights) in weights.chunks_exact_mut(taps).enumerate() {
            let from = start + step * i as f64;
            let lowest = if spline { (from + step / 2.0 - 1.5).floor() } else { from.floor().max(0.0) };
            let first = (lowest as usize).min(cells.saturating_sub(taps));
            for cell in (0..reach).map(|tap| lowest + tap as f64) {
                let weight = if spline {
                    catmull_rom((cell + 0.5 - from - step / 2.0).abs())
                } else {
                    ((from + step).min(cell + 1.0) - from.max(cell)).max(0.0) / step
                };
                weights[(cell as usize).min(cells - 1) - first] += weight as f32;
            }
            let total: f32 = weights.iter().sum();
            weights.iter_mut().for_each(|weight| *weight /= total.max(f32::MIN_POSITIVE));
            firsts.push(first);
        }
        Self { taps, firsts, weights }
    }

    /// The cells that make up one sample, each with its weight.
    #[inline]
    pub fn parts(&self, sample: usize) -> impl Iterator<Item = (usize, f32)> {
        let weights = self.weights[sample * self.taps..][..self.taps].iter().copied();
        (self.firsts[sample]..).zip(weights).filter(|&(_, weight)| weight != 0.0)
    }
}

fn catmull_rom(distance: f64) -> f64 {
    if distance < 1.0 {
        (1.5 * distance - 2.5) * distance * distance + 1.0
    } else {
        ((2.5 - 0.5 * distance) * distance - 4.0) * distance + 2.0
    }
}
