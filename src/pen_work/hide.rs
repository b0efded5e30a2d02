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
    pub family: Option<Family>,
}

/// Wide lines of one merge group are united where they meet, whichever is on top.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Family {
    pub role: &'static str,
    pub body: u32,
    /// The index among the passes that build up a solid line.
    pub pass: usize,
}

/// An area that clips strokes.
pub(super) struct Cover {
    pub region: Region,
    pub stacking: Stacking,
    /// Whether it hides the marks under it, as well as clipping its merge group.
    pub opaque: bool,
}

impl Cover {
    fn cuts(&self, stroke: Stacking) -> bool {
        match (self.stacking.family, stroke.family) {
            (Some(own), Some(other)) if own.role == other.role && own.body == other.body => {
                own.pass == other.pass
            }
            _ => self.opaque && self.stacking.order > stroke.order,
        }
    }
}

pub(super) struct Covers {
    covers: Vec<Cover>,
    index: RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>,
}

impl Covers {
    pub fn new(mut covers: Vec<Cover>) -> Self {
        covers.retain(|cover| !cover.region.bounds.is_empty());
        let entry = |(i, cover): (usize, &Cover)| GeomWithData::new(envelope(cover.region.bounds).into(), i);
        Self { index: RTree::bulk_load(covers.iter().enumerate().map(entry).collect()), covers }
    }

    pub fn is_empty(&self) -> bool {
        self.covers.is_empty()
    }

    pub fn visible(&self, stroke: &[Point], stacking: Stacking) -> Vec<Stroke> {
        clip(stroke, Keep::Outside, |bounds| {
            let near = self
                .index
                .locate_in_envelope_intersecting(envelope(bounds))
                .map(|entry| &self.covers[entry.data]);
            near.filter(move |cover| cover.cuts(stacking)).map(|cover| &cover.region)
        })
    }
}
