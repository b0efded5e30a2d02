//! A uniform grid of segments, for finding those near another.

use std::ops::{ControlFlow, Range};

use super::segments::Extent;
use crate::geometry::Point;

/// Only the latest of a cell's segments are offered, so that ten thousand lines through one point cost
/// linear time. What is missed there is a saving, never ink.
const MOST_PER_CELL: usize = 400;

/// The least width of a cell, and the margin round the grid.
const LEAST_CELL_MM: f64 = 1e-3;
/// Cells are wide enough that the lists hold about this many entries for each segment, and `SPARE_ENTRIES` more.
const ENTRIES_PER_SEGMENT: f64 = 2.0;
const SPARE_ENTRIES: f64 = 2e5;
/// For a segment shorter than this many cells, looking at all that pass by is as quick as picking among them.
const SHORT_CELLS: f64 = 3.0;
/// Passing through a cell, to search it and to file the segment, takes as long as looking at this many segments.
const STEPS_PER_CELL: f64 = 3.0;

pub(super) struct SegmentGrid {
    origin: Point,
    cells_per_mm: f64,
    columns: usize,
    rows: usize,
    /// The segments that pass through each cell.
    passing: Lists,
    /// The segments that have an end in each cell.
    ending: Lists,
    pub segments: Vec<[Point; 2]>,
    /// Whether no segment is long enough for `ending` to be of use, in which case it stays empty.
    are_all_short: bool,
}

impl SegmentGrid {
    /// An empty grid.
    pub fn suiting(extent: Extent) -> Self {
        let bounds = extent.bounds.grown(LEAST_CELL_MM);
        let count = extent.count.max(1) as f64;
        let width = bounds.width().max(0.0);
        let height = bounds.height().max(0.0);
        // About one segment to a cell, unless they are so long that their entries would fill the memory.
        let cell = (width * height / count)
            .sqrt()
            .max((width + height) / count)
            .max(extent.total_mm / (ENTRIES_PER_SEGMENT * count + SPARE_ENTRIES))
            .max(LEAST_CELL_MM);
        let columns = (width / cell) as usize + 1;
        let rows = (height / cell) as usize + 1;
        Self {
            origin: bounds.min,
            cells_per_mm: 1.0 / cell,
            columns,
            rows,
            passing: Lists::new(columns * rows),
            ending: Lists::new(columns * rows),
            segments: Vec::with_capacity(extent.count),
            are_all_short: extent.longest_mm < SHORT_CELLS * cell,
        }
    }

    pub fn of(segments: impl Iterator<Item = [Point; 2]> + Clone) -> Self {
        let mut grid = Self::suiting(Extent::of(segments.clone()));
        segments.for_each(|[from, to]| grid.insert(from, to));
        grid
    }

