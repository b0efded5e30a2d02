//! The room that one part of a composed page is given, and how it sits there.

use super::footprint::Footprint;
use super::options::Layout;
use super::place::Place;
use super::plan::{Drawn, Plan};
use super::target::{Origin, Target};
use super::words::Words;
use crate::error::Result;
use crate::geometry::Rect;
use crate::scene::{Dimensions, Page};

#[derive(Clone)]
pub(crate) struct Berth {
    pub room: Rect,
    sitting: Layout,
    origin: Origin,
}

impl Berth {
    /// Takes the fit and the alignment out of a part's `layout`, since they are meant for its room.
    pub fn new(room: Rect, layout: &mut Layout) -> Self {
        let sitting = Layout { fit: layout.fit.take(), align: layout.align.take(), ..Layout::default() };
        if sitting.fit.is_none() && layout.scale.is_some() {
            // Like a lone copy, it keeps the size that it was given unless that is too large.
            let sitting = Layout { copies: Some(Dimensions::ONE), ..sitting };
            return Self { room, sitting, origin: Origin::OwnPage };
        }
        Self { room, sitting, origin: Origin::OtherPaper }
    }

    /// The way to it from a part's `own_page`.
    pub fn place(&self, own_page: Page, ink: &Footprint) -> Result<Place> {
        let target = Target { page: own_page, area: self.room, origin: self.origin };
        let drawn = Drawn { page: own_page, ink: &|| Ok(ink.clone()) };
        Ok(Plan::new(&self.sitting, &Words::default(), target, drawn)?.places.remove(0))
    }
}
