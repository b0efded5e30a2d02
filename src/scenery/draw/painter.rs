//! What every way of drawing a landscape provides.

use crate::scene::Mark;
use crate::scenery::grass::Tuft;
use crate::scenery::ground::Shadow;
use crate::scenery::weather::Weather;

/// One way of drawing one landscape. The methods are in paint order, and are called only for what it has.
pub(in crate::scenery) trait Painter: Send + Sync {
    /// The sky, the hills and the meadow.
    fn backdrop(&self, weather: Weather, marks: &mut Vec<Mark>);

    fn shadows(&self, shadows: &[Shadow], weather: Weather, marks: &mut Vec<Mark>);

    fn stream(&self, weather: Weather, marks: &mut Vec<Mark>);

    /// Its grass, from the back to the front. The plants are painted in among it.
    fn tufts(&self) -> &[Tuft];

    fn tuft(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>);

    fn border(&self, _marks: &mut Vec<Mark>) {}
}
