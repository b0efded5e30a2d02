//! Photographs: reading them as a viewer shows them, keeping them in recipes, and setting their levels.

mod background;
mod decode;
mod kind;
mod levels;
mod stored;
mod tone_adjustment;

pub(crate) use decode::decode;
pub(crate) use kind::is_image;
pub(crate) use levels::Levels;
pub(crate) use stored::{Photo, SizeLimit, minimal_png};
pub(crate) use tone_adjustment::{AdjustedPhoto, ToneAdjustment};
