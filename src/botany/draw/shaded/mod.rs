//! Paints a plant in light and shade: masses of foliage with a lit side and a dark side, on round limbs.
//!
//! The marks serve both the picture and the shading engine, for which each has a surface ID and a nearness.

mod bloom;
mod foliage;
mod leaf;
mod lighting;
mod snow;
mod sprays;
mod strokes;
mod wash;
mod wood;

use super::bare::with_hatching;
use super::line_limiter::LineLimiter;
use super::painter::{PlantPainter, PlantPart, back_to_front};
use crate::botany::appearance::Appearance;
use crate::botany::habit::{Foliage, Habit, LeafShape};
use crate::botany::moment::Moment;
use crate::botany::plant::{LevelOfDetail, Plant, PlantSetup};
use crate::botany::posed::PosedPlant;
use crate::botany::skeleton::Skeleton;
use crate::geometry::lerp;
use crate::scene::Mark;

/// The minimum leaf scale. Lobed leaves need to be larger for their lobes to show.
const MIN_LEAF_SCALE: f64 = 1.2;
const MIN_LOBED_LEAF_SCALE: f64 = 1.95;
/// Each side branch of a frond is drawn as one toothed leaf.
const MIN_FROND_LEAF_SCALE: f64 = 1.8;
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

pub(super) struct ShadedPainter<'a> {
    plant: Plant<'a>,
    parts: Vec<PlantPart<'a>>,
    crown: foliage::Crown,
    /// Whether the marks are for a plot, which adds guides and limits the ink.
    is_plot: bool,
}

impl<'a> ShadedPainter<'a> {
    pub fn new(skeleton: &'a Skeleton, appearance: Appearance, setup: PlantSetup, is_plot: bool) -> Self {
        let clumps_across = setup.placement.scale / (setup.pen_mm * SMALLEST_CLUMP);
        let lod = LevelOfDetail {
            min_leaf_scale: match skeleton.habit {
                Habit { foliage: Foliage::Fronds, .. } => MIN_FROND_LEAF_SCALE,
                Habit { leaf_shape: LeafShape::Lobed, .. } => MIN_LOBED_LEAF_SCALE,
                _ => MIN_LEAF_SCALE,
            },
            smallest_leaf_mm: setup.pen_mm * SMALLEST_LEAF,
            max_clumps: (clumps_across * clumps_across).max(FEWEST_CLUMPS),
            limb_mm: setup.pen_mm * THINNEST_LIMB,
            min_ring_mm: setup.pen_mm * CLOSEST_RINGS,
            shortest_twig_mm: setup.pen_mm * SHORTEST_TWIG,
        };
        let mut plant = Plant::new(skeleton, appearance, setup, lod);
        for light in &mut plant.brightness {
            *light = lerp(WOOD_BRIGHTNESS[0], WOOD_BRIGHTNESS[1], *light);
        }
        let crown = foliage::Crown::new(&plant);
        let mut parts = back_to_front(&plant, TWIG_SETBACK, crown.nearnesses.iter().copied().zip(0..));
        if is_plot {
            let max_coats = lerp(TWIG_COATS, TWIG_COATS_IN_FULL_HAZE, setup.haze.into());
            let at_rest = PosedPlant::new(&plant, Moment::REST);
            let is_dropped =
                LineLimiter::new(setup.pen_mm, max_coats).dropped_twigs(&at_rest, plant.twigs.clone());
            parts.retain(|part| part.twig().is_none_or(|twig| !is_dropped[twig[1]]));
        }
        Self { plant, parts, crown, is_plot }
    }
}

impl PlantPainter for ShadedPainter<'_> {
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
        wood::limbs(posed, self.is_plot, marks);
    }

    fn twig(&self, posed: &PosedPlant, nodes: &[usize]) -> Option<Mark> {
        wood::twig(posed, nodes)
    }

    fn foliage(&self, posed: &PosedPlant, site: usize, marks: &mut Vec<Mark>) {
        self.crown.paint_site(posed, site, self.is_plot, marks);
    }

    fn cell(&self, mark: Mark) -> Mark {
        with_hatching(mark)
    }

    fn guides(&self, posed: &PosedPlant, marks: &mut Vec<Mark>) {
        if self.is_plot {
            self.crown.guides(posed, marks);
        }
    }
}
