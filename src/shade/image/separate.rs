//! Colour separation of an image: the coverage of each pen at each pixel.
//!
//! The printed colour is linear in any one pen's coverage, so coordinate descent solves for them one at a
//! time. That is done for a 3D lookup table of colours, and each pixel is interpolated trilinearly.

use rayon::prelude::*;

use crate::geometry::Vector3;
use crate::raster::{FloatImage, Pixels, luma};
use crate::scene::{Color, Pen, finest_mm};

/// The lookup table has this many colours along each side.
const LEVELS: usize = 12;
const ROUNDS: usize = 80;
/// The cost of full coverage, relative to squared error. It draws black with black, not three other pens.
const INK_COST: f64 = 0.003;
/// The total ink limit: the coverages of one point add up to at most this, so that the paper does not tear.
const MAX_TOTAL_COVER: f64 = 2.0;
/// This many pens can mix a grey. Their tonal range then ends at the best grey, found with hue weighted by
/// this, unless that would leave less than this fraction of the range.
const PENS_FOR_A_GREY: usize = 3;
const GREY_HUE_WEIGHT: f64 = 4.0;
const MIN_RANGE: f64 = 0.6;
/// The darkest pen draws the features if it darkens the paper by this much. Otherwise the lightest does.
const MIN_DARKENING: f64 = 0.2;
/// A pen over this many times the finest is broad. Its sparse lines read as stripes, or on a face as scars.
const BROAD: f64 = 1.7;
/// So a broad pen is used only where it gives more chroma than skin has, or at least this coverage.
const SKIN_CHROMA: f64 = 0.3;
const BOLD_COVER: f64 = 0.6;

/// Red, green and blue, from 0 to 1.
fn rgb(color: Color) -> [f64; 3] {
    color.0.map(|channel| f64::from(channel) / 255.0)
}

fn grey(lightness: f64) -> Vector3 {
    Color::to_opponent([lightness; 3])
}

struct PenInk {
    color: [f64; 3],
    /// If not, it multiplies what is under it.
    is_opaque: bool,
}

impl PenInk {
    /// Whether this coverage of the ink is too pale for a broad pen to draw.
    fn is_pale_at(&self, cover: f64) -> bool {
        let [least, most] = [f64::min, f64::max].map(|of| self.color.into_iter().fold(self.color[0], of));
        cover > 0.0 && cover < BOLD_COVER && cover * (most - least) < SKIN_CHROMA
    }
}

struct InkSet {
    paper: Color,
    /// In plotting order.
    inks: Vec<PenInk>,
}

impl InkSet {
    fn printed(&self, covers: &[f64]) -> Vector3 {
        let mut printed = rgb(self.paper);
        for (ink, cover) in self.inks.iter().zip(covers) {
            for (channel, own) in printed.iter_mut().zip(ink.color) {
                let covered = if ink.is_opaque { own } else { *channel * own };
                *channel += (covered - *channel) * cover;
            }
        }
        Color::to_opponent(printed)
    }

    /// The best coverages in which none of the `broad` pens is pale.
    fn covers_without_pale(&self, target: Vector3, broad: &[usize]) -> Vec<f64> {
        let mut unused = Vec::new();
        loop {
            let covers = self.covers_without(&unused, target, 1.0);
            let pale = broad.iter().filter(|&&pen| self.inks[pen].is_pale_at(covers[pen]));
            match pale.min_by(|&&a, &&b| covers[a].total_cmp(&covers[b])) {
                Some(&palest) => unused.push(palest),
                None => return covers,
            }
        }
    }

    fn covers_without(&self, unused: &[usize], target: Vector3, hue_weight: f64) -> Vec<f64> {
        let weighted = |color: Vector3| Vector3::new(color.x, color.y * hue_weight, color.z * hue_weight);
        let mut covers = vec![0.0; self.inks.len()];
        let cost = if covers.len() > 1 { INK_COST } else { 0.0 };
        let steps = if covers.len() > 1 { ROUNDS * covers.len() } else { 1 };
        // The last pens are usually the strongest, so they are solved first.
        for pen in (0..covers.len()).rev().cycle().take(steps).filter(|pen| !unused.contains(pen)) {
            covers[pen] = 1.0;
            let with = self.printed(&covers);
            covers[pen] = 0.0;
            let without = self.printed(&covers);
            let effect = weighted(with - without);
            let best = (weighted(target - without).dot(effect) - cost / 2.0) / effect.dot(effect).max(1e-9);
            let headroom = (MAX_TOTAL_COVER - covers.iter().sum::<f64>()).clamp(0.0, 1.0);
            covers[pen] = best.clamp(0.0, headroom);
        }
        covers
    }

    /// The nearest that the inks come to black, for a `lightness` of 0, or to white, for 1.
    fn end_of_range(&self, lightness: f64) -> Vector3 {
        let nearest = |hue_weight: f64| self.printed(&self.covers_without(&[], grey(lightness), hue_weight));
        let bare = Color::to_opponent(rgb(self.paper));
        let furthest = nearest(1.0);
        if self.inks.len() < PENS_FOR_A_GREY {
            return furthest;
        }
        let greyest = nearest(GREY_HUE_WEIGHT);
        if (greyest - bare).x.abs() >= MIN_RANGE * (furthest - bare).x.abs() { greyest } else { furthest }
    }
}

