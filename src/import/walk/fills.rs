//! Turns fills and images into cells. A fill that covers the page becomes the paper's colour instead.

use super::{Inherited, Walker, paints};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::import::flatten::{fill_rule, rings_of};
use crate::import::images;
use crate::import::losses::Loss;
use crate::import::painting::{Coat, Stuff};
use crate::import::pens::MarkKind;
use crate::import::transform::placed;
use crate::limits::Limit;
use crate::scene::{Color, Edge, Mark, Own, Paint, Part, Shape};

const IMAGE_PIXELS: Limit = Limit::new(500_000_000, "pixels in the images of an SVG, counting each copy");
/// A background may stop short of the page's edge by this fraction of the page's shorter side.
const BACKGROUND_GAP_SHARE: f64 = 2e-3;

impl<'a> Walker<'a> {
    pub(super) fn fill(
        &mut self,
        fill: &'a usvg::Fill,
        subpaths: &[Vec<Point>],
        stroke: Option<&usvg::Stroke>,
        inherited: &Inherited<'a>,
    ) -> Result<()> {
        let rings = rings_of(subpaths, inherited.transform)?;
        self.drawing.losses.note(Loss::Unpainted, rings.is_empty() && stroke.is_none());
        let rule = fill_rule(fill);
        let mut edge = match stroke {
            None => Edge::Bare,
            // Outlining a dashed shape would fill in the gaps.
            Some(stroke) if stroke.dasharray().is_some() => Edge::Stroked,
            Some(_)
                if inherited.window.is_none() && subpaths.iter().all(|line| polyline::is_closed(line)) =>
            {
                Edge::Stroked
            }
            Some(_) => Edge::PartlyStroked,
        };
        let rings = self.clipped(rings, rule, inherited)?;
        let opacity = fill.opacity().get() * inherited.opacity;
        let paint = fill.paint();
        if rings.is_empty() {
            return Ok(());
        }
        if let usvg::Paint::Pattern(pattern) = paint
            && self.pattern(pattern, &rings, rule, &inherited.faded(fill.opacity().get()))?
        {
            return Ok(());
        }
        let is_shaded = self.reading.is_shaded && !inherited.is_a_tile;
        let shaded_stops = if is_shaded { paints::stops(paint) } else { None };
        self.drawing.losses.note(Loss::Gradient, paints::stops(paint).is_some() && !is_shaded);
        let paper = self.paper();
        let color =
            shaded_stops.map_or_else(|| paints::color(paint, paper), |stops| paints::strongest(stops, paper));
        let mut own = Own {
            part: if paints::is_flat(paint) { Part::Plain } else { Part::Varied },
            is_in_the_image: shaded_stops.is_some() || is_shaded && opacity < 1.0,
            ..inherited.own(paper.mix(color, opacity), paints::is_opaque(paint, fill.opacity()))
        };
        let fills_the_page =
            !inherited.is_a_tile && self.route.page.is_some_and(|page| covers(&rings, rule, page));
        let shape = Shape::Cell { rings, rule };
        if fills_the_page && shaded_stops.is_none() {
            self.backgrounds += 1;
            if self.route.lone_fill != Some(self.backgrounds) {
                self.drawing.losses.note(Loss::Background, stroke.is_none());
                self.background(shape, own, (color, opacity), Stuff::Paint(paint), inherited);
                return Ok(());
            }
        }
        // Neither the page's edge nor the transparent rim of a gradient is outlined.
        if shaded_stops.is_some_and(|stops| fills_the_page || paints::fades_out(stops)) {
            edge = Edge::Undrawn;
        }
        own.edge = edge;
        own.pen = self.pen(color, MarkKind::Fill, inherited);
        self.add_cell(shape, own, Stuff::Paint(paint), opacity, inherited);
        Ok(())
    }

