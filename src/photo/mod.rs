//! Photographs: reading them as a viewer shows them, keeping them in recipes, and setting their levels.

mod background;
mod decode;
mod develop;
mod guide;
mod kind;
mod levels;
mod stored;

pub(crate) use decode::decode;
pub(crate) use develop::{Developed, Developing};
pub(crate) use guide::Guide;
pub(crate) use kind::is_image;
pub(crate) use stored::{Photo, Size, bare_png};
