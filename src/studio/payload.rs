//! The JSON bodies of requests, and the replies to them.

use std::collections::BTreeMap;

use base64::Engine;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::error::{Error, Result};
use crate::input::json;

/// A piece, given as a starting recipe or generator plus overrides, and how to preview it.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct PieceSpec {
    pub recipe: Option<Value>,
    /// A file that holds a recipe, in Base64.
    pub file: Option<String>,
    /// An SVG to optimise, in Base64.
    pub drawing: Option<String>,
    /// Starts from this generator's defaults, keeping only the recipe's seed and page.
    pub generator: Option<String>,
    pub preset: Option<String>,
    /// Option values in command-line syntax. Null restores the default.
    pub set: BTreeMap<String, Option<String>>,
    /// Ids of uploaded files, keyed by role: `recipe`, `drawing`, `machine` or the name of an option.
    pub files: BTreeMap<String, String>,
    /// The name of a built-in machine profile.
    pub machine: Option<String>,
    /// The long side of a preview, in pixels.
    pub size: Option<u32>,
    /// Selects the rest of the plot from this point, in the syntax of `inkgrove resume --from`.
    pub from: Option<String>,
    /// Whether a live preview sends only its final image.
    pub skips_drafts: bool,
}

/// A file to store, under an `id` that the page chooses.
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

pub(super) fn decode_base64(text: &str) -> Result<Vec<u8>> {
    base64::engine::general_purpose::STANDARD
        .decode(text)
        .map_err(|error| Error::input(format!("not Base64: {error}")))
}

pub(super) struct Reply {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl Reply {
    pub fn json(data: &impl Serialize) -> Self {
        Self { media_type: "application/json", bytes: json::to_value(data).to_string().into() }
    }
}

/// An error as JSON, with its option, line and column, so that the page can show it at the right control.
pub(super) fn error_json(error: &Error) -> Value {
    match error {
        Error::Syntax { origin, line, column, message, .. } => {
            json!({ "message": message, "option": origin, "line": line, "column": column })
        }
        Error::Option { name, message, .. } => json!({ "message": message, "option": name }),
        other => json!({ "message": other.to_string() }),
    }
}
