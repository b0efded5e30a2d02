//! Sheets of paper, by name or by size.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::input::names;
use crate::input::units::two_lengths;

/// The size of a sheet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Page {
    pub(crate) width_mm: f64,
    pub(crate) height_mm: f64,
}

impl Page {
    /// A4, portrait.
    pub const A4: Self = Self { width_mm: 210.0, height_mm: 297.0 };

    /// The named paper sizes, all portrait.
    pub(crate) const NAMED: [(&str, Self); 12] = [
        ("a6", Self { width_mm: 105.0, height_mm: 148.0 }),
        ("a5", Self { width_mm: 148.0, height_mm: 210.0 }),
        ("a4", Self::A4),
        ("a3", Self { width_mm: 297.0, height_mm: 420.0 }),
        ("a2", Self { width_mm: 420.0, height_mm: 594.0 }),
        ("a1", Self { width_mm: 594.0, height_mm: 841.0 }),
        ("a0", Self { width_mm: 841.0, height_mm: 1189.0 }),
        ("letter", Self { width_mm: 215.9, height_mm: 279.4 }),
        ("legal", Self { width_mm: 215.9, height_mm: 355.6 }),
        ("tabloid", Self { width_mm: 279.4, height_mm: 431.8 }),
        ("postcard", Self { width_mm: 101.6, height_mm: 152.4 }),
        ("square", Self { width_mm: 210.0, height_mm: 210.0 }),
    ];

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

    /// This page, turned so that its long side is horizontal.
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

    /// All of it. `page.rect().grown(-15.0)` is what margins of 15 mm leave.
    pub fn rect(self) -> Rect {
        Rect::new(0.0, 0.0, self.width_mm, self.height_mm)
    }
}

/// A page, and the text that named it.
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
        let sides =
            name.match_indices('x').take(2).find_map(|(at, _)| two_lengths(&name[..at], &name[at + 1..]));
        if let Some([width_mm, height_mm]) = sides {
            let page = Page::new(width_mm, height_mm).map_err(|error| error.to_string())?;
            return Ok(Self { name, page });
        }
        let (name, page) = names::find("paper", &name, Page::NAMED.map(|(name, page)| (name, (name, page))))
            .map_err(|message| format!("{message} (a size such as 200x150mm works too)"))?;
        Ok(Self { name: name.into(), page })
    }
}

impl From<Page> for Paper {
    fn from(page: Page) -> Self {
        let named = Page::NAMED.iter().find(|(_, own)| *own == page).map(|(name, _)| (*name).to_owned());
        Self { name: named.unwrap_or_else(|| format!("{}x{}mm", page.width_mm, page.height_mm)), page }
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
        json_schema!({ "type": "string", "format": "paper", "examples": Page::NAMED.map(|(name, _)| name) })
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
