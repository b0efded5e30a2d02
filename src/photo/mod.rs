//! Photographs: reading them as a viewer shows them, keeping them in recipes, and setting their levels.

mod decode;
mod guide;
mod kind;
mod levels;
mod stored;

pub(crate) use guide::Guide;
pub(crate) use stored::{Photo, Size};
