//! The grid of deposits that walkers leave and sense, and the traversal of the cells that a line crosses.

use super::boundary::MaskBoundary;
use super::options::{Outline, Walkers};
use crate::generate::simulation::CellGrid;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Rect, Vector};

/// Cells are stored in square blocks of this side, for cache locality in every direction of travel.
const BLOCK: usize = 16;
/// The search for a mask's edge looks this many steps ahead.
const LOOKAHEAD_STEPS: f64 = 10.0;
/// A bound on how far outside the grid any point can lie.
const FLOOR_BIAS_CELLS: i32 = 4096;

/// The column and row of a cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct CellIndex {
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Deposit {
    /// The aggregate's thickness, from 0 to 1.
    pub value: f32,
    /// The index of the first segment that passed through.
    pub segment: u32,
}

pub(super) struct DepositGrid<'a> {
    cells: Vec<Deposit>,
    blocks_across: usize,
    pub bounds: Rect,
    outline: Outline,
    /// Replaces `outline` when there is a mask.
    pub boundary: Option<&'a MaskBoundary>,
    /// The farthest that a walker looks for a mask's edge.
    lookahead_cells: f64,
    deposit: f32,
    /// The number of cells with any deposit.
    touched: u64,
}

impl<'a> DepositGrid<'a> {
    pub fn new(options: &Walkers, board: CellGrid, boundary: Option<&'a MaskBoundary>) -> Self {
        // A border of one spare cell takes the deposits that fall exactly on the edge.
        let blocks_across = (board.columns + 2).div_ceil(BLOCK);
        let cells =
            vec![Deposit::default(); blocks_across * (board.rows + 2).div_ceil(BLOCK) * BLOCK * BLOCK];
        Self {
            cells,
            blocks_across,
            bounds: board.cell_bounds(),
            outline: options.outline,
            boundary,
            lookahead_cells: LOOKAHEAD_STEPS * options.step_size.max(1.0),
            deposit: options.deposit as f32,
            touched: 0,
        }
    }

    #[inline]
    fn index(&self, CellIndex { x, y }: CellIndex) -> usize {
        let x = (x + 1).clamp(0, self.bounds.max.x as i32 + 1) as usize;
        let y = (y + 1).clamp(0, self.bounds.max.y as i32 + 1) as usize;
        (y / BLOCK * self.blocks_across + x / BLOCK) * BLOCK * BLOCK + y % BLOCK * BLOCK + x % BLOCK
    }

    #[inline]
    pub fn cell(&self, at: CellIndex) -> Deposit {
        self.cells[self.index(at)]
    }

    #[inline]
    pub fn deposit(&mut self, at: CellIndex, segment: u32) {
        let index = self.index(at);
        let cell = &mut self.cells[index];
        if cell.value == 0.0 {
            self.touched += 1;
            cell.segment = segment;
        }
        cell.value += self.deposit * (1.0 - cell.value);
    }

    /// The fraction of the cells inside the outline that have any deposit.
    pub fn coverage(&self) -> f64 {
        let cells = match self.outline {
            _ if let Some(boundary) = self.boundary => boundary.cell_mask.cells().max(1.0),
            Outline::Disc => std::f64::consts::PI * self.radius() * self.radius(),
            _ => self.bounds.width() * self.bounds.height(),
        };
        (self.touched as f64 / cells).min(1.0)
    }

    pub fn radius(&self) -> f64 {
        self.bounds.width().min(self.bounds.height()) / 2.0
    }

    #[inline]
    pub fn contains(&self, point: Point) -> bool {
        match self.outline {
            _ if let Some(boundary) = self.boundary => boundary.cell_mask.contains(point),
            Outline::Disc => point.distance_squared(self.bounds.center()) <= self.radius() * self.radius(),
            _ => self.bounds.contains(point),
        }
    }

    /// The distance along `heading` from the interior point `from` to the outline.
    pub fn distance_to_edge(&self, from: Point, heading: Vector) -> f64 {
        if let Some(boundary) = self.boundary {
            return boundary.cell_mask.distance_along(from, heading, self.lookahead_cells);
        }
        if self.outline == Outline::Disc {
            let out = from - self.bounds.center();
            let along = out.dot(heading);
            return (along * along + self.radius() * self.radius() - out.length_squared()).max(0.0).sqrt()
                - along;
        }
        let wall = |at: f64, speed: f64, side: f64| (if speed < 0.0 { at } else { side - at }) / speed.abs();
        wall(from.x, heading.x, self.bounds.max.x).min(wall(from.y, heading.y, self.bounds.max.y))
    }

    /// Samples the noise field `stream`, from -1 to 1.
    pub fn noise(&self, seed: u64, stream: u64, scale: f64, at: Point) -> f64 {
        let feature = 2.0 * self.radius() * scale;
        noise(seed ^ stream << 56, at.x / feature, at.y / feature).clamp(-1.0, 1.0)
    }
}

#[inline]
pub(super) fn cell_of(point: Point) -> CellIndex {
    // Truncating after a positive bias is quicker than `floor`.
    let floor = |at: f64| (at + f64::from(FLOOR_BIAS_CELLS)) as i32 - FLOOR_BIAS_CELLS;
    CellIndex { x: floor(point.x), y: floor(point.y) }
}

/// The cells that a line enters after its first. The traversal is 4-connected, so that two lines cannot cross
/// without sharing a cell.
#[inline]
pub(super) fn cells_entered(from: Point, to: Point) -> impl Iterator<Item = CellIndex> {
    let CellIndex { mut x, mut y } = cell_of(from);
    let end = cell_of(to);
    let delta = to - from;
    let right = (end.x - x).signum();
    let down = (end.y - y).signum();
    std::iter::from_fn(move || {
        if x == end.x && y == end.y {
            return None;
        }
        // The next cell depends on which side of this corner the line passes.
        let corner = Point::new(f64::from(x + right.max(0)), f64::from(y + down.max(0))) - from;
        if y == end.y || (x != end.x && (corner.x * delta.y).abs() < (corner.y * delta.x).abs()) {
            x += right;
        } else {
            y += down;
        }
        Some(CellIndex { x, y })
    })
}