pub(super) struct Separation {
    /// For each colour of the lookup table, the coverage of each pen.
    table: Vec<Vec<f32>>,
    /// For each pen, how much it changes the lightness of the paper.
    lightenings: Vec<f64>,
    /// The pen that draws the features.
    pub key: usize,
    /// The pens that are too broad for pale tones. The key pen is never one.
    pub broad: Vec<usize>,
}

impl Separation {
    /// With `is_fitted`, the image's range of lightness is mapped to the range that the pens can make.
    pub fn new(pens: &[Pen], paper: Color, is_fitted: bool) -> Self {
        let ink = |pen: &Pen| PenInk { color: rgb(pen.color), is_opaque: pen.color.is_opaque_on(paper) };
        let inks = InkSet { paper, inks: pens.iter().map(ink).collect() };
        let bare = Color::to_opponent(rgb(paper));
        let [darkest, lightest] = match (is_fitted, paper.is_dark()) {
            (true, _) => [inks.end_of_range(0.0), inks.end_of_range(1.0)],
            (false, true) => [bare, grey(1.0)],
            (false, false) => [grey(0.0), bare],
        };
        let lightening = |pen: usize| {
            let alone: Vec<f64> = (0..pens.len()).map(|index| f64::from(index == pen)).collect();
            inks.printed(&alone).x - bare.x
        };
        let lightenings: Vec<f64> = (0..pens.len()).map(lightening).collect();
        let key = key(&lightenings);
        let is_broad = |&pen: &usize| pens[pen].width_mm > BROAD * finest_mm(pens) && pen != key;
        let broad: Vec<usize> = (0..pens.len()).filter(is_broad).collect();
        let covers = |node: usize| {
            let levels = [node / (LEVELS * LEVELS), node / LEVELS % LEVELS, node % LEVELS];
            let own = Color::to_opponent(levels.map(|level| level as f64 / (LEVELS - 1) as f64));
            // Greys run from the darkest, through the paper, to the lightest.
            let lightness = darkest.x + (lightest.x - darkest.x) * own.x;
            let end = if lightness < bare.x { darkest } else { lightest };
            let tone = bare + (end - bare) * ((lightness - bare.x).abs() / (end.x - bare.x).abs().max(1e-9));
            // One pen can only show lightness, and a photograph's hues would upset that.
            let hue =
                if pens.len() == 1 && is_fitted { Vector3::default() } else { Vector3 { x: 0.0, ..own } };
            inks.covers_without_pale(tone + hue, &broad).into_iter().map(|cover| cover as f32).collect()
        };
        let table = (0..LEVELS.pow(3)).into_par_iter().map(covers).collect();
        Self { table, lightenings, key, broad }
    }

    pub fn covers(&self, pixels: &Pixels, pen: usize) -> FloatImage {
        let covers: Vec<f32> = self.table.iter().map(|covers| covers[pen]).collect();
        pixels.plane(|[red, green, blue, alpha]| {
            let node = |r: usize, g: usize, b: usize| covers[(r * LEVELS + g) * LEVELS + b];
            let cover = interpolated(red, |r| interpolated(green, |g| interpolated(blue, |b| node(r, g, b))));
            cover * f32::from(alpha) / 255.0
        })
    }

    /// Whether the pen is lighter than the paper.
    pub fn lightens(&self, pen: usize) -> bool {
        self.lightenings[pen] > 0.0
    }

    /// The image's darkness, or its lightness for a pen lighter than the paper. Transparent pixels are 0.
    pub fn tones(&self, pixels: &Pixels, pen: usize) -> FloatImage {
        let is_light = self.lightens(pen);
        pixels.plane(|pixel| {
            let tone = if is_light { luma(pixel) } else { 1.0 - luma(pixel) };
            tone * f32::from(pixel[3]) / 255.0
        })
    }
}

/// The pen for the features, by how much each lightens the paper.
fn key(lightenings: &[f64]) -> usize {
    let by_lightening = |a: &usize, b: &usize| lightenings[*a].total_cmp(&lightenings[*b]);
    let darkest = (0..lightenings.len()).min_by(by_lightening).unwrap_or(0);
    let lightest = (0..lightenings.len()).max_by(by_lightening).unwrap_or(0);
    let darkening = -lightenings[darkest];
    if darkening >= MIN_DARKENING.min(lightenings[lightest]) { darkest } else { lightest }
}

/// Interpolates between the two levels of the lookup table on either side of `channel`.
#[inline]
fn interpolated(channel: u8, at: impl Fn(usize) -> f32) -> f32 {
    let place = f32::from(channel) / 255.0 * (LEVELS - 1) as f32;
    let first = (place as usize).min(LEVELS - 2);
    let low = at(first);
    low + (at(first + 1) - low) * (place - first as f32)
}
