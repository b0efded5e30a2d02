//! The leaves of a posed plant: on the twig, in the air and on the ground.

use std::f64::consts::TAU;

use super::appearance::leaf_tone;
use super::foliage::{LeafSite, MAX_LEAFLET_SCALE};
use super::habit::Foliage;
use super::plant::GROUND_SLOPE;
use super::posed::PosedPlant;
use super::season::{AUTUMN, BUD_BREAK, SUMMER};
use super::shapes;
use super::streams::site as stream;
use crate::geometry::{Point, Vector, lerp, smoothstep};
use crate::random::unit;

/// The growth at which the last leaf sprouts, and the growth that each leaf takes to unfold.
const LAST_SPROUT: f64 = 0.88;
const UNFOLDING: f64 = 0.12;
/// A seedling's leaves stand at this fraction of their full distance from the twig.
const SEEDLING_SPREAD: f64 = 0.2;
/// How far a full wind flutters a loose leaf and a stiff one, in radians.
const LOOSE_FLUTTER: f64 = 0.3;
const STIFF_FLUTTER: f64 = 0.05;
const SHORTEST_BLADE_MM: f64 = 0.01;

/// A leaf's width, as a fraction of its length.
mod breadth {
    pub const NARROWEST_BROAD: f64 = 0.4;
    pub const WIDEST_BROAD: f64 = 0.68;
    pub const HANGING: f64 = 0.22;
    /// A pinna that is drawn as one leaf widens with the leaf scale.
    pub const PINNA: f64 = 0.07;
    pub const PINNA_PER_LEAF_SCALE: f64 = 0.075;
    pub const LEAFLET: f64 = 0.4;
}

/// Durations in the seasons animation, in years.
mod span {
    /// The time that the last brown leaves of winter take to shrivel.
    pub const SHRIVELLING: f64 = 0.05;
    /// From bud break until the first leaves reach full size, and until the last do.
    pub const FIRST_LEAVES: f64 = 0.12;
    pub const ALL_LEAVES: f64 = 0.42;
    /// How far the leaf fraction must rise past an early leaf's rank for it to reach full size.
    pub const SWELLING_SHARE: f64 = 0.2;
}

/// A falling leaf, whose progress runs from 0 to 1.
mod falling {
    pub const YEARS: f64 = 0.11;
    /// The time of year by which the last leaf has landed.
    pub const OVER: f64 = 0.9;
    /// Only this fraction of leaves fall all the way, or they would fill the air. The rest fade out by
    /// `SHORT_FALL`.
    pub const SEEN_TO_LAND: f64 = 0.07;
    pub const SHORT_FALL: f64 = 0.14;
    pub const FADING: f64 = 0.12;
    /// Unless the seasons are animated, this many leaves are in the air at the peak of autumn. A plant with
    /// fewer sites than `FULL_SITES`, or a leaf fraction under `FULL_SHARE`, sheds fewer.
    pub const IN_THE_AIR: f64 = 90.0;
    pub const FULL_SITES: usize = 4000;
    pub const FULL_SHARE: f64 = 0.5;
    /// The leaves in the air fade in and out over these fractions of the fall.
    pub const APPEARING: f64 = 0.06;
    pub const VANISHING: f64 = 0.08;
    pub const SWINGS: f64 = 2.5;
    /// A swing's amplitude in leaf lengths, its tilt in radians, and how much it narrows the leaf.
    pub const SWING_REACH: f64 = 1.3;
    pub const SWING_TILT: f64 = 0.9;
    pub const SWING_NARROWING: f64 = 0.6;
    /// The total spin, in radians.
    pub const SPIN: f64 = 3.0;
    /// The sideways drift per unit of drop, in still air and for a full wind.
    pub const DRIFT: f64 = 0.08;
    pub const WIND_DRIFT: f64 = 0.9;
    /// The blend from uniform acceleration to constant speed.
    pub const STEADINESS: f64 = 0.6;
}

/// A fallen leaf's vertical foreshortening, and its breadth.
const LITTER_SLOPE: f64 = 0.35;
const LITTER_BREADTH: f64 = 0.4;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Leaf {
    pub stalk: Point,
    pub blade: Vector,
    pub breadth: f64,
    pub tone: f64,
}

