//! A plant in full colour, leaf by leaf.

mod foliage;
mod wood;

use super::bare::cell_mark;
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

pub(super) struct Picture<'a> {
    plant: Plant<'a>,
    /// Its unit of foliage is the index of a site.
    parts: Vec<Part<'a, usize>>,
}

impl<'a> Picture<'a> {
    pub fn new(skeleton: &'a Skeleton, dress: Dress, stand: Stand) -> Self {
        let plant = Plant::new(skeleton, dress, stand, FINENESS);
        let sites = plant.sites.iter().enumerate().map(|(i, site)| (skeleton.nearness(site.at), i));
        Self { parts: back_to_front(&plant, 0.0, sites), plant }
    }
}

impl Painter for Picture<'_> {
    fn plant(&self) -> &Plant<'_> {
        &self.plant
    }

    fn paint(&self, posed: &Posed, marks: &mut Vec<Mark>) {
        foliage::litter(posed, marks);
        for part in &self.parts {
            match part {
                Part::Limbs => wood::limbs(posed, marks),
                Part::Twig(nodes) => marks.extend(wood::twig(posed, nodes)),
                Part::Cell(cell) => marks.extend(cell_mark(self.plant.skeleton, cell, &posed.joints, "leaf")),
                Part::Foliage(site) => foliage::site(posed, &self.plant.sites[*site], marks),
            }
        }
    }
}
