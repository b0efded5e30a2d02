//! Separates an image into a *plate* for each pen: the share of the paper that it should ink at each pixel.
//!
//! The colour of the paper is linear in any one pen's cover, so the covers are improved one at a time, in turn. That is
//! done for a lattice of colours, and each pixel is blended from the eight nearest.

use rayon::prelude::*;

use crate::geometry::Vector3;
use crate::raster::{Pixels, Plane, luma};
use crate::scene::{Color, Pen};

/// The lattice has this many colours along each side.
const LEVELS: usize = 12;
const ROUNDS: usize = 60;
/// The cost of a full cover, beside a squared error. It has black drawn with black, and not with three other pens.
const INK_COST: f64 = 0.003;
/// All the covers of one spot add up to no more than this, so that the paper does not tear.
const MOST_TOTAL_COVER: f64 = 2.0;

/// Red, green and blue, from 0 to 1.
type Rgb = [f64; 3];

fn rgb(color: Color) -> Rgb {
    color.0.map(|channel| f64::from(channel) / 255.0)
}

pub(super) struct Separation {
    /// For each colour of the lattice, the cover of each pen.
    lattice: Vec<Vec<f32>>,
    is_paper_dark: bool,
}

struct Inks {
    paper: Color,
    /// In plotting order.
    colors: Vec<Rgb>,
}

impl Inks {
    /// Ink multiplies light paper and covers dark paper.
    fn seen(&self, covers: &[f64]) -> Vector3 {
        let mut seen = rgb(self.paper);
        for (ink, cover) in self.colors.iter().zip(covers) {
            for (channel, ink) in seen.iter_mut().zip(ink) {
                let covered = if self.paper.is_dark() { *ink } else { *channel * ink };
                *channel += (covered - *channel) * cover;
            }
        }
        Color::to_the_eye(seen)
    }

    fn covers_for(&self, wanted: Vector3) -> Vec<f64> {
        let mut covers = vec![0.0; self.colors.len()];
        // The last pens are the strongest as a rule, and get the first claim.
        for pen in (0..covers.len()).rev().cycle().take(ROUNDS * covers.len()) {
            covers[pen] = 1.0;
            let with = self.seen(&covers);
            covers[pen] = 0.0;
            let without = self.seen(&covers);
            let effect = with - without;
            let cost = if covers.len() > 1 { INK_COST } else { 0.0 };
            let room = (MOST_TOTAL_COVER - covers.iter().sum::<f64>()).clamp(0.0, 1.0);
            covers[pen] = (((wanted - without).dot(effect) - cost / 2.0) / effect.dot(effect).max(1e-9))
                .clamp(0.0, room);
        }
        covers
    }

    /// The colour that is furthest in lightness from the paper, among those that the pens can make.
    fn deepest(&self) -> Vector3 {
        self.seen(&self.covers_for(Color::to_the_eye([f64::from(self.paper.is_dark()); 3])))
    }
}

impl Separation {
    /// With `stretches`, the image's range of lightness is fitted to the range that the pens can make.
    pub fn new(pens: &[Pen], paper: Color, stretches: bool) -> Self {
        let inks = Inks { paper, colors: pens.iter().map(|pen| rgb(pen.color)).collect() };
        let bare = Color::to_the_eye(rgb(paper));
        let deepest =
            if stretches { inks.deepest() } else { Color::to_the_eye([f64::from(paper.is_dark()); 3]) };
        let covers = |node: usize| {
            let levels = [node / (LEVELS * LEVELS), node / LEVELS % LEVELS, node % LEVELS];
            let own = Color::to_the_eye(levels.map(|level| level as f64 / (LEVELS - 1) as f64));
            let depth = if paper.is_dark() { own.x } else { 1.0 - own.x };
            // One pen can only show lightness, and a photograph's hues would upset that.
            let hue =
                if pens.len() == 1 && stretches { Vector3::default() } else { Vector3 { x: 0.0, ..own } };
            let wanted = bare + (deepest - bare) * depth + hue;
            inks.covers_for(wanted).into_iter().map(|cover| cover as f32).collect()
        };
        Self {
            lattice: (0..LEVELS.pow(3)).into_par_iter().map(covers).collect(),
            is_paper_dark: paper.is_dark(),
        }
    }

    pub fn covers(&self, pixels: &Pixels, pen: usize) -> Plane {
        let covers: Vec<f32> = self.lattice.iter().map(|covers| covers[pen]).collect();
        pixels.plane(|[red, green, blue, alpha]| {
            let along = |channel: u8, from_node: &dyn Fn(usize) -> f32| {
                let place = f32::from(channel) / 255.0 * (LEVELS - 1) as f32;
                let first = (place as usize).min(LEVELS - 2);
                let low = from_node(first);
                low + (from_node(first + 1) - low) * (place - first as f32)
            };
            let cover =
                along(red, &|r| along(green, &|g| along(blue, &|b| covers[(r * LEVELS + g) * LEVELS + b])));
            cover * f32::from(alpha) / 255.0
        })
    }

    /// From 0 for bare paper to 1 for the deepest tone, whatever the pens.
    pub fn tones(&self, pixels: &Pixels) -> Plane {
        pixels.plane(|pixel| {
            let depth = if self.is_paper_dark { luma(pixel) } else { 1.0 - luma(pixel) };
            depth * f32::from(pixel[3]) / 255.0
        })
    }
}
