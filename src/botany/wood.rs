//! The limbs and twigs of a posed plant, each as a smooth run of cross-sections, or *rings*.

use super::light::SUN;
use super::posed::PosedPlant;
use super::streams;
use crate::geometry::{Point, Vector, lerp};
use crate::random::identity;

const MAX_RINGS: f64 = 500_000.0;
/// The last step of a branch narrows to this fraction of its width.
const TIP_WIDTH: f64 = 0.55;
/// A limb starts inside its parent, for this fraction of the parent's width.
const BURIED: f64 = 0.75;

/// A cross-section of a limb.
#[derive(Clone, Copy, Debug)]
pub(super) struct LimbRing {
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
    pub rings: Vec<LimbRing>,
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
pub(super) fn set_normals(rings: &mut [LimbRing]) {
    for i in 0..rings.len() {
        let direction = rings[(i + 1).min(rings.len() - 1)].at - rings[i.max(1) - 1].at;
        rings[i].across = direction.unit().perpendicular();
    }
}

impl PosedPlant<'_> {
    /// A smooth run of rings through `nodes`, about `spacing_mm` apart. Their normals are not yet set.
    fn rings(&self, nodes: &[usize], spacing_mm: f64) -> Vec<LimbRing> {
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
                (length_mm / spacing_mm).ceil().clamp(1.0, skeleton.pieces_per_step(MAX_RINGS)) as u64;
            // Each step after the first starts on the ring that the one before ended on.
            rings.extend((u64::from(k > 1)..=count).map(|i| {
                let t = i as f64 / count as f64;
                LimbRing {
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
    pub(super) fn twig(&self, nodes: &[usize], spacing_mm: f64) -> Option<Vec<LimbRing>> {
        nodes[1..].iter().any(|&i| self.joints[i].grown != 0.0).then(|| self.rings(nodes, spacing_mm))
    }

    /// The limb through `nodes`. Its rings' normals are not yet set.
    pub(super) fn limb(&self, nodes: &[usize]) -> Limb {
        let plant = self.plant;
        let start = &plant.skeleton.nodes[nodes[0]];
        let direction = (plant.skeleton.nodes[nodes[nodes.len() / 2]].at - start.at).flat();
        let buried_mm = if start.drawn { start.width * BURIED * plant.size_mm() } else { 0.0 };
        Limb {
            rings: self.rings(nodes, plant.ring_mm),
            side: -direction.perpendicular().dot(SUN.flat()).signum(),
            buried: (buried_mm / plant.ring_mm) as usize,
        }
    }
}
