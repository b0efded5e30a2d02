//! One tile: a square or a hexagon, its motif of strands, and the two-colouring of its rim.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::curve::Curve;
use crate::geometry::{Point, Vector};
use crate::limits::Limit;

pub(super) const TILE_LIMIT: Limit = Limit::new(1_000_000, "tiles");
/// The radius of a half circle on the middle third of a side, in tile sides.
pub(super) const CAP_RADIUS: f64 = 1.0 / 6.0;
/// The distance from the centre of a hexagon of side 1 to a side: half of √3.
pub(super) const APOTHEM: f64 = 0.866_025_403_784_438_6;

/// One curve of a motif. Corners are counted clockwise, and side `k` runs from corner `k` to the next.
#[derive(Clone, Copy, Debug)]
pub(super) enum StrandShape {
    /// An arc round a corner, with its radius as a fraction of a side.
    CornerArc(u8, f64),
    /// A half circle on the middle third of a side.
    SideArc(u8),
    /// A straight line from a fraction of the way along a side to the opposite side.
    Across(u8, f64),
    /// On a hexagon, an arc from the midpoint of side `k` to that of side `k + 2`.
    WideArc(u8),
    /// On a square, from corner 1 to corner 3.
    Diagonal,
}

/// Which parts of a tile's rim are dark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rim {
    /// Light and dark corners alternate, whatever the motif's rotation.
    Corners,
    /// The two sides at corner 0 are dark.
    Half,
    /// The middle third of each side is dark.
    Thirds,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Tile {
    pub center: Point,
    pub side: f64,
    /// 4 or 6.
    pub corners: u8,
    /// Later strands pass over earlier ones.
    pub motif: &'static [StrandShape],
    /// The motif's clockwise rotation, in corners.
    pub turns: u8,
    pub rim: Rim,
    /// Whether light and dark are exchanged.
    pub swapped: bool,
    /// Whether a neighbour's wing overlaps the tile, so that it must not turn.
    pub pinned: bool,
}

impl Tile {
    /// The angle of a rotation by one corner, in radians.
    pub fn turn(&self) -> f64 {
        TAU / f64::from(self.corners)
    }

    /// Corner `k` of the motif. Unturned, corner 0 is a square's top left and a hexagon's top.
    pub fn corner(&self, k: u8) -> Point {
        const SQUARE: [(f64, f64); 4] = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)];
        const HEXAGON: [(f64, f64); 3] = [(0.0, -1.0), (APOTHEM, -0.5), (APOTHEM, 0.5)];
        let k = usize::from((k + self.turns) % self.corners);
        let (x, y) = if self.corners == 4 { SQUARE[k] } else { HEXAGON[k % 3] };
        // A hexagon's last three corners are opposite its first three.
        let reach = if self.corners == 6 && k >= 3 { -self.side } else { self.side };
        self.center + Vector::new(x, y) * reach
    }

    /// The point a fraction of the way along a side.
    pub fn along(&self, side: u8, fraction: f64) -> Point {
        self.corner(side).lerp(self.corner(side + 1), fraction)
    }

    /// Whether the two-colouring makes corner `k` of the motif dark.
    pub fn is_dark_at(&self, k: u8) -> bool {
        (k + self.turns).is_multiple_of(2) != self.swapped
    }

    pub fn strands(&self) -> impl Iterator<Item = Curve> {
        let heading = |side: u8| (self.corner(side + 1) - self.corner(side)).angle();
        let arc = |center, radius: f64, start, sweep| Curve::Arc {
            center,
            radius: radius * self.side,
            start,
            sweep,
        };
        self.motif.iter().map(move |&strand| match strand {
            StrandShape::CornerArc(k, radius) => arc(self.corner(k), radius, heading(k), PI - self.turn()),
            StrandShape::SideArc(k) => arc(self.along(k, 0.5), CAP_RADIUS, heading(k), PI),
            StrandShape::Across(k, fraction) => {
                Curve::Straight(self.along(k, fraction), self.along(k + self.corners / 2, 1.0 - fraction))
            }
            StrandShape::WideArc(k) => arc(self.along(k, 2.0), 1.5, heading(k + 2), self.turn()),
            StrandShape::Diagonal => Curve::Straight(self.corner(1), self.corner(3)),
        })
    }

    /// On a square, a line parallel to the diagonal: `level` is -1 at corner 0 and 1 at corner 2.
    pub fn diagonal_at(&self, level: f64) -> Curve {
        let towards = self.corner(if level < 0.0 { 0 } else { 2 });
        Curve::Straight(self.corner(1).lerp(towards, level.abs()), self.corner(3).lerp(towards, level.abs()))
    }

    /// The dark or light segments of the rim.
    pub fn rim(&self, dark: bool) -> impl Iterator<Item = Curve> {
        let parts = match self.rim {
            Rim::Half => 1,
            Rim::Corners => 2,
            Rim::Thirds => 3,
        };
        let pieces = (0..self.corners).flat_map(move |side| (0..parts).map(move |part| (side, part)));
        let is_dark = |side: u8, part: u8| match self.rim {
            Rim::Half => side == 0 || side == 3,
            Rim::Corners => self.is_dark_at(side + part),
            Rim::Thirds => (part == 1) != self.swapped,
        };
        pieces.filter(move |&(side, part)| is_dark(side, part) == dark).map(move |(side, part)| {
            let at = |part: u8| self.along(side, f64::from(part) / f64::from(parts));
            Curve::Straight(at(part), at(part + 1))
        })
    }

    /// The scale at which the tile just fits its own outline, at `phase` of a turn.
    pub fn fitting_scale(&self, phase: f64) -> f64 {
        let half = self.turn() / 2.0;
        libm::sin(FRAC_PI_2 - half) / libm::cos(half * (1.0 - 2.0 * phase))
    }
}

/// A tile at one moment of an animation.
#[derive(Clone, Copy)]
pub(super) struct Pose {
    pub tile: Tile,
    /// The progress of the turn, from 0 to 1.
    pub phase: f64,
}

impl Pose {
    /// A finished turn becomes a resting tile, rotated by one more corner.
    pub fn new(tile: Tile, phase: f64) -> Self {
        if phase == 1.0 {
            Self { tile: Tile { turns: tile.turns + 1, ..tile }, phase: 0.0 }
        } else {
            Self { tile, phase }
        }
    }

    pub fn is_resting(&self) -> bool {
        self.phase == 0.0
    }

    /// Applies the pose's rotation and scale to one of the tile's curves.
    pub fn transform(&self, curve: Curve) -> Curve {
        if self.is_resting() {
            return curve;
        }
        curve.turned(self.tile.center, self.phase * self.tile.turn(), self.tile.fitting_scale(self.phase))
    }
}
