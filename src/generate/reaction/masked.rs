//! A reaction inside a mask. B cannot live outside it, so the pattern finds the edge and runs along it.

use super::options::{Edges, Reaction, Start};
use super::rates::RIM_KILL;
use crate::generate::confines::Confines;
use crate::generate::simulation::Board;
use crate::geometry::{Point, smoothstep};
use crate::raster::Plane;

/// The edge is blurred over this many cells. The kill rises from where so much of the blur is inside, to the edge.
const EDGE_CELLS: f64 = 1.0;
const SAFE_SHARE: f64 = 0.9;
/// Where the user does not say, there is a spot for each of this many cells, so that colonies reach every corner.
const CELLS_PER_SPOT: f64 = 2500.0;
const MOST_SPOTS: f64 = 4000.0;

/// The options that a masked run has. Its shape does not wrap round, and its middle may be outside it.
pub(super) fn adapted(options: &Reaction, confines: &Confines) -> Reaction {
    let usual_spots = (confines.cells() / CELLS_PER_SPOT).ceil().min(MOST_SPOTS) as u32;
    Reaction {
        edges: Edges::Wall,
        start: if options.start == Start::Square { Start::Spots } else { options.start },
        spots: options.spots.or(options.guide.is_none().then_some(usual_spots)),
        ..options.clone()
    }
}

/// The kill that is added to each cell.
pub(super) fn rim(confines: &Confines, board: Board) -> Plane {
    let is_inside = |x: usize, y: usize| confines.contains(Point::new(x as f64 + 0.5, y as f64 + 0.5));
    let is_on_the_border =
        |x: usize, y: usize| x == 0 || y == 0 || x + 1 == board.columns || y + 1 == board.rows;
    let inside =
        Plane::new([board.columns, board.rows], |x, y| f32::from(is_inside(x, y) && !is_on_the_border(x, y)));
    let kill = |share: f32| RIM_KILL * smoothstep((SAFE_SHARE - f64::from(share)) / (SAFE_SHARE - 0.5));
    inside.blurred(EDGE_CELLS).map(|share| kill(share) as f32)
}
