//! Marching squares: the contours of a grid at one level, in time linear in the cells.

use std::ops::Add;

use crate::geometry::Point;
use crate::raster::PageGrid;

/// A cell of the grid, or a step from one to its neighbour.
#[derive(Clone, Copy, PartialEq)]
struct CellIndex {
    x: isize,
    y: isize,
}

const LEFT: CellIndex = CellIndex { x: -1, y: 0 };

impl CellIndex {
    fn turned_right(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    fn reversed(self) -> Self {
        Self { x: -self.x, y: -self.y }
    }
}

impl Add for CellIndex {
    type Output = Self;

    fn add(self, step: Self) -> Self {
        Self { x: self.x + step.x, y: self.y + step.y }
    }
}

/// The rings round the cells whose value is at least `level`, in cell coordinates.
///
/// The walk follows cell sides with the inside on its right. Each side gives one point, interpolated between
/// the centres of the two cells that share it. A saddle is resolved by the mean of its four cells.
pub(crate) fn march(grid: &PageGrid<f32>, level: f32) -> Vec<Vec<Point>> {
    let (columns, rows) = (grid.columns as isize, grid.rows as isize);
    let index = |cell: CellIndex| (cell.y * columns + cell.x) as usize;
    let tone = |cell: CellIndex| {
        ((0..columns).contains(&cell.x) && (0..rows).contains(&cell.y)).then(|| grid.values[index(cell)])
    };
    let is_in = |cell: CellIndex| tone(cell).is_some_and(|tone| tone >= level);
    // Every ring has a side that is the left of an inside cell.
    let mut left_is_walked = vec![false; grid.values.len()];
    let mut rings = Vec::new();
    for first in (0..rows).flat_map(|y| (0..columns).map(move |x| CellIndex { x, y })) {
        if !is_in(first) || is_in(first + LEFT) || left_is_walked[index(first)] {
            continue;
        }
        let mut ring = Vec::new();
        let mut cell = first;
        let mut out = LEFT;
        while ring.is_empty() || cell != first || out != LEFT {
            left_is_walked[index(cell)] |= out == LEFT;
            let outside = cell + out;
            let here = tone(cell).unwrap_or(0.0);
            let share = f64::from(tone(outside).map_or(0.5, |there| (here - level) / (here - there)));
            let along = |cell: isize, out: isize| cell as f64 + 0.5 + out as f64 * share;
            ring.push(Point::new(along(cell.x, out.x), along(cell.y, out.y)));

            let forward = out.turned_right();
            let ahead = cell + forward;
            let diagonal = outside + forward;
            let middle = || [cell, outside, ahead, diagonal].into_iter().filter_map(tone).sum::<f32>() / 4.0;
            if is_in(diagonal) && (is_in(ahead) || middle() >= level) {
                cell = diagonal;
                out = forward.reversed();
            } else if is_in(ahead) {
                cell = ahead;
            } else {
                out = forward;
            }
        }
        rings.push(ring);
    }
    rings
}
