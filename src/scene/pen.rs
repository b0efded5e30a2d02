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
    /// Whether the name is a finished label, such as one from an imported file.
    #[serde(skip)]
    pub(crate) is_label: bool,
}

impl Pen {
    /// The label of its layer, when that is the `nth` of a plot. AxiDraw and vpype pick a layer by its number,
    /// which is also its place in an HPGL carousel.
    pub(crate) fn label(&self, nth: usize) -> String {
        if self.is_label { self.name.clone() } else { format!("{} {}", nth + 1, self.name) }
    }
}
