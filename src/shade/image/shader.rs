//! From an image to the strokes of each pen.

use rayon::prelude::*;

use super::features::Features;
use super::layers::{self, PlateLayers};
use super::plate::Plate;
use super::separate::Separation;
use crate::error::Result;
use crate::geometry::{Point, Rect};
use crate::limits::Limit;
use crate::progress::Progress;
use crate::raster::{FloatImage, PageGrid, Pixels};
use crate::scene::{Color, Grid, Image, Pen, PenStrokes, Shape, StrokeParams, Technique};
use crate::shade::cutter::Cutter;
use crate::shade::id_buffer::PatchIdBuffer;
use crate::shade::patch::Patch;
use crate::shade::runs::Run;
use crate::shade::{hatch, link, wave};

/// A0 with a 0.25 mm pen is just inside.
const AREA: Limit = Limit::new(16_000_000, "squares of the pen's width in a shaded image");
/// The coverage of a photograph's black. Crossed lines still show, even with a pen that spreads a little.
const DEEPEST_COVER: f64 = 0.88;
/// Each pen's lines are rotated this many degrees from the previous pen's, so that they do not coincide.
const DEGREES_BETWEEN_PENS: f64 = 23.0;
/// A broad pen draws no dots, and no coverage below this. They would read as measles and stripes.
const MIN_BROAD_COVER: f32 = 0.3;
/// The longest links in pens: between tone lines, and between features, where a link can pass for one.
const TONE_LINK: f64 = 2.5;
const FEATURE_LINK: f64 = 1.5;
/// A pixel is safely inside the clip mask if the mask, after this blur, is above this value.
const EDGE_BLUR: f64 = 0.5;
const INSIDE: f32 = 0.93;
const PARAMS: StrokeParams = StrokeParams { hidden_link: 4.0, ..StrokeParams::PLAIN };

pub(in crate::shade) struct ImageShader<'a> {
    pub image: &'a Image,
    /// The part of the page to shade.
    pub area: Rect,
    /// For an import, whether the image shows through its shapes at a point of the page.
    pub clip_mask: Option<&'a (dyn Fn(Point) -> bool + Sync)>,
    pub pens: &'a [Pen],
    pub paper: Color,
    /// Whether the image's range of lightness is mapped to the pens' range. If not, it is clipped to it.
    pub is_fitted: bool,
    pub technique: Technique,
    pub detail: f64,
}

