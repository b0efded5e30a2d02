//! Trunks, limbs and twigs, with their roots, shading and bark.
//!
//! In a picture all limbs are painted dark, then all in their own colour, then all in the light, each coat
//! narrower and nearer the sun. So they look round, and run into each other with no seam at the joints.

use super::super::habit::Bark;
use super::light::SUN;
use super::{Joint, Plant};
use crate::geometry::{Point, Vector, lerp};
use crate::random::{identity, unit};
use crate::scene::{Ink, Look, Mark, Width};

/// A cross-section of a limb.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ring {
    pub at: Point,
    pub width: f64,
    /// Its width when full grown.
    pub full_width: f64,
    /// The unit vector across it.
    pub across: Vector,
    pub brightness: f64,
    pub identity: u64,
}

pub(super) struct Limb {
    pub rings: Vec<Ring>,
    /// 1 if its rings point across to its shaded side, or else -1.
    pub side: f64,
    /// How many of its rings lie inside its parent, where it has no bark.
    pub buried: usize,
}

/// The Catmull-Rom curve from `b` to `c`, with its tangents kept short so that it never loops.
fn curve([a, b, c, d]: [Point; 4], t: f64) -> Point {
    let length = b.distance(c);
    let tangent = |from: Point, to: Point| {
        (to - from) * (length / from.distance(to).max(length * 2.0).max(1e-12) * 1.6).min(0.5)
    };
    b + (c - b) * (t * t * (3.0 - 2.0 * t)) + tangent(a, c) * (t * (1.0 - t) * (1.0 - t))
        - tangent(b, d) * (t * t * (1.0 - t))
}

