//! Shading hints: what the shading engine needs to know of a mark beyond its colour.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::stroke_params::StrokeParams;

/// How a pen shows tone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Technique {
    /// Outlines, and the fills that the style asks for.
    #[default]
    Outline,
    /// Lines that follow the form, crossed in the darks.
    Engrave,
    /// Straight hatching in graded layers.
    Hatch,
    /// Dots that crowd and swell in the darks.
    Stipple,
    /// Long lines whose swing carries the tone.
    Wave,
}

/// The direction of the strokes over a mark's surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Flow {
    /// No strokes of its own. Another mark of its surface supplies them.
    None,
    /// Straight, at this angle in radians clockwise on the page. The lines move with the mark.
    Straight(f32),
    /// Horizontal, and spaced by the darkest tone at each height, so that a gradient shows no banding.
    Graded,
    /// Parallel to the top edge of a cell.
    Under,
    /// In rings inside the edge of a cell.
    Rings,
    /// Down the length of a wide line, and round it in the darks.
    Along,
    /// Round a wide line, and down its length in the darks.
    Around,
    /// A line in solid ink, from as many passes as its width takes.
    Solid,
    /// Solid ink, united with its pen's other flooded marks. A grid's shape is its tones over 0.5.
    Flooded,
}

/// What a mark is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Purpose {
    /// Has a colour, and hides what is under it.
    Paint,
    /// Invisible. Only supplies a flow and an edge to the other marks of its surface.
    Guide,
    /// A stroke that gives an engraving its texture, such as a tuft of grass. Other techniques leave it out.
    Texture,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ShadingHints {
    pub params: &'static StrokeParams,
    /// With `None`, a cell is hatched at the default angle and a line is solid.
    pub flow: Option<Flow>,
    pub purpose: Purpose,
    /// Strokes continue across the marks of one body that share this id. A mark with 0 stands alone.
    pub surface: u32,
    /// The distance in front of the page, which decides where edges are drawn.
    pub nearness_mm: f32,
    /// The mark's line or edge is drawn only at this detail or more.
    pub min_detail: f32,
    /// Whether the mark is so distant that it loses its colour, and takes the pen nearest to that of haze.
    pub is_far: bool,
}

impl ShadingHints {
    /// The default: no hints.
    pub const PLAIN: Self = Self {
        params: &StrokeParams::PLAIN,
        flow: None,
        purpose: Purpose::Paint,
        surface: 0,
        nearness_mm: 0.0,
        min_detail: 0.0,
        is_far: false,
    };

    pub const fn new(params: &'static StrokeParams, flow: Flow) -> Self {
        Self { params, flow: Some(flow), ..Self::PLAIN }
    }

    /// The hints of a texture stroke that is drawn at `min_detail` or more.
    pub const fn texture(min_detail: f32) -> Self {
        Self { purpose: Purpose::Texture, min_detail, ..Self::PLAIN }
    }
}
