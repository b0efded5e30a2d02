//! Stops a job when its request is dropped, which is what the server does when the browser aborts it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::error::{Error, Result};
use crate::progress::Progress;

/// The job's side: its progress fails once it is cancelled.
#[derive(Clone, Default)]
pub(super) struct Cancellation {
    cancelled: Arc<AtomicBool>,
}

impl Progress for Cancellation {
    fn advance(&self, _steps: u64) -> Result<()> {
        if self.cancelled.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}

/// The request's side.
pub(super) struct CancelOnDrop(pub Cancellation);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.cancelled.store(true, Ordering::Relaxed);
    }
}
