//! A reaction inside a mask. Extra kill outside the mask removes B, so the pattern runs along its edge.

use super::options::{Edges, MAX_DEFAULT_SPOTS, Reaction, Start};
use super::rates::RIM_KILL;
use crate::generate::simulation::CellGrid;
use crate::generate::simulation_mask::SimulationMask;
use crate::geometry::{Point, smoothstep};
use crate::raster::FloatImage;

/// The mask is blurred by `EDGE_BLUR_CELLS`. Extra kill ramps up as its coverage falls from this to 0.5.
const EDGE_BLUR_CELLS: f64 = 1.0;
const SAFE_COVERAGE: f64 = 0.9;
/// The default density of seed spots, which is enough for the pattern to reach every corner.
const CELLS_PER_SPOT: f64 = 2500.0;

/// The options for a masked run: no wrapping, and no central square, which might lie outside the mask.
pub(super) fn adapt_options(options: &Reaction, cell_mask: &SimulationMask) -> Reaction {
    let default_spots = (cell_mask.cells() / CELLS_PER_SPOT).ceil().min(MAX_DEFAULT_SPOTS) as u32;
    Reaction {
        edges: Edges::Wall,
        start: if options.start == Start::Square { Start::Spots } else { options.start },
        spots: options.spots.or(options.guide.is_none().then_some(default_spots)),
        ..options.clone()
    }
}

/// The extra kill for each cell: none well inside the mask, and lethal outside.
pub(super) fn edge_kill(cell_mask: &SimulationMask, board: CellGrid) -> FloatImage {
    let is_inside = |x: usize, y: usize| cell_mask.contains(Point::new(x as f64 + 0.5, y as f64 + 0.5));
    let is_on_the_border =
        |x: usize, y: usize| x == 0 || y == 0 || x + 1 == board.columns || y + 1 == board.rows;
    let inside = FloatImage::new([board.columns, board.rows], |x, y| {
        f32::from(is_inside(x, y) && !is_on_the_border(x, y))
    });
    let kill = |cover: f32| RIM_KILL * smoothstep((SAFE_COVERAGE - f64::from(cover)) / (SAFE_COVERAGE - 0.5));
    inside.blurred(EDGE_BLUR_CELLS).map(|cover| kill(cover) as f32)
}
