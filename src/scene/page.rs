//! Sheets of paper, by name or by size.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::input::names;
use crate::input::units::number_and_unit;

/// Portrait widths and heights in millimetres.
pub(crate) const PAPERS: [(&str, f64, f64); 12] = [
    ("a6", 105.0, 148.0),
    ("a5", 148.0, 210.0),
    ("a4", 210.0, 297.0),
    ("a3", 297.0, 420.0),
    ("a2", 420.0, 594.0),
    ("a1", 594.0, 841.0),
    ("a0", 841.0, 1189.0),
    ("letter", 215.9, 279.4),
    ("legal", 215.9, 355.6),
    ("tabloid", 279.4, 431.8),
    ("postcard", 101.6, 152.4),
    ("square", 210.0, 210.0),
];

/// The size of a sheet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Page {
    pub(crate) width_mm: f64,
    pub(crate) height_mm: f64,
}

impl Page {
    /// A4, portrait.
    pub const A4: Self = Self { width_mm: 210.0, height_mm: 297.0 };

    /// A page of any size, with sides from 0.1 mm to 100 m.
    pub fn new(width_mm: f64, height_mm: f64) -> Result<Self> {
        if [width_mm, height_mm].iter().all(|side| (0.1..=100_000.0).contains(side)) {
            return Ok(Self { width_mm, height_mm });
        }
        Err(Error::input(format!(
            "a page of {width_mm} x {height_mm} mm is outside the limit of 0.1 mm to 100 m a side"
        )))
    }

    /// The page that `--paper` would give, such as `a3`, `letter` or `200x150mm`.
    pub fn named(name: &str) -> Result<Self> {
        Paper::try_from(name.to_owned())
            .map(|paper| paper.page)
            .map_err(|message| Error::option("paper", message))
    }

    /// The same sheet with its long side across.
    pub fn landscape(self) -> Self {
        Self { width_mm: self.width_mm.max(self.height_mm), height_mm: self.width_mm.min(self.height_mm) }
    }

    /// Its width.
    pub fn width_mm(self) -> f64 {
        self.width_mm
    }

    /// Its height.
    pub fn height_mm(self) -> f64 {
        self.height_mm
    }

    pub(crate) fn rect(self) -> Rect {
        Rect::new(0.0, 0.0, self.width_mm, self.height_mm)
    }
}

/// A page, and the words that named it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Paper {
    name: String,
    pub page: Page,
}

impl Default for Paper {
    fn default() -> Self {
        Self { name: "a4".into(), page: Page::A4 }
    }
}

impl TryFrom<String> for Paper {
    type Error = String;

    fn try_from(text: String) -> std::result::Result<Self, String> {
        let name = text.trim().to_lowercase().replace('×', "x");
        // `px` holds an x of its own, so try each.
        let sides = name
            .match_indices('x')
            .take(2)
            .find_map(|(at, _)| Some((number_and_unit(&name[..at])?, number_and_unit(&name[at + 1..])?)));
        if let Some(((width, width_unit), (height, height_unit))) = sides {
            let unit = height_unit.or(width_unit).unwrap_or(1.0);
            let page =
                Page::new(width * width_unit.unwrap_or(unit), height * unit).map_err(|e| e.to_string())?;
            return Ok(Self { name, page });
        }
        let (name, width_mm, height_mm) =
            names::find("paper", &name, PAPERS.map(|paper| (paper.0, paper)))
                .map_err(|message| format!("{message} (a size such as 200x150mm works too)"))?;
        Ok(Self { name: name.into(), page: Page { width_mm, height_mm } })
    }
}

impl From<Paper> for String {
    fn from(paper: Paper) -> Self {
        paper.name
    }
}

impl JsonSchema for Paper {
    fn schema_name() -> Cow<'static, str> {
        "Paper".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "format": "paper", "examples": PAPERS.map(|paper| paper.0) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn papers_go_by_name_or_by_size() {
        for (text, width, height) in [
            ("A3", 297.0, 420.0),
            ("200x150mm", 200.0, 150.0),
            ("2 X 1in", 50.8, 25.4),
            ("96pxx2cm", 25.4, 20.0),
        ] {
            let page = Page::named(text).unwrap();
            assert!((page.width_mm - width).abs() < 1e-9 && (page.height_mm - height).abs() < 1e-9, "{text}");
        }
        assert!(Page::named("0x10").is_err() && Page::named("a9").is_err());
    }
}
