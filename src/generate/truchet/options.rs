//! The options of a Truchet tiling. The comments on the fields are the help and the schema.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::photo::Photo;

/// The default number of multiscale tile sizes.
const DEFAULT_LEVELS: u32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Tiles {
    Arcs,
    Diagonal,
    Triangles,
    Hex,
    Multiscale,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Grain {
    Streaks,
    Islands,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Tint {
    Path,
    Band,
    Even,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Truchet {
    /// The set of tiles.
    pub(super) tiles: Tiles,
    /// Tiles across. Left out, it follows the rows and the shape of the page.
    #[schemars(range(min = 1, max = 10_000), extend("x-slider" = [2, 60]))]
    pub(super) columns: Option<u32>,
    /// Tiles down. Left out, it follows the columns and the shape of the page.
    #[schemars(range(min = 1, max = 10_000), extend("x-slider" = [2, 90]))]
    pub(super) rows: Option<u32>,
    /// Parallel lines in each band.
    #[schemars(range(min = 1, max = 200), extend("x-slider" = [1, 16]))]
    pub(super) lines: u32,
    /// The width of a curved band, as a share of the widest possible. Wide bands pass over one another.
    #[schemars(range(min = 0.01, max = 1))]
    pub(super) band: f64,
    /// The width of the lines in a picture, as a share of their spacing. 0 leaves them out.
    #[schemars(range(min = 0, max = 1))]
    pub(super) weight: f64,
    /// Fill alternate regions. Left out, single lines are filled in pictures, and so are triangles and
    /// multiscale tiles in plots.
    pub(super) filled: Option<bool>,
    /// What sets a line's tone, and so its colour and pen: the length of its path, or its place in the band.
    pub(super) tint: Tint,
    /// The odds that a tile takes the second of its two orientations.
    #[schemars(range(min = 0, max = 1))]
    pub(super) bias: f64,
    /// What tiles make where the odds are uneven: diagonal streaks, or islands and lakes.
    pub(super) grain: Grain,
    /// How strongly a noise field steers the odds across the page.
    #[schemars(range(min = 0, max = 10), extend("x-slider" = [0, 2]))]
    pub(super) steer: f64,
    /// The size of the noise's features, as a share of the tiling's shorter side.
    #[schemars(range(min = 0.01, max = 100), extend("x-slider" = [0.1, 2]))]
    pub(super) noise_scale: f64,
    /// The share of hex tiles whose bands run straight or cross.
    #[schemars(range(min = 0, max = 1))]
    pub(super) weave: f64,
    /// How many sizes of multiscale or guided tile there are. Left out, it is 3, or 4 for guided arcs and diagonals.
    #[schemars(range(min = 1, max = 7), extend("x-unguided" = DEFAULT_LEVELS))]
    pub(super) levels: Option<u32>,
    /// The odds that a whole multiscale tile splits in four. They fall with each level.
    #[schemars(range(min = 0, max = 1))]
    pub(super) split: f64,
    /// The share of multiscale tiles with dots, bars and junctions in place of two bends.
    #[schemars(range(min = 0, max = 1))]
    pub(super) variety: f64,
    /// The share of tiles that turn in an animation.
    #[schemars(range(min = 0, max = 1))]
    pub(super) turning: f64,
    /// A picture that steers the size of the tiles and the weight of their lines. The piece takes its shape.
    pub(super) guide: Option<Photo>,
    /// Leave the photograph out of the recipe that files carry; `render` then needs it again.
    pub(super) omit_photo: bool,
}

impl Truchet {
    pub(super) fn levels(&self) -> u32 {
        self.levels.unwrap_or(DEFAULT_LEVELS)
    }

    /// The weight relative to the default, at which a guide's tones are reproduced unchanged.
    pub(super) fn relative_weight(&self) -> f64 {
        self.weight / Self::default().weight
    }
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
            levels: None,
            split: 0.6,
            variety: 0.45,
            turning: 0.2,
            guide: None,
            omit_photo: false,
        }
    }
}
