//! The trait that every way of drawing a plant implements, and the paint loop that they share.

use super::bare::cell_mark;
use super::order::PlantPart;
use crate::botany::moment::Moment;
use crate::botany::plant::Plant;
use crate::botany::posed::PosedPlant;
use crate::scene::Mark;

/// Draws one plant. A painter makes all its choices when it is built, so that nothing flickers between frames.
pub(crate) trait PlantPainter: Send + Sync {
    /// The plant, at this painter's level of detail.
    fn plant(&self) -> &Plant<'_>;

    /// The plant's parts, from back to front.
    fn parts(&self) -> &[PlantPart<'_>];

    /// Paints what lies behind all the parts, such as fallen leaves.
    fn behind(&self, posed: &PosedPlant, marks: &mut Vec<Mark>);

    fn limbs(&self, posed: &PosedPlant, marks: &mut Vec<Mark>);

    fn twig(&self, posed: &PosedPlant, nodes: &[usize]) -> Option<Mark>;

    /// Paints the foliage of the part that starts at the index `first_site`.
    fn foliage(&self, posed: &PosedPlant, first_site: usize, marks: &mut Vec<Mark>);

    /// Adapts the mark of a cell that the grammar drew.
    fn cell(&self, mark: Mark) -> Mark {
        mark
    }

    /// Adds any guides for the shading engine, after all the parts.
    fn guides(&self, _posed: &PosedPlant, _marks: &mut Vec<Mark>) {}

    fn marks_at(&self, moment: Moment) -> Vec<Mark> {
        let posed = PosedPlant::new(self.plant(), moment);
        let mut marks = Vec::new();
        self.behind(&posed, &mut marks);
        for part in self.parts() {
            match *part {
                PlantPart::Limbs => self.limbs(&posed, &mut marks),
                PlantPart::Twig(nodes) => marks.extend(self.twig(&posed, nodes)),
                PlantPart::Cell(cell) => {
                    let mark = cell_mark(posed.plant.skeleton, cell, &posed.joints, "leaf");
                    marks.extend(mark.map(|mark| self.cell(mark)));
                }
                PlantPart::Foliage(first_site) => self.foliage(&posed, first_site, &mut marks),
            }
        }
        self.guides(&posed, &mut marks);
        marks
    }
}
