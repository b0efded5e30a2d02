//! What a source tells the shading engine about a mark, beyond its colour: which way it runs, and how to stroke it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::touch::Touch;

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

/// The way that the strokes run over a mark's surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Flow {
    /// It brings no strokes of its own. Another mark of its surface does.
    None,
    /// Straight, at this angle in radians clockwise on the page. The ruling is fixed to the mark, and moves with it.
    Straight(f32),
    /// Level, and spaced by the deepest tone at each height, so that a gradient shows no bands.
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
    /// In solid ink, as one shape with all the other marks of its pen that flow so. A grid's shape is its tones over 0.5.
    Flooded,
}

/// What a mark is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Purpose {
    /// It has a colour, and hides what is under it.
    Paint,
    /// It shows nothing. It only brings a flow and an edge to the other marks of its surface.
    Guide,
    /// A stroke that gives an engraving its texture, such as a tuft of grass. Other techniques leave it out.
    Texture,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Form {
    pub touch: &'static Touch,
    /// With none, a cell is hatched at the usual slope and a line is solid.
    pub flow: Option<Flow>,
    pub purpose: Purpose,
    /// Strokes run on across the marks of one body that share this. A mark with 0 is a surface by itself.
    pub surface: u32,
    /// How far it stands in front of the page, which decides where edges are drawn.
    pub nearness_mm: f32,
    /// Its line or its edge is drawn only at this detail or more.
    pub least_detail: f32,
    /// Whether it is so far off that it loses its own colour, and is drawn in the pen that is most like the air.
    pub is_far: bool,
}

impl Form {
    /// That of a mark whose source has nothing to add.
    pub const PLAIN: Self = Self {
        touch: &Touch::PLAIN,
        flow: None,
        purpose: Purpose::Paint,
        surface: 0,
        nearness_mm: 0.0,
        least_detail: 0.0,
        is_far: false,
    };

    pub const fn new(touch: &'static Touch, flow: Flow) -> Self {
        Self { touch, flow: Some(flow), ..Self::PLAIN }
    }

    /// That of a stroke of texture, which is drawn from a detail on.
    pub const fn texture(least_detail: f32) -> Self {
        Self { purpose: Purpose::Texture, least_detail, ..Self::PLAIN }
    }
}
