//! The flowers and fruit of a posed plant.

use super::foliage::LeafSite;
use super::habit::Foliage;
use super::leaves::Leaf;
use super::posed::PosedPlant;
use super::shapes;
use super::streams::site as stream;
use crate::geometry::{Point, Vector, lerp, polyline};
use crate::random::unit;
use crate::scene::{Ink, Mark, Width};

/// In leaf lengths: the radius of a flower and of a catkin, and their offset along the leaf.
const FLOWER_RADIUS: f64 = 0.46;
const CATKIN_RADIUS: f64 = 0.3;
const FLOWER_PLACE: f64 = 0.4;
/// The foreshortening of the flowers that face furthest from the viewer.
const MAX_SQUASHED: f64 = 0.7;
/// A flower's tone in full shade, and how much full sun lowers it. They overshoot, to reach the ramp's ends.
const DARKEST_FLOWER: f64 = 1.12;
const FLOWER_CONTRAST: f64 = 1.25;

/// One site in this many can bear fruit.
const SITES_TO_A_FRUIT: f64 = 14.0;
/// A fruit's radius as a fraction of the leaf length, which is capped at this fraction of the plant's size.
const FRUIT_RADIUS: f64 = 0.36;
const LARGEST_LEAF: f64 = 0.03;
/// In radii of the fruit.
const STALK_LENGTH: f64 = 1.5;
const CONE_LENGTH: f64 = 2.6;
const CONE_BREADTH: f64 = 0.45;
const CONE_CHORDS: usize = 6;
const FRUIT_TOLERANCE_MM: f64 = 0.02;
/// The brightness at which fruit has its unlit colour, and the gain from brightness to light.
const PLAIN_BRIGHTNESS: f64 = 0.6;
const FRUIT_CONTRAST: f64 = 0.6;
const STALK_LIGHT: f64 = -0.3;

#[derive(Clone, Copy)]
pub(super) struct Flower {
    pub middle: Point,
    /// From the centre to the tip of the longest petal.
    spoke: Vector,
    squash: f64,
}

impl Flower {
    /// Transforms the outline of a unit flower to this one's place.
    pub fn ring(self, petals: &[Vector]) -> Vec<Point> {
        let pose = |point: &Vector| {
            self.middle + self.spoke * point.x + self.spoke.perpendicular() * (point.y * self.squash)
        };
        petals.iter().map(pose).collect()
    }

    /// A dot at the centre, whose width is this many `radii` of the flower.
    pub fn dot(self, radii: f64, ink: Ink) -> Mark {
        Mark::line(vec![self.middle], Width::Even(self.spoke.length() * radii), ink)
    }
}

pub(super) struct Fruit {
    pub stalk: Vec<Point>,
    pub stalk_ink: Ink,
    pub ring: Vec<Point>,
    pub middle: Point,
    pub radius: f64,
    pub is_cone: bool,
    pub light: f64,
    pub ink: Ink,
}

impl PosedPlant<'_> {
    fn has_catkins(&self) -> bool {
        self.habit().bloom < 1.0
    }

    pub(super) fn flower(&self, site: &LeafSite, pose: Leaf) -> Option<Flower> {
        let rank = unit(site.identity, stream::FLOWER_RANK);
        let size = self.visible_size(self.shares.flowers, rank) * self.grown_in_last_of(5.0);
        (size > 0.0).then(|| Flower {
            middle: pose.stalk + pose.blade * FLOWER_PLACE,
            spoke: pose.blade * (size * if self.has_catkins() { CATKIN_RADIUS } else { FLOWER_RADIUS }),
            squash: lerp(MAX_SQUASHED, 1.0, unit(site.identity, stream::FLOWER_SQUASH)),
        })
    }

    pub(super) fn flower_ink(&self, site: &LeafSite) -> Ink {
        let role = if self.has_catkins() { "flower.catkin" } else { "flower" };
        self.plant.ink(role, DARKEST_FLOWER - FLOWER_CONTRAST * site.brightness, 0.0)
    }

    pub(super) fn fruit(&self, site: &LeafSite, pose: Leaf) -> Option<Fruit> {
        let rank = unit(site.identity, stream::FRUIT_RANK) * SITES_TO_A_FRUIT;
        let size = self.visible_size(self.shares.fruit, rank) * self.grown_in_last_of(8.0);
        if size == 0.0 {
            return None;
        }
        let plant = self.plant;
        let leaf_mm = self.habit().leaf_size.min(LARGEST_LEAF) * plant.leaf_scale.sqrt() * plant.size_mm();
        let radius = leaf_mm * FRUIT_RADIUS * size;
        let top = pose.stalk + Vector::new(0.0, radius * STALK_LENGTH);
        let middle = top + Vector::new(0.0, radius);
        let is_cone = self.habit().foliage == Foliage::Needles;
        let ring = if is_cone {
            shapes::leaf(top, Vector::new(0.0, radius * CONE_LENGTH), CONE_BREADTH, CONE_CHORDS)
        } else {
            polyline::circle(middle, radius, FRUIT_TOLERANCE_MM)
        };
        let light = (site.brightness - PLAIN_BRIGHTNESS) * FRUIT_CONTRAST;
        let role = if is_cone { "fruit.cone" } else { "fruit" };
        let ink = plant.ink(role, unit(site.identity, stream::FRUIT_TONE), light);
        let stalk_ink = plant.wood_ink(0.0, STALK_LIGHT);
        Some(Fruit { stalk: vec![pose.stalk, top], stalk_ink, ring, middle, radius, is_cone, light, ink })
    }
}
