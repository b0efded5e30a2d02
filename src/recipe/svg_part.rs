//! An SVG as one part of a composed page.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::plot_options::PlotOptions;
use crate::import::ImportOptions;
use crate::layout::{CaptionOptions, Layout};

/// The key that distinguishes an SVG part from a recipe part.
pub(super) const SVG: &str = "svg";

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct SvgPart {
    /// The text of the file.
    pub svg: String,
    pub reading: ImportOptions,
    #[serde(skip_serializing_if = "Layout::is_unset")]
    pub layout: Layout,
    #[serde(skip_serializing_if = "CaptionOptions::is_unset")]
    pub lettering: CaptionOptions,
    pub plot: PlotOptions,
}
