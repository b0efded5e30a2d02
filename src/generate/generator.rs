//! The `Generator` and `Piece` traits, and the conditions that a generator runs under.

use std::io::Write;

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::art_rules::ArtRules;
use super::unused::{OutputNeeds, UnusedOptions};
use crate::animation::{Animation, Frames, Timeline};
use crate::error::{Error, Result, Warning};
use crate::geometry::Rect;
use crate::geometry::boolean::Rings;
use crate::progress::Progress;
use crate::scene::{Look, Page, Scene, Technique};
use crate::services::Services;

/// A generator, in the form of its options.
///
/// That struct, with `#[serde(default, deny_unknown_fields)]`, is the one definition of its recipe fields,
/// its flags and its controls in the studio. A field's doc comment is its help. These attributes apply:
///
/// - `#[schemars(range(min = 0, max = 1))]` is enforced before [`grow`](Self::grow) is called;
/// - `#[schemars(extend("x-slider" = [0, 90]))]` is the useful range, where that is narrower;
/// - `#[schemars(extend("x-file" = true))]` marks text whose flag takes the path of a file;
/// - `#[schemars(extend("x-unguided" = 3))]` is an unset option's default when there is no guide;
/// - `#[schemars(extend("x-hidden" = true))]` marks a field with no flag or control.
///
/// A [`Photo`](crate::photo::Photo) is a field called `image` or `guide`, beside a switch called `omit_photo`.
pub(crate) trait Generator: Serialize + DeserializeOwned + JsonSchema + Default {
    /// The subcommand, and the generator's key in a recipe.
    const NAME: &str;
    /// One line for the help.
    const ABOUT: &str;
    /// A command line for the help.
    const EXAMPLE: &str;
    /// The name of the default built-in style.
    const STYLE: &str;
    /// The few options that a newcomer should try first. `-h` and the studio fold the others away.
    const FEATURED: &[&str] = &[];
    /// JSON: `{"name": {"about": "…", "set": {"option": value, …}}, …}`. A preset may set any option of
    /// this generator or of the recipe, such as `style`. Its `"guided": {…}` holds the generator's options for a guide.
    const PRESETS: &str;
    /// The supported animations, with the default first. Leave out [`Animation::Draw`]: the pipeline makes
    /// that for every generator, by replaying the plot of the still.
    const ANIMATIONS: &[Animation];
    /// The name and help of each `--save-NAME FILE` that [`Piece::save`] serves.
    const SAVES: &[(&str, &str)] = &[];
    /// Whether the piece is just the user's photograph. The command then takes that file, and its images show
    /// the plot.
    const IS_A_PHOTO: bool = false;

    /// Copies into the options any built-in data that they refer to by name, such as a species' grammar, so
    /// that a saved recipe does not depend on this release's data.
    ///
    /// This runs whenever a recipe is read or changed, so the options may already hold a copy. Keep a copy
    /// that still applies, and replace one that a new option or seed has made stale.
    fn embed_data(&mut self, _seed: u64) -> Result<()> {
        Ok(())
    }

    /// Marks the options that can have no effect on this piece, including the seed and the pen work options.
    fn find_unused(&self, _needs: &OutputNeeds, _unused: &mut UnusedOptions) {}

    /// Checks the options, and does the work that all of the piece's scenes share.
    fn grow(&self, conditions: &Conditions, services: Services) -> Result<Box<dyn Piece>>;

    /// Like `grow`, for a piece that will be clipped to `mask`, whose bounding box is the area. A simulation
    /// should grow inside the mask, and a pattern should cover it, even if that overflows the area.
    fn grow_inside(
        &self,
        _mask: &Rings,
        conditions: &Conditions,
        services: Services,
    ) -> Result<Box<dyn Piece>> {
        self.grow(conditions, services)
    }
}

/// Everything that a generator's art depends on, apart from its own options.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Conditions {
    pub seed: u64,
    pub page: Page,
    /// The page less its margins. Marks stay inside it.
    pub area: Rect,
    /// Detail finer than this may be thinned away.
    pub tolerance_mm: f64,
    /// The width of the style's finest pen.
    pub pen_mm: f64,
    /// The pen technique. It may choose the marks of a plot, but shapes and the picture follow `art`.
    pub technique: Technique,
    pub art: ArtRules,
    /// On dark paper, ink stands for the light parts of a picture.
    pub is_paper_dark: bool,
}

#[cfg(test)]
impl Conditions {
    pub fn a4(seed: u64) -> Self {
        Self {
            seed,
            page: Page::A4,
            area: Page::A4.rect().grown(-15.0),
            tolerance_mm: 0.05,
            pen_mm: 0.3,
            technique: Technique::Outline,
            art: ArtRules::V1,
            is_paper_dark: false,
        }
    }
}

/// The scenes of an animation, or the error that keeps it from starting.
pub(crate) type TryFrames<'a> = Result<Frames<'a, Scene>>;

/// One generated piece of art.
///
/// Both looks show the same subject, each in the marks that suit it: a shaded grid for the picture, say, and
/// polylines for the plot.
pub(crate) trait Piece: Send + Sync {
    fn still(&self, look: Look, services: Services) -> Result<Scene>;

    /// The default frame count for these kinds of animation, at 25 frames a second.
    fn natural_frames(&self, kinds: &[Animation]) -> usize;

    /// The memory that a pending frame holds, where that can be large.
    fn frame_bytes(&self) -> usize {
        0
    }

    /// Exactly `timeline.frames` scenes. Fit them all with one transform, so that the camera holds still.
    ///
    /// This may be called more than once. The caller counts the frames, so `progress` only cancels.
    fn frames<'a>(&'a self, look: Look, timeline: Timeline<'a>, progress: &'a dyn Progress) -> TryFrames<'a>;

    /// The facts for the report, with any warnings and notes.
    ///
    /// This is called after the still and the frames, so it can describe the run that made them. If neither
    /// was requested, as with `--report` alone, it must work out its facts, but need not make a scene.
    fn outcome(&self, _services: Services) -> Result<PieceReport> {
        Ok(PieceReport::default())
    }

    /// Writes one of the generator's [`SAVES`](Generator::SAVES).
    fn save(&self, name: &str, _to: &mut dyn Write, _services: Services) -> Result<()> {
        Err(Error::input(format!("this generator has no {name} to save")))
    }
}

/// A piece's contribution to the report and the messages.
#[derive(Clone, Debug, Default)]
pub(crate) struct PieceReport {
    /// The `generator` section of the report.
    pub facts: Vec<(&'static str, Value)>,
    pub warnings: Vec<Warning>,
    /// Lines to show the user that are not warnings.
    pub notes: Vec<String>,
}
