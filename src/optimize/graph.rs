//! Strokes as a graph: a vertex wherever points coincide, and an edge for each segment.

use super::context::Context;
use super::end::End;
use super::nearest::Nearest;
use super::weld::{Welded, weld};
use crate::geometry::Point;
use crate::plot::Stroke;

pub(super) struct Graph {
    pub vertices: Vec<Point>,
    /// The vertex at each [`End`] of an edge.
    pub ends: Vec<u32>,
    pub dots: Vec<Point>,
}

/// The ends at each vertex.
pub(super) struct Incidence {
    /// Where in `ends` those of each vertex begin.
    firsts: Vec<u32>,
    ends: Vec<End>,
}

impl Incidence {
    pub fn at(&self, vertex: usize) -> &[End] {
        &self.ends[self.firsts[vertex] as usize..self.firsts[vertex + 1] as usize]
    }
}

impl Graph {
    pub fn new(strokes: &[Stroke], context: &Context) -> Self {
        let Welded { vertices, of_points } = weld(strokes, context.tolerances.snap);
        let mut ends = Vec::with_capacity(2 * of_points.len());
        let mut dots = Vec::new();
        let mut rest = &of_points[..];
        for stroke in strokes {
            let own;
            (own, rest) = rest.split_at(stroke.len());
            let ends_before = ends.len();
            for pair in own.windows(2).filter(|pair| pair[0] != pair[1]) {
                ends.extend([pair[0], pair[1]]);
            }
            if ends.len() == ends_before {
                dots.push(own[0]);
            }
        }
        if !context.options.keep_overlaps {
            dots.sort_unstable();
            dots.dedup();
        }
        let dots = dots.iter().map(|&dot| vertices[dot as usize]).collect();
        let mut graph = Self { vertices, ends, dots };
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

    /// A counting sort of the ends by their vertices.
    pub fn incidence(&self) -> Incidence {
        let mut firsts = vec![0_u32; self.vertices.len() + 1];
        for &vertex in &self.ends {
            firsts[vertex as usize] += 1;
        }
        for vertex in 1..firsts.len() {
            firsts[vertex] += firsts[vertex - 1];
        }
        let mut ends = vec![End::NONE; self.ends.len()];
        for end in End::all(self.ends.len()).rev() {
            let first = &mut firsts[self.vertex(end)];
            *first -= 1;
            ends[*first as usize] = end;
        }
        Incidence { firsts, ends }
    }

    /// Merges pairs of vertices where strokes would otherwise have to end, the closest first.
    fn close_gaps(&mut self, context: &Context) {
        // How many more edges start at each vertex than finish there.
        let mut surplus = vec![0_i32; self.vertices.len()];
        for end in End::all(self.ends.len()) {
            surplus[self.vertex(end)] += if end.is_start() { 1 } else { -1 };
        }
        let directed = context.options.keep_direction;
        let is_loose = |&vertex: &u32| {
            if directed { surplus[vertex as usize] != 0 } else { surplus[vertex as usize] % 2 != 0 }
        };
        let loose = (0..self.vertices.len() as u32).filter(is_loose);
        let mut gaps = Nearest::new(&self.vertices, loose).pairs_within(context.tolerances.join);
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
            self.vertices[kept] = self.vertices[kept].lerp(self.vertices[gone], 0.5);
            for &end in incidence.at(gone) {
                self.ends[end] = a;
            }
        }
    }
}
