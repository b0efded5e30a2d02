//! Colour quantisation for GIF: one palette for all frames, with a cached nearest-colour lookup.
//!
//! There is no dithering: its noise would shimmer from frame to frame and defeat the compression.

use std::sync::atomic::{AtomicU8, Ordering};

use quantette::PaletteSize;
use quantette::deps::palette::Srgb;
use quantette::kmeans::{Kmeans, KmeansOptions};
use quantette::wu::{BinnerU8x3, WuU8x3};

use crate::scene::Color;

/// The palette index reserved for transparency.
pub(super) const TRANSPARENT: u8 = 255;
/// The most samples that k-means refinement uses, which bounds its time.
const MAX_REFINING_SAMPLES: u32 = 200_000;
/// The number of 24-bit colours.
const RGB_COLORS: u32 = 1 << 24;

pub(super) struct GifPalette {
    pub colors: Vec<[u8; 3]>,
    /// A cache of each colour's nearest index, with `TRANSPARENT` for not yet known. It needs no lock, since
    /// all threads would store the same value.
    nearest: Vec<AtomicU8>,
}

impl GifPalette {
    /// Quantises `samples` by Wu's method and then k-means. Entry 0 is exactly `paper`.
    pub fn new(paper: Color, samples: &[[u8; 3]]) -> Self {
        let samples: Vec<Srgb<u8>> = samples.iter().map(|&color| color.into()).collect();
        let mut colors = vec![paper.0];
        if let Ok(histogram) = WuU8x3::run_slice(&samples, BinnerU8x3::<64, 64, 64>::new()) {
            let first = histogram.palette(PaletteSize::from_u8_clamped(TRANSPARENT - 1));
            let options = KmeansOptions::new().sampling_factor(1.0).max_samples(MAX_REFINING_SAMPLES);
            let refined =
                Kmeans::run_slice(&samples, first.clone(), options).map_or(first, Kmeans::into_palette);
            colors.extend(refined.iter().map(|color| [color.red, color.green, color.blue]));
        }
        Self { colors, nearest: (0..RGB_COLORS).map(|_| AtomicU8::new(TRANSPARENT)).collect() }
    }

    pub fn indices(&self, pixels: &[[u8; 4]]) -> Vec<u8> {
        let index = |&pixel: &[u8; 4]| {
            let known = &self.nearest[(u32::from_le_bytes(pixel) % RGB_COLORS) as usize];
            let mut index = known.load(Ordering::Relaxed);
            if index == TRANSPARENT {
                index = self.search(pixel);
                known.store(index, Ordering::Relaxed);
            }
            index
        };
        pixels.iter().map(index).collect()
    }

    #[cold]
    fn search(&self, pixel: [u8; 4]) -> u8 {
        let rank = |(i, color): (usize, &[u8; 3])| {
            let error: u32 = (0..3).map(|c| u32::from(color[c].abs_diff(pixel[c])).pow(2)).sum();
            // With the index in the low byte, the minimum gives the nearest colour's index.
            error << 8 | i as u32
        };
        self.colors.iter().enumerate().map(rank).min().unwrap_or(0) as u8
    }
}
