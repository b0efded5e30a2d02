//! Laying the tiles: where each one goes, what is on it, and which way it points.
//!
//! Lengths are in sides of a whole tile. Each choice comes from the tile's place, so that one option does
//! not reshuffle the rest.

use super::curve::Curve;
use super::tile::Strand::{Across, Diagonal, Round, Sweep};
use super::tile::{Rim, Strand, Tile};
use super::{Grain, Tiles, Truchet, multiscale};
use crate::error::Result;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Rect};
use crate::limits::Limit;
use crate::random::{identity, unit};

pub(super) const TILES: Limit = Limit::new(1_000_000, "tiles");

const ARCS: &[Strand] = &[Round(0, 0.5), Round(2, 0.5)];
const THREE_ARCS: &[Strand] = &[Round(0, 0.5), Round(2, 0.5), Round(4, 0.5)];
const WOVEN: [&[Strand]; 4] = [
    &[Round(2, 0.5), Round(5, 0.5), Across(0, 0.5)],
    &[Round(5, 0.5), Sweep(0), Sweep(1)],
    &[Round(5, 0.5), Sweep(1), Sweep(0)],
    &[Sweep(0), Across(1, 0.5), Sweep(3)],
];

pub(super) struct Tiling {
    pub tiles: Vec<Tile>,
    /// Boundaries that lie outside the tile that they belong to.
    pub wings: Vec<Curve>,
    pub bounds: Rect,
    pub columns: u32,
    pub rows: u32,
}

/// The random choices for the tiles of one piece.
pub(super) struct Chooser<'a> {
    pub options: &'a Truchet,
    seed: u64,
    /// The width of one feature of the noise, in tiles.
    feature: f64,
}

impl Chooser<'_> {
    pub fn tile(&self, column: u32, row: u32) -> u64 {
        identity(identity(self.seed, column.into()), row.into())
    }

    /// The `nth` choice of the tile `id` at `center`, true with the given odds before the noise steers them.
    pub fn steered(&self, id: u64, nth: u64, center: Point, odds: f64) -> bool {
        let field = noise(identity(!self.seed, nth), center.x / self.feature, center.y / self.feature);
        // No steering moves a certainty.
        let room = 4.0 * odds * (1.0 - odds);
        unit(id, nth) < odds + 2.0 * self.options.steer * room * field
    }

    /// 0 or 1. `odd` tiles are the black squares of a chessboard.
    pub fn orientation(&self, id: u64, center: Point, odd: bool) -> u8 {
        let alternate = odd && self.options.grain == Grain::Islands;
        u8::from(self.steered(id, 0, center, self.options.bias) != alternate)
    }
}

impl Tiling {
    pub fn lay(options: &Truchet, seed: u64, frame: Rect) -> Result<Self> {
        let hex = options.tiles == Tiles::Hex;
        let (across, down) = if hex { (3_f64.sqrt(), 1.5) } else { (1.0, 1.0) };
        let rows_per_column = frame.height() / frame.width() * across / down;
        let whole = |count: f64| (count.round() as u32).max(1);
        let columns = options.columns.unwrap_or_else(|| match options.rows {
            Some(rows) => whole(f64::from(rows) / rows_per_column),
            None => whole((options.tiles.usual_count() / rows_per_column).sqrt()),
        });
        let rows = options.rows.unwrap_or_else(|| whole(f64::from(columns) * rows_per_column));
        TILES.check(u64::from(columns) * u64::from(rows), "use fewer --columns or --rows")?;
        let (width, height) =
            (f64::from(columns) * across, f64::from(rows) * down + if hex { 0.5 } else { 0.0 });
        let chooser = Chooser { options, seed, feature: options.noise_scale * width.min(height) };
        let bounds = Rect::new(0.0, 0.0, width, height);
        if options.tiles == Tiles::Multiscale {
            let (tiles, wings) = multiscale::lay(&chooser, columns, rows)?;
            return Ok(Self { tiles, wings, bounds: bounds.grown(1.0 / 6.0), columns, rows });
        }
        let mut tiles = Vec::new();
        for row in 0..rows {
            // Alternate rows of hexagons are one short, so that the patch is symmetrical.
            let inset = u32::from(hex && row % 2 == 1 && columns > 1);
            let shift = if hex && row % 2 == 1 { 1.0 } else { 0.5 };
            for column in 0..columns - inset {
                let y = if hex { f64::from(row) * down + 1.0 } else { f64::from(row) + 0.5 };
                let center = Point::new((f64::from(column) + shift) * across, y);
                tiles.push(lay_tile(&chooser, chooser.tile(column, row), center, (column + row) % 2 == 1));
            }
        }
        let bounds =
            tiles.iter().fold(bounds, |bounds, tile| bounds.with(tile.corner(1)).with(tile.corner(0)));
        Ok(Self { tiles, wings: Vec::new(), bounds, columns, rows })
    }
}

fn lay_tile(chooser: &Chooser, id: u64, center: Point, odd: bool) -> Tile {
    let turns = chooser.orientation(id, center, odd);
    let half_turn = |is_made: bool| 2 * u8::from(is_made);
    let square = Tile {
        center,
        side: 1.0,
        corners: 4,
        motif: ARCS,
        turns,
        rim: Rim::Corners,
        swapped: odd,
        pinned: false,
    };
    match chooser.options.tiles {
        Tiles::Arcs | Tiles::Multiscale => Tile { turns: turns + half_turn(unit(id, 1) < 0.5), ..square },
        Tiles::Diagonal => Tile { motif: &[Diagonal], ..square },
        Tiles::Triangles => {
            // Dark halves that face each other from row to row make diamonds and zigzags.
            let turns = turns + half_turn(chooser.steered(id, 1, center, 0.5) != (center.y % 2.0 > 1.0));
            Tile { motif: &[Diagonal], turns, rim: Rim::Half, ..square }
        }
        Tiles::Hex => {
            let woven = chooser.steered(id, 2, center, chooser.options.weave);
            let motif = if woven { WOVEN[(unit(id, 3) * 4.0) as usize] } else { THREE_ARCS };
            let turns = chooser.orientation(id, center, false) + 2 * (unit(id, 4) * 3.0) as u8;
            Tile { corners: 6, motif, turns, swapped: false, ..square }
        }
    }
}