    /// The cells within `reach` of a segment, a row at a time.
    #[inline]
    fn cells(&self, from: Point, to: Point, reach: f64) -> impl Iterator<Item = Range<usize>> + use<> {
        // From here on, lengths are in cells.
        let a = (from - self.origin) * self.cells_per_mm;
        let b = (to - self.origin) * self.cells_per_mm;
        let reach = reach * self.cells_per_mm;
        let columns = self.columns;
        let span = move |one: f64, other: f64, count: usize| {
            let [least, most] = if one < other { [one, other] } else { [other, one] };
            (least - reach) as u32 as usize..((most + reach) as u32 as usize + 1).min(count)
        };
        let rows = span(a.y, b.y, self.rows);
        let is_steep = rows.len() > 2 && a.y != b.y;
        rows.map(move |row| {
            let x_at = |y: f64| a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y)).clamp(0.0, 1.0);
            let in_row = if is_steep {
                span(x_at(row as f64 - reach), x_at(row as f64 + 1.0 + reach), columns)
            } else {
                span(a.x, b.x, columns)
            };
            row * columns + in_row.start..row * columns + in_row.end
        })
    }

    /// The work that the cells along a segment take, counted in looks at a segment.
    pub fn steps_along(&self, from: Point, to: Point) -> usize {
        (((to.x - from.x).abs() + (to.y - from.y).abs()) * self.cells_per_mm * STEPS_PER_CELL) as usize
    }

    pub fn insert(&mut self, from: Point, to: Point) {
        let segment = self.segments.len() as u32;
        for row in self.cells(from, to, 0.0) {
            row.for_each(|cell| self.passing.push(cell, segment));
        }
        self.segments.push([from, to]);
    }

    /// The same, after offering the index and the ends of each segment that may be within `reach` of this one, some
    /// more than once. All must have been inserted in this way.
    #[inline]
    pub fn insert_among(
        &mut self,
        from: Point,
        to: Point,
        reach: f64,
        mut visit: impl FnMut(usize, [Point; 2]),
    ) {
        let segment = self.segments.len() as u32;
        for row in self.cells(from, to, reach / 2.0) {
            for cell in row {
                self.passing.of(cell).for_each(|other| visit(other, self.segments[other]));
                self.passing.push(cell, segment);
            }
        }
        self.segments.push([from, to]);
    }

    /// As `insert`, for a grid that will be asked for [`alongside`](Self::alongside).
    pub fn insert_with_ends(&mut self, from: Point, to: Point) {
        if self.are_all_short {
            return self.insert(from, to);
        }
        let segment = self.segments.len() as u32;
        let [first, last] =
            [from, to].map(|end| self.cells(end, end, 0.0).next().and_then(|mut row| row.next()));
        if let Some(cell) = first {
            self.ending.push(cell, segment);
        }
        if let Some(cell) = last
            && last != first
        {
            self.ending.push(cell, segment);
        }
        self.insert(from, to);
    }

    /// Offers the index of each segment that may be within `reach` of this one, some more than once, until `visit`
    /// has had enough.
    pub fn search(
        &self,
        from: Point,
        to: Point,
        reach: f64,
        mut visit: impl FnMut(usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        for row in self.cells(from, to, reach) {
            for cell in row {
                self.passing.of(cell).try_for_each(&mut visit)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// The same, to the last of them.
    pub fn near(&self, from: Point, to: Point, reach: f64, visit: impl FnMut(usize)) {
        self.passing.visit(self.cells(from, to, reach), visit);
    }

    /// The same for those that may run along it. One of two such segments has an end on the other, so the
    /// thousands that merely cross a long one need not be looked at.
    pub fn alongside(&self, from: Point, to: Point, reach: f64, mut visit: impl FnMut(usize)) {
        if self.are_all_short || from.distance(to) * self.cells_per_mm < SHORT_CELLS {
            return self.near(from, to, reach, visit);
        }
        self.near(from, from, reach, &mut visit);
        self.ending.visit(self.cells(from, to, reach), visit);
    }
}

/// A linked list of segments for each cell.
struct Lists {
    /// The latest entry of each cell. Entries are numbered from 1, and 0 means none.
    heads: Vec<u32>,
    entries: Vec<Entry>,
}

struct Entry {
    segment: u32,
    /// The entry before it in the same cell.
    previous: u32,
}

impl Lists {
    fn new(cells: usize) -> Self {
        Self { heads: vec![0; cells], entries: Vec::new() }
    }

    fn push(&mut self, cell: usize, segment: u32) {
        self.entries.push(Entry { segment, previous: self.heads[cell] });
        self.heads[cell] = self.entries.len() as u32;
    }

    fn visit(&self, rows: impl Iterator<Item = Range<usize>>, mut visit: impl FnMut(usize)) {
        for row in rows {
            for cell in row {
                self.of(cell).for_each(&mut visit);
            }
        }
    }

    fn of(&self, cell: usize) -> impl Iterator<Item = usize> {
        let mut head = self.heads[cell];
        (0..MOST_PER_CELL).map_while(move |_| {
            let entry = self.entries.get((head as usize).wrapping_sub(1))?;
            head = entry.previous;
            Some(entry.segment as usize)
        })
    }
}
