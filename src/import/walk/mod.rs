//! Walks usvg's tree and turns each visible fill and stroke into marks, with clip paths applied.

mod clips;
mod fills;
mod paints;
mod patterns;
mod strokes;

use std::rc::Rc;

use kurbo::Affine;
use usvg::{BlendMode, ClipPath, Group, Node, PaintOrder, Path};

use super::clip_region::ClipRegion;
use super::flatten::Flattener;
use super::losses::{Loss, Losses};
use super::options::ImportOptions;
use super::parse::ParsedSvg;
use super::pens::LayerPens;
use super::rasterize::{FillPaint, GroupOpacity};
use crate::error::Result;
use crate::geometry::Rect;
use crate::scene::{self, Color, ImportedPaint, Page, Scene};

pub(super) struct WalkOutput<'a> {
    /// The marks and pens. The caller sets the page.
    pub scene: Scene,
    pub losses: Losses,
    /// The paint of each cell, recorded only if the scene will be shaded.
    pub fill_paints: Vec<FillPaint<'a>>,
    /// The number of a page-covering fill that is the whole drawing. Another walk must keep it as a mark.
    pub sole_fill: Option<usize>,
}

/// The parameters that differ between walks of the same tree.
#[derive(Clone, Copy)]
pub(super) struct WalkParams {
    /// From the file's pixels to the page.
    pub transform: Affine,
    /// The file's own page after `transform`, if it has one.
    pub page: Option<Rect>,
    /// The `sole_fill` that an earlier walk found.
    pub sole_fill: Option<usize>,
    /// Whether to walk only the `%` layers. Otherwise they are skipped.
    pub notes_only: bool,
}

/// The graphics state that a group passes to its children.
#[derive(Clone, Default)]
struct GroupState<'a> {
    transform: Affine,
    opacity: f32,
    /// Whether a mask, a blend mode or a nested translucent group may let lower marks show through.
    is_translucent: bool,
    has_non_scaling_stroke: bool,
    /// Whether the paths are text that was set in a single-stroke font.
    is_lettering: bool,
    /// Whether the group is inside a pattern's tile.
    is_in_tile: bool,
    /// Whether the group is inside a `%` layer.
    is_notes: bool,
    group_opacity: Option<GroupOpacity>,
    layer: Option<&'a str>,
    clip_region: Option<Rc<ClipRegion>>,
}

impl GroupState<'_> {
    /// The paint of a mark in this group. `is_opaque` describes the mark's own fill or stroke.
    fn mark_paint(&self, color: Color, is_opaque: bool) -> ImportedPaint {
        let is_opaque = is_opaque && !self.is_translucent;
        // A translucent group with nothing under it can be treated as opaque.
        let outer = self.group_opacity.filter(|outer| outer.first_mark > 0);
        let group =
            outer.map(|outer| scene::TranslucentGroup { first_mark: outer.first_mark as u32, is_opaque });
        ImportedPaint { opaque: is_opaque && group.is_none(), group, ..ImportedPaint::line(color, 0) }
    }

    fn with_opacity(&self, opacity: f32) -> Self {
        let is_translucent = self.is_translucent || opacity < 1.0;
        Self { opacity: self.opacity * opacity, is_translucent, ..self.clone() }
    }
}

/// The latest clip region, which is kept since charts put one clip path on thousands of shapes.
struct CachedClip<'a> {
    path: &'a ClipPath,
    transform: Affine,
    clip_region: Rc<ClipRegion>,
}

struct Walker<'a> {
    output: WalkOutput<'a>,
    source: &'a ParsedSvg,
    options: ImportOptions,
    params: WalkParams,
    pens: LayerPens<'a>,
    flattener: Flattener,
    last_clip: Option<CachedClip<'a>>,
    dashes: u64,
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

