//! A sequence laid out on one page, with captions and registration marks.

use std::sync::Arc;

use super::sequence::{self, Sequence, Shot, Take};
use super::{Job, font};
use crate::error::{Error, Result};
use crate::export::reel::in_batches;
use crate::generate::Animation;
use crate::geometry::{Placement, Point, Rect, Vector};
use crate::limits::{Limit, POINTS};
use crate::picture::Picture;
use crate::plot::Plot;
use crate::recipe::{Recipe, Settings, Sweep, Variations};
use crate::scene::{Dimensions, Ink, Look, Mark, Page, Scene, Width};

const SHEET_CELLS: Limit = Limit::new(400, "cells on a sheet");

pub(super) fn is_wanted(settings: &Settings) -> bool {
    settings.sweep.grid.is_some() || !settings.sweep.vary.is_empty()
}

pub(super) fn picture(job: &Job, recipe: &Recipe) -> Result<Picture> {
    let mut cells = Vec::new();
    let furniture = lay_out(
        job,
        recipe,
        Look::Picture,
        |take, placement| Ok((take.picture(job), placement)),
        |cell| cells.push(cell),
    )?;
    let (mut sheet, furniture) = (
        Picture::of_scene(Scene::new(job.page()), &recipe.settings.style),
        Picture::of_scene(furniture, &recipe.settings.style),
    );
    cells.into_iter().for_each(|(cell, placement)| sheet.paste(cell, placement));
    sheet.items.extend(furniture.items);
    Ok(sheet)
}

/// Scenes shrink before the pen work, so that hatching is still spaced for the pen.
pub(super) fn plot(job: &Job, recipe: &Recipe) -> Result<Plot> {
    let cell = |mut take: Take, placement: Placement| {
        take.scene.place(placement);
        (take.scene.window, take.scene.page) = (Some(placement.rect(take.scene.page.rect())), job.page());
        job.pen_work(&take.scene, take.settings(job))
    };
    let mut sheet = Plot { page: job.page(), layers: Vec::new() };
    let furniture = lay_out(job, recipe, Look::Plot, cell, |cell| sheet.merge(cell))?;
    sheet.merge(job.pen_work(&furniture, &recipe.settings)?);
    // A pen that the first cells did not need still goes in the style's order.
    let pens = &recipe.settings.style.pens;
    sheet.layers.sort_by_key(|layer| pens.iter().position(|pen| *pen == layer.pen).unwrap_or(pens.len()));
    Ok(sheet)
}

/// Has `draw` make each cell and `collect` take it, in order. Returns the captions and marks.
fn lay_out<T: Send>(
    job: &Job,
    recipe: &Recipe,
    look: Look,
    draw: impl Fn(Take, Placement) -> Result<T> + Sync,
    mut collect: impl FnMut(T),
) -> Result<Scene> {
    let (sequence, cells) = plan(job, recipe)?;
    job.progress.begin("cells", sequence.count() as u64);
    let shots = sequence.shots(look)?.enumerate().map(|(nth, shot)| shot.map(|shot| (nth, shot)));
    let cell = |(nth, shot): (usize, Shot)| {
        let take = shot()?;
        let (placement, weight) = (take.scene.page.rect().fit_into(cells.rect(nth)), take.scene.weight());
        draw(take, placement).map(|cell| (cell, weight))
    };
    let mut points = 0;
    in_batches(shots, sequence.frame_bytes(), cell, |batch| {
        batch.into_iter().try_for_each(|(cell, weight)| {
            collect(cell);
            points += weight;
            POINTS.check(points, "put fewer cells on the sheet").and(job.progress.advance(1))
        })
    })?;

    let (mut furniture, sweep) = (Scene::new(job.page()), &recipe.settings.sweep);
    let captions: Vec<String> =
        (0..sequence.count()).filter(|_| sweep.captions).map(|nth| sequence.caption(nth)).collect();
    let lines = cells
        .captions(&captions)
        .into_iter()
        .chain((0..sequence.count()).filter(|_| sweep.marks).flat_map(|nth| cells.marks(nth)));
    furniture.marks.extend(lines.map(|line| Mark::line(line, Width::Pen, Ink::new("line.caption", 0.0))));
    Ok(furniture)
}

