//! Expands each strand of a tile into a band of parallel lines, and clips bands that pass under others.

use super::caps::EndCap;
use super::curve::Curve;
use super::options::{Tiles, Truchet};
use super::tile::Pose;
use crate::geometry::lerp;

/// Positions across a diagonal band are quantised to this many steps, so that lines that meet match in tone.
const DIAGONAL_TONES: f64 = 1024.0;

pub(super) struct LineBand {
    set: Tiles,
    lines: u32,
    /// The spacing of the lines, in tile sides.
    pub pitch: f64,
    /// The gap between a clipped line and the outermost line of the band above it, in tile sides.
    pub gap: f64,
    /// A line that stays at least this far from the band above it is not clipped.
    pub clip_distance: f64,
}

/// One line of a band, or a visible part of one.
pub(super) struct BandLine {
    pub curve: Curve,
    /// The line's position in the band, from 0 to 1, for `--tint band`.
    pub across: f64,
}

impl LineBand {
    pub fn new(options: &Truchet) -> Self {
        let lines = f64::from(options.lines);
        let half_diagonal = 0.5_f64.sqrt();
        let pitch = match options.tiles {
            Tiles::Diagonal => half_diagonal / (lines / 2.0).ceil(),
            Tiles::Triangles => half_diagonal / lines,
            Tiles::Arcs | Tiles::Hex => options.band / lines,
            // The available width is a third of the smallest tile's side.
            Tiles::Multiscale => options.band / lines / 3.0 / f64::from(1 << (options.levels() - 1)),
        };
        Self { set: options.tiles, lines: options.lines, pitch, gap: 0.0, clip_distance: 0.0 }
    }

    /// The distance from the centre line to the outermost line, in pitches.
    fn half_width(&self) -> f64 {
        (f64::from(self.lines) - 1.0) / 2.0
    }

    /// Each line's signed distance from the centre line, in pitches.
    fn offsets(&self) -> impl Iterator<Item = f64> {
        (0..self.lines).map(|i| f64::from(i) - self.half_width())
    }

    fn across(&self, offset: f64) -> f64 {
        1.0 - offset.abs() / self.half_width().max(0.5)
    }

    /// The band's lines along `curve`, unclipped.
    pub fn parallels(&self, curve: Curve) -> impl Iterator<Item = BandLine> {
        self.offsets()
            .map(move |by| BandLine { curve: curve.offset(by * self.pitch), across: self.across(by) })
    }

    /// The distance from the centre line to the outermost line, in tile sides.
    pub fn reach(&self) -> f64 {
        self.half_width() * self.pitch
    }

    /// The concentric half circles that close the band at `cap`.
    pub fn cap_lines(&self, cap: &EndCap) -> Vec<BandLine> {
        let arc = |offset: f64| BandLine { curve: cap.arc(offset * self.pitch), across: self.across(offset) };
        self.clipped(self.offsets().filter(|&offset| offset > 0.0).map(arc), &cap.above)
    }

    /// The lines along one strand, before the pose's rotation, clipped by the strands `above` it.
    pub fn strand_lines(&self, pose: &Pose, strand: Curve, above: &[Curve]) -> Vec<BandLine> {
        match self.set {
            Tiles::Diagonal => self.offsets().map(|offset| self.maze_line(pose, offset)).collect(),
            Tiles::Triangles => self.offsets().map(|offset| self.triangle_line(pose, offset)).collect(),
            _ if self.lines == 1 && (self.gap == 0.0 || self.set != Tiles::Hex) => {
                self.parallels(strand).collect()
            }
            _ => self.clipped(self.parallels(strand), above),
        }
    }

    /// The parts of `lines` that the bands of the strands `above` do not hide.
    fn clipped(&self, lines: impl Iterator<Item = BandLine>, above: &[Curve]) -> Vec<BandLine> {
        let mut visible = Vec::new();
        for BandLine { curve, across } in lines {
            let meets = |strand: &Curve| {
                self.gap == 0.0 || curve.comes_within(*strand, self.reach() + self.clip_distance)
            };
            let met: Vec<Curve> = above.iter().copied().filter(meets).collect();
            let parts = curve.parts_clear_of(&met, self.reach() + self.gap);
            visible.extend(parts.into_iter().map(|curve| BandLine { curve, across }));
        }
        visible
    }

    fn maze_line(&self, pose: &Pose, offset: f64) -> BandLine {
        let level = offset / (f64::from(self.lines) / 2.0).ceil();
        let from_dark = if pose.tile.is_dark_at(1) { level.abs() } else { 1.0 - level.abs() };
        let across = (lerp(from_dark, 1.0 - from_dark, pose.phase) * DIAGONAL_TONES).round() / DIAGONAL_TONES;
        BandLine { curve: pose.tile.diagonal_at(level), across }
    }

    fn triangle_line(&self, pose: &Pose, offset: f64) -> BandLine {
        let across = (offset + self.half_width()) / f64::from(self.lines);
        BandLine { curve: pose.tile.diagonal_at(-across), across }
    }
}
