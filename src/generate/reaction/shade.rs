//! A − B as a grid of tones: lit for a picture, or stretched over its own range for a pen's contours.

use super::options::Reaction;
use crate::error::Result;
use crate::generate::simulation::Board;
use crate::geometry::smoothstep;
use crate::limits::Limit;
use crate::raster::PageGrid;
use crate::scene::grid::{Surface, Tracing};
use crate::scene::{Flow, Form, Grid, Ink, Look, Mark, Paint, Shape, Touch};

const PLOTTED: Limit = Limit::new(40_000_000, "cells times contour levels in a plot");
/// Over this many cells a plot falls to bare paper at the border, so that its contours close in curves.
const BORDER_CELLS: f64 = 4.0;
/// Above this, A − B is open water that no pattern has reached.
const OPEN_WATER: f32 = 0.85;
/// A smaller range of A − B is a ripple on an even field, and is not stretched to look like a pattern.
const LEAST_RANGE: f32 = 0.05;
/// The shares of the pattern's cells that lie beyond its crests, and short of its troughs.
const CREST_RANK: f64 = 0.04;
const TROUGH_RANK: f64 = 0.96;
/// The contours are spread evenly over a span of tones that starts here.
const LOWEST_LEVEL: f32 = 0.05;
const LEVEL_SPAN: f32 = 0.9;

/// The edge of a ridge lies between these tones of the picture, and its rings cost as much as this many contours.
const RIDGE_LEVELS: [f64; 2] = [0.2, 0.8];
const RINGS_AS_LEVELS: u64 = 4;
/// A faint ground is left bare, and ridges are inked a little more than their tone, so that they are solid.
const RIDGES: Touch = Touch { weight: 1.25, highlight: 0.25, ..Touch::FLAT };

/// The values of A − B that become tones 0 and 1.
struct Shading {
    paper: f32,
    ink: f32,
}

/// `contrast` holds A − B for each cell.
pub(super) fn shaded(options: &Reaction, board: Board, contrast: Vec<f32>, look: Look) -> Result<Mark> {
    let Board { columns, rows, area } = board;
    let count = options.levels;
    let Shading { paper, ink } = match look {
        Look::Picture => Shading { paper: options.shade_from as f32, ink: options.shade_to as f32 },
        Look::Plot => troughs_and_crests(&contrast),
    };
    let scale = (ink - paper).recip();
    let mut tones = contrast;
    tones.iter_mut().for_each(|tone| *tone = (*tone - paper) * scale);
    if look == Look::Plot {
        PLOTTED.check(tones.len() as u64 * u64::from(count), "use a smaller --size or fewer --levels")?;
        fade_border(&mut tones, board);
    } else if options.relief != 0.0 {
        tones = lit(&tones, columns, options.relief as f32);
    }
    tones.iter_mut().for_each(|tone| *tone = tone.clamp(0.0, 1.0));
    let levels = (0..count).map(|i| LOWEST_LEVEL + LEVEL_SPAN * (i as f32 + 0.5) / count as f32).collect();
    let tracing = Tracing::Contours { levels, filled: options.filled };
    let field = PageGrid::new(area, [columns, rows], tones);
    let grid = Grid { field, surface: Surface::Smooth, tracing };
    Ok(Mark::grid(grid, Ink::new("fill.field", 1.0)))
}

/// The picture, with the contour that parts its ridges from their ground. An engraving fills each with rings.
pub(super) fn for_shading(options: &Reaction, board: Board, contrast: Vec<f32>) -> Result<Mark> {
    refuse_large_plot(board)?;
    let Shading { paper: trough, ink: crest } = troughs_and_crests(&contrast);
    let level =
        (f64::from(trough.midpoint(crest)) - options.shade_from) / (options.shade_to - options.shade_from);
    let mut mark = shaded(options, board, contrast, Look::Picture)?;
    if let (Shape::Grid(grid), Paint::Ink(ink)) = (&mut mark.shape, &mut mark.paint) {
        let level = if level.is_nan() { 0.5 } else { level.clamp(RIDGE_LEVELS[0], RIDGE_LEVELS[1]) };
        grid.tracing = Tracing::Contours { levels: vec![level as f32], filled: true };
        ink.form = Form::new(&RIDGES, Flow::Rings);
    }
    Ok(mark)
}

/// For one that is to be filled with rings.
pub(super) fn refuse_large_plot(board: Board) -> Result<()> {
    PLOTTED.check(board.cells() as u64 * RINGS_AS_LEVELS, "use a smaller --size")
}

fn fade_border(tones: &mut [f32], Board { columns, rows, .. }: Board) {
    let fade = |at: usize, side: usize| smoothstep(at.min(side - 1 - at) as f64 / BORDER_CELLS) as f32;
    for (y, row) in tones.chunks_exact_mut(columns).enumerate() {
        row.iter_mut().enumerate().for_each(|(x, tone)| *tone *= fade(x, columns) * fade(y, rows));
    }
}

/// The usual A − B between the pattern's ridges and on top of them, so that contours find any pattern.
fn troughs_and_crests(contrast: &[f32]) -> Shading {
    let mut reached: Vec<f32> = contrast.iter().copied().filter(|&value| value < OPEN_WATER).collect();
    if reached.is_empty() {
        return Shading { paper: OPEN_WATER, ink: 0.0 };
    }
    let [crest, trough] = [CREST_RANK, TROUGH_RANK].map(|share| {
        let rank = (reached.len() as f64 * share) as usize;
        *reached.select_nth_unstable_by(rank, f32::total_cmp).1
    });
    Shading { paper: trough.max(crest + LEAST_RANGE), ink: crest }
}

/// Shifts the tones as if they were hills lit from the top left.
pub(super) fn lit(tones: &[f32], columns: usize, relief: f32) -> Vec<f32> {
    let mut lit = tones.to_vec();
    let row_triples = tones.windows(3 * columns).step_by(columns);
    for (row, triple) in lit.chunks_exact_mut(columns).skip(1).zip(row_triples) {
        // From the cell above and to the left of each, to the one below and to the right.
        let slopes =
            triple.iter().zip(triple.iter().skip(2 * columns + 2)).map(|(before, after)| after - before);
        row[1..].iter_mut().zip(slopes).for_each(|(tone, slope)| *tone += relief * slope * tone.max(0.0));
    }
    lit
}
