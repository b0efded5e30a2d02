//! A skeleton placed on the page, with everything that stays the same from frame to frame.

use super::appearance::Appearance;
use super::foliage::{self, LeafSite};
use super::habit::Bark;
use super::moment::Moment;
use super::skeleton::Skeleton;
use super::streams;
use crate::geometry::{Point, ScaleOffset, lerp};
use crate::random::unit;
use crate::scene::Ink;

/// The ground's foreshortening: the height-to-width ratio of a circle that lies on it.
pub(crate) const GROUND_SLOPE: f64 = 0.15;
const MAX_LEAF_SCALE: f64 = 6.0;
/// Rings along a limb are the plant's size divided by this apart, but at least `min_ring_mm`.
const RINGS_PER_SIZE: f64 = 140.0;
/// If the wood's area exceeds this multiple of the plant's size squared, it is too dense to show bark.
const MAX_WOOD_AREA_WITH_BARK: f64 = 3.0;

/// A shadow is a set of discs, under a sample of the leaves.
mod shadow {
    /// A disc's offset to the right per unit of its leaf's height, and the shadow's width over the crown's.
    pub const LEAN: f64 = 0.1;
    pub const WIDTH: f64 = 0.9;
    /// Radii, as fractions of the plant's size.
    pub const SMALLEST_DISC: f64 = 0.015;
    pub const LARGEST_DISC: f64 = 0.06;
    /// The scale of a disc under a leafless plant.
    pub const BARE: f64 = 0.3;
    pub const DISCS_PER_MM: f64 = 1.8;
    pub const FEWEST_DISCS: f64 = 20.0;
    pub const MAX_DISCS: f64 = 400.0;
}

/// Where a plant stands, and how finely it can be drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PlantSetup {
    pub placement: ScaleOffset,
    /// The width of the finest pen.
    pub pen_mm: f64,
    pub haze: f32,
    /// The ID that distinguishes this plant's marks from other plants'.
    pub body: u32,
    /// Whether the plant stands on ground, with roots and fallen leaves.
    pub rooted: bool,
    /// Divides the painter's level of detail. It is 1 except in a preview.
    pub coarsening: f64,
}

/// A plant's level of detail, which its painter chooses.
#[derive(Clone, Copy, Debug)]
pub(super) struct LevelOfDetail {
    /// The minimum leaf scale, and the minimum leaf length.
    pub min_leaf_scale: f64,
    pub smallest_leaf_mm: f64,
    pub max_clumps: f64,
    /// Wood wider than this is a round limb, and the rest a twig.
    pub limb_mm: f64,
    pub min_ring_mm: f64,
    /// Shorter twigs are dropped, unless they continue a limb.
    pub shortest_twig_mm: f64,
}

impl LevelOfDetail {
    /// Clumps and limbs are unchanged, since they define how a plant looks from afar.
    fn coarsened(self, coarsening: f64) -> Self {
        Self {
            min_leaf_scale: (self.min_leaf_scale * coarsening).min(MAX_LEAF_SCALE),
            smallest_leaf_mm: self.smallest_leaf_mm * coarsening,
            min_ring_mm: self.min_ring_mm * coarsening,
            shortest_twig_mm: self.shortest_twig_mm * coarsening,
            ..self
        }
    }
}

/// One disc of a shadow. Its centre is on the page, and its radius is not yet foreshortened.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShadowDisc {
    pub middle: Point,
    pub radius: f64,
}

pub(crate) struct Plant<'a> {
    pub(super) skeleton: &'a Skeleton,
    pub(super) setup: PlantSetup,
    pub(super) appearance: Appearance,
    /// How many times their natural size the leaves are drawn. There are fewer to match.
    pub(super) leaf_scale: f64,
    /// Wood wider than this is a round limb, and the rest a twig.
    pub(super) limb_mm: f64,
    /// The spacing of the rings along a limb, which also sets the scale of the bark.
    pub(super) ring_mm: f64,
    /// Sorted by clump.
    pub(super) sites: Vec<LeafSite>,
    /// The nodes of the thick part of each axis that has one.
    pub(super) limbs: Vec<&'a [usize]>,
    /// The nodes of the thin part of each axis, where that is long enough to draw.
    pub(super) twigs: Vec<&'a [usize]>,
    /// The brightness at each limb node, and 0.5 elsewhere.
    pub(super) brightness: Vec<f64>,
    pub(super) shows_bark: bool,
}

