//! One palette for a whole GIF, and the way from any colour to its nearest entry.
//!
//! There is no dithering: its noise would shimmer from frame to frame and defeat the compression.

use std::sync::atomic::{AtomicU8, Ordering};

use quantette::PaletteSize;
use quantette::deps::palette::Srgb;
use quantette::kmeans::{Kmeans, KmeansOptions};
use quantette::wu::{BinnerU8x3, WuU8x3};

use crate::scene::Color;

/// The index that no colour has.
pub(super) const TRANSPARENT: u8 = 255;
/// Refining the palette looks at no more samples than this, which bounds its time.
const MOST_REFINING_SAMPLES: u32 = 200_000;
/// How many colours there are with 8 bits to a channel.
const RGB_COLORS: u32 = 1 << 24;

pub(super) struct Palette {
    pub colors: Vec<[u8; 3]>,
    /// For every colour, its nearest index, or `TRANSPARENT` until that is known. Threads need no lock, as
    /// all would find the same one.
    nearest: Vec<AtomicU8>,
}

impl Palette {
    /// The colours that serve `samples` best, and `paper` exactly.
    pub fn new(paper: Color, samples: &[[u8; 3]]) -> Self {
        let samples: Vec<Srgb<u8>> = samples.iter().map(|&color| color.into()).collect();
        let mut colors = vec![paper.0];
        if let Ok(histogram) = WuU8x3::run_slice(&samples, BinnerU8x3::<64, 64, 64>::new()) {
            let first = histogram.palette(PaletteSize::from_u8_clamped(TRANSPARENT - 1));
            let options = KmeansOptions::new().sampling_factor(1.0).max_samples(MOST_REFINING_SAMPLES);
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
            // With the index in the low byte, the least rank names the nearest colour.
            error << 8 | i as u32
        };
        self.colors.iter().enumerate().map(rank).min().unwrap_or(0) as u8
    }
}
