//! Draws ink a second time where that is faster than a lift. With retracing on, any ink may be redrawn;
//! otherwise only the overlaps of the input may.
//!
//! A second pass between two loose ends joins their strokes. Each end can have one, so this is a matching,
//! found by the Karp-Sipser heuristic: an end with one path left takes it, and otherwise the best remaining
//! path goes next. Paths through another loose end wait for a later round, since they would hide that an end
//! has no other choice. Long paths wait for all the short ones, since they save far less.

use rustc_hash::FxHashSet;

use super::context::RunContext;
use super::graph::{Graph, Incidence};
use super::options::SHORT_PASS_MM;
use super::retrace_paths::{InkNetwork, InkPath, Round};
use crate::error::Result;
use crate::union_find::find_root;

pub(super) struct Retraces {
    /// The vertex at each end of each edge to draw again.
    pub ends: Vec<u32>,
    /// The number of lifts saved.
    pub count: usize,
}

/// Duplicates each edge of the graph that is faster drawn twice.
pub(super) fn add_second_passes(graph: &mut Graph, context: &RunContext) -> Result<()> {
    let first_added = graph.ends.len();
    if context.options.retrace_mm > 0.0 {
        let passes = retraces(graph, &graph.ends, context.options.retrace_mm, context)?;
        graph.ends.extend(passes.ends);
    }
    if graph.spare_ends.is_empty() {
        return Ok(());
    }
    // Each edge is a candidate only once, so that none is drawn three times.
    let key = |edge: &[u32]| {
        let is_reversed = edge[0] > edge[1] && !context.options.keep_direction;
        if is_reversed { [edge[1], edge[0]] } else { [edge[0], edge[1]] }
    };
    let mut seen: FxHashSet<[u32; 2]> = graph.ends[first_added..].chunks_exact(2).map(key).collect();
    let spare = graph.spare_ends.chunks_exact(2).filter(|edge| seen.insert(key(edge)));
    let passes = retraces(graph, &Vec::from_iter(spare.flatten().copied()), SHORT_PASS_MM, context)?;
    graph.ends.extend(passes.ends);
    Ok(())
}

/// Chooses the best second passes, each at most `max_mm` long, over the edges with these `ends`.
pub(super) fn retraces(graph: &Graph, ends: &[u32], max_mm: f64, context: &RunContext) -> Result<Retraces> {
    let loose = graph.loose_ends(context.options.keep_direction);
    let paths = InkNetwork { vertices: &graph.vertices, ends, loose: &loose, max_mm }.find_paths(context)?;
    let mut passes = Retraces { ends: Vec::new(), count: 0 };
    if paths.is_empty() {
        return Ok(passes);
    }
    let mut components = Components::new(graph, &loose);
    let mut is_doubled = vec![false; ends.len() / 2];
    let mut is_taken = vec![false; loose.len()];
    for round in Round::ALL {
        let is_free =
            |path: &&InkPath| path.round == round && path.vertices.iter().all(|&vertex| !is_taken[vertex]);
        karp_sipser(&Vec::from_iter(paths.iter().filter(is_free)), loose.len(), |path| {
            // Two paths that share an edge cancel there and swap partners, which would reverse one of them.
            let is_blocked =
                context.options.keep_direction && path.edges.iter().any(|&edge| is_doubled[edge]);
            if is_blocked || !components.join(path.vertices) {
                return false;
            }
            path.edges.iter().for_each(|&edge| is_doubled[edge] = !is_doubled[edge]);
            path.vertices.iter().for_each(|&vertex| is_taken[vertex] = true);
            passes.count += 1;
            true
        });
    }
    let doubled = ends.chunks_exact(2).zip(is_doubled).filter(|(_, is_doubled)| *is_doubled);
    passes.ends.extend(doubled.flat_map(|(edge, _)| edge));
    Ok(passes)
}

/// Karp-Sipser matching. Offers `take` each path with both vertices unmatched, which it may refuse.
fn karp_sipser(paths: &[&InkPath], vertex_count: usize, mut take: impl FnMut(&InkPath) -> bool) {
    if paths.is_empty() {
        return;
    }
    let path_ends: Vec<u32> =
        paths.iter().flat_map(|path| path.vertices.map(|vertex| vertex as u32)).collect();
    let incidence = Incidence::new(&path_ends, vertex_count);
    let mut is_open = vec![true; paths.len()];
    let mut choices: Vec<usize> = (0..vertex_count).map(|vertex| incidence.at(vertex).len()).collect();
    // A stack, with the best path on top.
    let mut next_paths: Vec<usize> = (0..paths.len()).rev().collect();
    let is_forced = |&index: &usize| paths[index].vertices.iter().any(|&vertex| choices[vertex] == 1);
    next_paths.extend((0..paths.len()).rev().filter(is_forced));
    while let Some(index) = next_paths.pop() {
        if !is_open[index] {
            continue;
        }
        let rivals =
            paths[index].vertices.iter().flat_map(|&vertex| incidence.at(vertex)).map(|end| end.line());
        let excluded = take(paths[index]).then_some(rivals).into_iter().flatten();
        for closed in excluded.chain([index]) {
            if !std::mem::replace(&mut is_open[closed], false) {
                continue;
            }
            for vertex in paths[closed].vertices {
                choices[vertex] -= 1;
                if choices[vertex] == 1 {
                    let last_choice =
                        incidence.at(vertex).iter().map(|end| end.line()).find(|&path| is_open[path]);
                    next_paths.extend(last_choice);
                }
            }
        }
    }
}

/// The connected components of a graph, by union-find.
struct Components {
    parents: Vec<usize>,
    /// The number of loose ends in each component, indexed by its root.
    loose_ends: Vec<i32>,
}

impl Components {
    fn new(graph: &Graph, loose: &[i32]) -> Self {
        let mut parents: Vec<usize> = (0..loose.len()).collect();
        for edge in graph.ends.chunks_exact(2) {
            let [a, b] = [edge[0], edge[1]].map(|vertex| find_root(&mut parents, vertex as usize));
            parents[b] = a;
        }
        let mut loose_ends = vec![0; loose.len()];
        for (vertex, count) in loose.iter().enumerate().filter(|(_, count)| **count != 0) {
            loose_ends[find_root(&mut parents, vertex)] += count.abs();
        }
        Self { parents, loose_ends }
    }

    /// Joins two loose ends. Returns false if that would only close a component that is already one stroke.
    fn join(&mut self, vertices: [usize; 2]) -> bool {
        let [a, b] = vertices.map(|vertex| find_root(&mut self.parents, vertex));
        let loose_ends = if a == b { self.loose_ends[a] } else { self.loose_ends[a] + self.loose_ends[b] };
        if loose_ends <= 2 {
            return false;
        }
        self.parents[b] = a;
        self.loose_ends[a] = loose_ends - 2;
        true
    }
}
