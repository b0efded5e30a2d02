//! Draws [`Flow::Flooded`] marks: those of one pen are united into a solid shape, and filled with rings.
//!
//! The rings are contours of the shape's distance field, so overlapping marks take no more ink than one.
//! Rings that touch are spliced, which makes one stroke of each connected piece. The cost is linear in the
//! area.

mod distance;
mod shape_union;
mod splice;

use self::shape_union::ShapeUnion;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::geometry::{Point, Rect, lerp, polyline};
use crate::plot::Stroke;
use crate::progress::Progress;
use crate::raster::PageGrid;
use crate::scene::marching_squares::march;
use crate::scene::{
    CURVE_TOLERANCE_MM, Flow, Mark, Paint, PenStrokes, Shape, Technique, Width, nearest_pen_when_faded,
};
use crate::style::Style;

/// The spacing of rings in pens, at detail 1 and at detail 0.
const PITCH_PENS: f64 = 0.83;
const PITCH_PENS_WITHOUT_DETAIL: f64 = 3.0;
/// Rings are spliced where they come within this many pitches of each other.
const SPLICE_PITCHES: f64 = 1.2;
/// A line is one pass of the pen where it is under this many pens wide.
const HAIRLINE_PENS: f64 = 1.3;
/// A shorter ring than this many pens is not worth slowing down for.
const SHORTEST_RING_PENS: f64 = 1.0;
/// At detail 0, a stroke shorter than this many pens is dropped.
const SHORTEST_PENS_WITHOUT_DETAIL: f64 = 60.0;
/// That length scales with `1 - detail` to this power, since the gaps that it leaves are conspicuous.
const SHORTEST_POWER: f64 = 4.0;
/// The tolerance of simplification, in pens.
const TOLERANCE_PENS: f64 = 0.05;

/// Whether this module draws the mark. Areas are flooded only in an engraving.
pub(super) fn takes(mark: &Mark, technique: Technique) -> bool {
    matches!(mark.paint, Paint::Ink(ink) if ink.hints.flow == Some(Flow::Flooded))
        && (technique == Technique::Engrave || matches!(mark.shape, Shape::Line { .. }))
}

pub(super) fn strokes(
    marks: &[&Mark],
    style: &Style,
    detail: f64,
    progress: &dyn Progress,
) -> Result<PenStrokes> {
    let mut shapes_by_pen = vec![Vec::new(); style.pens.len()];
    for mark in marks {
        if let Paint::Ink(ink) = mark.paint {
            let color = style.role(ink, &mark.shape).color(ink.tone);
            shapes_by_pen[nearest_pen_when_faded(color, 0.0, &style.pens, style.paper)].push(&mark.shape);
        }
    }
    let mut strokes = Vec::new();
    for (pen, shapes) in shapes_by_pen.iter().enumerate().filter(|(_, shapes)| !shapes.is_empty()) {
        let own = flooded(shapes, style.pens[pen].width_mm, detail, progress)?;
        strokes.extend(own.into_iter().map(|stroke| (pen, stroke)));
    }
    Ok(strokes)
}

fn flooded(shapes: &[&Shape], pen_mm: f64, detail: f64, progress: &dyn Progress) -> Result<Vec<Stroke>> {
    let bounds = shapes.iter().fold(Rect::EMPTY, |bounds, shape| bounds.union(shape.bounds()));
    let mut union = ShapeUnion::new(bounds, pen_mm);
    let mut strokes = Vec::new();
    for shape in shapes {
        progress.advance(0)?;
        match shape {
            Shape::Line { points, width } => strokes.extend(hairlines(points, width, pen_mm, &mut union)),
            Shape::Cell { rings, .. } => rings.iter().for_each(|ring| union.add_polygon(ring)),
            Shape::Grid(grid) => union.add_grid(grid),
        }
    }
    let pitch_mm = pen_mm * lerp(PITCH_PENS_WITHOUT_DETAIL, PITCH_PENS, detail.sqrt());
    let depths = distance::signed_distance_field(union.grid, pen_mm);
    let rings = rings(depths, pen_mm, pitch_mm, progress)?;
    strokes.extend(splice::splice_rings(rings, pitch_mm * SPLICE_PITCHES));

    let shortest_mm = pen_mm * SHORTEST_PENS_WITHOUT_DETAIL * libm::pow(1.0 - detail, SHORTEST_POWER);
    strokes.retain(|stroke| polyline::length(stroke) >= shortest_mm);
    let tolerance_mm = (pen_mm * TOLERANCE_PENS).max(CURVE_TOLERANCE_MM);
    Ok(strokes.iter().map(|stroke| polyline::simplify(stroke, tolerance_mm)).collect())
}

