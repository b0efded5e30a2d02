//! The ways of drawing a landscape. Each is a [`SceneryPainter`] in a folder of its own, and one line of [`painter`].

mod engraving;
mod outline;
mod painter;
mod picture;

pub(super) use painter::SceneryPainter;

use super::landscape::Landscape;
use crate::botany::Plant;
use crate::scene::{Look, Technique};

/// The painter for a landscape with these plants in it. The technique matters only to a plot.
pub(super) fn painter(
    look: Look,
    technique: Technique,
    landscape: Landscape,
    plants: &[&Plant],
) -> Box<dyn SceneryPainter> {
    match look {
        Look::Picture => Box::new(picture::ColorPainter::new(landscape, plants)),
        Look::Plot if technique == Technique::Outline => {
            Box::new(outline::OutlinePainter::new(landscape, plants))
        }
        Look::Plot => Box::new(engraving::EngravingPainter::new(landscape, plants)),
    }
}
