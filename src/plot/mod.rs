//! The plot, and the pen work that makes one from a scene.

mod band;
mod clip;
mod fill;
mod flood;
mod hatch;
mod hide;
mod imported;
mod layers;
mod pen_work;
mod pile;
mod sharing;
mod showing;
mod styled;
mod trace;
mod wide;
mod work;

pub(crate) use layers::Stroke;
pub use layers::{Layer, Plot};
pub use pen_work::PenWork;
pub(crate) use sharing::Sharing;
pub(crate) use showing::has_erasers;
