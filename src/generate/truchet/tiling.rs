//! Lays the tiles: the position, motif and rotation of each. Lengths are in sides of an unsplit tile.

use serde_json::Value;

use super::chooser::TileChooser;
use super::curve::Curve;
use super::options::{Tiles, Truchet};
use super::tile::StrandShape::{Across, CornerArc, Diagonal, WideArc};
use super::tile::{CAP_RADIUS, Rim, StrandShape, TILE_LIMIT, Tile};
use super::{multiscale, streams};
use crate::error::Result;
use crate::geometry::{Point, Rect};
use crate::random::unit;

/// The approximate number of unsplit tiles on a page, without `--columns` or `--rows`.
const DEFAULT_SQUARES: f64 = 860.0;
const DEFAULT_HEXAGONS: f64 = 330.0;
const DEFAULT_MULTISCALE: f64 = 54.0;
/// The area of a hexagon with side 1.
const HEXAGON_AREA: f64 = 2.598;

const ARCS: &[StrandShape] = &[CornerArc(0, 0.5), CornerArc(2, 0.5)];
const THREE_ARCS: &[StrandShape] = &[CornerArc(0, 0.5), CornerArc(2, 0.5), CornerArc(4, 0.5)];
const WOVEN: [&[StrandShape]; 4] = [
    &[CornerArc(2, 0.5), CornerArc(5, 0.5), Across(0, 0.5)],
    &[CornerArc(5, 0.5), WideArc(0), WideArc(1)],
    &[CornerArc(5, 0.5), WideArc(1), WideArc(0)],
    &[WideArc(0), Across(1, 0.5), WideArc(3)],
];

pub(super) struct Tiling {
    pub tiles: Vec<Tile>,
    /// The boundary arcs that overhang multiscale tiles.
    pub wings: Vec<Curve>,
    pub bounds: Rect,
    pub columns: u32,
    pub rows: u32,
}

/// The square or hexagonal grid of unsplit tiles.
pub(super) struct TileGrid {
    is_hex: bool,
    column_width: f64,
    row_height: f64,
    pub columns: u32,
    pub rows: u32,
}

impl TileGrid {
    fn new(options: &Truchet, area: Rect) -> Self {
        let default_count = match options.tiles {
            Tiles::Arcs | Tiles::Diagonal | Tiles::Triangles => DEFAULT_SQUARES,
            Tiles::Hex => DEFAULT_HEXAGONS,
            Tiles::Multiscale => DEFAULT_MULTISCALE,
        };
        Self::with_count(options, area, default_count)
    }

    /// The approximate width of a tile when the default grid fills `area`.
    pub fn tile_mm(options: &Truchet, area: Rect) -> f64 {
        let Self { columns, rows, .. } = Self::new(options, area);
        (area.width() / f64::from(columns)).max(area.height() / f64::from(rows))
    }

    /// A grid whose tiles have sides of about `side_mm`, unless `--columns` or `--rows` is given.
    pub fn with_side(options: &Truchet, area: Rect, side_mm: f64) -> Self {
        let squares = if options.tiles == Tiles::Hex { HEXAGON_AREA } else { 1.0 };
        Self::with_count(options, area, area.width() * area.height() / (squares * side_mm * side_mm))
    }

    fn with_count(options: &Truchet, area: Rect, default_count: f64) -> Self {
        let is_hex = options.tiles == Tiles::Hex;
        let column_width = if is_hex { 3_f64.sqrt() } else { 1.0 };
        let row_height = if is_hex { 1.5 } else { 1.0 };
        let rows_per_column = area.height() / area.width() * column_width / row_height;
        let whole = |count: f64| (count.round() as u32).max(1);
        let columns = options.columns.unwrap_or_else(|| match options.rows {
            Some(rows) => whole(f64::from(rows) / rows_per_column),
            None => whole((default_count / rows_per_column).sqrt()),
        });
        let rows = options.rows.unwrap_or_else(|| whole(f64::from(columns) * rows_per_column));
        Self { is_hex, column_width, row_height, columns, rows }
    }

    pub fn bounds(&self) -> Rect {
        let last_tips = if self.is_hex { 0.5 } else { 0.0 };
        let width = f64::from(self.columns) * self.column_width;
        let height = f64::from(self.rows) * self.row_height + last_tips;
        Rect::new(0.0, 0.0, width, height)
    }

