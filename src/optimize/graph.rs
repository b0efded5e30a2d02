//! Strokes as a graph: a vertex wherever points coincide, and an edge for each segment.

use rustc_hash::FxHashMap;

use super::context::Context;
use super::nearest::Nearest;
use super::screen::near_another;
use super::weld::{Welded, weld};
use crate::geometry::{End, Point};
use crate::plot::Stroke;

pub(super) struct Graph {
    pub vertices: Vec<Point>,
    /// The vertex at each [`End`] of an edge.
    pub ends: Vec<u32>,
    /// The same for the edges of overlaps, which are not drawn unless they are added to `ends`.
    pub spare_ends: Vec<u32>,
    pub dots: Vec<Point>,
    /// The vertices that were moved to close a gap, and how far in millimetres.
    pub moved: FxHashMap<u32, f64>,
}

/// The ends at each vertex.
pub(super) struct Incidence {
    /// Where in `ends` those of each vertex begin.
    firsts: Vec<u32>,
    ends: Vec<End>,
}

impl Incidence {
    /// A counting sort of the ends of some edges, given the vertex of each.
    pub fn new(vertices: &[u32], vertex_count: usize) -> Self {
        let mut firsts = vec![0_u32; vertex_count + 1];
        for &vertex in vertices {
            firsts[vertex as usize] += 1;
        }
        for vertex in 1..firsts.len() {
            firsts[vertex] += firsts[vertex - 1];
        }
        let mut ends = vec![End::NONE; vertices.len()];
        for end in End::all(vertices.len()).rev() {
            let first = &mut firsts[vertices[end] as usize];
            *first -= 1;
            ends[*first as usize] = end;
        }
        Self { firsts, ends }
    }

    pub fn at(&self, vertex: usize) -> &[End] {
        &self.ends[self.firsts[vertex] as usize..self.firsts[vertex + 1] as usize]
    }
}

/// Adds the edges between a stroke's `vertices` to `ends`.
fn push_edges(vertices: &[u32], ends: &mut Vec<u32>) {
    for pair in vertices.windows(2).filter(|pair| pair[0] != pair[1]) {
        ends.extend([pair[0], pair[1]]);
    }
}

impl Graph {
    pub fn new(strokes: &[Stroke], spare: &[Stroke], context: &Context) -> Self {
        let Welded { vertices, of_points } = weld(strokes.iter().chain(spare), context.tolerances.snap);
        let mut rest = &of_points[..];
        let mut vertices_of = |stroke: &Stroke| rest.split_off(..stroke.len()).unwrap_or_default();
        let mut ends = Vec::with_capacity(2 * of_points.len());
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

    /// For each vertex, how many more strokes must start there than finish. If strokes may be reversed, it is 1 where
    /// one has to end, and else 0.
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

    /// Merges pairs of vertices where strokes would otherwise have to end, the closest first.
    fn close_gaps(&mut self, context: &Context) {
        let directed = context.options.keep_direction;
        let surplus = self.loose_ends(directed);
        let loose = (0..self.vertices.len() as u32).filter(|&vertex| surplus[vertex as usize] != 0);
        let loose = near_another(&self.vertices, loose.collect(), context.tolerances.join);
        let mut gaps = Nearest::new(&self.vertices, loose.into_iter()).pairs_within(context.tolerances.join);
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
            let gone = b as usize;
            // Merging the two ends of one short edge would erase it.
            let share_an_edge = || incidence.at(kept).iter().any(|end| self.vertex(end.other()) == gone);
            if merged[kept] || merged[gone] || share_an_edge() {
                continue;
            }
            merged[kept] = true;
            merged[gone] = true;
            self.moved.insert(a, self.vertices[kept].distance(self.vertices[gone]) / 2.0);
            replaced.insert(b, a);
            self.vertices[kept] = self.vertices[kept].lerp(self.vertices[gone], 0.5);
            for &end in incidence.at(gone) {
                self.ends[end] = a;
            }
        }
        for vertex in &mut self.spare_ends {
            *vertex = replaced.get(vertex).copied().unwrap_or(*vertex);
        }
    }
}
