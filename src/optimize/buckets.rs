//! A hash table of unkeyed buckets, laid out so that reading one usually touches only two cache lines.

/// The number of 12-byte entries that fit in two cache lines beside a link.
const PER_BLOCK: usize = 10;
/// The radix that packs a block's count into its link. It must exceed `PER_BLOCK`.
const COUNT_RADIX: usize = 16;
/// The expected entries per slot, which sizes the table.
const ENTRIES_PER_SLOT: usize = 5;

#[derive(Clone, Copy, Default)]
#[repr(align(128))]
struct Bucket<T> {
    entries: [T; PER_BLOCK],
    /// The number of the previous full block in this slot, times `COUNT_RADIX`, plus this block's entry
    /// count. Full blocks are numbered from 1, and 0 means none.
    link: u32,
}

impl<T> Bucket<T> {
    fn count(&self) -> usize {
        self.link as usize % COUNT_RADIX
    }

    fn older(&self) -> Option<usize> {
        (self.link as usize / COUNT_RADIX).checked_sub(1)
    }
}

/// Maps a well-mixed `hash` to an index below `slots`, by multiplying instead of dividing.
pub(super) fn slot_of(hash: u64, slots: usize) -> usize {
    ((u128::from(hash) * slots as u128) >> u64::BITS) as usize
}

pub(super) struct BucketTable<T> {
    newest: Vec<Bucket<T>>,
    full: Vec<Bucket<T>>,
}

impl<T: Copy + Default> BucketTable<T> {
    pub fn new(expected_entries: usize) -> Self {
        Self { newest: vec![Bucket::default(); expected_entries / ENTRIES_PER_SLOT + 1], full: Vec::new() }
    }

    fn slot(&self, hash: u64) -> usize {
        slot_of(hash, self.newest.len())
    }

    /// Loads the bucket of `hash` into the CPU cache. Several such loads overlap, where searches would not.
    pub fn prefetch(&self, hash: u64) {
        let block = &self.newest[self.slot(hash)];
        std::hint::black_box((block.entries[0], block.link));
    }

    pub fn push(&mut self, hash: u64, entry: T) {
        let slot = self.slot(hash);
        let block = &mut self.newest[slot];
        if block.count() == PER_BLOCK {
            self.full.push(*block);
            block.link = (self.full.len() * COUNT_RADIX) as u32;
        }
        block.entries[block.count()] = entry;
        block.link += 1;
    }

    /// Visits about the newest `limit` entries in the slot of `hash`, including those of colliding hashes.
    pub fn visit(&self, hash: u64, limit: usize, mut visit: impl FnMut(T)) {
        let mut block = &self.newest[self.slot(hash)];
        for _ in 0..=limit / PER_BLOCK {
            block.entries[..block.count()].iter().for_each(|&entry| visit(entry));
            let Some(older) = block.older() else { return };
            block = &self.full[older];
        }
    }
}
