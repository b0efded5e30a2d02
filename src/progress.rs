//! Progress reports and cancellation for long work.

use crate::error::Result;

/// Shared by every thread of a job. The default methods do nothing.
pub(crate) trait Progress: Sync {
    /// Starts a stage of `total` steps.
    fn begin(&self, _stage: &str, _total: u64) {}

    /// Starts a stage whose steps are not counted.
    fn announce(&self, stage: &str) {
        self.begin(stage, 0);
    }

    /// Counts finished steps; 0 only checks for cancellation. Call it at least every few milliseconds, and
    /// propagate its error, which is `Error::Cancelled`.
    fn advance(&self, _steps: u64) -> Result<()> {
        Ok(())
    }
}

/// Discards progress, and never cancels.
pub(crate) struct NoProgress;

impl Progress for NoProgress {}
