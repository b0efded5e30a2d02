//! The controller's limits: a short look-ahead queue, a minimum move time, a slow link and slow hops.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::hpgl;
use crate::geometry::Vector;

/// The usual size of a line such as `G1 X123.456 Y123.456`.
const GCODE_MOVE_BYTES: f64 = 20.0;
/// The usual size of the lines that travel to a stroke, and drop and lift the pen.
const GCODE_STROKE_BYTES: f64 = 60.0;

/// The limits of a machine's controller. One that is left out is no limit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Controller {
    /// How many moves it plans ahead. It goes no faster than it could stop within them.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 100_000))]
    pub look_ahead: Option<u32>,
    /// The shortest move that it can keep up, in seconds. A quicker one takes this long.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 0, max = 1))]
    pub least_move_s: Option<f64>,
    /// The bytes that its link carries in a second: for a serial line, a tenth of the baud rate.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 1_000_000_000))]
    pub link_bytes_s: Option<f64>,
    /// Pen-up moves that are too short for it to plan well.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub short_hops: Option<ShortHops>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct ShortHops {
    /// The length below which a pen-up move is slow, in mm.
    #[schemars(range(min = 0, max = 1000))]
    pub under_mm: f64,
    /// How many times as long such a move takes.
    #[schemars(range(min = 1, max = 100))]
    pub times: f64,
}

impl Controller {
    pub fn has_no_limits(&self) -> bool {
        *self == Self::default()
    }
}

/// The language on the link.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum CommandLanguage {
    #[default]
    Gcode,
    Hpgl,
}

impl CommandLanguage {
    pub(super) fn is_gcode(&self) -> bool {
        *self == Self::Gcode
    }

    pub(super) fn step_bytes(self, step: Vector) -> f64 {
        match self {
            Self::Gcode => GCODE_MOVE_BYTES,
            Self::Hpgl => hpgl::step_bytes(step),
        }
    }

    /// The bytes of a stroke other than its steps.
    pub(super) fn stroke_bytes(self) -> f64 {
        match self {
            Self::Gcode => GCODE_STROKE_BYTES,
            Self::Hpgl => hpgl::STROKE_BYTES,
        }
    }
}
