//! Draws back over ink where that is quicker than a lift.
//!
//! Doubling a path between two vertices of odd degree makes both even, which saves one stroke. A bounded
//! Dijkstra search from each finds its nearest few, and the paths that save most are taken first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::context::Context;
use super::end::End;
use super::graph::{Graph, Incidence};
use super::segments::SegmentGrid;
use crate::error::Result;
use crate::geometry::Point;
use crate::plot::Stroke;
use crate::sets::root;

/// A search stops once it has found this many odd vertices.
const MOST_FOUND: usize = 6;
/// It also stops after this many vertices, and follows no more edges than this from any one.
const MOST_VISITS: usize = 2000;
/// The router seldom follows a lift with a longer travel than this, so no more is counted as saved.
const USUAL_TRAVEL_MM: f64 = 8.0;

/// A place on a segment where some stroke ends.
struct Branch {
    segment: usize,
    share: f64,
}

/// Adds a point wherever a stroke ends on the middle of a segment, so that the graph branches there.
pub(super) fn mark_branches(strokes: &[Stroke], snap: f64) -> Vec<Stroke> {
    let (grid, owners) = SegmentGrid::of(strokes);
    let mut branches = Vec::new();
    for end in strokes.iter().flat_map(|stroke| [stroke[0], stroke[stroke.len() - 1]]) {
        grid.near(end, end, snap, |segment| {
            let [a, b] = grid.segments[segment];
            let share = end.share_along(a, b);
            if a.lerp(b, share).distance(end) <= snap && end.distance(a).min(end.distance(b)) > snap {
                branches.push(Branch { segment, share });
            }
        });
    }
    branches.sort_by(|a, b| a.segment.cmp(&b.segment).then(a.share.total_cmp(&b.share)));
    let mut branches = branches.into_iter().peekable();
    let mut marked: Vec<Stroke> = strokes.iter().map(|stroke| vec![stroke[0]]).collect();
    for (segment, (&[a, b], owner)) in grid.segments.iter().zip(&owners).enumerate() {
        let stroke = &mut marked[owner.stroke as usize];
        while let Some(branch) = branches.next_if(|branch| branch.segment == segment) {
            stroke.push(a.lerp(b, branch.share));
        }
        stroke.push(b);
    }
    marked
}

/// A way along the ink between two odd vertices.
struct Way {
    vertices: [usize; 2],
    edges: Vec<usize>,
    saved_s: f64,
}

/// A vertex that a search can reach. These sort nearest first, since the bits of positive numbers sort as the
/// numbers do.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Visit {
    distance_bits: u64,
    vertex: usize,
    /// The end by which the search arrives, unless this is its source.
    arrival: Option<End>,
}

/// Adds a second copy of each edge that is better drawn twice.
pub(super) fn double_back(graph: &mut Graph, context: &Context) -> Result<()> {
    let incidence = graph.incidence();
    let mut odd: Vec<bool> =
        (0..graph.vertices.len()).map(|vertex| incidence.at(vertex).len() % 2 == 1).collect();
    let sources = (0..odd.len()).into_par_iter().filter(|&vertex| odd[vertex]);
    let ways = sources.map(|vertex| {
        context.progress.advance(0)?;
        Ok(ways_from(vertex, graph, &incidence, context))
    });
    let mut ways: Vec<Way> = ways.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
    ways.sort_by(|a, b| b.saved_s.total_cmp(&a.saved_s));

    // A figure with two odd vertices is one stroke already, and closing it would save nothing.
    let mut figures: Vec<usize> = (0..odd.len()).collect();
    for edge in graph.ends.chunks_exact(2) {
        let [a, b] = [edge[0], edge[1]].map(|vertex| root(&mut figures, vertex as usize));
        figures[a] = b;
    }
    let mut odd_counts = vec![0; odd.len()];
    for vertex in (0..odd.len()).filter(|&vertex| odd[vertex]) {
        odd_counts[root(&mut figures, vertex)] += 1;
    }

    // An edge that two ways share needs no doubling, so none is ever drawn three times.
    let mut doubled = vec![false; graph.edge_count()];
    for Way { vertices: [a, b], edges, .. } in ways {
        let odd_count = &mut odd_counts[root(&mut figures, a)];
        if odd[a] && odd[b] && *odd_count > 2 {
            *odd_count -= 2;
            odd[a] = false;
            odd[b] = false;
            for edge in edges {
                doubled[edge] = !doubled[edge];
            }
        }
    }
    for edge in (0..doubled.len()).filter(|&edge| doubled[edge]) {
        graph.ends.extend_from_within(2 * edge..2 * edge + 2);
    }
    Ok(())
}

/// The ways from `source` to the nearest odd vertices that are quicker to draw than a lift.
fn ways_from(source: usize, graph: &Graph, incidence: &Incidence, context: &Context) -> Vec<Way> {
    let timing = context.timing;
    let source_point = graph.vertices[source];
    let mut arrivals: FxHashMap<usize, Option<End>> = FxHashMap::default();
    let mut frontier = BinaryHeap::from([Reverse(Visit { distance_bits: 0, vertex: source, arrival: None })]);
    let mut ways = Vec::new();
    let mut found = 0;
    while found < MOST_FOUND && arrivals.len() < MOST_VISITS {
        let Some(Reverse(Visit { distance_bits, vertex, arrival })) = frontier.pop() else { break };
        if arrivals.contains_key(&vertex) {
            continue;
        }
        arrivals.insert(vertex, arrival);
        if vertex != source && incidence.at(vertex).len() % 2 == 1 {
            found += 1;
            let back: Vec<End> =
                std::iter::successors(arrival, |end| arrivals[&graph.vertex(end.other())]).collect();
            let points: Vec<Point> = back.iter().map(|&end| graph.point(end)).chain([source_point]).collect();
            let travel_s = timing.travel_s(points[0].distance(source_point).min(USUAL_TRAVEL_MM));
            let saved_s = timing.lift_s + travel_s - timing.draw_s(&points);
            if saved_s > 0.0 {
                let edges = back.iter().map(|end| end.line()).collect();
                ways.push(Way { vertices: [source, vertex], edges, saved_s });
            }
        }
        for far in incidence.at(vertex).iter().take(MOST_VISITS).map(|end| end.other()) {
            let distance = f64::from_bits(distance_bits) + graph.point(far).distance(graph.vertices[vertex]);
            if distance <= context.options.retrace_mm {
                let visit = Visit {
                    distance_bits: distance.to_bits(),
                    vertex: graph.vertex(far),
                    arrival: Some(far),
                };
                frontier.push(Reverse(visit));
            }
        }
    }
    ways
}
