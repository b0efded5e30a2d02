//! Partitions a crown into *sprays*: small groups of leaves, shaded as one surface in one stroke direction.

use std::collections::BTreeMap;

use crate::botany::foliage::LeafSite;
use crate::botany::habit::{Foliage, StrokeDirection};
use crate::botany::leaves::Leaf;
use crate::botany::plant::Plant;
use crate::botany::posed::PosedPlant;
use crate::botany::streams::site as stream;
use crate::geometry::{FillRule, Point, Rect, Vector, lerp};
use crate::random::{identity, unit};
use crate::scene::{Flow, Shape, Width};

/// The fraction of its depth offset within its clump that a leaf keeps.
const CLUMP_DEPTH: f64 = 0.35;
/// The size of a spray, and the width of a hanging strand, in leaf lengths.
const SPRAY_LEAVES: f64 = 5.0;
const STRAND_LEAVES: f64 = 1.0;
/// The number of points on a strand's line for each step of its twig.
const STRAND_STEPS: u32 = 4;
/// The vertical bias on the stroke direction of a hanging or rising species, and of a drooping one.
const PULL: f64 = 2.2;
const DROOP: f64 = 0.8;
/// Other species' strokes get a right-handed slant to unify the crown, and this weight of the leaves' own.
const SLANT: Vector = Vector::new(0.57, -0.82);
const LEAF_DIRECTION_WEIGHT: f64 = 1.0;

enum SprayFlow {
    /// The angle at rest, in radians.
    Straight(f64),
    /// Along the twig through these nodes.
    Strand(Vec<usize>),
}

pub(super) struct Spray {
    pub sites: Vec<usize>,
    pub nearness: f64,
    direction: SprayFlow,
}

/// The sprays, and each site's nearness. Each clump or strand is flattened in depth, to read as one mass.
pub(super) fn of(plant: &Plant) -> (Vec<Spray>, Vec<f64>) {
    let skeleton = plant.skeleton;
    let own: Vec<f64> = plant.sites.iter().map(|site| skeleton.nearness(site.at)).collect();
    let middles = clump_means(plant, &own);
    let mut nearnesses: Vec<f64> =
        middles.into_iter().zip(own).map(|(middle, own)| lerp(middle, own, CLUMP_DEPTH)).collect();
    let hangs = skeleton.habit.foliage == Foliage::Hanging;
    let spray = |(sites, direction): (Vec<usize>, SprayFlow)| Spray {
        nearness: sites.iter().map(|&i| nearnesses[i]).sum::<f64>() / sites.len() as f64,
        sites,
        direction,
    };
    let sprays: Vec<Spray> =
        if hangs { strands(plant) } else { patches(plant) }.into_iter().map(spray).collect();
    for spray in sprays.iter().filter(|_| hangs) {
        spray.sites.iter().for_each(|&i| nearnesses[i] = spray.nearness);
    }
    (sprays, nearnesses)
}

fn patches(plant: &Plant) -> Vec<(Vec<usize>, SprayFlow)> {
    let side = plant.skeleton.habit.leaf_size * plant.leaf_scale * SPRAY_LEAVES;
    let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (i, site) in plant.sites.iter().enumerate() {
        let column = (site.at.x / side).floor() as i64;
        // The columns are staggered, so that no seam runs across the crown.
        let stagger = unit(identity(site.clump as u64, column as u64), stream::SINGLED_OUT);
        groups.entry((site.clump, column, (site.at.y / side + stagger).floor() as i64)).or_default().push(i);
    }
    let patch = |sites: Vec<usize>| {
        let direction = SprayFlow::Straight(direction(plant, &sites).angle());
        (sites, direction)
    };
    groups.into_values().map(patch).collect()
}

