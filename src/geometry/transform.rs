//! Affine transforms of the page.

use super::point::{Point, Vector};
use super::rect::{Rect, ScaleOffset};

/// An affine transform: moves, turns, stretches or mirrors points. Steps apply in the order that they are added.
///
/// ```
/// use inkgrove::{Point, Transform, Vector};
///
/// let turn = Transform::new().rotate_degrees(90.0).about(Point::new(10.0, 10.0));
/// assert_eq!(turn.apply(Point::new(15.0, 10.0)), Point::new(10.0, 15.0));
/// assert_eq!(turn.translate(Vector::new(1.0, 0.0)).apply(Point::new(15.0, 10.0)), Point::new(11.0, 15.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transform {
    /// The matrix columns: the images of the unit vectors along +x and +y.
    pub(crate) right: Vector,
    pub(crate) down: Vector,
    pub(crate) shift: Vector,
}

impl Default for Transform {
    fn default() -> Self {
        Self::new()
    }
}

impl From<ScaleOffset> for Transform {
    fn from(ScaleOffset { scale, shift }: ScaleOffset) -> Self {
        Self { shift, ..Self::linear(Vector::new(scale, 0.0), Vector::new(0.0, scale)) }
    }
}

impl Transform {
    /// The transform that changes nothing.
    pub const fn new() -> Self {
        Self::linear(Vector::new(1.0, 0.0), Vector::new(0.0, 1.0))
    }

    const fn linear(right: Vector, down: Vector) -> Self {
        Self { right, down, shift: Vector::new(0.0, 0.0) }
    }

    /// Then moves by a vector.
    pub fn translate(self, by: Vector) -> Self {
        Self { shift: self.shift + by, ..self }
    }

    /// Then turns clockwise round the origin. Quarter turns are exact.
    pub fn rotate_degrees(self, degrees: f64) -> Self {
        let right = Vector::from_angle(degrees.to_radians());
        let right = if degrees % 90.0 == 0.0 { Vector::new(right.x.round(), right.y.round()) } else { right };
        self.then(Self::linear(right, right.perpendicular()))
    }

    /// Then scales from the origin.
    pub fn scale(self, factor: f64) -> Self {
        self.stretch(Vector::new(factor, factor))
    }

    /// Then scales each axis by its own factor. A negative one mirrors.
    pub fn stretch(self, factors: Vector) -> Self {
        self.then(Self::linear(Vector::new(factors.x, 0.0), Vector::new(0.0, factors.y)))
    }

    /// All the steps so far, done about `center` in place of the origin.
    pub fn about(self, center: Point) -> Self {
        let out = center - Point::default();
        Self::new().translate(-out).then(self).translate(out)
    }

    /// Then does all of `next`.
    pub fn then(self, next: Self) -> Self {
        Self {
            right: next.apply_linear(self.right),
            down: next.apply_linear(self.down),
            shift: next.apply_linear(self.shift) + next.shift,
        }
    }

    /// Transforms a point.
    pub fn apply(self, point: Point) -> Point {
        Point::default() + self.apply_linear(point - Point::default()) + self.shift
    }

    fn apply_linear(self, vector: Vector) -> Vector {
        self.right * vector.x + self.down * vector.y
    }

    pub(crate) fn apply_to_all<'a>(self, points: impl IntoIterator<Item = &'a mut Point>) {
        points.into_iter().for_each(|point| *point = self.apply(*point));
    }

    /// The bounding box of a transformed rectangle.
    pub(crate) fn bounds_of(self, rect: Rect) -> Rect {
        if rect.is_empty() { rect } else { Rect::around(&rect.corners().map(|corner| self.apply(corner))) }
    }

    /// The scale factor. Valid only for a similarity transform: no shear or stretch.
    pub(crate) fn magnification(self) -> f64 {
        self.right.length()
    }

    pub(crate) fn inverse(self) -> Self {
        let determinant = self.right.cross(self.down);
        let right = Vector::new(self.down.y, -self.right.y) / determinant;
        let down = Vector::new(-self.down.x, self.right.x) / determinant;
        Self::new().translate(-self.shift).then(Self::linear(right, down))
    }

    /// Decomposes a similarity transform into a `ScaleOffset`, then any rigid transform that remains.
    pub(crate) fn split(self) -> (ScaleOffset, Option<Self>) {
        if self.right.x > 0.0 && self.right.y == 0.0 && self.down == self.right.perpendicular() {
            return (ScaleOffset { scale: self.right.x, shift: self.shift }, None);
        }
        let scale = self.magnification();
        let turn = Self { right: self.right / scale, down: self.down / scale, shift: self.shift };
        (ScaleOffset { scale, shift: Vector::default() }, Some(turn))
    }

    /// The six coefficients, in the order of an SVG or PDF matrix.
    pub(crate) fn matrix(self) -> [f64; 6] {
        [self.right.x, self.right.y, self.down.x, self.down.y, self.shift.x, self.shift.y]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_transform_is_undone_by_its_inverse_and_made_again_from_its_halves() {
        let mirrored = Transform::new().stretch(Vector::new(-2.0, 2.0)).rotate_degrees(30.0);
        let whole = mirrored.about(Point::new(3.0, 4.0));
        let point = Point::new(7.0, -1.0);
        assert!(whole.inverse().apply(whole.apply(point)).distance(point) < 1e-12);
        let (placement, turn) = whole.split();
        assert!((placement.scale - 2.0).abs() < 1e-12);
        assert!(turn.unwrap().apply(placement.apply(point)).distance(whole.apply(point)) < 1e-12);
    }
}
