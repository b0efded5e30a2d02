//! The style that other crates see.
//!
//! It is wrapped, so that the only way to get one is through its checks, and so that the way in which it is read
//! is no part of what must stay stable.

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