impl Plant<'_> {
    pub(super) fn wood_ink(&self, width: f64, light: f64) -> Ink {
        let role = match self.skeleton.habit.bark {
            Bark::Papery if width > self.limb_mm() => "branch.birch",
            Bark::Banded | Bark::Papery => "branch.cherry",
            Bark::Green => "branch.stalk",
            Bark::Smooth | Bark::Furrowed => "branch",
        };
        let thinness = 1.0 - (width / (self.skeleton.trunk * self.stand.placement.scale)).min(1.0);
        self.ink(role, thinness * thinness, light)
    }

    /// A smooth run of rings through `nodes`, about `spacing_mm` apart.
    fn rings(&self, nodes: &[usize], joints: &[Joint], spacing_mm: f64) -> Vec<Ring> {
        let (skeleton, last, scale) = (self.skeleton, nodes.len() - 1, self.stand.placement.scale);
        let mut rings = Vec::new();
        for k in 1..=last {
            let (node, joint) = (&skeleton.nodes[nodes[k]], joints[nodes[k]]);
            let controls = [k.max(2) - 2, k - 1, k, last.min(k + 1)].map(|i| joints[nodes[i]].at);
            let narrowing = if node.leader == 0 {
                0.55
            } else {
                (skeleton.nodes[node.leader].width / node.width.max(1e-12)).min(1.0)
            };
            let end_width =
                if node.leader == 0 { joint.width * narrowing } else { joints[node.leader].width };
            let count = ((node.at - skeleton.nodes[node.parent].at).flat().length() * scale / spacing_mm)
                .ceil()
                .clamp(1.0, skeleton.ration(500_000.0)) as u64;
            rings.extend((u64::from(k > 1)..=count).map(|i| {
                let t = i as f64 / count as f64;
                Ring {
                    at: curve(controls, t),
                    width: lerp(joint.width, end_width, t),
                    full_width: node.width * scale * lerp(1.0, narrowing, t),
                    across: Vector::default(),
                    brightness: lerp(self.brightness[nodes[k - 1]], self.brightness[nodes[k]], t),
                    identity: identity(node.identity, 1000 + i),
                }
            }));
        }
        rings
    }

    pub(super) fn twig(&self, nodes: &[usize], joints: &[Joint], marks: &mut Vec<Mark>) {
        if nodes[1..].iter().all(|&i| joints[i].grown == 0.0) {
            return;
        }
        let is_plot = self.stand.look == Look::Plot;
        let rings = self.rings(nodes, joints, if is_plot { 0.8 } else { 3.0 });
        let width = if is_plot {
            Width::Pen
        } else {
            Width::Tapered(rings.iter().map(|ring| ring.width.max(0.08)).collect())
        };
        let light = if is_plot { 0.0 } else { lerp(-0.5, 0.0, rings[0].brightness) };
        let ink = self.wood_ink(rings[0].full_width.min(self.limb_mm()), light);
        marks.push(Mark::line(rings.iter().map(|ring| ring.at).collect(), width, ink));
    }

    pub(super) fn posed_limbs(&self, joints: &[Joint]) -> Vec<Limb> {
        let limb = |nodes: &&[usize]| Limb {
            rings: self.rings(nodes, joints, self.ring_mm()),
            side: self.shaded_side(nodes),
            buried: self.buried_rings(nodes),
        };
        let mut limbs: Vec<Limb> = self.limbs.iter().map(limb).collect();
        let is_trunk = self.limbs.iter().filter(|nodes| nodes[0] == 0).count() == 1 && self.limbs[0][0] == 0;
        if self.stand.rooted && is_trunk {
            let roots = self.roots(&mut limbs[0].rings);
            limbs.extend(roots.into_iter().map(|rings| Limb { side: -1.0, buried: rings.len() / 2, rings }));
        }
        limbs.retain(|limb| limb.rings[0].width > 0.0);
        for Limb { rings, .. } in &mut limbs {
            for i in 0..rings.len() {
                rings[i].across =
                    (rings[(i + 1).min(rings.len() - 1)].at - rings[i.max(1) - 1].at).unit().perpendicular();
            }
        }
        limbs
    }

    pub(super) fn limbs(&self, joints: &[Joint], marks: &mut Vec<Mark>) {
        let limbs = self.posed_limbs(joints);
        if self.stand.look == Look::Plot {
            marks.extend(limbs.iter().map(|limb| coat(&limb.rings, 1.0, 0.0, self.wood_ink(f64::MAX, 0.0))));
        } else {
            let least_light = if self.skeleton.habit.bark == Bark::Papery { 0.7 } else { 0.35 };
            for (share, shift, light) in
                [(1.0, 0.0, -0.5), (0.8, 0.07, -0.28), (0.56, 0.17, -0.06), (0.26, 0.28, 0.12)]
            {
                for Limb { rings, .. } in
                    limbs.iter().filter(|limb| share > 0.7 || limb.rings[0].full_width * share > 0.35)
                {
                    for run in
                        (0..rings.len() - 1).step_by(5).map(|start| &rings[start..rings.len().min(start + 6)])
                    {
                        let middle = run[run.len() / 2];
                        let light = lerp(-0.52, light, lerp(least_light, 1.0, middle.brightness));
                        marks.push(coat(run, share, shift, self.limb_ink(middle, light)));
                    }
                }
            }
        }
        let bark = limbs.iter().flat_map(|limb| self.bark(limb));
        marks.extend(bark.filter(|(own, _)| !self.spared.contains(own)).map(|(_, mark)| mark));
    }

    pub(super) fn limb_ink(&self, ring: Ring, light: f64) -> Ink {
        self.wood_ink(
            ring.full_width.max(self.limb_mm() * 1.01),
            if self.stand.look == Look::Plot { 0.0 } else { light },
        )
    }

    fn buried_rings(&self, limb: &[usize]) -> usize {
        let parent = &self.skeleton.nodes[limb[0]];
        if parent.drawn {
            (parent.width * 0.75 * self.stand.placement.scale / self.ring_mm()) as usize
        } else {
            0
        }
    }

    /// Buttresses that flare from the trunk into the ground. The trunk's round end is drawn up among them.
    fn roots(&self, trunk: &mut [Ring]) -> Vec<Vec<Ring>> {
        let foot = trunk[0];
        let flare = if self.skeleton.habit.bark == Bark::Furrowed { 0.88 } else { 0.8 };
        let height = foot.width * 1.5;
        let shoulder = trunk.windows(2).find(|pair| foot.at.y - pair[1].at.y >= height).map_or(
            trunk[trunk.len() - 1].at,
            |pair| {
                pair[0].at.lerp(
                    pair[1].at,
                    (height - foot.at.y + pair[0].at.y) / (pair[0].at.y - pair[1].at.y).max(1e-9),
                )
            },
        );
        trunk.iter_mut().for_each(|ring| ring.at.y = ring.at.y.min(foot.at.y - ring.width * 0.45));
        let count = (foot.full_width * 1.8 / self.ring_mm()).clamp(6.0, 40.0) as u64;
        let root = |(nth, side): (u64, f64)| {
            let own = identity(self.skeleton.seed, 900 + nth);
            let reach = side * flare * lerp(0.95, 1.3, unit(own, 0));
            let toe =
                foot.at + Vector::new(reach, 0.12 * (1.0 - side.abs()) + 0.03 * unit(own, 1)) * foot.width;
            let (top, knee) = (
                shoulder + Vector::new(side * 0.17 * foot.width, 0.0),
                foot.at + Vector::new(side * 0.2, -0.2) * foot.width,
            );
            let ring = |i: u64| {
                let t = i as f64 / count as f64;
                let share = 0.6 * (1.0 - t * t) + 0.08 * t;
                let at = top.lerp(knee, t).lerp(knee.lerp(toe, t), t);
                Ring {
                    at,
                    width: foot.width * share,
                    full_width: foot.full_width * share,
                    identity: identity(own, i),
                    ..foot
                }
            };
            (0..=count).map(ring).collect()
        };
        (0..).zip([-1.0, 1.0, -0.42, 0.35]).map(root).collect()
    }
}

/// A line `share` as wide as a limb, moved towards the sun by `shift` of its width.
fn coat(rings: &[Ring], share: f64, shift: f64, ink: Ink) -> Mark {
    let sun = SUN.flat().unit();
    let points = rings.iter().map(|ring| {
        ring.at + ring.across * ((ring.across.dot(sun) * 1.5).clamp(-1.0, 1.0) * shift * ring.width)
    });
    Mark::line(points.collect(), Width::Tapered(rings.iter().map(|ring| ring.width * share).collect()), ink)
}
