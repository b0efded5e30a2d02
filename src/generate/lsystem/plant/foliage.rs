//! Where a plant's leaves grow, which clump each belongs to, and how much light it gets.
//!
//! A *site* may bear a leaf, a flower and a fruit. Each has a rank, and shows while the season's share is above it.

use super::super::habit::Foliage;
use super::super::space::Space;
use super::light::{Canopy, SUN};
use super::{Node, Skeleton};
use crate::geometry::{Vector, lerp, smoothstep};
use crate::random::{identity, unit};

/// The greatest coarseness at which a frond shows its leaflets.
pub(super) const FINEST_FROND: f64 = 1.4;

#[derive(Clone, Copy, Debug)]
pub(super) struct Site {
    pub identity: u64,
    pub node: usize,
    /// How far along its node's step it springs, from 0 to 1.
    pub along: f64,
    /// From there to the leaf's stalk.
    pub offset: Space,
    pub at: Space,
    /// From the leaf's stalk to its tip, as it is seen.
    pub blade: Vector,
    /// The node at the foot of its clump.
    pub clump: usize,
    /// From its clump's middle, where the rim is about 1 away.
    pub bulge: Space,
    /// From 0 in deep shade to 1 in full sun.
    pub brightness: f64,
    /// How far it turns in autumn, from 0 to 1.
    pub turn: f64,
}

/// Whether the step to this node starts a side of a frond that is too small for leaflets, and is drawn as one leaf.
pub(super) fn is_pinna(skeleton: &Skeleton, index: usize, coarseness: f64) -> bool {
    let parent = skeleton.nodes[index].parent;
    skeleton.habit.foliage == Foliage::Fronds
        && coarseness > FINEST_FROND
        && parent != 0
        && skeleton.nodes[parent].leader != index
}

/// The sites of leaves `coarseness` times their natural size, in about `masses` clumps, and the shade that they cast.
pub(super) fn sites(skeleton: &Skeleton, coarseness: f64, masses: f64) -> (Vec<Site>, Canopy) {
    let (nodes, habit) = (&skeleton.nodes, &skeleton.habit);
    let thinnest = nodes.iter().filter(|node| node.drawn).map(|node| node.width).fold(f64::MAX, f64::min);
    let threshold = (habit.twig * skeleton.trunk).max(thinnest * 1.3);
    let is_twig = |node: &Node| node.drawn && (node.width <= threshold || node.leader == 0);
    let twigs: f64 = nodes.iter().filter(|node| is_twig(node)).map(|node| node.length).sum();
    let size = habit.leaf_size * coarseness;
    let count =
        habit.leaf_count.unwrap_or((twigs * 1.6 / habit.leaf_size).min(5000.0)) / (coarseness * coarseness);

    let mut clumps: Vec<usize> = (0..nodes.len()).collect();
    let mut sites = Vec::new();
    for (i, node) in nodes.iter().enumerate().skip(1) {
        if nodes[node.parent].load < nodes[0].load / masses * 1.5 {
            clumps[i] = clumps[node.parent];
        }
        if !is_twig(node) && !is_pinna(skeleton, i, coarseness) || node.length == 0.0 {
            continue;
        }
        if habit.foliage == Foliage::Fronds {
            if is_pinna(skeleton, i, coarseness) {
                let tip =
                    std::iter::successors(Some(i), |&at| Some(nodes[at].leader).filter(|&next| next != 0))
                        .last();
                let blade = (nodes[tip.unwrap_or(i)].at - nodes[node.parent].at).flat();
                sites.push(Site { blade, ..site(skeleton, i, node.identity, 0.0, Space::default()) });
            } else if coarseness <= FINEST_FROND {
                leaflets(skeleton, i, coarseness, &mut sites);
            }
            continue;
        }
        let here = (count * node.length / twigs + unit(node.identity, 1)) as u64;
        sites.extend((0..here).map(|nth| {
            let own = identity(node.identity, 100 + nth);
            let along = (nth as f64 + unit(own, 0)) / here as f64;
            let scatter = Space::random(own, 1) * (habit.spread * unit(own, 2).sqrt());
            site(skeleton, i, own, along, scatter - skeleton.upright * (scatter.dot(skeleton.upright) * 0.4))
        }));
    }
    if habit.foliage == Foliage::Fronds && coarseness > 5.0 {
        // So small a frond would clot with all its pinnae.
        let pairs = sites.chunks(2).step_by(3);
        sites = pairs.flatten().copied().collect();
    }
    sites.iter_mut().for_each(|site| site.clump = clumps[site.node]);
    sites.sort_by_key(|site| site.clump);

    let area = size * size * if habit.foliage == Foliage::Broad { 0.3 } else { 0.14 };
    let canopy = Canopy::new(sites.iter().map(|site| site.at), area);
    let middle = |sites: &[Site]| {
        sites.iter().fold(Space::default(), |sum, site| sum + site.at) * (1.0 / sites.len() as f64)
    };
    let heart = middle(&sites);
    for clump in sites.chunk_by_mut(|a, b| a.clump == b.clump) {
        let (center, own) = (middle(clump), nodes[clump[0].clump].identity);
        let radius = clump.iter().map(|site| (site.at - center).length()).sum::<f64>() / clump.len() as f64;
        for site in clump {
            site.bulge = (site.at - center) * (1.0 / (radius * 1.3).max(size));
            let outward = (site.at - heart).unit();
            let facing = 0.48 + 0.3 * site.bulge.dot(SUN) + 0.3 * site.bulge.y + 0.26 * outward.dot(SUN);
            site.brightness = (lerp(facing, canopy.brightness(site.at), 0.45)
                + 0.14 * (unit(site.identity, 3) - 0.5))
                .clamp(0.0, 1.0);
            site.turn = (0.5 * unit(own, 2) + 0.22 * unit(site.identity, 4) + 0.4 * (0.75 - site.brightness))
                .clamp(0.0, 1.0);
            if habit.foliage != Foliage::Fronds {
                site.blade = blade(skeleton, site, outward) * size;
            }
        }
    }
    if habit.spread > 0.01 {
        // The far side of a full crown only fills the gaps, which fewer and larger leaves do as well.
        sites.retain_mut(|site| {
            let hidden =
                smoothstep(-skeleton.nearness(site.at) * 6.0) * smoothstep((0.75 - site.brightness) * 3.0);
            site.blade = site.blade * (1.0 + 0.3 * hidden);
            unit(site.identity, 7) >= 0.5 * hidden
        });
    }
    (sites, canopy)
}

