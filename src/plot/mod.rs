//! The plot: layers of strokes, which is all that a pen can draw. It knows nothing of how they were made.

mod layers;
mod merge;

pub(crate) use layers::Stroke;
pub use layers::{Layer, Plot};
pub(crate) use merge::LayerSharing;