impl ImageShader<'_> {
    pub fn strokes(&self, progress: &dyn Progress) -> Result<PenStrokes> {
        if self.area.is_empty() {
            return Ok(Vec::new());
        }
        for pen in self.pens {
            let [width, height] = self.size(pen).map(|side| side as u64);
            AREA.check(width.saturating_mul(height), "use a wider pen or a smaller page")?;
        }
        let separation = Separation::new(self.pens, self.paper, self.is_fitted);
        progress.begin("shading", self.pens.len() as u64);
        let mut all = Vec::new();
        // Consecutive pens that see the same tones share the resampled image and its features.
        let tones_of = |&pen: &usize| (self.pens[pen].width_mm, separation.lightens(pen));
        for pens in Vec::from_iter(0..self.pens.len()).chunk_by(|a, b| tones_of(a) == tones_of(b)) {
            let pixels = self.image.part(self.area, self.size(&self.pens[pens[0]]));
            let mut previous: Option<Features> = None;
            // One at a time, since a large plate takes a great deal of memory.
            for &pen in pens {
                let plate = self.plate(&pixels, &separation, pen);
                let features = previous.map_or_else(|| Features::of(&plate), |same| same.reused_for(&plate));
                let layers = layers::draw(&plate, &features, self.technique, progress)?;
                // The last pen frees the features before it links, which takes much memory too.
                previous = (pens.last() != Some(&pen)).then_some(features);
                let strokes = self.linked_strokes(pen, &plate, layers, progress)?;
                all.extend(strokes.into_iter().map(|stroke| (pen, stroke)));
                progress.advance(1)?;
            }
        }
        Ok(all)
    }

    fn size(&self, pen: &Pen) -> [usize; 2] {
        [self.area.width(), self.area.height()].map(|mm| ((mm / pen.width_mm).round() as usize).max(1))
    }

    fn on_the_page(&self, point: Point, [width, height]: [usize; 2]) -> Point {
        self.area.point_at(point.x / width as f64, point.y / height as f64)
    }

    fn plate(&self, pixels: &Pixels, separation: &Separation, pen: usize) -> Plate {
        let size = pixels.size();
        let key = separation.key;
        // An import's tones have to match those of its plain fills.
        let deepest = if self.clip_mask.is_some() { 1.0 } else { DEEPEST_COVER };
        let lack = 1.0 - self.detail;
        let depth = (deepest * (1.0 - lack * lack)) as f32;
        let is_broad = separation.broad.contains(&pen);
        let min_cover = if is_broad { MIN_BROAD_COVER } else { 0.0 };
        let scaled = |cover: f32| if cover < min_cover { 0.0 } else { cover * depth };
        let mut plate = Plate {
            covers: separation.covers(pixels, pen).map(scaled),
            tones: separation.tones(pixels, pen),
            warmth: pixels.plane(|[red, _, blue, alpha]| {
                (f32::from(red) - f32::from(blue)) * f32::from(alpha) / (255.0 * 255.0)
            }),
            depth,
            takes_dots: !is_broad,
            is_key: pen == key,
            turn_degrees: DEGREES_BETWEEN_PENS * (key as f64 - pen as f64),
            image_pixel: self.image.area.width() / self.image.pixels.width as f64 / self.pens[pen].width_mm,
            detail: self.detail,
        };
        if let Some(shows) = self.clip_mask {
            let is_shown = |x: usize, y: usize| {
                shows(self.on_the_page(Point::new(x as f64 + 0.5, y as f64 + 0.5), size))
            };
            // A pixel on the edge of a shape has some of the colour that is beyond it.
            let inside = FloatImage::new(size, |x, y| is_shown(x, y).into()).blurred(EDGE_BLUR);
            plate.inpaint(inside.map(|share| (share > INSIDE).into()));
        }
        plate.sharpened()
    }

    /// Maps the layers to the page, adds hatching or waves for those techniques, and links the runs.
    fn linked_strokes(
        &self,
        pen: usize,
        plate: &Plate,
        layers: PlateLayers,
        progress: &dyn Progress,
    ) -> Result<Vec<Vec<Point>>> {
        let size = plate.size();
        let shape =
            Shape::Grid(Box::new(Grid::smooth(PageGrid::from_plane(self.area, plate.covers.clone()))));
        let patches = vec![Patch::of_plate(&shape, pen)];
        let buffer = PatchIdBuffer::new(patches, self.pens, self.detail, self.area, progress)?;
        let ruled = match self.technique {
            Technique::Hatch => hatch::shade(&buffer, pen, progress)?,
            Technique::Wave => wave::shade(&buffer, progress)?,
            _ => Vec::new(),
        };
        let mut runs = Vec::new();
        let PlateLayers { features, under, over, dots } = layers;
        let layers = [(features, FEATURE_LINK), (under, TONE_LINK), (over, TONE_LINK), (dots, 0.0)];
        for (lines, link_pens) in layers {
            runs.par_extend(lines.into_par_iter().map(|line| Run {
                pen,
                points: line.into_iter().map(|point| self.on_the_page(point, size)).collect(),
                link_mm: link_pens * self.pens[pen].width_mm,
                params: &PARAMS,
            }));
        }
        let [runs, ruled] = [runs, ruled].map(|runs| self.clip_to_mask(pen, runs));
        let mut strokes = link::link_with_minimum(&buffer, pen, &runs.iter().collect::<Vec<_>>(), 0.0);
        strokes.extend(link::link_runs(&buffer, pen, &ruled.iter().collect::<Vec<_>>()));
        strokes.iter_mut().flatten().for_each(|point| *point = self.area.nearest(*point));
        Ok(strokes)
    }

    fn clip_to_mask(&self, pen: usize, runs: Vec<Run>) -> Vec<Run> {
        let Some(shows) = self.clip_mask else { return runs };
        let pen_mm = self.pens[pen].width_mm;
        let cutter = Cutter { step_mm: pen_mm / 2.0, shortest_mm: pen_mm, ..Cutter::default() };
        let cut =
            |run: Run| cutter.keep(&run.points, shows).into_iter().map(move |points| Run { points, ..run });
        runs.into_par_iter().flat_map_iter(cut).collect()
    }
}
