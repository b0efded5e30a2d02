//! What a piece shows of itself while it grows, as a picture of its page.

use std::borrow::Cow;

use super::composition::Composition;
use super::grown::guessed_plan;
use super::source::Source;
use crate::error::Result;
use crate::layout::Plan;
use crate::picture::Picture;
use crate::recipe::Settings;
use crate::scene::Scene;

pub(crate) struct Glimpses {
    settings: Settings,
    /// The true one needs the finished piece.
    plan: Plan,
}

impl Glimpses {
    /// None for a source that is not one piece on its own page.
    pub fn of(source: &Source) -> Option<Self> {
        let recipe =
            source.recipe().filter(|recipe| recipe.parts.is_empty() && !recipe.settings.is_a_sheet())?;
        Some(Self { settings: recipe.settings.clone(), plan: guessed_plan(recipe).ok()? })
    }

    pub fn picture(&self, scene: Scene) -> Result<Picture> {
        let Self { settings, plan } = self;
        Ok(Composition::of(Cow::Owned(scene), settings, settings.paper()).laid_out(plan)?.picture())
    }
}
