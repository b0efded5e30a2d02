//! A leaf of the occlusion tree: the shapes that matter within one rectangle.
//!
//! Each shape stores its winding number at one anchor point. The winding number at any other point follows
//! from the sides that cross the segment between the two, all of which pass through the tile.

use std::ops::Range;

use crate::geometry::{FillRule, Point, Rect, Vector, polyline};

/// The anchor's position in a tile. The fractions are irrational, so that no side passes through it.
const ANCHOR: Vector = Vector::new(0.414_213_562_373_095, 0.618_033_988_749_895);
/// A side this close to a tile counts as passing through it, and two lines this close count as one.
const ROUNDING_MM: f64 = 1e-7;
/// A shape is compared with this many of those just above it, to drop duplicates within the tile.
const SHAPES_COMPARED: usize = 4;

/// One filled shape, as input to the tree.
pub(in crate::pen_work) struct FilledShape<'a> {
    /// The shape's index in paint order.
    pub order: usize,
    pub rings: &'a [Vec<Point>],
    pub rule: FillRule,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct ShapeSide(pub Point, pub Point);

pub(super) struct Tile {
    anchor: Point,
    /// Topmost first. If the last has no sides, it covers the whole tile.
    shapes: Vec<TileShape>,
    /// Indices into the tree's list of all sides.
    sides: Vec<u32>,
}

struct TileShape {
    order: u32,
    rule: FillRule,
    /// At the anchor.
    winding: i32,
    /// Its range in the tile's `sides`.
    sides: Range<u32>,
}

impl ShapeSide {
    pub fn touches(self, rect: Rect) -> bool {
        let Self(a, b) = self;
        let rect = rect.grown(ROUNDING_MM);
        let step = b - a;
        let reach = (step.x.abs() * rect.height() + step.y.abs() * rect.width()) / 2.0;
        rect.touches(Rect::around([&a, &b])) && step.cross(rect.center() - a).abs() <= reach
    }

    fn has_on_its_left(self, point: Point) -> bool {
        (self.1 - self.0).cross(point - self.0) > 0.0
    }

    /// The change in winding number that this side causes along `segment`.
    fn winding_change(self, segment: Self) -> i32 {
        if segment.has_on_its_left(self.0) == segment.has_on_its_left(self.1) {
            return 0;
        }
        i32::from(self.has_on_its_left(segment.1)) - i32::from(self.has_on_its_left(segment.0))
    }

    /// Whether two sides that touch `rect` differ only outside it.
    fn is_same_within(self, other: Self, rect: Rect) -> bool {
        let is_outside = |point: Point| !rect.grown(ROUNDING_MM).contains(point);
        let ends_alike = |own: Point, other: Point| own == other || (is_outside(own) && is_outside(other));
        ends_alike(self.0, other.0)
            && ends_alike(self.1, other.1)
            && (self.1 - self.0).dot(other.1 - other.0) > 0.0
            && self.is_in_line_with(other)
    }

    fn is_in_line_with(self, other: Self) -> bool {
        let along = (self.1 - self.0).unit();
        [other.0, other.1].iter().all(|&end| along.cross(end - self.0).abs() < ROUNDING_MM)
    }
}

impl Tile {
    /// A tile with every shape unclipped, to cut the root tile from. Appends their sides to `all`.
    pub fn of_all(areas: &[FilledShape], rect: Rect, all: &mut Vec<ShapeSide>) -> Self {
        let mut shapes = Vec::with_capacity(areas.len());
        for area in areas.iter().rev() {
            let first = all.len() as u32;
            let sides = area.rings.iter().flat_map(|ring| polyline::sides(ring));
            all.extend(sides.filter(|(a, b)| a != b).map(|(a, b)| ShapeSide(a, b)));
            let sides = first..all.len() as u32;
            shapes.push(TileShape { order: area.order as u32, rule: area.rule, winding: 0, sides });
        }
        let left = all.iter().fold(rect.min.x, |left, side| left.min(side.0.x));
        let anchor = Point::new(left - 1.0, rect.min.y + rect.height() * ANCHOR.x);
        Self { anchor, shapes, sides: (0..all.len() as u32).collect() }
    }

