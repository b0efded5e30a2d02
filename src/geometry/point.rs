//! Points, and the vectors between them.

use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

/// A million kilometres. A larger coordinate is treated as an error.
pub(crate) const MAX_COORDINATE_MM: f64 = 1e12;

/// A position on the page, in millimetres from its top left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// Millimetres to the right.
    pub x: f64,
    /// Millimetres down.
    pub y: f64,
}

/// The difference between two [`Point`]s.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector {
    /// Millimetres to the right.
    pub x: f64,
    /// Millimetres down.
    pub y: f64,
}

impl Point {
    /// The point `x` mm from the left and `y` mm from the top.
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The distance to `other`.
    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    pub(crate) fn distance_squared(self, other: Self) -> f64 {
        (self - other).length_squared()
    }

    /// Interpolates linearly, from this point at `t` = 0 to `to` at `t` = 1.
    pub fn lerp(self, to: Self, t: f64) -> Self {
        self + (to - self) * t
    }

    /// Whether the coordinates are finite, and small enough to be squared safely.
    pub(crate) fn is_in_range(self) -> bool {
        self.x.abs() < MAX_COORDINATE_MM && self.y.abs() < MAX_COORDINATE_MM
    }

    /// The fraction along the segment from `a` to `b`, from 0 to 1, of its closest point to this one.
    pub(crate) fn closest_fraction(self, a: Self, b: Self) -> f64 {
        let length_squared = a.distance_squared(b);
        if length_squared == 0.0 { 0.0 } else { ((self - a).dot(b - a) / length_squared).clamp(0.0, 1.0) }
    }

    pub(crate) fn distance_squared_to_segment(self, a: Self, b: Self) -> f64 {
        self.distance_squared(a.lerp(b, self.closest_fraction(a, b)))
    }
}

impl Vector {
    /// The vector that goes `x` mm right and `y` mm down.
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at `radians` from +x towards +y, which is clockwise on the page.
    pub fn from_angle(radians: f64) -> Self {
        let (sine, cosine) = libm::sincos(radians);
        Self::new(cosine, sine)
    }

    /// The direction, in radians from +x towards +y.
    pub fn angle(self) -> f64 {
        libm::atan2(self.y, self.x)
    }

    /// The dot product.
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub(crate) fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub(crate) fn length_squared(self) -> f64 {
        self.dot(self)
    }

    /// The length in millimetres.
    pub fn length(self) -> f64 {
        self.length_squared().sqrt()
    }

    /// Normalises to length 1. The zero vector is returned unchanged.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 { self / length } else { self }
    }

    /// A quarter turn from +x towards +y.
    pub fn perpendicular(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// Rotates by the angle of the unit vector `turn`.
    pub(crate) fn turned(self, turn: Self) -> Self {
        self * turn.x + self.perpendicular() * turn.y
    }
}

macro_rules! by_component {
    ($left:ty, $name:ident, $method:ident, $right:ty => $output:ident) => {
        impl $name<$right> for $left {
            type Output = $output;
            #[inline]
            fn $method(self, other: $right) -> $output {
                $output::new(self.x.$method(other.x), self.y.$method(other.y))
            }
        }
    };
}

by_component!(Point, Sub, sub, Point => Vector);
by_component!(Point, Add, add, Vector => Point);
by_component!(Point, Sub, sub, Vector => Point);
by_component!(Vector, Add, add, Vector => Vector);
by_component!(Vector, Sub, sub, Vector => Vector);

impl AddAssign<Vector> for Point {
    fn add_assign(&mut self, step: Vector) {
        *self = *self + step;
    }
}

impl SubAssign<Vector> for Point {
    fn sub_assign(&mut self, step: Vector) {
        *self = *self - step;
    }
}

impl Mul<f64> for Vector {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl Mul<Vector> for f64 {
    type Output = Vector;
    fn mul(self, vector: Vector) -> Vector {
        vector * self
    }
}

impl Div<f64> for Vector {
    type Output = Self;
    fn div(self, divisor: f64) -> Self {
        Self::new(self.x / divisor, self.y / divisor)
    }
}

impl Neg for Vector {
    type Output = Self;
    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}
