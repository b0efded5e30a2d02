//! The first generation: a soup or a pattern, on a grid that suits it.

use super::engine::Universe;
use super::pattern::Pattern;
use super::rule::Rule;
use super::{Edges, Life, Symmetry};
use crate::error::{Error, Result};
use crate::generate::Conditions;
use crate::generate::simulation::{Board, size_to_fill};
use crate::limits::CELLS;
use crate::random::{identity, unit};
use crate::scene::Dimensions;

const USUAL_CELLS: f64 = 5400.0;
/// Cells left round a pattern, on each side, when the size is automatic.
const ROOM: i64 = 16;

/// The universe, its place on the page, and its rule with the grid that it really has.
pub(super) fn start(options: &Life, conditions: &Conditions) -> Result<(Universe, Board, Rule)> {
    let pattern = options.pattern.as_deref().map(Pattern::parse).transpose()?;
    let stated = pattern.as_ref().map_or(Ok(None), Pattern::rule);
    let rule = match &options.rule {
        Some(text) => {
            let rule = Rule::parse(text).map_err(|message| Error::option("rule", message))?;
            Rule { grid: rule.grid.or(stated.ok().flatten().and_then(|stated| stated.grid)), ..rule }
        }
        None => stated?.unwrap_or(Rule::CONWAY),
    };
    let bounds = pattern.as_ref().map(Pattern::bounds);
    let size = match (options.size.or(rule.grid.map(|grid| grid.0)), bounds) {
        (Some(size), _) => size,
        (None, Some((_, extent))) => size_around(extent, conditions)?,
        (None, None) => size_to_fill(conditions.area, options.cells.map_or(USUAL_CELLS, f64::from)),
    };
    let edges = options.edges.or(rule.grid.map(|grid| grid.1)).unwrap_or(Edges::Wrap);
    let board = Board::new(size, conditions.area)?;
    let mut universe = Universe::new(board.columns, board.rows, rule, edges);
    match pattern.zip(bounds) {
        Some((pattern, bounds)) => place(&pattern, bounds, rule, size, &mut universe)?,
        None => sow(options, conditions.seed, board, &mut universe),
    }
    Ok((universe, board, Rule { grid: Some((size, edges)), ..rule }))
}

/// A grid with room round a pattern, in the shape of the page if the limit on cells allows.
fn size_around([width, height]: [i64; 2], conditions: &Conditions) -> Result<Dimensions> {
    let snug = Dimensions { columns: (width + 2 * ROOM) as u32, rows: (height + 2 * ROOM) as u32 };
    CELLS.check(
        snug.count(),
        &format!("the pattern needs a grid of {width}x{height} cells and room to run"),
    )?;
    let shape = conditions.area.width() / conditions.area.height();
    let (columns, rows) = (f64::from(snug.columns), f64::from(snug.rows));
    let cells = (columns * columns / shape).max(rows * rows * shape).max(USUAL_CELLS);
    if cells > CELLS.most as f64 / 4.0 {
        return Ok(snug);
    }
    let filling = size_to_fill(conditions.area, cells);
    Ok(Dimensions { columns: filling.columns.max(snug.columns), rows: filling.rows.max(snug.rows) })
}

fn place(
    pattern: &Pattern,
    (min, extent): ([i64; 2], [i64; 2]),
    rule: Rule,
    size: Dimensions,
    universe: &mut Universe,
) -> Result<()> {
    let grid = [i64::from(size.columns), i64::from(size.rows)];
    // A file that was saved from a grid of this size keeps its place on it, which walls make matter.
    let is_own_grid = pattern.claimed == Some(grid) || rule.grid.is_some_and(|(stated, _)| stated == size);
    let saved = pattern.position.or(pattern.claimed.map(|claimed| claimed.map(|side| -(side / 2))));
    let centred = [0, 1].map(|i| -(extent[i] / 2) - min[i]);
    let shifts = saved
        .filter(|_| is_own_grid)
        .into_iter()
        .chain([centred])
        .map(|by| [0, 1].map(|i| by[i] + grid[i] / 2));
    let fits =
        |shift: &[i64; 2]| (0..2).all(|i| min[i] + shift[i] >= 0 && min[i] + shift[i] + extent[i] <= grid[i]);
    let Some([right, down]) = shifts.into_iter().find(fits) else {
        let ([width, height], [columns, rows]) = (extent, grid);
        let message =
            format!("the pattern is {width}x{height} cells, too large for a grid of {columns}x{rows}");
        return Err(Error::option("size", format!("{message}; raise --size or leave it out")));
    };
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
        let (x, y) = (i64::from(span.x) + right, i64::from(span.y) + down);
        universe.set(x as usize, y as usize, span.length as usize, span.state);
    }
    Ok(())
}

fn sow(options: &Life, seed: u64, board: Board, universe: &mut Universe) {
    let reach = options.patch.map_or(f64::INFINITY, |share| share * board.columns.min(board.rows) as f64);
    for (x, y) in (0..board.rows).flat_map(|y| (0..board.columns).map(move |x| (x, y))) {
        // Twice the way from the middle, which keeps it whole.
        let (across, down) = (2 * x as i64 + 1 - board.columns as i64, 2 * y as i64 + 1 - board.rows as i64);
        let (a, b) = match options.symmetry {
            Symmetry::None => (across, down),
            Symmetry::Mirror => (across.abs(), down),
            Symmetry::Quarters => (across.abs(), down.abs()),
            Symmetry::Kaleidoscope => (across.abs().min(down.abs()), across.abs().max(down.abs())),
        };
        if ((a * a + b * b) as f64) < reach * reach
            && unit(identity(seed, a as u64), b as u64) < options.density
        {
            universe.set(x, y, 1, 1);
        }
    }
}
