//! Outlines foliage clump by clump. A clump is the union of its leaves, which hides what is behind it. It is
//! bare paper in the sun, shows single leaves where light turns to shade, and is hatched in the shade.

use std::sync::LazyLock;

use crate::botany::foliage::LeafSite;
use crate::botany::habit::Foliage;
use crate::botany::leaves::{Leaf, LeafResolution};
use crate::botany::posed::PosedPlant;
use crate::botany::shapes;
use crate::botany::streams::site as stream;
use crate::geometry::{FillRule, Point, Vector, boolean, polyline, smoothstep};
use crate::random::unit;
use crate::scene::{Ink, Mark, Width};

const RESOLUTION: LeafResolution = LeafResolution { needles_in_a_tuft: 3, chords: 3.6 };
static PETALS: LazyLock<Vec<Vector>> = LazyLock::new(|| shapes::petals(6));
/// The fraction of sites with a fallen leaf at the peak of autumn, and how much haze reduces it.
const LITTER: f64 = 0.02;
const LITTER_LOST_IN_HAZE: f64 = 0.08;

/// The gain and the threshold that map the fraction of leaves and flowers to a clump's fullness.
const MASSING_RATE: f64 = 2.5;
const MASSING_START: f64 = 0.4;
/// How quickly haze raises the minimum area of an outline, up to a leaf's length squared.
const MIN_AREA_PER_HAZE: f64 = 6.0;
/// Sites whose `bulge.z` is below this are on the far side of their clump.
const FAR_SIDE: f64 = -0.45;
/// Single flowers and fruit are drawn only below this haze.
const CLEAR_AIR: f64 = 0.2;
/// Fruit is drawn only below this leaf scale.
const MAX_LEAF_SCALE_WITH_FRUIT: f64 = 3.0;

/// The bare paper round a crown.
mod halo {
    /// The margin's width, in pen widths.
    pub const PENS: f64 = 6.0;
    /// The radius of the disc on each leaf, in leaf lengths.
    pub const RADIUS: f64 = 0.45;
    /// Discs inside this radius of the clump mostly overlap, so only this fraction of them is made.
    pub const RIM: f64 = 0.6;
    pub const INNER_SHARE: f64 = 0.4;
    pub const TOLERANCE_MM: f64 = 0.2;
}

/// A *core* is a disc at each stalk that closes the gaps between leaves. Radii are in leaf lengths.
mod core {
    pub const BROAD: f64 = 0.3;
    pub const BROAD_PER_LEAF_SCALE: f64 = 0.085;
    pub const BROAD_PER_HAZE: f64 = 0.4;
    pub const LARGEST: f64 = 0.75;
    pub const HANGING: f64 = 0.2;
    pub const HANGING_PER_HAZE: f64 = 0.5;
    /// The core's offset along the leaf.
    pub const PLACE: f64 = 0.1;
    /// Leaves beyond this radius of the clump have no core, which keeps the rim ragged.
    pub const RIM: f64 = 1.05;
    pub const SMALLEST_MM: f64 = 0.1;
    pub const TOLERANCE_MM: f64 = 0.04;
}

/// The brightness threshold below which foliage is hatched.
mod shade {
    pub const BRIGHTNESS: f64 = 0.36;
    /// The threshold rises for needles, and for leaves at a larger scale than usual.
    pub const RISE_FOR_NEEDLES: f64 = 0.14;
    pub const RISE_PER_LEAF_SCALE: f64 = 0.09;
    pub const USUAL_LEAF_SCALE: f64 = 1.45;
    pub const MAX_RISE: f64 = 0.13;
    /// In squared leaf lengths.
    pub const SMALLEST_PATCH: f64 = 0.8;
}

/// The probability that a leaf is outlined singly. It peaks just above the shade threshold.
mod single {
    pub const ABOVE_SHADE: f64 = 0.07;
    pub const BEST_ODDS: f64 = 0.62;
    pub const FALL_OFF: f64 = 2.4;
    pub const WORST_ODDS: f64 = 0.06;
    pub const LOST_IN_HAZE: f64 = 5.0;
    /// The length of the one needle that stands for a tuft, as a fraction of the tuft's.
    pub const NEEDLE: f64 = 0.9;
}

/// The union of `rings` without holes, as a cell for each component of at least `min_area_mm2`.
fn union_cells(rings: Vec<Vec<Point>>, min_area_mm2: f64, ink: Ink) -> impl Iterator<Item = Mark> {
    let large =
        boolean::silhouettes(rings).filter(move |ring| polyline::signed_area(ring).abs() >= min_area_mm2);
    large.map(move |ring| Mark::cell(vec![ring], FillRule::NonZero, ink))
}

