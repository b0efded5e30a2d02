//! A hash table of short lists, laid out so that reading one usually touches only one pair of cache lines.

/// As many entries of twelve bytes as fit in two cache lines beside a link.
const PER_BLOCK: usize = 10;
/// More than a block can hold.
const COUNTS: usize = 16;
/// The table has a slot for this many of the entries that it expects.
const ENTRIES_PER_SLOT: usize = 5;

#[derive(Clone, Copy, Default)]
#[repr(align(128))]
struct Block<T> {
    entries: [T; PER_BLOCK],
    /// The number of the full block that came before it in the same slot, times `COUNTS`, plus its own count of
    /// entries. Full blocks are numbered from 1, and 0 means none.
    link: u32,
}

impl<T> Block<T> {
    fn count(&self) -> usize {
        self.link as usize % COUNTS
    }

    fn older(&self) -> Option<usize> {
        (self.link as usize / COUNTS).checked_sub(1)
    }
}

/// Which of so many `slots` a well-mixed `hash` falls in.
pub(super) fn slot_of(hash: u64, slots: usize) -> usize {
    ((u128::from(hash) * slots as u128) >> u64::BITS) as usize
}

pub(super) struct Slots<T> {
    latest: Vec<Block<T>>,
    full: Vec<Block<T>>,
}

impl<T: Copy + Default> Slots<T> {
    pub fn new(expected_entries: usize) -> Self {
        Self { latest: vec![Block::default(); expected_entries / ENTRIES_PER_SLOT + 1], full: Vec::new() }
    }

    fn slot(&self, hash: u64) -> usize {
        slot_of(hash, self.latest.len())
    }

    /// Starts to bring the entries of `hash` into the cache. Several such reads overlap, where searches would not.
    pub fn fetch(&self, hash: u64) {
        let block = &self.latest[self.slot(hash)];
        std::hint::black_box((block.entries[0], block.link));
    }

    pub fn push(&mut self, hash: u64, entry: T) {
        let slot = self.slot(hash);
        let block = &mut self.latest[slot];
        if block.count() == PER_BLOCK {
            self.full.push(*block);
            block.link = (self.full.len() * COUNTS) as u32;
        }
        block.entries[block.count()] = entry;
        block.link += 1;
    }

    /// Offers the latest entries of `hash`, about `most` of them, among those of any hash that shares its slot.
    pub fn visit(&self, hash: u64, most: usize, mut visit: impl FnMut(T)) {
        let mut block = &self.latest[self.slot(hash)];
        for _ in 0..=most / PER_BLOCK {
            block.entries[..block.count()].iter().for_each(|&entry| visit(entry));
            let Some(older) = block.older() else { return };
            block = &self.full[older];
        }
    }
}
