//! Expands a pattern fill into the strokes and fills that it repeats.
//!
//! One tile is walked, and its marks are copied across the shape and clipped to it.

use std::rc::Rc;

use kurbo::Affine;
use usvg::{Group, Node, Pattern};

use super::{Inherited, Walker};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::curve::{from_kurbo, to_kurbo};
use crate::geometry::region::{Keep, clip};
use crate::geometry::{FillRule, Point, Rect, Vector};
use crate::import::losses::Loss;
use crate::import::painting::Stuff;
use crate::import::transform::{self, placed};
use crate::import::window::Window;
use crate::scene::{Edge, Mark, Own, Paint, Shape};

/// The point budget for all of a file's patterns. A pattern that would exceed it is drawn as a flat fill,
/// with a warning.
const MOST_POINTS: f64 = 4e6;
/// A tile that holds an image is walked once for each copy, and counts as this many points.
const POINTS_PER_IMAGE_TILE: f64 = 1e3;
/// Fills are offset outwards by this much, so that rounding leaves no crack between two tiles.
const SEAM_MM: f64 = 1e-3;
/// Tiles extend past the page by its longer side divided by this, so that a shape that runs off it still gets
/// a warning.
const PAGE_PER_OVERHANG: f64 = 10.0;

/// The grid of pattern tiles that covers a shape's bounding box.
struct Lattice {
    /// From the first tile's content space to the page.
    transform: Affine,
    tile: Rect,
    columns: f64,
    rows: f64,
}

impl Lattice {
    fn new(pattern: &Pattern, transform: Affine, bounds: Rect) -> Self {
        let rect = pattern.rect();
        let tile = Rect::new(0.0, 0.0, rect.width().into(), rect.height().into());
        let corner = Affine::translate((f64::from(rect.x()), f64::from(rect.y())));
        let transform = transform * transform::of_usvg(pattern.transform()) * corner;
        let own =
            Rect::around(&bounds.corners().map(|point| from_kurbo(transform.inverse() * to_kurbo(point))));
        // A line on the border of two tiles may belong to either.
        let own = own.grown(SEAM_MM / transform::stretch(transform));
        let column = (own.min.x / tile.width()).floor();
        let row = (own.min.y / tile.height()).floor();
        Self {
            transform: transform * Affine::translate((column * tile.width(), row * tile.height())),
            tile,
            columns: (own.max.x / tile.width()).ceil() - column,
            rows: (own.max.y / tile.height()).ceil() - row,
        }
    }

    /// The offset of each tile from the first, on the page.
    fn shifts(&self) -> impl Iterator<Item = Vector> {
        let [a, b, c, d, ..] = self.transform.as_coeffs();
        let across = Vector::new(a, b) * self.tile.width();
        let down = Vector::new(c, d) * self.tile.height();
        let row = move |row: u32| {
            (0..self.columns as u32).map(move |column| across * column.into() + down * row.into())
        };
        (0..self.rows as u32).flat_map(row)
    }

    /// The state for the content of the tile at `shift`, clipped to that tile.
    fn inside<'a>(&self, shift: Vector, outer: &Inherited<'a>) -> Result<Inherited<'a>> {
        let transform = Affine::translate((shift.x, shift.y)) * self.transform;
        let window =
            Window::new(boolean::plain(&[placed(&self.tile.corners(), transform)?], FillRule::NonZero)?);
        Ok(Inherited { transform, window: Some(window), ..outer.clone() })
    }
}

impl<'a> Walker<'a> {
    /// Fills `rings` with a pattern. Returns false, drawing nothing, if it is too fine or the shape is far
    /// off the page.
    pub(super) fn pattern(
        &mut self,
        pattern: &'a Pattern,
        rings: &Rings,
        rule: FillRule,
        inherited: &Inherited<'a>,
    ) -> Result<bool> {
        let shape = Window::new(boolean::plain(rings, rule)?);
        let mut bounds = shape.region.bounds;
        if let Some(page) = self.route.page
            && !inherited.is_a_tile
            && !self.reading.keep_off_page
        {
            bounds = bounds.intersection(page.grown(page.width().max(page.height()) / PAGE_PER_OVERHANG));
        }
        if bounds.is_empty() {
            return Ok(false);
        }
        let lattice = Lattice::new(pattern, inherited.transform, bounds);
        let is_drawn = if has_an_image(pattern.root()) {
            self.tile_by_tile(pattern, &lattice, &shape, inherited)?
        } else {
            self.copies_of_a_tile(pattern, &lattice, &shape, inherited)?
        };
        self.drawing.losses.note(Loss::FinePattern, !is_drawn);
        Ok(is_drawn)
    }

