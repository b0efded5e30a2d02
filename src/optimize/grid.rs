//! A uniform grid of segments, for proximity queries.

use std::ops::Range;

use super::segments::SegmentStats;
use crate::geometry::Point;

/// A query visits only this many of a cell's newest segments, so that ten thousand lines through one point
/// cost linear time. A missed segment loses an optimisation, never ink.
const MAX_PER_CELL: usize = 400;

/// The minimum cell width, and the margin round the grid.
const MIN_CELL_MM: f64 = 1e-3;
/// Cells are wide enough that the lists hold about this many entries per segment, plus `SPARE_ENTRIES`.
const ENTRIES_PER_SEGMENT: f64 = 2.0;
const SPARE_ENTRIES: f64 = 2e5;
/// For a segment shorter than this many cells, a plain `near` query is as fast as using the endpoint lists.
const SHORT_CELLS: f64 = 3.0;
/// Searching a cell and inserting into it costs as much as testing this many segments.
const STEPS_PER_CELL: f64 = 3.0;

pub(super) struct SegmentGrid {
    origin: Point,
    cells_per_mm: f64,
    columns: usize,
    rows: usize,
    /// The segments that pass through each cell.
    passing: CellLists,
    /// The segments that have an end in each cell.
    ending: CellLists,
    pub segments: Vec<[Point; 2]>,
    /// Whether every segment is too short for `ending` to help, in which case it stays empty.
    are_all_short: bool,
}

impl SegmentGrid {
    /// An empty grid, sized for segments with these statistics.
    pub fn sized_for(stats: SegmentStats) -> Self {
        let bounds = stats.bounds.grown(MIN_CELL_MM);
        let count = stats.count.max(1) as f64;
        let width = bounds.width().max(0.0);
        let height = bounds.height().max(0.0);
        // About one segment to a cell, unless they are so long that their entries would fill the memory.
        let even_mm = (width * height / count).sqrt().max((width + height) / count);
        let cell =
            even_mm.max(stats.total_mm / (ENTRIES_PER_SEGMENT * count + SPARE_ENTRIES)).max(MIN_CELL_MM);
        let columns = (width / cell) as usize + 1;
        let rows = (height / cell) as usize + 1;
        Self {
            origin: bounds.min,
            cells_per_mm: 1.0 / cell,
            columns,
            rows,
            passing: CellLists::new(columns * rows),
            ending: CellLists::new(columns * rows),
            segments: Vec::with_capacity(stats.count),
            are_all_short: stats.longest_mm < SHORT_CELLS * cell,
        }
    }

    pub fn of(segments: impl Iterator<Item = [Point; 2]> + Clone) -> Self {
        let mut grid = Self::sized_for(SegmentStats::of(segments.clone()));
        segments.for_each(|[from, to]| grid.insert(from, to));
        grid
    }

    /// The cells within `radius` of a segment, as an index range for each row.
    #[inline]
    fn cells(&self, from: Point, to: Point, radius: f64) -> impl Iterator<Item = Range<usize>> + use<> {
        // From here on, lengths are in cells.
        let a = (from - self.origin) * self.cells_per_mm;
        let b = (to - self.origin) * self.cells_per_mm;
        let radius = radius * self.cells_per_mm;
        let columns = self.columns;
        let span = move |one: f64, other: f64, count: usize| {
            let [low, high] = if one < other { [one, other] } else { [other, one] };
            (low - radius) as u32 as usize..((high + radius) as u32 as usize + 1).min(count)
        };
        let rows = span(a.y, b.y, self.rows);
        let is_steep = rows.len() > 2 && a.y != b.y;
        rows.map(move |row| {
            let x_at = |y: f64| a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y)).clamp(0.0, 1.0);
            let in_row = if is_steep {
                span(x_at(row as f64 - radius), x_at(row as f64 + 1.0 + radius), columns)
            } else {
                span(a.x, b.x, columns)
            };
            row * columns + in_row.start..row * columns + in_row.end
        })
    }

    /// The cost of traversing the cells along a segment, in units of one segment test.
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

    /// Visits the index and ends of each segment that may be within `radius` of this one, some more than
    /// once, and then inserts it. Every segment of the grid must be inserted this way.
    #[inline]
    pub fn insert_among(&mut self, ends: [Point; 2], radius: f64, mut visit: impl FnMut(usize, [Point; 2])) {
        let segment = self.segments.len() as u32;
        for row in self.cells(ends[0], ends[1], radius / 2.0) {
            for cell in row {
                self.passing.of(cell).for_each(|other| visit(other, self.segments[other]));
                self.passing.push(cell, segment);
            }
        }
        self.segments.push(ends);
    }

    /// Like `insert`, but also records the endpoints, which [`alongside`](Self::alongside) needs.
    pub fn insert_with_ends(&mut self, from: Point, to: Point) {
        if self.are_all_short {
            return self.insert(from, to);
        }
        let segment = self.segments.len() as u32;
        let [first, last] =
            [from, to].map(|end| self.cells(end, end, 0.0).next().and_then(|mut row| row.next()));
        for cell in first.into_iter().chain(last.filter(|_| last != first)) {
            self.ending.push(cell, segment);
        }
        self.insert(from, to);
    }

    /// The segments that may be within `radius` of this one, some repeatedly.
    #[inline]
    pub fn near(&self, from: Point, to: Point, radius: f64) -> impl Iterator<Item = usize> {
        self.passing.within(self.cells(from, to, radius))
    }

    /// Like `near`, for segments that may run along this one. One of two such segments has an end on the
    /// other, so the thousands that merely cross a long one are skipped.
    pub fn alongside(&self, from: Point, to: Point, radius: f64, mut visit: impl FnMut(usize)) {
        if self.are_all_short || from.distance(to) * self.cells_per_mm < SHORT_CELLS {
            return self.near(from, to, radius).for_each(visit);
        }
        self.near(from, from, radius).for_each(&mut visit);
        self.ending.within(self.cells(from, to, radius)).for_each(visit);
    }
}

/// A linked list of segments for each cell.
struct CellLists {
    /// The newest entry of each cell. Entries are numbered from 1, and 0 means none.
    heads: Vec<u32>,
    entries: Vec<CellEntry>,
}

struct CellEntry {
    segment: u32,
    /// The previous entry in the same cell.
    previous: u32,
}

impl CellLists {
    fn new(cells: usize) -> Self {
        Self { heads: vec![0; cells], entries: Vec::new() }
    }

    fn push(&mut self, cell: usize, segment: u32) {
        self.entries.push(CellEntry { segment, previous: self.heads[cell] });
        self.heads[cell] = self.entries.len() as u32;
    }

    fn within(&self, rows: impl Iterator<Item = Range<usize>>) -> impl Iterator<Item = usize> {
        rows.flatten().flat_map(move |cell| self.of(cell))
    }

    fn of(&self, cell: usize) -> impl Iterator<Item = usize> {
        let mut head = self.heads[cell];
        (0..MAX_PER_CELL).map_while(move |_| {
            let entry = self.entries.get((head as usize).wrapping_sub(1))?;
            head = entry.previous;
            Some(entry.segment as usize)
        })
    }
}
