//! Stroke expansion: the outline of a variable-width line, with round caps and joins.

use std::f64::consts::PI;

use super::point::Point;
use super::polyline::{arc, circle};

/// Knots whose squared distance is below this are merged.
const SAME_KNOT_MM2: f64 = 1e-12;
/// A bend with a greater cosine (under about 14°) gets a mitre join instead of an arc.
const MITRE_COSINE: f64 = 0.97;

/// A point of a wide line, and half the line's width there.
pub(crate) type Knot = (Point, f64);

/// The outline as one ring, to be filled by the nonzero rule. It self-intersects inside sharp bends.
pub(crate) fn outline(knots: &[Knot], tolerance: f64) -> Vec<Point> {
    let mut knots = knots.to_vec();
    knots.dedup_by(|(a, _), (b, _)| a.distance_squared(*b) < SAME_KNOT_MM2);
    if let [(center, radius)] = knots[..] {
        return circle(center, radius, tolerance);
    }
    let mut ring = Vec::with_capacity(knots.len() * 2 + 16);
    for _ in 0..2 {
        push_side(&knots, tolerance, &mut ring);
        knots.reverse();
    }
    ring
}

/// Appends the left side of the line, and the cap at its end.
fn push_side(knots: &[Knot], tolerance: f64, ring: &mut Vec<Point>) {
    for (i, &(point, radius)) in knots.iter().enumerate().skip(1) {
        let (previous, _) = knots[i - 1];
        let before = point - previous;
        let left = -before.unit().perpendicular();
        let Some(&(next, _)) = knots.get(i + 1) else {
            return ring.extend(arc(point, radius, left.angle(), PI, tolerance));
        };
        let after = next - point;
        let next_left = -after.unit().perpendicular();
        let cosine = left.dot(next_left);
        let sine = left.cross(next_left);
        let mitre_reach = radius * sine.abs() / (1.0 + cosine);
        if cosine > MITRE_COSINE && 2.0 * mitre_reach < before.length().min(after.length()) {
            ring.push(point + (left + next_left) * (radius / (1.0 + cosine)));
        } else if sine >= 0.0 {
            // The outside of a bend.
            ring.extend(arc(point, radius, left.angle(), libm::atan2(sine.abs(), cosine), tolerance));
        } else {
            // The inside of a bend. Passing through the knot keeps the ring within the line.
            ring.extend([point + left * radius, point, point + next_left * radius]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::polyline::signed_area;
    use crate::geometry::{FillRule, boolean};

    #[test]
    fn a_bent_line_covers_its_two_arms_its_caps_and_its_elbow() {
        let knots = [(0.0, 0.0), (10.0, 0.0), (10.0, 10.0)].map(|(x, y)| (Point::new(x, y), 1.0));
        let rings = boolean::normalize(&[outline(&knots, 0.001)], FillRule::NonZero).unwrap();
        assert_eq!(rings.len(), 1);
        assert!((signed_area(&rings[0]).abs() - (39.0 + 1.25 * PI)).abs() < 0.02);
    }
}
