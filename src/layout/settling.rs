//! Fits and aligns a drawing in its room, once it has been flipped, scaled and turned.
//!
//! Whatever the layout leaves unsaid, a drawing keeps its size and its place. If it cannot stay where it is, it is
//! shrunk as little as will do.

use super::options::{Align, Fit, Layout};
use super::room::Room;
use super::target::{LENIENCE_MM, Origin};
use crate::geometry::{Rect, Transform, Vector};

pub(super) struct Settling<'a> {
    pub layout: &'a Layout,
    pub origin: Origin,
    pub room: &'a Room,
}

impl Settling<'_> {
    /// The layout's own, or the one that a drawing gets on other paper.
    pub fn fit(&self) -> Option<Fit> {
        let is_fitted_unasked = self.origin == Origin::OtherPaper && self.layout.scale.is_none();
        self.layout.fit.or(is_fitted_unasked.then_some(Fit::Ink))
    }

    /// What takes a drawing from these `bounds` to its place.
    pub fn transform(&self, bounds: Rect) -> Transform {
        let art = self.room.art;
        let resizing = Transform::new().scale(self.factor(bounds));
        let aligned = |align: Align| {
            let anchor = align.point_of(bounds);
            resizing.about(anchor).translate(align.point_of(art) - anchor)
        };
        match self.layout.align {
            Some(align) => aligned(align),
            None if self.is_fitted() || self.has_a_new_room() => aligned(Align::Center),
            None if !self.is_in_the_way(bounds) => Transform::new(),
            None if self.origin == Origin::Grown => {
                let shrinking = resizing.about(bounds.center());
                shrinking.translate(nudge(shrinking.bounds_of(bounds), art))
            }
            None => aligned(Align::Center),
        }
    }

    fn factor(&self, bounds: Rect) -> f64 {
        let filling = bounds.fit_into(self.room.art).scale;
        if self.is_fitted() {
            // The bounds have been scaled already, which the fit would undo.
            return filling * self.layout.factor();
        }
        let is_sized = self.fit().is_some() || self.layout.scale.is_some();
        let must_move = self.has_a_new_room() || self.is_in_the_way(bounds);
        if must_move && !is_sized { filling.min(1.0) } else { 1.0 }
    }

    fn is_fitted(&self) -> bool {
        matches!(self.fit(), Some(Fit::Ink | Fit::Page))
    }

    /// Whether its old place means nothing here.
    fn has_a_new_room(&self) -> bool {
        self.layout.copies.is_some() || self.origin == Origin::OtherPaper
    }

    /// Whether a turn has taken a grown piece out of its room, or any other drawing may meet the lettering.
    fn is_in_the_way(&self, bounds: Rect) -> bool {
        let Self { layout, room, .. } = self;
        match self.origin {
            Origin::Grown => layout.rotate.is_some() && !room.art.grown(LENIENCE_MM).encloses(bounds),
            Origin::OwnPage | Origin::OtherPaper => {
                room.reserved().is_some_and(|patch| patch.touches(bounds) || layout.align.is_some())
            }
        }
    }
}

/// The least move that brings `bounds` into `room`, or to its middle along a side where they are too long.
fn nudge(bounds: Rect, room: Rect) -> Vector {
    let along =
        |least: f64, most: f64| if least <= most { 0.0_f64.clamp(least, most) } else { least.midpoint(most) };
    let least = room.min - bounds.min;
    let most = room.max - bounds.max;
    Vector::new(along(least.x, most.x), along(least.y, most.y))
}
