//! The aggregate that walkers leave and sense, and the cells that a line crosses.

use super::fence::Fence;
use super::options::{Outline, Walkers};
use crate::generate::simulation::Board;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Rect, Vector};

/// Cells are stored in square blocks of this side, so that a walker stays in the cache whichever way it goes.
const BLOCK: usize = 16;

/// The edge of a mask is looked for this many steps ahead.
const SIGHT_STEPS: f64 = 10.0;

/// No point lies this many cells outside the grid.
const FAR_OUTSIDE: i32 = 4096;

/// The column and row of a cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Place {
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    /// From 0 to 1.
    pub value: f32,
    /// The stretch of trail that first passed through.
    pub stretch: u32,
}

pub(super) struct Field<'a> {
    cells: Vec<Cell>,
    blocks_across: usize,
    pub bounds: Rect,
    outline: Outline,
    /// It takes the place of the outline.
    pub fence: Option<&'a Fence>,
    /// No walker looks further ahead than this many cells.
    sight: f64,
    deposit: f32,
    /// How many cells have any deposit.
    touched: u64,
}

impl<'a> Field<'a> {
    pub fn new(options: &Walkers, board: Board, fence: Option<&'a Fence>) -> Self {
        // A spare cell on each side takes what is laid exactly on the border.
        let blocks_across = (board.columns + 2).div_ceil(BLOCK);
        let cells = vec![Cell::default(); blocks_across * (board.rows + 2).div_ceil(BLOCK) * BLOCK * BLOCK];
        let bounds = Rect::new(0.0, 0.0, board.columns as f64, board.rows as f64);
        Self {
            cells,
            blocks_across,
            bounds,
            outline: options.outline,
            fence,
            sight: SIGHT_STEPS * options.step_size.max(1.0),
            deposit: options.deposit as f32,
            touched: 0,
        }
    }

    #[inline]
    fn index(&self, Place { x, y }: Place) -> usize {
        let x = (x + 1).clamp(0, self.bounds.max.x as i32 + 1) as usize;
        let y = (y + 1).clamp(0, self.bounds.max.y as i32 + 1) as usize;
        (y / BLOCK * self.blocks_across + x / BLOCK) * BLOCK * BLOCK + y % BLOCK * BLOCK + x % BLOCK
    }

    #[inline]
    pub fn cell(&self, place: Place) -> Cell {
        self.cells[self.index(place)]
    }

    #[inline]
    pub fn deposit(&mut self, place: Place, stretch: u32) {
        let index = self.index(place);
        let cell = &mut self.cells[index];
        if cell.value == 0.0 {
            self.touched += 1;
            cell.stretch = stretch;
        }
        cell.value += self.deposit * (1.0 - cell.value);
    }

    /// The share of the cells inside the outline that have any deposit.
    pub fn coverage(&self) -> f64 {
        let cells = match self.outline {
            _ if let Some(fence) = self.fence => fence.confines.cells().max(1.0),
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
            _ if let Some(fence) = self.fence => fence.confines.contains(point),
            Outline::Disc => point.distance_squared(self.bounds.center()) <= self.radius() * self.radius(),
            _ => self.bounds.contains(point),
        }
    }

    /// How far it is from `from`, inside, along `heading` to the outline.
    pub fn room(&self, from: Point, heading: Vector) -> f64 {
        if let Some(fence) = self.fence {
            return fence.confines.room(from, heading, self.sight);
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

    /// One of the noise fields, from -1 to 1.
    pub fn noise(&self, seed: u64, stream: u64, scale: f64, at: Point) -> f64 {
        let feature = 2.0 * self.radius() * scale;
        noise(seed ^ stream << 56, at.x / feature, at.y / feature).clamp(-1.0, 1.0)
    }
}

#[inline]
pub(super) fn place_of(point: Point) -> Place {
    // Truncating a number that was made positive is quicker than `floor`.
    let floor = |at: f64| (at + f64::from(FAR_OUTSIDE)) as i32 - FAR_OUTSIDE;
    Place { x: floor(point.x), y: floor(point.y) }
}

/// The cells that a line enters after its first. Each shares a side with the last, so that no two lines can
/// cross without sharing a cell.
#[inline]
pub(super) fn entered(from: Point, to: Point) -> impl Iterator<Item = Place> {
    let Place { mut x, mut y } = place_of(from);
    let end = place_of(to);
    let way = to - from;
    let right = (end.x - x).signum();
    let down = (end.y - y).signum();
    std::iter::from_fn(move || {
        if x == end.x && y == end.y {
            return None;
        }
        // The side of this corner that the line passes decides which cell is next.
        let corner = Point::new(f64::from(x + right.max(0)), f64::from(y + down.max(0))) - from;
        if y == end.y || (x != end.x && (corner.x * way.y).abs() < (corner.y * way.x).abs()) {
            x += right;
        } else {
            y += down;
        }
        Some(Place { x, y })
    })
}
