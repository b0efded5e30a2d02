//! Sorts the parts of a plant by depth, for the painter's algorithm.

use crate::botany::node::Cell;
use crate::botany::plant::Plant;

pub(crate) enum Part<'a> {
    /// All the limbs together, in the plane of the trunk.
    Limbs,
    Twig(&'a [usize]),
    Cell(&'a Cell),
    /// The painter's unit of foliage, one site or a whole clump, by the index of its first site.
    Foliage(usize),
}

impl<'a> Part<'a> {
    pub fn twig(&self) -> Option<&'a [usize]> {
        if let Self::Twig(nodes) = self { Some(nodes) } else { None }
    }
}

/// Each unit of `foliage` comes with its nearness. Twigs are put `twig_setback` further back than they are.
pub(super) fn back_to_front<'a>(
    plant: &Plant<'a>,
    twig_setback: f64,
    foliage: impl Iterator<Item = (f64, usize)>,
) -> Vec<Part<'a>> {
    /// Enough to put a twig behind its own leaves.
    const DEPTH_BIAS: f64 = 1e-6;
    let skeleton = plant.skeleton;
    let mut parts = vec![(0.0, Part::Limbs)];
    for &twig in &plant.twigs {
        let furthest = twig.iter().map(|&i| skeleton.nearness(skeleton.nodes[i].at)).fold(f64::MAX, f64::min);
        parts.push((furthest - DEPTH_BIAS - twig_setback, Part::Twig(twig)));
    }
    parts.extend(
        skeleton.cells.iter().map(|cell| (skeleton.nearness(skeleton.middle_of(cell)), Part::Cell(cell))),
    );
    parts.extend(foliage.map(|(nearness, unit)| (nearness, Part::Foliage(unit))));
    parts.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    parts.into_iter().map(|(_, part)| part).collect()
}
