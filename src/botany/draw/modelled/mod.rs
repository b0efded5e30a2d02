//! Paints a plant in light and shade: masses of foliage with a lit side and a dark side, on round limbs.
//!
//! The same marks serve the picture and the shading engine, for which each carries a surface ID and a
//! nearness.

mod bloom;
mod foliage;
mod leaf;
mod lighting;
mod snow;
mod sprays;
mod touch;
mod washed;
mod wood;

use super::bare::engraved;
use super::blotter::Blotter;
use super::order::{Part, back_to_front};
use super::painter::Painter;
use crate::botany::dress::Dress;
use crate::botany::habit::{Foliage, Habit, LeafShape};
use crate::botany::moment::Moment;
use crate::botany::plant::{Fineness, Plant, Stand};
use crate::botany::posed::Posed;
use crate::botany::skeleton::Skeleton;
use crate::geometry::lerp;
use crate::scene::Mark;

/// The minimum leaf scale. Lobed leaves need to be larger for their lobes to show.
const LEAST_COARSENESS: f64 = 1.2;
const LEAST_LOBED_COARSENESS: f64 = 1.95;
/// Each side branch of a frond is drawn as one toothed leaf.
const LEAST_FROND_COARSENESS: f64 = 1.8;
/// Lengths in pen widths.
const SMALLEST_LEAF: f64 = 9.5;
const THINNEST_LIMB: f64 = 4.6;
const CLOSEST_RINGS: f64 = 3.0;
const SHORTEST_TWIG: f64 = 16.0;
/// A clump needs about this many pen widths to show its light and shade.
const SMALLEST_CLUMP: f64 = 70.0;
const FEWEST_CLUMPS: f64 = 7.0;
/// A depth bias that puts twigs behind their leaves, as a fraction of the plant's size.
const TWIG_SETBACK: f64 = 0.05;

/// The ink limit for a plot's twigs, in coats: in clear air, and extrapolated to full haze.
const TWIG_COATS: f64 = 0.36;
const TWIG_COATS_IN_FULL_HAZE: f64 = -0.3;
/// The wood's brightness is mapped into this range, so that a limb is never flat black or blotchy.
const WOOD_BRIGHTNESS: [f64; 2] = [0.3, 0.9];

pub(super) struct Modelled<'a> {
    plant: Plant<'a>,
    parts: Vec<Part<'a>>,
    crown: foliage::Crown,
    /// Whether the marks are for a plot, which adds guides and limits the ink.
    is_guided: bool,
}

impl<'a> Modelled<'a> {
    pub fn new(skeleton: &'a Skeleton, dress: Dress, stand: Stand, is_guided: bool) -> Self {
        let clumps_across = stand.placement.scale / (stand.pen_mm * SMALLEST_CLUMP);
        let fineness = Fineness {
            least_coarseness: match skeleton.habit {
                Habit { foliage: Foliage::Fronds, .. } => LEAST_FROND_COARSENESS,
                Habit { leaf_shape: LeafShape::Lobed, .. } => LEAST_LOBED_COARSENESS,
                _ => LEAST_COARSENESS,
            },
            smallest_leaf_mm: stand.pen_mm * SMALLEST_LEAF,
            most_clumps: (clumps_across * clumps_across).max(FEWEST_CLUMPS),
            limb_mm: stand.pen_mm * THINNEST_LIMB,
            least_ring_mm: stand.pen_mm * CLOSEST_RINGS,
            shortest_twig_mm: stand.pen_mm * SHORTEST_TWIG,
        };
        let mut plant = Plant::new(skeleton, dress, stand, fineness);
        plant
            .brightness
            .iter_mut()
            .for_each(|light| *light = lerp(WOOD_BRIGHTNESS[0], WOOD_BRIGHTNESS[1], *light));
        let crown = foliage::Crown::new(&plant);
        let mut parts = back_to_front(&plant, TWIG_SETBACK, crown.nearnesses().zip(0..));
        if is_guided {
            let mut blotter =
                Blotter::new(stand.pen_mm, lerp(TWIG_COATS, TWIG_COATS_IN_FULL_HAZE, stand.haze.into()));
            let is_spared = blotter.spared_twigs(&Posed::new(&plant, Moment::REST), plant.twigs.clone());
            parts.retain(|part| part.twig().is_none_or(|twig| !is_spared[twig[1]]));
        }
        Self { plant, parts, crown, is_guided }
    }
}

impl Painter for Modelled<'_> {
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
        wood::limbs(posed, self.is_guided, marks);
    }

    fn twig(&self, posed: &Posed, nodes: &[usize]) -> Option<Mark> {
        wood::twig(posed, nodes)
    }

    fn foliage(&self, posed: &Posed, site: usize, marks: &mut Vec<Mark>) {
        self.crown.paint_site(posed, site, self.is_guided, marks);
    }

    fn cell(&self, mark: Mark) -> Mark {
        engraved(mark)
    }

    fn guides(&self, posed: &Posed, marks: &mut Vec<Mark>) {
        if self.is_guided {
            self.crown.guides(posed, marks);
        }
    }
}
