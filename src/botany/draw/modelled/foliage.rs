//! The crown as masses of leaves.
//!
//! Each clump is pressed flat in depth, so that it reads as one mass before or behind its neighbours. A clump is cut
//! into *sprays*: a spray is one surface, whose strokes run the way that its leaves point.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::{leaf, lighting, touch};
use crate::botany::foliage::Site;
use crate::botany::habit::{Foliage, Stroke};
use crate::botany::leaves::{Leaf, LeafCut};
use crate::botany::plant::Plant;
use crate::botany::posed::Posed;
use crate::botany::shapes;
use crate::botany::streams::site as stream;
use crate::geometry::{FillRule, Point, Rect, Vector, lerp, smoothstep};
use crate::random::{identity, unit};
use crate::scene::{Flow, Form, Ink, Mark, Purpose, Touch, Width};

const CUT: LeafCut = LeafCut { needles_in_a_tuft: 5, chords: 2.2 };
static PETALS: LazyLock<Vec<Vector>> = LazyLock::new(|| shapes::petals(4));
/// The share of its own depth within its clump that a leaf keeps.
const CLUMP_DEPTH: f64 = 0.35;
/// The size of a spray in leaf lengths, and how many times as tall a hanging one is.
const SPRAY_LEAVES: f64 = 3.8;
const STRAND_HEIGHT: f64 = 8.0;
/// How strongly a species that hangs or rises pulls its strokes that way, against the way of its leaves.
const PULL: f64 = 2.2;
const DROOP: f64 = 0.8;
/// Other strokes lean the way that a hand finds easiest, which ties the crown together, and this much their own way.
const HAND: Vector = Vector::new(0.57, -0.82);
const OWN_WAY: f64 = 1.0;

/// From a leaf's sunlight to the light of its ink.
mod inking {
    pub const DARKEST: f64 = -0.85;
    pub const LIGHTEST: f64 = 0.52;
    pub const LIGHTEST_NEEDLES: f64 = 0.36;
    /// Leaves beyond this tone are autumn's, which glow where green ones go dark: they take this share of the shade.
    pub const AUTUMN_TONE: f64 = 0.3;
    pub const AUTUMN_SPAN: f64 = 0.2;
    pub const AUTUMN_SHADE: f64 = 0.85;
    /// Petals in the deepest shade.
    pub const PETAL_SHADE: f64 = -0.44;
}

/// The odds that a leaf is singled out.
mod singling {
    pub const HALF_LIGHT: f64 = 0.68;
    pub const BEST_ODDS: f64 = 0.62;
    pub const FALL_OFF: f64 = 1.3;
    pub const WORST_ODDS: f64 = 0.1;
    pub const LOST_IN_HAZE: f64 = 3.0;
}

/// The share of the sites that have a leaf on the ground at the height of autumn, and what haze takes from that.
const LITTER: f64 = 0.014;
const LITTER_LOST_IN_HAZE: f64 = 0.08;
/// The details from which litter, and the hearts of flowers, start to be drawn.
const LITTER_DETAIL: f64 = 0.5;
const HEART_DETAIL: f64 = 0.7;
/// This share of the flowers that are brighter than this show their hearts, which are this many radii wide.
const HEARTS: f64 = 0.3;
const HEART_BRIGHTNESS: f64 = 0.45;
const HEART_WIDTH: f64 = 0.3;
/// A leaflet that is lit more than this is drawn by itself.
const LIT_LEAFLET: f64 = 0.8;
/// Petals are this much further along their ramp, so that a crown in blossom stands out from the paper.
const PETAL_DEPTH: f32 = 0.2;
/// The first surfaces are the limbs'.
const FIRST_SURFACE: u32 = 1 << 24;

struct Spray {
    sites: Vec<usize>,
    /// The way of its strokes at rest, in radians.
    angle: f64,
    nearness: f64,
}

pub(super) struct Crown {
    /// For each site.
    nearnesses: Vec<f64>,
    sunlight: Vec<f64>,
    spray_of: Vec<usize>,
    sprays: Vec<Spray>,
}

