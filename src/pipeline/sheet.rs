//! A sequence laid out on one page, with captions and registration marks.

use super::composition::Composition;
use super::generate::LazySource;
use super::monitor::Monitor;
use super::optimize::optimize;
use super::pen_work::pen_work;
use super::piece::PlacedPiece;
use super::replay::Replay;
use super::sequence::{Frame, Sequence};
use crate::animation::{Animation, render_in_batches};
use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::layout::{Place, SheetExtras, SheetGrid};
use crate::limits::{Limit, POINTS};
use crate::plot::Plot;
use crate::progress::Progress;
use crate::recipe::{Recipe, Settings, Variations};
use crate::scene::{Dimensions, Ink, Look, Mark, Page, Scene, Width};

const SHEET_CELLS: Limit = Limit::new(400, "cells on a sheet");

/// The smallest tolerance of any cell on a recipe's page.
pub(super) fn finest_tolerance_mm(recipe: &Recipe) -> Result<f64> {
    let own_mm = recipe.settings.plot.tolerance.0;
    if !recipe.settings.sweeps_the_optimizer() {
        return Ok(own_mm);
    }
    let variations = Variations::new(recipe, true)?;
    (0..variations.count()).try_fold(own_mm, |finest_mm, index| {
        Ok(finest_mm.min(variations.recipe(index)?.settings.plot.tolerance.0))
    })
}

/// The scenes of every cell, in their places. `recipe` must be the source's own.
pub(super) fn compose<'a>(
    lazy: &LazySource,
    recipe: &Recipe,
    look: Look,
    monitor: &Monitor,
) -> Result<Composition<'a>> {
    let settings = &recipe.settings;
    let (sequence, cells) = plan(lazy, recipe, monitor)?;
    monitor.begin("cells", sequence.count() as u64);
    let mut sheet = Composition::blank(settings.page.page(), settings.paper());
    let mut filled = 0;
    let mut points = 0;
    render_in_batches(sequence.frames(look, &monitor.muted())?, sequence.frame_bytes(), |batch| {
        for Frame { scene, plan, variation } in batch {
            points += scene.weight() * plan.places.len() as u64;
            POINTS.check(points, "put fewer cells on the sheet")?;
            let own = variation.as_ref().map_or(settings, |recipe| &recipe.settings);
            sheet.add_cell(Composition::of(scene, None, look, own).lay_out(&plan)?, cells.rect(filled));
            filled += 1;
            monitor.advance(1)?;
        }
        Ok(())
    })?;
    let extras = captions_and_marks(settings, &sequence, &cells);
    sheet.add(Composition::of(extras, None, look, settings), &Place::default());
    Ok(sheet)
}

fn captions_and_marks(settings: &Settings, sequence: &Sequence, cells: &SheetGrid) -> Scene {
    let mut lines = Vec::new();
    if settings.sweep.captions {
        lines =
            cells.captions(&(0..sequence.count()).map(|index| sequence.caption(index)).collect::<Vec<_>>());
    }
    if settings.sweep.marks {
        lines.extend((0..sequence.count()).flat_map(|index| cells.marks(index)));
    }
    let marks = lines.into_iter().map(|line| Mark::line(line, Width::Pen, Ink::new("line.caption", 0.0)));
    Scene::of(settings.page.page(), marks.collect())
}

/// The sequence that fills the cells, and their grid.
fn plan<'a>(
    lazy: &'a LazySource,
    recipe: &'a Recipe,
    monitor: &Monitor,
) -> Result<(Sequence<'a>, SheetGrid)> {
    let settings = &recipe.settings;
    if !settings.sweep.vary.is_empty() {
        let variations = Variations::new(recipe, true)?;
        let cells = cells(settings, variations.count() as u64, variations.shape())?;
        return Ok((Sequence::Sweep { variations, scale: cells.scale() }, cells));
    }
    let count = settings.requested_frames().unwrap_or(1);
    let cells = cells(settings, count, None)?;
    let piece = lazy.cell_piece(recipe, cells.scale(), monitor)?;
    let kinds = lazy.source.animations()?;
    let frames = count as usize;
    if kinds[0] != Animation::Draw {
        return Ok((Sequence::Animation { piece, kinds, frames }, cells));
    }
    monitor.announce("pen work");
    let plot = plot_in_cell(piece, cells.rect(0), settings, monitor)?;
    Ok((Sequence::Draw { replay: Replay::new(plot, &settings.timing), frames, rest: 0.0 }, cells))
}

/// Plots the still on a page the size of its `cell`, so that it is shaded for the real pen.
fn plot_in_cell(piece: &PlacedPiece, cell: Rect, settings: &Settings, monitor: &Monitor) -> Result<Plot> {
    let page = Page { width_mm: cell.width(), height_mm: cell.height() };
    let still = Composition::of(piece.uncached_still(Look::Plot, monitor)?, None, Look::Plot, settings);
    let mut small = Composition::blank(page, settings.paper());
    small.add_cell(still.lay_out(&piece.plan)?, page.rect());
    let muted = monitor.muted();
    optimize(pen_work(small, &muted)?, page, settings, &muted)
}

/// A grid for `count` cells. Two sweeps fix its `shape`, with one along each axis.
fn cells(settings: &Settings, count: u64, shape: Option<Dimensions>) -> Result<SheetGrid> {
    let Settings { sweep, page, .. } = settings;
    let asked = sweep.grid.map_or(0, Dimensions::count);
    SHEET_CELLS.check(count.max(asked), "use a smaller --grid, or write numbered files")?;
    let columns = (count as f64).sqrt().ceil() as u32;
    let grid = sweep.grid.or(shape).unwrap_or(Dimensions { columns, rows: (count as u32).div_ceil(columns) });
    let needed = shape.unwrap_or(grid);
    if count > grid.count() || needed.columns > grid.columns || needed.rows > grid.rows {
        let wanted = shape.map_or(count.to_string(), String::from);
        return Err(Error::option("grid", format!("{} is too small for {wanted} cells", String::from(grid))));
    }
    let extras = SheetExtras { captions: sweep.captions, marks: sweep.marks };
    Ok(SheetGrid::new(needed, page.page(), page.area()?, extras))
}
