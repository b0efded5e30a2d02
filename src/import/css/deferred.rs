//! Styles that usvg cannot apply, deferred to the walk of its tree: transforms and clips that need an
//! element's bounding box, non-scaling strokes, and single-stroke text.
//!
//! usvg drops ids in the copies that `use` and markers make, but it keeps the ids of clip paths. So such an
//! element gets a placeholder clip path, whose id holds an index into `Deferrals`. The element's real clip
//! path is chained to the placeholder.

use std::fmt::Write;

use kurbo::{Affine, Rect};
use usvg::{ClipPath, Group, Node};

use super::context::Context;
use super::shapes::{self, BasicShape, Boxes};
use super::syntax::{escaped, whole};
use super::transforms::Transforms;
use crate::import::transform;

const ID_PREFIX: &str = "inkgrove-deferred-";
/// How many of the latest entries are searched for one to reuse.
const REMEMBERED: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Deferred {
    pub context: Context,
    /// The transform properties, with the keyword of their `transform-box`.
    pub transforms: Option<(Transforms, String)>,
    /// The value of `clip-path`, if it is a basic shape.
    pub shape: Option<String>,
    /// The value of `clip-path`, if it is anything else.
    pub own_clip: Option<String>,
    pub has_non_scaling_stroke: bool,
    pub is_lettering: bool,
}

/// All the deferred styles of a file.
#[derive(Default)]
pub(in crate::import) struct Deferrals(Vec<Deferred>);

/// A group's transform and clip, with its deferred styles applied.
pub(in crate::import) struct Placed<'a> {
    pub transform: Affine,
    pub clip_path: Option<&'a ClipPath>,
    pub clip_shape: Option<BasicShape>,
    /// Applies to the group's own path, and not to that path's markers.
    pub has_non_scaling_stroke: bool,
    /// Whether the group is text that was set in a single-stroke font.
    pub is_lettering: bool,
}

impl Deferrals {
    /// Registers `deferred`, and returns the `clip-path` value for it. A new placeholder is appended to
    /// `definitions`.
    pub(super) fn add(&mut self, deferred: Deferred, definitions: &mut String) -> String {
        // A real clip path may be in `objectBoundingBox` units, and usvg would reuse the first element's box
        // for all.
        let mut latest =
            self.0.iter().enumerate().rev().take(REMEMBERED).filter(|_| deferred.own_clip.is_none());
        let index = latest.find(|(_, known)| **known == deferred).map_or(self.0.len(), |(index, _)| index);
        if index == self.0.len() {
            let own_clip = escaped(deferred.own_clip.as_deref().unwrap_or("none"));
            let _ = write!(definitions, "<clipPath id=\"{ID_PREFIX}{index}\" clip-path=\"{own_clip}\">");
            definitions.push_str("<rect width=\"1\" height=\"1\" visibility=\"visible\"/></clipPath>");
            self.0.push(deferred);
        }
        format!("url(#{ID_PREFIX}{index})")
    }

    fn of(&self, group: &Group) -> Option<&Deferred> {
        self.0.get(group.clip_path()?.id().strip_prefix(ID_PREFIX)?.parse::<usize>().ok()?)
    }

    pub fn place<'a>(&self, group: &'a Group) -> Placed<'a> {
        let transform = self.transform(group);
        let Some(deferred) = self.of(group) else {
            return Placed {
                transform,
                clip_path: group.clip_path(),
                clip_shape: None,
                has_non_scaling_stroke: false,
                is_lettering: false,
            };
        };
        let clip_shape = deferred.shape.as_ref().and_then(|text| {
            whole(text, |input| shapes::clip(input, &deferred.context, &self.boxes(group, &deferred.context)))
        });
        let clip_path = group.clip_path().and_then(ClipPath::clip_path);
        let Deferred { has_non_scaling_stroke, is_lettering, .. } = *deferred;
        Placed { transform, clip_path, clip_shape, has_non_scaling_stroke, is_lettering }
    }

    fn transform(&self, group: &Group) -> Affine {
        self.moved(group, || self.extent(group))
    }

    /// A group's transform, including any deferred one. `bounding_boxes` measures its content, and runs only
    /// if needed.
    fn moved(&self, group: &Group, extent: impl FnOnce() -> Option<Extent>) -> Affine {
        let own = transform::of_usvg(group.transform());
        match self.of(group) {
            Some(Deferred { context, transforms: Some((transforms, name)), .. }) => {
                transforms.matrix(context, boxes(extent(), context).named(name)) * own
            }
            _ => own,
        }
    }

    fn boxes(&self, group: &Group, context: &Context) -> Boxes {
        boxes(self.extent(group), context)
    }

    /// The bounding boxes of a group's content. usvg's own would miss the deferred transforms inside it.
    fn extent(&self, group: &Group) -> Option<Extent> {
        let rect = |rect: usvg::Rect| {
            Rect::new(rect.left().into(), rect.top().into(), rect.right().into(), rect.bottom().into())
        };
        let of_child = |child: &Node| {
            let Node::Group(inner) = child else {
                return Some(Extent {
                    fill: rect(child.bounding_box()?),
                    stroke: rect(child.stroke_bounding_box()?),
                });
            };
            let extent = self.extent(inner)?;
            let transform = self.moved(inner, || Some(extent));
            Some(Extent {
                fill: transform.transform_rect_bbox(extent.fill),
                stroke: transform.transform_rect_bbox(extent.stroke),
            })
        };
        let union =
            |a: Extent, b: Extent| Extent { fill: a.fill.union(b.fill), stroke: a.stroke.union(b.stroke) };
        group.children().iter().filter_map(of_child).reduce(union)
    }
}

#[derive(Clone, Copy, Default)]
struct Extent {
    fill: Rect,
    stroke: Rect,
}

fn boxes(extent: Option<Extent>, context: &Context) -> Boxes {
    let Extent { fill, stroke } = extent.unwrap_or_default();
    Boxes { view: context.viewport.to_rect(), fill, stroke }
}
