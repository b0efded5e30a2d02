//! The limits that keep any input from exhausting memory or time. `docs/limits.md` lists them, and
//! links to those that a generator keeps beside its own code.

use crate::error::{Error, Result};

/// An upper bound on a count, with the unit that its error message quotes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limit {
    pub most: u64,
    /// What is counted, in the plural.
    pub unit: &'static str,
}

impl Limit {
    pub const fn new(most: u64, unit: &'static str) -> Self {
        Self { most, unit }
    }

    /// Refuses a `count` over the limit, with `advice` on how to get under it.
    pub fn check(self, count: u64, advice: &str) -> Result<()> {
        if count > self.most { Err(self.exceeded(advice)) } else { Ok(()) }
    }

    pub fn exceeded(self, advice: impl Into<String>) -> Error {
        Error::Limit { unit: self.unit, most: self.most, advice: advice.into() }
    }
}

pub(crate) const FILE_BYTES: Limit = Limit::new(256_000_000, "bytes in a file, packed or unpacked");
pub(crate) const RECIPE_BYTES: Limit = Limit::new(32_000_000, "bytes in a recipe");
pub(crate) const POINTS: Limit = Limit::new(20_000_000, "points in a drawing");
pub(crate) const CELLS: Limit = Limit::new(8192 * 8192, "cells in a grid");
pub(crate) const PIXELS: Limit = Limit::new(200_000_000, "pixels in an image");
pub(crate) const FRAME_PIXELS: Limit = Limit::new(4096 * 4096, "pixels in a frame");
pub(crate) const FRAMES: Limit = Limit::new(10_000, "frames");
pub(crate) const PAUSES: Limit = Limit::new(10_000, "pauses");
pub(crate) const HATCH_LINES: Limit = Limit::new(4_000_000, "hatch lines");
pub(crate) const CROSSINGS: Limit = Limit::new(500_000, "places where the edge of one shape crosses itself");
pub(crate) const DASHES: Limit = Limit::new(2_000_000, "dashes");
pub(crate) const ELEMENTS: Limit =
    Limit::new(1_000_000, "SVG elements, counting each copy that a reference makes");
pub(crate) const NESTING: Limit = Limit::new(256, "levels of nested SVG elements");
pub(crate) const ENTITY_BYTES: Limit = Limit::new(32_000_000, "bytes of expanded XML entities");
pub(crate) const PHOTO_PIXELS: Limit = Limit::new(120_000_000, "pixels in a photograph");
