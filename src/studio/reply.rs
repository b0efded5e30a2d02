//! The body of a response.

use serde::Serialize;
use serde_json::{Value, json};

use crate::error::Error;
use crate::input::json;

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
pub(super) fn fault(error: &Error) -> Value {
    match error {
        Error::Syntax { origin, line, column, message, .. } => {
            json!({ "message": message, "option": origin, "line": line, "column": column })
        }
        Error::Option { name, message, .. } => json!({ "message": message, "option": name }),
        other => json!({ "message": other.to_string() }),
    }
}
