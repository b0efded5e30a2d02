//! Cancels a studio job when the server drops the request's future, which happens when the browser aborts it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::error::{Error, Result};
use crate::progress::Progress;

/// The job's side: a `Progress` that only checks for cancellation.
#[derive(Clone, Default)]
pub(super) struct CancelFlag(Arc<AtomicBool>);

impl Progress for CancelFlag {
    fn advance(&self, _steps: u64) -> Result<()> {
        if self.0.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}

/// The request's side, which sets the flag when it is dropped.
#[derive(Default)]
pub(super) struct CancelOnDrop(pub CancelFlag);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.0.store(true, Ordering::Relaxed);
    }
}
