//! Arc fitting: finds the stretches of a polyline that one circular arc can replace.
//!
//! The number of segments is doubled until the arc no longer fits, and then bisected.

use super::point::Point;

/// Larger circles are too flat for a controller to compute their arcs precisely.
const RADII_MM: std::ops::Range<f64> = 0.2..1000.0;
/// An arc whose sagitta is below this is effectively straight, and is left as lines.
const MIN_SAGITTA_MM: f64 = 0.02;
/// Any two segments lie on some circle, so it takes three to show a curve.
const MIN_SEGMENTS: usize = 3;

pub(crate) struct FittedArc {
    /// The number of segments that the arc replaces.
    pub segments: usize,
    pub center: Point,
    /// Whether the arc sweeps from +x towards +y.
    pub positive: bool,
}

/// The longest arc from the first of `points` that stays within `tolerance` of them.
pub(crate) fn longest(points: &[Point], tolerance: f64) -> Option<FittedArc> {
    let fit = |segments: usize| fit(points.get(..=segments)?, tolerance);
    let mut best = fit(MIN_SEGMENTS)?;
    while let Some(longer) = fit(best.segments * 2) {
        best = longer;
    }
    let mut too_long = best.segments * 2;
    while best.segments + 1 < too_long {
        let middle = best.segments.midpoint(too_long);
        match fit(middle) {
            Some(longer) => best = longer,
            None => too_long = middle,
        }
    }
    let radius = best.center.distance(points[0]);
    let half_chord = points[0].distance(points[best.segments]) / 2.0;
    let sagitta = half_chord * half_chord / (2.0 * radius);
    (sagitta >= MIN_SAGITTA_MM).then_some(best)
}

/// The arc through the first, middle and last point, if it is under half a turn and fits them all.
fn fit(points: &[Point], tolerance: f64) -> Option<FittedArc> {
    let segments = points.len() - 1;
    let start = points[0];
    let to_middle = points[points.len() / 2] - start;
    let to_end = points[segments] - start;
    let turn = to_middle.cross(to_end);
    let weighted = to_middle * to_end.length_squared() - to_end * to_middle.length_squared();
    let center = start + weighted.perpendicular() / (2.0 * turn);
    let radius = center.distance(start);
    let follows = |pair: &[Point]| {
        let ahead = |from: Point| (from - center).cross(pair[1] - center) * turn > 0.0;
        let min_distance = center.distance_squared_to_segment(pair[0], pair[1]).sqrt();
        let is_near = center.distance(pair[1]) - radius <= tolerance && radius - min_distance <= tolerance;
        ahead(pair[0]) && ahead(start) && is_near
    };
    let fits = RADII_MM.contains(&radius) && points.windows(2).all(follows);
    fits.then_some(FittedArc { segments, center, positive: turn > 0.0 })
}
