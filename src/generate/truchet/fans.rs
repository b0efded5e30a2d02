//! The lines on guided tiles of mixed sizes. A fan is a set of concentric arcs round a tile's corner.
//!
//! An arc or diagonal tile n times the smallest size carries n times as many lines. The lines therefore cross
//! every side at the same spacing, and continue between tiles of any sizes.

use super::bands::LineBand;
use super::curve::Curve;
use super::multiscale;
use super::options::{Tiles, Truchet};
use super::tile::{Pose, Tile};
use super::tiling::Tiling;

/// The gap between a clipped fan and the fan above it, as a fraction of the line spacing.
const FAN_GAP: f64 = 0.4;
/// The gap between crossing bands on a hexagon is their pitch, capped at this fraction of a side.
const MAX_HEX_GAP: f64 = 0.3;

/// All the curves of a tiling with `levels` tile sizes.
pub(super) fn curves(options: &Truchet, tiling: &Tiling, levels: u32) -> Vec<Curve> {
    let smallest = multiscale::side(levels - 1);
    let mut band = LineBand::new(&Truchet { levels: Some(levels), ..options.clone() });
    if options.tiles == Tiles::Hex {
        band.gap = band.pitch.min(MAX_HEX_GAP);
        band.clip_distance = band.gap / 2.0;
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
    let wings = tiling.wings.iter().flat_map(|&wing| band.parallels(wing)).map(|line| line.curve);
    tiling.tiles.iter().flat_map(on_tile).chain(wings).collect()
}

/// Two fans of `bands` bands each, on opposite corners. The second passes over the first.
fn fans(tile: &Tile, bands: u32, lines: u32, pitch: f64) -> Vec<Curve> {
    let band_width = tile.side / f64::from(bands);
    let offset = |index: u32, count: u32| f64::from(index) - f64::from(count - 1) / 2.0;
    let fan = |middle: Curve| -> Vec<Curve> {
        let line =
            |index: u32| offset(index / lines, bands) * band_width + offset(index % lines, lines) * pitch;
        (0..bands * lines).map(|index| middle.offset(line(index))).collect()
    };
    let strands: Vec<Curve> = tile.strands().collect();
    let mut curves = fan(strands[1]);
    // The upper fan hides everything within this distance of its middle arc.
    let reach =
        -offset(0, bands) * band_width - offset(0, lines) * pitch + FAN_GAP * band_width / f64::from(lines);
    curves.extend(fan(strands[0]).into_iter().flat_map(|line| line.parts_clear_of(&strands[1..], reach)));
    curves
}

/// Parallel diagonals that fill a tile whose side is a `multiple` of the smallest.
fn diagonals(tile: &Tile, multiple: u32, lines: u32) -> Vec<Curve> {
    let to_corner = f64::from(multiple * lines.div_ceil(2));
    // An even number of lines straddles the diagonal, with none on it.
    let first = if lines.is_multiple_of(2) { 0.5 } else { 1.0 };
    let levels = (0..).map(|index| (f64::from(index) + first) / to_corner - 1.0);
    levels.take_while(|&level| level < 1.0).map(|level| tile.diagonal_at(level)).collect()
}

/// Parallel lines across the dark half of a triangle tile.
fn stripes(tile: &Tile, count: u32) -> Vec<Curve> {
    (0..count).map(|index| tile.diagonal_at(-f64::from(index) / f64::from(count))).collect()
}

fn bands(tile: &Tile, band: &LineBand) -> Vec<Curve> {
    let strands: Vec<Curve> = tile.strands().collect();
    let lines = |i: usize| band.strand_lines(&Pose::new(*tile, 0.0), strands[i], &strands[i + 1..]);
    (0..strands.len()).flat_map(lines).map(|line| line.curve).collect()
}
