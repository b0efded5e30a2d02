//! Gray-Scott reaction-diffusion: B feeds on A, both spread, and spots, stripes and coral appear.

mod dish;
mod engine;
mod shade;
mod start;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::simulation::{Board, Pace, Run, size_to_fill};
use super::{Conditions, Generator, Piece};
use crate::animation::Animation;
use crate::error::Result;
use crate::progress::Progress;
use crate::scene::Dimensions;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Start {
    Square,
    Spots,
    Noise,
    Rings,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Edges {
    Wrap,
    Wall,
    Dead,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Map {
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
    feed: f64,
    /// The rate at which B is removed, on top of the feed.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0.04, 0.07]))]
    kill: f64,
    /// How fast A spreads.
    #[schemars(range(min = 0, max = 100), extend("x-slider" = [0.2, 2]))]
    diffusion_a: f64,
    /// How fast B spreads.
    #[schemars(range(min = 0, max = 100), extend("x-slider" = [0.1, 1]))]
    diffusion_b: f64,
    /// How feed and kill vary across the page. In an atlas feed rises up the page and kill across it.
    map: Map,
    /// The feed at the far end of the map. Left out, it is --feed.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0.01, 0.1]))]
    feed_to: Option<f64>,
    /// The kill at the far end of the map. Left out, it is a little more than --kill.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0.04, 0.07]))]
    kill_to: Option<f64>,
    /// Columns and rows of cells. Left out, the grid fills the page.
    size: Option<Dimensions>,
    /// About how many cells the grid has when it fills the page. More make a finer pattern.
    #[schemars(range(min = 1), extend("x-slider" = [10_000, 400_000]))]
    cells: u32,
    /// Whether the grid wraps round like a torus, has walls that nothing crosses, or has a rim where B dies.
    edges: Edges,
    /// Where B starts.
    start: Start,
    /// How many spots there are to start from. The first is in the middle.
    #[schemars(range(min = 1, max = 1000), extend("x-slider" = [1, 60]))]
    spots: u32,
    /// The most A that chance turns into B in each cell at the start.
    #[schemars(range(min = 0, max = 0.25), extend("x-slider" = [0, 0.05]))]
    jitter: f64,
    /// Steps to run.
    #[schemars(extend("x-slider" = [0, 30_000]))]
    steps: u32,
    /// Parts that each step is cut into. Left out, it is the fewest that are stable.
    #[schemars(range(min = 1, max = 1000), extend("x-slider" = [1, 8]))]
    substeps: Option<u32>,
    /// Steps before the first frame of an animation.
    #[schemars(extend("x-slider" = [0, 5000]))]
    warm_up: u32,
    /// Steps from one frame to the next. Left out, the frames are spread over --steps.
    #[schemars(range(min = 1), extend("x-slider" = [1, 200]))]
    steps_per_frame: Option<u32>,
    /// The value of A − B that a picture shades as bare paper.
    #[schemars(range(min = -1, max = 1))]
    shade_from: f64,
    /// The value of A − B that a picture shades as full ink.
    #[schemars(range(min = -1, max = 1))]
    shade_to: f64,
    /// How strongly a picture is lit from one side, as if the pattern stood up from the page.
    #[schemars(range(min = -2, max = 2))]
    relief: f64,
    /// How many levels of contour a plot has, spread from the troughs of the pattern to its crests.
    #[schemars(range(min = 1, max = 32), extend("x-slider" = [1, 8]))]
    levels: u32,
    /// Fill the band above each contour of a plot, as the style says.
    filled: bool,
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
            cells: 120_000,
            edges: Edges::Wrap,
            start: Start::Spots,
            spots: 1,
            jitter: 0.01,
            steps: 17_000,
            substeps: None,
            warm_up: 0,
            steps_per_frame: None,
            shade_from: 0.8,
            shade_to: -0.1,
            relief: 0.9,
            levels: 4,
            filled: false,
        }
    }
}

impl Reaction {
    /// The feed and the kill at the far end of the map.
    fn far_rates(&self) -> [f64; 2] {
        match self.map {
            Map::None => [self.feed, self.kill],
            _ => [self.feed_to.unwrap_or(self.feed), self.kill_to.unwrap_or(self.kill + 0.004)],
        }
    }
}

impl Generator for Reaction {
    const NAME: &str = "reaction";
    const ABOUT: &str = "Grow coral, spots and mazes by Gray-Scott reaction-diffusion";
    const EXAMPLE: &str = "inkgrove reaction --preset mitosis -o cells.gif";
    const STYLE: &str = "reef";
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn grow(&self, conditions: &Conditions, _: &dyn Progress) -> Result<Box<dyn Piece>> {
        let size = self.size.unwrap_or_else(|| size_to_fill(conditions.area, self.cells.into()));
        let board = Board::new(size, conditions.area)?;
        dish::CELLS.check(size.count(), "use a smaller --size")?;
        let per_frame = self.steps_per_frame.map(u64::from);
        let pace =
            Pace { steps: self.steps.into(), warm_up: self.warm_up.into(), per_frame, usual_frames: [1, 64] };
        Run::piece(dish::Dish::new(self, conditions.seed, board)?, board, pace, conditions.page)
    }
}
