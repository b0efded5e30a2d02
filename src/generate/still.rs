//! A piece that never moves, and the two pseudo-generators that draw nothing themselves.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Conditions, Generator, OutputNeeds, Piece, PieceReport, TryFrames, UnusedOptions};
use crate::animation::{Animation, Timeline, frames_of};
use crate::error::Result;
use crate::progress::Progress;
use crate::scene::{Look, Scene};
use crate::services::Services;

pub(crate) struct StaticPiece {
    pub scene: Scene,
    pub outcome: PieceReport,
}

impl Piece for StaticPiece {
    fn still(&self, _: Look, _: Services) -> Result<Scene> {
        Ok(self.scene.clone())
    }

    fn natural_frames(&self, _: &[Animation]) -> usize {
        1
    }

    fn frames<'a>(&'a self, _: Look, timeline: Timeline<'a>, _: &'a dyn Progress) -> TryFrames<'a> {
        Ok(frames_of((0..timeline.frames).map(Ok), |_| Ok(self.scene.clone())))
    }

    fn outcome(&self, _: Services) -> Result<PieceReport> {
        Ok(self.outcome.clone())
    }
}

/// Defines a generator of blank pages, whose ink comes from elsewhere in its recipe.
macro_rules! blank {
    ($type:ident, $name:literal, $about:literal, $example:literal) => {
        #[derive(Default, Serialize, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields)]
        #[schemars(extend("properties" = {}))]
        pub(super) struct $type {}

        impl Generator for $type {
            const NAME: &str = $name;
            const ABOUT: &str = $about;
            const EXAMPLE: &str = $example;
            const STYLE: &str = "plain";
            const PRESETS: &str = "{}";
            const ANIMATIONS: &[Animation] = &[];

            fn find_unused(&self, _: &OutputNeeds, unused: &mut UnusedOptions) {
                unused.when(true, &["seed"], "nothing on this page is left to chance");
            }

            fn grow(&self, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
                let scene = Scene::new(conditions.page);
                Ok(Box::new(StaticPiece { scene, outcome: PieceReport::default() }))
            }
        }
    };
}

blank!(
    Text,
    "text",
    "Write words in a single-stroke font",
    "inkgrove text 'Happy birthday' --paper a6 -o card.svg"
);
blank!(
    Compose,
    "compose",
    "Put SVGs, recipes and photographs on one page",
    "inkgrove compose sketch.svg tree.json portrait.jpg --grid 3x1 --landscape -o page.svg"
);
