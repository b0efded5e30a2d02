//! The options of a reaction. The comments on the fields are the help and the schema.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::photo::Photo;
use crate::scene::Dimensions;

/// Defaults for a run without a guide.
pub(super) const DEFAULT_CELLS: u32 = 120_000;
pub(super) const DEFAULT_STEPS: u32 = 17_000;
/// The cap on the default number of seed spots, with a guide or a mask.
pub(super) const MAX_DEFAULT_SPOTS: f64 = 4000.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Start {
    Square,
    Spots,
    Noise,
    Rings,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Edges {
    Wrap,
    Wall,
    Dead,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Map {
    None,
    Atlas,
    Vertical,
    Radial,
    Noise,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Reaction {
    /// The rate at which A is replenished.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0.01, 0.1]))]
    pub(super) feed: f64,
    /// The rate at which B is removed, on top of the feed.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0.04, 0.07]))]
    pub(super) kill: f64,
    /// How fast A spreads.
    #[schemars(range(min = 0, max = 100), extend("x-slider" = [0.2, 2]))]
    pub(super) diffusion_a: f64,
    /// How fast B spreads.
    #[schemars(range(min = 0, max = 100), extend("x-slider" = [0.1, 1]))]
    pub(super) diffusion_b: f64,
    /// How feed and kill vary across the page. In an atlas feed rises up the page and kill across it.
    pub(super) map: Map,
    /// The feed at the far end of the map. Left out, it is --feed. With --guide and no map, it is that of the
    /// lightest tone.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0.01, 0.1]))]
    pub(super) feed_to: Option<f64>,
    /// The kill at the far end of the map. Left out, it is a little more than --kill. With --guide and no map, it
    /// is that of the lightest tone.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0.04, 0.07]))]
    pub(super) kill_to: Option<f64>,
    /// Columns and rows of cells. Left out, the grid fills the page.
    pub(super) size: Option<Dimensions>,
    /// About how many cells the grid has when it fills the page. More make a finer pattern. Left out, it is
    /// 120,000, or with --guide as many as suit the pen.
    #[schemars(range(min = 1), extend("x-slider" = [10_000, 400_000], "x-unguided" = DEFAULT_CELLS))]
    pub(super) cells: Option<u32>,
    /// Whether the grid wraps round like a torus, has walls that nothing crosses, or has a rim where B dies.
    pub(super) edges: Edges,
    /// Where B starts.
    pub(super) start: Start,
    /// How many spots there are to start from. The first is in the middle. Left out, there is one, or with
    /// --guide or --mask enough to fill it.
    #[schemars(range(min = 1, max = 1000), extend("x-slider" = [1, 60], "x-unguided" = 1))]
    pub(super) spots: Option<u32>,
    /// The largest random amount of A that is turned into B in each cell at the start.
    #[schemars(range(min = 0, max = 0.25), extend("x-slider" = [0, 0.05]))]
    pub(super) jitter: f64,
    /// Steps to run. Left out, it is 17,000, or 4,000 with --guide.
    #[schemars(extend("x-slider" = [0, 30_000], "x-unguided" = DEFAULT_STEPS))]
    pub(super) steps: Option<u32>,
    /// Parts that each step is cut into. Left out, it is the fewest that are stable.
    #[schemars(range(min = 1, max = 1000), extend("x-slider" = [1, 8]))]
    pub(super) substeps: Option<u32>,
    /// Steps before the first frame of an animation.
    #[schemars(extend("x-slider" = [0, 5000]))]
    pub(super) warm_up: u32,
    /// Steps from one frame to the next. Left out, the frames are spread over --steps.
    #[schemars(range(min = 1), extend("x-slider" = [1, 200]))]
    pub(super) steps_per_frame: Option<u32>,
    /// The value of A − B that a picture shades as bare paper.
    #[schemars(range(min = -1, max = 1))]
    pub(super) shade_from: f64,
    /// The value of A − B that a picture shades as full ink.
    #[schemars(range(min = -1, max = 1))]
    pub(super) shade_to: f64,
    /// How strongly a picture is lit from one side, as if the pattern stood up from the page.
    #[schemars(range(min = -2, max = 2))]
    pub(super) relief: f64,
    /// How many levels of contour a plot has, spread from the troughs of the pattern to its crests.
    #[schemars(range(min = 1, max = 32), extend("x-slider" = [1, 8]))]
    pub(super) levels: u32,
    /// Fill the band above each contour of a plot, as the style says.
    pub(super) filled: bool,
    /// A picture that steers the feed, the kill and the thickness of the ridges. The piece takes its shape.
    pub(super) guide: Option<Photo>,
    /// Leave the photograph out of the recipe that files carry; `render` then needs it again.
    pub(super) omit_photo: bool,
}

impl Default for Reaction {
    fn default() -> Self {
        Self {
            feed: 0.055,
            kill: 0.062,
            diffusion_a: 1.0,
            diffusion_b: 0.5,
            map: Map::None,
            feed_to: None,
            kill_to: None,
            size: None,
            cells: None,
            edges: Edges::Wrap,
            start: Start::Spots,
            spots: None,
            jitter: 0.01,
            steps: None,
            substeps: None,
            warm_up: 0,
            steps_per_frame: None,
            shade_from: 0.8,
            shade_to: -0.1,
            relief: 0.9,
            levels: 4,
            filled: false,
            guide: None,
            omit_photo: false,
        }
    }
}
