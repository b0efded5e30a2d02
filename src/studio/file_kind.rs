//! Detects the type of an uploaded file from its content, using the extension where that is ambiguous.

use serde::Serialize;

use crate::error::{Error, Result};
use crate::generate::is_a_life_pattern;
use crate::grammar::fractint_entries;
use crate::input::text::{decode, decompress};
use crate::input::{json, xml};
use crate::machine::Machine;
use crate::photo::is_image;
use crate::recipe::Recipe;
use crate::style::Style;
use crate::text::Font;

const SUPPORTED_TYPES: &str = "the studio opens photographs, SVGs, recipes, grammars, Life patterns, styles, fonts and machine profiles";
const FONT_EXTENSIONS: [&str; 6] = ["jhf", "ttf", "ttc", "otf", "woff", "woff2"];
const PATTERN_EXTENSIONS: [&str; 5] = ["rle", "cells", "lif", "life", "mcl"];
const PLOT_EXTENSIONS: [&str; 5] = ["gcode", "nc", "ngc", "hpgl", "plt"];
/// A grammar has a line with one of these, unless its rules are written with `=`.
const GRAMMAR_MARKERS: [&str; 4] = ["->", "=>", "→", "axiom"];

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(super) enum FileKind {
    Recipe,
    Photo,
    Drawing {
        has_a_recipe: bool,
    },
    Grammar {
        /// The entry names of a Fractint file, and otherwise empty.
        entries: Vec<String>,
    },
    Pattern,
    Style,
    Font,
    Machine,
}

impl FileKind {
    pub fn of(name: &str, bytes: &[u8]) -> Result<Self> {
        let name = name.to_lowercase();
        let extension = name.trim_end_matches(".gz").rsplit('.').next().unwrap_or_default();
        if is_image(bytes) && !Recipe::is_in_image(bytes) {
            return Ok(Self::Photo);
        }
        let may_embed_a_recipe =
            is_image(bytes) || bytes.starts_with(b"%PDF-") || ["mp4", "webm"].contains(&extension);
        if may_embed_a_recipe {
            return Recipe::from_bytes(bytes).map(|_| Self::Recipe);
        }
        let bytes = decompress(bytes)?;
        let text = decode(&bytes);
        let trimmed = text.trim_start();
        // A Fractint file may start with a comment in braces.
        let is_json = trimmed.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'));
        match extension {
            _ if trimmed.is_empty() => Err(Error::input("this file is empty")),
            _ if trimmed.starts_with('<') => Self::detect_xml(&bytes),
            _ if is_json || extension == "json" => Self::detect_json(&bytes, &text),
            _ if FONT_EXTENSIONS.contains(&extension) => Font::from_bytes(&bytes).map(|_| Self::Font),
            _ if PATTERN_EXTENSIONS.contains(&extension) => Ok(Self::Pattern),
            _ if PLOT_EXTENSIONS.contains(&extension) => Err(Error::input(
                "this is a finished plot, which the studio cannot change; for what remains of it, open its piece and move the Plot time slider, or use `inkgrove resume`",
            )),
            _ => Self::detect_text(&text),
        }
    }

    fn detect_xml(bytes: &[u8]) -> Result<Self> {
        let text = xml::text(bytes)?;
        let document = xml::parse(&text)?;
        let has = |tag: &str| document.descendants().any(|node| node.has_tag_name(tag));
        // A drawing may embed a font for its own text.
        if has("font") && !has("text") {
            return Font::from_bytes(bytes).map(|_| Self::Font);
        }
        if !has("svg") {
            return Err(unknown_type());
        }
        Ok(Self::Drawing { has_a_recipe: has("recipe") })
    }

    fn detect_json(bytes: &[u8], text: &str) -> Result<Self> {
        let mut keys = json::parse_object("file", text)?;
        let mut has_any = |names: &[&str]| names.iter().any(|name| json::member(&mut keys, name).is_some());
        if has_any(&["generator", "parts"]) {
            Recipe::from_bytes(bytes).map(|_| Self::Recipe)
        } else if has_any(&["dialect", "bed", "speeds", "pen_up", "pen_down"]) {
            Machine::from_json(text).map(|_| Self::Machine)
        } else if has_any(&["roles", "paper"]) {
            Style::from_json(text).map(|_| Self::Style)
        } else {
            Err(unknown_type())
        }
    }

    fn detect_text(text: &str) -> Result<Self> {
        let entries = fractint_entries(text);
        let lines = text.lines().map(str::trim).filter(|line| !line.starts_with(['#', '!']));
        let has_marker = |line: String| GRAMMAR_MARKERS.iter().any(|marker| line.contains(marker));
        if text.contains('\0') {
            Err(unknown_type())
        } else if Font::parse(text).is_ok() {
            Ok(Self::Font)
        } else if !entries.is_empty() || lines.clone().map(str::to_lowercase).any(has_marker) {
            Ok(Self::Grammar { entries })
        } else if is_a_life_pattern(text) {
            Ok(Self::Pattern)
        } else if lines.clone().any(|line| line.contains('=')) {
            Ok(Self::Grammar { entries })
        } else {
            Err(unknown_type())
        }
    }
}

fn unknown_type() -> Error {
    Error::input(format!("this file is of no kind that inkgrove reads; {SUPPORTED_TYPES}"))
}
