//! Conversions between kurbo's affine transforms, usvg's and this crate's.
//!
//! Output may not depend on the platform's maths library, which kurbo calls for its rotations, singular values and
//! more. Only `Affine`'s two products and `Vec2::length` are used here: they need `+`, `*` and `sqrt` alone.

use kurbo::{Affine, Vec2};
use usvg::roxmltree::Node;

use crate::error::{Error, Result};
use crate::geometry::curve::{from_kurbo, to_kurbo};
use crate::geometry::{Point, ScaleOffset};

pub(super) fn from_usvg(transform: usvg::Transform) -> Affine {
    let usvg::Transform { sx, ky, kx, sy, tx, ty } = transform;
    Affine::new([sx, ky, kx, sy, tx, ty].map(f64::from))
}

/// An element's `transform` attribute, or the identity if that is missing or invalid.
pub(super) fn from_element(node: Node) -> Affine {
    let own = node.attribute("transform").and_then(|text| text.parse().ok());
    let svgtypes::Transform { a, b, c, d, e, f } = own.unwrap_or_default();
    Affine::new([a, b, c, d, e, f])
}

pub(super) fn from_placement(ScaleOffset { scale, shift }: ScaleOffset) -> Affine {
    Affine::new([scale, 0.0, 0.0, scale, shift.x, shift.y])
}

/// Approximately the largest factor by which `transform` scales a length: that of its longer basis vector.
pub(super) fn stretch(transform: Affine) -> f64 {
    let [sx, ky, kx, sy, ..] = transform.as_coeffs();
    Vec2::new(sx, ky).length().max(Vec2::new(kx, sy).length())
}

/// Applies `transform` to a polyline, and refuses coordinates too large to compute with.
pub(super) fn transformed(line: &[Point], transform: Affine) -> Result<Vec<Point>> {
    let points: Vec<Point> = line.iter().map(|&point| from_kurbo(transform * to_kurbo(point))).collect();
    if !points.iter().all(|point| point.is_in_range()) {
        return Err(Error::input(
            "a shape lies more than a million kilometres from the page; look for a wrong number or transform",
        ));
    }
    Ok(points)
}
