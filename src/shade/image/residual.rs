//! The residual: the target coverage minus the ink so far, filtered by a model of the eye.
//!
//! The error is the square of the blurred difference. Its gradient, as ink is added at a point, is that
//! difference blurred again: the *deficit*. So one lookup gives the gain of a change to a line, as in direct
//! binary search.

use std::sync::LazyLock;

use rayon::prelude::*;

use super::plate::{Line, splat_ink};
use crate::geometry::Point;
use crate::raster::FloatImage;

/// The eye's filter is the sum of a near blur, with this weight, and a blur for arm's length.
const NEAR_BLUR: f64 = 1.5;
const NEAR_SHARE: f32 = 0.3;
const FAR_BLUR: f64 = 3.8;
/// The radius of that filter's kernel, in pixels.
const REACH: usize = 9;
const SIDE: usize = 2 * REACH + 1;

/// The filter's impulse response: what one pixel of ink subtracts from the deficit round it.
static KERNEL: LazyLock<FloatImage> =
    LazyLock::new(|| eye_filtered(&FloatImage::new([SIDE; 2], |x, y| (x == REACH && y == REACH).into())));

fn eye_filtered(difference: &FloatImage) -> FloatImage {
    let mut filtered = difference.blurred(NEAR_BLUR);
    let far = difference.blurred(FAR_BLUR);
    for (near, far) in filtered.values.iter_mut().zip(far.values) {
        *near = *near * NEAR_SHARE + far * (1.0 - NEAR_SHARE);
    }
    filtered
}

pub(super) struct Residual<'a> {
    pub target: &'a FloatImage,
    /// Each layer's coats of ink. Lines of one layer lie side by side, and those of two cross at random.
    pub inks: Vec<FloatImage>,
    pub deficit: FloatImage,
    /// What a long straight line subtracts from the deficit along itself.
    pub line_weight: f32,
}

impl<'a> Residual<'a> {
    pub fn new(target: &'a FloatImage, layers: &[&[Line]]) -> Self {
        let inks: Vec<FloatImage> = layers.par_iter().map(|lines| splat_ink(lines, target.size())).collect();
        let mut plane = inks[0].map(|ink| (1.0 - ink).max(0.0));
        for ink in &inks[1..] {
            plane.values.iter_mut().zip(&ink.values).for_each(|(bare, ink)| *bare *= (1.0 - ink).max(0.0));
        }
        // Bare paper becomes the difference in place, since this runs many times.
        plane.values.iter_mut().zip(&target.values).for_each(|(bare, target)| *bare = target - (1.0 - *bare));
        let deficit = eye_filtered(&plane);
        Self { target, inks, deficit, line_weight: KERNEL.values[REACH * SIDE..][..SIDE].iter().sum() }
    }

    /// The fraction of the paper that the other layers leave bare.
    fn bare_under(&self, layer: usize, point: Point) -> f32 {
        let others = self.inks.iter().enumerate().filter(|&(index, _)| index != layer);
        others.map(|(_, ink)| (1.0 - ink.at(point)).max(0.0)).product()
    }

    /// How much the error falls when a unit length of line is added (`sign` 1) or removed (-1). `own_share`
    /// scales the line's effect on itself, which is smaller for a short piece.
    pub fn gain(&self, layer: usize, point: Point, sign: f32, own_share: f32) -> f32 {
        let ink = self.bare_under(layer, point);
        ink * (2.0 * sign * self.deficit.at(point) - ink * self.line_weight * own_share)
    }

    /// Adds a line to a layer (`sign` 1) or removes it (-1).
    pub fn change(&mut self, layer: usize, line: &[Point], sign: f32) {
        for pair in line.windows(2) {
            let middle = pair[0].lerp(pair[1], 0.5);
            let length = pair[0].distance(pair[1]) as f32 * sign;
            self.subtract_kernel(middle, length * self.bare_under(layer, middle));
            self.inks[layer].add_at(middle, length);
        }
    }

    fn subtract_kernel(&mut self, at: Point, ink: f32) {
        let FloatImage { width, height, values } = &mut self.deficit;
        let x = (at.x as usize).min(*width - 1);
        let y = (at.y as usize).min(*height - 1);
        let columns = x.saturating_sub(REACH)..(x + REACH + 1).min(*width);
        for row in y.saturating_sub(REACH)..(y + REACH + 1).min(*height) {
            let weights = &KERNEL.values[(row + REACH - y) * SIDE + columns.start + REACH - x..];
            let deficits = &mut values[row * *width..][columns.clone()];
            deficits.iter_mut().zip(weights).for_each(|(deficit, weight)| *deficit -= weight * ink);
        }
    }
}
