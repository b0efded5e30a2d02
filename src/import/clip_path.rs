//! Converts `clipPath` elements and basic shapes into clip regions on the page.

use std::rc::Rc;

use kurbo::Affine;
use usvg::{ClipPath, Group, Node};

use super::clip_region::ClipRegion;
use super::css::{BasicShape, Deferrals, ResolvedGroup};
use super::flatten::{Flattener, fill_rule, rings_of};
use super::{path_data, transform};
use crate::error::Result;
use crate::geometry::FillRule;
use crate::geometry::boolean::{self, Rings};

/// Builds clip regions and caches the latest, since charts put one clip path on thousands of shapes.
pub(super) struct ClipCache<'a> {
    deferrals: &'a Deferrals,
    last: Option<CachedClip<'a>>,
}

struct CachedClip<'a> {
    path: &'a ClipPath,
    transform: Affine,
    clip_region: Rc<ClipRegion>,
}

impl<'a> ClipCache<'a> {
    pub fn new(deferrals: &'a Deferrals) -> Self {
        Self { deferrals, last: None }
    }

    /// A group's clip region, or `None` if it is not clipped. `transform` maps its content to the page.
    pub fn of_group(
        &mut self,
        group: &ResolvedGroup<'a>,
        transform: Affine,
        flattener: &mut Flattener,
    ) -> Result<Option<Rc<ClipRegion>>> {
        match (&group.clip_shape, group.clip_path) {
            (Some(shape), _) => Ok(Some(ClipRegion::new(shape_rings(shape, transform, flattener)?))),
            (None, Some(path)) => self.of_path(path, transform, flattener).map(Some),
            (None, None) => Ok(None),
        }
    }

    fn of_path(
        &mut self,
        path: &'a ClipPath,
        transform: Affine,
        flattener: &mut Flattener,
    ) -> Result<Rc<ClipRegion>> {
        if let Some(last) = &self.last
            && std::ptr::eq(last.path, path)
            && last.transform == transform
        {
            return Ok(last.clip_region.clone());
        }
        let mut rings =
            self.shape_union(path.root(), transform * transform::from_usvg(path.transform()), flattener)?;
        if let Some(chained) = path.clip_path() {
            let chained = self.of_path(chained, transform, flattener)?;
            rings = boolean::intersection(&rings, FillRule::NonZero, &chained.rings)?;
        }
        let clip_region = ClipRegion::new(rings);
        self.last = Some(CachedClip { path, transform, clip_region: clip_region.clone() });
        Ok(clip_region)
    }

    /// The union of the shapes in a clip path, as non-crossing rings.
    fn shape_union(&mut self, group: &'a Group, outer: Affine, flattener: &mut Flattener) -> Result<Rings> {
        let resolved = self.deferrals.resolve_group(group);
        let transform = outer * resolved.transform;
        let mut rings = Vec::new();
        for child in group.children() {
            match child {
                Node::Group(group) => rings.extend(self.shape_union(group, transform, flattener)?),
                Node::Path(path) => {
                    let subpaths = flattener.subpaths(path.data(), transform)?;
                    let rule = path.fill().map_or(FillRule::NonZero, fill_rule);
                    rings.extend(boolean::normalize(&rings_of(&subpaths, transform)?, rule)?);
                }
                Node::Text(text) => rings.extend(self.shape_union(text.flattened(), transform, flattener)?),
                Node::Image(_) => {}
            }
        }
        match self.of_group(&resolved, transform, flattener)? {
            Some(clip_region) => boolean::intersection(&rings, FillRule::NonZero, &clip_region.rings),
            None => boolean::normalize(&rings, FillRule::NonZero),
        }
    }
}

/// A basic shape on the page, as non-crossing rings.
fn shape_rings(shape: &BasicShape, transform: Affine, flattener: &mut Flattener) -> Result<Rings> {
    let Some(path) = path_data::read(&shape.data)? else { return Ok(Vec::new()) };
    let transform = transform * Affine::translate(shape.offset);
    boolean::normalize(&rings_of(&flattener.subpaths(&path, transform)?, transform)?, shape.rule)
}
