//! Walks usvg's tree and makes a mark of each visible fill and stroke, with clip paths applied.

use std::rc::Rc;

use kurbo::Affine;
use usvg::{Group, LineCap, Node, Path, Tree};

use super::clip_path::{Window, Windows};
use super::dash::{Dasher, Pattern};
use super::flatten::{Flattener, fill_rule, rings_of};
use super::images;
use super::layers::Grouping;
use super::losses::{Loss, Losses};
use super::painting::{Coat, Stuff, Veil};
use super::pens::{MarkKind, Pens};
use super::transform::{self, placed};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::limits::Limit;
use crate::scene::{Color, Length, Mark, Own, Page, Paint, Scene, Shape, Width};

const IMAGE_PIXELS: Limit = Limit::new(500_000_000, "pixels in the images of an SVG, counting each copy");
/// A stroke that is wider than this gets a warning. It is 1 mm, with room for rounding.
const WIDE_STROKE_MM: f64 = 1.001;
/// Wider strokes are taken as this wide, which keeps sums with their width finite.
const WIDEST_STROKE_MM: f64 = 1e6;
/// A background may stop short of the page's edge by this share of the page's shorter side.
const BACKGROUND_GAP_SHARE: f64 = 2e-3;

pub(super) struct Drawing<'a> {
    /// Its page is yet to be set.
    pub scene: Scene,
    pub losses: Losses,
    /// What fills each cell, if it will be shaded.
    pub coats: Vec<Coat<'a>>,
}

/// What a group passes down to its children.
#[derive(Clone)]
struct Inherited<'a> {
    transform: Affine,
    opacity: f32,
    veil: Option<Veil>,
    layer: Option<&'a str>,
    window: Option<Rc<Window>>,
}

struct Walker<'a> {
    drawing: Drawing<'a>,
    is_shaded: bool,
    image_pixels: u64,
    page: Option<Rect>,
    grouping: &'a Grouping,
    pens: Pens<'a>,
    flattener: Flattener,
    dasher: Dasher,
    windows: Windows<'a>,
}

/// `page` is where the file's own page lies after `transform`, if it has one.
pub(super) fn walk<'a>(
    tree: &'a Tree,
    transform: Affine,
    page: Option<Rect>,
    grouping: &'a Grouping,
    pen_width: Option<Length>,
    is_shaded: bool,
) -> Result<Drawing<'a>> {
    let drawing = Drawing { scene: Scene::new(Page::A4), losses: Losses::default(), coats: Vec::new() };
    let mut walker = Walker {
        drawing,
        is_shaded,
        image_pixels: 0,
        page,
        grouping,
        pens: Pens::default(),
        flattener: Flattener::default(),
        dasher: Dasher::default(),
        windows: Windows::default(),
    };
    walker
        .group(tree.root(), &Inherited { transform, opacity: 1.0, veil: None, layer: None, window: None })?;
    let mut drawing = walker.drawing;
    drawing.scene.pens = walker.pens.into_pens(grouping, pen_width.map(|width| width.0), &mut drawing.losses);
    Ok(drawing)
}

impl<'a> Walker<'a> {
    fn group(&mut self, group: &'a Group, outer: &Inherited<'a>) -> Result<()> {
        let mut own =
            Inherited { transform: outer.transform * transform::of_usvg(group.transform()), ..outer.clone() };
        own.opacity *= group.opacity().get();
        if own.opacity == 0.0 {
            return Ok(());
        }
        if own.opacity < 1.0 && own.veil.is_none() {
            own.veil = Some(Veil { first_mark: self.drawing.scene.marks.len(), opacity: own.opacity });
        }
        if self.grouping.is_layer(group.id()) {
            own.layer = Some(group.id());
        }
        self.drawing.losses.note(Loss::Mask, group.mask().is_some());
        self.drawing.losses.note(Loss::Filter, !group.filters().is_empty());
        if let Some(path) = group.clip_path() {
            let window = self.windows.of(path, own.transform, &mut self.flattener)?;
            own.window = Some(match &outer.window {
                Some(outer) => window.within(outer)?,
                None => window,
            });
        }
        group.children().iter().try_for_each(|child| match child {
            Node::Group(group) => self.group(group, &own),
            Node::Path(path) if path.is_visible() => self.path(path, &own),
            Node::Image(image) if image.is_visible() => self.image(image, &own),
            _ => Ok(()),
        })
    }

