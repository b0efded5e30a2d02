//! Sorts the parts of a plant by depth, for the painter's algorithm.

use crate::botany::node::SkeletonCell;
use crate::botany::plant::Plant;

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

/// Each unit of `foliage` comes with its nearness. Twigs are put `twig_setback` further back than they are.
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
    parts.extend(
        skeleton
            .cells
            .iter()
            .map(|cell| (skeleton.nearness(skeleton.middle_of(cell)), PlantPart::Cell(cell))),
    );
    parts.extend(foliage.map(|(nearness, unit)| (nearness, PlantPart::Foliage(unit))));
    parts.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    parts.into_iter().map(|(_, part)| part).collect()
}
