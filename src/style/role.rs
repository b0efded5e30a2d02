//! How the marks of one role are coloured, and how a pen draws them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::geometry::lerp;
use crate::scene::{Color, Ink};

/// How a pen draws a filled cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Fills {
    /// Only its outline.
    #[default]
    Outline,
    /// Parallel lines.
    Hatch,
    /// Two sets of parallel lines at right angles.
    Crosshatch,
    /// Concentric copies of its outline.
    Contour,
    /// Not at all.
    Ignore,
}

/// How a pen draws a line that is wider than its nib.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Wide {
    /// One stroke down its middle.
    #[default]
    Center,
    /// Its two edges.
    Outline,
    /// Passes side by side until it is solid.
    Solid,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Role {
    /// The picture's colours, evenly spaced from tone 0 to tone 1.
    #[schemars(length(min = 1))]
    pub ramp: Vec<Color>,
    /// The colour of a fine line round each cell and wide line in the picture.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub edge: Option<Color>,
    /// The names of the pens that draw it, each taking an equal share of the tones. With none, it is left out
    /// of an outline plot. The other techniques choose pens by colour.
    pub pens: Vec<String>,
    /// How a pen draws its cells.
    #[serde(default)]
    pub fills: Fills,
    /// Whether a hatched cell is outlined too.
    #[serde(default = "yes")]
    pub outlined: bool,
    /// The share of the paper that hatching inks, at tone 0 and at tone 1.
    #[serde(default = "usual_cover")]
    #[schemars(inner(range(min = 0, max = 1)))]
    pub cover: [f64; 2],
    /// The slope of the hatching, in degrees anticlockwise from level.
    #[serde(default = "usual_angle")]
    #[schemars(range(min = -360, max = 360))]
    pub hatch_angle: f64,
    /// How a pen draws its wide lines.
    #[serde(default)]
    pub wide: Wide,
    /// Whether its cells and wide lines hide what lies under them in a plot.
    #[serde(default)]
    pub hides: bool,
}

fn yes() -> bool {
    true
}

fn usual_cover() -> [f64; 2] {
    [0.15, 0.6]
}

pub(crate) fn usual_angle() -> f64 {
    45.0
}

impl Role {
    pub fn color(&self, tone: f32) -> Color {
        let last = self.ramp.len() - 1;
        let place = tone.clamp(0.0, 1.0) * last as f32;
        let index = (place as usize).min(last);
        self.ramp[index].mix(self.ramp[last.min(index + 1)], place - index as f32)
    }

    pub fn pen(&self, tone: f32) -> Option<&str> {
        let index = (tone.max(0.0) * self.pens.len() as f32) as usize;
        self.pens.get(index).or(self.pens.last()).map(String::as_str)
    }

    /// The fraction of the paper to ink. Full shadow doubles it, and full light or haze leaves none.
    pub fn cover(&self, ink: Ink) -> f64 {
        let cover = lerp(self.cover[0], self.cover[1], f64::from(ink.tone.clamp(0.0, 1.0)));
        (cover * f64::from((1.0 - ink.light) * (1.0 - ink.haze))).clamp(0.0, 1.0)
    }
}
