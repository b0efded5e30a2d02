//! The limits on a word, and the meter that holds a derivation to them.

use crate::error::Result;
use crate::limits::Limit;
use crate::progress::Progress;

pub(crate) const SYMBOLS: Limit = Limit::new(1_000_000_000, "symbols in a word");
pub(super) const CHANCY_SYMBOLS: Limit =
    Limit::new(20_000_000, "symbols in a word with weights, conditions or cuts");
pub(super) const STORED_SYMBOLS: Limit = Limit::new(4_000_000, "symbols in a word with contexts");
/// The limit and the user's patience are checked once in this much work.
const WORK_PER_CHECK: u64 = 1 << 16;

/// Counts work, to stop at a limit or when it is no longer wanted.
pub(super) struct Meter<'a> {
    spent: u64,
    next_check: u64,
    most: u64,
    progress: &'a dyn Progress,
}

impl<'a> Meter<'a> {
    pub fn new(most: u64, progress: &'a dyn Progress) -> Self {
        Self { spent: 0, next_check: 0, most, progress }
    }

    #[inline]
    pub fn spend(&mut self, work: u64) -> Result<()> {
        self.spent += work;
        if self.spent < self.next_check {
            return Ok(());
        }
        self.next_check = self.spent + WORK_PER_CHECK;
        if self.spent > self.most { Err(SYMBOLS.exceeded("")) } else { self.progress.advance(0) }
    }
}
