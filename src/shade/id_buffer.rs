//! The patches of a scene, and an id buffer that gives the top patch at each pixel.
//!
//! Nothing is anti-aliased: a pixel holds one patch index, and that patch's tone is then read exactly. Strips
//! of rows are rasterised in parallel, each from the patches that overlap it.

use rayon::prelude::*;

use super::mixer::Mix;
use super::patch::Patch;
use super::scanline::ScanlineStrip;
use crate::error::Result;
use crate::geometry::{Point, Rect};
use crate::progress::Progress;
use crate::random::unit;
use crate::raster::{PageGrid, snap_to_lattice};
use crate::scene::{Pen, finest_mm};

/// The most by which a patch's detail is lowered at random, as a fraction.
const DETAIL_JITTER: f64 = 0.15;
/// A pixel's size in widths of the finest pen, unless that would exceed the pixel count below.
const PIXEL_PENS: f64 = 0.45;
const MAX_PIXELS: f64 = 4e7;
const STRIP_ROWS: usize = 64;
const NO_PATCH: u32 = u32::MAX;

pub(super) struct PatchIdBuffer<'a> {
    pub patches: Vec<Patch<'a>>,
    pub pens: &'a [Pen],
    /// The pens from this index on draw the wash. At first there are none.
    pub first_tint: usize,
    /// From 0 to 1.
    pub detail: f64,
    /// The part of the page that can show, and the bounds of the paint within it.
    pub visible: Rect,
    pub area: Rect,
    pub pixel_mm: f64,
    /// The index of the top patch at each pixel.
    tops: PageGrid<u32>,
}

impl<'a> PatchIdBuffer<'a> {
    pub fn new(
        patches: Vec<Patch<'a>>,
        pens: &'a [Pen],
        detail: f64,
        page: Rect,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let pixel_mm = (finest_mm(pens) * PIXEL_PENS).max((page.width() * page.height() / MAX_PIXELS).sqrt());
        let bounds_of = |patch: &Patch| if patch.is_painted() { patch.shape.bounds() } else { Rect::EMPTY };
        let bounds: Vec<Rect> = patches.par_iter().map(bounds_of).collect();
        let painted = bounds.iter().fold(Rect::EMPTY, |all, &bounds| all.union(bounds)).intersection(page);
        let (area, tops) = if painted.is_empty() {
            (Rect::EMPTY, PageGrid::new(Rect::EMPTY, [0, 0], Vec::new()))
        } else {
            let area = Rect { min: snap_to_lattice(painted.min, pixel_mm), ..painted };
            (area, rasterize(&patches, &bounds, area, pixel_mm, progress)?)
        };
        Ok(Self { patches, pens, first_tint: pens.len(), detail, visible: page, area, pixel_mm, tops })
    }

    /// The index of the patch on top at a point.
    #[inline]
    pub fn top(&self, point: Point) -> Option<usize> {
        if !self.area.contains(point) {
            return None;
        }
        let pixel = (point - self.area.min) / self.pixel_mm;
        let top = self.tops.values[pixel.y as usize * self.tops.columns + pixel.x as usize];
        (top != NO_PATCH).then_some(top as usize)
    }

    #[inline]
    pub fn patch_at(&self, point: Point) -> Option<&Patch<'a>> {
        self.top(point).map(|index| &self.patches[index])
    }

    #[inline]
    pub fn mix_at(&self, point: Point) -> Mix {
        self.patch_at(point).map_or_else(Mix::default, |patch| *patch.mix_at(point))
    }

    /// The detail of one patch. It is jittered, so that similar shapes do not all gain a pass at once.
    pub fn detail_of(&self, index: usize) -> f64 {
        self.detail * (1.0 - DETAIL_JITTER * (1.0 - self.detail) * unit(index as u64, 0))
    }

    pub fn pen_mm(&self, pen: usize) -> f64 {
        self.pens[pen].width_mm
    }

    /// The pens that have coverage anywhere.
    pub fn shading_pens(&self) -> Vec<usize> {
        let mut is_used = vec![false; self.pens.len()];
        for coat in self.patches.iter().flat_map(Patch::mixes).flat_map(|mix| mix.coats) {
            is_used[coat.pen] |= coat.cover > 0.0;
        }
        (0..self.pens.len()).filter(|&pen| is_used[pen]).collect()
    }
}

/// The index of the top patch at each pixel of `area`. `bounds` has an entry for each patch.
fn rasterize(
    patches: &[Patch],
    bounds: &[Rect],
    area: Rect,
    pixel_mm: f64,
    progress: &dyn Progress,
) -> Result<PageGrid<u32>> {
    let [columns, rows] = [area.width(), area.height()].map(|side| (side / pixel_mm) as usize + 1);
    let strip_mm = STRIP_ROWS as f64 * pixel_mm;
    let mut overlapping = vec![Vec::new(); rows.div_ceil(STRIP_ROWS)];
    for (index, bounds) in bounds.iter().enumerate().filter(|(_, bounds)| bounds.touches(area)) {
        let [first, last] = [bounds.min.y, bounds.max.y]
            .map(|y| (((y - area.min.y) / strip_mm) as usize).min(overlapping.len() - 1));
        overlapping[first..=last].iter_mut().for_each(|strip| strip.push(index as u32));
    }
    let mut tops = PageGrid::of_squares(area.min, pixel_mm, [columns, rows], NO_PATCH);
    let strips = tops.values.par_chunks_mut(STRIP_ROWS * columns).zip(overlapping).enumerate();
    strips.try_for_each(|(strip_index, (pixels, overlapping))| {
        let corner = Point::new(area.min.x, area.min.y + strip_index as f64 * strip_mm);
        let mut strip = ScanlineStrip::new(pixels, columns, corner, pixel_mm);
        overlapping.into_iter().try_for_each(|index| {
            strip.paint(patches[index as usize].shape, index);
            progress.advance(0)
        })
    })?;
    Ok(tops)
}
