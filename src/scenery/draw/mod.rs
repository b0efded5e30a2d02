//! The ways of drawing a landscape. Each is a [`SceneryPainter`] in a module of its own, and one line of [`painter`].

mod engraving;
mod outline;
mod picture;

use super::grass::Tuft;
use super::ground::Shadow;
use super::landscape::Landscape;
use super::weather::Weather;
use crate::botany::Plant;
use crate::scene::{Look, Mark, Technique};

/// Draws one landscape. The methods are in paint order, and each is called only if there is such a feature.
pub(super) trait SceneryPainter: Send + Sync {
    /// The sky, the hills and the meadow.
    fn backdrop(&self, weather: Weather, marks: &mut Vec<Mark>);

    fn shadows(&self, shadows: &[Shadow], weather: Weather, marks: &mut Vec<Mark>);

    fn river(&self, weather: Weather, marks: &mut Vec<Mark>);

    /// Scatters the grass once, from back to front. The plants are interleaved with it by depth.
    fn tufts(&self, plants: &[&Plant]) -> Vec<Tuft>;

    fn tuft(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>);
}

/// The painter for a landscape. The technique matters only to a plot.
pub(super) fn painter(look: Look, technique: Technique, landscape: Landscape) -> Box<dyn SceneryPainter> {
    match look {
        Look::Picture => Box::new(picture::ColorPainter::new(landscape)),
        Look::Plot if technique == Technique::Outline => Box::new(outline::OutlinePainter { landscape }),
        Look::Plot => Box::new(engraving::EngravingPainter::new(landscape)),
    }
}