impl<'a> Plant<'a> {
    pub(super) fn new(
        skeleton: &'a Skeleton,
        appearance: Appearance,
        setup: PlantSetup,
        lod: LevelOfDetail,
    ) -> Self {
        let lod = lod.coarsened(setup.coarsening);
        let nodes = &skeleton.nodes;
        let scale = setup.placement.scale;
        let leaf_scale = lod.smallest_leaf_mm / (skeleton.habit.leaf_size * scale);
        let leaf_scale = leaf_scale.clamp(lod.min_leaf_scale, MAX_LEAF_SCALE);
        let (sites, canopy) = foliage::sites(skeleton, leaf_scale, skeleton.habit.clumps.min(lod.max_clumps));
        let mut plant = Self {
            skeleton,
            setup,
            appearance,
            leaf_scale,
            limb_mm: lod.limb_mm,
            ring_mm: (scale / RINGS_PER_SIZE).max(lod.min_ring_mm),
            sites,
            limbs: Vec::new(),
            twigs: Vec::new(),
            brightness: vec![0.5; nodes.len()],
            shows_bark: skeleton.wood().map(|node| node.length * node.width).sum::<f64>()
                < MAX_WOOD_AREA_WITH_BARK,
        };
        for axis in &skeleton.axes {
            let thick = axis[1..].iter().take_while(|&&i| nodes[i].width * scale > lod.limb_mm).count();
            let (limb, twig) = (&axis[..=thick], &axis[thick..]);
            limb.iter().for_each(|&i| plant.brightness[i] = canopy.brightness(nodes[i].at));
            let shows_twig = if thick > 0 {
                plant.limbs.push(limb);
                twig.len() > 1
            } else {
                let length_mm: f64 = twig[1..].iter().map(|&i| nodes[i].length * scale).sum();
                length_mm > lod.shortest_twig_mm && !foliage::is_pinna(skeleton, axis[1], leaf_scale)
            };
            if shows_twig {
                plant.twigs.push(twig);
            }
        }
        plant
    }

    pub fn size_mm(&self) -> f64 {
        self.setup.placement.scale
    }

    pub fn trunk_mm(&self) -> f64 {
        self.skeleton.trunk * self.size_mm()
    }

    pub fn root(&self) -> Point {
        self.setup.placement.apply(Point::default())
    }

    /// The discs whose union is the plant's shadow.
    pub fn shadow(&self, moment: Moment) -> Vec<ShadowDisc> {
        use shadow::*;
        let shares = self.appearance.calendar(&self.skeleton.habit, moment).shares();
        let fullness = (shares.leaves + shares.flowers).min(1.0);
        let size = moment.growth * moment.growth;
        let disc = |site: &LeafSite| {
            let forward = self.skeleton.nearness(site.at) * GROUND_SLOPE;
            let middle = Point::new(site.at.x * WIDTH + site.at.y * LEAN, forward);
            let radius = lerp(SMALLEST_DISC, LARGEST_DISC, unit(site.identity, streams::site::SHADOW));
            ShadowDisc {
                middle: self.setup.placement.apply(Point::default().lerp(middle, size)),
                radius: radius * lerp(BARE, 1.0, fullness) * self.size_mm() * size,
            }
        };
        let count = (self.size_mm() * DISCS_PER_MM).clamp(FEWEST_DISCS, MAX_DISCS) / self.setup.coarsening;
        self.sites.iter().step_by(self.sites.len().div_ceil(count as usize).max(1)).map(disc).collect()
    }

    pub(super) fn ink(&self, role: &'static str, tone: f64, light: f64) -> Ink {
        Ink {
            tone: tone.clamp(0.0, 1.0) as f32,
            light: light.clamp(-1.0, 1.0) as f32,
            haze: self.setup.haze,
            body: self.setup.body,
            ..Ink::new(role, 0.0)
        }
    }

    /// The ink of wood that is `width_mm` wide. Thinner wood has a higher tone.
    pub(super) fn wood_ink(&self, width_mm: f64, light: f64) -> Ink {
        let role = match self.skeleton.habit.bark {
            Bark::Papery if width_mm > self.limb_mm => "branch.birch",
            Bark::Banded | Bark::Papery => "branch.cherry",
            Bark::Green => "branch.stalk",
            Bark::Smooth | Bark::Furrowed => "branch",
        };
        let thinness = 1.0 - (width_mm / self.trunk_mm()).min(1.0);
        self.ink(role, thinness * thinness, light)
    }

    /// The ink of a limb, even where it has narrowed to a twig's width.
    pub(super) fn limb_ink(&self, width_mm: f64, light: f64) -> Ink {
        self.wood_ink(width_mm.max(self.limb_mm * 1.01), light)
    }

    /// The ink of a twig, even where it starts as wide as a limb.
    pub(super) fn twig_ink(&self, width_mm: f64, light: f64) -> Ink {
        self.wood_ink(width_mm.min(self.limb_mm), light)
    }
}