/// Returns the parts of a line that need only one pass, and adds the wider parts to `union`.
fn hairlines(points: &[Point], width: &Width, pen_mm: f64, union: &mut ShapeUnion) -> Vec<Stroke> {
    let mut hairlines: Vec<Stroke> = Vec::new();
    let mut follows_a_hairline = false;
    for pair in width.knots(points).windows(2) {
        let [(from, from_radius), (to, to_radius)] = [pair[0], pair[1]];
        let is_hairline = from_radius + to_radius < HAIRLINE_PENS * pen_mm;
        match hairlines.last_mut() {
            _ if !is_hairline => union.add_segment(pair[0], pair[1]),
            Some(hairline) if follows_a_hairline => hairline.push(to),
            _ => hairlines.push(vec![from, to]),
        }
        follows_a_hairline = is_hairline;
    }
    hairlines
}

/// The contours of `depths`, from half a pen inside the edge.
fn rings(depths: PageGrid<f32>, pen_mm: f64, pitch_mm: f64, progress: &dyn Progress) -> Result<Rings> {
    let deepest_mm = depths.values.iter().copied().fold(0.0, f32::max);
    let levels = (0..).map(|index| (pen_mm / 2.0 + f64::from(index) * pitch_mm) as f32);
    let mut rings = Rings::new();
    for level in levels.take_while(|&level| level < deepest_mm) {
        progress.advance(0)?;
        let placed = |ring: Vec<Point>| ring.iter().map(|point| depths.point(point.x, point.y)).collect();
        rings.extend(march(&depths, level).into_iter().map(placed));
    }
    rings.retain(|ring| polyline::length(ring) > SHORTEST_RING_PENS * pen_mm);
    Ok(rings)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::progress::NoProgress;

    const PEN_MM: f64 = 0.3;

    fn line(from: [f64; 2], to: [f64; 2], width_mm: f64) -> Shape {
        let points = [from, to].map(|[x, y]| Point::new(x, y)).to_vec();
        Shape::Line { points, width: Width::Even(width_mm) }
    }

    fn distance_mm(point: Point, stroke: &[Point]) -> f64 {
        let squares = stroke.windows(2).map(|ends| point.distance_squared_to_segment(ends[0], ends[1]));
        squares.fold(f64::INFINITY, f64::min).sqrt()
    }

    #[test]
    fn wide_lines_that_cross_are_one_stroke_with_no_holes() {
        for width_mm in [0.5, 0.8, 1.0, 1.3, 2.0] {
            let cross = [line([0.0, 0.0], [20.0, 3.0], width_mm), line([10.0, -8.0], [10.0, 9.0], width_mm)];
            let strokes = flooded(&[&cross[0], &cross[1]], PEN_MM, 1.0, &NoProgress).unwrap();
            assert_eq!(strokes.len(), 1, "{width_mm}");
            let coats = polyline::length(&strokes[0]) * PEN_MM / (37.0 * width_mm);
            assert!((0.9..1.7).contains(&coats), "{width_mm}: {coats}");
            for step in -9..=9 {
                let inside = Point::new(10.0 + f64::from(step) * width_mm / 20.0, 5.0);
                assert!(distance_mm(inside, &strokes[0]) < 0.7 * PEN_MM, "{width_mm}: {step}");
            }
        }
    }

    #[test]
    fn a_line_as_fine_as_the_pen_is_one_pass() {
        let strokes = flooded(&[&line([0.0, 0.0], [9.0, 0.0], PEN_MM)], PEN_MM, 1.0, &NoProgress).unwrap();
        assert_eq!(strokes, [[Point::new(0.0, 0.0), Point::new(9.0, 0.0)]]);
    }
}
