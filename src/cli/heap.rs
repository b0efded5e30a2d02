//! Readies a thread's heap for a large drawing.
//!
//! glibc grows a thread's heap by a page at a time, with a system call for each, and hands every large block straight
//! back to the system. Together those take a tenth of a run. Other allocators lose nothing by what is done here.

use std::hint::black_box;

/// Just under the largest block that glibc will learn to keep in a heap.
const BLOCK_BYTES: usize = 30 << 20;

/// Asks for some large blocks and frees them. They are never written to, so they take no memory.
pub(super) fn ready() {
    let block = || {
        let mut block = Vec::<u8>::new();
        // If there is no room, the run is only slower.
        let _ = block.try_reserve_exact(BLOCK_BYTES);
        black_box(block)
    };
    // Freeing one teaches it to keep blocks of that size, and the next two then grow the heap in two steps.
    drop(block());
    drop([block(), block()]);
}
