//! What every way of drawing a plant provides.

use crate::botany::moment::Moment;
use crate::botany::plant::Plant;
use crate::botany::posed::Posed;
use crate::scene::Mark;

/// One way of drawing one plant. It settles its choices when it is made, so that nothing flickers between frames.
pub(crate) trait Painter: Send + Sync {
    /// Its plant, which is as fine as suits it.
    fn plant(&self) -> &Plant<'_>;

    /// Adds the marks of a pose of its plant, from the back to the front.
    fn paint(&self, posed: &Posed, marks: &mut Vec<Mark>);

    fn marks_at(&self, moment: Moment) -> Vec<Mark> {
        let mut marks = Vec::new();
        self.paint(&Posed::new(self.plant(), moment), &mut marks);
        marks
    }
}