/// One strand for each axis that bears leaves, from its first leaf to its tip.
fn strands(plant: &Plant) -> Vec<(Vec<usize>, SprayFlow)> {
    let mut sites_at = vec![Vec::new(); plant.skeleton.nodes.len()];
    plant.sites.iter().enumerate().for_each(|(i, site)| sites_at[site.node].push(i));
    let strand = |axis: &Vec<usize>| {
        let bare = axis[1..].iter().position(|&node| !sites_at[node].is_empty())?;
        let sites = axis[1..].iter().flat_map(|&node| &sites_at[node]).copied().collect();
        Some((sites, SprayFlow::Strand(axis[bare..].to_vec())))
    };
    plant.skeleton.axes.iter().filter_map(strand).collect()
}

impl Spray {
    /// The centre line, if the spray is a strand.
    pub fn thread(&self, posed: &PosedPlant) -> Option<Vec<Point>> {
        let SprayFlow::Strand(nodes) = &self.direction else { return None };
        let spacing_mm =
            posed.plant.skeleton.nodes[nodes[1]].length * posed.plant.size_mm() / f64::from(STRAND_STEPS);
        Some(posed.twig(nodes, spacing_mm.max(posed.plant.ring_mm))?.iter().map(|ring| ring.at).collect())
    }

    /// The shape and flow of the spray's guide. It is anchored to the first leaf, so its strokes sway too.
    pub fn guide(&self, posed: &PosedPlant) -> Option<(Shape, Flow)> {
        let plant = posed.plant;
        let SprayFlow::Straight(angle) = self.direction else {
            let leaf_mm = plant.skeleton.habit.leaf_size * plant.leaf_scale * plant.size_mm();
            let width = Width::Even(leaf_mm * STRAND_LEAVES);
            return Some((Shape::Line { points: self.thread(posed)?, width }, Flow::Along));
        };
        let poses: Vec<Leaf> = self.sites.iter().map(|&i| posed.leaf_pose(&plant.sites[i])).collect();
        let reach =
            |leaf: &Leaf| Rect::around([&(leaf.stalk + leaf.blade * 0.5)]).grown(leaf.blade.length() * 0.75);
        let bounds = poses.iter().map(reach).fold(Rect::EMPTY, Rect::union);
        let ring: Vec<Point> = [poses[0].stalk].into_iter().chain(bounds.corners()).collect();
        let bend = posed.joints[plant.sites[self.sites[0]].node].bend;
        let flow = Flow::Straight((angle + bend) as f32);
        Some((Shape::Cell { rings: vec![ring], rule: FillRule::NonZero }, flow))
    }
}

/// The stroke direction for a group of sites.
fn direction(plant: &Plant, sites: &[usize]) -> Vector {
    let sum = |of: &dyn Fn(&LeafSite) -> Vector| {
        sites.iter().fold(Vector::default(), |sum, &i| sum + of(&plant.sites[i])).unit()
    };
    let habit = &plant.skeleton.habit;
    let own = if habit.foliage == Foliage::Fronds {
        // Leaflets point to both sides, so their angles are doubled before averaging, then halved.
        Vector::from_angle(sum(&|site| site.blade.unit().turned(site.blade.unit())).angle() / 2.0)
    } else {
        sum(&|site| site.blade)
    };
    match habit.stroke {
        StrokeDirection::Outward => SLANT + own * (LEAF_DIRECTION_WEIGHT * own.dot(SLANT).signum()),
        StrokeDirection::Drooping => own + Vector::new(0.0, DROOP),
        StrokeDirection::Hanging => own + Vector::new(0.0, PULL),
        StrokeDirection::Rising => Vector::new(own.x, -own.y.abs() - PULL),
    }
}

/// For each site, the mean of `values` over its clump.
pub(super) fn clump_means(plant: &Plant, values: &[f64]) -> Vec<f64> {
    let mut means = Vec::with_capacity(values.len());
    for clump in plant.sites.chunk_by(|a, b| a.clump == b.clump) {
        let mean = values[means.len()..][..clump.len()].iter().sum::<f64>() / clump.len() as f64;
        means.extend(std::iter::repeat_n(mean, clump.len()));
    }
    means
}
