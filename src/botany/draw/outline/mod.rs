//! Paints a plant for the outline technique: limbs and leaf clumps are outlines that hide what is behind.

mod clump;
mod wood;

use std::collections::BTreeSet;

use super::line_limiter::LineLimiter;
use super::painter::{PlantPainter, PlantPart, back_to_front};
use crate::botany::appearance::Appearance;
use crate::botany::moment::Moment;
use crate::botany::plant::{LevelOfDetail, Plant, PlantSetup};
use crate::botany::posed::PosedPlant;
use crate::botany::skeleton::Skeleton;
use crate::botany::wood::Limb;
use crate::geometry::lerp;
use crate::scene::Mark;

const MIN_LEAF_SCALE: f64 = 1.45;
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
const MAX_COATS: f64 = 1.1;

/// Builds a pose's limbs, with the roots that its art gives it.
pub(super) type LimbBuilder = fn(&PosedPlant) -> Vec<Limb>;

pub(super) struct OutlinePainter<'a> {
    plant: Plant<'a>,
    parts: Vec<PlantPart<'a>>,
    build_limbs: LimbBuilder,
    /// The identities of the bark marks that the ink limit drops.
    dropped_bark: BTreeSet<u64>,
}

fn lod(setup: PlantSetup) -> LevelOfDetail {
    let haze = f64::from(setup.haze);
    let clumps_across =
        setup.placement.scale / (setup.pen_mm * SMALLEST_CLUMP) * (1.0 - haze * CLUMPS_LOST_IN_HAZE);
    LevelOfDetail {
        min_leaf_scale: MIN_LEAF_SCALE,
        smallest_leaf_mm: setup.pen_mm * SMALLEST_LEAF,
        max_clumps: (clumps_across * clumps_across).max(FEWEST_CLUMPS),
        limb_mm: setup.pen_mm * THINNEST_LIMB,
        min_ring_mm: setup.pen_mm * CLOSEST_RINGS,
        shortest_twig_mm: setup.pen_mm * lerp(SHORTEST_TWIG, SHORTEST_TWIG_IN_FULL_HAZE, haze),
    }
}

impl<'a> OutlinePainter<'a> {
    pub fn new(
        skeleton: &'a Skeleton,
        appearance: Appearance,
        setup: PlantSetup,
        build_limbs: LimbBuilder,
    ) -> Self {
        let mut plant = Plant::new(skeleton, appearance, setup, lod(setup));
        let mut clumps = Vec::new();
        let mut start = 0;
        for clump in plant.sites.chunk_by_mut(|a, b| a.clump == b.clump) {
            clump.sort_by(|a, b| a.at.z.total_cmp(&b.at.z));
            clumps.push((skeleton.nearness(clump[clump.len() / 2].at), start));
            start += clump.len();
        }
        let mut parts = back_to_front(&plant, TWIG_SETBACK, clumps.into_iter());

        // The ink limit is applied once, at rest, so that nothing flickers between frames.
        let at_rest = PosedPlant::new(&plant, Moment::REST);
        let mut line_limiter = LineLimiter::new(setup.pen_mm, MAX_COATS);
        let is_dropped =
            line_limiter.dropped_twigs(&at_rest, parts.iter().filter_map(PlantPart::twig).collect());
        parts.retain(|part| part.twig().is_none_or(|twig| !is_dropped[twig[1]]));
        let mut dropped_bark = BTreeSet::new();
        for (identity, mark) in wood::bark(&at_rest, &build_limbs(&at_rest)) {
            if !line_limiter.try_add(&mark.shape.points().copied().collect::<Vec<_>>()) {
                dropped_bark.insert(identity);
            }
        }
        Self { plant, parts, build_limbs, dropped_bark }
    }
}

impl PlantPainter for OutlinePainter<'_> {
    fn plant(&self) -> &Plant<'_> {
        &self.plant
    }

    fn parts(&self) -> &[PlantPart<'_>] {
        &self.parts
    }

    fn behind(&self, posed: &PosedPlant, marks: &mut Vec<Mark>) {
        clump::halo(posed, marks);
        clump::litter(posed, marks);
    }

    fn limbs(&self, posed: &PosedPlant, marks: &mut Vec<Mark>) {
        let limbs = (self.build_limbs)(posed);
        marks.extend(limbs.iter().map(|limb| wood::limb(posed, limb)));
        let bark = wood::bark(posed, &limbs).filter(|(identity, _)| !self.dropped_bark.contains(identity));
        marks.extend(bark.map(|(_, mark)| mark));
    }

    fn twig(&self, posed: &PosedPlant, nodes: &[usize]) -> Option<Mark> {
        wood::twig(posed, nodes)
    }

    fn foliage(&self, posed: &PosedPlant, site: usize, marks: &mut Vec<Mark>) {
        let sites = &self.plant.sites[site..];
        let count = sites.partition_point(|other| other.clump == sites[0].clump);
        clump::paint(posed, &sites[..count], marks);
    }
}