/// How finely a painter outlines a leaf.
#[derive(Clone, Copy)]
pub(super) struct LeafResolution {
    pub needles_in_a_tuft: u64,
    /// The segments along one side of a 1 mm leaf. The count grows with the square root of the length.
    pub chords: f64,
}

impl PosedPlant<'_> {
    /// A site's leaf in its attached position and at its grown size, whatever the season.
    pub(super) fn leaf_pose(&self, site: &LeafSite) -> Leaf {
        let Self { plant, moment, .. } = *self;
        let foliage = self.habit().foliage;
        let joint = self.joints[site.node];
        let mut offset = site.offset.flat() * plant.size_mm();
        let mut blade = site.blade * plant.size_mm();
        if moment.growth < 1.0 {
            // A young plant has only a few leaves, close to its twigs.
            let sprout = libm::cbrt(unit(site.identity, stream::SPROUT)) * LAST_SPROUT;
            let unfolded = smoothstep((moment.growth - sprout) / UNFOLDING);
            blade = blade * if foliage == Foliage::Fronds { joint.grown } else { unfolded };
            offset = offset * lerp(SEEDLING_SPREAD, 1.0, moment.growth);
        }
        if moment.sways > 0.0 {
            let beat = libm::sin(TAU * (moment.gusts() + unit(site.identity, stream::FLUTTER)));
            let flutter = if foliage.falls() { LOOSE_FLUTTER } else { STIFF_FLUTTER };
            blade = blade.turned(Vector::from_angle(joint.bend + moment.wind * flutter * beat));
        }
        let breadth = match foliage {
            Foliage::Broad => {
                lerp(breadth::NARROWEST_BROAD, breadth::WIDEST_BROAD, unit(site.identity, stream::BREADTH))
            }
            Foliage::Hanging => breadth::HANGING,
            Foliage::Fronds if plant.leaf_scale > MAX_LEAFLET_SCALE => {
                breadth::PINNA + breadth::PINNA_PER_LEAF_SCALE * plant.leaf_scale
            }
            Foliage::Needles | Foliage::Fronds => breadth::LEAFLET * plant.leaf_scale,
        };
        let from = self.joints[plant.skeleton.nodes[site.node].parent].at;
        let tone = leaf_tone(self.habit(), self.calendar.year, site.turn);
        Leaf { stalk: from.lerp(joint.at, site.along) + offset, blade, breadth, tone }
    }

    /// Sites lose their leaves from rank 1 down. A frond withers whole, from its tip.
    fn rank(&self, site: &LeafSite) -> f64 {
        if self.habit().foliage == Foliage::Fronds { 0.0 } else { unit(site.identity, stream::LEAF_RANK) }
    }

    /// The attached leaf, if the site has one in this season.
    pub(super) fn leaf(&self, site: &LeafSite, pose: Leaf) -> Option<Leaf> {
        let rank = self.rank(site);
        let year = self.calendar.year;
        let held = f64::from(rank < self.shares.leaves);
        let size = if !self.moment.seasons || self.habit().foliage == Foliage::Needles {
            held
        } else if !(SUMMER..BUD_BREAK).contains(&year) {
            let since_buds = (year - BUD_BREAK).rem_euclid(1.0);
            let swelling = span::SWELLING_SHARE * (span::ALL_LEAVES - since_buds) / span::ALL_LEAVES;
            smoothstep((self.shares.leaves - rank) / swelling.max(1e-9))
                * smoothstep(since_buds / span::FIRST_LEAVES)
        } else if let Some(dropped) = self.calendar.drop_time(rank) {
            return (year < dropped).then_some(pose);
        } else {
            held * smoothstep((BUD_BREAK - year) / span::SHRIVELLING)
        };
        let blade = pose.blade * size;
        (blade.length_squared() > SHORTEST_BLADE_MM * SHORTEST_BLADE_MM).then_some(Leaf { blade, ..pose })
    }

    /// The site's falling leaf, if one is in the air.
    pub(super) fn falling_leaf(&self, site: &LeafSite, pose: Leaf) -> Option<Leaf> {
        use falling::*;
        let Self { moment, calendar, .. } = *self;
        let sheds = (SUMMER..OVER).contains(&calendar.year) && (moment.seasons || calendar.fall() > 0.0);
        if !sheds || !self.habit().foliage.falls() {
            return None;
        }
        let looseness = unit(site.identity, stream::LOOSENESS);
        let (progress, size);
        if moment.seasons {
            progress = (calendar.year - calendar.drop_time(self.rank(site))?) / YEARS;
            let lasts = if looseness < SEEN_TO_LAND { 1.0 } else { SHORT_FALL };
            size = smoothstep((lasts - progress) / FADING);
        } else {
            let in_the_air = IN_THE_AIR * calendar.fall() * self.shares.leaves.min(FULL_SHARE) / FULL_SHARE;
            let is_loose = looseness < in_the_air / self.plant.sites.len().max(FULL_SITES) as f64;
            let falls_in_a_loop = (moment.sways / 2.0).floor();
            progress = (unit(site.identity, stream::FALL_PHASE) + moment.phase * falls_in_a_loop).fract();
            let appeared = f64::from(is_loose) * smoothstep(progress / APPEARING);
            size = appeared * smoothstep((1.0 - progress) / VANISHING);
        }
        if progress < 0.0 || size == 0.0 {
            return None;
        }
        let drop = (self.ground_under(site).y - pose.stalk.y).max(0.0);
        let swing = libm::sin(TAU * (progress * SWINGS + unit(site.identity, stream::FALL_SWING)))
            * smoothstep(progress * 2.0 * SWINGS);
        let drift = drop * progress * progress * (DRIFT + moment.wind * WIND_DRIFT)
            + swing * pose.blade.length() * SWING_REACH;
        Some(Leaf {
            stalk: pose.stalk + Vector::new(drift, drop * progress * lerp(progress, 1.0, STEADINESS)),
            blade: pose.blade.turned(Vector::from_angle(swing * SWING_TILT + progress * SPIN)) * size,
            breadth: pose.breadth * (1.0 - SWING_NARROWING * swing.abs()),
            ..pose
        })
    }

    fn ground_under(&self, site: &LeafSite) -> Point {
        let forward = self.plant.skeleton.nearness(site.at) * GROUND_SLOPE;
        self.plant.setup.placement.apply(Point::new(site.at.x, forward))
    }

    /// The fallen leaves. At the peak of autumn, the fraction `share` of the sites have one.
    pub(super) fn litter(&self, share: f64) -> impl Iterator<Item = (&LeafSite, Leaf)> {
        let fall = self.calendar.fall();
        let has_litter = fall > 0.0 && self.plant.setup.rooted && self.habit().foliage.falls();
        let sites = if has_litter { &self.plant.sites[..] } else { &[] };
        sites.iter().filter_map(move |site| {
            let size = self.visible_size(fall * share, unit(site.identity, stream::LITTER_RANK))
                * self.grown_in_last_of(4.0);
            (size > 0.0).then(|| (site, self.fallen_leaf(site, size)))
        })
    }

    fn fallen_leaf(&self, site: &LeafSite, size: f64) -> Leaf {
        let length = site.blade.length() * self.plant.size_mm() * size;
        let blade = Vector::from_angle(unit(site.identity, stream::LITTER_DIRECTION) * TAU) * length;
        Leaf {
            stalk: self.ground_under(site),
            blade: Vector::new(blade.x, blade.y * LITTER_SLOPE),
            breadth: LITTER_BREADTH,
            tone: leaf_tone(self.habit(), self.calendar.year.max(AUTUMN), site.turn),
        }
    }

    /// The outline of a leaf, or of a tuft of needles.
    pub(super) fn leaf_ring(&self, site: &LeafSite, leaf: Leaf, resolution: LeafResolution) -> Vec<Point> {
        const CHORDS: [f64; 2] = [3.0, 24.0];
        if self.habit().foliage == Foliage::Needles {
            return shapes::tuft(leaf.stalk, leaf.blade, resolution.needles_in_a_tuft, site.identity);
        }
        let length_mm = site.blade.length() * self.plant.size_mm();
        let chords = (length_mm.sqrt() * resolution.chords).clamp(CHORDS[0], CHORDS[1]) as usize;
        shapes::leaf(leaf.stalk, leaf.blade, leaf.breadth, chords)
    }

    pub(super) fn leaf_role(&self) -> &'static str {
        match self.habit().foliage {
            Foliage::Needles => "leaf.needle",
            Foliage::Hanging => "leaf.willow",
            Foliage::Broad | Foliage::Fronds => "leaf",
        }
    }
}
