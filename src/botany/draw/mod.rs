//! The ways of drawing a plant. Each is a [`Painter`] in a folder of its own, and one line of [`painter`].

pub(crate) mod bare;
mod blotter;
mod coats;
mod modelled;
mod order;
mod outline;
mod painter;
mod picture;

pub(crate) use painter::Painter;

use super::dress::Dress;
use super::plant::Stand;
use super::skeleton::Skeleton;
use crate::scene::{Look, Technique};

/// The painter that suits a look and a technique, with its plant.
pub(crate) fn painter<'a>(
    look: Look,
    technique: Technique,
    skeleton: &'a Skeleton,
    dress: Dress,
    stand: Stand,
) -> Box<dyn Painter + 'a> {
    match (technique, look) {
        (Technique::Outline, Look::Picture) => Box::new(picture::Picture::new(skeleton, dress, stand)),
        (Technique::Outline, Look::Plot) => Box::new(outline::Outline::new(skeleton, dress, stand)),
        _ => Box::new(modelled::Modelled::new(skeleton, dress, stand, look == Look::Plot)),
    }
}
