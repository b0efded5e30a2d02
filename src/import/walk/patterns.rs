//! Expands a pattern fill into the strokes and fills that it repeats.
//!
//! One tile is walked, and its marks are copied across the shape and clipped to it.

use std::rc::Rc;

use kurbo::Affine;
use usvg::{Group, Node, Pattern};

use super::{GroupState, Walker};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::curve::{from_kurbo, to_kurbo};
use crate::geometry::region::{Keep, clip};
use crate::geometry::{FillRule, Point, Rect, Vector};
use crate::import::clip_region::ClipRegion;
use crate::import::losses::Loss;
use crate::import::rasterize::PaintSource;
use crate::import::transform::{self, transformed};
use crate::scene::{CellEdge, ImportedPaint, Mark, Paint, Shape};

/// The point budget for all of a file's patterns. A pattern that exceeds it is drawn flat, with a warning.
const MAX_POINTS: f64 = 4e6;
/// A tile that holds an image is walked once for each copy, and counts as this many points.
const POINTS_PER_IMAGE_TILE: f64 = 1e3;
/// Fills are offset outwards by this much, so that rounding leaves no crack between two tiles.
const TILE_OVERLAP_MM: f64 = 1e-3;
/// Tiles overhang the page by its longer side over this, so that an off-page shape still gets its warning.
const PAGE_PER_OVERHANG: f64 = 10.0;

/// The grid of pattern tiles that covers a shape's bounding box.
struct TileGrid<'a> {
    content: &'a Group,
    shape: Rc<ClipRegion>,
    /// From the first tile's content space to the page.
    transform: Affine,
    tile: Rect,
    columns: f64,
    rows: f64,
}

impl<'a> TileGrid<'a> {
    fn new(pattern: &'a Pattern, shape: Rc<ClipRegion>, transform: Affine, bounds: Rect) -> Self {
        let rect = pattern.rect();
        let tile = Rect::new(0.0, 0.0, rect.width().into(), rect.height().into());
        let corner = Affine::translate((f64::from(rect.x()), f64::from(rect.y())));
        let transform = transform * transform::from_usvg(pattern.transform()) * corner;
        let local =
            Rect::around(&bounds.corners().map(|point| from_kurbo(transform.inverse() * to_kurbo(point))));
        // A line on the border of two tiles may belong to either.
        let local = local.grown(TILE_OVERLAP_MM / transform::stretch(transform));
        let column = (local.min.x / tile.width()).floor();
        let row = (local.min.y / tile.height()).floor();
        Self {
            content: pattern.root(),
            shape,
            transform: transform * Affine::translate((column * tile.width(), row * tile.height())),
            tile,
            columns: (local.max.x / tile.width()).ceil() - column,
            rows: (local.max.y / tile.height()).ceil() - row,
        }
    }

    /// The offset of each tile from the first, on the page.
    fn offsets(&self) -> impl Iterator<Item = Vector> {
        let [a, b, c, d, ..] = self.transform.as_coeffs();
        let across = Vector::new(a, b) * self.tile.width();
        let down = Vector::new(c, d) * self.tile.height();
        let row = move |row: u32| {
            (0..self.columns as u32).map(move |column| across * column.into() + down * row.into())
        };
        (0..self.rows as u32).flat_map(row)
    }

    /// The state for the content of the tile at `shift`, clipped to that tile.
    fn tile_state(&self, shift: Vector, outer: &GroupState<'a>) -> Result<GroupState<'a>> {
        let transform = Affine::translate((shift.x, shift.y)) * self.transform;
        let rings = boolean::normalize(&[transformed(&self.tile.corners(), transform)?], FillRule::NonZero)?;
        Ok(GroupState { transform, clip_region: Some(ClipRegion::new(rings)), ..outer.clone() })
    }
}

impl<'a> Walker<'a> {
    /// Fills `rings` with a pattern, or returns false if it is too fine or the shape is far off the page.
    pub(super) fn pattern(
        &mut self,
        pattern: &'a Pattern,
        rings: &Rings,
        rule: FillRule,
        state: &GroupState<'a>,
    ) -> Result<bool> {
        let shape = ClipRegion::new(boolean::normalize(rings, rule)?);
        let mut bounds = shape.region.bounds;
        if let Some(page) = self.params.page
            && !state.is_in_tile
            && !self.options.keep_off_page
        {
            bounds = bounds.intersection(page.grown(page.width().max(page.height()) / PAGE_PER_OVERHANG));
        }
        if bounds.is_empty() {
            return Ok(false);
        }
        let grid = TileGrid::new(pattern, shape, state.transform, bounds);
        let is_drawn = if has_image(pattern.root()) {
            self.walk_each_tile(&grid, state)?
        } else {
            self.copy_one_tile(&grid, state)?
        };
        self.output.losses.record(Loss::FinePattern, !is_drawn);
        Ok(is_drawn)
    }

