//! Regular grids: colour images, planes of numbers, and grids that lie on the page.

mod pixels;
mod plane;
mod samples;

pub(crate) use pixels::{Pixels, luma};
pub(crate) use plane::{Plane, between, bilinear};
pub(crate) use samples::Samples;
