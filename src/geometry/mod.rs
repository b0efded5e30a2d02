//! Plane geometry in millimetres, with y down. It knows nothing of marks or pens.

pub(crate) mod arcs;
pub(crate) mod boolean;
pub(crate) mod cut;
mod ease;
mod fill_rule;
pub(crate) mod noise;
pub(crate) mod outline;
mod point;
pub(crate) mod polyline;
pub(crate) mod rails;
mod rect;
pub(crate) mod region;
mod vector3;

pub(crate) use ease::{lerp, smoothstep};
pub use fill_rule::FillRule;
pub use point::{Point, Vector};
pub(crate) use rect::{Placement, Rect};
pub(crate) use vector3::Vector3;
