//! Walks usvg's tree and turns each visible fill and stroke into marks, with clip paths applied.

mod fills;
mod paints;
mod patterns;
mod strokes;

use std::rc::Rc;

use kurbo::Affine;
use usvg::{BlendMode, Group, Node, PaintOrder, Path};

use super::clip_path::Windows;
use super::dash::Dasher;
use super::flatten::Flattener;
use super::losses::{Loss, Losses};
use super::options::Reading;
use super::painting::{Coat, Veil};
use super::pens::Pens;
use super::source::Source;
use super::window::Window;
use crate::error::Result;
use crate::geometry::Rect;
use crate::scene::{self, Color, Own, Page, Scene};

pub(super) struct Drawing<'a> {
    /// The marks and pens. The caller sets the page.
    pub scene: Scene,
    pub losses: Losses,
    /// The paint of each cell, recorded only if the scene will be shaded.
    pub coats: Vec<Coat<'a>>,
    /// The number of a page-covering fill that is the whole drawing, so that another walk should keep it as a
    /// mark.
    pub lone_fill: Option<usize>,
}

/// The parameters that differ between walks of the same tree.
#[derive(Clone, Copy)]
pub(super) struct Route {
    /// From the file's pixels to the page.
    pub transform: Affine,
    /// The file's own page after `transform`, if it has one.
    pub page: Option<Rect>,
    /// The `sole_fill` that an earlier walk found.
    pub lone_fill: Option<usize>,
    /// Whether to walk only the `%` layers. Otherwise they are skipped.
    pub wants_notes: bool,
}

/// The graphics state that a group passes to its children.
#[derive(Clone)]
struct Inherited<'a> {
    transform: Affine,
    opacity: f32,
    /// Whether a mask, a blend mode or a nested translucent group may let lower marks show through.
    is_see_through: bool,
    has_non_scaling_stroke: bool,
    /// Whether the paths are text that was set in a single-stroke font.
    is_lettering: bool,
    /// Whether the group is inside a pattern's tile.
    is_a_tile: bool,
    /// Whether the group is inside a `%` layer.
    is_notes: bool,
    veil: Option<Veil>,
    layer: Option<&'a str>,
    window: Option<Rc<Window>>,
}

impl Inherited<'_> {
    /// The paint of a mark in this group. `is_opaque` describes the mark's own fill or stroke.
    fn own(&self, color: Color, is_opaque: bool) -> Own {
        let is_opaque = is_opaque && !self.is_see_through;
        // A translucent group with nothing under it can be treated as opaque.
        let veil = self.veil.filter(|veil| veil.first_mark > 0);
        let group = veil.map(|veil| scene::Group { first_mark: veil.first_mark as u32, is_opaque });
        Own { opaque: is_opaque && group.is_none(), group, ..Own::line(color, 0) }
    }

    fn faded(&self, opacity: f32) -> Self {
        Self {
            opacity: self.opacity * opacity,
            is_see_through: self.is_see_through || opacity < 1.0,
            ..self.clone()
        }
    }
}

struct Walker<'a> {
    drawing: Drawing<'a>,
    source: &'a Source,
    reading: Reading,
    route: Route,
    pens: Pens<'a>,
    flattener: Flattener,
    dasher: Dasher,
    windows: Windows<'a>,
    image_pixels: u64,
    pattern_points: f64,
    paths: usize,
    /// How many page-covering fills have been met.
    backgrounds: usize,
    /// The number, counted from 1, of the last page-covering fill that changed the paper's colour.
    tinted_background: Option<usize>,
    /// Whether any mark so far differs from the paper.
    has_ink: bool,
}

