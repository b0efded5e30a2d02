//! The public `Style`. It wraps the internal type, so that other crates get only validated styles, and the
//! fields and serde traits stay out of the stable API.

use crate::error::Result;

/// The paper colour, the pens, and how each role is coloured and drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Style(pub(crate) super::Style);

impl Style {
    /// A built-in style, such as `ink` or `natural`.
    pub fn named(name: &str) -> Result<Self> {
        super::Style::named(name).map(Self)
    }

    /// Reads a style file.
    pub fn from_json(text: &str) -> Result<Self> {
        super::Style::from_json(text).map(Self)
    }
}
