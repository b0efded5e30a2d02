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
        let mut max_mm = 0.0;
        if !self.moved_mm.is_empty() {
            self.grid.near(segment[0], segment[1], radius, |edge| {
                if self.moved_mm[edge] > max_mm
                    && closest(segment, self.grid.segments[edge], radius).is_some()
                {
                    max_mm = self.moved_mm[edge];
                }
            });
        }
        max_mm
    }
}