    /// Tints the paper with a page-covering fill. An opaque one over earlier marks is also kept as a cell, to
    /// hide them.
    fn background(
        &mut self,
        shape: Shape,
        own: Own,
        (color, opacity): (Color, f32),
        stuff: Stuff<'a>,
        inherited: &Inherited,
    ) {
        let scene = &mut self.drawing.scene;
        let is_first = scene.marks.is_empty();
        if !is_first && !own.opaque {
            return;
        }
        let before = scene.own_paper();
        let paper = before.mix(color, opacity);
        scene.paper = Some(paper);
        if !paper.passes_for(before) {
            self.tinted_background = Some(self.backgrounds);
        }
        if !is_first {
            let own = Own { color: self.paper(), part: Part::Background, edge: Edge::Undrawn, ..own };
            self.add_cell(shape, own, stuff, opacity, inherited);
        }
    }

    /// Adds an image as a rectangular cell. The tree holds images only if the scene will be shaded.
    pub(super) fn image(&mut self, image: &'a usvg::Image, inherited: &Inherited<'a>) -> Result<()> {
        let usvg::ImageKind::PNG(file) = image.kind() else { return Ok(()) };
        self.paths += 1;
        let own_area = Rect::new(0.0, 0.0, image.size().width().into(), image.size().height().into());
        self.image_pixels += (own_area.width() * own_area.height()) as u64;
        IMAGE_PIXELS.check(self.image_pixels, "merge them into one image")?;
        let rule = FillRule::NonZero;
        let rings = self.clipped(vec![placed(&own_area.corners(), inherited.transform)?], rule, inherited)?;
        if rings.is_empty() {
            return Ok(());
        }
        let color = if self.paper().is_dark() { Color::WHITE } else { Color::BLACK };
        let own = Own {
            pen: self.pen(color, MarkKind::Fill, inherited),
            edge: Edge::Undrawn,
            part: Part::Varied,
            is_in_the_image: true,
            ..inherited.own(color, images::is_opaque(file))
        };
        self.add_cell(Shape::Cell { rings, rule }, own, Stuff::Image(file), inherited.opacity, inherited);
        Ok(())
    }

    pub(super) fn pen(&mut self, color: Color, kind: MarkKind, inherited: &Inherited<'a>) -> u32 {
        let shows = !color.passes_for(self.paper());
        self.has_ink |= shows;
        self.pens.pen(&self.source.grouping, inherited.layer, color, kind, shows)
    }

    pub(super) fn clipped(&mut self, rings: Rings, rule: FillRule, inherited: &Inherited) -> Result<Rings> {
        let Some(window) = inherited.window.as_ref().filter(|_| !rings.is_empty()) else { return Ok(rings) };
        let rings = boolean::intersection(&rings, rule, &window.rings)?;
        self.flattener.count(rings.iter().map(Vec::len).sum())?;
        Ok(rings)
    }

    pub(super) fn add_cell(
        &mut self,
        shape: Shape,
        own: Own,
        stuff: Stuff<'a>,
        opacity: f32,
        inherited: &Inherited,
    ) {
        let marks = &mut self.drawing.scene.marks;
        if self.reading.is_shaded && !inherited.is_a_tile {
            let Inherited { veil, transform, .. } = *inherited;
            let opacity = (opacity / veil.map_or(1.0, |veil| veil.opacity)).min(1.0);
            self.drawing.coats.push(Coat { mark: marks.len(), stuff, opacity, veil, transform });
        }
        marks.push(Mark { shape, paint: Paint::Own(own) });
    }
}

/// Whether an area covers the page, to within `BACKGROUND_GAP_FRACTION`.
fn covers(rings: &[Vec<Point>], rule: FillRule, page: Rect) -> bool {
    let page = page.grown(-page.width().min(page.height()) * BACKGROUND_GAP_SHARE);
    if !Rect::around(rings.iter().flatten()).encloses(page) {
        return false;
    }
    let inside = Region::new(&[page.corners().to_vec()], FillRule::NonZero);
    let stays_off =
        |ring: &Vec<Point>| clip(&polyline::closed(ring.clone()), Keep::Inside, |_| [&inside]).is_empty();
    rings.iter().all(stays_off) && Region::new(rings, rule).contains(page.center())
}
