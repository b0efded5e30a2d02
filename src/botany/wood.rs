//! The limbs and twigs of a posed plant, each as a smooth run of cross-sections, or *rings*.

use super::habit::Bark;
use super::light::SUN;
use super::posed::Posed;
use super::streams;
use crate::geometry::{Point, Vector, lerp};
use crate::random::{identity, unit};

const MOST_RINGS: f64 = 500_000.0;
/// The last step of a branch narrows to this fraction of its width.
const TIP_WIDTH: f64 = 0.55;
/// A limb starts inside its parent, for this fraction of the parent's width.
const BURIED: f64 = 0.75;

/// Buttress roots. Lengths are in widths of the trunk's foot.
mod roots {
    /// Where each points, from -1 on the left to 1 on the right. Those in the middle come towards the viewer.
    pub const SIDES: [f64; 4] = [-1.0, 1.0, -0.42, 0.35];
    /// Where they leave the trunk: how high, and how far from its middle.
    pub const SHOULDER_HEIGHT: f64 = 1.5;
    pub const SHOULDER_REACH: f64 = 0.17;
    /// The curve's control point lies this far out and up.
    pub const KNEE: f64 = 0.2;
    /// How far the toes reach, which is further under rough bark, and between what multiples of that.
    pub const REACH: f64 = 0.8;
    pub const FURROWED_REACH: f64 = 0.88;
    pub const SHORTEST: f64 = 0.95;
    pub const LONGEST: f64 = 1.3;
    /// How far down the page the middle ones come, and how much further any may.
    pub const FORWARD: f64 = 0.12;
    pub const UNEVENNESS: f64 = 0.03;
    pub const SHOULDER_WIDTH: f64 = 0.6;
    pub const TOE_WIDTH: f64 = 0.08;
    pub const LENGTH: f64 = 1.8;
    pub const FEWEST_RINGS: f64 = 6.0;
    pub const MOST_RINGS: f64 = 40.0;
    /// The trunk's round end is drawn up by this share of its width, so that it hides among them.
    pub const TRUNK_LIFT: f64 = 0.45;
}

/// A cross-section of a limb.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ring {
    pub at: Point,
    pub width: f64,
    /// The width when full grown.
    pub full_width: f64,
    /// The unit normal of the limb's centre line.
    pub across: Vector,
    pub brightness: f64,
    pub identity: u64,
}

pub(super) struct Limb {
    pub rings: Vec<Ring>,
    /// 1 if the rings' normals point to the shaded side, and otherwise -1.
    pub side: f64,
    /// The number of rings inside the parent, which get no bark.
    pub buried: usize,
}

/// The Catmull-Rom curve from `b` to `c`, with its tangents kept short so that it never loops.
fn curve([a, b, c, d]: [Point; 4], t: f64) -> Point {
    /// In lengths of the chord.
    const LONGEST_TANGENT: f64 = 1.6;
    let length = b.distance(c);
    let tangent = |from: Point, to: Point| {
        (to - from) * (length / from.distance(to).max(length * 2.0).max(1e-12) * LONGEST_TANGENT).min(0.5)
    };
    b + (c - b) * (t * t * (3.0 - 2.0 * t)) + tangent(a, c) * (t * (1.0 - t) * (1.0 - t))
        - tangent(b, d) * (t * t * (1.0 - t))
}

/// Sets each ring's normal from its two neighbours.
pub(super) fn square_up(rings: &mut [Ring]) {
    for i in 0..rings.len() {
        let way = rings[(i + 1).min(rings.len() - 1)].at - rings[i.max(1) - 1].at;
        rings[i].across = way.unit().perpendicular();
    }
}