    fn path(&mut self, path: &'a Path, inherited: &Inherited<'a>) -> Result<()> {
        let subpaths = self.flattener.subpaths(path.data(), inherited.transform)?;
        let stroke = path.stroke().filter(|stroke| stroke.opacity().get() > 0.0);
        if let Some(fill) = path.fill().filter(|fill| fill.opacity().get() > 0.0) {
            self.fill(fill, rings_of(&subpaths, inherited.transform)?, stroke.is_some(), inherited)?;
        }
        if let Some(stroke) = stroke {
            self.stroke(stroke, subpaths, inherited)?;
        }
        Ok(())
    }

    fn fill(
        &mut self,
        fill: &'a usvg::Fill,
        rings: Rings,
        stroked: bool,
        inherited: &Inherited<'a>,
    ) -> Result<()> {
        self.drawing.losses.note(Loss::Unpainted, rings.is_empty() && !stroked);
        let rule = fill_rule(fill);
        let rings = self.clipped(rings, rule, inherited)?;
        if rings.is_empty() {
            return Ok(());
        }
        let shaded_stops = stops(fill.paint()).filter(|_| self.is_shaded);
        let color = match shaded_stops {
            Some(stops) => self.strongest(stops),
            None => self.color(fill.paint()),
        };
        let opacity = fill.opacity().get() * inherited.opacity;
        let fills_the_page = self.page.is_some_and(|page| covers(&rings, rule, page));
        if fills_the_page && shaded_stops.is_none() {
            self.drawing.losses.note(Loss::Background, !stroked);
            self.drawing.scene.paper =
                Some(self.drawing.scene.paper.unwrap_or(Color::WHITE).mix(color, opacity));
            return Ok(());
        }
        let own = Own {
            color: Color::WHITE.mix(color, opacity),
            pen: self.pens.pen(self.grouping, inherited.layer, color, MarkKind::Fill),
            opaque: opacity == 1.0,
            // The edge of the page is no outline, and nor is that of a glow.
            stroked: stroked || fills_the_page || shaded_stops.is_some_and(fades_out),
            is_in_the_image: shaded_stops.is_some() || self.is_shaded && opacity < 1.0,
        };
        self.add_cell(Shape::Cell { rings, rule }, own, Stuff::Paint(fill.paint()), opacity, inherited);
        Ok(())
    }

    /// Only a drawing that will be shaded has any.
    fn image(&mut self, image: &'a usvg::Image, inherited: &Inherited<'a>) -> Result<()> {
        let usvg::ImageKind::PNG(file) = image.kind() else { return Ok(()) };
        let own_area = Rect::new(0.0, 0.0, image.size().width().into(), image.size().height().into());
        self.image_pixels += (own_area.width() * own_area.height()) as u64;
        IMAGE_PIXELS.check(self.image_pixels, "merge them into one image")?;
        let rule = FillRule::NonZero;
        let rings = self.clipped(vec![placed(&own_area.corners(), inherited.transform)?], rule, inherited)?;
        if rings.is_empty() {
            return Ok(());
        }
        let is_paper_dark = self.drawing.scene.paper.is_some_and(Color::is_dark);
        let color = if is_paper_dark { Color::WHITE } else { Color::BLACK };
        let pen = self.pens.pen(self.grouping, inherited.layer, color, MarkKind::Fill);
        let opaque = inherited.opacity == 1.0 && images::is_opaque(file);
        // It has no outline to draw.
        let own = Own { color, pen, opaque, stroked: true, is_in_the_image: true };
        self.add_cell(Shape::Cell { rings, rule }, own, Stuff::Image(file), inherited.opacity, inherited);
        Ok(())
    }

    fn clipped(&mut self, rings: Rings, rule: FillRule, inherited: &Inherited) -> Result<Rings> {
        let Some(window) = inherited.window.as_ref().filter(|_| !rings.is_empty()) else { return Ok(rings) };
        let rings = boolean::intersection(&rings, rule, &window.rings)?;
        self.flattener.count(rings.iter().map(Vec::len).sum())?;
        Ok(rings)
    }

