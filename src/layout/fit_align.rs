//! Fits and aligns a drawing in its area, after it has been flipped, scaled and rotated.
//!
//! By default a drawing keeps its size and position. If it has to move, it shrinks as little as possible.

use super::copy_cell::CopyCell;
use super::options::{Align, Fit, Layout};
use super::target::{DrawingOrigin, OVERHANG_TOLERANCE_MM};
use crate::geometry::{Rect, Transform, Vector};

pub(super) struct FitAlign<'a> {
    pub layout: &'a Layout,
    pub origin: DrawingOrigin,
    pub cell: &'a CopyCell,
}

impl FitAlign<'_> {
    /// The layout's fit. The default on other paper is to fit the ink, unless a scale is given.
    pub fn fit(&self) -> Option<Fit> {
        let fits_by_default = self.origin == DrawingOrigin::OtherPaper && self.layout.scale.is_none();
        self.layout.fit.or(fits_by_default.then_some(Fit::Ink))
    }

    /// The transform that takes a drawing with these `bounds` to its final size and position.
    pub fn transform(&self, bounds: Rect) -> Transform {
        let art = self.cell.art;
        let resizing = Transform::new().scale(self.factor(bounds));
        let aligned = |align: Align| {
            let anchor = align.anchor(bounds);
            resizing.about(anchor).translate(align.anchor(art) - anchor)
        };
        match self.layout.align {
            Some(align) => aligned(align),
            None if self.is_fitted() || self.has_new_area() => aligned(Align::Center),
            None if !self.is_obstructed(bounds) => Transform::new(),
            None if self.origin == DrawingOrigin::Generated => {
                let shrinking = resizing.about(bounds.center());
                shrinking.translate(shift_inside(shrinking.bounds_of(bounds), art))
            }
            None => aligned(Align::Center),
        }
    }

    fn factor(&self, bounds: Rect) -> f64 {
        let fit_scale = bounds.fit_into(self.cell.art).scale;
        if self.is_fitted() {
            // `bounds` already include the layout's scale, which fitting would cancel, so apply it again.
            return fit_scale * self.layout.factor();
        }
        let is_sized = self.fit().is_some() || self.layout.scale.is_some();
        let must_move = self.has_new_area() || self.is_obstructed(bounds);
        if must_move && !is_sized { fit_scale.min(1.0) } else { 1.0 }
    }

    fn is_fitted(&self) -> bool {
        matches!(self.fit(), Some(Fit::Ink | Fit::Page))
    }

    /// Whether the drawing is laid out in a new area, where its original position has no meaning.
    fn has_new_area(&self) -> bool {
        self.layout.copies.is_some() || self.origin == DrawingOrigin::OtherPaper
    }

    /// Whether a rotated, generated piece has left its area, or any other drawing may hit the lettering.
    fn is_obstructed(&self, bounds: Rect) -> bool {
        let Self { layout, cell, .. } = self;
        match self.origin {
            DrawingOrigin::Generated => {
                layout.rotate.is_some() && !cell.art.grown(OVERHANG_TOLERANCE_MM).encloses(bounds)
            }
            DrawingOrigin::OwnPage | DrawingOrigin::OtherPaper => {
                cell.reserved().is_some_and(|label| label.touches(bounds) || layout.align.is_some())
            }
        }
    }
}

/// The smallest translation that brings `bounds` inside `area`, centring on an axis where they overflow.
fn shift_inside(bounds: Rect, area: Rect) -> Vector {
    let along = |low: f64, high: f64| if low <= high { 0.0_f64.clamp(low, high) } else { low.midpoint(high) };
    let low = area.min - bounds.min;
    let high = area.max - bounds.max;
    Vector::new(along(low.x, high.x), along(low.y, high.y))
}
