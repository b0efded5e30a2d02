//! The plot, and the pen work that makes one from a scene.

mod clip;
mod fill;
mod flood;
mod hatch;
mod hide;
mod layers;
mod pen_work;
mod trace;
mod wide;

pub(crate) use layers::Stroke;
pub use layers::{Layer, Plot};
pub use pen_work::PenWork;
