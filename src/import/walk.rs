//! Walks usvg's tree and makes a mark of each visible fill and stroke, with clip paths applied.

use std::rc::Rc;

use usvg::{ClipPath, Group, LineCap, Node, Path, Tree};

use super::flatten::{Affine, Flattener};
use super::layers::{Grouping, Rack, Use};
use super::losses::{Loss, Losses};
use crate::error::{Error, Result};
use crate::geometry::boolean::{self, Rings};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::scene::{CURVE_TOLERANCE_MM, Color, Length, Mark, Own, Page, Paint, Scene, Shape, Width};

pub(super) struct Drawing {
    /// Its page is yet to be set.
    pub scene: Scene,
    pub losses: Losses,
}

/// What a group passes down to its children.
#[derive(Clone)]
struct Inherited<'a> {
    transform: Affine,
    opacity: f32,
    layer: Option<&'a str>,
    window: Option<Rc<Window>>,
}

/// The area that clip paths leave.
struct Window {
    rings: Rings,
    region: Region,
}

struct Walker<'a> {
    drawing: Drawing,
    page: Option<Rect>,
    grouping: &'a Grouping,
    rack: Rack<'a>,
    flattener: Flattener,
    /// Charts put the same clip path on each of thousands of shapes.
    last_clip: Option<(&'a ClipPath, Affine, Rc<Window>)>,
}

/// `page` is where the file's own page lies after `transform`, if it has one.
pub(super) fn walk(
    tree: &Tree,
    transform: Affine,
    page: Option<Rect>,
    grouping: &Grouping,
    pen_width: Option<Length>,
) -> Result<Drawing> {
    let drawing = Drawing { scene: Scene::new(Page::A4), losses: Losses::default() };
    let mut walker = Walker {
        drawing,
        page,
        grouping,
        rack: Rack::default(),
        flattener: Flattener::default(),
        last_clip: None,
    };
    walker.group(tree.root(), &Inherited { transform, opacity: 1.0, layer: None, window: None })?;
    let mut drawing = walker.drawing;
    drawing.scene.pens = walker.rack.into_pens(grouping, pen_width.map(|width| width.0), &mut drawing.losses);
    Ok(drawing)
}

fn fill_rule(fill: &usvg::Fill) -> FillRule {
    if fill.rule() == usvg::FillRule::EvenOdd { FillRule::EvenOdd } else { FillRule::NonZero }
}

/// The rings that enclose any area.
fn rings_of(subpaths: &[Vec<Point>], transform: Affine) -> Result<Rings> {
    let has_area = |line: &&Vec<Point>| {
        line[1..].windows(2).any(|pair| (pair[0] - line[0]).cross(pair[1] - line[0]) != 0.0)
    };
    let open = |line: &'_ Vec<Point>| placed(&line[usize::from(polyline::is_closed(line))..], transform);
    subpaths.iter().filter(has_area).map(open).collect()
}

fn placed(line: &[Point], transform: Affine) -> Result<Vec<Point>> {
    let points: Vec<Point> = line.iter().map(|&point| transform.apply(point)).collect();
    match points.iter().all(|point| point.is_sound()) {
        true => Ok(points),
        false => Err(Error::input(
            "a shape lies more than a million kilometres from the page; look for a wrong number or transform",
        )),
    }
}

impl<'a> Walker<'a> {
    fn group(&mut self, group: &'a Group, outer: &Inherited<'a>) -> Result<()> {
        let mut own =
            Inherited { transform: outer.transform.then_local(group.transform().into()), ..outer.clone() };
        own.opacity *= group.opacity().get();
        if own.opacity == 0.0 {
            return Ok(());
        }
        if self.grouping.is_layer(group.id()) {
            own.layer = Some(group.id());
        }
        self.drawing.losses.note(Loss::Mask, group.mask().is_some());
        self.drawing.losses.note(Loss::Filter, !group.filters().is_empty());
        if let Some(path) = group.clip_path() {
            let window = self.window(path, own.transform)?;
            own.window = Some(match &outer.window {
                Some(outer) => {
                    Window::new(boolean::intersection(&window.rings, FillRule::NonZero, &outer.rings)?)
                }
                None => window,
            });
        }
        group.children().iter().try_for_each(|child| match child {
            Node::Group(group) => self.group(group, &own),
            Node::Path(path) if path.is_visible() => self.path(path, &own),
            _ => Ok(()),
        })
    }

    fn window(&mut self, path: &'a ClipPath, transform: Affine) -> Result<Rc<Window>> {
        if let Some((_, _, window)) =
            self.last_clip.as_ref().filter(|last| std::ptr::eq(last.0, path) && last.1 == transform)
        {
            return Ok(window.clone());
        }
        let mut rings = self.silhouette(path.root(), transform.then_local(path.transform().into()))?;
        if let Some(further) = path.clip_path() {
            rings =
                boolean::intersection(&rings, FillRule::NonZero, &self.window(further, transform)?.rings)?;
        }
        Ok(self.last_clip.insert((path, transform, Window::new(rings))).2.clone())
    }

