//! A sequence laid out on one page, with captions and registration marks.

use std::borrow::Cow;

use super::composition::Composition;
use super::flow;
use super::grown::Grown;
use super::monitor::Monitor;
use super::replay::Replay;
use super::sequence::{FrameScene, Sequence};
use super::subject::Subject;
use crate::animation::{Animation, in_batches};
use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::layout::{Cells, Furniture, Place};
use crate::limits::{Limit, POINTS};
use crate::progress::Progress;
use crate::recipe::{Recipe, Settings, Variations};
use crate::scene::{Dimensions, Ink, Look, Mark, Page, Scene, Width};

const SHEET_CELLS: Limit = Limit::new(400, "cells on a sheet");

/// The least tolerance that any part of its page has.
pub(super) fn finest_tolerance_mm(recipe: &Recipe) -> Result<f64> {
    let own_mm = recipe.settings.plot.tolerance.0;
    if !recipe.settings.sweeps_the_optimizer() {
        return Ok(own_mm);
    }
    let variations = Variations::new(recipe, true)?;
    (0..variations.count()).try_fold(own_mm, |finest_mm, nth| {
        Ok(finest_mm.min(variations.recipe(nth)?.settings.plot.tolerance.0))
    })
}

/// `recipe` is the subject's own.
pub(super) fn compose<'a>(
    subject: &Subject,
    recipe: &Recipe,
    look: Look,
    monitor: &Monitor,
) -> Result<Composition<'a>> {
    let settings = &recipe.settings;
    let (sequence, cells) = plan(subject, recipe, monitor)?;
    monitor.begin("cells", sequence.count() as u64);
    let mut sheet = Composition::blank(settings.page.page(), settings.paper(), settings);
    let mut filled = 0;
    let mut points = 0;
    in_batches(sequence.frames(look, &monitor.muted())?, sequence.frame_bytes(), |batch| {
        for FrameScene { scene, plan, variation } in batch {
            points += scene.weight() * plan.places.len() as u64;
            POINTS.check(points, "put fewer cells on the sheet")?;
            let own = variation.as_ref().map_or(settings, |recipe| &recipe.settings);
            sheet.add_cell(
                Composition::of(Cow::Owned(scene), own, own.paper()).laid_out(&plan)?,
                cells.rect(filled),
            );
            filled += 1;
            monitor.advance(1)?;
        }
        Ok(())
    })?;
    let furniture =
        Composition::of(Cow::Owned(furniture(settings, &sequence, &cells)), settings, settings.paper());
    sheet.add(furniture, None, &Place::default());
    Ok(sheet)
}

fn furniture(settings: &Settings, sequence: &Sequence, cells: &Cells) -> Scene {
    let mut lines = Vec::new();
    if settings.sweep.captions {
        lines = cells.captions(&(0..sequence.count()).map(|nth| sequence.caption(nth)).collect::<Vec<_>>());
    }
    if settings.sweep.marks {
        lines.extend((0..sequence.count()).flat_map(|nth| cells.marks(nth)));
    }
    let marks = lines.into_iter().map(|line| Mark::line(line, Width::Pen, Ink::new("line.caption", 0.0)));
    Scene::of(settings.page.page(), marks.collect())
}

/// What goes in the cells, and where they are.
fn plan<'a>(subject: &'a Subject, recipe: &'a Recipe, monitor: &Monitor) -> Result<(Sequence<'a>, Cells)> {
    let settings = &recipe.settings;
    if !settings.sweep.vary.is_empty() {
        let variations = Variations::new(recipe, true)?;
        let cells = cells(settings, variations.count() as u64, variations.shape())?;
        return Ok((Sequence::Sweep { variations, scale: cells.scale() }, cells));
    }
    let count = settings.asked_frames().unwrap_or(1);
    let cells = cells(settings, count, None)?;
    let grown = subject.small(recipe, cells.scale(), monitor)?;
    let kinds = subject.source.animations()?;
    let frames = count as usize;
    if kinds[0] != Animation::Draw {
        return Ok((Sequence::Animation { grown, kinds, frames }, cells));
    }
    monitor.announce("pen work");
    let still = || at_its_size(grown, cells.rect(0), settings, monitor);
    let plot = flow::make(still, Look::Plot, settings, &monitor.muted())?.plot().clone();
    Ok((Sequence::Draw { replay: Replay::new(plot, &settings.timing), frames, rest: 0.0 }, cells))
}

/// The still on a page the size of its `cell`, so that it is shaded for the real pen.
fn at_its_size<'a>(
    grown: &Grown,
    cell: Rect,
    settings: &Settings,
    monitor: &Monitor,
) -> Result<Composition<'a>> {
    let page = Page { width_mm: cell.width(), height_mm: cell.height() };
    let still =
        Composition::of(Cow::Owned(grown.piece.still(Look::Plot, monitor)?), settings, settings.paper());
    let mut small = Composition::blank(page, settings.paper(), settings);
    small.add_cell(still.laid_out(&grown.plan)?, page.rect());
    Ok(small)
}

/// Room for `count` cells, in the `shape` that two sweeps call for if there are two.
fn cells(settings: &Settings, count: u64, shape: Option<Dimensions>) -> Result<Cells> {
    let Settings { sweep, page, .. } = settings;
    let room = sweep.grid.map_or(0, Dimensions::count);
    SHEET_CELLS.check(count.max(room), "use a smaller --grid, or write numbered files")?;
    let columns = (count as f64).sqrt().ceil() as u32;
    let grid = sweep.grid.or(shape).unwrap_or(Dimensions { columns, rows: (count as u32).div_ceil(columns) });
    let needed = shape.unwrap_or(grid);
    if count > grid.count() || needed.columns > grid.columns || needed.rows > grid.rows {
        let wanted = shape.map_or(count.to_string(), String::from);
        return Err(Error::option("grid", format!("{} is too small for {wanted} cells", String::from(grid))));
    }
    Ok(Cells::new(
        needed,
        page.page(),
        page.area()?,
        Furniture { captions: sweep.captions, marks: sweep.marks },
    ))
}
