//! The ways of drawing a plant. Each is a [`Painter`] in a folder of its own, and one line of [`painter`].

pub(crate) mod bare;
mod order;
mod outline;
mod painter;
mod picture;

pub(crate) use painter::Painter;

use super::dress::Dress;
use super::plant::Stand;
use super::skeleton::Skeleton;
use crate::scene::Look;

/// The painter that suits `look`, with its plant.
pub(crate) fn painter<'a>(
    look: Look,
    skeleton: &'a Skeleton,
    dress: Dress,
    stand: Stand,
) -> Box<dyn Painter + 'a> {
    match look {
        Look::Picture => Box::new(picture::Picture::new(skeleton, dress, stand)),
        Look::Plot => Box::new(outline::Outline::new(skeleton, dress, stand)),
    }
}