    fn is_staggered(&self, row: u32) -> bool {
        self.is_hex && row % 2 == 1
    }

    /// Alternate rows of hexagons are one tile short, so that the tiling is symmetrical.
    fn columns_in(&self, row: u32) -> u32 {
        self.columns - u32::from(self.is_staggered(row) && self.columns > 1)
    }

    fn center(&self, column: u32, row: u32) -> Point {
        let shift = if self.is_staggered(row) { 1.0 } else { 0.5 };
        let half_height = if self.is_hex { 1.0 } else { 0.5 };
        Point::new(
            (f64::from(column) + shift) * self.column_width,
            f64::from(row) * self.row_height + half_height,
        )
    }
}

impl Tiling {
    pub fn lay(options: &Truchet, seed: u64, area: Rect) -> Result<Self> {
        Self::on_grid(options, seed, &TileGrid::new(options, area))
    }

    /// The figures for the report.
    pub fn facts(&self, side_mm: f64) -> Vec<(&'static str, Value)> {
        vec![
            ("columns", self.columns.into()),
            ("rows", self.rows.into()),
            ("tiles", self.tiles.len().into()),
            ("side_mm", side_mm.into()),
        ]
    }

    pub fn on_grid(options: &Truchet, seed: u64, grid: &TileGrid) -> Result<Self> {
        let TileGrid { columns, rows, .. } = *grid;
        TILE_LIMIT.check(u64::from(columns) * u64::from(rows), "use fewer --columns or --rows")?;
        let bounds = grid.bounds();
        let chooser = TileChooser::new(options, seed, bounds);
        if options.tiles == Tiles::Multiscale {
            let splits = |node, id| multiscale::splits_randomly(&chooser, node, id);
            let nodes = multiscale::subdivide(&chooser, columns, rows, splits)?;
            let (tiles, wings) = multiscale::lay(&chooser, &nodes, options.levels());
            return Ok(Self { tiles, wings, bounds: bounds.grown(CAP_RADIUS), columns, rows });
        }
        let mut tiles = Vec::new();
        for row in 0..rows {
            for column in 0..grid.columns_in(row) {
                let odd = (column + row) % 2 == 1;
                tiles.push(lay_tile(&chooser, chooser.tile(column, row), grid.center(column, row), odd));
            }
        }
        let bounds =
            tiles.iter().fold(bounds, |bounds, tile| bounds.with(tile.corner(1)).with(tile.corner(0)));
        Ok(Self { tiles, wings: Vec::new(), bounds, columns, rows })
    }
}

pub(super) fn lay_tile(chooser: &TileChooser, id: u64, center: Point, odd: bool) -> Tile {
    let turns = chooser.orientation(id, center, odd);
    let half_turn = |is_made: bool| 2 * u8::from(is_made);
    let rim = Rim::Corners;
    let square = Tile { center, side: 1.0, corners: 4, motif: ARCS, turns, rim, swapped: odd, pinned: false };
    match chooser.options.tiles {
        Tiles::Arcs | Tiles::Multiscale => {
            Tile { turns: turns + half_turn(unit(id, streams::HALF_TURN) < 0.5), ..square }
        }
        Tiles::Diagonal => Tile { motif: &[Diagonal], ..square },
        Tiles::Triangles => {
            // Dark halves that face each other from row to row make diamonds and zigzags.
            let is_odd_row = center.y % 2.0 > 1.0;
            let turns =
                turns + half_turn(chooser.biased_chance(id, streams::HALF_TURN, center, 0.5) != is_odd_row);
            Tile { motif: &[Diagonal], turns, rim: Rim::Half, ..square }
        }
        Tiles::Hex => {
            let woven = chooser.biased_chance(id, streams::RARE_MOTIF, center, chooser.options.weave);
            let motif = if woven {
                WOVEN[(unit(id, streams::MOTIF) * WOVEN.len() as f64) as usize]
            } else {
                THREE_ARCS
            };
            let turns =
                chooser.orientation(id, center, false) + 2 * (unit(id, streams::DOUBLE_TURNS) * 3.0) as u8;
            Tile { corners: 6, motif, turns, swapped: false, ..square }
        }
    }
}
