//! The plants of art version 1: a picture in flat colour, leaf by leaf, and buttress roots.

mod foliage;
mod roots;

pub(super) use roots::limbs;

use super::coats::{self, LimbCoat};
use super::painter::{PlantPainter, PlantPart, back_to_front};
use crate::botany::appearance::Appearance;
use crate::botany::plant::{LevelOfDetail, Plant, PlantSetup};
use crate::botany::posed::PosedPlant;
use crate::botany::skeleton::Skeleton;
use crate::geometry::lerp;
use crate::scene::{Mark, Width};

const LOD: LevelOfDetail = LevelOfDetail {
    min_leaf_scale: 1.0,
    smallest_leaf_mm: 1.7,
    max_clumps: f64::MAX,
    limb_mm: 0.75,
    min_ring_mm: 0.8,
    shortest_twig_mm: 1.2,
};

const COATS: [LimbCoat; 4] = [
    LimbCoat { width: 1.0, shift: 0.0, light: -0.5, finest_mm: f64::MIN },
    LimbCoat { width: 0.8, shift: 0.07, light: -0.28, finest_mm: f64::MIN },
    LimbCoat { width: 0.56, shift: 0.17, light: -0.06, finest_mm: 0.35 },
    LimbCoat { width: 0.26, shift: 0.28, light: 0.12, finest_mm: 0.35 },
];

const TWIG_SPACING_MM: f64 = 3.0;
const FINEST_TWIG_MM: f64 = 0.08;
const SHADED_TWIG_LIGHT: f64 = -0.5;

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
        coats::paint(posed, &roots::limbs(posed), &COATS, |_, mark| marks.push(mark));
    }

    fn twig(&self, posed: &PosedPlant, nodes: &[usize]) -> Option<Mark> {
        let rings = posed.twig(nodes, TWIG_SPACING_MM)?;
        let (points, widths) = rings.iter().map(|ring| (ring.at, ring.width.max(FINEST_TWIG_MM))).unzip();
        let light = lerp(SHADED_TWIG_LIGHT, 0.0, rings[0].brightness);
        Some(Mark::line(points, Width::Tapered(widths), posed.plant.twig_ink(rings[0].full_width, light)))
    }

    fn foliage(&self, posed: &PosedPlant, site: usize, marks: &mut Vec<Mark>) {
        foliage::site(posed, &self.plant.sites[site], marks);
    }
}
