//! Scatters leaf sites over a skeleton, groups them into clumps, and lights them.
//!
//! A *site* may bear a leaf, a flower and a fruit. Each has a random rank, and shows while the season's
//! fraction exceeds it. The *leaf scale* is how many times their natural size leaves are drawn; there are
//! fewer to match.

use super::habit::Foliage;
use super::light::{Canopy, SUN};
use super::node::{Node, leaders};
use super::skeleton::Skeleton;
use super::streams::{node as node_stream, site as stream};
use crate::geometry::{Vector, Vector3, lerp, smoothstep};
use crate::random::{identity, unit};

/// Wood up to this many times as wide as the thinnest always bears leaves.
const THINNEST_TWIGS: f64 = 1.3;
/// For a species with no leaf count: the leaves per leaf length of twig, and the limit on their total.
const LEAVES_PER_LENGTH: f64 = 1.6;
pub(crate) const MAX_DEFAULT_LEAVES: f64 = 5000.0;
/// How much the ball of leaves round a twig is flattened vertically.
const FLATTENING: f64 = 0.4;
/// A clump holds up to this multiple of an even share of the wood.
const LARGEST_CLUMP: f64 = 1.5;
/// A clump's radius, as a multiple of its leaves' mean distance from its centre.
const CLUMP_RIM: f64 = 1.3;
/// A leaf's area, as a fraction of its length squared.
const BROAD_LEAF_AREA: f64 = 0.3;
const NARROW_LEAF_AREA: f64 = 0.14;

/// The weights of the terms in a leaf's brightness, which runs from 0 to 1.
mod lighting {
    pub const AMBIENT: f64 = 0.48;
    /// For being on the sunny side of its clump, on top of it, and on the sunny side of the crown.
    pub const SUNNY_IN_CLUMP: f64 = 0.3;
    pub const HIGH_IN_CLUMP: f64 = 0.3;
    pub const SUNNY_IN_CROWN: f64 = 0.26;
    /// The blend from those terms to the canopy's cast shadow.
    pub const CAST_SHADE: f64 = 0.45;
    pub const CHANCE: f64 = 0.14;
    /// A leaf that is darker than this counts as shaded.
    pub const SHADED: f64 = 0.75;
}

/// The weights of the terms in how far a leaf's colour turns in autumn.
mod turning {
    pub const BY_CLUMP: f64 = 0.5;
    pub const BY_LEAF: f64 = 0.22;
    pub const BY_SHADE: f64 = 0.4;
}

/// Level of detail for the far side of a full crown. It only fills gaps, so it gets fewer, larger leaves.
mod far_side {
    /// A crown is full if its leaves stand further than this from their twigs.
    pub const MIN_SPREAD: f64 = 0.01;
    /// How quickly a leaf counts as hidden, with its distance behind the trunk and with its shade.
    pub const PER_DISTANCE: f64 = 6.0;
    pub const PER_SHADE: f64 = 3.0;
    pub const ENLARGEMENT: f64 = 0.3;
    pub const LEFT_OUT: f64 = 0.5;
}

/// The largest leaf scale at which a frond shows its leaflets.
pub(super) const MAX_LEAFLET_SCALE: f64 = 1.4;
/// Beyond this leaf scale a frond's pinnae would merge, so it keeps one pair in three.
const MAX_FULL_FROND_SCALE: f64 = 5.0;
/// The spacing of leaflet pairs, in leaflet lengths.
const LEAFLET_SPACING: f64 = 0.36;
const MAX_LEAFLET_PAIRS: f64 = 100_000.0;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LeafSite {
    pub identity: u64,
    pub node: usize,
    /// The attachment point along the node's step, from 0 to 1.
    pub along: f64,
    /// From the attachment point to the leaf's stalk.
    pub offset: Vector3,
    pub at: Vector3,
    /// From the leaf's stalk to its tip, projected onto the page.
    pub blade: Vector,
    /// The node at the base of the site's clump.
    pub clump: usize,
    /// The offset from the clump's centre, in clump radii.
    pub bulge: Vector3,
    /// From 0 in deep shade to 1 in full sun.
    pub brightness: f64,
    /// How far the leaf's colour turns in autumn, from 0 to 1.
    pub turn: f64,
}

impl LeafSite {
    fn new(skeleton: &Skeleton, node: usize, identity: u64, along: f64, offset: Vector3) -> Self {
        let from = skeleton.nodes[skeleton.nodes[node].parent].at;
        let at = from + (skeleton.nodes[node].at - from) * along + offset;
        Self { identity, node, along, offset, at, brightness: 1.0, ..Self::default() }
    }
}

/// Whether a node's step starts a pinna: a frond's side branch, drawn as one leaf as its leaflets are tiny.
pub(super) fn is_pinna(skeleton: &Skeleton, index: usize, leaf_scale: f64) -> bool {
    let parent = skeleton.nodes[index].parent;
    skeleton.habit.foliage == Foliage::Fronds
        && leaf_scale > MAX_LEAFLET_SCALE
        && parent != 0
        && skeleton.nodes[parent].leader != index
}