fn plan<'a>(job: &'a Job, recipe: &'a Recipe) -> Result<(Sequence<'a>, Cells)> {
    let (kinds, Settings { sweep, motion, page, .. }) = (sequence::kinds(job)?, &recipe.settings);
    let variations = (!sweep.vary.is_empty()).then(|| Variations::new(recipe, true)).transpose()?;
    let count = variations.as_ref().map(|variations| variations.count() as u64);
    let count = count.or(motion.frames.map(u64::from)).or(sweep.grid.map(Dimensions::count)).unwrap_or(1);
    SHEET_CELLS.check(
        count.max(sweep.grid.map_or(0, Dimensions::count)),
        "use a smaller --grid, or write numbered files",
    )?;

    let (frame, shape) = (page.frame()?, variations.as_ref().and_then(Variations::shape));
    let columns = (count as f64).sqrt().ceil() as u32;
    let grid = sweep.grid.or(shape).unwrap_or(Dimensions { columns, rows: (count as u32).div_ceil(columns) });
    let needed = shape.unwrap_or(grid);
    if count > grid.count() || needed.columns > grid.columns || needed.rows > grid.rows {
        let wanted = shape.map_or(count.to_string(), String::from);
        return Err(Error::option("grid", format!("{} is too small for {wanted} cells", String::from(grid))));
    }
    let cells = Cells::new(needed, page.page(), frame, sweep);

    let sequence = match variations {
        Some(variations) => Sequence::sweep(job, variations, cells.scale),
        None => {
            let piece =
                super::once(&job.cell_piece, || recipe.grow(cells.scale, job.progress).map(Arc::from))?;
            if kinds[0] == Animation::Draw {
                let take = Take { scene: piece.still(Look::Plot, job.progress)?, variation: None };
                Sequence::draw(job, job.frame_plot(&take, true)?, count as usize, 0.0)
            } else {
                Sequence::animation(job, piece.clone(), kinds, count as usize)
            }
        }
    };
    Ok((sequence, cells))
}

/// Where the cells go. Each has the shape of the page.
struct Cells {
    columns: usize,
    first: Rect,
    pitch: Vector,
    scale: f64,
    gap_mm: f64,
    /// The height of a capital.
    letter_mm: f64,
}

impl Cells {
    fn new(grid: Dimensions, page: Page, frame: Rect, sweep: &Sweep) -> Self {
        let (columns, rows) = (f64::from(grid.columns), f64::from(grid.rows));
        // Registration marks reach outside their cells.
        let frame = if sweep.marks {
            frame.grown(-2.5_f64.min(frame.width().min(frame.height()) * 0.05))
        } else {
            frame
        };
        let room = (frame.width() / columns).min(frame.height() / rows);
        let gap_mm = if sweep.marks { (room * 0.12).min(6.0) } else { (room * 0.03).min(2.0) };
        let letter_mm =
            if sweep.captions { (room * 0.06).min(frame.width().min(frame.height()) / 75.0) } else { 0.0 };
        let extra = Vector::new(gap_mm, gap_mm + 2.2 * letter_mm);
        let scale = ((frame.width() / columns - extra.x) / page.width_mm)
            .min((frame.height() / rows - extra.y) / page.height_mm);
        let size = Vector::new(page.width_mm, page.height_mm) * scale;
        let pitch = size + extra;
        let min = frame.center() - Vector::new(pitch.x * columns - gap_mm, pitch.y * rows - gap_mm) / 2.0;
        Self {
            columns: grid.columns as usize,
            first: Rect { min, max: min + size },
            pitch,
            scale,
            gap_mm,
            letter_mm,
        }
    }

    fn rect(&self, nth: usize) -> Rect {
        let shift = Vector::new(
            (nth % self.columns) as f64 * self.pitch.x,
            (nth / self.columns) as f64 * self.pitch.y,
        );
        Placement { scale: 1.0, shift }.rect(self.first)
    }

    /// All at one size, at which the longest fits its cell.
    fn captions(&self, texts: &[String]) -> Vec<Vec<Point>> {
        let widest = texts.iter().map(|text| font::width(text)).fold(0.0, f64::max);
        let height = self.letter_mm.min(self.first.width() * 0.9 / widest);
        let caption = |(nth, text): (usize, &String)| {
            let cell = self.rect(nth);
            font::strokes(
                text,
                Point::new(
                    cell.center().x - font::width(text) * height / 2.0,
                    cell.max.y + 1.5 * self.letter_mm,
                ),
                height,
            )
        };
        texts.iter().enumerate().flat_map(caption).collect()
    }

    /// A small cross on each corner.
    fn marks(&self, nth: usize) -> impl Iterator<Item = Vec<Point>> {
        let arms = [Vector::new(self.gap_mm * 0.35, 0.0), Vector::new(0.0, self.gap_mm * 0.35)];
        self.rect(nth)
            .corners()
            .into_iter()
            .flat_map(move |corner| arms.map(|arm| vec![corner - arm, corner + arm]))
    }
}
