//! Carlson's multi-scale Truchet tiles on a quadtree, drawn as boundary curves without overpainting.
//!
//! A tile has *wings*: a disc of its ground colour on each corner and one of its motif's colour on the middle
//! of each side. Smaller tiles are painted over larger ones, and the colours swap at each level. Since every
//! boundary meets a side at a third, a wing never crosses a larger tile's boundary: it lies inside one of that
//! tile's own wings. So a quarter of a wing is a boundary exactly when its colour differs from the one under it,
//! and no shapes need be cut.

use std::collections::HashSet;
use std::f64::consts::FRAC_PI_2;

use super::chooser::TileChooser;
use super::curve::{Curve, point_key};
use super::streams;
use super::tile::StrandShape::{Across, CornerArc, SideArc};
use super::tile::{Rim, StrandShape, TILE_LIMIT, Tile};
use crate::error::Result;
use crate::geometry::{Point, Rect, Vector};
use crate::random::{identity, unit};

/// Where boundaries cross a side, as fractions of its length.
const NEAR: f64 = 1.0 / 3.0;
const FAR: f64 = 2.0 / 3.0;
const TWO_BENDS: &[StrandShape] =
    &[CornerArc(0, NEAR), CornerArc(0, FAR), CornerArc(2, NEAR), CornerArc(2, FAR)];
const RARE_MOTIFS: [&[StrandShape]; 5] = [
    &[CornerArc(0, NEAR), CornerArc(0, FAR), SideArc(1), SideArc(2)],
    &[Across(0, NEAR), Across(0, FAR), SideArc(1), SideArc(3)],
    &[CornerArc(0, NEAR), CornerArc(1, NEAR), Across(1, FAR), SideArc(2)],
    &[CornerArc(0, NEAR), CornerArc(1, NEAR), CornerArc(2, NEAR), CornerArc(3, NEAR)],
    &[SideArc(0), SideArc(1), SideArc(2), SideArc(3)],
];

/// A quadtree node: a column and row at one level. Unsplit tiles are level 0.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct QuadNode {
    pub level: u32,
    column: i64,
    row: i64,
}

impl QuadNode {
    fn of(point: Point, level: u32) -> Self {
        let side = side(level);
        Self { level, column: (point.x / side).floor() as i64, row: (point.y / side).floor() as i64 }
    }

    fn center(self) -> Point {
        let side = side(self.level);
        Point::new((self.column as f64 + 0.5) * side, (self.row as f64 + 0.5) * side)
    }

    pub fn square(self) -> Rect {
        Rect::around([&self.center()]).grown(side(self.level) / 2.0)
    }

    /// The node's colour on a chessboard.
    pub fn is_odd(self) -> bool {
        (self.column + self.row) % 2 == 1
    }

    /// Child `i` of the four, in reading order.
    fn child(self, i: i64) -> Self {
        Self { level: self.level + 1, column: 2 * self.column + i % 2, row: 2 * self.row + i / 2 }
    }
}

/// The side of a tile at `level`, where an unsplit tile's is 1.
pub(super) fn side(level: u32) -> f64 {
    1.0 / f64::from(1 << level)
}

/// Subdivides each whole tile for as long as `splits` says. Returns each leaf with its random id.
pub(super) fn subdivide(
    chooser: &TileChooser,
    columns: u32,
    rows: u32,
    splits: impl Fn(QuadNode, u64) -> bool,
) -> Result<Vec<(QuadNode, u64)>> {
    let mut nodes = Vec::new();
    for (column, row) in (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row))) {
        let whole = QuadNode { level: 0, column: column.into(), row: row.into() };
        let mut stack = vec![(whole, chooser.tile(column, row))];
        while let Some((node, id)) = stack.pop() {
            if splits(node, id) {
                stack.extend((0..4).map(|i| (node.child(i), identity(!id, i as u64))));
            } else {
                nodes.push((node, id));
            }
        }
        TILE_LIMIT.check(nodes.len() as u64, "use fewer --columns or --levels, or a lower --split")?;
    }
    Ok(nodes)
}

/// Returns the tiles, and the visible arcs of the wings that overhang them.
pub(super) fn lay(chooser: &TileChooser, nodes: &[(QuadNode, u64)], levels: u32) -> (Vec<Tile>, Vec<Curve>) {
    let mut tiles: Vec<Tile> = nodes.iter().map(|&(node, id)| lay_tile(chooser, node, id)).collect();
    let nodes: Vec<QuadNode> = nodes.iter().map(|&(node, _)| node).collect();
    let wings = find_wings(&mut tiles, &nodes, levels);
    (tiles, wings)
}

