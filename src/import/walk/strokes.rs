//! Turns strokes into centre lines, and into areas where their width matters.

use kurbo::Affine;
use usvg::tiny_skia_path::PathBuilder;
use usvg::{Fill, LineCap, Stroke};

use super::{GroupState, Walker, paints};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::{FillRule, Point, polyline};
use crate::import::dash::DashPattern;
use crate::import::flatten::rings_of;
use crate::import::losses::Loss;
use crate::import::options::WideStrokes;
use crate::import::pens::MarkKind;
use crate::import::rasterize::PaintSource;
use crate::import::transform::{self, transformed};
use crate::scene::{
    CURVE_TOLERANCE_MM, CellEdge, DEFAULT_PEN_MM, ImportedKind, ImportedPaint, Mark, Paint, Shape,
    StrokeArea, WIDE_STROKE_MM, Width,
};

/// Stroke widths are clamped to this, which keeps sums with them finite.
const MAX_STROKE_WIDTH_MM: f64 = 1e6;
/// The curve tolerance of tiny-skia's stroker, in user units, at a resolution scale of 1.
const STROKER_TOLERANCE: f64 = 0.25;

/// A stroke's dashes, or its subpaths if it has none, in the coordinate space of its width.
struct StrokeGeometry<'a> {
    stroke: &'a Stroke,
    lines: Vec<Vec<Point>>,
    /// From that space to the page.
    transform: Affine,
}

impl<'a> Walker<'a> {
    pub(super) fn stroke(
        &mut self,
        stroke: &'a Stroke,
        subpaths: Vec<Vec<Point>>,
        state: &GroupState<'a>,
    ) -> Result<()> {
        let geometry = self.stroke_geometry(stroke, subpaths, state)?;
        let paint = stroke.paint();
        let paper = self.paper();
        let color = paints::color(paint, paper);
        let width_mm = (f64::from(stroke.width().get()) * transform::stretch(geometry.transform))
            .min(MAX_STROKE_WIDTH_MM);
        let opacity = stroke.opacity().get() * state.opacity;
        let mut own = state.mark_paint(color, paints::is_opaque(paint, stroke.opacity()));
        let may_erase = own.opaque && color.looks_same_as(paper) && self.has_ink;
        let is_wide = width_mm > WIDE_STROKE_MM;
        let wide = self.options.wide_strokes;
        let is_outlined = wide == WideStrokes::Outline && is_wide;

        let losses = &mut self.output.losses;
        losses.record(Loss::PaintedStroke, !paints::is_flat(paint));
        losses.record(Loss::Translucent, opacity < 1.0);
        losses.record(Loss::WideStroke, is_wide && wide == WideStrokes::Center && !may_erase);
        let kind = if is_outlined { MarkKind::Fill } else { MarkKind::Stroke { width_mm } };
        own.pen = self.pen(color, kind, state);
        if may_erase || is_outlined {
            let rings = self.stroke_outline(&geometry)?;
            // The stroker's outline crosses itself at every join.
            let rings = if is_outlined { boolean::normalize(&rings, FillRule::NonZero)? } else { rings };
            let rings = self.clipped(rings, FillRule::NonZero, state)?;
            let shape = Shape::Cell { rings, rule: FillRule::NonZero };
            let part = if is_outlined { ImportedKind::Plain } else { ImportedKind::Eraser };
            self.add_cell(shape, ImportedPaint { part, ..own }, PaintSource::Paint(paint), opacity, state);
        } else if wide == WideStrokes::Solid {
            let rings = self.stroke_outline(&geometry)?;
            let is_cut = state.clip_region.as_ref().is_some_and(|region| !region.contains_boundary(&rings));
            let rings = if is_cut { self.clipped(rings, FillRule::NonZero, state)? } else { rings };
            let has_caps = stroke.linecap() != LineCap::Butt;
            own.part = ImportedKind::StrokeArea(StrokeArea { width_mm: width_mm as f32, has_caps, is_cut });
            let shape = Shape::Cell { rings, rule: FillRule::NonZero };
            let paint = Paint::Imported(ImportedPaint { edge: CellEdge::Undrawn, ..own });
            self.output.scene.marks.push(Mark { shape, paint });
        }
        if !is_outlined {
            self.add_lines(&geometry.lines, geometry.transform, width_mm, own, state)?;
        }
        Ok(())
    }

