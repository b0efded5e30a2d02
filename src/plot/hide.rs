//! Hidden-line removal: cutting strokes by the opaque marks painted over them.
//!
//! An R-tree of the marks' bounds finds the few that matter to each stretch of a stroke, so the cost
//! follows the depth of the pile and not the size of the drawing.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::Stroke;
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{Point, Rect};

/// Where something stands in the pile of marks.
#[derive(Clone, Copy)]
pub(super) struct Standing {
    /// The mark's place in paint order.
    pub order: usize,
    /// Wide lines that share this merge, whichever is on top: the role, the body and the pass.
    pub family: Option<(&'static str, u32, usize)>,
}

/// An area that cuts strokes.
pub(super) struct Cover {
    pub region: Region,
    pub standing: Standing,
    /// Whether it hides the marks under it, beside cutting its family.
    pub opaque: bool,
}

impl Cover {
    fn cuts(&self, stroke: Standing) -> bool {
        let kin = |standing: Standing| standing.family.map(|(role, body, _)| (role, body));
        if stroke.family.is_some() && kin(self.standing) == kin(stroke) {
            self.standing.family == stroke.family
        } else {
            self.opaque && self.standing.order > stroke.order
        }
    }
}

pub(super) struct Pile {
    covers: Vec<Cover>,
    index: RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>,
}

fn envelope(bounds: Rect) -> AABB<[f64; 2]> {
    AABB::from_corners([bounds.min.x, bounds.min.y], [bounds.max.x, bounds.max.y])
}

impl Pile {
    pub fn new(mut covers: Vec<Cover>) -> Self {
        covers.retain(|cover| !cover.region.bounds.is_empty());
        let entry = |(i, cover): (usize, &Cover)| GeomWithData::new(envelope(cover.region.bounds).into(), i);
        Self { index: RTree::bulk_load(covers.iter().enumerate().map(entry).collect()), covers }
    }

    pub fn is_empty(&self) -> bool {
        self.covers.is_empty()
    }

    /// What can be seen of a stroke.
    pub fn visible(&self, stroke: &[Point], standing: Standing) -> Vec<Stroke> {
        clip(stroke, Keep::Outside, |bounds| {
            let near = self
                .index
                .locate_in_envelope_intersecting(envelope(bounds))
                .map(|entry| &self.covers[entry.data]);
            near.filter(move |cover| cover.cuts(standing)).map(|cover| &cover.region)
        })
    }
}