impl Crown {
    pub fn new(plant: &Plant) -> Self {
        let skeleton = plant.skeleton;
        let mut nearnesses = Vec::new();
        for clump in plant.sites.chunk_by(|a, b| a.clump == b.clump) {
            let middle =
                clump.iter().map(|site| skeleton.nearness(site.at)).sum::<f64>() / clump.len() as f64;
            nearnesses.extend(clump.iter().map(|site| lerp(middle, skeleton.nearness(site.at), CLUMP_DEPTH)));
        }
        let width = skeleton.habit.leaf_size * plant.coarseness * SPRAY_LEAVES;
        let height = if skeleton.habit.foliage == Foliage::Hanging { width * STRAND_HEIGHT } else { width };
        let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (i, site) in plant.sites.iter().enumerate() {
            let column = (site.at.x / width).floor() as i64;
            // Each column of sprays starts at its own height, so that no seam runs across the crown.
            let stagger = unit(identity(site.clump as u64, column as u64), stream::SINGLED_OUT);
            let cell = [column, (site.at.y / height + stagger).floor() as i64];
            groups.entry((site.clump, cell)).or_default().push(i);
        }
        let spray = |sites: Vec<usize>| Spray {
            angle: way(plant, &sites).angle(),
            nearness: sites.iter().map(|&i| nearnesses[i]).sum::<f64>() / sites.len() as f64,
            sites,
        };
        let sprays: Vec<Spray> = groups.into_values().map(spray).collect();
        let mut spray_of = vec![0; plant.sites.len()];
        for (nth, spray) in sprays.iter().enumerate() {
            spray.sites.iter().for_each(|&i| spray_of[i] = nth);
        }
        let sunlight = lighting::sunlight(plant, sprays.iter().map(|spray| &spray.sites[..]));
        Self { nearnesses, sunlight, spray_of, sprays }
    }

    pub fn nearnesses(&self) -> impl Iterator<Item = f64> {
        self.nearnesses.iter().copied()
    }

    /// All that one site bears.
    pub fn paint_site(&self, posed: &Posed, index: usize, is_guided: bool, marks: &mut Vec<Mark>) {
        let plant = posed.plant;
        let site = &plant.sites[index];
        let place = posed.place(site);
        let nearness = self.nearnesses[index];
        let lit = self.sunlight[index];
        let in_spray = |touch: &'static Touch| Form {
            surface: FIRST_SURFACE + self.spray_of[index] as u32,
            ..touch::form(plant, touch, Flow::None, nearness)
        };
        let is_singled_out = singled_out_from(site, lit, plant.stand.haze) <= 1.0;
        let is_broad = posed.habit().foliage == Foliage::Broad && posed.habit().stroke != Stroke::Hanging;
        let own_touch = if is_singled_out && is_broad { &touch::SINGLED_OUT } else { leaf_touch(posed) };
        let alone =
            |way: Vector| touch::form(plant, &touch::SINGLE, Flow::Straight(way.angle() as f32), nearness);
        if let Some(leaf) = posed.leaf(site, place) {
            marks.push(leaf_mark(posed, site, leaf, lit, in_spray(own_touch)));
            if is_guided && posed.habit().foliage == Foliage::Fronds && lit > LIT_LEAFLET {
                marks.push(flick(posed, leaf, nearness));
            }
        }
        marks.extend(
            posed.falling_leaf(site, place).map(|leaf| leaf_mark(posed, site, leaf, lit, alone(leaf.blade))),
        );
        if let Some(flower) = posed.flower(site, place) {
            let light = (inking::PETAL_SHADE * (1.0 - lit) * (1.0 - lit)) as f32;
            let pale = posed.flower_ink(site);
            let ink = Ink {
                light,
                tone: pale.tone + PETAL_DEPTH,
                form: in_spray(if is_singled_out { &touch::PETALS_SINGLED_OUT } else { &touch::PETALS }),
                ..pale
            };
            marks.push(Mark::cell(vec![flower.ring(&PETALS)], FillRule::NonZero, ink));
            let lot = unit(site.identity, stream::SINGLED_OUT) / HEARTS;
            if site.brightness > HEART_BRIGHTNESS && lot < 1.0 {
                let form = Form {
                    nearness_mm: ink.form.nearness_mm,
                    ..Form::texture(lerp(HEART_DETAIL, 1.0, lot) as f32)
                };
                let ink = Ink { form, ..plant.ink("flower.heart", 1.0 - site.brightness, 0.0) };
                marks.push(Mark::line(
                    vec![flower.middle],
                    Width::Even(flower.spoke.length() * HEART_WIDTH),
                    ink,
                ));
            }
        }
        if let Some(fruit) = posed.fruit(site, place) {
            let form = Form { flow: Some(Flow::Rings), touch: &Touch::FLAT, ..alone(place.blade) };
            marks.push(Mark::line(
                fruit.stalk,
                Width::Pen,
                Ink { form: Form::texture(1.0), ..fruit.stalk_ink },
            ));
            marks.push(Mark::cell(vec![fruit.ring], FillRule::NonZero, Ink { form, ..fruit.ink }));
        }
    }

    /// One for each spray. It is fixed to the spray's first leaf, so that the strokes sway with the leaves.
    pub fn guides(&self, posed: &Posed, marks: &mut Vec<Mark>) {
        let plant = posed.plant;
        let touch =
            if posed.shares.flowers > posed.shares.leaves { &touch::PETALS } else { leaf_touch(posed) };
        for (nth, spray) in self.sprays.iter().enumerate() {
            let places: Vec<Leaf> = spray.sites.iter().map(|&i| posed.place(&plant.sites[i])).collect();
            let reach = |leaf: &Leaf| {
                Rect::around([&(leaf.stalk + leaf.blade * 0.5)]).grown(leaf.blade.length() * 0.75)
            };
            let bounds = places.iter().map(reach).fold(Rect::EMPTY, Rect::union);
            let ring: Vec<Point> = [places[0].stalk].into_iter().chain(bounds.corners()).collect();
            let flow =
                Flow::Straight((spray.angle + posed.joints[plant.sites[spray.sites[0]].node].bend) as f32);
            let form = Form {
                purpose: Purpose::Guide,
                surface: FIRST_SURFACE + nth as u32,
                least_detail: f32::INFINITY,
                ..touch::form(plant, touch, flow, spray.nearness)
            };
            marks.push(Mark::cell(
                vec![ring],
                FillRule::NonZero,
                Ink { form, ..plant.ink("leaf", 0.0, 0.0) },
            ));
        }
    }
}

