//! Finds the arcs in SVG path data that are too large to read.
//!
//! svgtypes turns an arc into as many curves as it takes to stay within a tenth of a unit, and holds them all at once.
//! One wrong exponent makes that billions.

use svgtypes::{PathParser, PathSegment};

use crate::error::{Error, Result};

/// An arc of this radius makes some 1,500 curves.
const LARGEST_RADIUS: f64 = 1e18;
/// An arc with a smaller radius than this is read as a straight line.
const LEAST_RADIUS: f64 = 1e-5;

/// Any other fault in the data is left for its reader to find.
pub(crate) fn check(data: &str) -> Result<()> {
    if !data.contains('a') && !data.contains('A') {
        return Ok(());
    }
    // No two points so far are further apart than this, whether they are absolute or relative.
    let mut reach = 0.0;
    for segment in PathParser::from(data).map_while(|segment| segment.ok()) {
        reach += end_distance(segment);
        let PathSegment::EllipticalArc { rx, ry, large_arc, .. } = segment else { continue };
        let longer = rx.abs().max(ry.abs());
        let shorter = rx.abs().min(ry.abs());
        // An ellipse grows until it spans its ends. A vast one does no harm if only a little of it is drawn.
        let grown = reach * (longer / shorter);
        let radius = if large_arc { grown.max(longer) } else { grown };
        if shorter > LEAST_RADIUS && radius > LARGEST_RADIUS {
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
