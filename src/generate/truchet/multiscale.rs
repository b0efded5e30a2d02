//! Carlson's multi-scale tiles, with their true boundaries.
//!
//! A tile has *wings*: a disc of its ground colour on each corner and one of its motif's colour on the middle
//! of each side. Smaller tiles are painted over larger ones, and the colours swap at each level. Since every
//! boundary meets a side at a third, a wing never crosses a larger tile's boundary: it lies inside one of that
//! tile's own wings. So a quarter of a wing is a boundary exactly when its colour differs from the one under it,
//! and no shapes need be cut.

use std::collections::HashSet;
use std::f64::consts::FRAC_PI_2;

use super::curve::{Curve, joint};
use super::tile::Strand::{Across, Cap, Round};
use super::tile::{Rim, Strand, Tile};
use super::tiling::{Chooser, TILES};
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::random::{identity, unit};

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

/// A level, and a column and row among the tiles of that level.
type Place = (u32, i64, i64);

fn side(level: u32) -> f64 {
    1.0 / f64::from(1 << level)
}

fn place_of(point: Point, level: u32) -> Place {
    (level, (point.x / side(level)).floor() as i64, (point.y / side(level)).floor() as i64)
}

/// The tiles, and the visible parts of the wings that reach out of them.
pub(super) fn lay(chooser: &Chooser, columns: u32, rows: u32) -> Result<(Vec<Tile>, Vec<Curve>)> {
    let options = chooser.options;
    let (mut places, mut tiles) = (Vec::new(), Vec::new());
    for (column, row) in (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row))) {
        let mut unsplit = vec![((0, i64::from(column), i64::from(row)), chooser.tile(column, row))];
        while let Some((place @ (level, x, y), id)) = unsplit.pop() {
            let center = Point::new((x as f64 + 0.5) * side(level), (y as f64 + 0.5) * side(level));
            // Small tiles are many, and would crowd out the middle sizes if they split as readily.
            let odds = (0..level).fold(options.split, |odds, _| odds * options.split.sqrt());
            if level + 1 < options.levels && chooser.steered(id, 5, center, odds) {
                let quarter = |i: i64| ((level + 1, 2 * x + i % 2, 2 * y + i / 2), identity(!id, i as u64));
                unsplit.extend((0..4).map(quarter));
                continue;
            }
            let motif =
                if unit(id, 2) < options.variety { OTHERS[(unit(id, 3) * 5.0) as usize] } else { TWO_BENDS };
            let turns = chooser.orientation(id, center, (x + y) % 2 == 1) + 2 * u8::from(unit(id, 4) < 0.5);
            let (side, swapped) = (side(level), level % 2 == 1);
            tiles.push(Tile {
                center,
                side,
                corners: 4,
                motif,
                turns,
                rim: Rim::Thirds,
                swapped,
                pinned: false,
            });
            places.push(place);
        }
        TILES.check(tiles.len() as u64, "use fewer --columns or --levels, or a lower --split")?;
    }
    let laid: HashSet<Place> = places.iter().copied().collect();
    let (mut wings, mut seen, mut pinned) = (Vec::new(), HashSet::new(), HashSet::new());
    for (tile, &(level, ..)) in tiles.iter().zip(&places) {
        for (quarter, dark) in wing_quarters(tile) {
            // Just inside, since a corner's wing is as large as a side's wing one level up.
            let middle = quarter.beside(-tile.side / 100.0).at(0.5);
            let host =
                (0..options.levels).map(|level| place_of(middle, level)).find(|place| laid.contains(place));
            let overpainted = host.is_some_and(|(host_level, ..)| host_level >= level);
            if !overpainted && dark != is_dark_under(&laid, middle, level) && seen.insert(joint(middle)) {
                wings.push(quarter);
                pinned.extend(host);
            }
        }
    }
    tiles.iter_mut().zip(&places).for_each(|(tile, place)| tile.pinned = pinned.contains(place));
    Ok((tiles, wings))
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
    let colour = |level: u32| {
        let half = side(level) / 2.0;
        let (x, y) = (point.x / half, point.y / half);
        let corner = ((x / 2.0).round() * 2.0, (y / 2.0).round() * 2.0, true);
        let middle = (x.round(), y.round(), false);
        [corner, middle].into_iter().find_map(|(x, y, is_corner)| {
            let center = Point::new(x * half, y * half);
            let radius = if is_corner { FAR } else { NEAR } * half;
            let around =
                [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)].map(|(x, y)| Vector::new(x, y) * half);
            let is_wing = (is_corner || (x + y).rem_euclid(2.0) == 1.0)
                && center.distance(point) < radius
                && around.iter().any(|&step| laid.contains(&place_of(center + step, level)));
            is_wing.then_some(is_corner == (level % 2 == 1))
        })
    };
    (0..level).rev().find_map(colour).unwrap_or(false)
}
