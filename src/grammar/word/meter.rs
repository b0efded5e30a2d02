//! The limits on a word's size, and the work counter that stops a runaway derivation.

use crate::error::Result;
use crate::limits::Limit;
use crate::progress::Progress;

pub(crate) const WORD_SYMBOLS: Limit = Limit::new(1_000_000_000, "symbols in a word");
pub(super) const COUNTED_SYMBOLS: Limit =
    Limit::new(20_000_000, "symbols in a word with weights, conditions or cuts");
pub(super) const STORED_SYMBOLS: Limit = Limit::new(4_000_000, "symbols in a word with contexts");
/// The units of work between checks of the limit and of cancellation.
const WORK_PER_CHECK: u64 = 1 << 16;

/// Counts work, in units of about one symbol read.
pub(super) struct WorkMeter<'a> {
    spent: u64,
    next_check: u64,
    max_work: u64,
    progress: &'a dyn Progress,
}

impl<'a> WorkMeter<'a> {
    pub fn new(max_work: u64, progress: &'a dyn Progress) -> Self {
        Self { spent: 0, next_check: 0, max_work, progress }
    }

    #[inline]
    pub fn spend(&mut self, work: u64) -> Result<()> {
        self.spent += work;
        if self.spent < self.next_check {
            return Ok(());
        }
        self.next_check = self.spent + WORK_PER_CHECK;
        if self.spent > self.max_work { Err(WORD_SYMBOLS.exceeded("")) } else { self.progress.advance(0) }
    }
}
