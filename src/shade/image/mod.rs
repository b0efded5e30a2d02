//! Shading an image. It brings no forms, so its features and its grain are found in its tones.
//!
//! Each pen gets a *plate*, whose pixels are as wide as that pen, and lengths in this folder are in those pixels.
//! Unlike the guides of a patch, these lines depend on the tone and on each other.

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
