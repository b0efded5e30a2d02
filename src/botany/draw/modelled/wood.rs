//! Paints round, lit limbs and tapered twigs. Each limb is one surface for the shading engine.

use std::f64::consts::PI;

use super::touch;
use crate::botany::draw::coats::{self, Coat};
use crate::botany::habit::Bark;
use crate::botany::posed::Posed;
use crate::botany::streams;
use crate::botany::wood::{Limb, Ring, square_up};
use crate::geometry::{Vector, lerp, smoothstep};
use crate::random::{identity, unit};
use crate::scene::{Flow, Form, Ink, Mark, Paint, Purpose, Width};

const COATS: [Coat; 4] = [
    Coat { width: 1.0, shift: 0.0, light: -0.62, finest_mm: f64::MIN },
    Coat { width: 0.8, shift: 0.08, light: -0.3, finest_mm: f64::MIN },
    Coat { width: 0.58, shift: 0.18, light: 0.04, finest_mm: 0.35 },
    Coat { width: 0.32, shift: 0.27, light: 0.34, finest_mm: 0.35 },
];
/// White bark takes this fraction of other bark's shade.
const PAPERY_SHADE: f64 = 0.62;

/// A plant with more stems than this is a shrub, and shows no roots.
const MOST_STEMS: usize = 2;

const TWIG_SPACING_MM: f64 = 1.5;
const FINEST_TWIG_MM: f64 = 0.15;
const SHADED_TWIG_LIGHT: f64 = -0.55;
const LIT_TWIG_LIGHT: f64 = -0.15;
/// The `--detail` at which the thinnest twig appears. A twig as wide as a limb is always drawn.
const TWIG_DETAIL: f64 = 0.9;

/// Lengths are in widths of the trunk's foot.
mod foot {
    /// The trunk is wider at the ground by this much, which halves with each such rise.
    pub const FLARE: f64 = 0.34;
    pub const HALVING_HEIGHT: f64 = 0.55;
    /// Its round end starts this share of its width up, to hide among the roots.
    pub const LIFT: f64 = 0.42;
    /// A tree has this many roots in view, and up to this many more.
    pub const FEWEST_ROOTS: u64 = 4;
    pub const MORE_ROOTS: f64 = 3.0;
    /// How far a root may stray from its even place round the trunk, as a share of the spacing.
    pub const STRAY: f64 = 0.6;
    /// The ranges of how high it leaves the trunk, how wide it is there, and how far it reaches.
    pub const SHOULDERS: [f64; 2] = [0.9, 1.9];
    pub const WIDTHS: [f64; 2] = [0.5, 0.72];
    pub const REACHES: [f64; 2] = [0.75, 1.3];
    /// Roots under smooth bark reach only this share as far.
    pub const SMOOTH_REACH: f64 = 0.72;
    /// Where it leaves the trunk, and where it turns along the ground, from the trunk's middle.
    pub const SHOULDER_REACH: f64 = 0.2;
    pub const KNEE_REACH: f64 = 0.34;
    pub const KNEE_HEIGHT: f64 = 0.12;
    /// How far down the page one that comes straight towards the viewer goes, for its reach.
    pub const FORWARD: f64 = 0.14;
    /// What is left of its width where it goes into the ground.
    pub const TOE: f64 = 0.08;
    pub const RINGS: u64 = 14;
    /// The lines of its bark go on this far below its round end. There they spread by this much, which halves
    /// with each such rise.
    pub const SKIRT_DEPTH: f64 = 0.6;
    pub const SKIRT_SPREAD: f64 = 1.7;
    pub const SKIRT_HALVING_HEIGHT: f64 = 0.2;
    pub const SKIRT_RINGS: u32 = 8;
}

pub(super) fn twig(posed: &Posed, nodes: &[usize]) -> Option<Mark> {
    let plant = posed.plant;
    let rings = posed.twig(nodes, TWIG_SPACING_MM)?;
    let first = rings[0];
    let (points, widths) = rings.iter().map(|ring| (ring.at, ring.width.max(FINEST_TWIG_MM))).unzip();
    let slightness = 1.0 - (first.full_width / plant.limb_mm).min(1.0);
    let form = Form {
        least_detail: (TWIG_DETAIL * slightness) as f32,
        ..touch::form(plant, &touch::BARK, Flow::Solid, 0.0)
    };
    let ink = plant.twig_ink(first.full_width, lerp(SHADED_TWIG_LIGHT, LIT_TWIG_LIGHT, first.brightness));
    Some(Mark::line(points, Width::Tapered(widths), Ink { form, ..ink }))
}

pub(super) fn limbs(posed: &Posed, is_guided: bool, marks: &mut Vec<Mark>) {
    let plant = posed.plant;
    let bark = posed.habit().bark;
    let (limbs, first_root) = rooted_limbs(posed);
    let touch = if bark == Bark::Papery { &touch::PAPERY_BARK } else { &touch::BARK };
    // Roots share the trunk's surface, so that its lines run on into them.
    let surface = |nth: usize| if nth < first_root { nth } else { 0 };
    let form_of = |nth: usize, flow: Flow| Form {
        surface: surface(nth) as u32 + 1,
        ..touch::form(plant, touch, flow, 0.0)
    };
    let shade = if bark == Bark::Papery { PAPERY_SHADE } else { 1.0 };
    let coats = COATS
        .map(|coat| Coat { light: if coat.light < 0.0 { coat.light * shade } else { coat.light }, ..coat });
    coats::paint(posed, &limbs, &coats, |nth, mut mark| {
        if let Paint::Ink(ink) = &mut mark.paint {
            ink.form = Form { least_detail: f32::INFINITY, ..form_of(nth, Flow::None) };
        }
        marks.push(mark);
    });
    if is_guided {
        let flow = if matches!(bark, Bark::Papery | Bark::Banded) { Flow::Around } else { Flow::Along };
        let has_trunk = first_root > 0 && plant.limbs[0][0] == 0;
        let mut guide = |rings: &[Ring], form: Form| {
            let (points, widths) = rings.iter().map(|ring| (ring.at, ring.width)).unzip();
            let form = Form { purpose: Purpose::Guide, ..form };
            marks.push(Mark::line(
                points,
                Width::Tapered(widths),
                Ink { form, ..plant.wood_ink(f64::MAX, 0.0) },
            ));
        };
        for (nth, limb) in limbs.iter().enumerate() {
            let is_trunk = has_trunk && surface(nth) == 0;
            guide(&limb.rings, form_of(nth, if is_trunk { Flow::None } else { flow }));
        }
        if has_trunk {
            guide(&skirt(&limbs[0].rings), Form { least_detail: f32::INFINITY, ..form_of(0, flow) });
        }
    }
}

