//! Plane geometry in millimetres, with y down. It knows nothing of marks or pens.

pub(crate) mod boolean;
pub(crate) mod noise;
pub(crate) mod outline;
mod point;
pub(crate) mod polyline;
mod rect;
pub(crate) mod region;
mod vector3;

pub use point::{Point, Vector};
pub(crate) use rect::{Placement, Rect};
pub(crate) use vector3::Vector3;

/// Which points a set of rings encloses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FillRule {
    /// Those that the rings wind round at all.
    #[default]
    NonZero,
    /// Those inside an odd number of rings.
    EvenOdd,
}

impl FillRule {
    pub(crate) fn fills(self, winding: i32) -> bool {
        match self {
            Self::NonZero => winding != 0,
            Self::EvenOdd => winding % 2 != 0,
        }
    }
}

/// The value a share `t` of the way from `from` to `to`.
pub(crate) fn lerp(from: f64, to: f64, t: f64) -> f64 {
    from + (to - from) * t
}

/// Eases `t`, clamped to 0..=1, so that it starts and ends at rest.
pub(crate) fn smoothstep(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}
