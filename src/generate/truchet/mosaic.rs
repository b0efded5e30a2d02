//! Guided tiles of several sizes, laid over a picture, and the lines on them.

use serde_json::Value;

use super::chooser::Chooser;
use super::fans::curves;
use super::half::Half;
use super::link::{link, untoned};
use super::multiscale::{self, Place};
use super::options::{Tiles, Truchet};
use super::pull::Pull;
use super::sizes::{self, Sizes};
use super::tile::Tile;
use super::tiling::{Layout, Tiling, lay_tile};
use crate::error::Result;
use crate::generate::guided::{Strand, Target};
use crate::geometry::{Point, Rect, polyline};
use crate::limits::POINTS;

/// How closely arcs are followed, in grains.
const TOLERANCE_GRAINS: f64 = 0.02;
/// A line that is cut shorter than this share of the spacing is left out.
const SHORTEST_LINE: f64 = 0.7;
/// The lines of a multiscale tile are about this share of its side apart.
const MULTISCALE_SPACING: f64 = 0.6;
/// What each line of a tile counts for against the limit on points, for each grain of its side.
const POINTS_PER_GRAIN: f64 = 4.0;

pub(super) struct Mosaic {
    pub strands: Vec<Strand>,
    /// About how far apart they lie.
    pub spacing_mm: f64,
    pub halves: Vec<Half>,
    pub facts: Vec<(&'static str, Value)>,
}

/// Takes a tiling to the picture's shape. Whole tiles seldom fit that exactly, so they are stretched a little.
#[derive(Clone, Copy)]
struct Stretch {
    from: Rect,
    to: Rect,
}

impl Stretch {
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
    pub fn lay(options: &Truchet, seed: u64, target: &Target) -> Result<Self> {
        let sizes = Sizes::new(options, target);
        let layout = Layout::with_side(options, target.area, sizes.whole_mm);
        let stretch = Stretch { from: layout.bounds(), to: target.area };
        let levels = sizes.levels(stretch.side_mm());
        let tiling = tiling(options, seed, &layout, levels, |place, id| {
            let patch = Rect::around(&place.square().corners().map(|corner| stretch.apply(corner)));
            sizes::splits(options, target, patch, levels - 1 - place.level, id)
        })?;
        let facts = tiling.facts(stretch.side_mm());
        let smallest = multiscale::side(levels - 1);
        let spacing_mm = smallest * stretch.side_mm() * spacing(options);
        if options.tiles == Tiles::Triangles && options.lines == 1 {
            let half = |tile: &Tile| Half::of(tile, options.relative_weight(), |at| stretch.apply(at));
            let halves = tiling.tiles.iter().map(half).collect();
            return Ok(Self { strands: Vec::new(), spacing_mm, halves, facts });
        }

        let sides: f64 = tiling.tiles.iter().map(|tile| tile.side * tile.side / smallest).sum();
        let points =
            (sides * stretch.side_mm() / target.grain_mm).max(tiling.tiles.len() as f64) * POINTS_PER_GRAIN;
        POINTS.check(points as u64 * u64::from(options.lines), "use fewer --columns, --rows or --lines")?;
        let curves = curves(options, &tiling, levels);
        let pull = (options.tiles == Tiles::Hex).then(|| Pull::new(target, stretch.side_mm()));
        let place = |point: Point| {
            pull.as_ref().map_or(stretch.apply(point), |pull| pull.apply(stretch.apply(point)))
        };
        let paths = link(&untoned(curves), TOLERANCE_GRAINS * target.grain_mm / stretch.side_mm());
        let strands = paths
            .into_iter()
            .map(|path| Strand::even(path.points.into_iter().map(place).collect()))
            .filter(|strand| {
                polyline::length(&strand.points) > SHORTEST_LINE * spacing_mm / f64::from(options.lines)
            })
            .collect();
        Ok(Self { strands, spacing_mm, halves: Vec::new(), facts })
    }
}

/// From one band of lines to the next, in sides of the smallest tile.
fn spacing(options: &Truchet) -> f64 {
    let of_one_line = if options.tiles == Tiles::Multiscale { MULTISCALE_SPACING } else { 1.0 };
    of_one_line / f64::from(options.lines).sqrt()
}

fn tiling(
    options: &Truchet,
    seed: u64,
    layout: &Layout,
    levels: u32,
    splits: impl Fn(Place, u64) -> bool,
) -> Result<Tiling> {
    if options.tiles == Tiles::Hex {
        return Tiling::lay_out(options, seed, layout);
    }
    let bounds = layout.bounds();
    let chooser = Chooser::new(options, seed, bounds);
    let Layout { columns, rows, .. } = *layout;
    let places = multiscale::split_up(&chooser, columns, rows, |place, id| {
        place.level + 1 < levels && splits(place, id)
    })?;
    let (tiles, wings) = if options.tiles == Tiles::Multiscale {
        multiscale::lay(&chooser, &places, levels)
    } else {
        let tile = |&(place, id): &(Place, u64)| {
            let side = place.square().width();
            let center = place.square().center();
            Tile { center, side, ..lay_tile(&chooser, id, center, place.is_odd()) }
        };
        (places.iter().map(tile).collect(), Vec::new())
    };
    Ok(Tiling { tiles, wings, bounds, columns, rows })
}