    /// The plain area that the shapes of a clip path cover.
    fn silhouette(&mut self, group: &'a Group, outer: Affine) -> Result<Rings> {
        let (transform, mut rings) = (outer.then_local(group.transform().into()), Vec::new());
        for child in group.children() {
            match child {
                Node::Group(group) => rings.extend(self.silhouette(group, transform)?),
                Node::Path(path) => {
                    let subpaths =
                        self.flattener.subpaths(path.data(), CURVE_TOLERANCE_MM / transform.scale())?;
                    rings.extend(boolean::plain(
                        &rings_of(&subpaths, transform)?,
                        path.fill().map_or(FillRule::NonZero, fill_rule),
                    )?);
                }
                _ => {}
            }
        }
        match group.clip_path() {
            Some(path) => {
                boolean::intersection(&rings, FillRule::NonZero, &self.window(path, transform)?.rings)
            }
            None => boolean::plain(&rings, FillRule::NonZero),
        }
    }

    fn path(&mut self, path: &Path, at: &Inherited<'a>) -> Result<()> {
        let subpaths = self.flattener.subpaths(path.data(), CURVE_TOLERANCE_MM / at.transform.scale())?;
        let stroke = path.stroke().filter(|stroke| stroke.opacity().get() > 0.0);
        if let Some(fill) = path.fill().filter(|fill| fill.opacity().get() > 0.0) {
            self.fill(fill, rings_of(&subpaths, at.transform)?, stroke.is_some(), at)?;
        }
        stroke.map_or(Ok(()), |stroke| self.stroke(stroke, subpaths, at))
    }

    fn fill(&mut self, fill: &usvg::Fill, mut rings: Rings, stroked: bool, at: &Inherited<'a>) -> Result<()> {
        self.drawing.losses.note(Loss::Unpainted, rings.is_empty() && !stroked);
        if let Some(window) = at.window.as_ref().filter(|_| !rings.is_empty()) {
            rings = boolean::intersection(&rings, fill_rule(fill), &window.rings)?;
            self.flattener.count(rings.iter().map(Vec::len).sum())?;
        }
        if rings.is_empty() {
            return Ok(());
        }
        let (rule, color, opacity) =
            (fill_rule(fill), self.color(fill.paint()), fill.opacity().get() * at.opacity);
        if self.page.is_some_and(|page| covers(&rings, rule, page)) {
            self.drawing.losses.note(Loss::Background, !stroked);
            self.drawing.scene.paper =
                Some(self.drawing.scene.paper.unwrap_or(Color::WHITE).mix(color, opacity));
            return Ok(());
        }
        let pen = self.rack.pen(self.grouping, at.layer, color, Use::Fill);
        let own = Own { color: Color::WHITE.mix(color, opacity), pen, opaque: opacity == 1.0, stroked };
        self.drawing.scene.marks.push(Mark { shape: Shape::Cell { rings, rule }, paint: Paint::Own(own) });
        Ok(())
    }

    fn stroke(
        &mut self,
        stroke: &usvg::Stroke,
        mut lines: Vec<Vec<Point>>,
        at: &Inherited<'a>,
    ) -> Result<()> {
        if let Some(pattern) = stroke.dasharray() {
            let dashes = lines.iter().map(|line| self.flattener.dashes(line, pattern, stroke.dashoffset()));
            lines = dashes.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
        }
        // With butt caps, a line of no length shows nothing.
        lines.retain(|line| stroke.linecap() != LineCap::Butt || line.iter().any(|&point| point != line[0]));
        let (color, width_mm) =
            (self.color(stroke.paint()), (f64::from(stroke.width().get()) * at.transform.scale()).min(1e6));
        self.drawing.losses.note(Loss::WideStroke, width_mm > 1.001);
        self.drawing.losses.note(Loss::Translucent, stroke.opacity().get() * at.opacity < 1.0);
        let pen = self.rack.pen(self.grouping, at.layer, color, Use::Stroke { width_mm });
        let paint = Paint::Own(Own { color, pen, opaque: false, stroked: false });
        for line in lines {
            let mark = |points| Mark { shape: Shape::Line { points, width: Width::Even(width_mm) }, paint };
            let points = placed(&line, at.transform)?;
            match &at.window {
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

    fn color(&mut self, paint: &usvg::Paint) -> Color {
        let middle = |stops: &[usvg::Stop]| stops.get(stops.len() / 2).map(usvg::Stop::color);
        let color = match paint {
            usvg::Paint::Color(color) => Some(*color),
            usvg::Paint::LinearGradient(gradient) => middle(gradient.stops()),
            usvg::Paint::RadialGradient(gradient) => middle(gradient.stops()),
            usvg::Paint::Pattern(_) => None,
        };
        self.drawing.losses.note(Loss::PaintServer, !matches!(paint, usvg::Paint::Color(_)));
        color.map_or(Color::BLACK, |color| Color::rgb(color.red, color.green, color.blue))
    }
}

impl Window {
    fn new(rings: Rings) -> Rc<Self> {
        Rc::new(Self { region: Region::new(&rings, FillRule::NonZero), rings })
    }
}

/// Whether an area leaves no more than a rounding error of the page bare.
fn covers(rings: &[Vec<Point>], rule: FillRule, page: Rect) -> bool {
    let page = page.grown(-page.width().min(page.height()) * 2e-3);
    if !Rect::around(rings.iter().flatten()).encloses(page) {
        return false;
    }
    let inside = Region::new(&[page.corners().to_vec()], FillRule::NonZero);
    let stays_off =
        |ring: &Vec<Point>| clip(&polyline::closed(ring.clone()), Keep::Inside, |_| [&inside]).is_empty();
    rings.iter().all(stays_off) && Region::new(rings, rule).contains(page.center())
}
