//! The public `Path` of lines and Bézier curves. It is flattened only at its final size.

use kurbo::CubicBez;
use svgtypes::SimplePathSegment::{ClosePath, CurveTo, LineTo, MoveTo, Quadratic};
use svgtypes::SimplifyingPathParser;

use super::curve::{push_curve, to_kurbo};
use super::point::{Point, Vector};
use super::polyline;
use super::rect::Rect;
use super::transform::Transform;
use crate::error::{Error, Result};

/// The greatest sweep of each Bézier in an arc, which keeps the error under five millionths of the radius.
const DEGREES_PER_CURVE: f64 = 45.0;
/// The most full turns in one arc.
const MAX_TURNS: f64 = 1000.0;

/// Lines and curves, in millimetres with y down. Angles are in degrees, clockwise from the right.
///
/// ```
/// use inkgrove::{Path, Point};
///
/// let leaf = Path::new()
///     .move_to(Point::new(0.0, 0.0))
///     .quadratic_to(Point::new(10.0, -8.0), Point::new(20.0, 0.0))
///     .quadratic_to(Point::new(10.0, 8.0), Point::new(0.0, 0.0));
/// assert_eq!(leaf, Path::from_svg_data("M0,0 Q10,-8 20,0 Q10,8 0,0")?);
/// # Ok::<(), inkgrove::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path {
    subpaths: Vec<Subpath>,
}

#[derive(Clone, Debug, PartialEq)]
struct Subpath {
    start: Point,
    segments: Vec<SubpathSegment>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct SubpathSegment {
    /// The control points of a cubic curve, or `None` for a straight line.
    controls: Option<[Point; 2]>,
    end: Point,
}

impl Subpath {
    fn end(&self) -> Point {
        self.segments.last().map_or(self.start, |segment| segment.end)
    }
}

impl Path {
    /// A path with nothing in it yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Straight lines from each point to the next. One point alone is a dot.
    pub fn polyline(points: impl IntoIterator<Item = Point>) -> Self {
        let path = points.into_iter().fold(Self::new(), Self::line_to);
        match path.subpaths[..] {
            [Subpath { start, ref segments }] if segments.is_empty() => path.line_to(start),
            _ => path,
        }
    }

    /// A smooth curve through all the points.
    pub fn spline(points: impl IntoIterator<Item = Point>) -> Self {
        let points: Vec<Point> = points.into_iter().collect();
        // A Catmull-Rom spline: the tangent at each point is parallel to the line between its neighbours.
        let handle = |i: usize| (points[(i + 1).min(points.len() - 1)] - points[i.saturating_sub(1)]) / 6.0;
        let [start, _, ..] = points[..] else { return Self::polyline(points) };
        (1..points.len()).fold(Self::new().move_to(start), |path, i| {
            path.cubic_to(points[i - 1] + handle(i - 1), points[i] - handle(i), points[i])
        })
    }

    /// The edge of a rectangle.
    pub fn rectangle(rect: Rect) -> Self {
        Self::polyline(rect.corners()).close()
    }

    /// A circle. Stretch it for an ellipse.
    pub fn circle(center: Point, radius_mm: f64) -> Self {
        Self::arc(center, radius_mm, 0.0..360.0)
    }

    /// Part of a circle, from one angle to another.
    pub fn arc(center: Point, radius_mm: f64, degrees: std::ops::Range<f64>) -> Self {
        let sweep = (degrees.end - degrees.start).clamp(-360.0 * MAX_TURNS, 360.0 * MAX_TURNS);
        let count = (sweep.abs() / DEGREES_PER_CURVE).ceil().max(1.0);
        let step = sweep / count;
        let handle_ratio = 4.0 / 3.0 * libm::tan(step.to_radians() / 4.0);
        let spoke = |index: u32| {
            let degrees = (degrees.start + step * f64::from(index)).rem_euclid(360.0);
            Vector::from_angle(degrees.to_radians()) * radius_mm
        };
        (0..count as u32).fold(Self::new().move_to(center + spoke(0)), |path, index| {
            let [from, to] = [index, index + 1].map(spoke);
            let near = center + from + from.perpendicular() * handle_ratio;
            let far = center + to - to.perpendicular() * handle_ratio;
            path.cubic_to(near, far, center + to)
        })
    }

    /// Reads the `d` of an SVG `path`, taking its units as millimetres.
    pub fn from_svg_data(data: &str) -> Result<Self> {
        super::huge_arcs::check(data)?;
        let point = Point::new;
        SimplifyingPathParser::from(data).try_fold(Self::new(), |path, segment| {
            let segment =
                segment.map_err(|cause| Error::input(format!("this is not SVG path data: {cause}")))?;
            Ok(match segment {
                MoveTo { x, y } => path.move_to(point(x, y)),
                LineTo { x, y } => path.line_to(point(x, y)),
                Quadratic { x1, y1, x, y } => path.quadratic_to(point(x1, y1), point(x, y)),
                CurveTo { x1, y1, x2, y2, x, y } => path.cubic_to(point(x1, y1), point(x2, y2), point(x, y)),
                ClosePath => path.close(),
            })
        })
    }

