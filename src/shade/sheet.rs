//! The patches of a scene, and a raster of which is on top at each point.
//!
//! Nothing is anti-aliased: a pixel holds one patch, whose tone is then read exactly. Bands of rows are painted in
//! parallel, each from the patches that reach it.

use rayon::prelude::*;

use super::inks::Mix;
use super::patch::Patch;
use crate::error::Result;
use crate::geometry::polyline::sides;
use crate::geometry::{FillRule, Point, Rect};
use crate::progress::Progress;
use crate::scene::grid::Surface;
use crate::scene::{Pen, Shape, Width, finest_mm};

/// The most by which the detail of a patch falls short, as a share of the detail.
const DETAIL_SCATTER: f64 = 0.15;
/// A pixel is this share of the finest pen, unless there would be more of them than this.
const PIXEL_PENS: f64 = 0.45;
const MOST_PIXELS: f64 = 4e7;
const BAND_ROWS: usize = 64;
const BARE: u32 = u32::MAX;

pub(super) struct Sheet<'a> {
    pub patches: Vec<Patch<'a>>,
    pub pens: &'a [Pen],
    /// From 0 to 1.
    pub detail: f64,
    /// The part of the page that can show, and the part of that which holds any paint.
    pub visible: Rect,
    pub area: Rect,
    pub pixel_mm: f64,
    columns: usize,
    /// The index of the top patch, row by row.
    tops: Vec<u32>,
}

impl<'a> Sheet<'a> {
    pub fn new(
        patches: Vec<Patch<'a>>,
        pens: &'a [Pen],
        detail: f64,
        page: Rect,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let pixel_mm =
            (finest_mm(pens) * PIXEL_PENS).max((page.width() * page.height() / MOST_PIXELS).sqrt());
        let bounds: Vec<Rect> = patches
            .par_iter()
            .map(|patch| if patch.is_painted() { patch.shape.bounds() } else { Rect::EMPTY })
            .collect();
        let painted = bounds.iter().fold(Rect::EMPTY, |all, &bounds| all.union(bounds)).intersection(page);
        if painted.is_empty() {
            return Ok(Self {
                patches,
                pens,
                detail,
                visible: page,
                area: Rect::EMPTY,
                pixel_mm,
                columns: 0,
                tops: Vec::new(),
            });
        }
        let area = Rect { min: on_lattice(painted.min, pixel_mm), ..painted };
        let [columns, rows] = [area.width(), area.height()].map(|side| (side / pixel_mm) as usize + 1);

        let band_mm = BAND_ROWS as f64 * pixel_mm;
        let mut reaching = vec![Vec::new(); rows.div_ceil(BAND_ROWS)];
        for (index, bounds) in bounds.iter().enumerate().filter(|(_, bounds)| bounds.touches(area)) {
            let [first, last] = [bounds.min.y, bounds.max.y]
                .map(|y| (((y - area.min.y) / band_mm) as usize).min(reaching.len() - 1));
            reaching[first..=last].iter_mut().for_each(|band| band.push(index as u32));
        }
        let mut tops = vec![BARE; columns * rows];
        tops.par_chunks_mut(BAND_ROWS * columns).zip(reaching).enumerate().try_for_each(
            |(nth, (pixels, reaching))| {
                let corner = Point::new(area.min.x, area.min.y + nth as f64 * band_mm);
                let mut band = Band { pixels, columns, corner, pixel_mm, crossings: Vec::new() };
                reaching.into_iter().try_for_each(|index| {
                    band.paint(patches[index as usize].shape, index);
                    progress.advance(0)
                })
            },
        )?;
        Ok(Self { patches, pens, detail, visible: page, area, pixel_mm, columns, tops })
    }

    /// The index of the patch on top at a point.
    #[inline]
    pub fn top(&self, point: Point) -> Option<usize> {
        if !self.area.contains(point) {
            return None;
        }
        let pixel = (point - self.area.min) / self.pixel_mm;
        let top = self.tops[pixel.y as usize * self.columns + pixel.x as usize];
        (top != BARE).then_some(top as usize)
    }

    #[inline]
    pub fn patch_at(&self, point: Point) -> Option<&Patch<'a>> {
        self.top(point).map(|index| &self.patches[index])
    }

    #[inline]
    pub fn mix_at(&self, point: Point) -> Mix {
        self.patch_at(point).map_or_else(Mix::default, |patch| *patch.mix_at(point))
    }

    /// The detail of one patch. It varies a little, so that shapes that are alike do not all gain a pass at once.
    pub fn detail_of(&self, index: usize) -> f64 {
        self.detail * (1.0 - DETAIL_SCATTER * (1.0 - self.detail) * crate::random::unit(index as u64, 0))
    }

    pub fn pen_mm(&self, pen: usize) -> f64 {
        self.pens[pen].width_mm
    }

    pub fn finest_pen_mm(&self) -> f64 {
        finest_mm(self.pens)
    }

    /// The pens that any tone calls for.
    pub fn shading_pens(&self) -> Vec<usize> {
        let mut is_used = vec![false; self.pens.len()];
        for coat in self.patches.iter().flat_map(Patch::mixes).flat_map(|mix| mix.coats) {
            is_used[coat.pen] |= coat.cover > 0.0;
        }
        (0..self.pens.len()).filter(|&pen| is_used[pen]).collect()
    }
}

