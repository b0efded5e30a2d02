//! Warms up a thread's heap for a large drawing.
//!
//! glibc grows a thread's heap one page per system call, and returns every large block to the system as soon
//! as it is freed. Together these cost a tenth of a run. The warm-up is harmless with other allocators.

use std::hint::black_box;

/// Just under the cap on glibc's dynamic mmap threshold.
const BLOCK_BYTES: usize = 30 << 20;

/// Allocates and frees some large blocks. They are never written to, so they use no physical memory.
pub(super) fn warm_up() {
    let block = || {
        let mut block = Vec::<u8>::new();
        // A failed allocation only makes the run slower.
        let _ = block.try_reserve_exact(BLOCK_BYTES);
        black_box(block)
    };
    // Freeing one block raises the mmap threshold to its size. The next two then grow the heap in two steps.
    drop(block());
    drop([block(), block()]);
}