/// The way that the strokes of some sites run.
fn way(plant: &Plant, sites: &[usize]) -> Vector {
    let sum = |of: &dyn Fn(&Site) -> Vector| {
        sites.iter().fold(Vector::default(), |sum, &i| sum + of(&plant.sites[i])).unit()
    };
    let habit = &plant.skeleton.habit;
    let own = if habit.foliage == Foliage::Fronds {
        // Leaflets point to both sides, so their angles are doubled to agree.
        Vector::from_angle(sum(&|site| site.blade.unit().turned(site.blade.unit())).angle() / 2.0)
    } else {
        sum(&|site| site.blade)
    };
    match habit.stroke {
        Stroke::Outward => HAND + own * (OWN_WAY * own.dot(HAND).signum()),
        Stroke::Drooping => own + Vector::new(0.0, DROOP),
        Stroke::Hanging => own + Vector::new(0.0, PULL),
        Stroke::Rising => Vector::new(own.x, -own.y.abs() - PULL),
    }
}

fn leaf_touch(posed: &Posed) -> &'static Touch {
    match posed.habit().foliage {
        Foliage::Needles => &touch::NEEDLES,
        Foliage::Hanging => &touch::STRANDS,
        Foliage::Fronds => &touch::LEAFLETS,
        Foliage::Broad if posed.habit().stroke == Stroke::Hanging => &touch::DASHES,
        Foliage::Broad => &touch::LEAVES,
    }
}

/// Up to 1 for a leaf that is singled out. They are most often so where the light turns to shade.
fn singled_out_from(site: &Site, lit: f64, haze: f32) -> f64 {
    use singling::*;
    let odds = (BEST_ODDS - (lit - HALF_LIGHT).abs() * FALL_OFF).max(WORST_ODDS);
    unit(site.identity, stream::SINGLED_OUT) / (odds * (1.0 - f64::from(haze) * LOST_IN_HAZE)).max(1e-9)
}

fn leaf_mark(posed: &Posed, site: &Site, leaf: Leaf, lit: f64, form: Form) -> Mark {
    use inking::*;
    let habit = posed.habit();
    let darkest = DARKEST * lerp(1.0, AUTUMN_SHADE, smoothstep((leaf.tone - AUTUMN_TONE) / AUTUMN_SPAN));
    let is_tuft = habit.foliage == Foliage::Needles;
    let light = lerp(darkest, if is_tuft { LIGHTEST_NEEDLES } else { LIGHTEST }, lit);
    let ring = if is_tuft { posed.leaf_ring(site, leaf, CUT) } else { leaf::ring(leaf, habit.leaf_shape) };
    Mark::cell(
        vec![ring],
        FillRule::NonZero,
        Ink { form, ..posed.plant.ink(posed.leaf_role(), leaf.tone, light) },
    )
}

/// A leaflet in the light is too narrow for an edge, so a flick of the pen stands for it.
fn flick(posed: &Posed, leaf: Leaf, nearness: f64) -> Mark {
    let form = touch::form(posed.plant, &touch::LEAFLETS, Flow::Solid, nearness);
    let ink = Ink { form, ..posed.plant.ink(posed.leaf_role(), leaf.tone, 0.0) };
    Mark::line(vec![leaf.stalk, leaf.stalk + leaf.blade], Width::Pen, ink)
}

pub(super) fn litter(posed: &Posed, marks: &mut Vec<Mark>) {
    let share = LITTER - LITTER_LOST_IN_HAZE * f64::from(posed.plant.stand.haze);
    for (site, leaf) in posed.litter(share) {
        let least_detail = lerp(LITTER_DETAIL, 1.0, unit(site.identity, stream::SINGLED_OUT)) as f32;
        let form =
            Form { least_detail, ..Form::new(&touch::SINGLE, Flow::Straight(leaf.blade.angle() as f32)) };
        marks.push(leaf_mark(posed, site, leaf, site.brightness, form));
    }
}
