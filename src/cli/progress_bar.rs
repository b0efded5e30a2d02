//! The terminal progress bar. A timer reveals it, so a stage that reports no steps still shows its name.

use std::io::IsTerminal;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::error::Result;
use crate::progress::Progress;

/// Work that finishes within this delay shows no bar.
const SHOW_DELAY: Duration = Duration::from_millis(250);
const REDRAW_INTERVAL: Duration = Duration::from_millis(200);
const BAR_TEMPLATE: &str = "{msg:>12} {bar:40} {percent:>3}% {elapsed}";
/// The spinner is padded so that the elapsed time stays in the same column.
const SPINNER_TEMPLATE: &str = "{msg:>12} {spinner:45} {elapsed}";

pub(super) struct TerminalProgress {
    /// `None` with `--quiet`, or if standard error is not a terminal.
    bar: Option<ProgressBar>,
    /// Locked while the bar is revealed, so that it cannot appear over text printed after `clear`.
    is_cleared: Arc<Mutex<bool>>,
}

impl TerminalProgress {
    pub fn new(quiet: bool) -> Self {
        let is_cleared = Arc::new(Mutex::new(false));
        if quiet || !std::io::stderr().is_terminal() {
            return Self { bar: None, is_cleared };
        }
        let bar = ProgressBar::hidden();
        let reveal = {
            let bar = bar.clone();
            let is_cleared = is_cleared.clone();
            move || {
                std::thread::sleep(SHOW_DELAY);
                let is_cleared = is_cleared.lock().unwrap_or_else(PoisonError::into_inner);
                if !*is_cleared {
                    bar.set_draw_target(ProgressDrawTarget::stderr());
                    bar.enable_steady_tick(REDRAW_INTERVAL);
                }
            }
        };
        // If the thread cannot start, the run goes on without a bar.
        let _ = std::thread::Builder::new().spawn(reveal);
        Self { bar: Some(bar), is_cleared }
    }

    /// Removes the bar from the terminal permanently.
    pub fn clear(&self) {
        *self.is_cleared.lock().unwrap_or_else(PoisonError::into_inner) = true;
        if let Some(bar) = &self.bar {
            bar.disable_steady_tick();
            bar.finish_and_clear();
        }
    }
}

impl Drop for TerminalProgress {
    fn drop(&mut self) {
        self.clear();
    }
}

impl Progress for TerminalProgress {
    fn begin(&self, stage: &str, total: u64) {
        let Some(bar) = &self.bar else { return };
        let template = if total == 0 { SPINNER_TEMPLATE } else { BAR_TEMPLATE };
        if let Ok(style) = ProgressStyle::with_template(template) {
            bar.set_style(style);
        }
        bar.update(|state| {
            state.set_len(total);
            state.set_pos(0);
        });
        bar.set_message(stage.to_owned());
    }

    fn advance(&self, steps: u64) -> Result<()> {
        if let Some(bar) = self.bar.as_ref().filter(|_| steps > 0) {
            bar.inc(steps);
        }
        Ok(())
    }
}
