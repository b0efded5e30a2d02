//! Paints the preview scenes of a piece that is still growing, on its page.

use super::composition::Composition;
use super::paint::paint;
use super::piece::estimated_plan;
use super::source::Source;
use crate::error::Result;
use crate::layout::LayoutPlan;
use crate::picture::Picture;
use crate::recipe::Settings;
use crate::scene::{Look, Scene};

pub(crate) struct DraftPainter {
    settings: Settings,
    /// An estimate, since the true plan needs the finished piece.
    plan: LayoutPlan,
}

impl DraftPainter {
    /// `None` unless the source is one piece on its own page.
    pub fn of(source: &Source) -> Option<Self> {
        let recipe =
            source.recipe().filter(|recipe| recipe.parts.is_empty() && !recipe.settings.is_a_sheet())?;
        Some(Self { settings: recipe.settings.clone(), plan: estimated_plan(recipe).ok()? })
    }

    pub fn picture(&self, scene: Scene) -> Result<Picture> {
        Composition::of(scene, None, Look::Picture, &self.settings).lay_out(&self.plan).map(paint)
    }
}
