//! The order in which the parts of a plant are painted.

use crate::botany::node::Cell;
use crate::botany::plant::Plant;

/// `F` is the painter's unit of foliage, such as one leaf or a whole clump.
pub(super) enum Part<'a, F> {
    /// All of them together, in the plane of the trunk.
    Limbs,
    Twig(&'a [usize]),
    Cell(&'a Cell),
    Foliage(F),
}

impl<'a, F> Part<'a, F> {
    pub fn twig(&self) -> Option<&'a [usize]> {
        if let Self::Twig(nodes) = self { Some(nodes) } else { None }
    }
}

/// Each unit of `foliage` comes with its nearness. Twigs are put `twig_setback` further back than they are.
pub(super) fn back_to_front<'a, F>(
    plant: &Plant<'a>,
    twig_setback: f64,
    foliage: impl Iterator<Item = (f64, F)>,
) -> Vec<Part<'a, F>> {
    /// Enough to put a twig behind its own leaves.
    const HAIR: f64 = 1e-6;
    let skeleton = plant.skeleton;
    let mut parts = vec![(0.0, Part::Limbs)];
    for &twig in &plant.twigs {
        let furthest = twig.iter().map(|&i| skeleton.nearness(skeleton.nodes[i].at)).fold(f64::MAX, f64::min);
        parts.push((furthest - HAIR - twig_setback, Part::Twig(twig)));
    }
    parts.extend(
        skeleton.cells.iter().map(|cell| (skeleton.nearness(skeleton.middle_of(cell)), Part::Cell(cell))),
    );
    parts.extend(foliage.map(|(nearness, unit)| (nearness, Part::Foliage(unit))));
    parts.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    parts.into_iter().map(|(_, part)| part).collect()
}
