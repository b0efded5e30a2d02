//! How long work reports on itself, and learns that it is no longer wanted.

use crate::error::Result;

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
}

/// Progress that nobody watches.
pub(crate) struct Unwatched;

impl Progress for Unwatched {}
