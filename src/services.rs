//! What a front end offers to a job: a progress reporter, and in the studio a cache and a sink for previews.

use crate::cache::StageCache;
use crate::error::Result;
use crate::progress::{NoProgress, Progress};
use crate::scene::Scene;

/// None of these may change the art.
#[derive(Clone, Copy)]
pub(crate) struct Services<'a> {
    pub progress: &'a dyn Progress,
    pub cache: Option<&'a StageCache>,
    pub previews: Option<&'a dyn PreviewSink>,
}

/// Receives rough or unfinished pictures of a piece while it is generated.
pub(crate) trait PreviewSink: Sync {
    /// Whether the next preview is due.
    fn is_ready(&self) -> bool;

    /// Takes a scene in the picture look.
    fn show(&self, scene: Scene) -> Result<()>;
}

impl<'a> Services<'a> {
    pub const NONE: Self = Self::new(&NoProgress);

    /// With no cache and no previews.
    pub const fn new(progress: &'a dyn Progress) -> Self {
        Self { progress, cache: None, previews: None }
    }

    /// Builds a preview and shows it, but only if one is due.
    pub fn preview(self, scene: impl FnOnce() -> Result<Scene>) -> Result<()> {
        match self.previews.filter(|sink| sink.is_ready()) {
            Some(sink) => sink.show(scene()?),
            None => Ok(()),
        }
    }
}
