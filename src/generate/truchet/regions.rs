//! Builds the filled dark regions of a two-coloured tiling.

use super::curve::Curve;
use super::link::{cancel_pairs, link, untoned};
use super::options::Tiles;
use super::tile::{Pose, Rim, Tile};
use crate::geometry::FillRule;
use crate::scene::{Ink, Mark};

const TONE: f32 = 0.7;
/// How far a maze's filled wall extends from the diagonal, as a fraction of the way to each corner.
const WALL_REACH: f64 = 0.5;

/// One mark for all the resting tiles, then separate marks for each turning tile.
pub(super) fn regions(set: Tiles, poses: &[Pose], wings: &[Curve], tolerance: f64) -> Vec<Mark> {
    let resting = poses.iter().flat_map(|pose| match (pose.tile.rim, pose.is_resting()) {
        // Multiscale regions are closed by wings, and the others by the tile's rim.
        (Rim::Thirds, true) => pose.tile.strands().collect(),
        (Rim::Thirds, false) => pose.tile.rim(true).collect(),
        (_, true) => outline(set, &pose.tile, true),
        (_, false) => Vec::new(),
    });
    let mut marks = vec![region(cancel_pairs(resting.chain(wings.iter().copied())), 0.0, tolerance)];
    for pose in poses.iter().filter(|pose| pose.phase > 0.0) {
        let part = |dark, haze| region(posed_outline(set, pose, dark).collect(), haze, tolerance);
        if pose.tile.rim == Rim::Corners {
            // A turn takes dark corners to light ones, so the two colours cross-fade.
            marks.extend([part(true, pose.phase), part(false, 1.0 - pose.phase)]);
        } else {
            marks.push(part(true, 0.0));
        }
    }
    marks
}

/// The outline of a tile's dark or light part, in its current pose.
pub(super) fn posed_outline(set: Tiles, pose: &Pose, dark: bool) -> impl Iterator<Item = Curve> {
    outline(set, &pose.tile, dark).into_iter().map(|curve| pose.transform(curve))
}

fn outline(set: Tiles, tile: &Tile, dark: bool) -> Vec<Curve> {
    let mut curves: Vec<Curve> = tile.rim(dark).collect();
    if set == Tiles::Diagonal {
        // One region lies on both sides of a maze's dead end, so the walls are thickened and filled.
        curves.extend([-WALL_REACH, WALL_REACH].map(|level| tile.diagonal_at(level)));
    } else {
        curves.extend(tile.strands());
    }
    curves
}

fn region(outline: Vec<Curve>, haze: f64, tolerance: f64) -> Mark {
    let mut rings = Vec::new();
    for mut path in link(&untoned(outline), tolerance) {
        // A ring does not repeat its first point.
        path.points.pop();
        rings.push(path.points);
    }
    Mark::cell(rings, FillRule::EvenOdd, Ink { haze: haze as f32, ..Ink::new("fill.tile", TONE) })
}
