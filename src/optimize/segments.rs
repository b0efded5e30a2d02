//! A uniform grid of segments, for finding those near another.

use crate::geometry::{Point, Rect, polyline};
use crate::plot::Stroke;

/// Only the latest of a cell's segments are offered, so that ten thousand lines through one point cost
/// linear time. What is missed there is a saving, never ink.
const MOST_PER_CELL: usize = 400;

pub(super) struct SegmentGrid {
    origin: Point,
    cells_per_mm: f64,
    columns: usize,
    rows: usize,
    passing: Lists,
    ending: Lists,
    pub segments: Vec<[Point; 2]>,
}

impl SegmentGrid {
    /// An empty grid whose cells suit `strokes`.
    pub fn suiting(strokes: &[Stroke]) -> Self {
        let bounds = Rect::around(strokes.iter().flatten()).grown(1e-3);
        let count = strokes.iter().map(|stroke| stroke.len() - 1).sum::<usize>().max(1) as f64;
        let length: f64 = strokes.iter().map(|stroke| polyline::length(stroke)).sum();
        let (width, height) = (bounds.width().max(0.0), bounds.height().max(0.0));
        // About one segment to a cell, unless they are so long that their entries would fill the memory.
        let cell = (width * height / count)
            .sqrt()
            .max((width + height) / count)
            .max(length / (4.0 * count + 4e6))
            .max(1e-3);
        let (columns, rows) = ((width / cell) as usize + 1, (height / cell) as usize + 1);
        let (passing, ending) = (Lists::new(columns * rows), Lists::new(columns * rows));
        Self {
            origin: bounds.min,
            cells_per_mm: 1.0 / cell,
            columns,
            rows,
            passing,
            ending,
            segments: Vec::new(),
        }
    }

    /// A grid of all the segments of `strokes`, and for each its stroke and its place in that.
    pub fn of(strokes: &[Stroke]) -> (Self, Vec<(u32, u32)>) {
        let (mut grid, mut owners) = (Self::suiting(strokes), Vec::new());
        for (owner, stroke) in strokes.iter().enumerate() {
            for (place, pair) in stroke.windows(2).enumerate() {
                grid.insert(pair[0], pair[1]);
                owners.push((owner as u32, place as u32));
            }
        }
        (grid, owners)
    }

    /// The cells within `reach` of a segment.
    fn cells(&self, from: Point, to: Point, reach: f64) -> impl Iterator<Item = usize> + use<> {
        let (a, b) = ((from - self.origin) * self.cells_per_mm, (to - self.origin) * self.cells_per_mm);
        let (reach, columns) = (reach * self.cells_per_mm, self.columns);
        let span = move |one: f64, other: f64, count: usize| {
            (one.min(other) - reach) as usize..((one.max(other) + reach) as usize + 1).min(count)
        };
        let rows = span(a.y, b.y, self.rows);
        let is_steep = rows.len() > 2 && a.y != b.y;
        rows.flat_map(move |row| {
            let x_at = |y: f64| a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y)).clamp(0.0, 1.0);
            let (one, other) = if is_steep {
                (x_at(row as f64 - reach), x_at(row as f64 + 1.0 + reach))
            } else {
                (a.x, b.x)
            };
            span(one, other, columns).map(move |column| row * columns + column)
        })
    }

    pub fn insert(&mut self, from: Point, to: Point) {
        let segment = self.segments.len() as u32;
        self.cells(from, to, 0.0).for_each(|cell| self.passing.push(cell, segment));
        self.segments.push([from, to]);
    }

    /// The same, for a grid that will be asked for [`alongside`](Self::alongside).
    pub fn insert_with_ends(&mut self, from: Point, to: Point) {
        let cells = [from, to].map(|end| self.cells(end, end, 0.0).next());
        for cell in cells[..1 + usize::from(cells[0] != cells[1])].iter().flatten() {
            self.ending.push(*cell, self.segments.len() as u32);
        }
        self.insert(from, to);
    }

    /// Offers the index of each segment that may be within `reach` of this one, some more than once.
    pub fn near(&self, from: Point, to: Point, reach: f64, mut visit: impl FnMut(usize)) {
        self.cells(from, to, reach).for_each(|cell| self.passing.of(cell).for_each(&mut visit));
    }

    /// The same for those that may run along it. One of two such segments has an end on the other, so the
    /// thousands that merely cross a long one need not be looked at.
    pub fn alongside(&self, from: Point, to: Point, reach: f64, mut visit: impl FnMut(usize)) {
        if from.distance(to) * self.cells_per_mm < 3.0 {
            return self.near(from, to, reach, visit);
        }
        self.near(from, from, reach, &mut visit);
        self.cells(from, to, reach).for_each(|cell| self.ending.of(cell).for_each(&mut visit));
    }
}

/// A linked list of segments for each cell.
struct Lists {
    /// For each cell, how many entries there were once its latest was added.
    heads: Vec<u32>,
    /// A segment, and the head of its cell before it.
    entries: Vec<(u32, u32)>,
}

impl Lists {
    fn new(cells: usize) -> Self {
        Self { heads: vec![0; cells], entries: Vec::new() }
    }

    fn push(&mut self, cell: usize, segment: u32) {
        self.entries.push((segment, self.heads[cell]));
        self.heads[cell] = self.entries.len() as u32;
    }

    fn of(&self, cell: usize) -> impl Iterator<Item = usize> {
        let mut head = self.heads[cell];
        (0..MOST_PER_CELL).map_while(move |_| {
            let segment;
            (segment, head) = *self.entries.get((head as usize).wrapping_sub(1))?;
            Some(segment as usize)
        })
    }
}
