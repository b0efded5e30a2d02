//! Pen work: turns a scene into strokes, by the shading engine or by outlines, fills and hidden-line removal.

mod clip;
mod engine;
mod fill;
mod flood;
mod full_width;
mod hatch;
mod hide;
mod imported;
mod occlusion;
mod styled;
mod trace;
mod visible;
mod wide;

pub use engine::PenWork;
pub(crate) use visible::has_erasers;
