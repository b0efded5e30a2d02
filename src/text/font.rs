//! A single-stroke font, built in or read from a file. A recipe stores it as the text of an SVG font.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::face::FontFace;
use super::letters::{self, Letter};
use super::typeset::{self, Justify, Lettering};
use super::{jhf, newstroke, svg_font};
use crate::error::{Error, Result};
use crate::input::notation::schema_of;
use crate::input::text::{decode, decompress};

/// The magic numbers of TrueType, OpenType and web fonts, as they appear once decoded as text.
const OUTLINE_SIGNATURES: [&str; 7] = ["\0\u{1}\0\0", "\u{1}\0", "true\0", "ttcf", "OTTO", "wOFF", "wOF2"];
const FORMATS: &str = "use a single-stroke SVG font or a Hershey font in JHF";

/// A single-stroke font. The default is NewStroke, which has accents, Greek and Cyrillic.
#[derive(Clone, Debug, Default)]
pub struct Font(Option<Arc<FontFace>>);

impl Font {
    /// Reads an SVG font or a Hershey font in JHF, in any encoding.
    pub fn from_bytes(file: &[u8]) -> Result<Self> {
        Self::parse(&decode(&decompress(file)?))
    }

    /// Parses the text of an SVG font or a JHF file.
    pub(crate) fn parse(text: &str) -> Result<Self> {
        let text = text.trim_start_matches('\u{feff}');
        let face = if text.trim().is_empty() {
            return Err(Error::input("the font file is empty"));
        } else if OUTLINE_SIGNATURES.iter().any(|signature| text.starts_with(signature)) {
            return Err(Error::input(format!(
                "this is a TrueType, OpenType or web font, whose letters are outlines; {FORMATS}"
            )));
        } else if text.trim_start().starts_with('<') {
            svg_font::read(text)?
        } else if jhf::is_jhf(text) {
            jhf::read(text)?
        } else {
            return Err(Error::input(format!("this is not a font; {FORMATS}")));
        };
        Ok(Self(Some(face.into())))
    }

    /// A subset of the font with only the glyphs and kerning pairs that `characters` need.
    pub(crate) fn subset(&self, characters: &str) -> Self {
        let used: BTreeSet<char> = letters::visible_chars(characters).chain([' ']).collect();
        let mut face = self.face().clone();
        face.glyphs.retain(|character, _| used.contains(character));
        face.kerning.retain(|pair, _| pair.iter().all(|character| used.contains(character)));
        Self(Some(face.into()))
    }

    /// Typesets `text` with its first baseline at y = 0, wrapping at spaces to stay within `wrap_width`.
    pub(crate) fn set(&self, text: &str, justify: Justify, wrap_width: Option<f64>) -> Lettering {
        typeset::set(self.face(), text, justify, wrap_width)
    }

    /// Shapes one line into letters, for a caller that positions them itself.
    pub(crate) fn letters(&self, line: &str) -> Vec<Letter<'_>> {
        letters::letters(self.face(), line)
    }

    fn face(&self) -> &FontFace {
        self.0.as_deref().unwrap_or_else(|| newstroke::face())
    }
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        (self.0.is_none() && other.0.is_none()) || self.face() == other.face()
    }
}

impl Serialize for Font {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_str(&svg_font::write(self.face()))
    }
}

impl<'de> Deserialize<'de> for Font {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Self::parse(&String::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

schema_of!(Font, "font");
