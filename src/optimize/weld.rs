//! Gives one vertex to all the points that nearly coincide, by looking them up in a hashed grid.

use rustc_hash::FxHashMap;

use crate::geometry::Point;

/// Cells are this many times as wide as `snap`, so that most points need look in only one.
const SNAPS_PER_CELL: f64 = 32.0;
/// Keeps the numbers of the cells within 32 bits.
const LEAST_CELL_MM: f64 = 1e-4;
/// Shifts the grid by an odd amount, so that round coordinates do not lie on the edges of cells.
const OFFSET_CELLS: f64 = 1.37;

pub(super) struct Welder {
    /// Points this close share a vertex.
    snap: f64,
    pub vertices: Vec<Point>,
    /// The latest vertex in each cell, by column and row.
    latest: FxHashMap<(i32, i32), u32>,
    /// For each vertex, the one before it in its cell.
    before: Vec<Option<u32>>,
}

impl Welder {
    pub fn new(snap: f64, expected_points: usize) -> Self {
        let latest = FxHashMap::with_capacity_and_hasher(expected_points, Default::default());
        Self { snap, vertices: Vec::new(), latest, before: Vec::new() }
    }

    /// The vertex at `point`, which is added if there is none yet.
    pub fn vertex(&mut self, point: Point) -> u32 {
        let cells_per_mm = 1.0 / (SNAPS_PER_CELL * self.snap).max(LEAST_CELL_MM);
        let cell = |coordinate: f64| (coordinate * cells_per_mm + OFFSET_CELLS) as i32;
        for column in cell(point.x - self.snap)..=cell(point.x + self.snap) {
            for row in cell(point.y - self.snap)..=cell(point.y + self.snap) {
                let mut next = self.latest.get(&(column, row)).copied();
                while let Some(vertex) = next {
                    if self.vertices[vertex as usize].distance_squared(point) <= self.snap * self.snap {
                        return vertex;
                    }
                    next = self.before[vertex as usize];
                }
            }
        }
        let vertex = self.vertices.len() as u32;
        self.before.push(self.latest.insert((cell(point.x), cell(point.y)), vertex));
        self.vertices.push(point);
        vertex
    }
}