pub(super) fn walk<'a>(
    source: &'a ParsedSvg,
    options: &ImportOptions,
    params: WalkParams,
) -> Result<WalkOutput<'a>> {
    let scene = Scene { paper: source.paper, ..Scene::new(Page::A4) };
    let mut walker = Walker {
        output: WalkOutput { scene, losses: Losses::default(), fill_paints: Vec::new(), sole_fill: None },
        source,
        options: options.clone(),
        params,
        pens: LayerPens::default(),
        flattener: Flattener::new(options.magnification()),
        last_clip: None,
        dashes: 0,
        image_pixels: 0,
        pattern_points: 0.0,
        paths: 0,
        backgrounds: 0,
        tinted_background: None,
        has_ink: false,
    };
    let root_state = GroupState { transform: params.transform, opacity: 1.0, ..GroupState::default() };
    walker.group(source.tree.root(), &root_state)?;
    let mut output = walker.output;
    // A fill behind text that was skipped is still a background.
    if (walker.paths == 1 || output.scene.marks.is_empty()) && !source.losses.has(Loss::Text) {
        output.sole_fill = params.sole_fill.or(walker.tinted_background);
    }
    let pen_mm = options.pen_width.map(|width| width.0);
    output.scene.pens = walker.pens.into_pens(&source.grouping, pen_mm, &mut output.losses);
    Ok(output)
}

impl<'a> Walker<'a> {
    fn group(&mut self, group: &'a Group, outer: &GroupState<'a>) -> Result<()> {
        let resolved = self.source.deferrals.resolve_group(group);
        let mut state = outer.clone();
        state.transform *= resolved.transform;
        state.opacity *= group.opacity().get();
        state.is_translucent |= group.mask().is_some() || group.blend_mode() != BlendMode::Normal;
        state.has_non_scaling_stroke = resolved.has_non_scaling_stroke;
        state.is_lettering |= resolved.is_lettering;
        state.is_notes |= self.source.grouping.is_notes(group.id());
        let is_skipped = state.is_notes && !self.params.notes_only;
        if is_skipped || state.opacity == 0.0 || state.transform.determinant() == 0.0 {
            return Ok(());
        }
        state.is_translucent |=
            group.opacity().get() < 1.0 && (state.group_opacity.is_some() || state.is_in_tile);
        if state.opacity < 1.0 && state.group_opacity.is_none() {
            state.group_opacity =
                Some(GroupOpacity { first_mark: self.output.scene.marks.len(), opacity: state.opacity });
        }
        if self.source.grouping.is_layer(group.id()) {
            state.layer = Some(group.id());
        }
        let losses = &mut self.output.losses;
        losses.record(Loss::Mask, group.mask().is_some());
        losses.record(Loss::Filter, !group.filters().is_empty());
        // Inks on paper multiply and darken anyway, so those modes lose nothing.
        let is_like_ink =
            matches!(group.blend_mode(), BlendMode::Normal | BlendMode::Multiply | BlendMode::Darken);
        losses.record(Loss::Blend, !is_like_ink);
        if let Some(region) = self.group_clip(&resolved, state.transform)? {
            state.clip_region = Some(region.intersected(outer.clip_region.as_deref())?);
        }
        group.children().iter().try_for_each(|child| match child {
            Node::Group(group) => self.group(group, &state),
            _ if state.is_notes != self.params.notes_only => Ok(()),
            Node::Path(path) if path.is_visible() => self.path(path, &state),
            Node::Text(text) => self.group(text.flattened(), &state),
            Node::Image(image) if image.is_visible() => self.image(image, &state),
            _ => Ok(()),
        })
    }

    fn path(&mut self, path: &'a Path, state: &GroupState<'a>) -> Result<()> {
        self.paths += 1;
        let subpaths = self.flattener.subpaths(path.data(), state.transform)?;
        let stroke = path.stroke().filter(|stroke| paints::is_visible(stroke.paint(), stroke.opacity()));
        let fill = path.fill().filter(|fill| paints::is_visible(fill.paint(), fill.opacity()));
        if state.is_lettering {
            return self.letters(fill, stroke, &subpaths, state);
        }
        let is_stroke_first = path.paint_order() == PaintOrder::StrokeAndFill;
        if is_stroke_first && let Some(stroke) = stroke {
            self.stroke(stroke, subpaths.clone(), state)?;
        }
        if let Some(fill) = fill {
            self.fill(fill, &subpaths, stroke, state)?;
        }
        if !is_stroke_first && let Some(stroke) = stroke {
            self.stroke(stroke, subpaths, state)?;
        }
        Ok(())
    }

    /// The paper's colour at this point of the walk.
    fn paper(&self) -> Color {
        self.options.paper.unwrap_or(self.output.scene.import_paper())
    }
}