pub(super) fn splits_randomly(chooser: &TileChooser, node: QuadNode, id: u64) -> bool {
    let options = chooser.options;
    // The odds fall with depth, or small tiles would crowd out the middle sizes.
    let odds = (0..node.level).fold(options.split, |odds, _| odds * options.split.sqrt());
    node.level + 1 < options.levels() && chooser.biased_chance(id, streams::SPLIT, node.center(), odds)
}

fn lay_tile(chooser: &TileChooser, node: QuadNode, id: u64) -> Tile {
    let center = node.center();
    let motif = if unit(id, streams::RARE_MOTIF) < chooser.options.variety {
        RARE_MOTIFS[(unit(id, streams::MOTIF) * RARE_MOTIFS.len() as f64) as usize]
    } else {
        TWO_BENDS
    };
    let turns =
        chooser.orientation(id, center, node.is_odd()) + 2 * u8::from(unit(id, streams::DOUBLE_TURNS) < 0.5);
    let side = side(node.level);
    let swapped = node.level % 2 == 1;
    Tile { center, side, corners: 4, motif, turns, rim: Rim::Thirds, swapped, pinned: false }
}

/// Finds the quarter circles of wings that are boundaries, and pins the tiles that they lie on.
fn find_wings(tiles: &mut [Tile], nodes: &[QuadNode], levels: u32) -> Vec<Curve> {
    let laid: HashSet<QuadNode> = nodes.iter().copied().collect();
    let mut wings = Vec::new();
    let mut seen = HashSet::new();
    let mut pinned = HashSet::new();
    for (tile, &QuadNode { level, .. }) in tiles.iter().zip(nodes) {
        for (quarter, dark) in wing_quarters(tile) {
            // Sample just inside the arc, since a corner's wing is as large as a side's wing one level up.
            let middle = quarter.offset(-tile.side / 100.0).at(0.5);
            let host = (0..levels).map(|level| QuadNode::of(middle, level)).find(|node| laid.contains(node));
            let overpainted = host.is_some_and(|host| host.level >= level);
            if !overpainted && dark != is_dark_under(&laid, middle, level) && seen.insert(point_key(middle)) {
                wings.push(quarter);
                pinned.extend(host);
            }
        }
    }
    tiles.iter_mut().zip(nodes).for_each(|(tile, node)| tile.pinned = pinned.contains(node));
    wings
}

/// The quarter circles round a tile's wings, and whether each wing is dark.
fn wing_quarters(tile: &Tile) -> impl Iterator<Item = (Curve, bool)> {
    let discs = (0..4).flat_map(|k| {
        [
            (tile.corner(k), tile.side / 3.0, tile.swapped),
            (tile.along(k, 0.5), tile.side / 6.0, !tile.swapped),
        ]
    });
    discs.flat_map(|(center, radius, dark)| {
        (0..4).map(move |i| {
            (Curve::Arc { center, radius, start: f64::from(i) * FRAC_PI_2, sweep: FRAC_PI_2 }, dark)
        })
    })
}

/// Whether the wings of tiles larger than `level` leave `point` dark.
fn is_dark_under(laid: &HashSet<QuadNode>, point: Point, level: u32) -> bool {
    (0..level).rev().find_map(|level| is_wing_dark(laid, point, level)).unwrap_or(false)
}

/// Whether the wing at `level` that covers `point` is dark, or `None` if none covers it.
fn is_wing_dark(laid: &HashSet<QuadNode>, point: Point, level: u32) -> Option<bool> {
    // In units of half a side, a corner has two even coordinates and a side's midpoint has one.
    let half = side(level) / 2.0;
    let covers = |x: f64, y: f64, radius: f64| {
        let center = Point::new(x * half, y * half);
        let around =
            [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)].map(|(x, y)| Vector::new(x, y) * half);
        center.distance(point) < radius * half
            && around.iter().any(|&step| laid.contains(&QuadNode::of(center + step, level)))
    };
    let x = point.x / half;
    let y = point.y / half;
    let swapped = level % 2 == 1;
    if covers((x / 2.0).round() * 2.0, (y / 2.0).round() * 2.0, FAR) {
        return Some(swapped);
    }
    let is_near_middle = (x.round() + y.round()).rem_euclid(2.0) == 1.0;
    (is_near_middle && covers(x.round(), y.round(), NEAR)).then_some(!swapped)
}
