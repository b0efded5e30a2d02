//! How long work reports on itself, and learns that it is no longer wanted.

use crate::error::Result;
use crate::scene::Scene;
use crate::shelf::Shelf;

/// Shared by every thread of a job. The default methods ignore everything.
pub(crate) trait Progress: Sync {
    /// A stage of `total` steps begins.
    fn begin(&self, _stage: &str, _total: u64) {}

    /// A stage begins whose steps are not counted.
    fn announce(&self, stage: &str) {
        self.begin(stage, 0);
    }

    /// Some steps are done; 0 only asks whether to go on. Call it at least every few milliseconds, and
    /// pass on its error, which is `Error::Cancelled`.
    fn advance(&self, _steps: u64) -> Result<()> {
        Ok(())
    }

    /// Where slow stages may keep their results for later jobs.
    fn shelf(&self) -> Option<&Shelf> {
        None
    }

    /// Whoever wants to see the piece before it is finished.
    fn audience(&self) -> Option<&dyn Audience> {
        None
    }
}

pub(crate) trait Audience {
    /// Whether it is time for another glimpse.
    fn is_waiting(&self) -> bool;

    /// Takes a scene in the look of a picture.
    fn show(&self, scene: Scene) -> Result<()>;
}

impl dyn Progress + '_ {
    /// Shows a rough or unfinished picture of the piece, if anyone is waiting for one. It must not change the piece.
    pub fn glimpse(&self, scene: impl FnOnce() -> Result<Scene>) -> Result<()> {
        match self.audience().filter(|audience| audience.is_waiting()) {
            Some(audience) => audience.show(scene()?),
            None => Ok(()),
        }
    }
}

/// Progress that nobody watches.
pub(crate) struct Unwatched;

impl Progress for Unwatched {}
