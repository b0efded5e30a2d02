//! Swathes of longer, darker grass, which lie across a meadow and crowd towards the viewer.

use super::landscape::Landscape;
use super::streams;
use crate::geometry::noise::noise;
use crate::geometry::{Point, lerp};
use crate::random::{Random, identity};

/// The number of swathes, and the range of their nearness.
const COUNT: u32 = 8;
const NEARNESSES: [f64; 2] = [0.2, 1.04];
/// For the furthest and the nearest: the length in landscape sizes, and the depth in units of nearness.
const LENGTHS: [f64; 2] = [0.2, 0.62];
const DEPTHS: [f64; 2] = [0.04, 0.15];
const VARIETY: [f64; 2] = [0.6, 1.25];
/// Positions across the picture follow the golden-ratio sequence, plus this much jitter.
const STRIDE: f64 = 0.618;
const JITTER: f64 = 0.1;
/// The noise on a swathe's edges: its frequency along the length, and its amplitude in depths.
const WAVES: f64 = 4.0;
const WAVINESS: f64 = 0.5;
const STEPS: u32 = 32;

/// The outline of each swathe, from back to front.
pub(super) fn swathes(landscape: &Landscape) -> Vec<Vec<Point>> {
    let mut random = Random::new(identity(landscape.seed, streams::piece::SWATHES));
    let start = random.unit();
    let swathe = |index: u32| {
        let depth_share = ((f64::from(index) + random.unit()) / f64::from(COUNT)).sqrt();
        let nearness = lerp(NEARNESSES[0], NEARNESSES[1], depth_share);
        let mut sized = |[far, near]: [f64; 2]| {
            lerp(far, near, depth_share * depth_share * depth_share) * random.between(VARIETY[0], VARIETY[1])
        };
        let (length_mm, depth) = (sized(LENGTHS) * landscape.size_mm(), sized(DEPTHS));
        let place = (start + STRIDE * f64::from(index)).fract() + random.between(-JITTER, JITTER);
        let id = random.bits();
        let point = |step: u32, side: f64| {
            let along = f64::from(step) / f64::from(STEPS);
            let x = landscape.across_mm(place) + (along - 0.5) * length_mm;
            let fullness =
                4.0 * along * (1.0 - along) * (1.0 + WAVINESS * noise(id, along * WAVES, side + 0.5));
            Point::new(x, landscape.level_mm(nearness + side * fullness * depth / 2.0))
        };
        let far_edge = (0..STEPS).map(|step| point(step, -1.0));
        far_edge.chain((1..=STEPS).rev().map(|step| point(step, 1.0))).collect()
    };
    (0..COUNT).map(swathe).collect()
}
