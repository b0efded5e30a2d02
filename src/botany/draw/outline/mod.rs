//! Paints a plant for the outline technique: limbs and clumps of leaves are outlines that hide what is behind
//! them.

mod clump;
mod wood;

use std::collections::BTreeSet;

use super::blotter::Blotter;
use super::order::{Part, back_to_front};
use super::painter::Painter;
use crate::botany::dress::Dress;
use crate::botany::moment::Moment;
use crate::botany::plant::{Fineness, Plant, Stand};
use crate::botany::posed::Posed;
use crate::botany::skeleton::Skeleton;
use crate::botany::wood::Limb;
use crate::geometry::lerp;
use crate::scene::Mark;

const LEAST_COARSENESS: f64 = 1.45;
/// Lengths in pen widths.
const SMALLEST_LEAF: f64 = 12.0;
const THINNEST_LIMB: f64 = 2.2;
const CLOSEST_RINGS: f64 = 4.0;
const SHORTEST_TWIG: f64 = 12.0;
const SHORTEST_TWIG_IN_FULL_HAZE: f64 = 200.0;
/// A clump needs about this many pen widths to show its light and shade.
const SMALLEST_CLUMP: f64 = 62.0;
/// Full haze reduces the number of clumps across a crown by this fraction.
const CLUMPS_LOST_IN_HAZE: f64 = 0.6;
const FEWEST_CLUMPS: f64 = 4.0;
/// A depth bias that puts twigs behind their clumps, as a fraction of the plant's size.
const TWIG_SETBACK: f64 = 0.06;

/// The ink limit for twigs and bark, in coats.
const MOST_COATS: f64 = 1.1;

/// Builds a pose's limbs, with the roots that its art gives it.
pub(super) type LimbBuilder = fn(&Posed) -> Vec<Limb>;

pub(super) struct OutlinePainter<'a> {
    plant: Plant<'a>,
    parts: Vec<Part<'a>>,
    build_limbs: LimbBuilder,
    /// The identities of the bark marks that the ink limit drops.
    spared_bark: BTreeSet<u64>,
}

fn fineness(stand: Stand) -> Fineness {
    let haze = f64::from(stand.haze);
    let clumps_across =
        stand.placement.scale / (stand.pen_mm * SMALLEST_CLUMP) * (1.0 - haze * CLUMPS_LOST_IN_HAZE);
    Fineness {
        least_coarseness: LEAST_COARSENESS,
        smallest_leaf_mm: stand.pen_mm * SMALLEST_LEAF,
        most_clumps: (clumps_across * clumps_across).max(FEWEST_CLUMPS),
        limb_mm: stand.pen_mm * THINNEST_LIMB,
        least_ring_mm: stand.pen_mm * CLOSEST_RINGS,
        shortest_twig_mm: stand.pen_mm * lerp(SHORTEST_TWIG, SHORTEST_TWIG_IN_FULL_HAZE, haze),
    }
}

impl<'a> OutlinePainter<'a> {
    pub fn new(skeleton: &'a Skeleton, dress: Dress, stand: Stand, build_limbs: LimbBuilder) -> Self {
        let mut plant = Plant::new(skeleton, dress, stand, fineness(stand));
        let mut clumps = Vec::new();
        let mut start = 0;
        for clump in plant.sites.chunk_by_mut(|a, b| a.clump == b.clump) {
            clump.sort_by(|a, b| a.at.z.total_cmp(&b.at.z));
            clumps.push((skeleton.nearness(clump[clump.len() / 2].at), start));
            start += clump.len();
        }
        let mut parts = back_to_front(&plant, TWIG_SETBACK, clumps.into_iter());

        // The ink limit is applied once, at rest, so that nothing flickers between frames.
        let at_rest = Posed::new(&plant, Moment::REST);
        let mut blotter = Blotter::new(stand.pen_mm, MOST_COATS);
        let is_spared = blotter.spared_twigs(&at_rest, parts.iter().filter_map(Part::twig).collect());
        parts.retain(|part| part.twig().is_none_or(|twig| !is_spared[twig[1]]));
        let mut spared_bark = BTreeSet::new();
        for (identity, mark) in wood::bark(&at_rest, &build_limbs(&at_rest)) {
            if !blotter.takes(&mark.shape.points().copied().collect::<Vec<_>>()) {
                spared_bark.insert(identity);
            }
        }
        Self { plant, parts, build_limbs, spared_bark }
    }
}

impl Painter for OutlinePainter<'_> {
    fn plant(&self) -> &Plant<'_> {
        &self.plant
    }

    fn parts(&self) -> &[Part<'_>] {
        &self.parts
    }

    fn behind(&self, posed: &Posed, marks: &mut Vec<Mark>) {
        clump::halo(posed, marks);
        clump::litter(posed, marks);
    }

    fn limbs(&self, posed: &Posed, marks: &mut Vec<Mark>) {
        let limbs = (self.build_limbs)(posed);
        marks.extend(limbs.iter().map(|limb| wood::limb(posed, limb)));
        let bark = wood::bark(posed, &limbs).filter(|(identity, _)| !self.spared_bark.contains(identity));
        marks.extend(bark.map(|(_, mark)| mark));
    }

    fn twig(&self, posed: &Posed, nodes: &[usize]) -> Option<Mark> {
        wood::twig(posed, nodes)
    }

    fn foliage(&self, posed: &Posed, site: usize, marks: &mut Vec<Mark>) {
        let sites = &self.plant.sites[site..];
        let count = sites.partition_point(|other| other.clump == sites[0].clump);
        clump::paint(posed, &sites[..count], marks);
    }
}
