//! The round ends that close the bands of hexagons at the border: each line turns back into its opposite number.

use std::collections::HashSet;
use std::f64::consts::{FRAC_PI_3, PI};

use super::curve::{Curve, joint};
use super::tile::Tile;
use crate::geometry::{Point, Vector};

/// From the middle of a hexagon to the middle of a side, in sides.
const APOTHEM: f64 = 0.866_025_403_784_438_6;

/// The end of a band, on the middle of a side that has no tile beyond it.
pub(super) struct Cap {
    pub center: Point,
    /// The angle of that side, clockwise round its tile.
    heading: f64,
    /// The middles of the caps beside it that pass over it, if they are wide enough to meet.
    pub above: Vec<Curve>,
}

impl Cap {
    /// The half circle outside the tile.
    pub fn arc(&self, radius: f64) -> Curve {
        Curve::Arc { center: self.center, radius, start: self.heading + PI, sweep: PI }
    }

    /// A curve with no length, which counts it in with the path that it ends.
    pub fn strand(&self) -> Curve {
        self.arc(0.0)
    }
}

pub(super) fn caps(tiles: &[Tile]) -> Vec<Cap> {
    let centers: HashSet<_> = tiles.iter().map(|tile| joint(tile.center)).collect();
    let mut caps = Vec::new();
    let mut capped = HashSet::new();
    for tile in tiles {
        for side in 0..tile.corners {
            let center = tile.along(side, 0.5);
            let beyond = center + (center - tile.center);
            if centers.contains(&joint(beyond)) {
                continue;
            }
            let back = (center - beyond).angle();
            let beside =
                [-FRAC_PI_3, FRAC_PI_3].map(|turn| beyond + Vector::from_angle(back + turn) * APOTHEM);
            let above = beside
                .into_iter()
                .filter(|&center| capped.contains(&joint(center)))
                .map(|center| Curve::Arc { center, radius: 0.0, start: 0.0, sweep: 0.0 })
                .collect();
            capped.insert(joint(center));
            caps.push(Cap { center, heading: (tile.corner(side + 1) - tile.corner(side)).angle(), above });
        }
    }
    caps
}
