//! An occlusion tree: a k-d tree over filled shapes, which gives the top shape at any point.
//!
//! Each node keeps only the sides that pass through it, and only for the shapes above the first that covers
//! it whole. So the cost follows the visible complexity, however deeply the shapes are stacked.

mod tile;

use std::sync::atomic::{AtomicU64, Ordering};

pub(super) use self::tile::FilledShape;
use self::tile::{ShapeSide, Tile};
use crate::error::Result;
use crate::geometry::cut::{self, SegmentSpan};
use crate::geometry::{Point, Rect};
use crate::limits::Limit;

const STEPS: Limit = Limit::new(3_000_000_000, "steps in removing hidden lines");
/// A tile is split while it has more sides than this.
const MAX_SIDES: usize = 24;
/// A tile this small is not split.
const SMALLEST_TILE_MM: f64 = 0.05;
/// The smallest tile is made larger if all the tiles together could otherwise hold more sides than this.
const MAX_STORED_SIDES: f64 = 2e7;
/// The halves of a tile with more sides than this are built in parallel.
const PARALLEL_SIDES: usize = 4096;

pub(super) struct OcclusionTree {
    sides: Vec<ShapeSide>,
    root: KdNode,
    steps: AtomicU64,
}

struct KdNode {
    rect: Rect,
    /// The whole node is covered by shapes with at least this index in paint order.
    floor: Option<usize>,
    content: NodeContent,
}

enum NodeContent {
    Tile(Tile),
    Halves(Box<[KdNode; 2]>),
}

/// Queries a tree on behalf of one mark, and counts the steps against the limit.
pub(super) struct OcclusionQuery<'a> {
    tree: &'a OcclusionTree,
    /// The mark's index in paint order.
    order: usize,
    steps: u64,
}

impl OcclusionTree {
    /// `areas` are in paint order. The tree covers nothing outside `within`.
    pub fn new(areas: &[FilledShape], within: Rect) -> Self {
        let rect =
            Rect::around(areas.iter().flat_map(|area| area.rings).flatten()).grown(1.0).intersection(within);
        let mut sides = Vec::new();
        let everything = Tile::of_all(areas, rect, &mut sides);
        let longest_mm = rect.width() + rect.height();
        let length_mm: f64 = sides.iter().map(|side| side.0.distance(side.1).min(longest_mm)).sum();
        let smallest_mm = SMALLEST_TILE_MM.max(length_mm / MAX_STORED_SIDES);
        let root = KdNode::new(rect, &everything, &sides, smallest_mm);
        Self { sides, root, steps: AtomicU64::new(0) }
    }

    pub fn is_empty(&self) -> bool {
        self.sides.is_empty()
    }

    /// Runs `ask` with a probe for the mark at `order`, and then checks the step limit.
    pub fn probe<T>(&self, order: usize, ask: impl FnOnce(&mut OcclusionQuery) -> T) -> Result<T> {
        let mut probe = OcclusionQuery::new(self, order);
        let answer = ask(&mut probe);
        probe.check_limit().map(|()| answer)
    }

    /// The shape on top at `point`.
    pub fn top(&self, point: Point) -> Option<usize> {
        OcclusionQuery::new(self, usize::MAX).top(point)
    }
}

impl KdNode {
    fn new(rect: Rect, outer: &Tile, sides: &[ShapeSide], smallest_mm: f64) -> Self {
        let tile = outer.part(rect, sides);
        if tile.side_count() <= MAX_SIDES || rect.width().max(rect.height()) <= smallest_mm {
            return Self { rect, floor: tile.floor(), content: NodeContent::Tile(tile) };
        }
        let middle = rect.center();
        let (first_end, second_start) = if rect.width() > rect.height() {
            (Point::new(middle.x, rect.max.y), Point::new(middle.x, rect.min.y))
        } else {
            (Point::new(rect.max.x, middle.y), Point::new(rect.min.x, middle.y))
        };
        let first = || Self::new(Rect { max: first_end, ..rect }, &tile, sides, smallest_mm);
        let second = || Self::new(Rect { min: second_start, ..rect }, &tile, sides, smallest_mm);
        let halves: [Self; 2] =
            if tile.side_count() > PARALLEL_SIDES { rayon::join(first, second) } else { (first(), second()) }
                .into();
        let floor = halves[0].floor.min(halves[1].floor);
        Self { rect, floor, content: NodeContent::Halves(Box::new(halves)) }
    }

    /// Visits the tiles that `touches` accepts, except those in which every mark up to `order` is covered.
    fn visit(&self, order: usize, touches: &impl Fn(Rect) -> bool, visit: &mut impl FnMut(&Tile)) {
        if self.floor > Some(order) || !touches(self.rect) {
            return;
        }
        match &self.content {
            NodeContent::Tile(tile) => visit(tile),
            NodeContent::Halves(halves) => halves.iter().for_each(|half| half.visit(order, touches, visit)),
        }
    }
}

impl<'a> OcclusionQuery<'a> {
    pub fn new(tree: &'a OcclusionTree, order: usize) -> Self {
        Self { tree, order, steps: 0 }
    }

