//! Rasterises an import's fills into one image, for shading gradients, images and translucent fills.
//!
//! Strokes are left out, since the pen draws them directly.

use std::sync::Arc;

use kurbo::Affine;
use resvg::tiny_skia::{
    self, FilterQuality, Paint, Path, Pattern, Pixmap, PixmapPaint, Shader, SpreadMode, Transform,
};

use super::options::ImportOptions;
use crate::error::{Error, Result};
use crate::geometry::{FillRule, Point, Rect, boolean, curve};
use crate::photo;
use crate::raster::Pixels;
use crate::scene::{Color, Image, Mark, Scene, Shape, finest_mm};

/// A pixel is half as wide as the finest pen, unless the image would then have more pixels than this.
const MAX_PIXELS: f64 = 16e6;
/// Pixels also grow if all the fills together, overdraw included, would paint more than this many.
const MAX_PAINTED_PIXELS: f64 = 2e9;

/// The paint of one of a scene's cells.
pub(super) struct FillPaint<'a> {
    /// The cell's index among the marks.
    pub mark: usize,
    pub source: PaintSource<'a>,
    pub opacity: f32,
    /// The outermost translucent group round the cell. Its opacity is not included in `opacity`.
    pub group_opacity: Option<GroupOpacity>,
    /// From the cell's user space to the page.
    pub transform: Affine,
}

/// A translucent group, which is composited as one layer.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct GroupOpacity {
    /// The index of the group's first mark, which identifies the group.
    pub first_mark: usize,
    pub opacity: f32,
}