    /// The tile of a `rect` within this one.
    pub fn part(&self, rect: Rect, all: &[ShapeSide]) -> Self {
        let anchor = rect.min + Vector::new(rect.width() * ANCHOR.x, rect.height() * ANCHOR.y);
        let mut part = Self { anchor, shapes: Vec::new(), sides: Vec::new() };
        for outer in &self.shapes {
            let first = part.sides.len();
            part.sides.extend(self.indices(outer).iter().filter(|&&index| all[index as usize].touches(rect)));
            let sides = first as u32..part.sides.len() as u32;
            let shape = TileShape { winding: self.winding(outer, anchor, all), sides, ..*outer };
            let mut above = part.shapes.iter().rev().take(SHAPES_COMPARED);
            if shape.sides.is_empty() {
                if shape.rule.fills(shape.winding) {
                    part.shapes.push(shape);
                    break;
                }
            } else if above.any(|above| part.are_alike(above, &shape, rect, all)) {
                part.sides.truncate(first);
            } else {
                part.shapes.push(shape);
            }
        }
        part
    }

    /// Whether two shapes cover the same part of the tile, as those do that are stacked along one straight edge.
    fn are_alike(&self, a: &TileShape, b: &TileShape, rect: Rect, all: &[ShapeSide]) -> bool {
        let sides = |shape: &TileShape| self.indices(shape).iter().map(|&index| all[index as usize]);
        match (self.indices(a), self.indices(b)) {
            // A lone side runs right through the tile, and splits it in two.
            (&[first], &[second]) => {
                let [first, second] = [first, second].map(|index| all[index as usize]);
                let beyond = |shape: &TileShape, side: ShapeSide| {
                    shape.winding + if side.has_on_its_left(self.anchor) { -1 } else { 1 }
                };
                first.is_in_line_with(second)
                    && a.rule.fills(a.winding) == b.rule.fills(b.winding)
                    && a.rule.fills(beyond(a, first)) == b.rule.fills(beyond(b, second))
            }
            (first, second) => {
                first.len() == second.len()
                    && (a.rule, a.winding) == (b.rule, b.winding)
                    && sides(a).zip(sides(b)).all(|(a, b)| a.is_same_within(b, rect))
            }
        }
    }

    fn indices(&self, shape: &TileShape) -> &[u32] {
        &self.sides[shape.sides.start as usize..shape.sides.end as usize]
    }

    fn winding(&self, shape: &TileShape, point: Point, all: &[ShapeSide]) -> i32 {
        let segment = ShapeSide(self.anchor, point);
        let changes = self.indices(shape).iter().map(|&index| all[index as usize].winding_change(segment));
        shape.winding + changes.sum::<i32>()
    }

    pub fn side_count(&self) -> usize {
        self.sides.len()
    }

    /// The shape that covers the whole tile, if one does.
    pub fn floor(&self) -> Option<usize> {
        self.shapes.last().filter(|shape| shape.sides.is_empty()).map(|shape| shape.order as usize)
    }

    /// The shapes' indices in paint order, topmost first.
    pub fn shapes(&self) -> impl Iterator<Item = usize> {
        self.shapes.iter().map(|shape| shape.order as usize)
    }

    pub fn top(&self, point: Point, all: &[ShapeSide]) -> Option<usize> {
        let top = self.shapes.iter().find(|shape| shape.rule.fills(self.winding(shape, point, all)));
        top.map(|shape| shape.order as usize)
    }

    /// The indices of the sides of the shapes from index `first` on.
    pub fn sides_from(&self, first: usize) -> impl Iterator<Item = usize> {
        let shapes = self.shapes.iter().take_while(move |shape| shape.order as usize >= first);
        shapes.flat_map(|shape| self.indices(shape)).map(|&index| index as usize)
    }
}
