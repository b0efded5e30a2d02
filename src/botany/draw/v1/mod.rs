//! The plants of art version 1: a picture in flat colour, leaf by leaf, and buttress roots.

mod foliage;
mod roots;
mod wood;

pub(super) use roots::limbs;

use super::order::{Part, back_to_front};
use super::painter::Painter;
use crate::botany::dress::Dress;
use crate::botany::plant::{Fineness, Plant, Stand};
use crate::botany::posed::Posed;
use crate::botany::skeleton::Skeleton;
use crate::scene::Mark;

const FINENESS: Fineness = Fineness {
    least_coarseness: 1.0,
    smallest_leaf_mm: 1.7,
    most_clumps: f64::MAX,
    limb_mm: 0.75,
    least_ring_mm: 0.8,
    shortest_twig_mm: 1.2,
};

pub(super) struct FlatPainter<'a> {
    plant: Plant<'a>,
    parts: Vec<Part<'a>>,
}

impl<'a> FlatPainter<'a> {
    pub fn new(skeleton: &'a Skeleton, dress: Dress, stand: Stand) -> Self {
        let plant = Plant::new(skeleton, dress, stand, FINENESS);
        let sites = plant.sites.iter().enumerate().map(|(i, site)| (skeleton.nearness(site.at), i));
        Self { parts: back_to_front(&plant, 0.0, sites), plant }
    }
}

impl Painter for FlatPainter<'_> {
    fn plant(&self) -> &Plant<'_> {
        &self.plant
    }

    fn parts(&self) -> &[Part<'_>] {
        &self.parts
    }

    fn behind(&self, posed: &Posed, marks: &mut Vec<Mark>) {
        foliage::litter(posed, marks);
    }

    fn limbs(&self, posed: &Posed, marks: &mut Vec<Mark>) {
        wood::paint_limbs(posed, marks);
    }

    fn twig(&self, posed: &Posed, nodes: &[usize]) -> Option<Mark> {
        wood::twig(posed, nodes)
    }

    fn foliage(&self, posed: &Posed, site: usize, marks: &mut Vec<Mark>) {
        foliage::site(posed, &self.plant.sites[site], marks);
    }
}
