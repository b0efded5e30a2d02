//! A crown's self-shadowing, by ray marching through a coarse voxel grid of leaf density.

use crate::geometry::Vector3;

/// Towards the sun, which is high on the left and a little behind the viewer.
pub(super) const SUN: Vector3 = Vector3::new(-0.56, 0.7, 0.443);
/// Towards the part of the sky that lights the side that we see.
const SKY: Vector3 = Vector3::new(0.2, 0.6, 0.775);
/// The weights of the two lights.
const SUNLIGHT: f64 = 0.62;
const SKYLIGHT: f64 = 0.38;
/// Leaves are randomly oriented, so on average they present half their area to the light.
const SHOWN_AREA: f64 = 0.5;
/// The number of voxels along each side of the grid.
const CELLS: usize = 40;
/// Samples are offset by this fraction of a voxel, so that a leaf never shades itself.
const FIRST_SAMPLE: f64 = 0.2;

pub(super) struct Canopy {
    corner: Vector3,
    side: f64,
    /// The optical depth of each voxel.
    depths: Vec<f32>,
}

impl Canopy {
    /// Builds the grid from the positions of the `leaves`, each of which has this `area`.
    pub fn new(leaves: impl Iterator<Item = Vector3> + Clone, area: f64) -> Self {
        let extreme = |of: fn(f64, f64) -> f64| {
            let both = |a: Vector3, b: Vector3| Vector3::new(of(a.x, b.x), of(a.y, b.y), of(a.z, b.z));
            leaves.clone().reduce(both).unwrap_or_default()
        };
        let corner = extreme(f64::min);
        let extent = extreme(f64::max) - corner;
        // The grid is slightly oversized, so that the furthest leaf is inside it.
        let side = extent.x.max(extent.y).max(extent.z).max(0.1) * 1.001 / CELLS as f64;
        let mut canopy = Self { corner, side, depths: vec![0.0; CELLS * CELLS * CELLS] };
        for leaf in leaves {
            if let Some(index) = canopy.index(leaf) {
                canopy.depths[index] += (area / (side * side)) as f32;
            }
        }
        canopy
    }

    fn index(&self, at: Vector3) -> Option<usize> {
        let cell = (at - self.corner) * (1.0 / self.side);
        let inside = |x: f64| (0.0..CELLS as f64).contains(&x).then_some(x as usize);
        Some((inside(cell.x)? * CELLS + inside(cell.y)?) * CELLS + inside(cell.z)?)
    }

    /// The fraction of the light from the unit direction `towards` that reaches `at`.
    fn transmittance(&self, at: Vector3, towards: Vector3) -> f64 {
        let samples = (1..CELLS).map(|i| self.index(at + towards * (self.side * (i as f64 + FIRST_SAMPLE))));
        // A ray that has left the grid never comes back.
        let cells = samples.skip_while(Option::is_none).map_while(|index| index);
        libm::exp(-SHOWN_AREA * f64::from(cells.map(|index| self.depths[index]).sum::<f32>()))
    }

    /// From 0 deep in the crown to 1 in the open, by sun and sky together.
    pub fn brightness(&self, at: Vector3) -> f64 {
        SUNLIGHT * self.transmittance(at, SUN) + SKYLIGHT * self.transmittance(at, SKY)
    }
}
