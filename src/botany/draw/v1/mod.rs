//! The plants of art version 1: a picture in flat colour, leaf by leaf, and buttress roots.

mod foliage;
mod roots;
mod wood;

pub(super) use roots::limbs;

use super::order::{PlantPart, back_to_front};
use super::painter::PlantPainter;
use crate::botany::appearance::Appearance;
use crate::botany::plant::{LevelOfDetail, Plant, PlantSetup};
use crate::botany::posed::PosedPlant;
use crate::botany::skeleton::Skeleton;
use crate::scene::Mark;

const LOD: LevelOfDetail = LevelOfDetail {
    min_leaf_scale: 1.0,
    smallest_leaf_mm: 1.7,
    max_clumps: f64::MAX,
    limb_mm: 0.75,
    min_ring_mm: 0.8,
    shortest_twig_mm: 1.2,
};

pub(super) struct FlatPainter<'a> {
    plant: Plant<'a>,
    parts: Vec<PlantPart<'a>>,
}

impl<'a> FlatPainter<'a> {
    pub fn new(skeleton: &'a Skeleton, appearance: Appearance, setup: PlantSetup) -> Self {
        let plant = Plant::new(skeleton, appearance, setup, LOD);
        let sites = plant.sites.iter().enumerate().map(|(i, site)| (skeleton.nearness(site.at), i));
        Self { parts: back_to_front(&plant, 0.0, sites), plant }
    }
}

impl PlantPainter for FlatPainter<'_> {
    fn plant(&self) -> &Plant<'_> {
        &self.plant
    }

    fn parts(&self) -> &[PlantPart<'_>] {
        &self.parts
    }

    fn behind(&self, posed: &PosedPlant, marks: &mut Vec<Mark>) {
        foliage::litter(posed, marks);
    }

    fn limbs(&self, posed: &PosedPlant, marks: &mut Vec<Mark>) {
        wood::paint_limbs(posed, marks);
    }

    fn twig(&self, posed: &PosedPlant, nodes: &[usize]) -> Option<Mark> {
        wood::twig(posed, nodes)
    }

    fn foliage(&self, posed: &PosedPlant, site: usize, marks: &mut Vec<Mark>) {
        foliage::site(posed, &self.plant.sites[site], marks);
    }
}