pub(super) enum PaintSource<'a> {
    Paint(&'a usvg::Paint),
    Color(Color),
    /// A PNG file.
    Image(&'a [u8]),
}

/// Paints the fills in order on the paper's colour. Returns `None` if no mark is shaded from the image.
pub(super) fn paint(scene: &Scene, fills: &[FillPaint], options: &ImportOptions) -> Result<Option<Image>> {
    let cells = || fills.iter().map(|fill| &scene.marks[fill.mark]);
    if !cells().any(Mark::is_in_the_image) {
        return Ok(None);
    }
    let bounds = |fills: &[FillPaint]| {
        fills.iter().fold(Rect::EMPTY, |all, fill| all.union(scene.marks[fill.mark].shape.bounds()))
    };
    let area = bounds(fills).intersection(scene.visible());
    if area.width() <= 0.0 || area.height() <= 0.0 {
        return Ok(None);
    }
    let mm2 = |area: Rect| area.width().max(0.0) * area.height().max(0.0);
    let painted_mm2: f64 = cells().map(|cell| mm2(cell.shape.bounds().intersection(area))).sum();
    let min_pixel_mm2 = (mm2(area) / MAX_PIXELS).max(painted_mm2 / MAX_PAINTED_PIXELS);
    let pixel_mm = (finest_mm(&scene.pens) / 2.0 / options.magnification()).max(min_pixel_mm2.sqrt());
    let [width, height] = [area.width(), area.height()].map(|mm| ((mm / pixel_mm).ceil() as u32).max(1));
    let mut pixmap =
        Pixmap::new(width, height).ok_or_else(|| Error::input("the page is too long to shade"))?;
    let paper = options.paper.unwrap_or(scene.import_paper());
    pixmap.fill(skia_color(paper.0, 1.0));
    let to_pixels =
        Affine::scale_non_uniform(f64::from(width) / area.width(), f64::from(height) / area.height())
            * Affine::translate((-area.min.x, -area.min.y));
    let paint_all = |fills: &[FillPaint], to_pixels: Affine, pixmap: &mut Pixmap| -> Result<()> {
        for fill in fills {
            if let Shape::Cell { rings, rule } = &scene.marks[fill.mark].shape
                && let Some(path) = path(rings, *rule, area, to_pixels)?
            {
                fill.paint(&path, *rule, to_pixels, pixmap)?;
            }
        }
        Ok(())
    };
    for group in fills.chunk_by(|a, b| a.group_opacity == b.group_opacity) {
        let Some(GroupOpacity { opacity, .. }) = group[0].group_opacity else {
            paint_all(group, to_pixels, &mut pixmap)?;
            continue;
        };
        // Group opacity: the shapes are painted into an offscreen layer, which is then blended as a whole.
        let Rect { min, max } = bounds(group).intersection(area);
        let rect = to_pixels
            .transform_rect_bbox(kurbo::Rect::new(min.x, min.y, max.x.max(min.x), max.y.max(min.y)))
            .expand();
        if let Some(mut layer) = Pixmap::new(rect.width() as u32, rect.height() as u32) {
            paint_all(group, Affine::translate((-rect.x0, -rect.y0)) * to_pixels, &mut layer)?;
            let faded = PixmapPaint { opacity, ..PixmapPaint::default() };
            let [x, y] = [rect.x0 as i32, rect.y0 as i32];
            pixmap.draw_pixmap(x, y, layer.as_ref(), &faded, Transform::identity(), None);
        }
    }
    let relative_to_paper =
        |&[red, green, blue, _]: &[u8; 4]| Image::pixel_for(Color::rgb(red, green, blue), paper);
    let rgba = pixmap.data().as_chunks().0.iter().map(relative_to_paper).collect();
    let pixels = Arc::new(Pixels { width: width as usize, height: height as usize, rgba });
    Ok(Some(Image { area, pixels }))
}

/// Rings as a path in pixels. tiny-skia panics on a shape far outside the image, so that is clipped first.
fn path(rings: &[Vec<Point>], rule: FillRule, area: Rect, to_pixels: Affine) -> Result<Option<Path>> {
    let near = area.grown(area.width().min(area.height()));
    let cut;
    let rings = if near.encloses(Rect::around(rings.iter().flatten())) {
        rings
    } else {
        cut = boolean::intersection(rings, rule, &[near.corners().to_vec()])?;
        &cut
    };
    let mut path = tiny_skia::PathBuilder::new();
    for ring in rings {
        for (index, point) in ring.iter().enumerate() {
            let kurbo::Point { x, y } = to_pixels * curve::to_kurbo(*point);
            if index == 0 { path.move_to(x as f32, y as f32) } else { path.line_to(x as f32, y as f32) }
        }
        path.close();
    }
    Ok(path.finish())
}

impl FillPaint<'_> {
    fn paint(&self, path: &Path, rule: FillRule, to_pixels: Affine, pixmap: &mut Pixmap) -> Result<()> {
        let transform = to_pixels * self.transform;
        let tile;
        let shader = match self.source {
            PaintSource::Paint(paint) => self.shader(paint, skia_transform(transform)),
            PaintSource::Color(color) => Some(Shader::SolidColor(skia_color(color.0, self.opacity))),
            PaintSource::Image(file) => {
                let upscale;
                (tile, upscale) = downsampled(file, super::transform::stretch(transform))?;
                let transform = skia_transform(transform * upscale);
                let pixels = tile.as_ref();
                Some(Pattern::new(pixels, SpreadMode::Pad, FilterQuality::Bicubic, self.opacity, transform))
            }
        };
        let rule = if rule == FillRule::EvenOdd {
            tiny_skia::FillRule::EvenOdd
        } else {
            tiny_skia::FillRule::Winding
        };
        if let Some(shader) = shader {
            pixmap.fill_path(path, &Paint { shader, ..Paint::default() }, rule, Transform::identity(), None);
        }
        Ok(())
    }

    fn shader(&self, paint: &usvg::Paint, transform: Transform) -> Option<Shader<'static>> {
        let color = |color: usvg::Color, opacity: f32| {
            skia_color([color.red, color.green, color.blue], opacity * self.opacity)
        };
        let stops = |gradient: &usvg::BaseGradient| {
            let stop = |stop: &usvg::Stop| {
                tiny_skia::GradientStop::new(stop.offset().get(), color(stop.color(), stop.opacity().get()))
            };
            gradient.stops().iter().map(stop).collect()
        };
        let spread = |gradient: &usvg::BaseGradient| match gradient.spread_method() {
            usvg::SpreadMethod::Pad => SpreadMode::Pad,
            usvg::SpreadMethod::Reflect => SpreadMode::Reflect,
            usvg::SpreadMethod::Repeat => SpreadMode::Repeat,
        };
        match paint {
            usvg::Paint::Color(rgb) => Some(Shader::SolidColor(color(*rgb, 1.0))),
            usvg::Paint::Pattern(_) => Some(Shader::SolidColor(color(usvg::Color::black(), 1.0))),
            usvg::Paint::LinearGradient(gradient) => tiny_skia::LinearGradient::new(
                (gradient.x1(), gradient.y1()).into(),
                (gradient.x2(), gradient.y2()).into(),
                stops(gradient),
                spread(gradient),
                transform.pre_concat(gradient.transform()),
            ),
            usvg::Paint::RadialGradient(gradient) => tiny_skia::RadialGradient::new(
                (gradient.fx(), gradient.fy()).into(),
                gradient.fr().get(),
                (gradient.cx(), gradient.cy()).into(),
                gradient.r().get(),
                stops(gradient),
                spread(gradient),
                transform.pre_concat(gradient.transform()),
            ),
        }
    }
}

/// Decodes an image that will be drawn at `scale`, downsampled so that it does not alias. The transform
/// scales the result back to the image's original size.
fn downsampled(file: &[u8], scale: f64) -> Result<(Pixmap, Affine)> {
    let full = photo::decode(file, |size| size)?;
    let size @ [width, height] =
        full.size().map(|side| ((side as f64 * scale).ceil() as usize).clamp(1, side));
    let reduced = Pixels::resampled(full.size(), size, |i| full.rgba[i]);
    let mut tile =
        Pixmap::new(width as u32, height as u32).ok_or_else(|| Error::input("an image has no pixels"))?;
    for (pixel, [red, green, blue, alpha]) in tile.pixels_mut().iter_mut().zip(reduced.rgba) {
        *pixel = tiny_skia::ColorU8::from_rgba(red, green, blue, alpha).premultiply();
    }
    let [across, down] = [full.width as f64 / width as f64, full.height as f64 / height as f64];
    Ok((tile, Affine::scale_non_uniform(across, down)))
}

fn skia_color([red, green, blue]: [u8; 3], opacity: f32) -> tiny_skia::Color {
    tiny_skia::Color::from_rgba8(red, green, blue, (opacity * 255.0).round() as u8)
}

fn skia_transform(transform: Affine) -> Transform {
    let [a, b, c, d, e, f] = transform.as_coeffs().map(|value| value as f32);
    Transform::from_row(a, b, c, d, e, f)
}
