//! Turns usvg's panics into errors. It panics on some very large numbers, which are only bad input.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::error::{Error, Result};

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn guarded<T>(read: impl FnOnce() -> T) -> Result<T> {
    IS_GUARDED.set(true);
    let outcome = catch_unwind(AssertUnwindSafe(read));
    IS_GUARDED.set(false);
    outcome.map_err(|_| {
        Error::input("this is not a usable SVG: a size or place in it is too large to compute with")
    })
}

/// Keeps caught panics off standard error. The hook is process-wide, so only the command line installs it.
pub(crate) fn silence_caught_panics() {
    let previous_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !IS_GUARDED.get() {
            previous_hook(panic);
        }
    }));
}
