//! Walkers guided by a picture. In dark areas they divide more often and need less clearance, and they bend
//! to follow edges. The trails then widen to supply the tone that their density does not.

use super::options::Walkers;
use super::trails::{Trail, Trails};
use crate::generate::guided::{GuideTones, LineWidths, ScalarField, Strand};
use crate::generate::simulation::CellGrid;
use crate::geometry::{Point, ScaleOffset, Vector, lerp};

/// The default side of a cell, and a cap on the cells that keeps a plot to about two hours.
const CELL_GRAINS: f64 = 0.7;
const MAX_CELLS: f64 = 850_000.0;
/// The default clearance in a middle tone.
const MID_CLEARANCE_CELLS: f64 = 14.0;
/// Multipliers of the clearance in the lightest and darkest tones.
const LIGHT_CLEARANCE: f64 = 2.6;
const DARK_CLEARANCE: f64 = 0.85;
/// Multipliers of the division chance in the lightest and darkest tones.
const LIGHT_DIVISION: f64 = 7.0;
const DARK_DIVISION: f64 = 18.0;
/// The blur for edge detection, and the change of tone per grain that counts as a full-strength edge.
const EDGE_GRAINS: f64 = 4.0;
const FULL_EDGE_SLOPE: f64 = 0.03;
/// The greatest bend on a full-strength edge, in radians for each cell walked.
const MAX_BEND: f64 = 0.16;
/// The bend is scaled by the sine of the division angle to this power.
const NARROW_FORK_POWER: f64 = 4.0;
/// A smaller bend is not worth a new segment.
const MIN_BEND: f64 = 0.002;
/// The tolerance for simplifying a trail.
const TOLERANCE_GRAINS: f64 = 0.1;
/// A trunk is wider than a twig by `--trunk` to this power. The full ratio would draw lines across a face.
const TRUNK_POWER: f64 = 0.6;
/// Trails overlap and leave uneven gaps, so at the default `--weight` they widen by this to reach their tone.
const WIDTH_GAIN: f64 = 1.15;
/// The approximate spacing of trails, as a fraction of the clearance.
const SPACING_FRACTION: f64 = 0.78;
/// A child's least turn, as a fraction of the division angle. Narrow forks would crowd the light areas too.
pub(super) const NARROWEST_FORK: f64 = 0.9;

pub(super) fn default_cells(target: &GuideTones) -> f64 {
    target.squares(CELL_GRAINS).min(MAX_CELLS)
}

/// The guide picture as walkers sense it. Positions are in cells.
pub(super) struct Steering {
    pub target: GuideTones,
    edges: ScalarField,
    placement: ScaleOffset,
    clearance_cells: f64,
    max_bend: f64,
}

impl Steering {
    pub fn new(options: &Walkers, target: GuideTones, board: CellGrid) -> Self {
        Self {
            edges: target.tones.blurred(EDGE_GRAINS * target.grain_mm),
            placement: board.placement(),
            clearance_cells: if options.clearance > 0.0 { options.clearance } else { MID_CLEARANCE_CELLS },
            // Bending would fold a narrow fork shut, and gather its trails into bundles.
            max_bend: MAX_BEND * libm::pow(libm::sin(options.division_angle.to_radians()), NARROW_FORK_POWER),
            target,
        }
    }

    fn tone(&self, at: Point) -> f64 {
        self.target.blurred_tones.at(self.placement.apply(at))
    }

    /// The clearance at a point, chosen so that the density of trails rises linearly with the tone.
    pub fn clearance(&self, at: Point) -> f64 {
        self.clearance_cells / lerp(LIGHT_CLEARANCE.recip(), DARK_CLEARANCE.recip(), self.tone(at))
    }

    pub fn division_factor(&self, at: Point) -> f64 {
        lerp(LIGHT_DIVISION, DARK_DIVISION, self.tone(at))
    }

    /// The turn, for each cell walked, that aligns `heading` with the local edge or with its normal.
    pub fn bend(&self, at: Point, heading: Vector) -> f64 {
        let slope = self.edges.slope_at(self.placement.apply(at)) * self.target.grain_mm;
        let strength = (slope.length() / FULL_EDGE_SLOPE).min(1.0);
        let to_slope = Vector::new(heading.dot(slope), heading.cross(slope)).angle();
        let bend = self.max_bend * strength * libm::sin(4.0 * to_slope);
        if bend.abs() > MIN_BEND { bend } else { 0.0 }
    }

    /// The trails as of `step`, in page coordinates.
    pub fn strands(&self, options: &Walkers, trails: &Trails, step: u32) -> Vec<Strand> {
        let boldest = libm::pow(options.trunk, TRUNK_POWER);
        let strand = |trail: Trail| {
            let Trail { points, loads } =
                trail.on_page(self.placement, TOLERANCE_GRAINS * self.target.grain_mm);
            Strand { points, boldness: loads.iter().map(|&load| lerp(1.0, boldest, load.into())).collect() }
        };
        trails.polylines(step).into_iter().map(strand).collect()
    }

    /// The trail widths, computed from the finished run and used for every frame.
    pub fn widths(&self, options: &Walkers, trails: &Trails) -> LineWidths {
        let strands = self.strands(options, trails, trails.steps());
        let weight = WIDTH_GAIN * options.weight / Walkers::default().weight;
        let spacing_mm = SPACING_FRACTION * self.clearance_cells * self.placement.scale;
        LineWidths::new(&self.target, &strands, spacing_mm, weight)
    }
}
