//! Four buttress roots at fixed bearings. Lengths are in widths of the trunk's base.

use crate::botany::habit::Bark;
use crate::botany::posed::PosedPlant;
use crate::botany::roots::{point_above_base, root_point};
use crate::botany::streams;
use crate::botany::wood::{Limb, LimbRing, set_normals};
use crate::geometry::{Vector, lerp};
use crate::random::{identity, unit};

/// Each root's direction, from -1 on the left to 1 on the right. Those in the middle come towards the viewer.
const SIDES: [f64; 4] = [-1.0, 1.0, -0.42, 0.35];
/// Where a root leaves the trunk: its height, and its distance from the centre line.
const SHOULDER_HEIGHT: f64 = 1.5;
const SHOULDER_REACH: f64 = 0.17;
/// The curve's control point lies this far out and up.
const KNEE: f64 = 0.2;
/// A root's reach, which is longer under furrowed bark, and the range of its random multiplier.
const REACH: f64 = 0.8;
const FURROWED_REACH: f64 = 0.88;
const SHORTEST: f64 = 0.95;
const LONGEST: f64 = 1.3;
/// How far down the page the middle roots come, and the random extra for any root.
const FORWARD: f64 = 0.12;
const UNEVENNESS: f64 = 0.03;
const SHOULDER_WIDTH: f64 = 0.6;
const TOE_WIDTH: f64 = 0.08;
const LENGTH: f64 = 1.8;
const FEWEST_RINGS: f64 = 6.0;
const MAX_RINGS: f64 = 40.0;
/// The trunk's round cap is raised by this fraction of its width, to hide among the roots.
const TRUNK_LIFT: f64 = 0.45;

/// Every limb that has started to grow, then the roots if the plant stands on a single trunk.
pub(in crate::botany::draw) fn limbs(posed: &PosedPlant) -> Vec<Limb> {
    let plant = posed.plant;
    let mut limbs: Vec<Limb> = plant.limbs.iter().map(|nodes| posed.limb(nodes)).collect();
    let stems = plant.limbs.iter().filter(|nodes| nodes[0] == 0).count();
    if plant.setup.rooted && stems == 1 && plant.limbs[0][0] == 0 {
        let roots = roots(posed, &limbs[0].rings);
        let ground_mm = limbs[0].rings[0].at.y;
        for ring in &mut limbs[0].rings {
            ring.at.y = ring.at.y.min(ground_mm - ring.width * TRUNK_LIFT);
        }
        limbs.extend(roots);
    }
    limbs.retain(|limb| limb.rings[0].width > 0.0);
    limbs.iter_mut().for_each(|limb| set_normals(&mut limb.rings));
    limbs
}

fn roots(posed: &PosedPlant, trunk: &[LimbRing]) -> Vec<Limb> {
    let foot = trunk[0];
    let shoulder = point_above_base(trunk, foot.width * SHOULDER_HEIGHT);
    let usual_reach = if posed.habit().bark == Bark::Furrowed { FURROWED_REACH } else { REACH };
    let count = (foot.full_width * LENGTH / posed.plant.ring_mm).clamp(FEWEST_RINGS, MAX_RINGS) as u64;
    let root = |(index, side): (u64, f64)| {
        let id = identity(posed.plant.skeleton.seed, streams::plant::ROOTS + index);
        let reach = side * usual_reach * lerp(SHORTEST, LONGEST, unit(id, streams::root::REACH));
        let forward = FORWARD * (1.0 - side.abs()) + UNEVENNESS * unit(id, streams::root::DEPTH);
        let top = shoulder + Vector::new(side * SHOULDER_REACH * foot.width, 0.0);
        let knee = foot.at + Vector::new(side * KNEE, -KNEE) * foot.width;
        let toe = foot.at + Vector::new(reach, forward) * foot.width;
        let ring = |i: u64| {
            let t = i as f64 / count as f64;
            let share = SHOULDER_WIDTH * (1.0 - t * t) + TOE_WIDTH * t;
            LimbRing {
                at: root_point([top, knee, toe], t),
                width: foot.width * share,
                full_width: foot.full_width * share,
                identity: identity(id, i),
                ..foot
            }
        };
        let rings: Vec<LimbRing> = (0..=count).map(ring).collect();
        Limb { side: -1.0, buried: rings.len() / 2, rings }
    };
    (0..).zip(SIDES).map(root).collect()
}
