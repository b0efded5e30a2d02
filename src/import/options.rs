//! The options of SVG import.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::layers::Layers;
use crate::scene::{Color, Length};
use crate::text::Font;

/// How to read an SVG.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Reading the SVG")]
pub(crate) struct ImportOptions {
    /// What becomes a layer, and so a pen: `auto` takes Inkscape layers if there are any, and else colours.
    pub layers: Layers,
    /// How to draw a stroke that is wider than the pen.
    pub wide_strokes: WideStrokes,
    /// What becomes of live text, which has not been converted to paths.
    pub svg_text: SvgText,
    /// Pixels to the inch, for a file whose size is in pixels: 72 for Illustrator, 90 for old Inkscape. Else it is 96.
    #[schemars(range(min = 1, max = 10_000))]
    pub input_dpi: Option<f64>,
    /// Keep the ink that lies off the file's own page, by making the page large enough to hold it.
    pub keep_off_page: bool,
    /// Overrides the pen widths that the file's strokes imply.
    #[serde(skip)]
    pub pen_width: Option<Length>,
    /// Whether the scene will be shaded, so that images, gradients and translucent fills are rasterised.
    #[serde(skip)]
    pub is_shaded: bool,
    /// Overrides the file's background as the colour that those fills are composited on.
    #[serde(skip)]
    pub paper: Option<Color>,
    /// The font of text that is set as strokes.
    #[serde(skip)]
    pub font: Font,
    /// The factor by which layout will enlarge the scene. Curves and images are sampled that much finer.
    #[serde(skip)]
    pub enlargement: Option<f64>,
    /// Whether the scene will be fitted to a page, so that its stated size does not matter.
    #[serde(skip)]
    pub is_resized: bool,
}

impl ImportOptions {
    pub(super) fn magnification(&self) -> f64 {
        self.enlargement.unwrap_or(1.0)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum SvgText {
    /// Left out, with a warning.
    #[default]
    Skip,
    /// Set in a single-stroke font.
    Stroke,
    /// Traced in the installed fonts, as filled shapes.
    Outline,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum WideStrokes {
    /// One line down its middle.
    #[default]
    Center,
    /// As a filled shape, if it is over 1 mm wide.
    Outline,
    /// Passes side by side, until it has its full width.
    Solid,
}
