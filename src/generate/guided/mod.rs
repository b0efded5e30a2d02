//! Shared by the generators that take a `--guide`: the target tones, and lines whose widths reproduce them.

mod strand;
mod swell;
mod target;

pub(super) use strand::Strand;
pub(super) use swell::LineWidths;
pub(super) use target::{BANDS, GuideTones, ScalarField, band_of};

use crate::scene::{Flow, Ink, ShadingHints, StrokeParams};

/// Solid ink, in one of the [`BANDS`] of colour. A fill's ramp always runs from the paper to the strongest colour.
pub(super) fn solid_ink(band: usize) -> Ink {
    Ink {
        hints: ShadingHints::new(&StrokeParams::FLAT, Flow::Flooded),
        ..Ink::new("fill.field", BANDS[band].tone)
    }
}