fn leaf_mark(posed: &PosedPlant, site: &LeafSite, leaf: Leaf) -> Mark {
    let ink = posed.plant.ink(posed.leaf_role(), leaf.tone, 0.0);
    Mark::cell(vec![posed.leaf_ring(site, leaf, RESOLUTION)], FillRule::NonZero, ink)
}

pub(super) fn litter(posed: &PosedPlant, marks: &mut Vec<Mark>) {
    let share = LITTER - LITTER_LOST_IN_HAZE * f64::from(posed.plant.setup.haze);
    marks.extend(posed.litter(share).map(|(site, leaf)| leaf_mark(posed, site, leaf)));
}

/// Clears a margin round the crown and stems, to separate the plant from its background.
pub(super) fn halo(posed: &PosedPlant, marks: &mut Vec<Mark>) {
    let plant = posed.plant;
    let halo_mm = plant.setup.pen_mm * halo::PENS;
    let is_needed = |site: &&LeafSite| {
        site.bulge.flat().length() > halo::RIM || unit(site.identity, stream::HALO) < halo::INNER_SHARE
    };
    let disc = |site: &LeafSite| {
        let Leaf { stalk, blade, .. } = posed.leaf_pose(site);
        let radius = blade.length() * halo::RADIUS + halo_mm;
        (blade.length() > 0.0).then(|| polyline::circle(stalk + blade * 0.5, radius, halo::TOLERANCE_MM))
    };
    let discs = plant.sites.iter().filter(is_needed).filter_map(disc).collect();
    marks.extend(union_cells(discs, 0.0, Ink::PAPER));
    for stem in plant.limbs.iter().filter(|limb| limb[0] == 0 && limb.len() > 2) {
        let joints = stem[1..].iter().map(|&i| posed.joints[i]);
        let (points, widths) = joints.map(|joint| (joint.at, joint.width + halo_mm * joint.grown)).unzip();
        marks.push(Mark::line(points, Width::Tapered(widths), Ink::PAPER));
    }
}

/// Paints the clump of these sites.
pub(super) fn paint(posed: &PosedPlant, sites: &[LeafSite], marks: &mut Vec<Mark>) {
    let clump = Clump::new(posed, sites);
    clump.mass(marks);
    if posed.habit().foliage != Foliage::Fronds {
        clump.shade(marks);
        clump.single_leaves(marks);
    }
    clump.flowers_and_fruit(marks);
    for &(site, pose) in &clump.poses {
        marks.extend(posed.falling_leaf(site, pose).map(|leaf| leaf_mark(posed, site, leaf)));
    }
}

fn is_near(site: &LeafSite) -> bool {
    site.bulge.z > FAR_SIDE
}

