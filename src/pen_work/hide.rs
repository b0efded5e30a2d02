//! Hidden-line removal for a generator's marks: clips strokes by the opaque marks painted over them.
//!
//! An R-tree of the occluders' bounds finds the few near each part of a stroke, so the cost follows the depth
//! complexity and not the size of the drawing.

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::error::Result;
use crate::geometry::rails::envelope;
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, boolean, polyline};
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
    pub fn new(stacking: Stacking, rings: &[Vec<Point>], rule: FillRule, opaque: bool) -> Result<Self> {
        boolean::check_crossings(rings.iter())?;
        Ok(Self { region: Region::new(rings, rule), stacking, opaque })
    }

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
            let near = self.index.locate_in_envelope_intersecting(envelope(bounds));
            let near = near.map(|entry| &self.occluders[entry.data]);
            near.filter(move |occluder| occluder.cuts(stacking)).map(|occluder| &occluder.region)
        })
    }
}

/// The strokes and the occluders of one mark, before hidden-line removal.
#[derive(Default)]
pub(super) struct MarkWork {
    pub pen: usize,
    pub strokes: Vec<(Stacking, Stroke)>,
    pub occluders: Vec<Occluder>,
    /// A fragment that hiding leaves is dropped if it is shorter than this.
    pub min_fragment_mm: f64,
}

impl MarkWork {
    pub fn new(pen: usize) -> Self {
        Self { pen, ..Self::default() }
    }

    pub fn of(pen: usize, order: usize, strokes: impl IntoIterator<Item = Stroke>) -> Self {
        let mut work = Self::new(pen);
        work.add(Stacking { order, merge_group: None }, strokes);
        work
    }

    /// The mark's index in paint order, if it has any strokes.
    pub fn order(&self) -> Option<usize> {
        self.strokes.first().map(|(stacking, _)| stacking.order)
    }

    /// Replaces each stroke with its `visible` pieces.
    pub fn cut(&mut self, visible: impl Fn(Stroke, Stacking) -> Result<Vec<Stroke>>) -> Result<()> {
        for (stacking, stroke) in std::mem::take(&mut self.strokes) {
            let least = self.min_fragment_mm.min(polyline::length(&stroke) / 2.0);
            let pieces =
                visible(stroke, stacking)?.into_iter().filter(|piece| polyline::length(piece) >= least);
            self.strokes.extend(pieces.map(|piece| (stacking, piece)));
        }
        Ok(())
    }

    pub fn add(&mut self, stacking: Stacking, strokes: impl IntoIterator<Item = Stroke>) {
        let strokes = strokes.into_iter().filter(|stroke| !stroke.is_empty());
        let doubled_if_a_dot = |stroke: Stroke| if stroke.len() == 1 { vec![stroke[0]; 2] } else { stroke };
        self.strokes.extend(strokes.map(|stroke| (stacking, doubled_if_a_dot(stroke))));
    }
}
