//! A plate: one pen's colour separation of an image, and helpers for the lines drawn on it.

use crate::geometry::{Point, Vector, lerp, polyline};
use crate::raster::FloatImage;

pub(super) type Line = Vec<Point>;

/// Lines blur what they draw, so the coverage gets an unsharp mask of this radius and amount.
const SHARPENING_REACH: f64 = 10.0;
const SHARPENING: f32 = 0.35;
/// Crossed lines hide the folds of a dark coat, so its lights get this much more, phased in over `DARKS`.
const SHARPENING_IN_THE_DARKS: f32 = 0.6;
const DARKS: [f32; 2] = [0.55, 0.75];
/// The most coverage that two crossed layers can give.
const MAX_COVER: f32 = 0.9;
/// An image is extended past its shapes by each blur in turn, wherever the blurred mask exceeds this.
const INPAINT_BLURS: [f64; 3] = [1.5, 4.0, 14.0];
const MIN_INPAINT_WEIGHT: f32 = 0.02;
/// At detail 0, a pen lift costs this many times as much.
const COARSE_LIFT_FACTOR: f64 = 4.0;

/// The ink that the end of a line adds: its round cap, and its half of a link.
const END_INK: f32 = 0.7;

pub(super) struct Plate {
    /// The fraction of the paper to ink.
    pub covers: FloatImage,
    /// The picture's own light and shade, whatever the pens: from 0 for bare paper to 1.
    pub tones: FloatImage,
    /// How much more red than blue the picture has, from -1 to 1.
    pub warmth: FloatImage,
    /// Whether this is the key plate, whose pen is the strongest and draws the features.
    pub is_key: bool,
    pub takes_dots: bool,
    pub turn_degrees: f64,
    /// The width of one of the source image's pixels.
    pub image_pixel: f64,
    /// The coverage of the darkest tone.
    pub depth: f32,
    /// From 0 to 1.
    pub detail: f64,
}

impl Plate {
    /// Inpaints the pixels where the mask `shown` is 0 from the nearest where it is 1. So lines run evenly up
    /// to the edge of a shape, and no feature doubles its outline.
    pub fn inpaint(&mut self, mut shown: FloatImage) {
        for reach in INPAINT_BLURS {
            let weights = shown.blurred(reach);
            let is_reached = |i: &usize| shown.values[*i] == 0.0 && weights.values[*i] > MIN_INPAINT_WEIGHT;
            let reached: Vec<usize> = (0..shown.values.len()).filter(is_reached).collect();
            for plane in [&mut self.covers, &mut self.tones, &mut self.warmth] {
                *plane = plane.zip(&shown, |value, shown| value * shown);
                let sums = plane.blurred(reach);
                reached.iter().for_each(|&i| plane.values[i] = sums.values[i] / weights.values[i]);
            }
            reached.into_iter().for_each(|i| shown.values[i] = 1.0);
        }
    }

    pub fn sharpened(mut self) -> Self {
        let around = self.covers.blurred(SHARPENING_REACH);
        let in_the_darks = SHARPENING_IN_THE_DARKS * self.detail as f32;
        self.covers = FloatImage::by_pixel(self.size(), |i| {
            let [own, around, tone] = [&self.covers, &around, &self.tones].map(|plane| plane.values[i]);
            // Only between two darks, or the edge of every dark shape would be clogged.
            let darkness =
                ((tone.min(around / self.depth) - DARKS[0]) / (DARKS[1] - DARKS[0])).clamp(0.0, 1.0);
            let lifted = (own - around).min(0.0) * in_the_darks * darkness;
            (own + (own - around) * SHARPENING + lifted).clamp(0.0, MAX_COVER)
        });
        self
    }

    pub fn size(&self) -> [usize; 2] {
        self.covers.size()
    }

    /// 1 at full detail, and more as that falls.
    pub fn coarseness(&self) -> f32 {
        lerp(COARSE_LIFT_FACTOR, 1.0, self.detail) as f32
    }
}

/// Splats lines into a plane of coats of ink.
pub(super) fn splat_ink(lines: &[Line], [width, height]: [usize; 2]) -> FloatImage {
    let mut ink = FloatImage { width, height, values: vec![0.0; width * height] };
    for pair in lines.iter().flat_map(|line| line.windows(2)) {
        ink.add_at(pair[0].lerp(pair[1], 0.5), pair[0].distance(pair[1]) as f32);
    }
    for &end in lines.iter().flat_map(|line| [&line[0], &line[line.len() - 1]]) {
        ink.add_at(end, END_INK);
    }
    ink
}

/// Laplacian smoothing: each pass moves every inner point half way to the midpoint of its neighbours.
pub(super) fn smooth(line: &mut [Point], passes: usize) {
    for _ in 0..passes {
        let Some(&(mut before)) = line.first() else { return };
        for i in 1..line.len() - 1 {
            let middle = before.lerp(line[i + 1], 0.5);
            before = line[i];
            line[i] = line[i].lerp(middle, 0.5);
        }
    }
}

/// The unit normal of a line at its point `i`.
#[inline]
pub(super) fn normal_at(line: &[Point], i: usize) -> Vector {
    polyline::edge_normal(line[i.saturating_sub(1)], line[(i + 1).min(line.len() - 1)])
}

/// Traces a line both ways from `start`. `follow` is called with the sign -1 and then 1, and gives each half.
pub(super) fn trace_both_ways(start: Point, mut follow: impl FnMut(f64) -> Line) -> Line {
    let mut line = follow(-1.0);
    line.reverse();
    line.push(start);
    line.extend(follow(1.0));
    line
}
