//! A *proof* is the ink so far, compared with what was wanted as the eye compares them.
//!
//! The error is the square of their blurred difference. Its slope, as ink is added at a point, is that difference
//! blurred again: the *lack*. So one look at the lack tells what a change to a line would gain.

use std::sync::LazyLock;

use rayon::prelude::*;

use super::plate::{Line, ink_of};
use crate::geometry::Point;
use crate::raster::Plane;

/// The lack is blurred as seen from close to, with this share, and as seen from arm's length.
const NEAR_BLUR: f64 = 1.5;
const NEAR_SHARE: f32 = 0.3;
const FAR_BLUR: f64 = 3.8;
/// A change to the ink is felt this many pixels away.
const REACH: usize = 9;
const SIDE: usize = 2 * REACH + 1;

/// What one pixel of ink takes from the lack around it.
static STAMP: LazyLock<Plane> =
    LazyLock::new(|| seen(&Plane::new([SIDE; 2], |x, y| (x == REACH && y == REACH).into())));

fn seen(difference: &Plane) -> Plane {
    let mut seen = difference.blurred(NEAR_BLUR);
    let far = difference.blurred(FAR_BLUR);
    seen.values
        .iter_mut()
        .zip(far.values)
        .for_each(|(near, far)| *near = *near * NEAR_SHARE + far * (1.0 - NEAR_SHARE));
    seen
}

pub(super) struct Proof<'a> {
    pub wanted: &'a Plane,
    /// The coats that each layer lays. The lines of one layer lie side by side, and those of two cross at random.
    pub inks: Vec<Plane>,
    pub lack: Plane,
    /// What a long line takes from the lack along itself.
    pub line_weight: f32,
}

impl<'a> Proof<'a> {
    pub fn new(wanted: &'a Plane, layers: &[&[Line]]) -> Self {
        let inks: Vec<Plane> = layers.par_iter().map(|lines| ink_of(lines, wanted.size())).collect();
        let mut plane = inks[0].map(|ink| (1.0 - ink).max(0.0));
        for ink in &inks[1..] {
            plane.values.iter_mut().zip(&ink.values).for_each(|(bare, ink)| *bare *= (1.0 - ink).max(0.0));
        }
        // From the bare paper to the difference, in place, since this is done many times over.
        plane.values.iter_mut().zip(&wanted.values).for_each(|(bare, wanted)| *bare = wanted - (1.0 - *bare));
        let lack = seen(&plane);
        Self { wanted, inks, lack, line_weight: STAMP.values[REACH * SIDE..][..SIDE].iter().sum() }
    }

    /// The share of the paper that the other layers leave bare.
    fn bare_under(&self, layer: usize, point: Point) -> f32 {
        let others = self.inks.iter().enumerate().filter(|&(nth, _)| nth != layer);
        others.map(|(_, ink)| (1.0 - ink.at(point)).max(0.0)).product()
    }

    /// How much a unit of line lowers the error, if it is added, or with a `sign` of -1 taken away. A short stretch
    /// weighs less on itself than a long line, by its `own_share`.
    pub fn gain(&self, layer: usize, point: Point, sign: f32, own_share: f32) -> f32 {
        let ink = self.bare_under(layer, point);
        ink * (2.0 * sign * self.lack.at(point) - ink * self.line_weight * own_share)
    }

    /// Adds a line to a layer, or with a `sign` of -1 takes it away.
    pub fn change(&mut self, layer: usize, line: &[Point], sign: f32) {
        for pair in line.windows(2) {
            let middle = pair[0].lerp(pair[1], 0.5);
            let length = pair[0].distance(pair[1]) as f32 * sign;
            self.stamp(middle, length * self.bare_under(layer, middle));
            self.inks[layer].add_at(middle, length);
        }
    }

    fn stamp(&mut self, at: Point, ink: f32) {
        let Plane { width, height, values } = &mut self.lack;
        let x = (at.x as usize).min(*width - 1);
        let y = (at.y as usize).min(*height - 1);
        let columns = x.saturating_sub(REACH)..(x + REACH + 1).min(*width);
        for row in y.saturating_sub(REACH)..(y + REACH + 1).min(*height) {
            let weights = &STAMP.values[(row + REACH - y) * SIDE + columns.start + REACH - x..];
            let lacks = &mut values[row * *width..][columns.clone()];
            lacks.iter_mut().zip(weights).for_each(|(lack, weight)| *lack -= weight * ink);
        }
    }
}
