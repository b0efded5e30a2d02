//! Lays guided tiles of mixed sizes over a picture, and links their lines into strands on the page.

use serde_json::Value;

use super::chooser::TileChooser;
use super::fans::curves;
use super::link::{link, untoned};
use super::multiscale::{self, QuadNode};
use super::options::{Tiles, Truchet};
use super::sizes::{self, TileSizes};
use super::tile::Tile;
use super::tiling::{TileGrid, Tiling, lay_tile};
use super::triangle::GuidedTriangle;
use crate::error::Result;
use crate::generate::guided::{GuideTones, Strand};
use crate::geometry::{Point, Rect, polyline};
use crate::limits::POINTS;

/// The tolerance for flattening arcs.
const TOLERANCE_GRAINS: f64 = 0.02;
/// A clipped line is dropped if it is shorter than this fraction of the line spacing.
const MIN_LINE_SPACINGS: f64 = 0.7;
/// The approximate spacing of a multiscale tile's lines, as a fraction of its side.
const MULTISCALE_SPACING: f64 = 0.6;
/// The estimated points in a line for each grain of its tile's side, for the point limit.
const POINTS_PER_GRAIN: f64 = 4.0;
/// The hexagon warp's blur radius in tile sides, and its strength. Much more would fold the page over itself.
const WARP_SIDES: f64 = 3.5;
const WARP_STRENGTH: f64 = 1.3;

pub(super) struct Mosaic {
    pub strands: Vec<Strand>,
    /// The approximate distance between strands.
    pub spacing_mm: f64,
    pub halves: Vec<GuidedTriangle>,
    pub facts: Vec<(&'static str, Value)>,
}

/// Maps a tiling onto the picture's rectangle. Whole tiles seldom fit exactly, so it stretches them a little.
#[derive(Clone, Copy)]
struct PageMap {
    from: Rect,
    to: Rect,
}

impl PageMap {
    fn apply(self, point: Point) -> Point {
        let Self { from, to } = self;
        let way = point - from.min;
        to.point_at(way.x / from.width(), way.y / from.height())
    }

    fn side_mm(self) -> f64 {
        (self.to.width() / self.from.width()).max(self.to.height() / self.from.height())
    }
}

impl Mosaic {
    pub fn lay(options: &Truchet, seed: u64, target: &GuideTones) -> Result<Self> {
        let sizes = TileSizes::new(options, target);
        let grid = TileGrid::with_side(options, target.area, sizes.whole_mm);
        let page_map = PageMap { from: grid.bounds(), to: target.area };
        let levels = sizes.levels(page_map.side_mm());
        let tiling = tiling(options, seed, &grid, levels, |node, id| {
            let patch = Rect::around(&node.square().corners().map(|corner| page_map.apply(corner)));
            sizes::splits(options, target, patch, levels - 1 - node.level, id)
        })?;
        let facts = tiling.facts(page_map.side_mm());
        let smallest = multiscale::side(levels - 1);
        let spacing_mm = smallest * page_map.side_mm() * spacing(options);
        if options.tiles == Tiles::Triangles && options.lines == 1 {
            let half =
                |tile: &Tile| GuidedTriangle::of(tile, options.relative_weight(), |at| page_map.apply(at));
            let halves = tiling.tiles.iter().map(half).collect();
            return Ok(Self { strands: Vec::new(), spacing_mm, halves, facts });
        }

        let sides: f64 = tiling.tiles.iter().map(|tile| tile.side * tile.side / smallest).sum();
        let points =
            (sides * page_map.side_mm() / target.grain_mm).max(tiling.tiles.len() as f64) * POINTS_PER_GRAIN;
        POINTS.check(points as u64 * u64::from(options.lines), "use fewer --columns, --rows or --lines")?;
        let curves = curves(options, &tiling, levels);
        // Hexagons cannot subdivide, so the page is warped towards the dark areas to shrink them there.
        let reach_mm = WARP_SIDES * page_map.side_mm();
        let pull = WARP_STRENGTH * reach_mm * reach_mm;
        let tones = (options.tiles == Tiles::Hex).then(|| target.tones.blurred(reach_mm));
        let warped = |at: Point| tones.as_ref().map_or(at, |tones| at + tones.slope_at(at) * pull);
        let to_page = |point: Point| warped(page_map.apply(point));
        let paths = link(&untoned(curves), TOLERANCE_GRAINS * target.grain_mm / page_map.side_mm());
        let strands = paths
            .into_iter()
            .map(|path| Strand::even(path.points.into_iter().map(to_page).collect()))
            .filter(|strand| {
                polyline::length(&strand.points) > MIN_LINE_SPACINGS * spacing_mm / f64::from(options.lines)
            })
            .collect();
        Ok(Self { strands, spacing_mm, halves: Vec::new(), facts })
    }
}

/// The distance between neighbouring bands, in sides of the smallest tile.
fn spacing(options: &Truchet) -> f64 {
    let of_one_line = if options.tiles == Tiles::Multiscale { MULTISCALE_SPACING } else { 1.0 };
    of_one_line / f64::from(options.lines).sqrt()
}

fn tiling(
    options: &Truchet,
    seed: u64,
    grid: &TileGrid,
    levels: u32,
    splits: impl Fn(QuadNode, u64) -> bool,
) -> Result<Tiling> {
    if options.tiles == Tiles::Hex {
        return Tiling::on_grid(options, seed, grid);
    }
    let bounds = grid.bounds();
    let chooser = TileChooser::new(options, seed, bounds);
    let TileGrid { columns, rows, .. } = *grid;
    let nodes = multiscale::subdivide(&chooser, columns, rows, |node, id| {
        node.level + 1 < levels && splits(node, id)
    })?;
    let (tiles, wings) = if options.tiles == Tiles::Multiscale {
        multiscale::lay(&chooser, &nodes, levels)
    } else {
        let tile = |&(node, id): &(QuadNode, u64)| {
            let side = node.square().width();
            let center = node.square().center();
            Tile { center, side, ..lay_tile(&chooser, id, center, node.is_odd()) }
        };
        (nodes.iter().map(tile).collect(), Vec::new())
    };
    Ok(Tiling { tiles, wings, bounds, columns, rows })
}
