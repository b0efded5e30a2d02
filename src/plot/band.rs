//! The passes that build an imported stroke up to its full width.
//!
//! They are rings inside its area, so that its caps and corners are its own, and where their number is odd the last
//! is the line down its middle.

use super::fill::{HatchCount, SOLID_SPACING, concentric};
use super::layers::Stroke;
use crate::error::Result;
use crate::geometry::boolean::Rings;

/// A stroke may be this many pens wider than its passes before it takes another.
const SLACK_PENS: f64 = 0.2;

#[derive(Clone, Copy)]
pub(super) struct Band {
    pub width_mm: f64,
    pub pen_mm: f64,
    /// Whether a clip path has narrowed it.
    pub is_cut: bool,
}

impl Band {
    fn passes(self) -> f64 {
        1.0 + ((self.width_mm / self.pen_mm - 1.0 - SLACK_PENS) / SOLID_SPACING).ceil().max(0.0)
    }

    pub fn is_built_up(self) -> bool {
        self.passes() > 1.0
    }

    pub fn draws_its_middle(self) -> bool {
        !self.is_built_up() || (!self.is_cut && self.passes() % 2.0 == 1.0)
    }

    /// `area` is plain.
    pub fn rings(self, area: Rings, count: &HatchCount) -> Result<Vec<Stroke>> {
        // With its middle unknown, only rings half a pen apart are sure to leave no gap there.
        let spacing_mm = if self.is_cut {
            self.pen_mm / 2.0
        } else {
            (self.width_mm - self.pen_mm) / (self.passes() - 1.0)
        };
        let most = if self.is_cut { usize::MAX } else { (self.passes() / 2.0) as usize };
        concentric(area, self.pen_mm / 2.0, spacing_mm, most, count)
    }
}
