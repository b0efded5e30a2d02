//! Plane geometry in millimetres, with y down. It knows nothing of marks or pens.

pub(crate) mod arcs;
pub(crate) mod boolean;
pub(crate) mod curve;
pub(crate) mod cut;
mod ease;
mod end;
pub(crate) mod huge_arcs;
pub(crate) mod noise;
pub(crate) mod outline;
mod path;
mod point;
pub(crate) mod polyline;
pub(crate) mod rails;
mod rect;
pub(crate) mod region;
mod transform;
mod vector3;

pub(crate) use ease::{lerp, smoothstep};
pub(crate) use end::End;
pub use path::Path;
pub(crate) use point::MAX_COORDINATE_MM;
pub use point::{Point, Vector};
pub use rect::Rect;
pub(crate) use rect::ScaleOffset;
pub use region::FillRule;
pub use transform::Transform;
pub(crate) use vector3::Vector3;
