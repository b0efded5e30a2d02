//! Regular grids with no place on a page: images in colour, and planes of numbers.

mod pixels;
mod plane;
mod samples;

pub(crate) use pixels::{Pixels, luma};
pub(crate) use plane::{Plane, between, blended_at};
pub(crate) use samples::Samples;
