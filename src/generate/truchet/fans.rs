//! The lines on guided tiles of several sizes.
//!
//! A tile of arcs or diagonals that is n times the smallest carries n times the lines. So they meet each side at the
//! same spacing, and run on from any tile into any other.

use super::bands::Band;
use super::curve::Curve;
use super::multiscale;
use super::options::{Tiles, Truchet};
use super::tile::{Pose, Tile};
use super::tiling::Tiling;

/// A fan stops short of the one that passes over it by this share of the spacing of their lines.
const FAN_GAP: f64 = 0.4;
/// A band on a hexagon stops short of one that passes over it by its pitch, up to this share of a side.
const WIDEST_HEX_GAP: f64 = 0.3;

/// Every line of a tiling that has `levels` sizes.
pub(super) fn curves(options: &Truchet, tiling: &Tiling, levels: u32) -> Vec<Curve> {
    let smallest = multiscale::side(levels - 1);
    let mut band = Band::new(&Truchet { levels: Some(levels), ..options.clone() });
    if options.tiles == Tiles::Hex {
        band.gap = band.pitch.min(WIDEST_HEX_GAP);
        band.near_miss = band.gap / 2.0;
    }
    let on_tile = |tile: &Tile| {
        let multiple = (tile.side / smallest) as u32;
        match options.tiles {
            Tiles::Arcs => fans(tile, multiple, options.lines, band.pitch * smallest),
            Tiles::Diagonal => diagonals(tile, multiple, options.lines),
            Tiles::Triangles => stripes(tile, multiple * options.lines),
            Tiles::Hex | Tiles::Multiscale => bands(tile, &band),
        }
    };
    let wings = tiling.wings.iter().flat_map(|&wing| band.beside(wing)).map(|line| line.curve);
    tiling.tiles.iter().flat_map(on_tile).chain(wings).collect()
}

/// Two fans of `bands` bands each, on opposite corners. The second passes over the first.
fn fans(tile: &Tile, bands: u32, lines: u32, pitch: f64) -> Vec<Curve> {
    let band_width = tile.side / f64::from(bands);
    let offset = |nth: u32, count: u32| f64::from(nth) - f64::from(count - 1) / 2.0;
    let fan = |middle: Curve| -> Vec<Curve> {
        let line = |nth: u32| offset(nth / lines, bands) * band_width + offset(nth % lines, lines) * pitch;
        (0..bands * lines).map(|nth| middle.beside(line(nth))).collect()
    };
    let strands: Vec<Curve> = tile.strands().collect();
    let mut curves = fan(strands[1]);
    // All that is within this of the upper fan's middle is under it.
    let reach =
        -offset(0, bands) * band_width - offset(0, lines) * pitch + FAN_GAP * band_width / f64::from(lines);
    curves.extend(fan(strands[0]).into_iter().flat_map(|line| line.clear_of(&strands[1..], reach)));
    curves
}

/// Parallels that fill a tile which is a `multiple` of the smallest.
fn diagonals(tile: &Tile, multiple: u32, lines: u32) -> Vec<Curve> {
    let to_corner = f64::from(multiple * lines.div_ceil(2));
    // An even number of lines lies on either side of the diagonal, and not along it.
    let first = if lines.is_multiple_of(2) { 0.5 } else { 1.0 };
    let levels = (0..).map(|nth| (f64::from(nth) + first) / to_corner - 1.0);
    levels.take_while(|&level| level < 1.0).map(|level| tile.beside_diagonal(level)).collect()
}

/// Across the dark half of a tile.
fn stripes(tile: &Tile, count: u32) -> Vec<Curve> {
    (0..count).map(|nth| tile.beside_diagonal(-f64::from(nth) / f64::from(count))).collect()
}

fn bands(tile: &Tile, band: &Band) -> Vec<Curve> {
    let strands: Vec<Curve> = tile.strands().collect();
    let lines = |i: usize| band.along(&Pose::new(*tile, 0.0), strands[i], &strands[i + 1..]);
    (0..strands.len()).flat_map(lines).map(|line| line.curve).collect()
}
