//! The ways of drawing a landscape. Each is a [`SceneryPainter`] in a module of its own, and one line of [`painter`].

mod engraving;
mod outline;
mod painter;
mod picture;

pub(super) use self::painter::SceneryPainter;
use super::landscape::Landscape;
use crate::scene::{Look, Technique};

/// The painter for a landscape. The technique matters only to a plot.
pub(super) fn painter(look: Look, technique: Technique, landscape: Landscape) -> Box<dyn SceneryPainter> {
    match look {
        Look::Picture => Box::new(picture::ColorPainter::new(landscape)),
        Look::Plot if technique == Technique::Outline => Box::new(outline::OutlinePainter { landscape }),
        Look::Plot => Box::new(engraving::EngravingPainter::new(landscape)),
    }
}
