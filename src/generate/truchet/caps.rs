//! Round caps that close the bands at the border of a hex tiling, joining each line to its mirror image.

use std::collections::HashSet;
use std::f64::consts::{FRAC_PI_3, PI};

use super::curve::{Curve, point_key};
use super::tile::{APOTHEM, Tile};
use crate::geometry::{Point, Vector};

/// The end of a band, at the midpoint of a tile's side on the border.
pub(super) struct EndCap {
    pub center: Point,
    /// The direction of that side, going clockwise round the tile, in radians.
    heading: f64,
    /// The centres of the neighbouring caps that hide this one where they overlap, as arcs of radius 0.
    pub above: Vec<Curve>,
}

impl EndCap {
    /// The half circle outside the tile.
    pub fn arc(&self, radius: f64) -> Curve {
        Curve::Arc { center: self.center, radius, start: self.heading + PI, sweep: PI }
    }

    /// A zero-length curve that makes the cap part of its path when paths are measured.
    pub fn strand(&self) -> Curve {
        self.arc(0.0)
    }
}

pub(super) fn caps(tiles: &[Tile]) -> Vec<EndCap> {
    let centers: HashSet<_> = tiles.iter().map(|tile| point_key(tile.center)).collect();
    let mut caps = Vec::new();
    let mut capped = HashSet::new();
    for tile in tiles {
        for side in 0..tile.corners {
            let center = tile.along(side, 0.5);
            let beyond = center + (center - tile.center);
            if centers.contains(&point_key(beyond)) {
                continue;
            }
            let back = (center - beyond).angle();
            let beside =
                [-FRAC_PI_3, FRAC_PI_3].map(|turn| beyond + Vector::from_angle(back + turn) * APOTHEM);
            let above = beside
                .into_iter()
                .filter(|&center| capped.contains(&point_key(center)))
                .map(|center| Curve::Arc { center, radius: 0.0, start: 0.0, sweep: 0.0 })
                .collect();
            capped.insert(point_key(center));
            caps.push(EndCap { center, heading: (tile.corner(side + 1) - tile.corner(side)).angle(), above });
        }
    }
    caps
}
