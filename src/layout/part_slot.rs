//! The rectangle that one part of a composed page occupies, and how the part is fitted into it.

use super::caption::CaptionOptions;
use super::footprint::Footprint;
use super::options::Layout;
use super::place::Place;
use super::plan::{LayoutInput, LayoutPlan};
use super::target::{DrawingOrigin, TargetPage};
use crate::error::Result;
use crate::geometry::Rect;
use crate::scene::{Dimensions, Page};

#[derive(Clone)]
pub(crate) struct PartSlot {
    pub area: Rect,
    fitting: Layout,
    origin: DrawingOrigin,
}

impl PartSlot {
    /// Moves the fit and the alignment out of a part's `layout`, since they apply to the slot.
    pub fn new(area: Rect, layout: &mut Layout) -> Self {
        let fitting = Layout { fit: layout.fit.take(), align: layout.align.take(), ..Layout::default() };
        if fitting.fit.is_none() && layout.scale.is_some() {
            // As a single copy, a scaled part is centred and keeps its size, unless that is too large.
            let fitting = Layout { copies: Some(Dimensions::ONE), ..fitting };
            return Self { area, fitting, origin: DrawingOrigin::OwnPage };
        }
        Self { area, fitting, origin: DrawingOrigin::OtherPaper }
    }

    /// The place that maps a part from its `own_page` into the slot.
    pub fn place(&self, own_page: Page, ink: &Footprint) -> Result<Place> {
        let target = TargetPage { page: own_page, area: self.area, origin: self.origin };
        let input = LayoutInput { page: own_page, ink: &|| Ok(ink.clone()) };
        Ok(LayoutPlan::new(&self.fitting, &CaptionOptions::default(), target, input)?.places.remove(0))
    }
}