    fn copies_of_a_tile(
        &mut self,
        pattern: &'a Pattern,
        lattice: &Lattice,
        shape: &Window,
        inherited: &Inherited<'a>,
    ) -> Result<bool> {
        if !self.has_room_for(lattice, 1.0) {
            return Ok(false);
        }
        let first = self.drawing.scene.marks.len();
        self.group(
            pattern.root(),
            &Inherited { is_a_tile: true, ..lattice.inside(Vector::default(), inherited)? },
        )?;
        let tile = self.drawing.scene.marks.split_off(first);
        let points: usize = tile.iter().map(|mark| mark.shape.points().count()).sum();
        if !self.has_room_for(lattice, points as f64) {
            return Ok(false);
        }
        tile.into_iter().try_for_each(|mark| self.repeat(mark, lattice, shape, inherited))?;
        Ok(true)
    }

    /// Takes the grid's points from the budget, or returns false if they do not fit.
    fn has_room_for(&mut self, lattice: &Lattice, points_per_tile: f64) -> bool {
        let total = self.pattern_points + lattice.columns * lattice.rows * points_per_tile;
        let has_room = total <= MOST_POINTS;
        if has_room {
            self.pattern_points = total;
        }
        has_room
    }

    fn tile_by_tile(
        &mut self,
        pattern: &'a Pattern,
        lattice: &Lattice,
        shape: &Rc<Window>,
        outer: &Inherited<'a>,
    ) -> Result<bool> {
        if outer.is_a_tile || !self.has_room_for(lattice, POINTS_PER_IMAGE_TILE) {
            return Ok(false);
        }
        for shift in lattice.shifts() {
            let mut inherited = lattice.inside(shift, outer)?;
            inherited.window = Some(shape.clone().within(inherited.window.as_deref())?);
            self.group(pattern.root(), &inherited)?;
        }
        Ok(true)
    }

    fn repeat(&mut self, mark: Mark, lattice: &Lattice, shape: &Window, inherited: &Inherited) -> Result<()> {
        let moved =
            |line: &[Point], shift: Vector| line.iter().map(|&point| point + shift).collect::<Vec<_>>();
        match (&mark.shape, mark.paint) {
            (Shape::Line { points, width }, paint) => {
                let pieces = lattice
                    .shifts()
                    .flat_map(|shift| clip(&moved(points, shift), Keep::Inside, |_| [&shape.region]));
                self.drawing.scene.marks.extend(
                    pieces.map(|points| Mark { shape: Shape::Line { points, width: width.clone() }, paint }),
                );
            }
            (Shape::Cell { rings, .. }, Paint::Own(own)) => {
                let rings = boolean::grown(rings, SEAM_MM);
                let all: Rings = lattice
                    .shifts()
                    .flat_map(|shift| rings.iter().map(move |ring| moved(ring, shift)))
                    .collect();
                // The shape is inset, to hide fills that were offset into it from a tile outside.
                let inside = boolean::grown(&shape.rings, -2.0 * SEAM_MM);
                let edge = if own.edge == Edge::Stroked { Edge::PartlyStroked } else { own.edge };
                for rings in boolean::parts_inside(&all, &inside)? {
                    let cell = Shape::Cell { rings, rule: FillRule::NonZero };
                    self.add_cell(cell, Own { edge, ..own }, Stuff::Color(own.color), 1.0, inherited);
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn has_an_image(group: &Group) -> bool {
    group.children().iter().any(|child| match child {
        Node::Group(group) => has_an_image(group),
        other => matches!(other, Node::Image(_)),
    })
}
