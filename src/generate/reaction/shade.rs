//! Maps A − B to a grid of tones: embossed for a picture, or normalised for a plot's contours.

use super::options::Reaction;
use crate::error::Result;
use crate::geometry::smoothstep;
use crate::limits::Limit;
use crate::raster::PageGrid;
use crate::scene::grid::{GridSurface, Tracing};
use crate::scene::{Flow, Grid, Ink, Look, Mark, Paint, ShadingHints, Shape, StrokeParams};

const PLOT_LIMIT: Limit = Limit::new(40_000_000, "cells times contour levels in a plot");
/// A plot fades to bare paper over this many cells at the border, so that its contours close in curves.
const BORDER_CELLS: f64 = 4.0;
/// Where A − B is above this, the pattern has not arrived.
const UNREACTED: f32 = 0.85;
/// A smaller range of A − B is only a ripple, and is not amplified to look like a pattern.
const MIN_RANGE: f32 = 0.05;
/// The quantiles of A − B that are taken as the pattern's crests and troughs.
const CREST_QUANTILE: f64 = 0.04;
const TROUGH_QUANTILE: f64 = 0.96;
/// Contour levels are spaced evenly over this range of tones.
const LOWEST_LEVEL: f32 = 0.05;
const LEVEL_SPAN: f32 = 0.9;

/// The tone of a ridge's edge is clamped to this range. Its rings count as this many contour levels.
const RIDGE_LEVELS: [f64; 2] = [0.2, 0.8];
const RINGS_AS_LEVELS: u64 = 4;
/// Leaves a faint background bare, and inks ridges a little darker than their tone, so that they are solid.
const RIDGES: StrokeParams = StrokeParams { weight: 1.25, highlight: 0.25, ..StrokeParams::FLAT };

/// The values of A − B that map to tones 0 and 1.
struct ToneRange {
    paper: f32,
    ink: f32,
}

/// `difference` holds A − B for each cell.
pub(super) fn field_mark(options: &Reaction, difference: PageGrid<f32>, look: Look) -> Result<Mark> {
    let PageGrid { area, columns, rows, values: mut tones } = difference;
    let count = options.levels;
    let ToneRange { paper, ink } = match look {
        Look::Picture => ToneRange { paper: options.shade_from as f32, ink: options.shade_to as f32 },
        Look::Plot => troughs_and_crests(&tones),
    };
    let scale = (ink - paper).recip();
    tones.iter_mut().for_each(|tone| *tone = (*tone - paper) * scale);
    if look == Look::Plot {
        PLOT_LIMIT.check(tones.len() as u64 * u64::from(count), "use a smaller --size or fewer --levels")?;
        fade_border(&mut tones, columns, rows);
    } else if options.relief != 0.0 {
        tones = embossed(&tones, columns, options.relief as f32);
    }
    tones.iter_mut().for_each(|tone| *tone = tone.clamp(0.0, 1.0));
    let levels = (0..count).map(|i| LOWEST_LEVEL + LEVEL_SPAN * (i as f32 + 0.5) / count as f32).collect();
    let tracing = Tracing::Contours { levels, filled: options.filled };
    let field = PageGrid::new(area, [columns, rows], tones);
    let grid = Grid { field, surface: GridSurface::Smooth, tracing };
    Ok(Mark::grid(grid, Ink::new("fill.field", 1.0)))
}

/// The picture's mark with one contour, round the ridges, which the shading engine fills with rings.
pub(super) fn ridge_mark(options: &Reaction, difference: PageGrid<f32>) -> Result<Mark> {
    check_plot_size(difference.values.len())?;
    let ToneRange { paper: trough, ink: crest } = troughs_and_crests(&difference.values);
    let level =
        (f64::from(trough.midpoint(crest)) - options.shade_from) / (options.shade_to - options.shade_from);
    let mut mark = field_mark(options, difference, Look::Picture)?;
    if let (Shape::Grid(grid), Paint::Ink(ink)) = (&mut mark.shape, &mut mark.paint) {
        let level = if level.is_nan() { 0.5 } else { level.clamp(RIDGE_LEVELS[0], RIDGE_LEVELS[1]) };
        grid.tracing = Tracing::Contours { levels: vec![level as f32], filled: true };
        ink.hints = ShadingHints::new(&RIDGES, Flow::Rings);
    }
    Ok(mark)
}

/// Fails if a grid has too many cells for its ridges to be filled with rings.
pub(super) fn check_plot_size(cells: usize) -> Result<()> {
    PLOT_LIMIT.check(cells as u64 * RINGS_AS_LEVELS, "use a smaller --size")
}

fn fade_border(tones: &mut [f32], columns: usize, rows: usize) {
    let fade = |at: usize, side: usize| smoothstep(at.min(side - 1 - at) as f64 / BORDER_CELLS) as f32;
    for (y, row) in tones.chunks_exact_mut(columns).enumerate() {
        row.iter_mut().enumerate().for_each(|(x, tone)| *tone *= fade(x, columns) * fade(y, rows));
    }
}

/// The typical A − B in the troughs and on the crests, so that contours suit a pattern of any amplitude.
fn troughs_and_crests(difference: &[f32]) -> ToneRange {
    let mut reached: Vec<f32> = difference.iter().copied().filter(|&value| value < UNREACTED).collect();
    if reached.is_empty() {
        return ToneRange { paper: UNREACTED, ink: 0.0 };
    }
    let [crest, trough] = [CREST_QUANTILE, TROUGH_QUANTILE].map(|fraction| {
        let rank = (reached.len() as f64 * fraction) as usize;
        *reached.select_nth_unstable_by(rank, f32::total_cmp).1
    });
    ToneRange { paper: trough.max(crest + MIN_RANGE), ink: crest }
}

/// Shades the tones as a height field lit from the top left.
pub(super) fn embossed(tones: &[f32], columns: usize, relief: f32) -> Vec<f32> {
    let mut embossed = tones.to_vec();
    let row_triples = tones.windows(3 * columns).step_by(columns);
    for (row, triple) in embossed.chunks_exact_mut(columns).skip(1).zip(row_triples) {
        // The difference between each cell's lower right and upper left neighbours.
        let slopes =
            triple.iter().zip(triple.iter().skip(2 * columns + 2)).map(|(before, after)| after - before);
        row[1..].iter_mut().zip(slopes).for_each(|(tone, slope)| *tone += relief * slope * tone.max(0.0));
    }
    embossed
}
