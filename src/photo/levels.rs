//! Auto levels: stretches a photograph's lightness to run from black to white, and lightens a dim one.

use crate::raster::{Pixels, luma};

/// The fractions of the pixels that may clip to black, and to white.
const CLIPPED_DARK: f64 = 0.005;
const CLIPPED_LIGHT: f64 = 0.001;
/// A narrower range than this is not stretched all the way, since it may be nothing but noise.
const NARROWEST_RANGE: f32 = 0.25;
/// Dimness rises from 0 to 1 as the mean lightness falls between these. A dusk picture keeps its mood.
const DIM_MEANS: [f32; 2] = [0.3, 0.2];
/// The gamma for the dimmest pictures.
const STRONGEST_LIFT: f32 = 0.65;
/// Pixels darker than this are left out of that mean.
const BLACK_GROUND: f64 = 0.06;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Levels {
    black: f32,
    white: f32,
    power: f32,
}

impl Levels {
    /// Pixels are weighted by their alpha.
    pub fn of(pixels: &Pixels) -> Self {
        let mut counts = [0.0; 256];
        for &pixel in &pixels.rgba {
            counts[(luma(pixel) * 255.0).round() as usize] += f64::from(pixel[3]);
        }
        let total: f64 = counts.iter().sum();
        let under = |share: f64| {
            let mut passed = 0.0;
            let level = counts.iter().position(|count| {
                passed += count;
                passed > share * total
            });
            level.unwrap_or(255) as f32 / 255.0
        };
        let darkest = under(CLIPPED_DARK);
        let lightest = under(1.0 - CLIPPED_LIGHT);
        // The less range there is, the less it is trusted. A picture of one grey stays that grey.
        let trust = ((lightest - darkest) / NARROWEST_RANGE).min(1.0);
        let trust = trust * (2.0 - trust);
        let plain = Self { black: darkest * trust, white: 1.0 - (1.0 - lightest) * trust, power: 1.0 };

        // A black ground, such as the night sky, is not a dim subject.
        let lit = (0..=u8::MAX).map(|level| f64::from(plain.apply(f32::from(level) / 255.0))).zip(counts);
        let lit: Vec<(f64, f64)> = lit.filter(|&(lightness, _)| lightness > BLACK_GROUND).collect();
        let lit_count: f64 = lit.iter().map(|(_, count)| count).sum();
        let mean =
            (lit.iter().map(|(lightness, count)| lightness * count).sum::<f64>() / lit_count.max(1.0)) as f32;
        let dimness = ((mean - DIM_MEANS[0]) / (DIM_MEANS[1] - DIM_MEANS[0])).clamp(0.0, 1.0);
        Self { power: 1.0 - (1.0 - STRONGEST_LIFT) * dimness * trust, ..plain }
    }

    /// Input and output are both from 0 to 1.
    pub fn apply(self, lightness: f32) -> f32 {
        libm::powf(((lightness - self.black) / (self.white - self.black)).clamp(0.0, 1.0), self.power)
    }
}
