//! A pen, which is also the name of a layer.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Color;

/// The pen that draws one layer of a plot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Pen {
    /// The name of the pen and of its layer.
    pub name: String,
    /// The colour of its ink.
    pub color: Color,
    /// The width of its line, in millimetres.
    #[schemars(range(min = 0.02, max = 50))]
    pub width_mm: f64,
}

impl Pen {
    /// A pen that leaves a line `width_mm` wide.
    pub fn new(name: impl Into<String>, color: Color, width_mm: f64) -> Self {
        Self { name: name.into(), color, width_mm }
    }
}
