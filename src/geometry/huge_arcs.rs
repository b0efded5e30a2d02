//! Rejects SVG path data with arcs too large to flatten.
//!
//! svgtypes converts an arc to as many curves as it takes to stay within a tenth of a unit, and holds them
//! all in memory. One wrong exponent makes that billions.

use svgtypes::{PathParser, PathSegment};

use crate::error::{Error, Result};

/// An arc of this radius makes some 1,500 curves.
const LARGEST_RADIUS: f64 = 1e18;
/// An arc with a smaller radius than this is read as a straight line.
const MIN_RADIUS: f64 = 1e-5;

/// Fails if `data` has an oversized arc. Syntax errors are left for the real parser to report.
pub(crate) fn check(data: &str) -> Result<()> {
    if !data.contains('a') && !data.contains('A') {
        return Ok(());
    }
    // An upper bound on the distance between any two points so far, whether they are absolute or relative.
    let mut reach = 0.0;
    for segment in PathParser::from(data).map_while(|segment| segment.ok()) {
        reach += end_distance(segment);
        let PathSegment::EllipticalArc { rx, ry, large_arc, .. } = segment else { continue };
        let longer = rx.abs().max(ry.abs());
        let shorter = rx.abs().min(ry.abs());
        // SVG enlarges an ellipse to span its endpoints. A huge one is harmless if little of it is drawn.
        let grown = reach * (longer / shorter);
        let radius = if large_arc { grown.max(longer) } else { grown };
        if shorter > MIN_RADIUS && radius > LARGEST_RADIUS {
            return Err(Error::input(
                "an arc is too large to compute with; look for a wrong number in its path",
            ));
        }
    }
    Ok(())
}

fn end_distance(segment: PathSegment) -> f64 {
    match segment {
        PathSegment::MoveTo { x, y, .. }
        | PathSegment::LineTo { x, y, .. }
        | PathSegment::CurveTo { x, y, .. }
        | PathSegment::SmoothCurveTo { x, y, .. }
        | PathSegment::Quadratic { x, y, .. }
        | PathSegment::SmoothQuadratic { x, y, .. }
        | PathSegment::EllipticalArc { x, y, .. } => x.abs() + y.abs(),
        PathSegment::HorizontalLineTo { x, .. } => x.abs(),
        PathSegment::VerticalLineTo { y, .. } => y.abs(),
        PathSegment::ClosePath { .. } => 0.0,
    }
}
