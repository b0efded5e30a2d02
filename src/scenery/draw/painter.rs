//! The trait that every way of drawing a landscape implements.

use crate::scene::Mark;
use crate::scenery::grass::Tuft;
use crate::scenery::ground::Shadow;
use crate::scenery::weather::Weather;

/// Draws one landscape. The methods are listed in paint order, and each is called only if the landscape has
/// that feature.
pub(in crate::scenery) trait SceneryPainter: Send + Sync {
    /// The sky, the hills and the meadow.
    fn backdrop(&self, weather: Weather, marks: &mut Vec<Mark>);

    fn shadows(&self, shadows: &[Shadow], weather: Weather, marks: &mut Vec<Mark>);

    fn river(&self, weather: Weather, marks: &mut Vec<Mark>);

    /// The grass, from back to front. The plants are interleaved with it by depth.
    fn tufts(&self) -> &[Tuft];

    fn tuft(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>);

    fn border(&self, _marks: &mut Vec<Mark>) {}
}
