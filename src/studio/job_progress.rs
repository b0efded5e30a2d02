//! A studio job's `Progress`. It gives the job the cache, and cancels it when the server drops the request's
//! future, which happens when the browser aborts the request.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::error::{Error, Result};
use crate::progress::{Audience, Progress};
use crate::shelf::Shelf;

#[derive(Clone, Copy)]
pub(super) struct Watcher<'a> {
    pub is_cancelled: &'a AtomicBool,
    pub shelf: Option<&'a Shelf>,
    pub audience: Option<&'a (dyn Audience + Sync)>,
}

impl Progress for Watcher<'_> {
    fn advance(&self, _steps: u64) -> Result<()> {
        if self.is_cancelled.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }

    fn shelf(&self) -> Option<&Shelf> {
        self.shelf
    }

    fn audience(&self) -> Option<&dyn Audience> {
        self.audience.map(|audience| audience as _)
    }
}

/// Held by the request, and sets the job's cancellation flag when dropped.
#[derive(Default)]
pub(super) struct CancelOnDrop(pub Arc<AtomicBool>);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}
