//! Truchet tilings: one tile, turned at random, whose lines run on from each tile into the next.

mod curve;
mod draw;
mod multiscale;
#[cfg(test)]
mod tests;
mod tile;
mod tiling;
mod turning;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Conditions, Generator, Piece};
use crate::animation::Animation;
use crate::error::Result;
use crate::progress::Progress;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Tiles {
    Arcs,
    Diagonal,
    Triangles,
    Hex,
    Multiscale,
}

impl Tiles {
    /// About how many whole tiles suit a page.
    fn usual_count(self) -> f64 {
        match self {
            Self::Arcs | Self::Diagonal | Self::Triangles => 860.0,
            Self::Hex => 330.0,
            Self::Multiscale => 54.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Grain {
    Streaks,
    Islands,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Tint {
    Path,
    Band,
    Even,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Truchet {
    /// The set of tiles.
    tiles: Tiles,
    /// Tiles across. Left out, it follows the rows and the shape of the page.
    #[schemars(range(min = 1, max = 10_000), extend("x-slider" = [2, 60]))]
    columns: Option<u32>,
    /// Tiles down. Left out, it follows the columns and the shape of the page.
    #[schemars(range(min = 1, max = 10_000), extend("x-slider" = [2, 90]))]
    rows: Option<u32>,
    /// Parallel lines in each band.
    #[schemars(range(min = 1, max = 200), extend("x-slider" = [1, 16]))]
    lines: u32,
    /// The width of a curved band, as a share of the room that it has. Wide bands pass over one another.
    #[schemars(range(min = 0.01, max = 1))]
    band: f64,
    /// The width of the lines in a picture, as a share of their spacing. 0 leaves them out.
    #[schemars(range(min = 0, max = 1))]
    weight: f64,
    /// Fill alternate regions. Left out, single lines are filled in pictures, and so are triangles and
    /// multiscale tiles in plots.
    filled: Option<bool>,
    /// What sets a line's tone, and so its colour and pen: the length of its path, or its place in the band.
    tint: Tint,
    /// The odds that a tile takes the second of its two orientations.
    #[schemars(range(min = 0, max = 1))]
    bias: f64,
    /// What tiles make where the odds are uneven: diagonal streaks, or islands and lakes.
    grain: Grain,
    /// How strongly a noise field steers the odds across the page.
    #[schemars(range(min = 0, max = 10), extend("x-slider" = [0, 2]))]
    steer: f64,
    /// The size of the noise's features, as a share of the tiling's shorter side.
    #[schemars(range(min = 0.01, max = 100), extend("x-slider" = [0.1, 2]))]
    noise_scale: f64,
    /// The share of hex tiles whose bands run straight or cross.
    #[schemars(range(min = 0, max = 1))]
    weave: f64,
    /// How many sizes of multiscale tile there are.
    #[schemars(range(min = 1, max = 7))]
    levels: u32,
    /// The odds that a whole multiscale tile splits in four. They fall with each level.
    #[schemars(range(min = 0, max = 1))]
    split: f64,
    /// The share of multiscale tiles with dots, bars and junctions in place of two bends.
    #[schemars(range(min = 0, max = 1))]
    variety: f64,
    /// The share of tiles that turn in an animation.
    #[schemars(range(min = 0, max = 1))]
    turning: f64,
}

impl Default for Truchet {
    fn default() -> Self {
        Self {
            tiles: Tiles::Arcs,
            columns: None,
            rows: None,
            lines: 1,
            band: 0.4,
            weight: 0.62,
            filled: None,
            tint: Tint::Path,
            bias: 0.5,
            grain: Grain::Streaks,
            steer: 0.0,
            noise_scale: 0.6,
            weave: 0.0,
            levels: 3,
            split: 0.6,
            variety: 0.45,
            turning: 0.2,
        }
    }
}

impl Generator for Truchet {
    const NAME: &str = "truchet";
    const ABOUT: &str = "Lay Truchet tiles: arcs, mazes, triangles, woven hexagons and tiles of many sizes";
    const EXAMPLE: &str = "inkgrove truchet --tiles hex --lines 5 -o tiles.svg";
    const STYLE: &str = "poster";
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn grow(&self, conditions: &Conditions, _: &dyn Progress) -> Result<Box<dyn Piece>> {
        Ok(Box::new(draw::Drawing::new(self, conditions)?))
    }
}
