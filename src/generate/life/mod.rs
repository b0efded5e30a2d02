//! Conway's Game of Life, its Life-like kin and the Generations rules.

mod colony;
mod engine;
mod pattern;
mod rule;
mod save;
mod start;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::simulation::{Pace, Run};
use super::{Conditions, Generator, Piece};
use crate::animation::Animation;
use crate::error::Result;
use crate::progress::Progress;
use crate::scene::Dimensions;

const USUAL_STEPS: u32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Edges {
    Wrap,
    Dead,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Symmetry {
    None,
    Mirror,
    Quarters,
    Kaleidoscope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Outline {
    Cells,
    Clusters,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Life {
    /// B3/S23, 23/3, a Generations rule such as 345/2/4, or a name such as highlife. Left out, it is the
    /// pattern's own rule, or else Conway's.
    rule: Option<String>,
    /// Columns and rows of cells. Left out, the grid fills the page and leaves room round a pattern.
    size: Option<Dimensions>,
    /// About how many cells a soup's grid has when it fills the page.
    #[schemars(range(min = 1), extend("x-slider" = [400, 100_000]))]
    cells: Option<u32>,
    /// Whether the grid wraps round like a torus or is walled by dead cells. Left out, it wraps unless the
    /// rule says otherwise.
    edges: Option<Edges>,
    /// A pattern to start from in place of a soup: RLE, plaintext, Life 1.05 or 1.06, or MCell.
    #[schemars(extend("x-file" = true))]
    pattern: Option<String>,
    /// The share of a soup's cells that start alive.
    #[schemars(range(min = 0, max = 1))]
    density: f64,
    /// The soup's symmetry, which every later step keeps.
    symmetry: Symmetry,
    /// Sow only a disc in the middle, this share of the grid's shorter side across.
    #[schemars(range(min = 0, max = 10), extend("x-slider" = [0, 1]))]
    patch: Option<f64>,
    /// Steps to run. Left out, a still is step 32, and an animation takes one step to a frame.
    #[schemars(extend("x-slider" = [0, 500]))]
    steps: Option<u32>,
    /// Steps before the first frame of an animation.
    #[schemars(extend("x-slider" = [0, 500]))]
    warm_up: u32,
    /// Steps from one frame to the next. Left out, the frames are spread over --steps.
    #[schemars(range(min = 1), extend("x-slider" = [1, 20]))]
    steps_per_frame: Option<u32>,
    /// How many steps a dead cell takes to fade. 0 shows only the living.
    #[schemars(range(min = 0, max = 250), extend("x-slider" = [0, 100]))]
    trail: u8,
    /// The gap between cells, as a share of their spacing.
    #[schemars(range(min = 0, max = 0.9))]
    gap: f64,
    /// From square cells at 0 to discs at 1.
    #[schemars(range(min = 0, max = 1))]
    roundness: f64,
    /// How much a dead cell shrinks as it fades.
    #[schemars(range(min = 0, max = 1))]
    shrink: f64,
    /// Whether a pen outlines each live cell, or each cluster of them.
    outline: Outline,
}

impl Default for Life {
    fn default() -> Self {
        Self {
            rule: None,
            size: None,
            cells: None,
            edges: None,
            pattern: None,
            density: 0.3,
            symmetry: Symmetry::Quarters,
            patch: None,
            steps: None,
            warm_up: 0,
            steps_per_frame: None,
            trail: 32,
            gap: 0.14,
            roundness: 0.7,
            shrink: 0.6,
            outline: Outline::Cells,
        }
    }
}

impl Generator for Life {
    const NAME: &str = "life";
    const ABOUT: &str = "Run the Game of Life or one of its kin, from a soup or a pattern file";
    const EXAMPLE: &str = "inkgrove life --rule highlife --size 60x50 --steps 120 -o life.gif";
    const STYLE: &str = "luminous";
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];
    const SAVES: &[(&str, &str)] = &[("pattern", "Write the last step as an RLE pattern")];

    fn write_out(&mut self, _seed: u64) -> Result<()> {
        // A rule that does not parse is left for `grow` to explain.
        if let Some(text) = &mut self.rule
            && let (name, bounds) = text.split_at(text.find(':').unwrap_or(text.len()))
            && let Ok(rule) = rule::Rule::parse(name)
        {
            *text = format!("{rule}{bounds}");
        }
        Ok(())
    }

    fn grow(&self, conditions: &Conditions, _: &dyn Progress) -> Result<Box<dyn Piece>> {
        let (universe, board, rule) = start::start(self, conditions)?;
        let pace = Pace {
            steps: self.steps.unwrap_or(USUAL_STEPS).into(),
            warm_up: self.warm_up.into(),
            per_frame: self.steps_per_frame.or(self.steps.is_none().then_some(1)).map(u64::from),
            usual_frames: [if self.steps.is_none() { 75 } else { 1 }, 301],
        };
        Run::piece(colony::Colony::new(self, universe, board, rule), board, pace, conditions.page)
    }
}