    /// Adds the probe's steps to the tree's total, and fails once that is over the limit.
    pub fn check_limit(&mut self) -> Result<()> {
        let steps = std::mem::take(&mut self.steps);
        let total = self.tree.steps.fetch_add(steps, Ordering::Relaxed) + steps;
        STEPS.check(total, "too many edges stay in view and cross; draw fewer shapes, or leave out --hide")
    }

    /// The shape on top at `point`. If that is later than the mark, any later shape may be returned instead.
    pub fn top(&mut self, point: Point) -> Option<usize> {
        let mut node = Some(&self.tree.root).filter(|root| root.rect.contains(point))?;
        loop {
            match &node.content {
                _ if node.floor > Some(self.order) => return node.floor,
                NodeContent::Halves(halves) => node = &halves[usize::from(!halves[0].rect.contains(point))],
                NodeContent::Tile(tile) => {
                    self.steps += tile.side_count() as u64;
                    return tile.top(point, &self.tree.sides);
                }
            }
        }
    }

    pub fn is_covered(&mut self, point: Point) -> bool {
        self.top(point) > Some(self.order)
    }

    /// Adds the parameters along a segment where the top shape may change, among shapes from `first` on.
    pub fn find_cuts(&mut self, from: Point, to: Point, first: usize, cuts: &mut Vec<f64>) {
        let OcclusionTree { sides, root, .. } = self.tree;
        root.visit(self.order, &|rect| ShapeSide(from, to).touches(rect), &mut |tile| {
            self.steps += tile.side_count() as u64;
            for ShapeSide(a, b) in tile.sides_from(first).map(|index| sides[index]) {
                cuts.extend(cut::crossing(from, to, a, b).or_else(|| cut::touch_fraction(from, to, a)));
            }
        });
    }

    /// The parts of a line that no later shape covers. Ink on a shape's edge is kept.
    pub fn visible(&mut self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut cuts = Vec::new();
        cut::remove_spans(line, |from, to, hidden| self.find_hidden(from, to, &mut cuts, hidden))
    }

    /// The parts of a line that later shapes cover.
    pub fn hidden(&mut self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut cuts = Vec::new();
        cut::keep_spans(line, |from, to, hidden| self.find_hidden(from, to, &mut cuts, hidden))
    }

    /// `cuts` is scratch space.
    fn find_hidden(&mut self, from: Point, to: Point, cuts: &mut Vec<f64>, hidden: &mut Vec<SegmentSpan>) {
        cuts.clear();
        self.find_cuts(from, to, self.order + 1, cuts);
        let is_hidden = |&span: &SegmentSpan| cut::is_removed(from, to, span, |point| self.is_covered(point));
        hidden.extend(cut::spans(cuts).filter(is_hidden));
    }

    /// Whether any of `bounds` may be left uncovered.
    pub fn may_show(&mut self, bounds: Rect) -> bool {
        let shows = std::cell::Cell::new(!self.tree.root.rect.encloses(bounds));
        let is_in_doubt = |rect: Rect| !shows.get() && rect.touches(bounds);
        self.tree.root.visit(self.order, &is_in_doubt, &mut |_| shows.set(true));
        shows.get()
    }

    /// The later shapes that border the visible part of the mark, which lies within `bounds`.
    pub fn later_shapes(&mut self, bounds: Rect, is_in_the_tree: bool) -> Vec<usize> {
        let mut shapes = Vec::new();
        self.tree.root.visit(self.order, &|rect| rect.touches(bounds), &mut |tile| {
            self.steps += tile.side_count() as u64;
            if !is_in_the_tree || tile.shapes().any(|shape| shape == self.order) {
                shapes.extend(tile.shapes().take_while(|&shape| shape > self.order));
            }
        });
        shapes.sort_unstable();
        shapes.dedup();
        shapes
    }

    /// Counts steps that were taken outside the tree.
    pub fn add_steps(&mut self, steps: u64) {
        self.steps += steps;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::geometry::FillRule;
    use crate::geometry::region::Region;

    proptest! {
        /// Corners on a coarse grid make many sides that coincide, and shapes that repeat.
        #[test]
        fn the_top_is_the_last_shape_that_holds_a_point(
            shapes in prop::collection::vec((prop::collection::vec((0..6_u8, 0..6_u8), 3..7), any::<bool>()), 1..60),
            points in prop::collection::vec((0.0..50.0, 0.0..50.0), 200),
        ) {
            let corner = |&(x, y): &(u8, u8)| Point::new(10.0 * f64::from(x), 10.0 * f64::from(y));
            let rings: Vec<[Vec<Point>; 1]> = shapes.iter().map(|(ring, _)| [ring.iter().map(corner).collect()]).collect();
            let rule = |order: usize| if shapes[order].1 { FillRule::EvenOdd } else { FillRule::NonZero };
            let areas: Vec<FilledShape> = rings.iter().enumerate().map(|(order, rings)| FilledShape { order, rings, rule: rule(order) }).collect();
            let regions: Vec<Region> = areas.iter().map(|area| Region::new(area.rings, area.rule)).collect();
            let tree = OcclusionTree::new(&areas, Rect::new(0.0, 0.0, 50.0, 50.0));
            for (x, y) in points {
                let point = Point::new(x, y);
                prop_assert_eq!(tree.top(point), regions.iter().rposition(|region| region.contains(point)));
            }
        }
    }
}
