//! Clip paths, as the areas of the page that they leave visible.

use std::rc::Rc;

use kurbo::Affine;
use usvg::{ClipPath, Group, Node};

use super::flatten::{Flattener, fill_rule, rings_of};
use super::transform;
use crate::error::Result;
use crate::geometry::FillRule;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::region::Region;

/// What clip paths leave visible: as rings to cut fills with, and as a region to cut lines with.
pub(super) struct Window {
    pub rings: Rings,
    pub region: Region,
}

impl Window {
    fn new(rings: Rings) -> Rc<Self> {
        Rc::new(Self { region: Region::new(&rings, FillRule::NonZero), rings })
    }

    pub fn within(&self, outer: &Self) -> Result<Rc<Self>> {
        Ok(Self::new(boolean::intersection(&self.rings, FillRule::NonZero, &outer.rings)?))
    }
}

/// Makes windows and remembers the last, since charts put the same clip path on each of thousands of shapes.
#[derive(Default)]
pub(super) struct Windows<'a> {
    last: Option<Remembered<'a>>,
}

struct Remembered<'a> {
    path: &'a ClipPath,
    transform: Affine,
    window: Rc<Window>,
}

impl<'a> Windows<'a> {
    pub fn of(
        &mut self,
        path: &'a ClipPath,
        transform: Affine,
        flattener: &mut Flattener,
    ) -> Result<Rc<Window>> {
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

    /// The plain area that the shapes of a clip path cover.
    fn silhouette(&mut self, group: &'a Group, outer: Affine, flattener: &mut Flattener) -> Result<Rings> {
        let transform = outer * transform::of_usvg(group.transform());
        let mut rings = Vec::new();
        for child in group.children() {
            match child {
                Node::Group(group) => rings.extend(self.silhouette(group, transform, flattener)?),
                Node::Path(path) => {
                    let subpaths = flattener.subpaths(path.data(), transform)?;
                    let rule = path.fill().map_or(FillRule::NonZero, fill_rule);
                    rings.extend(boolean::plain(&rings_of(&subpaths, transform)?, rule)?);
                }
                _ => {}
            }
        }
        let Some(path) = group.clip_path() else { return boolean::plain(&rings, FillRule::NonZero) };
        boolean::intersection(&rings, FillRule::NonZero, &self.of(path, transform, flattener)?.rings)
    }
}
