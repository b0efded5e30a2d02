//! How many bytes a drawing takes on the way to its machine.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::hpgl;
use crate::geometry::Vector;

/// The usual size of a line such as `G1 X123.456 Y123.456`.
const GCODE_MOVE_BYTES: f64 = 20.0;
/// The usual size of the lines that travel to a stroke, and drop and lift the pen.
const GCODE_STROKE_BYTES: f64 = 60.0;

/// The language on the link.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Wire {
    #[default]
    Gcode,
    Hpgl,
}

impl Wire {
    pub(super) fn is_gcode(&self) -> bool {
        *self == Self::Gcode
    }

    pub(super) fn step_bytes(self, step: Vector) -> f64 {
        match self {
            Self::Gcode => GCODE_MOVE_BYTES,
            Self::Hpgl => hpgl::step_bytes(step),
        }
    }

    /// What a stroke takes beside its steps.
    pub(super) fn stroke_bytes(self) -> f64 {
        match self {
            Self::Gcode => GCODE_STROKE_BYTES,
            Self::Hpgl => hpgl::STROKE_BYTES,
        }
    }
}
