//! Styles that usvg cannot apply, deferred to the walk of its tree: transforms and clips that need an
//! element's bounding box, non-scaling strokes, and single-stroke text.
//!
//! usvg drops ids in the copies that `use` and markers make, but it keeps the ids of clip paths. So such an
//! element gets a placeholder clip path, whose id holds an index into `Deferrals`. The element's real clip
//! path is chained to the placeholder.

use std::fmt::Write;

use kurbo::{Affine, Rect};
use usvg::{ClipPath, Group, Node};

use super::context::CssContext;
use super::shapes::{self, BasicShape, ReferenceBoxes};
use super::syntax::{parse_all, xml_escaped};
use super::transforms::TransformProperties;
use crate::import::transform;

const ID_PREFIX: &str = "inkgrove-deferred-";
/// How many of the latest entries are searched for one to reuse.
const REUSE_WINDOW: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Deferred {
    pub context: CssContext,
    /// The transform properties, with the keyword of their `transform-box`.
    pub transforms: Option<(TransformProperties, String)>,
    /// The value of `clip-path`, if it is a basic shape.
    pub shape: Option<String>,
    /// The value of `clip-path`, if it is anything else.
    pub clip_reference: Option<String>,
    pub has_non_scaling_stroke: bool,
    pub is_lettering: bool,
}

/// All the deferred styles of a file.
#[derive(Default)]
pub(in crate::import) struct Deferrals(Vec<Deferred>);

/// A group's transform and clip, with its deferred styles applied.
#[derive(Default)]
pub(in crate::import) struct ResolvedGroup<'a> {
    pub transform: Affine,
    pub clip_path: Option<&'a ClipPath>,
    pub clip_shape: Option<BasicShape>,
    /// Applies to the group's own path, and not to that path's markers.
    pub has_non_scaling_stroke: bool,
    /// Whether the group is text that was set in a single-stroke font.
    pub is_lettering: bool,
}

impl Deferrals {
    /// Registers `deferred` and returns its `clip-path` value. A new placeholder goes into `definitions`.
    pub(super) fn add(&mut self, deferred: Deferred, definitions: &mut String) -> String {
        // A real clip may be in `objectBoundingBox` units, and usvg would fit it to the first element only.
        let mut latest =
            self.0.iter().enumerate().rev().take(REUSE_WINDOW).filter(|_| deferred.clip_reference.is_none());
        let index = latest.find(|(_, known)| **known == deferred).map_or(self.0.len(), |(index, _)| index);
        if index == self.0.len() {
            let clip_reference = xml_escaped(deferred.clip_reference.as_deref().unwrap_or("none"));
            let _ =
                write!(definitions, "<clipPath id=\"{ID_PREFIX}{index}\" clip-path=\"{clip_reference}\">");
            definitions.push_str("<rect width=\"1\" height=\"1\" visibility=\"visible\"/></clipPath>");
            self.0.push(deferred);
        }
        format!("url(#{ID_PREFIX}{index})")
    }

    fn of(&self, group: &Group) -> Option<&Deferred> {
        self.0.get(group.clip_path()?.id().strip_prefix(ID_PREFIX)?.parse::<usize>().ok()?)
    }

    pub fn resolve_group<'a>(&self, group: &'a Group) -> ResolvedGroup<'a> {
        let transform = self.transform(group, || self.bounds(group));
        let Some(deferred) = self.of(group) else {
            return ResolvedGroup { transform, clip_path: group.clip_path(), ..ResolvedGroup::default() };
        };
        let clip_shape = deferred.shape.as_ref().and_then(|text| {
            let boxes = boxes(self.bounds(group), &deferred.context);
            parse_all(text, |input| shapes::clip(input, &deferred.context, &boxes))
        });
        let clip_path = group.clip_path().and_then(ClipPath::clip_path);
        let Deferred { has_non_scaling_stroke, is_lettering, .. } = *deferred;
        ResolvedGroup { transform, clip_path, clip_shape, has_non_scaling_stroke, is_lettering }
    }

    /// A group's transform, including any deferred one. `bounds` measures its content on demand.
    fn transform(&self, group: &Group, bounds: impl FnOnce() -> Option<ContentBounds>) -> Affine {
        let own = transform::from_usvg(group.transform());
        match self.of(group) {
            Some(Deferred { context, transforms: Some((transforms, name)), .. }) => {
                transforms.matrix(context, boxes(bounds(), context).named(name)) * own
            }
            _ => own,
        }
    }

    /// The bounding boxes of a group's content. usvg's own would miss the deferred transforms inside it.
    fn bounds(&self, group: &Group) -> Option<ContentBounds> {
        let rect = |rect: usvg::Rect| {
            Rect::new(rect.left().into(), rect.top().into(), rect.right().into(), rect.bottom().into())
        };
        let of_child = |child: &Node| {
            let Node::Group(inner) = child else {
                return Some([child.bounding_box()?, child.stroke_bounding_box()?].map(rect));
            };
            let bounds = self.bounds(inner)?;
            let transform = self.transform(inner, || Some(bounds));
            Some(bounds.map(|bounds| transform.transform_rect_bbox(bounds)))
        };
        let union = |a: ContentBounds, b: ContentBounds| [a[0].union(b[0]), a[1].union(b[1])];
        group.children().iter().filter_map(of_child).reduce(union)
    }
}

/// The bounding boxes of a group's fills and of its strokes.
type ContentBounds = [Rect; 2];

fn boxes(bounds: Option<ContentBounds>, context: &CssContext) -> ReferenceBoxes {
    let [fill, stroke] = bounds.unwrap_or_default();
    ReferenceBoxes { view: context.viewport.to_rect(), fill, stroke }
}
