//! Lettering for a sketch.

use crate::geometry::{Path, Point, Transform};
use crate::text::{Font, Justify, Lettering};

const USUAL_SIZE_MM: f64 = 5.0;

/// Words in a single-stroke font, on one line or several.
#[derive(Clone, Debug)]
pub struct Text {
    words: String,
    at: Point,
    size_mm: f64,
    justify: Justify,
    wrap_mm: Option<f64>,
    font: Font,
}

impl Text {
    /// In the built-in font, with capitals 5 mm high, starting at the origin.
    pub fn new(words: impl Into<String>) -> Self {
        let font = Font::default();
        Self {
            words: words.into(),
            at: Point::default(),
            size_mm: USUAL_SIZE_MM,
            justify: Justify::Left,
            wrap_mm: None,
            font,
        }
    }

    /// Puts its first baseline through a point, at which its lines start, end or have their middles.
    pub fn at(self, at: Point) -> Self {
        Self { at, ..self }
    }

    /// Sets the height of a capital.
    pub fn size_mm(self, size_mm: f64) -> Self {
        Self { size_mm, ..self }
    }

    /// Sets how its lines line up.
    pub fn justify(self, justify: Justify) -> Self {
        Self { justify, ..self }
    }

    /// Breaks its lines at spaces, to keep them within a width.
    pub fn wrap_mm(self, width_mm: f64) -> Self {
        Self { wrap_mm: Some(width_mm), ..self }
    }

    /// Sets its font.
    pub fn font(self, font: &Font) -> Self {
        Self { font: font.clone(), ..self }
    }

    /// Its strokes, to transform or to draw as they are.
    pub fn path(&self) -> Path {
        let to_page = Transform::new().scale(self.size_mm).translate(self.at - Point::default());
        self.lettering()
            .strokes
            .into_iter()
            .map(Path::polyline)
            .fold(Path::new(), Path::and)
            .transform(to_page)
    }

    pub(super) fn lettering(&self) -> Lettering {
        self.font.set(&self.words, self.justify, self.wrap_mm.map(|width_mm| width_mm / self.size_mm))
    }
}
