//! Records how far closing gaps moved each edge, and so how much of the tolerance is already spent there.

use super::contact::closest;
use super::graph::Graph;
use super::grid::SegmentGrid;
use crate::geometry::Point;

pub(super) struct Displacements {
    grid: SegmentGrid,
    /// How far each segment of `grid` was moved.
    moved_mm: Vec<f64>,
}

impl Displacements {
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

    /// The greatest displacement of any edge within `radius` of `segment`.
    pub fn moved_mm(&self, segment: [Point; 2], radius: f64) -> f64 {
        if self.moved_mm.is_empty() {
            return 0.0;
        }
        let is_near = |edge: usize| closest(segment, self.grid.segments[edge], radius).is_some();
        self.grid.near(segment[0], segment[1], radius).fold(0.0, |max_mm: f64, edge| {
            if self.moved_mm[edge] > max_mm && is_near(edge) { self.moved_mm[edge] } else { max_mm }
        })
    }
}
