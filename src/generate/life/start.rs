//! The first generation: a soup or a pattern, on a grid that suits it.

use super::options::{Edges, Life, Symmetry};
use super::pattern::Pattern;
use super::rule::{ALIVE, Rule, Topology};
use super::span::{Bounds, Pair};
use super::universe::Universe;
use crate::error::{Error, Result};
use crate::generate::Conditions;
use crate::generate::simulation::{Board, size_to_fill};
use crate::limits::CELLS;
use crate::random::{identity, unit};
use crate::scene::Dimensions;

/// About how many cells fill the page, where the user does not say.
const USUAL_CELLS: f64 = 5400.0;
/// Cells left round a pattern, on each side, when the size is automatic.
const ROOM: i64 = 16;
/// A grid is widened to the shape of the page only if it stays under this share of the limit on cells.
const MOST_WIDENED: f64 = 0.25;

pub(super) struct Start {
    pub universe: Universe,
    pub board: Board,
    /// With the topology that the grid really has.
    pub rule: Rule,
}

pub(super) fn start(options: &Life, conditions: &Conditions) -> Result<Start> {
    let pattern = options.pattern.as_deref().map(Pattern::parse).transpose()?;
    let rule = choose_rule(options, pattern.as_ref())?;
    let bounds = pattern.as_ref().map(|pattern| Bounds::of(&pattern.spans));
    let given_size = options.size.or(rule.topology.map(|topology| topology.size));
    let size = match (given_size, bounds) {
        (Some(size), _) => size,
        (None, Some(bounds)) => size_around(bounds.size, conditions)?,
        (None, None) => size_to_fill(conditions.area, options.cells.map_or(USUAL_CELLS, f64::from)),
    };
    let edges = options.edges.or(rule.topology.map(|topology| topology.edges)).unwrap_or(Edges::Wrap);
    let board = Board::new(size, conditions.area)?;
    let mut universe = Universe::new(board.columns, board.rows, rule, edges);
    match pattern.zip(bounds) {
        Some((pattern, bounds)) => {
            place(&pattern, shift_onto_grid(&pattern, bounds, rule, size)?, rule, &mut universe)?
        }
        None => sow(options, conditions.seed, board, &mut universe),
    }
    Ok(Start { universe, board, rule: Rule { topology: Some(Topology { size, edges }), ..rule } })
}

/// The user's rule, or else the pattern's, or else Conway's. The user's keeps the pattern's grid if it names none.
pub(super) fn choose_rule(options: &Life, pattern: Option<&Pattern>) -> Result<Rule> {
    let stated = pattern.map_or(Ok(None), Pattern::rule);
    let Some(text) = &options.rule else { return Ok(stated?.unwrap_or(Rule::CONWAY)) };
    let rule = Rule::parse(text).map_err(|message| Error::option("rule", message))?;
    let stated_topology = stated.ok().flatten().and_then(|stated| stated.topology);
    Ok(Rule { topology: rule.topology.or(stated_topology), ..rule })
}

/// A grid with room round a pattern, in the shape of the page if the limit on cells allows.
fn size_around(Pair { x: width, y: height }: Pair, conditions: &Conditions) -> Result<Dimensions> {
    let snug = Dimensions { columns: (width + 2 * ROOM) as u32, rows: (height + 2 * ROOM) as u32 };
    CELLS.check(
        snug.count(),
        &format!("the pattern needs a grid of {width}x{height} cells and room to run"),
    )?;
    let shape = conditions.area.width() / conditions.area.height();
    let columns = f64::from(snug.columns);
    let rows = f64::from(snug.rows);
    let cells = (columns * columns / shape).max(rows * rows * shape).max(USUAL_CELLS);
    if cells > CELLS.most as f64 * MOST_WIDENED {
        return Ok(snug);
    }
    let filling = size_to_fill(conditions.area, cells);
    Ok(Dimensions { columns: filling.columns.max(snug.columns), rows: filling.rows.max(snug.rows) })
}

/// What to add to a pattern's coordinates to put it on a grid of `size`.
fn shift_onto_grid(pattern: &Pattern, bounds: Bounds, rule: Rule, size: Dimensions) -> Result<Pair> {
    let grid = Pair { x: size.columns.into(), y: size.rows.into() };
    let fitted = |from_middle: Pair| {
        let shift = Pair { x: from_middle.x + grid.x / 2, y: from_middle.y + grid.y / 2 };
        let fits_across = (0..=grid.x - bounds.size.x).contains(&(bounds.min.x + shift.x));
        let fits_down = (0..=grid.y - bounds.size.y).contains(&(bounds.min.y + shift.y));
        (fits_across && fits_down).then_some(shift)
    };
    // A file that was saved from a grid of this size keeps its place on it, which matters near a wall.
    let is_own_grid =
        pattern.claimed == Some(grid) || rule.topology.is_some_and(|stated| stated.size == size);
    let saved = pattern.position.or(pattern.claimed.map(|size| Pair { x: -(size.x / 2), y: -(size.y / 2) }));
    if is_own_grid && let Some(shift) = saved.and_then(fitted) {
        return Ok(shift);
    }
    let centred = Pair { x: -(bounds.size.x / 2) - bounds.min.x, y: -(bounds.size.y / 2) - bounds.min.y };
    fitted(centred).ok_or_else(|| {
        let message = format!(
            "the pattern is {}x{} cells, too large for a grid of {}x{}",
            bounds.size.x, bounds.size.y, grid.x, grid.y
        );
        Error::option("size", format!("{message}; raise --size or leave it out"))
    })
}

fn place(pattern: &Pattern, shift: Pair, rule: Rule, universe: &mut Universe) -> Result<()> {
    for span in &pattern.spans {
        if u16::from(span.state) >= rule.states {
            let message = format!(
                "the pattern has cells in state {}, but {rule} has only {} states",
                span.state, rule.states
            );
            return Err(Error::option(
                "rule",
                format!("{message}; give the Generations rule that it was made for"),
            ));
        }
        let x = i64::from(span.x) + shift.x;
        let y = i64::from(span.y) + shift.y;
        universe.set(x as usize, y as usize, span.length as usize, span.state);
    }
    Ok(())
}

fn sow(options: &Life, seed: u64, board: Board, universe: &mut Universe) {
    let diameter = options.patch.map_or(f64::INFINITY, |share| share * board.columns.min(board.rows) as f64);
    for (x, y) in (0..board.rows).flat_map(|y| (0..board.columns).map(move |x| (x, y))) {
        // From the middle, in half cells so that it is a whole number.
        let across = 2 * x as i64 + 1 - board.columns as i64;
        let down = 2 * y as i64 + 1 - board.rows as i64;
        // Cells that mirror each other fold to one place, and so draw the same number.
        let (across, down) = match options.symmetry {
            Symmetry::None => (across, down),
            Symmetry::Mirror => (across.abs(), down),
            Symmetry::Quarters => (across.abs(), down.abs()),
            Symmetry::Kaleidoscope => (across.abs().min(down.abs()), across.abs().max(down.abs())),
        };
        let in_patch = ((across * across + down * down) as f64) < diameter * diameter;
        if in_patch && unit(identity(seed, across as u64), down as u64) < options.density {
            universe.set(x, y, 1, ALIVE);
        }
    }
}
