//! Vectors in the turtle's space: x to the right, y up, and z towards the viewer.

use std::ops::{Add, Mul, Sub};

use crate::geometry::Vector;
use crate::random::unit;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vector3 {
    pub x: f64,
    pub y: f64,
    pub z: f64,
}

impl Vector3 {
    pub const UP: Self = Self::new(0.0, 1.0, 0.0);

    pub const fn new(x: f64, y: f64, z: f64) -> Self {
        Self { x, y, z }
    }

    /// A uniformly distributed unit vector, keyed by `owner` and `index`.
    pub fn random(owner: u64, index: u64) -> Self {
        let y = unit(owner, index) * 2.0 - 1.0;
        let round = Vector::from_angle(unit(owner, !index) * std::f64::consts::TAU) * (1.0 - y * y).sqrt();
        Self::new(round.x, y, round.y)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    pub fn cross(self, other: Self) -> Self {
        Self::new(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// Normalises to length 1. The zero vector is returned unchanged.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 { self * (1.0 / length) } else { self }
    }

    /// Rotates about the unit vector `axis` by the angle of the unit vector `turn` (Rodrigues' formula).
    pub fn turned(self, axis: Self, turn: Vector) -> Self {
        self * turn.x + axis.cross(self) * turn.y + axis * (axis.dot(self) * (1.0 - turn.x))
    }

    /// The orthographic projection onto the page, with y down.
    pub fn flat(self) -> Vector {
        Vector::new(self.x, -self.y)
    }
}

impl Add for Vector3 {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y, self.z + other.z)
    }
}

impl Sub for Vector3 {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Vector3 {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor, self.z * factor)
    }
}