    fn add_cell(&mut self, shape: Shape, own: Own, stuff: Stuff<'a>, opacity: f32, inherited: &Inherited) {
        let marks = &mut self.drawing.scene.marks;
        if self.is_shaded {
            let Inherited { veil, transform, .. } = *inherited;
            let opacity = (opacity / veil.map_or(1.0, |veil| veil.opacity)).min(1.0);
            self.drawing.coats.push(Coat { mark: marks.len(), stuff, opacity, veil, transform });
        }
        marks.push(Mark { shape, paint: Paint::Own(own) });
    }

    fn stroke(
        &mut self,
        stroke: &usvg::Stroke,
        mut lines: Vec<Vec<Point>>,
        inherited: &Inherited<'a>,
    ) -> Result<()> {
        if let Some(lengths) = stroke.dasharray() {
            let pattern = Pattern::new(lengths, stroke.dashoffset());
            for line in std::mem::take(&mut lines) {
                lines.extend(self.dasher.dashes(&line, &pattern)?);
            }
        }
        // With butt caps, a line of no length shows nothing.
        if stroke.linecap() == LineCap::Butt {
            lines.retain(|line| line.iter().any(|&point| point != line[0]));
        }
        let color = self.color(stroke.paint());
        let width_mm =
            (f64::from(stroke.width().get()) * transform::stretch(inherited.transform)).min(WIDEST_STROKE_MM);
        self.drawing.losses.note(Loss::WideStroke, width_mm > WIDE_STROKE_MM);
        self.drawing.losses.note(Loss::Translucent, stroke.opacity().get() * inherited.opacity < 1.0);
        let pen = self.pens.pen(self.grouping, inherited.layer, color, MarkKind::Stroke { width_mm });
        let paint = Paint::Own(Own { color, pen, opaque: false, stroked: false, is_in_the_image: false });
        for line in lines {
            let mark = |points| Mark { shape: Shape::Line { points, width: Width::Even(width_mm) }, paint };
            let points = placed(&line, inherited.transform)?;
            match &inherited.window {
                None => self.drawing.scene.marks.push(mark(points)),
                Some(window) => {
                    let pieces = clip(&points, Keep::Inside, |_| [&window.region]);
                    self.flattener.count(2 * pieces.len())?;
                    self.drawing.scene.marks.extend(pieces.into_iter().map(mark));
                }
            }
        }
        Ok(())
    }

    /// One colour for a paint: for a gradient its middle stop, and for a pattern black.
    fn color(&mut self, paint: &usvg::Paint) -> Color {
        let color = match paint {
            usvg::Paint::Color(color) => Some(*color),
            _ => stops(paint).and_then(|stops| stops.get(stops.len() / 2)).map(usvg::Stop::color),
        };
        self.drawing.losses.note(Loss::PaintServer, !matches!(paint, usvg::Paint::Color(_)));
        color.map_or(Color::BLACK, our_color)
    }

    /// The colour of a gradient that shows most on the paper. A pen of that colour can shade all the others.
    fn strongest(&self, stops: &[usvg::Stop]) -> Color {
        let paper = self.drawing.scene.paper.unwrap_or(Color::WHITE);
        let contrast = |stop: &&usvg::Stop| {
            our_color(stop.color()).against(paper).length() * f64::from(stop.opacity().get())
        };
        let strongest = stops.iter().max_by(|a, b| contrast(a).total_cmp(&contrast(b)));
        strongest.map_or(Color::BLACK, |stop| our_color(stop.color()))
    }
}

fn fades_out(stops: &[usvg::Stop]) -> bool {
    stops.last().is_some_and(|stop| stop.opacity().get() == 0.0)
}

fn our_color(color: usvg::Color) -> Color {
    Color::rgb(color.red, color.green, color.blue)
}

/// None unless it is a gradient.
fn stops(paint: &usvg::Paint) -> Option<&[usvg::Stop]> {
    match paint {
        usvg::Paint::LinearGradient(gradient) => Some(gradient.stops()),
        usvg::Paint::RadialGradient(gradient) => Some(gradient.stops()),
        usvg::Paint::Color(_) | usvg::Paint::Pattern(_) => None,
    }
}

/// Whether an area leaves no more than a rounding error of the page bare.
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