/// The corner of the cell that holds a point. Cells lie on the page's own lattice, so that they do not shift with what
/// is drawn.
pub(super) fn on_lattice(at: Point, cell_mm: f64) -> Point {
    let snapped = |mm: f64| (mm / cell_mm).floor() * cell_mm;
    Point::new(snapped(at.x), snapped(at.y))
}

struct Crossing {
    row: usize,
    x: f64,
    winding: i32,
}

/// Some rows of the raster.
struct Band<'a> {
    pixels: &'a mut [u32],
    columns: usize,
    corner: Point,
    pixel_mm: f64,
    crossings: Vec<Crossing>,
}

impl Band<'_> {
    /// In pixels, with their middles at the whole numbers.
    fn local(&self, point: Point) -> Point {
        Point::new(
            (point.x - self.corner.x) / self.pixel_mm - 0.5,
            (point.y - self.corner.y) / self.pixel_mm - 0.5,
        )
    }

    fn rows_between(&self, top: f64, bottom: f64) -> std::ops::Range<usize> {
        top.ceil() as usize..(bottom.ceil() as usize).min(self.pixels.len() / self.columns)
    }

    fn columns_between(&self, left: f64, right: f64) -> std::ops::Range<usize> {
        let end = (right.ceil() as usize).min(self.columns);
        (left.ceil() as usize).min(end)..end
    }

    fn paint(&mut self, shape: &Shape, index: u32) {
        match shape {
            Shape::Cell { rings, rule } => self.fill(rings, *rule, index),
            Shape::Line { points, width } => self.stroke(points, width, index),
            Shape::Grid(grid) => {
                debug_assert!(!matches!(grid.surface, Surface::Cells(_)), "separate cells are traced first");
                self.fill(&[grid.area.corners().to_vec()], FillRule::NonZero, index);
            }
        }
    }

    fn fill(&mut self, rings: &[Vec<Point>], rule: FillRule, index: u32) {
        let mut crossings = std::mem::take(&mut self.crossings);
        for (from, to) in rings.iter().flat_map(|ring| sides(ring)) {
            let (from, to) = (self.local(from), self.local(to));
            let winding = if to.y > from.y { 1 } else { -1 };
            for row in self.rows_between(from.y.min(to.y), from.y.max(to.y)) {
                let x = from.x + (to.x - from.x) * (row as f64 - from.y) / (to.y - from.y);
                crossings.push(Crossing { row, x, winding });
            }
        }
        crossings.sort_unstable_by(|a, b| a.row.cmp(&b.row).then(a.x.total_cmp(&b.x)));
        let mut winding = 0;
        for pair in crossings.windows(2) {
            winding += pair[0].winding;
            if rule.fills(winding) && pair[0].row == pair[1].row {
                let columns = self.columns_between(pair[0].x, pair[1].x);
                self.pixels[pair[0].row * self.columns..][columns].fill(index);
            }
        }
        crossings.clear();
        self.crossings = crossings;
    }

    fn stroke(&mut self, points: &[Point], width: &Width, index: u32) {
        for first in 0..points.len().saturating_sub(1).max(points.len().min(1)) {
            let ends = [first, (first + 1).min(points.len() - 1)];
            let [from, to] = ends.map(|i| self.local(points[i]));
            let [from_radius, to_radius] = ends.map(|i| width.at(i) / 2.0 / self.pixel_mm);
            let reach = from_radius.max(to_radius);
            for row in self.rows_between(from.y.min(to.y) - reach, from.y.max(to.y) + reach) {
                // Only the stretch of the segment that is near this row can reach it.
                let x_at =
                    |y: f64| from.x + (to.x - from.x) * ((y - from.y) / (to.y - from.y)).clamp(0.0, 1.0);
                let [a, b] = if from.y == to.y {
                    [from.x, to.x]
                } else {
                    [x_at(row as f64 - reach), x_at(row as f64 + reach)]
                };
                for column in self.columns_between(a.min(b) - reach, a.max(b) + reach) {
                    let pixel = Point::new(column as f64, row as f64);
                    let along = pixel.share_along(from, to);
                    let radius = from_radius + (to_radius - from_radius) * along;
                    if pixel.distance_squared(from.lerp(to, along)) <= radius * radius {
                        self.pixels[row * self.columns + column] = index;
                    }
                }
            }
        }
    }
}
