//! Turns fills and images into cells. A fill that covers the page becomes the paper's colour instead.

use super::{GroupState, Walker, paints};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::import::flatten::{fill_rule, rings_of};
use crate::import::images;
use crate::import::losses::Loss;
use crate::import::pens::{LayerKey, MarkKind};
use crate::import::rasterize::{FillPaint, PaintSource};
use crate::import::transform::transformed;
use crate::limits::Limit;
use crate::scene::{CellEdge, Color, ImportedKind, ImportedPaint, Mark, Paint, Shape};

const IMAGE_PIXELS: Limit = Limit::new(500_000_000, "pixels in the images of an SVG, counting each copy");
/// A background may stop short of the page's edge by this fraction of the page's shorter side.
const BACKGROUND_GAP_FRACTION: f64 = 2e-3;

impl<'a> Walker<'a> {
    pub(super) fn fill(
        &mut self,
        fill: &'a usvg::Fill,
        subpaths: &[Vec<Point>],
        stroke: Option<&usvg::Stroke>,
        state: &GroupState<'a>,
    ) -> Result<()> {
        let rings = rings_of(subpaths, state.transform)?;
        self.output.losses.record(Loss::Invisible, rings.is_empty() && stroke.is_none());
        let rule = fill_rule(fill);
        let is_closed = || subpaths.iter().all(|line| polyline::is_closed(line));
        let mut edge = match stroke {
            None => CellEdge::Bare,
            // Outlining a dashed shape would fill in the gaps.
            Some(stroke) if stroke.dasharray().is_some() => CellEdge::Stroked,
            Some(_) if state.clip_region.is_none() && is_closed() => CellEdge::Stroked,
            Some(_) => CellEdge::PartlyStroked,
        };
        let rings = self.clipped(rings, rule, state)?;
        let opacity = fill.opacity().get() * state.opacity;
        let paint = fill.paint();
        if rings.is_empty() {
            return Ok(());
        }
        if let usvg::Paint::Pattern(pattern) = paint
            && self.pattern(pattern, &rings, rule, &state.with_opacity(fill.opacity().get()))?
        {
            return Ok(());
        }
        let is_shaded = self.options.is_shaded && !state.is_in_tile;
        let shaded_stops = if is_shaded { paints::stops(paint) } else { None };
        self.output.losses.record(Loss::Gradient, paints::stops(paint).is_some() && !is_shaded);
        let paper = self.paper();
        let color = shaded_stops
            .map_or_else(|| paints::color(paint, paper), |stops| paints::highest_contrast(stops, paper));
        let mut own = ImportedPaint {
            part: if paints::is_flat(paint) { ImportedKind::Plain } else { ImportedKind::Varied },
            is_in_the_image: shaded_stops.is_some() || is_shaded && opacity < 1.0,
            ..state.mark_paint(paper.mix(color, opacity), paints::is_opaque(paint, fill.opacity()))
        };
        let covers_page =
            !state.is_in_tile && self.params.page.is_some_and(|page| covers(&rings, rule, page));
        let shape = Shape::Cell { rings, rule };
        if covers_page && shaded_stops.is_none() {
            self.backgrounds += 1;
            if self.params.sole_fill != Some(self.backgrounds) {
                self.output.losses.record(Loss::Background, stroke.is_none());
                self.background(shape, own, (color, opacity), PaintSource::Paint(paint), state);
                return Ok(());
            }
        }
        // Neither the page's edge nor the transparent rim of a gradient is outlined.
        if shaded_stops.is_some_and(|stops| covers_page || paints::fades_out(stops)) {
            edge = CellEdge::Undrawn;
        }
        own.edge = edge;
        own.pen = self.pen(color, MarkKind::Fill, state);
        self.add_cell(shape, own, PaintSource::Paint(paint), opacity, state);
        Ok(())
    }

