//! Axis-aligned rectangles, and the scale and shift that fit one into another.

use super::point::{Point, Vector};

/// An axis-aligned rectangle on the page, in millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    /// The top left corner.
    pub min: Point,
    /// The bottom right corner.
    pub max: Point,
}

impl Rect {
    /// The empty bounding box, which is the identity for `union`.
    pub(crate) const EMPTY: Self = Self {
        min: Point::new(f64::INFINITY, f64::INFINITY),
        max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    /// The rectangle of a `size` whose top left is at `corner`.
    pub fn at(corner: Point, size: Vector) -> Self {
        Self { min: corner, max: corner + size }
    }

    pub(crate) fn new(left: f64, top: f64, width: f64, height: f64) -> Self {
        Self { min: Point::new(left, top), max: Point::new(left + width, top + height) }
    }

    pub(crate) fn around<'a>(points: impl IntoIterator<Item = &'a Point>) -> Self {
        points.into_iter().fold(Self::EMPTY, |bounds, &point| bounds.with(point))
    }

    pub(crate) fn with(self, point: Point) -> Self {
        self.union(Self { min: point, max: point })
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub(crate) fn intersection(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.max(other.min.x), self.min.y.max(other.min.y)),
            max: Point::new(self.max.x.min(other.max.x), self.max.y.min(other.max.y)),
        }
    }

    /// Grown by `by` on every side, or shrunk if that is negative.
    pub fn grown(self, by: f64) -> Self {
        Self { min: self.min - Vector::new(by, by), max: self.max + Vector::new(by, by) }
    }

    pub(crate) fn is_empty(self) -> bool {
        self.min.x > self.max.x || self.min.y > self.max.y
    }

    /// The extent along x.
    pub fn width(self) -> f64 {
        self.max.x - self.min.x
    }

    /// The extent along y.
    pub fn height(self) -> f64 {
        self.max.y - self.min.y
    }

    /// The centre point.
    pub fn center(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    /// Whether a point is inside the rectangle or on its edge.
    pub fn contains(self, point: Point) -> bool {
        (self.min.x..=self.max.x).contains(&point.x) && (self.min.y..=self.max.y).contains(&point.y)
    }

    /// The point at these fractions of the width and the height.
    #[inline]
    pub(crate) fn point_at(self, across: f64, down: f64) -> Point {
        self.min + Vector::new(across * self.width(), down * self.height())
    }

    /// The distance from a point to the nearest side: positive inside, and negative outside.
    pub(crate) fn inside_distance(self, Point { x, y }: Point) -> f64 {
        (x - self.min.x).min(self.max.x - x).min(y - self.min.y).min(self.max.y - y)
    }

    /// Clamps `point` to the rectangle.
    pub(crate) fn nearest(self, point: Point) -> Point {
        Point::new(point.x.min(self.max.x).max(self.min.x), point.y.min(self.max.y).max(self.min.y))
    }

    pub(crate) fn encloses(self, other: Self) -> bool {
        self.contains(other.min) && self.contains(other.max)
    }

    pub(crate) fn touches(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    /// The corners, clockwise from the top left.
    pub(crate) fn corners(self) -> [Point; 4] {
        [self.min, Point::new(self.max.x, self.min.y), self.max, Point::new(self.min.x, self.max.y)]
    }

    /// The placement that scales this rectangle to just fit inside `area`, and centres it there.
    pub(crate) fn fit_into(self, area: Self) -> ScaleOffset {
        let scale = (area.width() / self.width()).min(area.height() / self.height());
        let scale = if scale.is_finite() && scale > 0.0 { scale } else { 1.0 };
        let center = if self.is_empty() { Point::default() } else { self.center() };
        ScaleOffset { scale, shift: area.center() - Point::new(center.x * scale, center.y * scale) }
    }
}

/// A uniform scale about the origin, then a shift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ScaleOffset {
    pub scale: f64,
    pub shift: Vector,
}

impl ScaleOffset {
    pub fn apply(self, point: Point) -> Point {
        Point::new(point.x * self.scale, point.y * self.scale) + self.shift
    }

    pub fn rect(self, rect: Rect) -> Rect {
        Rect { min: self.apply(rect.min), max: self.apply(rect.max) }
    }
}
