//! Tone adjustment of a photograph: levels, brightness, contrast and background removal.

use rayon::prelude::*;

use super::background;
use super::levels::Levels;
use crate::raster::{Pixels, luma};

/// Ink lines look heavier than the grey that they average to, so the middle tones are lifted by this gamma.
const INK_POWER: f32 = 1.12;
/// A brightness or a contrast of 1 multiplies the exponent of its curve by this.
const STRONGEST_BRIGHTNESS: f32 = 3.0;
const STRONGEST_CONTRAST: f32 = 3.0;
/// Lightening a dark colour multiplies its chroma by at most this.
const MAX_HUE_GAIN: f32 = 2.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct ToneAdjustment {
    pub sets_levels: bool,
    /// Both are from -1 to 1.
    pub brightness: f32,
    pub contrast: f32,
    pub drops_background: bool,
    pub is_paper_dark: bool,
}

pub(crate) struct AdjustedPhoto {
    pub pixels: Pixels,
    /// The fraction of the picture that was removed as background.
    pub dropped: f64,
}

impl ToneAdjustment {
    pub fn develop(self, mut pixels: Pixels) -> AdjustedPhoto {
        let dropped = if self.drops_background { background::clear(&mut pixels) } else { 0.0 };
        let levels = self.sets_levels.then(|| Levels::of(&pixels));
        let curve: [f32; 256] =
            std::array::from_fn(|level| self.lightness(levels, level as f32 / 255.0) * 255.0);
        pixels.rgba.par_iter_mut().for_each(|pixel| {
            let before = luma(*pixel) * 255.0;
            let after = curve[(before + 0.5) as usize];
            // Chroma fades as a colour nears black or white, where it would clip.
            let headroom = |lightness: f32| lightness.min(255.0 - lightness).max(1.0);
            let gain = (headroom(after) / headroom(before)).min(MAX_HUE_GAIN);
            for channel in &mut pixel[..3] {
                *channel = (after + (f32::from(*channel) - before) * gain + 0.5) as u8;
            }
        });
        AdjustedPhoto { pixels, dropped }
    }

    fn lightness(self, levels: Option<Levels>, own: f32) -> f32 {
        let levelled = levels.map_or(own, |levels| {
            let lightness = levels.apply(own);
            if self.is_paper_dark {
                libm::powf(lightness, INK_POWER)
            } else {
                1.0 - libm::powf(1.0 - lightness, INK_POWER)
            }
        });
        let lit = libm::powf(levelled, libm::powf(STRONGEST_BRIGHTNESS, -self.brightness));
        // An S-curve, which keeps black, white and the middle grey.
        let steepness = libm::powf(STRONGEST_CONTRAST, self.contrast);
        let light = libm::powf(lit, steepness);
        light / (light + libm::powf(1.0 - lit, steepness))
    }
}