    /// Tints the paper with a page-covering fill. An opaque one over other marks also becomes a cell.
    fn background(
        &mut self,
        shape: Shape,
        own: ImportedPaint,
        (color, opacity): (Color, f32),
        source: PaintSource<'a>,
        state: &GroupState,
    ) {
        let scene = &mut self.output.scene;
        let is_first = scene.marks.is_empty();
        if !is_first && !own.opaque {
            return;
        }
        let before = scene.import_paper();
        let paper = before.mix(color, opacity);
        scene.paper = Some(paper);
        if !paper.looks_same_as(before) {
            self.tinted_background = Some(self.backgrounds);
        }
        if !is_first {
            let part = ImportedKind::Background;
            let own = ImportedPaint { color: self.paper(), part, edge: CellEdge::Undrawn, ..own };
            self.add_cell(shape, own, source, opacity, state);
        }
    }

    /// Adds an image as a rectangular cell. The tree holds images only if the scene will be shaded.
    pub(super) fn image(&mut self, image: &'a usvg::Image, state: &GroupState<'a>) -> Result<()> {
        let usvg::ImageKind::PNG(file) = image.kind() else { return Ok(()) };
        self.paths += 1;
        let image_rect = Rect::new(0.0, 0.0, image.size().width().into(), image.size().height().into());
        self.image_pixels += (image_rect.width() * image_rect.height()) as u64;
        IMAGE_PIXELS.check(self.image_pixels, "merge them into one image")?;
        let rule = FillRule::NonZero;
        let rings = self.clipped(vec![transformed(&image_rect.corners(), state.transform)?], rule, state)?;
        if rings.is_empty() {
            return Ok(());
        }
        let color = if self.paper().is_dark() { Color::WHITE } else { Color::BLACK };
        let own = ImportedPaint {
            pen: self.pen(color, MarkKind::Fill, state),
            edge: CellEdge::Undrawn,
            part: ImportedKind::Varied,
            is_in_the_image: true,
            ..state.mark_paint(color, images::is_opaque(file))
        };
        self.add_cell(Shape::Cell { rings, rule }, own, PaintSource::Image(file), state.opacity, state);
        Ok(())
    }

    pub(super) fn pen(&mut self, color: Color, kind: MarkKind, state: &GroupState<'a>) -> u32 {
        let is_visible = !color.looks_same_as(self.paper());
        self.has_ink |= is_visible;
        let key = match state.layer {
            Some(id) => LayerKey::Group(id),
            None if self.source.grouping.by_color => LayerKey::Color(color),
            None => LayerKey::All,
        };
        self.pens.pen(key, color, kind, is_visible)
    }

    pub(super) fn clipped(&mut self, rings: Rings, rule: FillRule, state: &GroupState) -> Result<Rings> {
        let Some(region) = state.clip_region.as_ref().filter(|_| !rings.is_empty()) else {
            return Ok(rings);
        };
        let rings = boolean::intersection(&rings, rule, &region.rings)?;
        self.flattener.count(rings.iter().map(Vec::len).sum())?;
        Ok(rings)
    }

    pub(super) fn add_cell(
        &mut self,
        shape: Shape,
        own: ImportedPaint,
        source: PaintSource<'a>,
        opacity: f32,
        state: &GroupState,
    ) {
        let marks = &mut self.output.scene.marks;
        if self.options.is_shaded && !state.is_in_tile {
            let GroupState { group_opacity, transform, .. } = *state;
            let opacity = (opacity / group_opacity.map_or(1.0, |group| group.opacity)).min(1.0);
            let mark = marks.len();
            self.output.fill_paints.push(FillPaint { mark, source, opacity, group_opacity, transform });
        }
        marks.push(Mark { shape, paint: Paint::Imported(own) });
    }
}

/// Whether an area covers the page, to within `BACKGROUND_GAP_FRACTION`.
fn covers(rings: &[Vec<Point>], rule: FillRule, page: Rect) -> bool {
    let page = page.grown(-page.width().min(page.height()) * BACKGROUND_GAP_FRACTION);
    if !Rect::around(rings.iter().flatten()).encloses(page) {
        return false;
    }
    let inside = Region::new(&[page.corners().to_vec()], FillRule::NonZero);
    let stays_outside =
        |ring: &Vec<Point>| clip(&polyline::closed(ring.clone()), Keep::Inside, |_| [&inside]).is_empty();
    rings.iter().all(stays_outside) && Region::new(rings, rule).contains(page.center())
}