    /// Lifts the pen, and starts a new line at `start`.
    pub fn move_to(mut self, start: Point) -> Self {
        self.subpaths.push(Subpath { start, segments: Vec::new() });
        self
    }

    /// Draws straight on to `end`.
    pub fn line_to(self, end: Point) -> Self {
        self.with(SubpathSegment { controls: None, end })
    }

    /// Draws a Bézier curve with one control point.
    pub fn quadratic_to(self, control: Point, end: Point) -> Self {
        let start = self.subpaths.last().map_or(end, Subpath::end);
        self.cubic_to(start.lerp(control, 2.0 / 3.0), end.lerp(control, 2.0 / 3.0), end)
    }

    /// Draws a Bézier curve with two control points.
    pub fn cubic_to(self, near: Point, far: Point, end: Point) -> Self {
        self.with(SubpathSegment { controls: Some([near, far]), end })
    }

    /// Draws straight back to where this line started.
    pub fn close(self) -> Self {
        let open = self.subpaths.last().filter(|last| last.end() != last.start);
        let Some(&Subpath { start, .. }) = open else { return self };
        self.line_to(start)
    }

    /// This path and another as one. In a fill, a shape inside another is a hole.
    pub fn and(mut self, other: Self) -> Self {
        self.subpaths.extend(other.subpaths);
        self
    }

    /// Applies a transform to every point of the path.
    pub fn transform(mut self, transform: Transform) -> Self {
        for Subpath { start, segments } in &mut self.subpaths {
            transform.apply_to_all([start]);
            for SubpathSegment { controls, end } in segments {
                transform.apply_to_all(controls.iter_mut().flatten().chain([end]));
            }
        }
        self
    }

    /// Appends a segment. On an empty path, this only moves to the segment's end.
    fn with(mut self, segment: SubpathSegment) -> Self {
        let Some(last) = self.subpaths.last_mut() else { return self.move_to(segment.end) };
        last.segments.push(segment);
        self
    }

    /// The bounding box of the path's points and control points.
    pub(crate) fn control_bounds(&self) -> Rect {
        let segments = self.subpaths.iter().flat_map(|subpath| &subpath.segments);
        let points = segments.flat_map(|segment| segment.controls.iter().flatten().chain([&segment.end]));
        Rect::around(points.chain(self.subpaths.iter().map(|subpath| &subpath.start)))
    }

    /// Flattens each subpath to a polyline. A subpath with no segments is skipped.
    pub(crate) fn polylines(&self, tolerance: f64) -> Vec<Vec<Point>> {
        let flattened = |Subpath { start, segments }: &Subpath| {
            let mut line = vec![*start];
            for &SubpathSegment { controls, end } in segments {
                let Some([near, far]) = controls else {
                    line.push(end);
                    continue;
                };
                let [from, near, far, to] = [line[line.len() - 1], near, far, end].map(to_kurbo);
                push_curve(CubicBez::new(from, near, far, to), tolerance, &mut line);
            }
            line
        };
        self.subpaths.iter().filter(|subpath| !subpath.segments.is_empty()).map(flattened).collect()
    }

    /// Flattens the path to rings for filling, dropping those with fewer than three points.
    pub(crate) fn rings(&self, tolerance: f64) -> Vec<Vec<Point>> {
        let mut rings = self.polylines(tolerance);
        let closed_lines = rings.iter_mut().filter(|line| polyline::is_closed(line));
        closed_lines.for_each(|line| line.truncate(line.len() - 1));
        rings.retain(|ring| ring.len() > 2);
        rings
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    #[test]
    fn a_circle_is_closed_and_round_however_far_it_is_enlarged() {
        let large = Path::circle(Point::default(), 1.0).transform(Transform::new().scale(200.0));
        let [line] = &large.polylines(0.005)[..] else { panic!("not one line") };
        assert!(polyline::is_closed(line));
        for (from, to) in polyline::sides(line) {
            assert!((from.lerp(to, 0.5).distance(Point::default()) - 200.0).abs() < 0.006);
        }
    }

    #[test]
    fn svg_data_has_the_area_of_its_shapes() {
        let half_disc = Path::from_svg_data("M0 0a10 10 0 0 1 20 0z m0 5h4v3h-4z").unwrap();
        let areas: Vec<f64> = half_disc.rings(0.001).iter().map(|ring| polyline::signed_area(ring)).collect();
        assert!((areas[0] - 50.0 * PI).abs() < 0.1 && areas[1] == 12.0, "{areas:?}");
        assert!(Path::from_svg_data("M0 0 L oops").is_err());
    }

    #[test]
    fn a_spline_passes_through_its_points_without_a_corner() {
        let points = [(0.0, 0.0), (10.0, 8.0), (20.0, -3.0), (30.0, 0.0)].map(|(x, y)| Point::new(x, y));
        let line = Path::spline(points).polylines(0.005).remove(0);
        assert!(points.iter().all(|point| line.contains(point)));
        assert!(line.windows(3).all(|at| (at[1] - at[0]).unit().dot((at[2] - at[1]).unit()) > 0.98));
    }
}
