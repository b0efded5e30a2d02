//! Vertex welding: merges points that nearly coincide, using a spatial hash.
//!
//! In a large drawing nearly every lookup misses the CPU cache. So the table is a plain array with linear
//! probing, and the slots of a batch of points are prefetched together.

use super::buckets::slot_of;
use crate::geometry::Point;
use crate::random::identity;

/// The cell width as a multiple of `snap`. Wide cells let most points search only their own.
const CELL_WIDTH_SNAPS: f64 = 32.0;
/// Keeps cell coordinates within 32 bits.
const MIN_CELL_MM: f64 = 1e-4;
/// Offsets the grid, so that round coordinates do not lie on cell boundaries.
const OFFSET_CELLS: f64 = 1.37;
/// A point fills at most one slot, so the load factor stays under one half and probes are short.
const SLOTS_PER_POINT: usize = 2;
const BATCH_POINTS: usize = 32;
const NO_VERTEX: u32 = u32::MAX;

pub(super) struct Welded {
    pub vertices: Vec<Point>,
    /// The vertex of each point, in the order of the strokes.
    pub point_vertices: Vec<u32>,
}

/// The head of one cell's linked list of vertices.
#[derive(Clone, Copy)]
struct CellSlot {
    /// The low bits of the cell's hash. Cells that collide share a list, which is harmless.
    tag: u32,
    newest: u32,
}

struct Welder {
    /// Points this close share a vertex.
    snap: f64,
    cells_per_mm: f64,
    slots: Vec<CellSlot>,
    vertices: Vec<Point>,
    /// For each vertex, the previous one in its cell's list.
    previous: Vec<u32>,
}

pub(super) fn weld<'a>(strokes: impl Iterator<Item = &'a Vec<Point>> + Clone, snap: f64) -> Welded {
    let count: usize = strokes.clone().map(Vec::len).sum();
    let mut welder = Welder {
        snap,
        cells_per_mm: 1.0 / (CELL_WIDTH_SNAPS * snap).max(MIN_CELL_MM),
        slots: vec![CellSlot { tag: 0, newest: NO_VERTEX }; SLOTS_PER_POINT * count + 1],
        vertices: Vec::with_capacity(count),
        previous: Vec::with_capacity(count),
    };
    let mut points = strokes.flatten();
    let mut batch = Vec::with_capacity(BATCH_POINTS);
    let mut point_vertices = Vec::with_capacity(count);
    while point_vertices.len() < count {
        batch.clear();
        batch.extend(points.by_ref().take(BATCH_POINTS).map(|&point| (point, welder.hash_at(point))));
        for &(_, hash) in &batch {
            std::hint::black_box(welder.slots[welder.home(hash)].newest);
        }
        point_vertices.extend(batch.iter().map(|&(point, hash)| welder.vertex(point, hash)));
    }
    Welded { vertices: welder.vertices, point_vertices }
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

    /// The first slot to probe for a cell.
    fn home(&self, hash: u64) -> usize {
        slot_of(hash, self.slots.len())
    }

    /// The slot that holds a cell, or the empty slot where it would go.
    fn slot(&self, hash: u64) -> usize {
        let mut slot = self.home(hash);
        while self.slots[slot].newest != NO_VERTEX && self.slots[slot].tag != hash as u32 {
            slot = if slot + 1 == self.slots.len() { 0 } else { slot + 1 };
        }
        slot
    }

    /// The newest vertex in a slot's list that is within `snap` of `point`.
    fn near(&self, slot: usize, point: Point) -> Option<u32> {
        let mut vertex = self.slots[slot].newest;
        while vertex != NO_VERTEX {
            if self.vertices[vertex as usize].distance_squared(point) <= self.snap * self.snap {
                return Some(vertex);
            }
            vertex = self.previous[vertex as usize];
        }
        None
    }

    /// Finds or adds the vertex at `point`, whose cell has this `hash`.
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
            self.previous.push(self.slots[own_slot].newest);
            self.slots[own_slot] = CellSlot { tag: hash as u32, newest: vertex };
            self.vertices.push(point);
            vertex
        })
    }
}
