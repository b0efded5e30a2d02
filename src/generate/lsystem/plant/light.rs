//! The shade that a crown casts on itself, from a coarse grid of how much leaf each part of it holds.

use super::super::space::Space;

/// Towards the sun, which is high on the left and a little behind the viewer.
pub(crate) const SUN: Space = Space::new(-0.56, 0.7, 0.443);
const CELLS: usize = 40;

pub(super) struct Canopy {
    corner: Space,
    side: f64,
    /// How much of the light that crosses each cell is stopped, as an optical depth.
    depths: Vec<f32>,
}

impl Canopy {
    /// `leaves` are at these places, and each has this `area`.
    pub fn new(leaves: impl Iterator<Item = Space> + Clone, area: f64) -> Self {
        let pick = |of: fn(f64, f64) -> f64| {
            leaves
                .clone()
                .reduce(|a, b| Space::new(of(a.x, b.x), of(a.y, b.y), of(a.z, b.z)))
                .unwrap_or_default()
        };
        let (corner, extent) = (pick(f64::min), pick(f64::max) - pick(f64::min));
        let side = extent.x.max(extent.y).max(extent.z).max(0.1) * 1.001 / CELLS as f64;
        let mut canopy = Self { corner, side, depths: vec![0.0; CELLS * CELLS * CELLS] };
        for leaf in leaves {
            if let Some(index) = canopy.index(leaf) {
                canopy.depths[index] += (area / (side * side)) as f32;
            }
        }
        canopy
    }

    fn index(&self, at: Space) -> Option<usize> {
        let cell = (at - self.corner) * (1.0 / self.side);
        let inside = |x: f64| (0.0..CELLS as f64).contains(&x).then_some(x as usize);
        Some((inside(cell.x)? * CELLS + inside(cell.y)?) * CELLS + inside(cell.z)?)
    }

    /// The share of the light from the unit vector `towards` that reaches a place.
    fn clearness(&self, at: Space, towards: Space) -> f64 {
        let cells = (1..CELLS).filter_map(|i| self.index(at + towards * (self.side * (i as f64 + 0.2))));
        libm::exp(-0.5 * f64::from(cells.map(|index| self.depths[index]).sum::<f32>()))
    }

    /// From 0 deep in the crown to 1 in the open, by sun and sky together.
    pub fn brightness(&self, at: Space) -> f64 {
        0.62 * self.clearness(at, SUN) + 0.38 * self.clearness(at, Space::new(0.2, 0.6, 0.775))
    }
}
