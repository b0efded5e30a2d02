//! Paints leaves, flowers and fruit in flat colour.

use std::sync::LazyLock;

use crate::botany::foliage::LeafSite;
use crate::botany::habit::Foliage;
use crate::botany::leaves::{Leaf, LeafResolution};
use crate::botany::posed::PosedPlant;
use crate::botany::shapes;
use crate::geometry::{FillRule, Vector, lerp, smoothstep};
use crate::scene::{Mark, Width};

const RESOLUTION: LeafResolution = LeafResolution { needles_in_a_tuft: 5, chords: 2.2 };
static PETALS: LazyLock<Vec<Vector>> = LazyLock::new(|| shapes::petals(4));
/// The fraction of sites with a fallen leaf at the peak of autumn.
const LITTER: f64 = 0.07;

/// A leaf at this brightness has its unlit colour.
const PLAIN_BRIGHTNESS: f64 = 0.58;
/// How strongly shade darkens a leaf, and sun lightens a leaf and a needle.
const SHADE_CONTRAST: f64 = 1.45;
const SUN_CONTRAST: f64 = 1.2;
const NEEDLE_SUN_CONTRAST: f64 = 0.8;
/// Autumn and spring leaves glow in shade: they take only these fractions of the darkening.
const AUTUMN_SHADE: f64 = 0.62;
const SPRING_SHADE: f64 = 0.75;
/// The tone at which autumn leaves start, and the span of tones over which either glow fades in.
const AUTUMN_TONE: f64 = 0.3;
const GLOW_SPAN: f64 = 0.2;

/// A flower shows its centre only above this brightness.
const HEART_BRIGHTNESS: f64 = 0.4;
/// In radii of the flower or the fruit.
const HEART_WIDTH: f64 = 0.42;
const STALK_WIDTH: f64 = 0.16;
const GLINT_WIDTH: f64 = 0.5;
const GLINT_OFFSET: Vector = Vector::new(-0.35, -0.35);
const GLINT_LIGHT: f64 = 0.55;

pub(super) fn litter(posed: &PosedPlant, marks: &mut Vec<Mark>) {
    marks.extend(posed.litter(LITTER).map(|(site, leaf)| leaf_mark(posed, site, leaf)));
}

/// Paints everything that one site bears.
pub(super) fn site(posed: &PosedPlant, site: &LeafSite, marks: &mut Vec<Mark>) {
    let plant = posed.plant;
    let pose = posed.leaf_pose(site);
    let leaves = posed.leaf(site, pose).into_iter().chain(posed.falling_leaf(site, pose));
    marks.extend(leaves.map(|leaf| leaf_mark(posed, site, leaf)));
    if let Some(flower) = posed.flower(site, pose) {
        marks.push(Mark::cell(vec![flower.ring(&PETALS)], FillRule::NonZero, posed.flower_ink(site)));
        if site.brightness > HEART_BRIGHTNESS {
            let ink = plant.ink("flower.heart", 1.0 - site.brightness, 0.0);
            marks.push(flower.dot(HEART_WIDTH, ink));
        }
    }
    if let Some(fruit) = posed.fruit(site, pose) {
        marks.push(Mark::line(fruit.stalk, Width::Even(fruit.radius * STALK_WIDTH), fruit.stalk_ink));
        marks.push(Mark::cell(vec![fruit.ring], FillRule::NonZero, fruit.ink));
        if !fruit.is_cone {
            let glint = fruit.middle + GLINT_OFFSET * fruit.radius;
            let ink = plant.ink(fruit.ink.role, 0.0, fruit.light + GLINT_LIGHT);
            marks.push(Mark::line(vec![glint], Width::Even(fruit.radius * GLINT_WIDTH), ink));
        }
    }
}

fn leaf_mark(posed: &PosedPlant, site: &LeafSite, leaf: Leaf) -> Mark {
    let contrast = if site.brightness < PLAIN_BRIGHTNESS {
        let autumn = lerp(1.0, AUTUMN_SHADE, smoothstep((leaf.tone - AUTUMN_TONE) / GLOW_SPAN));
        let spring = lerp(SPRING_SHADE, 1.0, smoothstep(leaf.tone / GLOW_SPAN));
        SHADE_CONTRAST * (autumn * spring)
    } else if posed.habit().foliage == Foliage::Needles {
        NEEDLE_SUN_CONTRAST
    } else {
        SUN_CONTRAST
    };
    let ink = posed.plant.ink(posed.leaf_role(), leaf.tone, (site.brightness - PLAIN_BRIGHTNESS) * contrast);
    Mark::cell(vec![posed.leaf_ring(site, leaf, RESOLUTION)], FillRule::NonZero, ink)
}
