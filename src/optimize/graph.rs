//! Strokes as a graph: a vertex wherever points coincide, and an edge for each segment.

use rustc_hash::FxHashMap;

use super::broad_phase::near_another;
use super::context::RunContext;
use super::kd_tree::KdTree;
use super::weld::{Welded, weld};
use crate::geometry::{End, Point};
use crate::plot::Stroke;

pub(super) struct Graph {
    pub vertices: Vec<Point>,
    /// The vertex at each [`End`] of an edge.
    pub ends: Vec<u32>,
    /// Like `ends`, for the edges of removed overlaps. These are drawn only if they are added to `ends`.
    pub spare_ends: Vec<u32>,
    pub dots: Vec<Point>,
    /// The vertices that were moved to close a gap, and how far in millimetres.
    pub moved: FxHashMap<u32, f64>,
}

/// The edge ends at each vertex, as a compressed adjacency list.
pub(super) struct Incidence {
    /// For each vertex, the offset of its first entry in `ends`.
    offsets: Vec<u32>,
    ends: Vec<End>,
}

impl Incidence {
    /// Builds the lists by counting sort. `vertices` gives the vertex of each edge end.
    pub fn new(vertices: &[u32], vertex_count: usize) -> Self {
        let mut offsets = vec![0_u32; vertex_count + 1];
        for &vertex in vertices {
            offsets[vertex as usize] += 1;
        }
        for vertex in 1..offsets.len() {
            offsets[vertex] += offsets[vertex - 1];
        }
        let mut ends = vec![End::NONE; vertices.len()];
        for end in End::all(vertices.len()).rev() {
            let first = &mut offsets[vertices[end] as usize];
            *first -= 1;
            ends[*first as usize] = end;
        }
        Self { offsets, ends }
    }

    pub fn at(&self, vertex: usize) -> &[End] {
        &self.ends[self.offsets[vertex] as usize..self.offsets[vertex + 1] as usize]
    }
}

/// Appends the edges between a stroke's consecutive `vertices` to `ends`, skipping those of zero length.
fn push_edges(vertices: &[u32], ends: &mut Vec<u32>) {
    for pair in vertices.windows(2).filter(|pair| pair[0] != pair[1]) {
        ends.extend([pair[0], pair[1]]);
    }
}

impl Graph {
    pub fn new(strokes: &[Stroke], spare: &[Stroke], context: &RunContext) -> Self {
        let Welded { vertices, point_vertices } = weld(strokes.iter().chain(spare), context.tolerances.snap);
        let mut rest = &point_vertices[..];
        let mut vertices_of = |stroke: &Stroke| rest.split_off(..stroke.len()).unwrap_or_default();
        let mut ends = Vec::with_capacity(2 * point_vertices.len());
        let mut dots = Vec::new();
        for own in strokes.iter().map(&mut vertices_of) {
            let ends_before = ends.len();
            push_edges(own, &mut ends);
            if ends.len() == ends_before {
                dots.push(own[0]);
            }
        }
        let mut spare_ends = Vec::new();
        spare.iter().map(vertices_of).for_each(|own| push_edges(own, &mut spare_ends));
        if !context.options.keep_overlaps {
            dots.sort_unstable();
            dots.dedup();
        }
        let dots = dots.iter().map(|&dot| vertices[dot as usize]).collect();
        let mut graph = Self { vertices, ends, spare_ends, dots, moved: FxHashMap::default() };
        graph.close_gaps(context);
        graph
    }

    pub fn edge_count(&self) -> usize {
        self.ends.len() / 2
    }

    pub fn vertex(&self, end: End) -> usize {
        self.ends[end] as usize
    }

    pub fn point(&self, end: End) -> Point {
        self.vertices[self.vertex(end)]
    }

    pub fn incidence(&self) -> Incidence {
        Incidence::new(&self.ends, self.vertices.len())
    }

    /// For each vertex, out-degree minus in-degree if `directed`, and otherwise the parity of its degree.
    /// Where it is not 0, a stroke must start or finish: that is a *loose end*.
    pub fn loose_ends(&self, directed: bool) -> Vec<i32> {
        let mut surplus = vec![0_i32; self.vertices.len()];
        for edge in self.ends.chunks_exact(2) {
            surplus[edge[0] as usize] += 1;
            surplus[edge[1] as usize] -= 1;
        }
        if !directed {
            surplus.iter_mut().for_each(|count| *count = count.rem_euclid(2));
        }
        surplus
    }

    /// Merges pairs of loose ends within the join tolerance at their midpoint, the closest first.
    fn close_gaps(&mut self, context: &RunContext) {
        let directed = context.options.keep_direction;
        let surplus = self.loose_ends(directed);
        let loose = (0..self.vertices.len() as u32).filter(|&vertex| surplus[vertex as usize] != 0);
        let loose = near_another(&self.vertices, loose.collect(), context.tolerances.join);
        let mut gaps = KdTree::new(&self.vertices, loose.into_iter()).pairs_within(context.tolerances.join);
        if directed {
            gaps.retain(|&(a, b)| surplus[a as usize] * surplus[b as usize] < 0);
        }
        if gaps.is_empty() {
            return;
        }
        let distance =
            |&(a, b): &(u32, u32)| self.vertices[a as usize].distance_squared(self.vertices[b as usize]);
        gaps.sort_unstable_by(|a, b| distance(a).total_cmp(&distance(b)).then(a.cmp(b)));

        let incidence = self.incidence();
        let mut merged = vec![false; self.vertices.len()];
        let mut replaced = FxHashMap::default();
        for (a, b) in gaps {
            let kept = a as usize;
            let removed = b as usize;
            // Merging the two ends of one short edge would erase it.
            let share_an_edge = || incidence.at(kept).iter().any(|end| self.vertex(end.other()) == removed);
            if merged[kept] || merged[removed] || share_an_edge() {
                continue;
            }
            merged[kept] = true;
            merged[removed] = true;
            self.moved.insert(a, self.vertices[kept].distance(self.vertices[removed]) / 2.0);
            replaced.insert(b, a);
            self.vertices[kept] = self.vertices[kept].lerp(self.vertices[removed], 0.5);
            for &end in incidence.at(removed) {
                self.ends[end] = a;
            }
        }
        for vertex in &mut self.spare_ends {
            *vertex = replaced.get(vertex).copied().unwrap_or(*vertex);
        }
    }
}
