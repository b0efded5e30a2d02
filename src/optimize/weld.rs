//! Gives one vertex to all the points that nearly coincide, by looking them up in a hashed grid.
//!
//! In a large drawing nearly every look-up misses the cache. So the table is a plain array, and the slots of a batch
//! of points are fetched together before any is searched.

use super::slots::slot_of;
use crate::geometry::Point;
use crate::random::identity;

/// Cells are this many times as wide as `snap`, so that most points need look in only one.
const SNAPS_PER_CELL: f64 = 32.0;
/// Keeps the numbers of the cells within 32 bits.
const LEAST_CELL_MM: f64 = 1e-4;
/// Shifts the grid by an odd amount, so that round coordinates do not lie on the edges of cells.
const OFFSET_CELLS: f64 = 1.37;
/// A point fills at most one slot, so half of them stay empty and a search soon ends.
const SLOTS_PER_POINT: usize = 2;
const BATCH_POINTS: usize = 32;
const NO_VERTEX: u32 = u32::MAX;

pub(super) struct Welded {
    pub vertices: Vec<Point>,
    /// The vertex of each point, in the order of the strokes.
    pub of_points: Vec<u32>,
}

/// The latest vertex in one cell.
#[derive(Clone, Copy)]
struct Slot {
    /// Part of the cell's hash. Cells that agree in it share a list, which does no harm.
    tag: u32,
    latest: u32,
}

struct Welder {
    /// Points this close share a vertex.
    snap: f64,
    cells_per_mm: f64,
    slots: Vec<Slot>,
    vertices: Vec<Point>,
    /// For each vertex, the one before it in its cell.
    before: Vec<u32>,
}

pub(super) fn weld<'a>(strokes: impl Iterator<Item = &'a Vec<Point>> + Clone, snap: f64) -> Welded {
    let count: usize = strokes.clone().map(Vec::len).sum();
    let mut welder = Welder {
        snap,
        cells_per_mm: 1.0 / (SNAPS_PER_CELL * snap).max(LEAST_CELL_MM),
        slots: vec![Slot { tag: 0, latest: NO_VERTEX }; SLOTS_PER_POINT * count + 1],
        vertices: Vec::with_capacity(count),
        before: Vec::with_capacity(count),
    };
    let mut points = strokes.flatten();
    let mut batch = Vec::with_capacity(BATCH_POINTS);
    let mut of_points = Vec::with_capacity(count);
    while of_points.len() < count {
        batch.clear();
        batch.extend(points.by_ref().take(BATCH_POINTS).map(|&point| (point, welder.hash_at(point))));
        for &(_, hash) in &batch {
            std::hint::black_box(welder.slots[welder.home(hash)].latest);
        }
        of_points.extend(batch.iter().map(|&(point, hash)| welder.vertex(point, hash)));
    }
    Welded { vertices: welder.vertices, of_points }
}

fn hash_of(column: i32, row: i32) -> u64 {
    identity(column as u64, row as u64)
}

impl Welder {
    fn cell(&self, coordinate: f64) -> i32 {
        (coordinate * self.cells_per_mm + OFFSET_CELLS) as i32
    }

    fn hash_at(&self, point: Point) -> u64 {
        hash_of(self.cell(point.x), self.cell(point.y))
    }

    /// Where the search for a cell starts.
    fn home(&self, hash: u64) -> usize {
        slot_of(hash, self.slots.len())
    }

    /// The slot of a cell, which is empty if the cell is.
    fn slot(&self, hash: u64) -> usize {
        let mut slot = self.home(hash);
        while self.slots[slot].latest != NO_VERTEX && self.slots[slot].tag != hash as u32 {
            slot = if slot + 1 == self.slots.len() { 0 } else { slot + 1 };
        }
        slot
    }

    /// The latest vertex of a slot that `point` is close to.
    fn near(&self, slot: usize, point: Point) -> Option<u32> {
        let mut vertex = self.slots[slot].latest;
        while vertex != NO_VERTEX {
            if self.vertices[vertex as usize].distance_squared(point) <= self.snap * self.snap {
                return Some(vertex);
            }
            vertex = self.before[vertex as usize];
        }
        None
    }

    /// The vertex at `point`, which is added if there is none yet. `hash` is that of its cell.
    fn vertex(&mut self, point: Point, hash: u64) -> u32 {
        let own_slot = self.slot(hash);
        let [left, right] = [point.x - self.snap, point.x + self.snap].map(|x| self.cell(x));
        let [top, bottom] = [point.y - self.snap, point.y + self.snap].map(|y| self.cell(y));
        let found = if left == right && top == bottom {
            self.near(own_slot, point)
        } else {
            let mut cells =
                (left..=right).flat_map(|column| (top..=bottom).map(move |row| hash_of(column, row)));
            cells.find_map(|cell| self.near(self.slot(cell), point))
        };
        found.unwrap_or_else(|| {
            let vertex = self.vertices.len() as u32;
            self.before.push(self.slots[own_slot].latest);
            self.slots[own_slot] = Slot { tag: hash as u32, latest: vertex };
            self.vertices.push(point);
            vertex
        })
    }
}