/// The trunk's guide, extended and widened at the base to cover the roots.
fn skirt(trunk: &[Ring]) -> Vec<Ring> {
    use foot::*;
    let foot = trunk[0];
    let lower = (1..=SKIRT_RINGS).rev().map(|nth| {
        let depth = SKIRT_DEPTH * foot.width * f64::from(nth) / f64::from(SKIRT_RINGS);
        Ring { at: foot.at + Vector::new(0.0, depth), ..foot }
    });
    let spread = |ring: Ring| {
        let height = (foot.at.y - ring.at.y) / foot.width + SKIRT_DEPTH;
        Ring { width: ring.width * (1.0 + SKIRT_SPREAD * libm::exp2(-height / SKIRT_HALVING_HEIGHT)), ..ring }
    };
    lower.chain(trunk.iter().copied()).map(spread).collect()
}

/// The limbs, and the index of the first that is a root.
fn rooted_limbs(posed: &Posed) -> (Vec<Limb>, usize) {
    let mut limbs: Vec<Limb> = posed.plant.limbs.iter().map(|nodes| posed.limb(nodes)).collect();
    let stems: Vec<usize> = (0..limbs.len()).filter(|&nth| posed.plant.limbs[nth][0] == 0).collect();
    let is_tree = posed.plant.stand.rooted && (1..=MOST_STEMS).contains(&stems.len());
    let mut own_roots = Vec::new();
    if is_tree && stems[0] == 0 && limbs[0].rings[0].width > 0.0 {
        own_roots = roots(posed, &limbs[0].rings);
        stems.into_iter().for_each(|stem| flare(&mut limbs[stem].rings));
    }
    limbs.retain(|limb| limb.rings[0].width > 0.0);
    let first_root = limbs.len();
    limbs.extend(own_roots);
    limbs.iter_mut().for_each(|limb| square_up(&mut limb.rings));
    (limbs, first_root)
}

/// Swells a trunk towards the ground.
fn flare(trunk: &mut Vec<Ring>) {
    use foot::*;
    let foot = trunk[0];
    for ring in trunk.iter_mut().filter(|_| foot.width > 0.0) {
        let height = (foot.at.y - ring.at.y).max(0.0) / (foot.width * HALVING_HEIGHT);
        let swell = 1.0 + FLARE * libm::exp2(-height);
        ring.width *= swell;
        ring.full_width *= swell;
    }
    let is_sunk = |ring: &&Ring| ring.at.y > foot.at.y - ring.width * LIFT;
    let sunk = trunk.iter().take_while(is_sunk).count();
    trunk.drain(..sunk.min(trunk.len().saturating_sub(2)));
}

/// Each leaves the trunk at its own height, and tapers as it goes into the ground.
fn roots(posed: &Posed, trunk: &[Ring]) -> Vec<Limb> {
    use foot::*;
    let foot = trunk[0];
    let seed = posed.plant.skeleton.seed;
    let count = FEWEST_ROOTS + (unit(seed, streams::plant::ROOT_COUNT) * MORE_ROOTS) as u64;
    let root = |nth: u64| {
        let own = identity(seed, streams::plant::ROOTS + nth);
        let within = |[low, high]: [f64; 2], stream: u64| lerp(low, high, unit(own, stream)) * foot.width;
        let place = (nth as f64 + STRAY * (unit(own, streams::root::DEPTH) - 0.5)) / (count - 1) as f64;
        let way = Vector::from_angle(PI * place.clamp(0.0, 1.0));
        let on_the_ground = Vector::new(way.x, way.y * FORWARD);
        let vigour = if posed.habit().bark == Bark::Furrowed { 1.0 } else { SMOOTH_REACH };
        let shoulder =
            crate::botany::wood::point_above_foot(trunk, within(SHOULDERS, streams::root::SHOULDER));
        let top = shoulder + Vector::new(way.x * SHOULDER_REACH * foot.width, 0.0);
        let knee = foot.at + (on_the_ground * KNEE_REACH - Vector::new(0.0, KNEE_HEIGHT)) * foot.width;
        let toe = foot.at + on_the_ground * (within(REACHES, streams::root::REACH) * vigour);
        let widest = within(WIDTHS, streams::root::WIDTH);
        let ring = |i: u64| {
            let t = i as f64 / RINGS as f64;
            let width = widest * lerp(1.0, TOE, smoothstep(t * t));
            Ring {
                at: top.lerp(knee, t).lerp(knee.lerp(toe, t), t),
                width,
                full_width: width * foot.full_width / foot.width,
                identity: identity(own, i),
                ..foot
            }
        };
        Limb { rings: (0..=RINGS).map(ring).collect(), side: -1.0, buried: RINGS as usize / 3 }
    };
    (0..count).map(root).collect()
}
