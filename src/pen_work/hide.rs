//! Hidden-line removal for a generator's marks: clips strokes by the opaque marks painted over them.
//!
//! An R-tree of the occluders' bounds finds the few near each part of a stroke, so the cost follows the depth
//! complexity and not the size of the drawing.

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::geometry::Point;
use crate::geometry::rails::envelope;
use crate::geometry::region::{Keep, Region, clip};
use crate::plot::Stroke;

/// What decides whether one mark hides another.
#[derive(Clone, Copy)]
pub(super) struct Stacking {
    /// The mark's index in paint order.
    pub order: usize,
    pub merge_group: Option<MergeGroup>,
}

/// Wide lines of one merge group are united where they meet, whichever is on top.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct MergeGroup {
    pub role: &'static str,
    pub body: u32,
    /// The index among the passes that build up a solid line.
    pub pass: usize,
}

/// An area that clips strokes.
pub(super) struct Occluder {
    pub region: Region,
    pub stacking: Stacking,
    /// Whether it hides the marks under it, as well as clipping its merge group.
    pub opaque: bool,
}

impl Occluder {
    fn cuts(&self, stroke: Stacking) -> bool {
        match (self.stacking.merge_group, stroke.merge_group) {
            (Some(own), Some(other)) if own.role == other.role && own.body == other.body => {
                own.pass == other.pass
            }
            _ => self.opaque && self.stacking.order > stroke.order,
        }
    }
}

pub(super) struct Occluders {
    occluders: Vec<Occluder>,
    index: RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>,
}

impl Occluders {
    pub fn new(mut occluders: Vec<Occluder>) -> Self {
        occluders.retain(|occluder| !occluder.region.bounds.is_empty());
        let entry =
            |(i, occluder): (usize, &Occluder)| GeomWithData::new(envelope(occluder.region.bounds).into(), i);
        Self { index: RTree::bulk_load(occluders.iter().enumerate().map(entry).collect()), occluders }
    }

    pub fn is_empty(&self) -> bool {
        self.occluders.is_empty()
    }

    pub fn visible(&self, stroke: &[Point], stacking: Stacking) -> Vec<Stroke> {
        clip(stroke, Keep::Outside, |bounds| {
            let near = self
                .index
                .locate_in_envelope_intersecting(envelope(bounds))
                .map(|entry| &self.occluders[entry.data]);
            near.filter(move |occluder| occluder.cuts(stacking)).map(|occluder| &occluder.region)
        })
    }
}
