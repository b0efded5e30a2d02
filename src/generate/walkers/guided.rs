//! Walkers that a picture steers: in its darks they divide more often and need less room, and they bend to follow its
//! edges. Their trails then swell to give what tone their crowding does not.

use super::options::Walkers;
use super::trails::{Trail, Trails};
use crate::generate::guided::{Chart, Strand, Swelling, Target};
use crate::generate::simulation::Board;
use crate::geometry::{Placement, Point, Rect, Vector, lerp, polyline};

/// Where the user does not say, a cell has this side in grains, but there are no more than plot in about two hours.
const CELL_GRAINS: f64 = 0.7;
const MOST_CELLS: f64 = 850_000.0;
/// The clearance in a middle tone, where the user gives none.
const USUAL_CLEARANCE_CELLS: f64 = 14.0;
/// The clearance in the lightest tone and in the darkest, as multiples of that.
const CLEARANCE_IN_THE_LIGHT: f64 = 2.6;
const CLEARANCE_IN_THE_DARK: f64 = 0.85;
/// The same for the chance of dividing.
const DIVISION_IN_THE_LIGHT: f64 = 7.0;
const DIVISION_IN_THE_DARK: f64 = 18.0;
/// Edges are found through a blur of this many grains. One whose tone changes by this much in a grain is a full edge.
const EDGE_GRAINS: f64 = 4.0;
const FULL_EDGE_SLOPE: f64 = 0.03;
/// On a full edge, the most that a walker bends for each cell walked, in radians.
const MOST_BEND: f64 = 0.16;
/// It is less by this power of the sine of the division angle.
const NARROW_FORK_POWER: f64 = 4.0;
/// A smaller bend is not worth starting a stretch for.
const LEAST_BEND: f64 = 0.002;
/// How closely a trail is followed, in grains.
const TOLERANCE_GRAINS: f64 = 0.1;
/// A trunk is bolder than a twig by this power of --trunk. All of it would draw lines across a face.
const TRUNK_POWER: f64 = 0.6;
/// Trails cross, and leave gaps of every size, so at the usual --weight they are widened by this to give their tone.
const USUAL_WEIGHT: f64 = 1.15;
/// Trails lie about this share of the clearance apart.
const SPACING_SHARE: f64 = 0.78;
/// A child turns by at least this share of the division angle. Narrow forks would crowd the lights as much as the darks.
pub(super) const NARROWEST_FORK: f64 = 0.9;

pub(super) fn usual_cells(target: &Target) -> f64 {
    target.squares(CELL_GRAINS).min(MOST_CELLS)
}

/// A picture, as walkers sense it. Places are in cells.
pub(super) struct Steering {
    pub target: Target,
    edges: Chart,
    placement: Placement,
    clearance_cells: f64,
    most_bend: f64,
}

impl Steering {
    pub fn new(options: &Walkers, target: Target, board: Board) -> Self {
        Self {
            edges: target.tones.blurred(EDGE_GRAINS * target.grain_mm),
            placement: Rect::new(0.0, 0.0, board.columns as f64, board.rows as f64).fit_into(board.area),
            clearance_cells: if options.clearance > 0.0 { options.clearance } else { USUAL_CLEARANCE_CELLS },
            // Bending would fold a narrow fork shut, and gather its trails into bundles.
            most_bend: MOST_BEND
                * libm::pow(libm::sin(options.division_angle.to_radians()), NARROW_FORK_POWER),
            target,
        }
    }

    fn tone(&self, at: Point) -> f64 {
        self.target.broad_tones.at(self.placement.apply(at))
    }

    /// The free cells that a child needs. The length of trail that this allows rises evenly with the tone.
    pub fn clearance(&self, at: Point) -> f64 {
        self.clearance_cells
            / lerp(CLEARANCE_IN_THE_LIGHT.recip(), CLEARANCE_IN_THE_DARK.recip(), self.tone(at))
    }

    /// What the chance of dividing is multiplied by.
    pub fn fertility(&self, at: Point) -> f64 {
        lerp(DIVISION_IN_THE_LIGHT, DIVISION_IN_THE_DARK, self.tone(at))
    }

    /// The turn for each cell walked that brings a heading round to run along the nearest edge, or straight across it.
    pub fn bend(&self, at: Point, heading: Vector) -> f64 {
        let slope = self.edges.slope_at(self.placement.apply(at)) * self.target.grain_mm;
        let strength = (slope.length() / FULL_EDGE_SLOPE).min(1.0);
        let to_slope = Vector::new(heading.dot(slope), heading.cross(slope)).angle();
        let bend = self.most_bend * strength * libm::sin(4.0 * to_slope);
        if bend.abs() > LEAST_BEND { bend } else { 0.0 }
    }

    /// The trails on the page, as they were after `step`.
    pub fn strands(&self, options: &Walkers, trails: &Trails, step: u32) -> Vec<Strand> {
        let boldest = libm::pow(options.trunk, TRUNK_POWER);
        let strand = |trail: Trail| {
            let points: Vec<Point> = trail.points.iter().map(|&point| self.placement.apply(point)).collect();
            let kept = polyline::simplify(&points, TOLERANCE_GRAINS * self.target.grain_mm);
            let boldness =
                trail.loads_at(&points, &kept).map(|load| lerp(1.0, boldest, load.into())).collect();
            Strand { points: kept, boldness }
        };
        trails.polylines(step).into_iter().map(strand).collect()
    }

    /// The widths that the trails need when the run is over, which they have from the start.
    pub fn swelling(&self, options: &Walkers, trails: &Trails) -> Swelling {
        let strands = self.strands(options, trails, trails.steps());
        let weight = USUAL_WEIGHT * options.weight / Walkers::default().weight;
        Swelling::new(
            &self.target,
            &strands,
            SPACING_SHARE * self.clearance_cells * self.placement.scale,
            weight,
        )
    }
}
