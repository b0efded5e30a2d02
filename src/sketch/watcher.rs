//! A caller's function that hears of progress, and may stop the work.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use crate::error::{Error, Result};
use crate::progress::Progress;

/// How far the work has come.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// What is being done, such as `shading`, `optimising` or `frames`. It is for people, and may change.
    pub stage: String,
    /// The steps of this stage that are done.
    pub done: u64,
    /// The steps that it has, or 0 if they are not counted.
    pub total: u64,
}

pub(super) type Listener<'a> = dyn Fn(&Status) -> ControlFlow<()> + Sync + 'a;

/// For one piece of work.
pub(super) struct Watcher<'a> {
    listener: Option<&'a Listener<'a>>,
    status: Mutex<Status>,
    is_cancelled: AtomicBool,
}

impl<'a> Watcher<'a> {
    pub fn new(listener: Option<&'a Listener<'a>>) -> Self {
        Self { listener, status: Mutex::default(), is_cancelled: AtomicBool::new(false) }
    }

    /// The lock is held during the call, so that the listener hears of steps in their order.
    fn tell(&self, change: impl FnOnce(&mut Status)) {
        let Some(listener) = self.listener else { return };
        let mut status = self.status.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut status);
        if listener(&status).is_break() {
            self.is_cancelled.store(true, Ordering::Relaxed);
        }
    }
}

impl Progress for Watcher<'_> {
    fn begin(&self, stage: &str, total: u64) {
        self.tell(|status| *status = Status { stage: stage.into(), done: 0, total });
    }

    fn advance(&self, steps: u64) -> Result<()> {
        self.tell(|status| status.done = (status.done + steps).min(status.total));
        if self.is_cancelled.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}