struct Clump<'a> {
    posed: &'a PosedPlant<'a>,
    /// Each site with the position of its leaf, present or not.
    poses: Vec<(&'a LeafSite, Leaf)>,
    /// The leaves that are present in this season.
    leaves: Vec<(&'a LeafSite, Leaf)>,
    ink: Ink,
    haze: f64,
    leaf_mm: f64,
    /// From 0 when the leaves hang singly to 1 when they form a solid mass.
    fullness: f64,
    is_in_bloom: bool,
}

impl<'a> Clump<'a> {
    fn new(posed: &'a PosedPlant<'a>, sites: &'a [LeafSite]) -> Self {
        let PosedPlant { plant, shares, .. } = *posed;
        let poses: Vec<_> = sites.iter().map(|site| (site, posed.leaf_pose(site))).collect();
        let leaves: Vec<_> =
            poses.iter().filter_map(|&(site, pose)| Some((site, posed.leaf(site, pose)?))).collect();
        let tone = leaves.iter().map(|(_, leaf)| leaf.tone).sum::<f64>() / leaves.len().max(1) as f64;
        Self {
            posed,
            poses,
            leaves,
            ink: plant.ink(posed.leaf_role(), tone, 0.0),
            haze: plant.setup.haze.into(),
            leaf_mm: posed.habit().leaf_size * plant.leaf_scale * plant.size_mm(),
            fullness: smoothstep((shares.leaves + shares.flowers) * MASSING_RATE - MASSING_START),
            is_in_bloom: shares.flowers > shares.leaves,
        }
    }

    fn core_radius(&self) -> f64 {
        use self::core::*;
        let broad = BROAD + BROAD_PER_LEAF_SCALE * self.posed.plant.leaf_scale;
        let full = match self.posed.habit().foliage {
            _ if self.is_in_bloom => 0.0,
            Foliage::Broad => (broad + self.haze * BROAD_PER_HAZE).min(LARGEST),
            Foliage::Hanging => HANGING + self.haze * HANGING_PER_HAZE,
            Foliage::Needles => self.haze,
            Foliage::Fronds => 0.0,
        };
        self.fullness * full
    }

    /// The outlines of the leaves and cores of the sites that pass `is_included`.
    fn rings(&self, is_included: impl Fn(&LeafSite) -> bool) -> Vec<Vec<Point>> {
        let leaves = self.leaves.iter().filter(|(site, _)| is_included(site));
        let mut rings: Vec<_> =
            leaves.map(|&(site, leaf)| self.posed.leaf_ring(site, leaf, RESOLUTION)).collect();
        let core_radius = self.core_radius();
        for (site, Leaf { stalk, blade, .. }) in &self.poses {
            let radius = blade.length() * core_radius;
            if is_included(site) && site.bulge.length() < core::RIM + self.haze && radius > core::SMALLEST_MM
            {
                rings.push(polyline::circle(*stalk + *blade * core::PLACE, radius, core::TOLERANCE_MM));
            }
        }
        rings
    }

    fn mass(&self, marks: &mut Vec<Mark>) {
        let min_area_mm2 =
            self.leaf_mm * self.leaf_mm * self.fullness * (self.haze * MIN_AREA_PER_HAZE).min(1.0);
        marks.extend(union_cells(self.rings(|_| true), min_area_mm2, self.ink));
    }

    fn shade(&self, marks: &mut Vec<Mark>) {
        use shade::*;
        if self.fullness <= 0.5 {
            return;
        }
        let foliage = self.posed.habit().foliage;
        let rise = match foliage {
            Foliage::Needles => RISE_FOR_NEEDLES,
            _ => (RISE_PER_LEAF_SCALE * (self.posed.plant.leaf_scale - USUAL_LEAF_SCALE)).min(MAX_RISE),
        };
        let rings = self.rings(|site| is_near(site) && site.brightness < BRIGHTNESS + rise);
        let role = if foliage == Foliage::Hanging { "leaf.shade.willow" } else { "leaf.shade" };
        let min_area_mm2 = self.leaf_mm * self.leaf_mm * SMALLEST_PATCH;
        marks.extend(union_cells(rings, min_area_mm2, Ink { role, ..self.ink }));
    }

    fn is_singled_out(&self, site: &LeafSite) -> bool {
        use single::*;
        let odds = BEST_ODDS - (site.brightness - shade::BRIGHTNESS - ABOVE_SHADE).abs() * FALL_OFF;
        let odds = odds.max(WORST_ODDS) * (1.0 - self.haze * LOST_IN_HAZE);
        is_near(site) && unit(site.identity, stream::SINGLED_OUT) < odds
    }

    fn single_leaves(&self, marks: &mut Vec<Mark>) {
        for &(site, leaf) in self.leaves.iter().filter(|(site, _)| self.is_singled_out(site)) {
            if self.posed.habit().foliage == Foliage::Needles {
                let needle = vec![leaf.stalk, leaf.stalk + leaf.blade * single::NEEDLE];
                marks.push(Mark::line(needle, Width::Pen, self.ink));
            } else {
                let ring = self.posed.leaf_ring(site, leaf, RESOLUTION);
                marks.push(Mark::cell(vec![ring], FillRule::NonZero, self.ink));
            }
        }
    }

    fn flowers_and_fruit(&self, marks: &mut Vec<Mark>) {
        let posed = self.posed;
        if self.is_in_bloom {
            let blossom = self.poses.iter().filter_map(|&(site, pose)| posed.flower(site, pose));
            let (first, _) = self.poses[0];
            let rings = blossom.map(|flower| flower.ring(&PETALS)).collect();
            marks.extend(union_cells(rings, 0.0, posed.flower_ink(first)));
        }
        if self.haze >= CLEAR_AIR {
            return;
        }
        for &(site, pose) in self.poses.iter().filter(|(site, _)| is_near(site)) {
            let shows_flower =
                !self.is_in_bloom || self.is_singled_out(site) || site.brightness < shade::BRIGHTNESS;
            if shows_flower && let Some(flower) = posed.flower(site, pose) {
                marks.push(Mark::cell(vec![flower.ring(&PETALS)], FillRule::NonZero, posed.flower_ink(site)));
                let heart_ink = posed.plant.ink("flower.heart", 0.5, 0.0);
                marks.push(Mark::line(vec![flower.middle], Width::Pen, heart_ink));
            }
            if posed.plant.leaf_scale < MAX_LEAF_SCALE_WITH_FRUIT
                && let Some(fruit) = posed.fruit(site, pose)
            {
                marks.push(Mark::line(fruit.stalk, Width::Pen, fruit.stalk_ink));
                marks.push(Mark::cell(vec![fruit.ring], FillRule::NonZero, fruit.ink));
            }
        }
    }
}
