//! Flares a trunk at its base, and gives it roots. Lengths are in widths of the trunk's base.

use std::f64::consts::PI;

use super::habit::Bark;
use super::posed::PosedPlant;
use super::streams;
use super::wood::{Limb, LimbRing, set_normals};
use crate::geometry::{Point, Vector, lerp, smoothstep};
use crate::random::{identity, unit};

/// A plant with more stems than this is a shrub, and shows no roots.
const MAX_STEMS: usize = 2;
/// The trunk's extra width at the ground, and the height over which that halves.
const FLARE: f64 = 0.34;
const HALVING_HEIGHT: f64 = 0.55;
/// The trunk's round cap starts this fraction of its width above the ground, to hide among the roots.
const LIFT: f64 = 0.42;
/// A tree shows at least this many roots, plus a random number up to the second.
const FEWEST_ROOTS: u64 = 4;
const MORE_ROOTS: f64 = 3.0;
/// A root's jitter round the trunk, as a fraction of the spacing.
const JITTER: f64 = 0.6;
/// The ranges of the height at which a root leaves the trunk, its width there, and its reach.
const SHOULDERS: [f64; 2] = [0.9, 1.9];
const WIDTHS: [f64; 2] = [0.5, 0.72];
const REACHES: [f64; 2] = [0.75, 1.3];
/// Roots reach only this fraction as far unless the bark is furrowed.
const SMOOTH_REACH: f64 = 0.72;
/// The offsets from the trunk's centre line of a root's start and of its control point.
const SHOULDER_REACH: f64 = 0.2;
const KNEE_REACH: f64 = 0.34;
const KNEE_HEIGHT: f64 = 0.12;
/// The foreshortening of a root that points at the viewer.
const FORWARD: f64 = 0.14;
/// The fraction of a root's width that is left where it enters the ground.
const TOE: f64 = 0.08;
const RINGS: u64 = 14;

/// Every limb that has started to grow, then the roots; and the index of the first root.
pub(super) fn rooted_limbs(posed: &PosedPlant) -> (Vec<Limb>, usize) {
    let mut limbs: Vec<Limb> = posed.plant.limbs.iter().map(|nodes| posed.limb(nodes)).collect();
    let stems: Vec<usize> = (0..limbs.len()).filter(|&index| posed.plant.limbs[index][0] == 0).collect();
    let is_tree = posed.plant.setup.rooted && (1..=MAX_STEMS).contains(&stems.len());
    let mut own_roots = Vec::new();
    if is_tree && stems[0] == 0 && limbs[0].rings[0].width > 0.0 {
        own_roots = roots(posed, &limbs[0].rings);
        stems.into_iter().for_each(|stem| flare(&mut limbs[stem].rings));
    }
    limbs.retain(|limb| limb.rings[0].width > 0.0);
    let first_root = limbs.len();
    limbs.extend(own_roots);
    limbs.iter_mut().for_each(|limb| set_normals(&mut limb.rings));
    (limbs, first_root)
}

/// Widens a trunk towards the ground, and drops the rings whose round cap would show below it.
fn flare(trunk: &mut Vec<LimbRing>) {
    let foot = trunk[0];
    for ring in trunk.iter_mut().filter(|_| foot.width > 0.0) {
        let height = (foot.at.y - ring.at.y).max(0.0) / (foot.width * HALVING_HEIGHT);
        let swell = 1.0 + FLARE * libm::exp2(-height);
        ring.width *= swell;
        ring.full_width *= swell;
    }
    let is_sunk = |ring: &&LimbRing| ring.at.y > foot.at.y - ring.width * LIFT;
    let sunk = trunk.iter().take_while(is_sunk).count();
    trunk.drain(..sunk.min(trunk.len().saturating_sub(2)));
}

/// Each root leaves the trunk at its own height, and tapers as it goes into the ground.
fn roots(posed: &PosedPlant, trunk: &[LimbRing]) -> Vec<Limb> {
    let foot = trunk[0];
    let seed = posed.plant.skeleton.seed;
    let count = FEWEST_ROOTS + (unit(seed, streams::plant::ROOT_COUNT) * MORE_ROOTS) as u64;
    let root = |index: u64| {
        let id = identity(seed, streams::plant::ROOTS + index);
        let within = |[low, high]: [f64; 2], stream: u64| lerp(low, high, unit(id, stream)) * foot.width;
        let place = (index as f64 + JITTER * (unit(id, streams::root::DEPTH) - 0.5)) / (count - 1) as f64;
        let direction = Vector::from_angle(PI * place.clamp(0.0, 1.0));
        let on_the_ground = Vector::new(direction.x, direction.y * FORWARD);
        let vigour = if posed.habit().bark == Bark::Furrowed { 1.0 } else { SMOOTH_REACH };
        let shoulder = point_above_base(trunk, within(SHOULDERS, streams::root::SHOULDER));
        let top = shoulder + Vector::new(direction.x * SHOULDER_REACH * foot.width, 0.0);
        let knee = foot.at + (on_the_ground * KNEE_REACH - Vector::new(0.0, KNEE_HEIGHT)) * foot.width;
        let toe = foot.at + on_the_ground * (within(REACHES, streams::root::REACH) * vigour);
        let widest = within(WIDTHS, streams::root::WIDTH);
        let ring = |i: u64| {
            let t = i as f64 / RINGS as f64;
            let width = widest * lerp(1.0, TOE, smoothstep(t * t));
            let full_width = width * foot.full_width / foot.width;
            let at = root_point([top, knee, toe], t);
            LimbRing { at, width, full_width, identity: identity(id, i), ..foot }
        };
        Limb { rings: (0..=RINGS).map(ring).collect(), side: -1.0, buried: RINGS as usize / 3 }
    };
    (0..count).map(root).collect()
}

/// A point on the quadratic Bézier curve that a root follows.
pub(super) fn root_point([top, knee, toe]: [Point; 3], t: f64) -> Point {
    top.lerp(knee, t).lerp(knee.lerp(toe, t), t)
}

/// The point where a trunk first rises `height_mm` above its base, or its end if it never does.
pub(super) fn point_above_base(trunk: &[LimbRing], height_mm: f64) -> Point {
    let ground_mm = trunk[0].at.y;
    let Some([below, above]) = trunk.windows(2).find(|pair| ground_mm - pair[1].at.y >= height_mm) else {
        return trunk[trunk.len() - 1].at;
    };
    below.at.lerp(above.at, (height_mm - ground_mm + below.at.y) / (below.at.y - above.at.y).max(1e-9))
}