/// Returns the sites, sorted into about `clumps` clumps, and the canopy that they form.
pub(super) fn sites(skeleton: &Skeleton, leaf_scale: f64, clumps: f64) -> (Vec<LeafSite>, Canopy) {
    let habit = &skeleton.habit;
    let mut sites = match habit.foliage {
        Foliage::Fronds => place_on_fronds(skeleton, leaf_scale),
        _ => scatter_on_twigs(skeleton, leaf_scale),
    };
    let bases = clump_bases(&skeleton.nodes, clumps);
    sites.iter_mut().for_each(|site| site.clump = bases[site.node]);
    sites.sort_by_key(|site| site.clump);

    let size = habit.leaf_size * leaf_scale;
    let area = size * size * if habit.foliage == Foliage::Broad { BROAD_LEAF_AREA } else { NARROW_LEAF_AREA };
    let canopy = Canopy::new(sites.iter().map(|site| site.at), area);
    let crown_center = middle(&sites);
    for clump in sites.chunk_by_mut(|a, b| a.clump == b.clump) {
        light_clump(skeleton, clump, size, crown_center, &canopy);
    }
    if habit.spread > far_side::MIN_SPREAD {
        thin_far_side(skeleton, &mut sites);
    }
    (sites, canopy)
}

fn middle(sites: &[LeafSite]) -> Vector3 {
    sites.iter().fold(Vector3::default(), |sum, site| sum + site.at) * (1.0 / sites.len() as f64)
}

/// A predicate for whether a node's step is thin enough to bear leaves.
fn twig_predicate(skeleton: &Skeleton) -> impl Fn(&Node) -> bool + use<> {
    let thinnest = skeleton.wood().map(|node| node.width).fold(f64::MAX, f64::min);
    let widest = (skeleton.habit.twig * skeleton.trunk).max(thinnest * THINNEST_TWIGS);
    move |node| node.drawn && (node.width <= widest || node.is_tip())
}

/// For each node, the node at the base of its clump.
fn clump_bases(nodes: &[Node], clumps: f64) -> Vec<usize> {
    let mut bases: Vec<usize> = (0..nodes.len()).collect();
    for (i, node) in nodes.iter().enumerate().skip(1) {
        if nodes[node.parent].load < nodes[0].load / clumps * LARGEST_CLUMP {
            bases[i] = bases[node.parent];
        }
    }
    bases
}

fn scatter_on_twigs(skeleton: &Skeleton, leaf_scale: f64) -> Vec<LeafSite> {
    let habit = &skeleton.habit;
    let is_twig = twig_predicate(skeleton);
    let twigs: f64 = skeleton.nodes.iter().filter(|node| is_twig(node)).map(|node| node.length).sum();
    let uncounted = (twigs * LEAVES_PER_LENGTH / habit.leaf_size).min(MAX_DEFAULT_LEAVES);
    let count = habit.leaf_count.unwrap_or(uncounted) / (leaf_scale * leaf_scale);
    let mut sites = Vec::new();
    for (i, node) in skeleton.nodes.iter().enumerate().filter(|(_, node)| is_twig(node) && node.length != 0.0)
    {
        let here = (count * node.length / twigs + unit(node.identity, node_stream::SITE_COUNT)) as u64;
        sites.extend((0..here).map(|nth| {
            let id = identity(node.identity, node_stream::SITES + nth);
            let along = (nth as f64 + unit(id, stream::ALONG)) / here as f64;
            let reach = habit.spread * unit(id, stream::SCATTER_REACH).sqrt();
            let scatter = Vector3::random(id, stream::SCATTER_DIRECTION) * reach;
            let offset = scatter - skeleton.upright * (scatter.dot(skeleton.upright) * FLATTENING);
            LeafSite::new(skeleton, i, id, along, offset)
        }));
    }
    sites
}

fn place_on_fronds(skeleton: &Skeleton, leaf_scale: f64) -> Vec<LeafSite> {
    let nodes = &skeleton.nodes;
    let is_twig = twig_predicate(skeleton);
    let mut sites = Vec::new();
    for (i, node) in nodes.iter().enumerate().filter(|(_, node)| node.length != 0.0) {
        if is_pinna(skeleton, i, leaf_scale) {
            let tip = leaders(nodes, i).last().unwrap_or(i);
            let blade = (nodes[tip].at - nodes[node.parent].at).flat();
            let site = LeafSite::new(skeleton, i, node.identity, 0.0, Vector3::default());
            sites.push(LeafSite { blade, ..site });
        } else if is_twig(node) && leaf_scale <= MAX_LEAFLET_SCALE {
            sites.extend(leaflets(skeleton, i, leaf_scale));
        }
    }
    if leaf_scale > MAX_FULL_FROND_SCALE {
        sites.chunks(2).step_by(3).flatten().copied().collect()
    } else {
        sites
    }
}

