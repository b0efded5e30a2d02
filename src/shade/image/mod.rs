//! Shades a raster image. It has no shading hints, so features and directions are found from its tones.
//!
//! Each pen gets a *plate*, as in colour printing, whose pixels are as wide as that pen. Lengths in this
//! folder are in those pixels. Unlike the guides of a patch, these lines depend on the tone and on each
//! other.

mod directions;
mod dot_rows;
mod dot_zone;
mod features;
mod layers;
mod occupancy;
mod plate;
mod residual;
mod retouch;
mod ridge;
mod separate;
mod shader;
mod spots;
mod streamlines;

pub(super) use shader::ImageShader;
