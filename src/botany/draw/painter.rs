//! The trait that every way of drawing a plant implements, and the painter's algorithm that they share.

use super::bare::cell_mark;
use crate::botany::moment::Moment;
use crate::botany::node::SkeletonCell;
use crate::botany::plant::Plant;
use crate::botany::posed::PosedPlant;
use crate::scene::Mark;

pub(crate) enum PlantPart<'a> {
    /// All the limbs together, in the plane of the trunk.
    Limbs,
    Twig(&'a [usize]),
    Cell(&'a SkeletonCell),
    /// The painter's unit of foliage, one site or a whole clump, by the index of its first site.
    Foliage(usize),
}

impl<'a> PlantPart<'a> {
    pub fn twig(&self) -> Option<&'a [usize]> {
        if let Self::Twig(nodes) = self { Some(nodes) } else { None }
    }
}

/// Sorts by depth. Each unit of `foliage` comes with its nearness, and twigs are moved `twig_setback` back.
pub(super) fn back_to_front<'a>(
    plant: &Plant<'a>,
    twig_setback: f64,
    foliage: impl Iterator<Item = (f64, usize)>,
) -> Vec<PlantPart<'a>> {
    /// Enough to put a twig behind its own leaves.
    const DEPTH_BIAS: f64 = 1e-6;
    let skeleton = plant.skeleton;
    let mut parts = vec![(0.0, PlantPart::Limbs)];
    for &twig in &plant.twigs {
        let furthest = twig.iter().map(|&i| skeleton.nearness(skeleton.nodes[i].at)).fold(f64::MAX, f64::min);
        parts.push((furthest - DEPTH_BIAS - twig_setback, PlantPart::Twig(twig)));
    }
    for cell in &skeleton.cells {
        parts.push((skeleton.nearness(skeleton.middle_of(cell)), PlantPart::Cell(cell)));
    }
    parts.extend(foliage.map(|(nearness, unit)| (nearness, PlantPart::Foliage(unit))));
    parts.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    parts.into_iter().map(|(_, part)| part).collect()
}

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