/// Pairs of leaflets along a step, in the plane of its frond.
fn leaflets(skeleton: &Skeleton, index: usize, leaf_scale: f64) -> impl Iterator<Item = LeafSite> {
    /// A leaflet has its full size where the frond continues for this many leaflet lengths.
    const FULL_LOAD: f64 = 5.0;
    const LARGEST_LOAD: f64 = 1.3;
    const SIZE_AT_THE_TIP: f64 = 0.2;
    const FORWARD_LEAN: f64 = 0.5;
    let node = &skeleton.nodes[index];
    let full_size = skeleton.habit.leaf_size;
    let size = move |load: f64| {
        full_size * lerp(SIZE_AT_THE_TIP, 1.0, (load / (full_size * FULL_LOAD)).min(LARGEST_LOAD).sqrt())
    };
    let spacing = size(node.load - node.length / 2.0) * LEAFLET_SPACING * leaf_scale;
    let pairs =
        (node.length / spacing).round().clamp(1.0, skeleton.pieces_per_step(MAX_LEAFLET_PAIRS)) as u64;
    let forward = skeleton.step_to(node).unit();
    (0..pairs * 2).map(move |nth| {
        let along = (nth as f64 + 1.0) / (pairs * 2) as f64;
        let side = if nth % 2 == 0 { 1.0 } else { -1.0 };
        let direction = (node.left * side + forward * FORWARD_LEAN).unit();
        let id = identity(node.identity, node_stream::SITES + nth);
        let blade = direction.flat() * size(node.load - node.length * along);
        LeafSite { blade, ..LeafSite::new(skeleton, index, id, along, Vector3::default()) }
    })
}

/// Sets the bulge, brightness, autumn colour and blade of a clump's sites. `crown_center` is all sites' mean.
fn light_clump(
    skeleton: &Skeleton,
    clump: &mut [LeafSite],
    leaf_size: f64,
    crown_center: Vector3,
    canopy: &Canopy,
) {
    use lighting::*;
    let center = middle(clump);
    let radius = clump.iter().map(|site| (site.at - center).length()).sum::<f64>() / clump.len() as f64;
    let clump_turn = unit(skeleton.nodes[clump[0].clump].identity, node_stream::AUTUMN);
    for site in clump {
        site.bulge = (site.at - center) * (1.0 / (radius * CLUMP_RIM).max(leaf_size));
        let outward = (site.at - crown_center).unit();
        let facing = AMBIENT
            + SUNNY_IN_CLUMP * site.bulge.dot(SUN)
            + HIGH_IN_CLUMP * site.bulge.y
            + SUNNY_IN_CROWN * outward.dot(SUN);
        let chance = CHANCE * (unit(site.identity, stream::BRIGHTNESS) - 0.5);
        site.brightness = (lerp(facing, canopy.brightness(site.at), CAST_SHADE) + chance).clamp(0.0, 1.0);
        let turn = turning::BY_CLUMP * clump_turn
            + turning::BY_LEAF * unit(site.identity, stream::AUTUMN)
            + turning::BY_SHADE * (SHADED - site.brightness);
        site.turn = turn.clamp(0.0, 1.0);
        if skeleton.habit.foliage != Foliage::Fronds {
            site.blade = blade(skeleton, site, outward) * leaf_size;
        }
    }
}

fn thin_far_side(skeleton: &Skeleton, sites: &mut Vec<LeafSite>) {
    use far_side::*;
    sites.retain_mut(|site| {
        let behind = smoothstep(-skeleton.nearness(site.at) * PER_DISTANCE);
        let hidden = behind * smoothstep((lighting::SHADED - site.brightness) * PER_SHADE);
        site.blade = site.blade * (1.0 + ENLARGEMENT * hidden);
        unit(site.identity, stream::THINNING) >= LEFT_OUT * hidden
    });
}

/// The projected direction of a leaf, with a length of about 1.
fn blade(skeleton: &Skeleton, site: &LeafSite, outward: Vector3) -> Vector {
    /// The length that remains when a leaf points at the viewer.
    const FORESHORTENED: f64 = 0.7;
    const LENGTHS: [f64; 2] = [0.75, 1.25];
    let twig = skeleton.step_to(&skeleton.nodes[site.node]).unit();
    let chance = Vector3::random(site.identity, stream::BLADE_DIRECTION);
    // Each direction is a weighted sum that is then normalised, so only the ratios of the weights matter.
    let direction = match skeleton.habit.foliage {
        Foliage::Hanging => twig * 0.6 + chance * 0.55 - Vector3::UP,
        Foliage::Needles => twig + chance * 0.3 + Vector3::new(outward.x * 0.5, -0.15, 0.0),
        _ if skeleton.habit.spread == 0.0 => twig + chance * 1.1,
        _ => site.bulge * 0.9 + outward * 0.4 + chance * 0.8 - Vector3::UP * 0.35,
    };
    let seen = direction.unit().flat();
    let length = lerp(LENGTHS[0], LENGTHS[1], unit(site.identity, stream::BLADE_LENGTH));
    seen.unit() * (lerp(FORESHORTENED, 1.0, seen.length()) * length)
}
