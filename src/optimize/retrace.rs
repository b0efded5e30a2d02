//! Draws back over ink where that is quicker than a lift.
//!
//! Doubling a path between two vertices of odd degree makes both even, which saves one stroke. A bounded
//! Dijkstra search from each finds its nearest few, and the paths that save most are taken first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Brief;
use super::graph::{Graph, Incidence};
use super::segments::SegmentGrid;
use crate::error::Result;
use crate::geometry::Point;
use crate::plot::Stroke;
use crate::sets::root;

const NEAREST: usize = 6;
const MOST_VISITS: usize = 2000;
/// Left to the router, a lift would seldom be followed by a longer hop than this.
const USUAL_HOP_MM: f64 = 8.0;

/// Adds a point wherever a stroke ends on the middle of a segment, so that the graph branches there.
pub(super) fn mark_branches(strokes: &[Stroke], snap: f64) -> Vec<Stroke> {
    let (grid, owners) = SegmentGrid::of(strokes);
    let mut branches = Vec::new();
    for end in strokes.iter().flat_map(|stroke| [stroke[0], stroke[stroke.len() - 1]]) {
        grid.near(end, end, snap, |segment| {
            let [a, b] = grid.segments[segment];
            let share = end.share_along(a, b);
            if a.lerp(b, share).distance(end) <= snap && end.distance(a).min(end.distance(b)) > snap {
                branches.push((segment, share));
            }
        });
    }
    branches.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let mut branches = branches.into_iter().peekable();
    let mut marked: Vec<Stroke> = strokes.iter().map(|stroke| vec![stroke[0]]).collect();
    for (segment, (&[a, b], &(owner, _))) in grid.segments.iter().zip(&owners).enumerate() {
        let own = std::iter::from_fn(|| branches.next_if(|branch| branch.0 == segment));
        marked[owner as usize].extend(own.map(|(_, share)| a.lerp(b, share)).chain([b]));
    }
    marked
}

/// A way along the ink between two odd vertices.
struct Way {
    vertices: [usize; 2],
    edges: Vec<usize>,
    saved_s: f64,
}

pub(super) fn double_back(graph: &mut Graph, brief: &Brief) -> Result<()> {
    let incidence = graph.incidence();
    let mut odd: Vec<bool> =
        (0..graph.vertices.len()).map(|vertex| incidence.at(vertex).len() % 2 == 1).collect();
    let sources = (0..odd.len()).into_par_iter().filter(|&vertex| odd[vertex]);
    let ways =
        sources.map(|vertex| brief.progress.advance(0).map(|()| ways_from(vertex, graph, &incidence, brief)));
    let mut ways: Vec<Way> = ways.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
    ways.sort_by(|a, b| b.saved_s.total_cmp(&a.saved_s));

    // A figure with two odd vertices is one stroke already, and closing it would save nothing.
    let mut figures: Vec<usize> = (0..odd.len()).collect();
    for edge in graph.ends.chunks_exact(2) {
        let [a, b] = [edge[0], edge[1]].map(|vertex| root(&mut figures, vertex as usize));
        figures[a] = b;
    }
    let mut odd_counts = vec![0; odd.len()];
    (0..odd.len())
        .filter(|&vertex| odd[vertex])
        .for_each(|vertex| odd_counts[root(&mut figures, vertex)] += 1);

    // An edge that two ways share needs no doubling, so none is ever drawn three times.
    let mut doubled = vec![false; graph.ends.len() / 2];
    for Way { vertices: [a, b], edges, .. } in ways {
        let odd_count = &mut odd_counts[root(&mut figures, a)];
        if odd[a] && odd[b] && *odd_count > 2 {
            *odd_count -= 2;
            (odd[a], odd[b]) = (false, false);
            edges.into_iter().for_each(|edge| doubled[edge] ^= true);
        }
    }
    (0..doubled.len())
        .filter(|&edge| doubled[edge])
        .for_each(|edge| graph.ends.extend_from_within(2 * edge..2 * edge + 2));
    Ok(())
}

fn ways_from(source: usize, graph: &Graph, incidence: &Incidence, brief: &Brief) -> Vec<Way> {
    // Each vertex reached, and the end by which it was.
    let mut reached: FxHashMap<usize, Option<usize>> = FxHashMap::default();
    // The bits of positive numbers sort as the numbers do.
    let mut frontier = BinaryHeap::from([Reverse((0_u64, source, None))]);
    let (mut ways, mut found) = (Vec::new(), 0);
    while let Some(Reverse((bits, vertex, by))) =
        frontier.pop().filter(|_| found < NEAREST && reached.len() < MOST_VISITS)
    {
        if reached.contains_key(&vertex) {
            continue;
        }
        reached.insert(vertex, by);
        if vertex != source && incidence.at(vertex).len() % 2 == 1 {
            found += 1;
            let back: Vec<usize> =
                std::iter::successors(by, |&end| reached[&(graph.ends[end ^ 1] as usize)]).collect();
            let points: Vec<Point> =
                back.iter().map(|&end| graph.point(end)).chain([graph.vertices[source]]).collect();
            let hop_s = brief.timing.travel_s(points[0].distance(graph.vertices[source]).min(USUAL_HOP_MM));
            let saved_s = brief.timing.lift_s + hop_s - brief.timing.draw_s(&points);
            if saved_s > 0.0 {
                ways.push(Way {
                    vertices: [source, vertex],
                    edges: back.iter().map(|end| end / 2).collect(),
                    saved_s,
                });
            }
        }
        for far in incidence.at(vertex).iter().take(MOST_VISITS).map(|&end| end as usize ^ 1) {
            let length = f64::from_bits(bits) + graph.point(far).distance(graph.vertices[vertex]);
            if length <= brief.options.retrace_mm {
                frontier.push(Reverse((length.to_bits(), graph.ends[far] as usize, Some(far))));
            }
        }
    }
    ways
}
