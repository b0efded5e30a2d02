//! What the page sends: a piece, as a start and some changes to it, and how to show it.

use std::collections::BTreeMap;

use base64::Engine;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::error::{Error, Result};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Ask {
    pub recipe: Option<Value>,
    /// A file that holds a recipe, in Base64.
    pub file: Option<String>,
    /// An SVG to optimise, in Base64.
    pub drawing: Option<String>,
    /// Starts afresh, keeping only the recipe's seed and page.
    pub generator: Option<String>,
    pub preset: Option<String>,
    /// Options as the command line spells them. Null restores the default.
    pub set: BTreeMap<String, Option<String>>,
    /// The ids of files that were opened, by their use: `recipe`, `drawing`, `machine` or the name of an option.
    pub files: BTreeMap<String, String>,
    /// A built-in profile.
    pub machine: Option<String>,
    /// The long side of a preview, in pixels.
    pub size: Option<u32>,
    /// Asks for what remains of the plot from here, as `inkgrove resume` spells it.
    pub from: Option<String>,
    /// Whether a live preview is to be only its final picture.
    pub skips_drafts: bool,
}

/// A file to keep, under an `id` of the page's choosing.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Upload {
    pub id: String,
    pub name: String,
    /// In Base64.
    pub file: String,
}

pub(super) fn parse<T: DeserializeOwned>(body: &[u8]) -> Result<T> {
    serde_json::from_slice(body)
        .map_err(|error| Error::input(format!("the request is not understood: {error}")))
}

pub(super) fn decoded(text: &str) -> Result<Vec<u8>> {
    base64::engine::general_purpose::STANDARD
        .decode(text)
        .map_err(|error| Error::input(format!("not Base64: {error}")))
}
