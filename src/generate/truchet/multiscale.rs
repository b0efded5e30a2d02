//! Carlson's multi-scale tiles, with their true boundaries.
//!
//! A tile has *wings*: a disc of its ground colour on each corner and one of its motif's colour on the middle
//! of each side. Smaller tiles are painted over larger ones, and the colours swap at each level. Since every
//! boundary meets a side at a third, a wing never crosses a larger tile's boundary: it lies inside one of that
//! tile's own wings. So a quarter of a wing is a boundary exactly when its colour differs from the one under it,
//! and no shapes need be cut.

use std::collections::HashSet;
use std::f64::consts::FRAC_PI_2;

use super::chooser::Chooser;
use super::curve::{Curve, joint};
use super::streams;
use super::tile::Strand::{Across, Cap, Round};
use super::tile::{Rim, Strand, TILES, Tile};
use crate::error::Result;
use crate::geometry::{Point, Rect, Vector};
use crate::random::{identity, unit};

/// Where boundaries meet a side, as shares of it.
const NEAR: f64 = 1.0 / 3.0;
const FAR: f64 = 2.0 / 3.0;
const TWO_BENDS: &[Strand] = &[Round(0, NEAR), Round(0, FAR), Round(2, NEAR), Round(2, FAR)];
const OTHERS: [&[Strand]; 5] = [
    &[Round(0, NEAR), Round(0, FAR), Cap(1), Cap(2)],
    &[Across(0, NEAR), Across(0, FAR), Cap(1), Cap(3)],
    &[Round(0, NEAR), Round(1, NEAR), Across(1, FAR), Cap(2)],
    &[Round(0, NEAR), Round(1, NEAR), Round(2, NEAR), Round(3, NEAR)],
    &[Cap(0), Cap(1), Cap(2), Cap(3)],
];

/// A column and row among the tiles of one level. Whole tiles are level 0.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub level: u32,
    column: i64,
    row: i64,
}

impl Place {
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

    /// Whether it is a black square of a chessboard.
    pub fn is_odd(self) -> bool {
        (self.column + self.row) % 2 == 1
    }

    /// One of the four places that it splits into, in reading order.
    fn quarter(self, i: i64) -> Self {
        Self { level: self.level + 1, column: 2 * self.column + i % 2, row: 2 * self.row + i / 2 }
    }
}

/// That of a tile that has been halved `level` times, in sides of a whole one.
pub(super) fn side(level: u32) -> f64 {
    1.0 / f64::from(1 << level)
}

/// The place and the identity of every tile, once whole ones have been split for as long as `splits` says.
pub(super) fn split_up(
    chooser: &Chooser,
    columns: u32,
    rows: u32,
    splits: impl Fn(Place, u64) -> bool,
) -> Result<Vec<(Place, u64)>> {
    let mut places = Vec::new();
    for (column, row) in (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row))) {
        let whole = Place { level: 0, column: column.into(), row: row.into() };
        let mut waiting = vec![(whole, chooser.tile(column, row))];
        while let Some((place, id)) = waiting.pop() {
            if splits(place, id) {
                waiting.extend((0..4).map(|i| (place.quarter(i), identity(!id, i as u64))));
            } else {
                places.push((place, id));
            }
        }
        TILES.check(places.len() as u64, "use fewer --columns or --levels, or a lower --split")?;
    }
    Ok(places)
}

/// The tiles, and the visible parts of the wings that reach out of them.
pub(super) fn lay(chooser: &Chooser, places: &[(Place, u64)], levels: u32) -> (Vec<Tile>, Vec<Curve>) {
    let mut tiles: Vec<Tile> = places.iter().map(|&(place, id)| lay_tile(chooser, place, id)).collect();
    let places: Vec<Place> = places.iter().map(|&(place, _)| place).collect();
    let wings = spread_wings(&mut tiles, &places, levels);
    (tiles, wings)
}

pub(super) fn splits_by_chance(chooser: &Chooser, place: Place, id: u64) -> bool {
    let options = chooser.options;
    // Small tiles are many, and would crowd out the middle sizes if they split as readily.
    let odds = (0..place.level).fold(options.split, |odds, _| odds * options.split.sqrt());
    place.level + 1 < options.levels() && chooser.steered(id, streams::SPLIT, place.center(), odds)
}

fn lay_tile(chooser: &Chooser, place: Place, id: u64) -> Tile {
    let center = place.center();
    let motif = if unit(id, streams::RARE_MOTIF) < chooser.options.variety {
        OTHERS[(unit(id, streams::MOTIF) * OTHERS.len() as f64) as usize]
    } else {
        TWO_BENDS
    };
    let turns =
        chooser.orientation(id, center, place.is_odd()) + 2 * u8::from(unit(id, streams::DOUBLE_TURNS) < 0.5);
    Tile {
        center,
        side: side(place.level),
        corners: 4,
        motif,
        turns,
        rim: Rim::Thirds,
        swapped: place.level % 2 == 1,
        pinned: false,
    }
}

/// Finds the quarters of wings that are boundaries, and pins the tiles that they lie on.
fn spread_wings(tiles: &mut [Tile], places: &[Place], levels: u32) -> Vec<Curve> {
    let laid: HashSet<Place> = places.iter().copied().collect();
    let mut wings = Vec::new();
    let mut seen = HashSet::new();
    let mut pinned = HashSet::new();
    for (tile, &Place { level, .. }) in tiles.iter().zip(places) {
        for (quarter, dark) in wing_quarters(tile) {
            // Just inside, since a corner's wing is as large as a side's wing one level up.
            let middle = quarter.beside(-tile.side / 100.0).at(0.5);
            let host = (0..levels).map(|level| Place::of(middle, level)).find(|place| laid.contains(place));
            let overpainted = host.is_some_and(|host| host.level >= level);
            if !overpainted && dark != is_dark_under(&laid, middle, level) && seen.insert(joint(middle)) {
                wings.push(quarter);
                pinned.extend(host);
            }
        }
    }
    tiles.iter_mut().zip(places).for_each(|(tile, place)| tile.pinned = pinned.contains(place));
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

/// The colour that the wings of tiles larger than those of `level` leave at `point`.
fn is_dark_under(laid: &HashSet<Place>, point: Point, level: u32) -> bool {
    (0..level).rev().find_map(|level| is_wing_dark(laid, point, level)).unwrap_or(false)
}

/// The colour of the wing of `level` that covers `point`, if there is one.
fn is_wing_dark(laid: &HashSet<Place>, point: Point, level: u32) -> Option<bool> {
    // Counted in half sides, a corner has two even coordinates and the middle of a side has one.
    let half = side(level) / 2.0;
    let covers = |x: f64, y: f64, radius: f64| {
        let center = Point::new(x * half, y * half);
        let around =
            [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)].map(|(x, y)| Vector::new(x, y) * half);
        center.distance(point) < radius * half
            && around.iter().any(|&step| laid.contains(&Place::of(center + step, level)))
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
