//! The edges that closing gaps has bent, and so how much of the tolerance is already spent at any place.

use super::contact::closest;
use super::graph::Graph;
use super::grid::SegmentGrid;
use crate::geometry::Point;

pub(super) struct Bends {
    grid: SegmentGrid,
    /// How far each of its segments was moved.
    moved_mm: Vec<f64>,
}

impl Bends {
    pub fn of(graph: &Graph) -> Self {
        let mut edges = Vec::new();
        let mut moved_mm = Vec::new();
        let ends = if graph.moved.is_empty() { &[] } else { &graph.ends[..] };
        for edge in ends.chunks_exact(2) {
            let moves_mm = edge.iter().filter_map(|vertex| graph.moved.get(vertex).copied());
            if let Some(mm) = moves_mm.reduce(f64::max) {
                edges.push([edge[0], edge[1]].map(|vertex| graph.vertices[vertex as usize]));
                moved_mm.push(mm);
            }
        }
        Self { grid: SegmentGrid::of(edges.into_iter()), moved_mm }
    }

    /// The farthest that any edge within `reach` of a segment was moved.
    pub fn moved_mm(&self, segment: [Point; 2], reach: f64) -> f64 {
        let mut most_mm = 0.0;
        if !self.moved_mm.is_empty() {
            self.grid.near(segment[0], segment[1], reach, |edge| {
                if self.moved_mm[edge] > most_mm
                    && closest(segment, self.grid.segments[edge], reach).is_some()
                {
                    most_mm = self.moved_mm[edge];
                }
            });
        }
        most_mm
    }
}
