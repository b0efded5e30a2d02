//! Forwards progress to a caller's callback, which may cancel the work.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use crate::error::{Error, Result};
use crate::progress::Progress;

/// The progress of an export.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The current stage, such as `shading`, `optimising` or `frames`. It is for display, and may change.
    pub stage: String,
    /// The number of completed steps in this stage.
    pub done: u64,
    /// The number of steps in this stage, or 0 if they are not counted.
    pub total: u64,
}

pub(super) type Listener<'a> = dyn Fn(&Status) -> ControlFlow<()> + Sync + 'a;

/// Tracks the progress of one export.
pub(super) struct ListenerProgress<'a> {
    listener: Option<&'a Listener<'a>>,
    status: Mutex<Status>,
    is_cancelled: AtomicBool,
}

impl<'a> ListenerProgress<'a> {
    pub fn new(listener: Option<&'a Listener<'a>>) -> Self {
        Self { listener, status: Mutex::default(), is_cancelled: AtomicBool::new(false) }
    }

    /// The lock is held during the callback, so that the listener receives updates in order.
    fn update(&self, change: impl FnOnce(&mut Status)) {
        let Some(listener) = self.listener else { return };
        let mut status = self.status.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut status);
        if listener(&status).is_break() {
            self.is_cancelled.store(true, Ordering::Relaxed);
        }
    }
}

impl Progress for ListenerProgress<'_> {
    fn begin(&self, stage: &str, total: u64) {
        self.update(|status| *status = Status { stage: stage.into(), done: 0, total });
    }

    fn advance(&self, steps: u64) -> Result<()> {
        self.update(|status| status.done = (status.done + steps).min(status.total));
        if self.is_cancelled.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}
