//! The band of parallel lines that follows each strand.

use super::caps::Cap;
use super::curve::Curve;
use super::options::{Tiles, Truchet};
use super::tile::Pose;
use crate::geometry::lerp;

/// Places in a diagonal band are rounded to this many steps, so that lines which meet have equal tones.
const DIAGONAL_TONES: f64 = 1024.0;

pub(super) struct Band {
    set: Tiles,
    lines: u32,
    /// From one line to the next, in tile sides.
    pub pitch: f64,
    /// How far the lines of a band stop short of the outermost line of one that passes over it, in tile sides.
    pub gap: f64,
    /// A line that comes no nearer than this to that outermost line runs by whole.
    pub near_miss: f64,
}

/// One line of a band, or a part of one.
pub(super) struct Line {
    pub curve: Curve,
    /// Its place in the band, from 0 to 1.
    pub across: f64,
}

impl Band {
    pub fn new(options: &Truchet) -> Self {
        let lines = f64::from(options.lines);
        let half_diagonal = 0.5_f64.sqrt();
        let pitch = match options.tiles {
            Tiles::Diagonal => half_diagonal / (lines / 2.0).ceil(),
            Tiles::Triangles => half_diagonal / lines,
            Tiles::Arcs | Tiles::Hex => options.band / lines,
            // The room is a third of the side of the smallest tile.
            Tiles::Multiscale => options.band / lines / 3.0 / f64::from(1 << (options.levels() - 1)),
        };
        Self { set: options.tiles, lines: options.lines, pitch, gap: 0.0, near_miss: 0.0 }
    }

    /// From the middle of the band to its outermost line, in pitches.
    fn half_width(&self) -> f64 {
        (f64::from(self.lines) - 1.0) / 2.0
    }

    /// Each line's distance from the middle of the band, in pitches.
    fn offsets(&self) -> impl Iterator<Item = f64> {
        (0..self.lines).map(|i| f64::from(i) - self.half_width())
    }

    fn across(&self, offset: f64) -> f64 {
        1.0 - offset.abs() / self.half_width().max(0.5)
    }

    /// The whole lines that run beside `curve`.
    pub fn beside(&self, curve: Curve) -> impl Iterator<Item = Line> {
        self.offsets()
            .map(move |offset| Line { curve: curve.beside(offset * self.pitch), across: self.across(offset) })
    }

    /// From the middle of the band to its outermost line, in tile sides.
    pub fn reach(&self) -> f64 {
        self.half_width() * self.pitch
    }

    /// The half circles that close its end.
    pub fn round(&self, cap: &Cap) -> Vec<Line> {
        let mut lines = Vec::new();
        for offset in self.offsets().filter(|&offset| offset > 0.0) {
            let parts = self.in_view(cap.arc(offset * self.pitch), &cap.above);
            lines.extend(parts.into_iter().map(|curve| Line { curve, across: self.across(offset) }));
        }
        lines
    }

    /// The lines along one strand of a tile, before it is turned, less what the strands `above` hide.
    pub fn along(&self, pose: &Pose, strand: Curve, above: &[Curve]) -> Vec<Line> {
        match self.set {
            Tiles::Diagonal => self.offsets().map(|offset| self.maze_line(pose, offset)).collect(),
            Tiles::Triangles => self.offsets().map(|offset| self.triangle_line(pose, offset)).collect(),
            _ if self.lines == 1 && (self.gap == 0.0 || self.set != Tiles::Hex) => {
                self.beside(strand).collect()
            }
            _ => {
                let mut lines = Vec::new();
                for Line { curve, across } in self.beside(strand) {
                    let parts = self.in_view(curve, above);
                    lines.extend(parts.into_iter().map(|curve| Line { curve, across }));
                }
                lines
            }
        }
    }

    /// The parts of a line that show beside the bands of the strands `above`.
    fn in_view(&self, line: Curve, above: &[Curve]) -> Vec<Curve> {
        let meets =
            |strand: &Curve| self.gap == 0.0 || line.comes_within(*strand, self.reach() + self.near_miss);
        let met: Vec<Curve> = above.iter().copied().filter(meets).collect();
        line.clear_of(&met, self.reach() + self.gap)
    }

    fn maze_line(&self, pose: &Pose, offset: f64) -> Line {
        let level = offset / (f64::from(self.lines) / 2.0).ceil();
        let from_dark = if pose.tile.is_dark_at(1) { level.abs() } else { 1.0 - level.abs() };
        let across = (lerp(from_dark, 1.0 - from_dark, pose.share) * DIAGONAL_TONES).round() / DIAGONAL_TONES;
        Line { curve: pose.tile.beside_diagonal(level), across }
    }

    fn triangle_line(&self, pose: &Pose, offset: f64) -> Line {
        let across = (offset + self.half_width()) / f64::from(self.lines);
        Line { curve: pose.tile.beside_diagonal(-across), across }
    }
}