impl Posed<'_> {
    /// A smooth run of rings through `nodes`, about `spacing_mm` apart. Their normals are not yet set.
    fn rings(&self, nodes: &[usize], spacing_mm: f64) -> Vec<Ring> {
        let Self { plant, joints, .. } = self;
        let skeleton = plant.skeleton;
        let last = nodes.len() - 1;
        let mut rings = Vec::new();
        for k in 1..=last {
            let node = &skeleton.nodes[nodes[k]];
            let width = joints[nodes[k]].width;
            let leader_share = (skeleton.nodes[node.leader].width / node.width.max(1e-12)).min(1.0);
            let narrowing = if node.is_tip() { TIP_WIDTH } else { leader_share };
            let end_width = if node.is_tip() { width * TIP_WIDTH } else { joints[node.leader].width };
            let controls = [k.max(2) - 2, k - 1, k, last.min(k + 1)].map(|i| joints[nodes[i]].at);
            let length_mm = skeleton.step_to(node).flat().length() * plant.size_mm();
            let count =
                (length_mm / spacing_mm).ceil().clamp(1.0, skeleton.pieces_per_step(MOST_RINGS)) as u64;
            // Each step after the first starts on the ring that the one before ended on.
            rings.extend((u64::from(k > 1)..=count).map(|i| {
                let t = i as f64 / count as f64;
                Ring {
                    at: curve(controls, t),
                    width: lerp(width, end_width, t),
                    full_width: node.width * plant.size_mm() * lerp(1.0, narrowing, t),
                    across: Vector::default(),
                    brightness: lerp(plant.brightness[nodes[k - 1]], plant.brightness[nodes[k]], t),
                    identity: identity(node.identity, streams::node::RINGS + i),
                }
            }));
        }
        rings
    }

    /// The rings of a twig, once it has started to grow.
    pub(super) fn twig(&self, nodes: &[usize], spacing_mm: f64) -> Option<Vec<Ring>> {
        nodes[1..].iter().any(|&i| self.joints[i].grown != 0.0).then(|| self.rings(nodes, spacing_mm))
    }

    /// Whether it stands on one trunk, which is then the first of its limbs.
    pub(super) fn has_rooted_trunk(&self) -> bool {
        let stems = self.plant.limbs.iter().filter(|nodes| nodes[0] == 0).count();
        self.plant.stand.rooted && stems == 1 && self.plant.limbs[0][0] == 0
    }

    /// The limb through `nodes`. Its rings' normals are not yet set.
    pub(super) fn limb(&self, nodes: &[usize]) -> Limb {
        let plant = self.plant;
        let start = &plant.skeleton.nodes[nodes[0]];
        let way = (plant.skeleton.nodes[nodes[nodes.len() / 2]].at - start.at).flat();
        let buried_mm = if start.drawn { start.width * BURIED * plant.size_mm() } else { 0.0 };
        Limb {
            rings: self.rings(nodes, plant.ring_mm),
            side: -way.perpendicular().dot(SUN.flat()).signum(),
            buried: (buried_mm / plant.ring_mm) as usize,
        }
    }

    /// Every limb that has started to grow, and the roots.
    pub(super) fn limbs(&self) -> Vec<Limb> {
        let mut limbs: Vec<Limb> = self.plant.limbs.iter().map(|nodes| self.limb(nodes)).collect();
        if self.has_rooted_trunk() {
            let roots = self.roots(&limbs[0].rings);
            let ground_mm = limbs[0].rings[0].at.y;
            for ring in &mut limbs[0].rings {
                ring.at.y = ring.at.y.min(ground_mm - ring.width * roots::TRUNK_LIFT);
            }
            limbs.extend(roots);
        }
        limbs.retain(|limb| limb.rings[0].width > 0.0);
        limbs.iter_mut().for_each(|limb| square_up(&mut limb.rings));
        limbs
    }

    /// Buttresses that flare from the trunk into the ground.
    fn roots(&self, trunk: &[Ring]) -> Vec<Limb> {
        use roots::*;
        let foot = trunk[0];
        let shoulder = point_above_foot(trunk, foot.width * SHOULDER_HEIGHT);
        let usual_reach = if self.habit().bark == Bark::Furrowed { FURROWED_REACH } else { REACH };
        let count = (foot.full_width * LENGTH / self.plant.ring_mm).clamp(FEWEST_RINGS, MOST_RINGS) as u64;
        let root = |(nth, side): (u64, f64)| {
            let own = identity(self.plant.skeleton.seed, streams::plant::ROOTS + nth);
            let reach = side * usual_reach * lerp(SHORTEST, LONGEST, unit(own, streams::root::REACH));
            let forward = FORWARD * (1.0 - side.abs()) + UNEVENNESS * unit(own, streams::root::DEPTH);
            let top = shoulder + Vector::new(side * SHOULDER_REACH * foot.width, 0.0);
            let knee = foot.at + Vector::new(side * KNEE, -KNEE) * foot.width;
            let toe = foot.at + Vector::new(reach, forward) * foot.width;
            let ring = |i: u64| {
                let t = i as f64 / count as f64;
                let share = SHOULDER_WIDTH * (1.0 - t * t) + TOE_WIDTH * t;
                Ring {
                    at: top.lerp(knee, t).lerp(knee.lerp(toe, t), t),
                    width: foot.width * share,
                    full_width: foot.full_width * share,
                    identity: identity(own, i),
                    ..foot
                }
            };
            let rings: Vec<Ring> = (0..=count).map(ring).collect();
            Limb { side: -1.0, buried: rings.len() / 2, rings }
        };
        (0..).zip(SIDES).map(root).collect()
    }
}

/// The point where a trunk first rises `height_mm` above its base, or its end if it never does.
pub(super) fn point_above_foot(trunk: &[Ring], height_mm: f64) -> Point {
    let ground_mm = trunk[0].at.y;
    match trunk.windows(2).find(|pair| ground_mm - pair[1].at.y >= height_mm) {
        Some([below, above]) => below
            .at
            .lerp(above.at, (height_mm - ground_mm + below.at.y) / (below.at.y - above.at.y).max(1e-9)),
        _ => trunk[trunk.len() - 1].at,
    }
}
