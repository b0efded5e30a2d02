//! Finds the faces of a range that are turned away from the sun, which is on the left.
//!
//! Wherever the skyline descends to the right, a spur runs down from the peak, with shade to its right.

use super::hills::HillRange;
use super::streams::face as stream;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector, lerp};
use crate::random::{identity, unit};

/// Fractions of the range's height: the smallest descent that makes a face, and the rise that ends a descent.
const MIN_FALL: f64 = 0.042;
const MIN_RISE: f64 = 0.012;
/// The range of a face's depth in multiples of its descent, and its minimum in heights of the range.
const DEPTHS: [f64; 2] = [1.7, 2.6];
const MIN_DEPTH: f64 = 0.16;
/// The range of its lowest point's x, from 0 under the peak to 1 under the valley.
const ENDS: [f64; 2] = [0.7, 1.5];
/// The noise on a face's edges, the spur and the gully: amplitudes in face depths, then two frequencies.
const SPUR_WANDER: f64 = 0.3;
const GULLY_WANDER: f64 = 0.12;
const WANDERS: [f64; 2] = [2.5, 8.0];
const FINE_WANDER: f64 = 0.4;
const STEPS: u32 = 28;

/// The outline of each shaded face.
pub(super) fn shaded_outlines(range: &HillRange) -> Vec<Vec<Point>> {
    let height_mm = range.rise * range.size_mm;
    let skyline = range.skyline();
    let falls = falls(&skyline, height_mm * MIN_RISE);
    let is_steep = |fall: &&[Point]| fall[fall.len() - 1].y - fall[0].y > height_mm * MIN_FALL;
    let face = |(index, fall): (u64, &[Point])| {
        let id = identity(range.identity, stream::FACES + index);
        let (peak, valley) = (fall[0], fall[fall.len() - 1]);
        let falls = lerp(DEPTHS[0], DEPTHS[1], unit(id, stream::DEPTH));
        let depth_mm = ((valley.y - peak.y) * falls).max(height_mm * MIN_DEPTH);
        let across = lerp(ENDS[0], ENDS[1], unit(id, stream::END));
        let foot = Point::new(lerp(peak.x, valley.x, across), peak.y + depth_mm);
        let gully = noisy_line(valley, foot, depth_mm * GULLY_WANDER, identity(id, stream::GULLY));
        let spur = noisy_line(foot, peak, depth_mm * SPUR_WANDER, identity(id, stream::SPUR));
        let under_the_sky = |at: Point| Point::new(at.x, at.y.max(range.ridge_mm(at.x, 1.0)));
        fall.iter().copied().chain(gully.chain(spur).map(under_the_sky)).collect()
    };
    (0..).zip(falls.into_iter().filter(|_| height_mm > 0.0).filter(is_steep)).map(face).collect()
}

/// Each descent from a peak to the lowest point before the skyline rises by `min_rise_mm` again.
fn falls(skyline: &[Point], min_rise_mm: f64) -> Vec<&[Point]> {
    let mut falls = Vec::new();
    let (mut peak, mut lowest) = (0, 0);
    for (i, point) in skyline.iter().enumerate() {
        if point.y >= skyline[lowest].y {
            lowest = i;
        } else if point.y < skyline[peak].y.max(skyline[lowest].y - min_rise_mm) {
            falls.push(&skyline[peak..=lowest]);
            (peak, lowest) = (i, i);
        }
    }
    falls.push(&skyline[peak..=lowest]);
    falls
}

/// A line between two points, displaced sideways by noise that is strongest in the middle.
fn noisy_line(from: Point, to: Point, reach_mm: f64, id: u64) -> impl Iterator<Item = Point> {
    (1..=STEPS).map(move |step| {
        let share = f64::from(step) / f64::from(STEPS);
        let [coarse, fine] = WANDERS.map(|count| noise(id, share * count, count + 0.5));
        let freedom = (4.0 * share * (1.0 - share)).sqrt();
        from.lerp(to, share) + Vector::new((coarse + FINE_WANDER * fine) * reach_mm * freedom, 0.0)
    })
}
