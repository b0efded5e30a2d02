//! Builds generation 0: chooses the rule and the grid, then fills it with a random soup or a pattern.

use super::options::{Edges, Life, Symmetry};
use super::pattern::LifePattern;
use super::rule::{ALIVE, LifeRule, Topology};
use super::run::{CellRun, Coords, RunBounds};
use super::state::LifeState;
use super::universe::Universe;
use crate::error::{Error, Result};
use crate::generate::Conditions;
use crate::generate::simulation::{CellGrid, size_to_fill};
use crate::limits::CELLS;
use crate::random::{identity, unit};
use crate::scene::Dimensions;

const DEFAULT_CELLS: f64 = 5400.0;
/// The empty border round a pattern when the grid's size is automatic.
const MARGIN_CELLS: i64 = 16;
/// A grid is padded to the page's aspect ratio only if it stays under this fraction of the cell limit.
const MAX_PADDED_FRACTION: f64 = 0.25;

pub(super) fn initial_state(options: &Life, conditions: &Conditions) -> Result<LifeState> {
    let pattern = options.pattern.as_deref().map(LifePattern::parse).transpose()?;
    let rule = choose_rule(options, pattern.as_ref())?;
    let bounds = pattern.as_ref().map(|pattern| RunBounds::of(&pattern.runs));
    let given_size = options.size.or(rule.topology.map(|topology| topology.size));
    let size = match (given_size, bounds) {
        (Some(size), _) => size,
        (None, Some(bounds)) => size_around(bounds.size, conditions)?,
        (None, None) => size_to_fill(conditions.area, options.cells.map_or(DEFAULT_CELLS, f64::from)),
    };
    let edges = options.edges.or(rule.topology.map(|topology| topology.edges)).unwrap_or(Edges::Wrap);
    let board = CellGrid::new(size, conditions.area)?;
    let mut universe = Universe::new(board.columns, board.rows, rule, edges);
    match pattern.zip(bounds) {
        Some((pattern, bounds)) => {
            place_runs(&pattern.runs, grid_offset(&pattern, bounds, rule, size)?, rule, &mut universe)?
        }
        None => fill_soup(options, conditions.seed, board, &mut universe),
    }
    let rule = LifeRule { topology: Some(Topology { size, edges }), ..rule };
    Ok(LifeState::new(options, universe, board, rule))
}

/// `--rule`, else the pattern's rule, else Conway's. A `--rule` with no topology inherits the pattern's.
pub(super) fn choose_rule(options: &Life, pattern: Option<&LifePattern>) -> Result<LifeRule> {
    let stated = pattern.map_or(Ok(None), LifePattern::rule);
    let Some(text) = &options.rule else { return Ok(stated?.unwrap_or(LifeRule::CONWAY)) };
    let rule = LifeRule::parse(text).map_err(|message| Error::option("rule", message))?;
    let stated_topology = stated.ok().flatten().and_then(|stated| stated.topology);
    Ok(LifeRule { topology: rule.topology.or(stated_topology), ..rule })
}

/// A grid size with a margin round the pattern, in the page's aspect ratio if the cell limit allows.
fn size_around(Coords { x: width, y: height }: Coords, conditions: &Conditions) -> Result<Dimensions> {
    let tight =
        Dimensions { columns: (width + 2 * MARGIN_CELLS) as u32, rows: (height + 2 * MARGIN_CELLS) as u32 };
    let advice = format!("the pattern needs a grid of {width}x{height} cells and room to run");
    CELLS.check(tight.count(), &advice)?;
    let aspect = conditions.area.width() / conditions.area.height();
    let columns = f64::from(tight.columns);
    let rows = f64::from(tight.rows);
    let cells = (columns * columns / aspect).max(rows * rows * aspect).max(DEFAULT_CELLS);
    if cells > CELLS.most as f64 * MAX_PADDED_FRACTION {
        return Ok(tight);
    }
    let filling = size_to_fill(conditions.area, cells);
    Ok(Dimensions { columns: filling.columns.max(tight.columns), rows: filling.rows.max(tight.rows) })
}

/// The offset from a pattern's coordinates to those of a grid of `size`.
fn grid_offset(pattern: &LifePattern, bounds: RunBounds, rule: LifeRule, size: Dimensions) -> Result<Coords> {
    let grid = Coords { x: size.columns.into(), y: size.rows.into() };
    let fitted = |from_center: Coords| {
        let shift = Coords { x: from_center.x + grid.x / 2, y: from_center.y + grid.y / 2 };
        let fits_across = (0..=grid.x - bounds.size.x).contains(&(bounds.min.x + shift.x));
        let fits_down = (0..=grid.y - bounds.size.y).contains(&(bounds.min.y + shift.y));
        (fits_across && fits_down).then_some(shift)
    };
    // A pattern saved from a grid of this size keeps its position, which matters near a dead edge.
    let is_own_grid =
        pattern.header_size == Some(grid) || rule.topology.is_some_and(|stated| stated.size == size);
    let saved =
        pattern.position.or(pattern.header_size.map(|size| Coords { x: -(size.x / 2), y: -(size.y / 2) }));
    if is_own_grid && let Some(shift) = saved.and_then(fitted) {
        return Ok(shift);
    }
    let centred = Coords { x: -(bounds.size.x / 2) - bounds.min.x, y: -(bounds.size.y / 2) - bounds.min.y };
    fitted(centred).ok_or_else(|| {
        let Coords { x: width, y: height } = bounds.size;
        let message =
            format!("the pattern is {width}x{height} cells, too large for a grid of {}x{}", grid.x, grid.y);
        Error::option("size", format!("{message}; raise --size or leave it out"))
    })
}

fn place_runs(runs: &[CellRun], shift: Coords, rule: LifeRule, universe: &mut Universe) -> Result<()> {
    for &CellRun { x, y, length, state } in runs {
        if u16::from(state) >= rule.states {
            let message =
                format!("the pattern has cells in state {state}, but {rule} has only {} states", rule.states);
            let advice = "give the Generations rule that it was made for";
            return Err(Error::option("rule", format!("{message}; {advice}")));
        }
        let x = i64::from(x) + shift.x;
        let y = i64::from(y) + shift.y;
        universe.set(x as usize, y as usize, length as usize, state);
    }
    Ok(())
}

fn fill_soup(options: &Life, seed: u64, board: CellGrid, universe: &mut Universe) {
    let diameter = options.patch.map_or(f64::INFINITY, |patch| patch * board.columns.min(board.rows) as f64);
    for (x, y) in (0..board.rows).flat_map(|y| (0..board.columns).map(move |x| (x, y))) {
        // The offset from the centre, in half cells so that it is an integer.
        let dx = 2 * x as i64 + 1 - board.columns as i64;
        let dy = 2 * y as i64 + 1 - board.rows as i64;
        // Mirror-image cells fold to the same coordinates, and so get the same random number.
        let (dx, dy) = match options.symmetry {
            Symmetry::None => (dx, dy),
            Symmetry::Mirror => (dx.abs(), dy),
            Symmetry::Quarters => (dx.abs(), dy.abs()),
            Symmetry::Kaleidoscope => (dx.abs().min(dy.abs()), dx.abs().max(dy.abs())),
        };
        let in_patch = ((dx * dx + dy * dy) as f64) < diameter * diameter;
        if in_patch && unit(identity(seed, dx as u64), dy as u64) < options.density {
            universe.set(x, y, 1, ALIVE);
        }
    }
}
