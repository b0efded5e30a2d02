//! Shades a raster image. It has no shading hints, so its features and stroke directions are found from its
//! tones.
//!
//! Each pen gets a *plate*, as in colour printing, whose pixels are as wide as that pen. Lengths in this
//! folder are in those pixels. Unlike the guides of a patch, these lines depend on the tone and on each
//! other.

mod features;
mod grain;
mod layers;
mod plate;
mod proof;
mod retouch;
mod ridge;
mod rows;
mod separate;
mod shader;
mod spots;
mod stippling;
mod streams;
mod tracks;
mod zone;

pub(super) use shader::ImageShader;
