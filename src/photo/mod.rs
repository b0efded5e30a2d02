//! Photographs: reading them as a viewer shows them, keeping them in recipes, and setting their levels.

mod background;
mod decode;
mod develop;
mod kind;
mod levels;
mod stored;

pub(crate) use decode::decode;
pub(crate) use develop::{AdjustedPhoto, ToneAdjustment};
pub(crate) use kind::is_image;
pub(crate) use levels::Levels;
pub(crate) use stored::{Photo, SizeLimit, minimal_png};
