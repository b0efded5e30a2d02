//! The options of Life. The comments on the fields are the help and the schema.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::scene::Dimensions;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Edges {
    Wrap,
    Dead,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Symmetry {
    None,
    Mirror,
    Quarters,
    Kaleidoscope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Outline {
    Cells,
    Clusters,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Life {
    /// B3/S23, 23/3, a Generations rule such as 345/2/4, or a name such as highlife. Left out, it is the
    /// pattern's own rule, or else Conway's.
    pub(super) rule: Option<String>,
    /// Columns and rows of cells. Left out, the grid fills the page and leaves room round a pattern.
    pub(super) size: Option<Dimensions>,
    /// About how many cells a soup's grid has when it fills the page.
    #[schemars(range(min = 1), extend("x-slider" = [400, 100_000]))]
    pub(super) cells: Option<u32>,
    /// Whether the grid wraps round like a torus or is walled by dead cells. Left out, it wraps unless the
    /// rule says otherwise.
    pub(super) edges: Option<Edges>,
    /// A pattern to start from in place of a soup: RLE, plaintext, Life 1.05 or 1.06, or MCell.
    #[schemars(extend("x-file" = true))]
    pub(super) pattern: Option<String>,
    /// The share of a soup's cells that start alive.
    #[schemars(range(min = 0, max = 1))]
    pub(super) density: f64,
    /// The soup's symmetry, which every later step keeps.
    pub(super) symmetry: Symmetry,
    /// Limit the soup to a disc in the middle, whose diameter is this share of the grid's shorter side.
    #[schemars(range(min = 0, max = 10), extend("x-slider" = [0, 1]))]
    pub(super) patch: Option<f64>,
    /// Steps to run. Left out, a still is step 32, and an animation takes one step to a frame.
    #[schemars(extend("x-slider" = [0, 500]))]
    pub(super) steps: Option<u32>,
    /// Steps before the first frame of an animation.
    #[schemars(extend("x-slider" = [0, 500]))]
    pub(super) warm_up: u32,
    /// Steps from one frame to the next. Left out, the frames are spread over --steps.
    #[schemars(range(min = 1), extend("x-slider" = [1, 20]))]
    pub(super) steps_per_frame: Option<u32>,
    /// How many steps a dead cell takes to fade. 0 shows only the living.
    #[schemars(range(min = 0, max = 250), extend("x-slider" = [0, 100]))]
    pub(super) trail: u8,
    /// The gap between cells, as a share of their spacing.
    #[schemars(range(min = 0, max = 0.9))]
    pub(super) gap: f64,
    /// From square cells at 0 to discs at 1.
    #[schemars(range(min = 0, max = 1))]
    pub(super) roundness: f64,
    /// How much a dead cell shrinks as it fades.
    #[schemars(range(min = 0, max = 1))]
    pub(super) shrink: f64,
    /// Whether a pen outlines each live cell, or each cluster of them.
    pub(super) outline: Outline,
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
