//! The interface of a way of drawing landscapes.

use crate::botany::Plant;
use crate::scene::Mark;
use crate::scenery::grass::Tuft;
use crate::scenery::ground::Shadow;
use crate::scenery::weather::Weather;

/// Draws one landscape. The methods are in paint order, and each is called only if there is such a feature.
pub(in crate::scenery) trait SceneryPainter: Send + Sync {
    /// The sky, the hills and the meadow.
    fn backdrop(&self, weather: Weather, marks: &mut Vec<Mark>);

    fn shadows(&self, shadows: &[Shadow], weather: Weather, marks: &mut Vec<Mark>);

    fn river(&self, weather: Weather, marks: &mut Vec<Mark>);

    /// Scatters the grass once, from back to front. The plants are interleaved with it by depth.
    fn tufts(&self, plants: &[&Plant]) -> Vec<Tuft>;

    fn tuft(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>);
}
