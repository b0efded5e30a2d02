//! The strokes and the occluders of one mark, before hidden-line removal.

use super::hide::{Occluder, Stacking};
use crate::error::Result;
use crate::geometry::region::Region;
use crate::geometry::{FillRule, Point, boolean, polyline};
use crate::plot::Stroke;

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
        self.strokes.extend(
            strokes.map(|stroke| (stacking, if stroke.len() == 1 { vec![stroke[0]; 2] } else { stroke })),
        );
    }

    pub fn add_occluder(
        &mut self,
        stacking: Stacking,
        rings: &[Vec<Point>],
        rule: FillRule,
        opaque: bool,
    ) -> Result<()> {
        boolean::check_crossings(rings.iter())?;
        self.occluders.push(Occluder { region: Region::new(rings, rule), stacking, opaque });
        Ok(())
    }
}
