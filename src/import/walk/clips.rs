//! Converts `clipPath` elements and basic shapes into clip regions on the page.

use std::rc::Rc;

use kurbo::Affine;
use usvg::{ClipPath, Group, Node};

use super::{CachedClip, Walker};
use crate::error::Result;
use crate::geometry::FillRule;
use crate::geometry::boolean::{self, Rings};
use crate::import::clip_region::ClipRegion;
use crate::import::css::{BasicShape, ResolvedGroup};
use crate::import::flatten::{fill_rule, rings_of};
use crate::import::{path_data, transform};

impl<'a> Walker<'a> {
    /// A group's clip region, or `None` if it is not clipped. `transform` maps its content to the page.
    pub(super) fn group_clip(
        &mut self,
        group: &ResolvedGroup<'a>,
        transform: Affine,
    ) -> Result<Option<Rc<ClipRegion>>> {
        match (&group.clip_shape, group.clip_path) {
            (Some(shape), _) => Ok(Some(ClipRegion::new(self.shape_rings(shape, transform)?))),
            (None, Some(path)) => self.path_clip(path, transform).map(Some),
            (None, None) => Ok(None),
        }
    }

    fn path_clip(&mut self, path: &'a ClipPath, transform: Affine) -> Result<Rc<ClipRegion>> {
        if let Some(last) = &self.last_clip
            && std::ptr::eq(last.path, path)
            && last.transform == transform
        {
            return Ok(last.clip_region.clone());
        }
        let mut rings = self.shape_union(path.root(), transform * transform::from_usvg(path.transform()))?;
        if let Some(chained) = path.clip_path() {
            let chained = self.path_clip(chained, transform)?;
            rings = boolean::intersection(&rings, FillRule::NonZero, &chained.rings)?;
        }
        let clip_region = ClipRegion::new(rings);
        self.last_clip = Some(CachedClip { path, transform, clip_region: clip_region.clone() });
        Ok(clip_region)
    }

    /// The union of the shapes in a clip path, as non-crossing rings.
    fn shape_union(&mut self, group: &'a Group, outer: Affine) -> Result<Rings> {
        let resolved = self.source.deferrals.resolve_group(group);
        let transform = outer * resolved.transform;
        let mut rings = Vec::new();
        for child in group.children() {
            match child {
                Node::Group(group) => rings.extend(self.shape_union(group, transform)?),
                Node::Path(path) => {
                    let subpaths = self.flattener.subpaths(path.data(), transform)?;
                    let rule = path.fill().map_or(FillRule::NonZero, fill_rule);
                    rings.extend(boolean::normalize(&rings_of(&subpaths, transform)?, rule)?);
                }
                Node::Text(text) => rings.extend(self.shape_union(text.flattened(), transform)?),
                Node::Image(_) => {}
            }
        }
        match self.group_clip(&resolved, transform)? {
            Some(clip_region) => boolean::intersection(&rings, FillRule::NonZero, &clip_region.rings),
            None => boolean::normalize(&rings, FillRule::NonZero),
        }
    }

    /// A basic shape on the page, as non-crossing rings.
    fn shape_rings(&mut self, shape: &BasicShape, transform: Affine) -> Result<Rings> {
        let Some(path) = path_data::read(&shape.data)? else { return Ok(Vec::new()) };
        let transform = transform * Affine::translate(shape.offset);
        boolean::normalize(&rings_of(&self.flattener.subpaths(&path, transform)?, transform)?, shape.rule)
    }
}
