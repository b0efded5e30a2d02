//! The public `Layout`. It wraps the options, so that they are validated and their serde form stays private.

use super::mask::Mask;
use super::options::{self, Align, Fit, Flip};
use super::values::{Area, Offset, Scale};
use crate::error::{Error, Result};
use crate::geometry::{Path, Rect, Vector};
use crate::input::json;
use crate::scene::Dimensions;

/// How a scene or a recipe goes into a [`Sketch`](crate::Sketch). Each method does what the flag of its name does.
///
/// Whatever the order of the calls, the steps are mask, crop, flip, scale, rotate, fit, align, offset and copies. With
/// none, a drawing keeps its size and its place.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    options: options::Layout,
    mask: Option<Path>,
    area: Option<Rect>,
}

impl Layout {
    /// The layout that changes nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Fits the drawing into this part of the sketch.
    pub fn within(self, area: Rect) -> Self {
        Self { area: Some(area), ..self }
    }

    /// Confines the drawing to a shape, which is fitted and centred on the drawing's own page. Simulations grow in it.
    pub fn mask(self, shape: Path) -> Self {
        Self { mask: Some(shape), ..self }
    }

    /// Keeps only this part of the drawing's own page.
    pub fn crop(self, part: Rect) -> Self {
        self.with(|options| options.crop = Some(Area::of(part)))
    }

    /// Mirrors the drawing about its middle.
    pub fn flip(self, flip: Flip) -> Self {
        self.with(|options| options.flip = Some(flip))
    }

    /// Resizes the drawing about its middle. Pens keep their widths.
    pub fn scale(self, factor: f64) -> Self {
        self.with(|options| options.scale = Some(Scale(factor)))
    }

    /// Turns the drawing clockwise about its middle.
    pub fn rotate_degrees(self, degrees: f64) -> Self {
        self.with(|options| options.rotate = Some(degrees))
    }

    /// Sets what is resized to fill the area. With [`within`](Self::within) and no scale, that is the ink.
    pub fn fit(self, fit: Fit) -> Self {
        self.with(|options| options.fit = Some(fit))
    }

    /// Sets where the drawing goes in its area.
    pub fn align(self, align: Align) -> Self {
        self.with(|options| options.align = Some(align))
    }

    /// Moves the drawing, after it has been fitted and aligned.
    pub fn offset(self, by: Vector) -> Self {
        self.with(|options| options.offset = Some(Offset(by)))
    }

    /// Repeats the drawing in this many columns.
    pub fn columns(self, columns: u32) -> Self {
        self.with(|options| options.copies.get_or_insert(Dimensions::ONE).columns = columns)
    }

    /// Repeats the drawing in this many rows.
    pub fn rows(self, rows: u32) -> Self {
        self.with(|options| options.copies.get_or_insert(Dimensions::ONE).rows = rows)
    }

    fn with(mut self, change: impl FnOnce(&mut options::Layout)) -> Self {
        change(&mut self.options);
        self
    }

    /// Overrides a recipe's `own` layout with the options that are set here, validating them as flags are.
    pub(crate) fn over(&self, own: &options::Layout) -> Result<options::Layout> {
        let given = &self.options;
        let numbers = [given.scale.map(|scale| scale.0), given.rotate];
        if numbers.into_iter().flatten().any(|number| !number.is_finite()) {
            return Err(Error::input("a layout's scale or turn is not a finite number"));
        }
        let mut keys = json::to_object(own);
        keys.extend(json::to_object(given).into_iter().filter(|(_, value)| !value.is_null()));
        let both: options::Layout = json::from_value(keys.into())?;
        Ok(options::Layout { mask: self.mask.as_ref().map(Mask::of_path).transpose()?.or(both.mask), ..both })
    }

    pub(crate) fn slot_area(&self) -> Result<Option<Rect>> {
        let checked = |area: Rect| Area::try_from(String::from(Area::of(area))).map(|_| area);
        self.area.map(checked).transpose().map_err(|message| Error::option("within", message))
    }
}