    fn copy_one_tile(&mut self, grid: &TileGrid<'a>, state: &GroupState<'a>) -> Result<bool> {
        if !self.reserve_points(grid, 1.0) {
            return Ok(false);
        }
        let first = self.output.scene.marks.len();
        let tile_state = GroupState { is_in_tile: true, ..grid.tile_state(Vector::default(), state)? };
        self.group(grid.content, &tile_state)?;
        let tile = self.output.scene.marks.split_off(first);
        let points: usize = tile.iter().map(|mark| mark.shape.points().count()).sum();
        if !self.reserve_points(grid, points as f64) {
            return Ok(false);
        }
        tile.into_iter().try_for_each(|mark| self.repeat(mark, grid, state))?;
        Ok(true)
    }

    /// Takes the grid's points from the budget, or returns false if they do not fit.
    fn reserve_points(&mut self, grid: &TileGrid, points_per_tile: f64) -> bool {
        let total = self.pattern_points + grid.columns * grid.rows * points_per_tile;
        let fits = total <= MAX_POINTS;
        if fits {
            self.pattern_points = total;
        }
        fits
    }

    fn walk_each_tile(&mut self, grid: &TileGrid<'a>, outer: &GroupState<'a>) -> Result<bool> {
        if outer.is_in_tile || !self.reserve_points(grid, POINTS_PER_IMAGE_TILE) {
            return Ok(false);
        }
        for shift in grid.offsets() {
            let mut state = grid.tile_state(shift, outer)?;
            state.clip_region = Some(grid.shape.clone().intersected(state.clip_region.as_deref())?);
            self.group(grid.content, &state)?;
        }
        Ok(true)
    }

    fn repeat(&mut self, mark: Mark, grid: &TileGrid, state: &GroupState) -> Result<()> {
        let moved =
            |line: &[Point], shift: Vector| line.iter().map(|&point| point + shift).collect::<Vec<_>>();
        match (&mark.shape, mark.paint) {
            (Shape::Line { points, width }, paint) => {
                let clipped = |shift| clip(&moved(points, shift), Keep::Inside, |_| [&grid.shape.region]);
                let line = |points| Mark { shape: Shape::Line { points, width: width.clone() }, paint };
                self.output.scene.marks.extend(grid.offsets().flat_map(clipped).map(line));
            }
            (Shape::Cell { rings, .. }, Paint::Imported(own)) => {
                let rings = boolean::outset(rings, TILE_OVERLAP_MM);
                let copies =
                    grid.offsets().flat_map(|shift| rings.iter().map(move |ring| moved(ring, shift)));
                let all: Rings = copies.collect();
                // The shape is inset, to hide fills that were offset into it from a tile outside.
                let inside = boolean::outset(&grid.shape.rings, -2.0 * TILE_OVERLAP_MM);
                let edge = if own.edge == CellEdge::Stroked { CellEdge::PartlyStroked } else { own.edge };
                let own = ImportedPaint { edge, ..own };
                for rings in boolean::parts_inside(&all, &inside)? {
                    let cell = Shape::Cell { rings, rule: FillRule::NonZero };
                    self.add_cell(cell, own, PaintSource::Color(own.color), 1.0, state);
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn has_image(group: &Group) -> bool {
    group.children().iter().any(|child| match child {
        Node::Group(group) => has_image(group),
        other => matches!(other, Node::Image(_)),
    })
}
