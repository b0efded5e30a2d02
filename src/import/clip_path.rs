//! Converts `clipPath` elements and basic shapes into clip regions on the page.

use std::rc::Rc;

use kurbo::Affine;
use usvg::{ClipPath, Group, Node};

use super::css::{BasicShape, Deferrals, Placed};
use super::flatten::{Flattener, fill_rule, rings_of};
use super::window::Window;
use super::{path_data, transform};
use crate::error::Result;
use crate::geometry::FillRule;
use crate::geometry::boolean::{self, Rings};

/// Builds clip regions and caches the latest, since charts put the same clip path on each of thousands of
/// shapes.
pub(super) struct Windows<'a> {
    deferrals: &'a Deferrals,
    last: Option<Remembered<'a>>,
}

struct Remembered<'a> {
    path: &'a ClipPath,
    transform: Affine,
    window: Rc<Window>,
}

impl<'a> Windows<'a> {
    pub fn new(deferrals: &'a Deferrals) -> Self {
        Self { deferrals, last: None }
    }

    /// A group's clip region, or `None` if it is not clipped. `transform` maps its content to the page.
    pub fn of_group(
        &mut self,
        group: &Placed<'a>,
        transform: Affine,
        flattener: &mut Flattener,
    ) -> Result<Option<Rc<Window>>> {
        match (&group.clip_shape, group.clip_path) {
            (Some(shape), _) => Ok(Some(Window::new(area(shape, transform, flattener)?))),
            (None, Some(path)) => self.of(path, transform, flattener).map(Some),
            (None, None) => Ok(None),
        }
    }

    fn of(&mut self, path: &'a ClipPath, transform: Affine, flattener: &mut Flattener) -> Result<Rc<Window>> {
        if let Some(last) = &self.last
            && std::ptr::eq(last.path, path)
            && last.transform == transform
        {
            return Ok(last.window.clone());
        }
        let mut rings =
            self.silhouette(path.root(), transform * transform::of_usvg(path.transform()), flattener)?;
        if let Some(further) = path.clip_path() {
            let further = self.of(further, transform, flattener)?;
            rings = boolean::intersection(&rings, FillRule::NonZero, &further.rings)?;
        }
        let window = Window::new(rings);
        self.last = Some(Remembered { path, transform, window: window.clone() });
        Ok(window)
    }

    /// The union of the shapes in a clip path, as non-crossing rings.
    fn silhouette(&mut self, group: &'a Group, outer: Affine, flattener: &mut Flattener) -> Result<Rings> {
        let placed = self.deferrals.place(group);
        let transform = outer * placed.transform;
        let mut rings = Vec::new();
        for child in group.children() {
            match child {
                Node::Group(group) => rings.extend(self.silhouette(group, transform, flattener)?),
                Node::Path(path) => {
                    let subpaths = flattener.subpaths(path.data(), transform)?;
                    let rule = path.fill().map_or(FillRule::NonZero, fill_rule);
                    rings.extend(boolean::plain(&rings_of(&subpaths, transform)?, rule)?);
                }
                Node::Text(text) => rings.extend(self.silhouette(text.flattened(), transform, flattener)?),
                Node::Image(_) => {}
            }
        }
        match self.of_group(&placed, transform, flattener)? {
            Some(window) => boolean::intersection(&rings, FillRule::NonZero, &window.rings),
            None => boolean::plain(&rings, FillRule::NonZero),
        }
    }
}

/// A basic shape on the page, as non-crossing rings.
fn area(shape: &BasicShape, transform: Affine, flattener: &mut Flattener) -> Result<Rings> {
    let Some(path) = path_data::read(&shape.data)? else { return Ok(Vec::new()) };
    let transform = transform * Affine::translate(shape.offset);
    boolean::plain(&rings_of(&flattener.subpaths(&path, transform)?, transform)?, shape.rule)
}
