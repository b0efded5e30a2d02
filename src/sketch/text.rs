//! Lettering for a sketch.

use crate::geometry::{Path, Point, Transform};
use crate::text::{Font, Justify, Lettering};

const DEFAULT_SIZE_MM: f64 = 5.0;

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
    /// Text in the built-in font, with capitals 5 mm high, starting at the origin.
    pub fn new(words: impl Into<String>) -> Self {
        Self {
            words: words.into(),
            at: Point::default(),
            size_mm: DEFAULT_SIZE_MM,
            justify: Justify::Left,
            wrap_mm: None,
            font: Font::default(),
        }
    }

    /// Sets the anchor: a point on the first baseline, where lines start, end or are centred.
    pub fn at(self, at: Point) -> Self {
        Self { at, ..self }
    }

    /// Sets the height of a capital.
    pub fn size_mm(self, size_mm: f64) -> Self {
        Self { size_mm, ..self }
    }

    /// Sets the horizontal alignment of the lines.
    pub fn justify(self, justify: Justify) -> Self {
        Self { justify, ..self }
    }

    /// Wraps lines at spaces, to keep them within a width.
    pub fn wrap_mm(self, width_mm: f64) -> Self {
        Self { wrap_mm: Some(width_mm), ..self }
    }

    /// Sets the font.
    pub fn font(self, font: &Font) -> Self {
        Self { font: font.clone(), ..self }
    }

    /// The text's strokes, to transform or to draw directly.
    pub fn path(&self) -> Path {
        let to_page = Transform::new().scale(self.size_mm).translate(self.at - Point::default());
        let strokes = self.lettering().strokes.into_iter().map(Path::polyline);
        strokes.fold(Path::new(), Path::and).transform(to_page)
    }

    pub(super) fn lettering(&self) -> Lettering {
        self.font.set(&self.words, self.justify, self.wrap_mm.map(|width_mm| width_mm / self.size_mm))
    }
}
