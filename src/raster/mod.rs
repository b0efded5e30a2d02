//! Regular grids: colour images, planes of numbers, and grids that lie on the page.

mod float_image;
mod ink_limiter;
mod page_grid;
mod pixels;
mod samples;

pub(crate) use float_image::{FloatImage, between};
pub(crate) use ink_limiter::InkLimiter;
pub(crate) use page_grid::{PageGrid, snap_to_lattice};
pub(crate) use pixels::{Pixels, luma};
pub(crate) use samples::Samples;
