//! Parses the path data that does not go through usvg: that of basic shapes and of `textPath`.

use svgtypes::{SimplePathSegment, SimplifyingPathParser};
use usvg::tiny_skia_path::{Path, PathBuilder};

use crate::error::Result;
use crate::geometry::huge_arcs;

/// Parses up to the first error, as SVG requires. Returns `None` if that leaves no path.
pub(super) fn read(data: &str) -> Result<Option<Path>> {
    huge_arcs::check(data)?;
    let mut path = PathBuilder::new();
    for segment in SimplifyingPathParser::from(data).map_while(|segment| segment.ok()) {
        match segment {
            SimplePathSegment::MoveTo { x, y } => path.move_to(x as f32, y as f32),
            SimplePathSegment::LineTo { x, y } => path.line_to(x as f32, y as f32),
            SimplePathSegment::Quadratic { x1, y1, x, y } => {
                path.quad_to(x1 as f32, y1 as f32, x as f32, y as f32)
            }
            SimplePathSegment::CurveTo { x1, y1, x2, y2, x, y } => {
                path.cubic_to(x1 as f32, y1 as f32, x2 as f32, y2 as f32, x as f32, y as f32);
            }
            SimplePathSegment::ClosePath => path.close(),
        }
    }
    Ok(path.finish())
}
