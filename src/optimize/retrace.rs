//! Draws ink a second time where that is quicker than a lift: any ink when retracing, and else only the overlaps
//! that the input had.
//!
//! A second pass between two loose ends joins their strokes. Each end can have one, so this is a matching. It is made
//! by Karp and Sipser's rule: an end with only one way left takes it, and otherwise the best way of all goes next.
//! Ways that pass another loose end wait for a second round, since they would hide that an end has no other choice.
//! Long ways wait for all the short ones, since they save far less.

use rustc_hash::FxHashSet;

use super::context::Context;
use super::graph::{Graph, Incidence};
use super::options::SHORT_PASS_MM;
use super::ways::{Network, Round, Way};
use crate::error::Result;
use crate::sets::root;

/// The second passes that were chosen.
pub(super) struct Passes {
    /// The vertex at each end of their edges.
    pub ends: Vec<u32>,
    /// How many lifts they save.
    pub count: usize,
}

/// Adds to the graph each edge that is better drawn twice.
pub(super) fn add_second_passes(graph: &mut Graph, context: &Context) -> Result<()> {
    let first_added = graph.ends.len();
    if context.options.retrace_mm > 0.0 {
        let passes = best_passes(graph, &graph.ends, context.options.retrace_mm, context)?;
        graph.ends.extend(passes.ends);
    }
    if graph.spare_ends.is_empty() {
        return Ok(());
    }
    // No edge is offered twice, so that none is drawn three times.
    let key = |edge: &[u32]| {
        let is_reversed = edge[0] > edge[1] && !context.options.keep_direction;
        if is_reversed { [edge[1], edge[0]] } else { [edge[0], edge[1]] }
    };
    let mut offered: FxHashSet<[u32; 2]> = graph.ends[first_added..].chunks_exact(2).map(key).collect();
    let spare = graph.spare_ends.chunks_exact(2).filter(|edge| offered.insert(key(edge)));
    let passes = best_passes(graph, &Vec::from_iter(spare.flatten().copied()), SHORT_PASS_MM, context)?;
    graph.ends.extend(passes.ends);
    Ok(())
}

/// The passes over the edges with these `ends`, none longer than `longest_mm`, that save the most.
pub(super) fn best_passes(graph: &Graph, ends: &[u32], longest_mm: f64, context: &Context) -> Result<Passes> {
    let loose = graph.loose_ends(context.options.keep_direction);
    let ways = Network { vertices: &graph.vertices, ends, loose: &loose, longest_mm }.ways(context)?;
    let mut passes = Passes { ends: Vec::new(), count: 0 };
    if ways.is_empty() {
        return Ok(passes);
    }
    let mut figures = Figures::new(graph, &loose);
    let mut is_doubled = vec![false; ends.len() / 2];
    let mut is_taken = vec![false; loose.len()];
    for round in Round::ALL {
        let is_free = |way: &&Way| way.round == round && way.vertices.iter().all(|&vertex| !is_taken[vertex]);
        for_a_matching(&Vec::from_iter(ways.iter().filter(is_free)), loose.len(), |way| {
            // Where two ways share an edge they swap partners, and neither draws it. That would reverse one of them.
            let is_blocked = context.options.keep_direction && way.edges.iter().any(|&edge| is_doubled[edge]);
            if is_blocked || !figures.join(way.vertices) {
                return false;
            }
            way.edges.iter().for_each(|&edge| is_doubled[edge] = !is_doubled[edge]);
            way.vertices.iter().for_each(|&vertex| is_taken[vertex] = true);
            passes.count += 1;
            true
        });
    }
    let doubled = ends.chunks_exact(2).zip(is_doubled).filter(|(_, is_doubled)| *is_doubled);
    passes.ends.extend(doubled.flat_map(|(edge, _)| edge));
    Ok(passes)
}

/// Offers `take` ways whose vertices are both free. It says whether it took each.
fn for_a_matching(ways: &[&Way], vertex_count: usize, mut take: impl FnMut(&Way) -> bool) {
    let way_ends: Vec<u32> = ways.iter().flat_map(|way| way.vertices.map(|vertex| vertex as u32)).collect();
    let incidence = Incidence::new(&way_ends, vertex_count);
    let mut is_open = vec![true; ways.len()];
    let mut choices: Vec<usize> = (0..vertex_count).map(|vertex| incidence.at(vertex).len()).collect();
    // A stack, with the best way on top.
    let mut next_ways: Vec<usize> = (0..ways.len()).rev().collect();
    let is_forced = |&nth: &usize| ways[nth].vertices.iter().any(|&vertex| choices[vertex] == 1);
    next_ways.extend((0..ways.len()).rev().filter(is_forced));
    while let Some(nth) = next_ways.pop() {
        if !is_open[nth] {
            continue;
        }
        let rivals = ways[nth].vertices.iter().flat_map(|&vertex| incidence.at(vertex)).map(|end| end.line());
        let beaten = take(ways[nth]).then_some(rivals).into_iter().flatten();
        for closed in beaten.chain([nth]) {
            if !std::mem::replace(&mut is_open[closed], false) {
                continue;
            }
            for vertex in ways[closed].vertices {
                choices[vertex] -= 1;
                if choices[vertex] == 1 {
                    let last_choice =
                        incidence.at(vertex).iter().map(|end| end.line()).find(|&way| is_open[way]);
                    next_ways.extend(last_choice);
                }
            }
        }
    }
}

/// The connected parts of a graph, and how many loose ends each has.
struct Figures {
    parents: Vec<usize>,
    /// By the vertex that stands for the figure.
    loose_ends: Vec<i32>,
}

impl Figures {
    fn new(graph: &Graph, loose: &[i32]) -> Self {
        let mut parents: Vec<usize> = (0..loose.len()).collect();
        for edge in graph.ends.chunks_exact(2) {
            let [a, b] = [edge[0], edge[1]].map(|vertex| root(&mut parents, vertex as usize));
            parents[b] = a;
        }
        let mut loose_ends = vec![0; loose.len()];
        for (vertex, count) in loose.iter().enumerate().filter(|(_, count)| **count != 0) {
            loose_ends[root(&mut parents, vertex)] += count.abs();
        }
        Self { parents, loose_ends }
    }

    /// Joins two loose ends, unless that would only close a figure that is one stroke already.
    fn join(&mut self, vertices: [usize; 2]) -> bool {
        let [a, b] = vertices.map(|vertex| root(&mut self.parents, vertex));
        let loose_ends = if a == b { self.loose_ends[a] } else { self.loose_ends[a] + self.loose_ends[b] };
        if loose_ends <= 2 {
            return false;
        }
        self.parents[b] = a;
        self.loose_ends[a] = loose_ends - 2;
        true
    }
}