pub(super) fn walk<'a>(source: &'a Source, reading: &Reading, route: Route) -> Result<Drawing<'a>> {
    let scene = Scene { paper: source.paper, ..Scene::new(Page::A4) };
    let mut walker = Walker {
        drawing: Drawing { scene, losses: Losses::default(), coats: Vec::new(), lone_fill: None },
        source,
        reading: reading.clone(),
        route,
        pens: Pens::default(),
        flattener: Flattener::new(reading.magnification()),
        dasher: Dasher::default(),
        windows: Windows::new(&source.deferrals),
        image_pixels: 0,
        pattern_points: 0.0,
        paths: 0,
        backgrounds: 0,
        tinted_background: None,
        has_ink: false,
    };
    let outermost = Inherited {
        transform: route.transform,
        opacity: 1.0,
        is_see_through: false,
        has_non_scaling_stroke: false,
        is_lettering: false,
        is_a_tile: false,
        is_notes: false,
        veil: None,
        layer: None,
        window: None,
    };
    walker.group(source.tree.root(), &outermost)?;
    let mut drawing = walker.drawing;
    // A fill behind text that was skipped is still a background.
    if (walker.paths == 1 || drawing.scene.marks.is_empty()) && !source.losses.has(Loss::Text) {
        drawing.lone_fill = route.lone_fill.or(walker.tinted_background);
    }
    let pen_mm = reading.pen_width.map(|width| width.0);
    drawing.scene.pens = walker.pens.into_pens(&source.grouping, pen_mm, &mut drawing.losses);
    Ok(drawing)
}

impl<'a> Walker<'a> {
    fn group(&mut self, group: &'a Group, outer: &Inherited<'a>) -> Result<()> {
        let placed = self.source.deferrals.place(group);
        let mut own = outer.clone();
        own.transform *= placed.transform;
        own.opacity *= group.opacity().get();
        own.is_see_through |= group.mask().is_some() || group.blend_mode() != BlendMode::Normal;
        own.has_non_scaling_stroke = placed.has_non_scaling_stroke;
        own.is_lettering |= placed.is_lettering;
        own.is_notes |= self.source.grouping.is_notes(group.id());
        if own.is_notes && !self.route.wants_notes {
            return Ok(());
        }
        if own.opacity == 0.0 || own.transform.determinant() == 0.0 {
            return Ok(());
        }
        own.is_see_through |= group.opacity().get() < 1.0 && (own.veil.is_some() || own.is_a_tile);
        if own.opacity < 1.0 && own.veil.is_none() {
            own.veil = Some(Veil { first_mark: self.drawing.scene.marks.len(), opacity: own.opacity });
        }
        if self.source.grouping.is_layer(group.id()) {
            own.layer = Some(group.id());
        }
        let losses = &mut self.drawing.losses;
        losses.note(Loss::Mask, group.mask().is_some());
        losses.note(Loss::Filter, !group.filters().is_empty());
        // Inks on paper multiply and darken anyway, so those modes lose nothing.
        let is_like_ink =
            matches!(group.blend_mode(), BlendMode::Normal | BlendMode::Multiply | BlendMode::Darken);
        losses.note(Loss::Blend, !is_like_ink);
        if let Some(window) = self.windows.of_group(&placed, own.transform, &mut self.flattener)? {
            own.window = Some(window.within(outer.window.as_deref())?);
        }
        group.children().iter().try_for_each(|child| match child {
            Node::Group(group) => self.group(group, &own),
            _ if own.is_notes != self.route.wants_notes => Ok(()),
            Node::Path(path) if path.is_visible() => self.path(path, &own),
            Node::Text(text) => self.group(text.flattened(), &own),
            Node::Image(image) if image.is_visible() => self.image(image, &own),
            _ => Ok(()),
        })
    }

    fn path(&mut self, path: &'a Path, inherited: &Inherited<'a>) -> Result<()> {
        self.paths += 1;
        let subpaths = self.flattener.subpaths(path.data(), inherited.transform)?;
        let stroke = path.stroke().filter(|stroke| paints::shows(stroke.paint(), stroke.opacity()));
        let fill = path.fill().filter(|fill| paints::shows(fill.paint(), fill.opacity()));
        if inherited.is_lettering {
            return self.letters(fill, stroke, &subpaths, inherited);
        }
        let is_stroke_first = path.paint_order() == PaintOrder::StrokeAndFill;
        if is_stroke_first && let Some(stroke) = stroke {
            self.stroke(stroke, subpaths.clone(), inherited)?;
        }
        if let Some(fill) = fill {
            self.fill(fill, &subpaths, stroke, inherited)?;
        }
        if !is_stroke_first && let Some(stroke) = stroke {
            self.stroke(stroke, subpaths, inherited)?;
        }
        Ok(())
    }

    /// The paper's colour at this point of the walk.
    fn paper(&self) -> Color {
        self.reading.paper.unwrap_or(self.drawing.scene.own_paper())
    }
}
