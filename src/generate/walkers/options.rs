//! The options of the walkers. The comments on the fields are the help and the schema.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::photo::Photo;
use crate::scene::Dimensions;

/// The default for a run without a guide.
pub(super) const DEFAULT_CELLS: u32 = 600_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Start {
    Circle,
    Center,
    Random,
    Line,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Heading {
    Random,
    Outward,
    Inward,
    Opposed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Outline {
    None,
    Frame,
    Disc,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Walkers {
    /// How many walkers there are at first.
    #[schemars(range(min = 1, max = 1_000_000), extend("x-slider" = [1, 100]))]
    pub(super) walkers: u32,
    /// Where the first walkers stand. A line lies along the bottom.
    pub(super) start: Start,
    /// How widely the first walkers are spread, as a share of the field.
    #[schemars(range(min = 0, max = 1))]
    pub(super) spread: f64,
    /// Which way the first walkers face. Outward from a line is up, and opposed walkers stand back to back in pairs.
    pub(super) heading: Heading,
    /// Give the first walkers the same random choices, so that they grow alike, like a snowflake's arms.
    pub(super) alike: bool,
    /// Columns and rows of cells. Left out, the field fills the page.
    pub(super) size: Option<Dimensions>,
    /// About how many cells the field has when it fills the page. More make a finer pattern. Left out, it is
    /// 600,000, or with --guide as many as suit the pen.
    #[schemars(range(min = 1), extend("x-slider" = [50_000, 4_000_000], "x-unguided" = DEFAULT_CELLS))]
    pub(super) cells: Option<u32>,
    /// The field's shape. A plot draws a frame or a disc, which closes the cracks that reach it.
    pub(super) outline: Outline,
    /// The length of a step, in cells.
    #[schemars(range(min = 0.05, max = 100), extend("x-slider" = [0.3, 4]))]
    pub(super) step_size: f64,
    /// The chance of a turn at each step.
    #[schemars(range(min = 0, max = 1))]
    pub(super) turn_chance: f64,
    /// The angle of a turn, left or right, in degrees.
    #[schemars(range(min = 0, max = 180), extend("x-slider" = [0, 90]))]
    pub(super) turn_angle: f64,
    /// A steady turn away from the parent, in degrees for each cell walked.
    #[schemars(range(min = 0, max = 90), extend("x-slider" = [0, 3]))]
    pub(super) curl: f64,
    /// The chance that a walker divides at each step.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0, 0.2]))]
    pub(super) division_chance: f64,
    /// The most that a child turns from its parent, in degrees.
    #[schemars(range(min = 0, max = 180))]
    pub(super) division_angle: f64,
    /// Turn every child by exactly the division angle, for a geometric look.
    pub(super) exact_division: bool,
    /// The free cells that a child needs ahead of it and beside it to be born, which sets the size of the gaps.
    #[schemars(range(min = 0, max = 1000), extend("x-slider" = [0, 80]))]
    pub(super) clearance: f64,
    /// How much noise varies the clearance over the page.
    #[schemars(range(min = 0, max = 1))]
    pub(super) clearance_noise: f64,
    /// Each pass over a cell raises its aggregate by this share of the way to 1.
    #[schemars(range(min = 0.001, max = 1))]
    pub(super) deposit: f64,
    /// A walker dies when the aggregate ahead is this thick.
    #[schemars(range(min = 0, max = 1))]
    pub(super) threshold: f64,
    /// How much noise varies the threshold over the page, as a share of it.
    #[schemars(range(min = 0, max = 1))]
    pub(super) threshold_noise: f64,
    /// The size of the noise's features, as a share of the field's shorter side.
    #[schemars(range(min = 0.001, max = 100), extend("x-slider" = [0.05, 1.5]))]
    pub(super) noise_scale: f64,
    /// The chance of a natural death at each step, as a share of the division chance. It must be under 1.
    #[schemars(range(min = 0, max = 1), extend("x-slider" = [0, 0.95]))]
    pub(super) death_chance: f64,
    /// The steps that the first walkers live for. Left out, no walker dies of age.
    #[schemars(range(min = 1), extend("x-slider" = [50, 2000]))]
    pub(super) lifespan: Option<u32>,
    /// With a lifespan, the largest share of its parent's remaining life that a child can get.
    #[schemars(range(min = 0, max = 1))]
    pub(super) legacy: f64,
    /// How far a child's chances and angles may stray from its parent's, as a share of them.
    #[schemars(range(min = 0, max = 1))]
    pub(super) mutation: f64,
    /// Stop when this share of the field has been walked on.
    #[schemars(range(min = 0, max = 1))]
    pub(super) coverage: Option<f64>,
    /// Stop after this many steps. Left out, the run goes on until every walker is dead.
    #[schemars(extend("x-slider" = [0, 3000]))]
    pub(super) steps: Option<u32>,
    /// While this many walkers are alive, none divides.
    #[schemars(range(min = 1, max = 1_000_000), extend("x-slider" = [10, 20_000]))]
    pub(super) population: u32,
    /// Steps before the first frame of an animation.
    #[schemars(extend("x-slider" = [0, 500]))]
    pub(super) warm_up: u32,
    /// Steps from one frame to the next. Left out, the frames are spread over the whole run.
    #[schemars(range(min = 1), extend("x-slider" = [1, 50]))]
    pub(super) steps_per_frame: Option<u32>,
    /// The width of the finest trail in a picture, in cells.
    #[schemars(range(min = 0.05, max = 8), extend("x-slider" = [0.3, 4]))]
    pub(super) weight: f64,
    /// How many times wider than --weight the trail that carries the most growth is.
    #[schemars(range(min = 1, max = 16))]
    pub(super) trunk: f64,
    /// The strength of the haze round the aggregate in a picture.
    #[schemars(range(min = 0, max = 1))]
    pub(super) glow: f64,
    /// How strongly a picture tints the plates that trails enclose.
    #[schemars(range(min = 0, max = 1))]
    pub(super) plates: f64,
    /// A picture that steers where the walkers crowd and divide. The piece takes its shape.
    pub(super) guide: Option<Photo>,
    /// Leave the photograph out of the recipe that files carry; `render` then needs it again.
    pub(super) omit_photo: bool,
}

impl Default for Walkers {
    fn default() -> Self {
        Self {
            walkers: 10,
            start: Start::Center,
            spread: 0.5,
            heading: Heading::Outward,
            alike: false,
            size: None,
            cells: None,
            outline: Outline::Frame,
            step_size: 1.0,
            turn_chance: 0.3,
            turn_angle: 3.0,
            curl: 0.0,
            division_chance: 0.055,
            division_angle: 70.0,
            exact_division: false,
            clearance: 0.0,
            clearance_noise: 0.0,
            deposit: 1.0,
            threshold: 0.8,
            threshold_noise: 0.0,
            noise_scale: 0.5,
            death_chance: 0.0,
            lifespan: None,
            legacy: 0.6,
            mutation: 0.0,
            coverage: None,
            steps: None,
            population: 20_000,
            warm_up: 0,
            steps_per_frame: None,
            weight: 0.9,
            trunk: 5.0,
            glow: 0.15,
            plates: 0.8,
            guide: None,
            omit_photo: false,
        }
    }
}