fn site(skeleton: &Skeleton, node: usize, identity: u64, along: f64, offset: Space) -> Site {
    let (from, to) = (skeleton.nodes[skeleton.nodes[node].parent].at, skeleton.nodes[node].at);
    let at = from + (to - from) * along + offset;
    Site {
        identity,
        node,
        along,
        offset,
        at,
        blade: Vector::default(),
        clump: 0,
        bulge: Space::default(),
        brightness: 1.0,
        turn: 0.0,
    }
}

/// Which way a leaf points, at about length 1.
fn blade(skeleton: &Skeleton, site: &Site, outward: Space) -> Vector {
    let node = &skeleton.nodes[site.node];
    let (twig, chance) = ((node.at - skeleton.nodes[node.parent].at).unit(), Space::random(site.identity, 5));
    let way = match skeleton.habit.foliage {
        Foliage::Hanging => twig * 0.6 + chance * 0.55 - Space::UP,
        Foliage::Needles => twig + chance * 0.3 + Space::new(outward.x * 0.5, -0.15, 0.0),
        _ if skeleton.habit.spread == 0.0 => twig + chance * 1.1,
        _ => site.bulge * 0.9 + outward * 0.4 + chance * 0.8 - Space::UP * 0.35,
    };
    let seen = way.unit().flat();
    seen.unit() * (lerp(0.7, 1.0, seen.length()) * lerp(0.75, 1.25, unit(site.identity, 6)))
}

/// Pairs of leaflets along a step, in the plane of its frond.
fn leaflets(skeleton: &Skeleton, index: usize, coarseness: f64, sites: &mut Vec<Site>) {
    let node = &skeleton.nodes[index];
    let twig = (node.at - skeleton.nodes[node.parent].at).unit();
    let size = |load: f64| {
        skeleton.habit.leaf_size * (0.2 + 0.8 * (load / (skeleton.habit.leaf_size * 5.0)).min(1.3).sqrt())
    };
    let pairs = (node.length / (size(node.load - node.length / 2.0) * 0.36 * coarseness))
        .round()
        .clamp(1.0, skeleton.ration(100_000.0)) as u64;
    for nth in 0..pairs * 2 {
        let along = (nth as f64 + 1.0) / (pairs * 2) as f64;
        let way = (node.left * if nth % 2 == 0 { 1.0 } else { -1.0 } + twig * 0.5).unit();
        let blade = way.flat() * size(node.load - node.length * along);
        sites.push(Site {
            blade,
            ..site(skeleton, index, identity(node.identity, 100 + nth), along, Space::default())
        });
    }
}
