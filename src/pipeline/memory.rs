//! Estimates the memory of each stage's result, for the cache.

use crate::generate::Piece;
use crate::plot::Plot;
use crate::scene::Scene;

/// A point of a scene or a plot, with its share of the mark or the stroke round it.
const POINT_BYTES: usize = 32;
/// A guess at the size of any piece.
const PIECE_BYTES: usize = 16 << 20;
/// A simulation also holds state about the size of this many frames.
const FRAMES_HELD: usize = 8;

pub(super) fn of_piece(piece: &dyn Piece) -> usize {
    PIECE_BYTES + FRAMES_HELD * piece.frame_bytes()
}

pub(super) fn of_scene(scene: &Scene) -> usize {
    let image_bytes = scene.image.as_ref().map_or(0, |image| size_of_val(&image.pixels.rgba[..]));
    scene.weight() as usize * POINT_BYTES + image_bytes
}

pub(super) fn of_plot(plot: &Plot) -> usize {
    plot.strokes().map(|(_, stroke)| stroke.len() * POINT_BYTES).sum()
}
