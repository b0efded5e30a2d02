//! Joins edges through their junctions, straightest first.
//!
//! At each vertex all the ends that can be paired are, so an open trail stops only at a vertex of odd
//! degree, which is the fewest there can be. What remains are closed trails, for `splice`.

use super::Brief;
use super::graph::Graph;
use crate::geometry::Vector;
use crate::plot::Stroke;

const LOOSE: u32 = u32::MAX;
/// Pairing costs the square of the number of ends, so a busier vertex is paired in groups of this many.
const GROUP: usize = 32;

pub(super) fn trails(graph: &Graph, brief: &Brief) -> Vec<Stroke> {
    let partners = partners(graph, brief.options.keep_direction);
    let mut drawn = vec![false; graph.ends.len() / 2];
    let starts = (0..graph.ends.len()).step_by(if brief.options.keep_direction { 2 } else { 1 });
    let mut trails = Vec::new();
    for start in starts.clone().filter(|&end| partners[end] == LOOSE).chain(starts) {
        if drawn[start / 2] {
            continue;
        }
        let (mut trail, mut end) = (vec![graph.point(start)], start);
        while drawn.get(end / 2) == Some(&false) {
            drawn[end / 2] = true;
            trail.push(graph.point(end ^ 1));
            end = partners[end ^ 1] as usize;
        }
        trails.push(trail);
    }
    trails
}

/// For each end, the end by which the pen goes on.
fn partners(graph: &Graph, directed: bool) -> Vec<u32> {
    let incidence = graph.incidence();
    let heading = |end: u32| (graph.point(end as usize ^ 1) - graph.point(end as usize)).unit();
    let fits = |a: u32, b: u32| !directed || a % 2 != b % 2;
    let (mut partners, mut pairs) = (vec![LOOSE; graph.ends.len()], Vec::new());
    let mut pair_up = |ends: &[u32]| {
        pairs.clear();
        for (i, &a) in ends.iter().enumerate() {
            let bend = |b: u32| if ends.len() == 2 { 0.0 } else { heading(a).dot(heading(b)) };
            pairs.extend(
                ends[i + 1..].iter().filter(|&&b| fits(a, b)).map(|&b| (bend(b), a as usize, b as usize)),
            );
        }
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
        for &(_, a, b) in &pairs {
            if partners[a] == LOOSE && partners[b] == LOOSE {
                (partners[a], partners[b]) = (b as u32, a as u32);
            }
        }
    };
    for vertex in 0..graph.vertices.len() {
        match incidence.at(vertex) {
            ends if ends.len() <= GROUP => pair_up(ends),
            ends => facing(ends, directed, heading).chunks(GROUP).for_each(&mut pair_up),
        }
    }
    partners
}

/// The ends of a busy vertex, each next to one that is about opposite and that it may be paired with.
fn facing(ends: &[u32], directed: bool, heading: impl Fn(u32) -> Vector) -> Vec<u32> {
    let mut sorted: Vec<_> = ends
        .iter()
        .map(|&end| (directed && end % 2 == 1, end))
        .map(|(arrives, end)| (arrives, if arrives { -heading(end) } else { heading(end) }.angle(), end))
        .collect();
    sorted.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let (first, second) =
        sorted.split_at(if directed { sorted.partition_point(|end| !end.0) } else { ends.len() / 2 });
    (0..ends.len()).flat_map(|i| [first.get(i), second.get(i)]).flatten().map(|end| end.2).collect()
}