    /// Adds single-stroke text as pen-wide lines, in the colour of its fill, or else of its stroke.
    pub(super) fn letters(
        &mut self,
        fill: Option<&Fill>,
        stroke: Option<&Stroke>,
        lines: &[Vec<Point>],
        state: &GroupState<'a>,
    ) -> Result<()> {
        let paper = self.paper();
        let fill = fill.map(|fill| (fill.paint(), fill.opacity()));
        let stroke = stroke.map(|stroke| (stroke.paint(), stroke.opacity()));
        // Hollow letters may be filled with the paper's colour, and then only their stroke shows.
        let shown = fill.filter(|(paint, _)| !paints::color(paint, paper).looks_same_as(paper));
        let Some((paint, opacity)) = shown.or(stroke).or(fill) else { return Ok(()) };
        self.output.losses.record(Loss::PaintedStroke, !paints::is_flat(paint));
        self.output.losses.record(Loss::Translucent, opacity.get() * state.opacity < 1.0);
        let color = paints::color(paint, paper);
        let mut own = state.mark_paint(color, paints::is_opaque(paint, opacity));
        own.pen = self.pen(color, MarkKind::Letter, state);
        let width_mm = self.options.pen_width.map_or(DEFAULT_PEN_MM, |width| width.0);
        self.add_lines(lines, state.transform, width_mm, own, state)
    }

    fn stroke_geometry(
        &mut self,
        stroke: &'a Stroke,
        mut lines: Vec<Vec<Point>>,
        state: &GroupState,
    ) -> Result<StrokeGeometry<'a>> {
        let mut transform = state.transform;
        if state.has_non_scaling_stroke {
            let to_pixels = self.params.transform.inverse() * transform;
            lines = lines.iter().map(|line| transformed(line, to_pixels)).collect::<Result<_>>()?;
            transform = self.params.transform;
        }
        if let Some(lengths) = stroke.dasharray() {
            let pattern = DashPattern::new(lengths, stroke.dashoffset());
            for line in std::mem::take(&mut lines) {
                lines.extend(pattern.dashes(&line, &mut self.dashes)?);
            }
        }
        // With butt caps, a zero-length subpath paints nothing.
        if stroke.linecap() == LineCap::Butt {
            lines.retain(|line| line.iter().any(|&point| point != line[0]));
        }
        Ok(StrokeGeometry { stroke, lines, transform })
    }

    fn add_lines(
        &mut self,
        lines: &[Vec<Point>],
        transform: Affine,
        width_mm: f64,
        own: ImportedPaint,
        state: &GroupState,
    ) -> Result<()> {
        let paint = Paint::Imported(own);
        let mark = |points| Mark { shape: Shape::Line { points, width: Width::Even(width_mm) }, paint };
        for line in lines {
            let points = transformed(line, transform)?;
            match &state.clip_region {
                None => self.output.scene.marks.push(mark(points)),
                Some(clip_region) => {
                    let pieces = clip_region.clip_stroke(&points, width_mm);
                    self.flattener.count(2 * pieces.len())?;
                    self.output.scene.marks.extend(pieces.into_iter().map(mark));
                }
            }
        }
        Ok(())
    }

    /// The stroke's outline on the page, with its caps and joins, to be filled by the nonzero rule.
    fn stroke_outline(&mut self, geometry: &StrokeGeometry) -> Result<Rings> {
        let mut path = PathBuilder::new();
        for line in &geometry.lines {
            path.move_to(line[0].x as f32, line[0].y as f32);
            line[1..].iter().for_each(|point| path.line_to(point.x as f32, point.y as f32));
            if line.len() > 2 && polyline::is_closed(line) {
                path.close();
            }
        }
        let scale = transform::stretch(geometry.transform) * STROKER_TOLERANCE / CURVE_TOLERANCE_MM;
        let outline =
            path.finish().and_then(|path| path.stroke(&geometry.stroke.to_tiny_skia(), scale as f32));
        let Some(outline) = outline else { return Ok(Vec::new()) };
        rings_of(&self.flattener.subpaths(&outline, geometry.transform)?, geometry.transform)
    }
}
