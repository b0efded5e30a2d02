//! A route as a two-level list, in which an exchange of any k travels costs about k√n.
//!
//! The ends lie in a fixed array that is cut into blocks. An exchange splits k blocks, then reorders and
//! flips whole blocks. When splitting has made too many blocks, the array is rebuilt.

use std::ops::Range;

use super::endpoints::ROUTE_END;
use super::mates::{EditableRoute, Mates};
use super::reconnection::{MAX_CUTS, Reconnection};
use crate::geometry::End;

/// A rebuilt block holds this many times the square root of the number of ends.
const BLOCK_ROOTS: usize = 3;
const MIN_BLOCK_ENDS: usize = 8;

/// A range of slots whose ends are consecutive on the route, forwards or backwards.
#[derive(Clone, Copy)]
struct TourBlock {
    first_slot: u32,
    length: u32,
    /// The route position of the block's first end in route order.
    offset: u32,
    flipped: bool,
}

impl TourBlock {
    fn slots(self) -> Range<usize> {
        self.first_slot as usize..(self.first_slot + self.length) as usize
    }
}

#[derive(Clone, Copy, Default)]
struct Address {
    slot: u32,
    block: u32,
}

/// Mates that form a single cycle. An exchange that would split the cycle is refused.
#[derive(Default)]
pub(super) struct Tour {
    mates: Mates,
    /// The end in each slot.
    slots: Vec<End>,
    addresses: Vec<Address>,
    blocks: Vec<TourBlock>,
    /// The blocks in route order.
    order: Vec<u32>,
    max_blocks: usize,
}

impl EditableRoute for Tour {
    fn mate(&self, end: End) -> End {
        self.mates.mate(end)
    }

    fn allows(&self, chain: &[End]) -> bool {
        self.reconnection(chain).is_some()
    }

    fn exchange(&mut self, chain: &[End]) -> bool {
        let Some(reconnection) = self.reconnection(chain) else { return false };
        self.rearrange(&reconnection);
        if self.blocks.len() > self.max_blocks {
            self.rebuild(self.ends_in_order());
        }
        self.mates.exchange(chain)
    }
}

impl Tour {
    pub fn new(mates: Mates) -> Self {
        let addresses = vec![Address::default(); mates.end_count()];
        let mut tour = Self { mates, addresses, ..Self::default() };
        tour.rebuild(tour.entries().flat_map(|entry| [entry, entry.other()]).collect());
        tour
    }

    /// The end at which the pen enters each stroke, in route order.
    pub fn entries(&self) -> impl Iterator<Item = End> {
        let next = |entry: &End| Some(self.mate(entry.other())).filter(|&next| next != ROUTE_END);
        std::iter::successors(Some(ROUTE_END), next)
    }

    fn reconnection(&self, chain: &[End]) -> Option<Reconnection> {
        Reconnection::new(chain, self.slots.len() as u32, |end| self.position(end))
    }

    fn ends_in_order(&self) -> Vec<End> {
        let mut ends = Vec::with_capacity(self.slots.len());
        for block in self.order.iter().map(|&block| self.blocks[block as usize]) {
            let slots = &self.slots[block.slots()];
            if block.flipped { ends.extend(slots.iter().rev()) } else { ends.extend(slots) }
        }
        ends
    }

    /// Rebuilds the blocks from `slots`, the ends in route order.
    fn rebuild(&mut self, slots: Vec<End>) {
        let size = (slots.len().isqrt() * BLOCK_ROOTS).max(MIN_BLOCK_ENDS);
        self.blocks.clear();
        for (block, ends) in slots.chunks(size).enumerate() {
            let first_slot = (block * size) as u32;
            let length = ends.len() as u32;
            self.blocks.push(TourBlock { first_slot, length, offset: first_slot, flipped: false });
            for (&end, slot) in ends.iter().zip(first_slot..) {
                self.addresses[end] = Address { slot, block: block as u32 };
            }
        }
        self.order = (0..self.blocks.len() as u32).collect();
        self.max_blocks = 2 * slots.len().isqrt() + 4 * MAX_CUTS;
        self.slots = slots;
    }

    /// The number of ends before `end` on the route.
    fn position(&self, end: End) -> u32 {
        let Address { slot, block } = self.addresses[end];
        let block = &self.blocks[block as usize];
        let within = slot - block.first_slot;
        block.offset + if block.flipped { block.length - 1 - within } else { within }
    }

    fn rearrange(&mut self, reconnection: &Reconnection) {
        // For each cut, the index in `order` of the block that follows it.
        let ranks: Vec<usize> = reconnection.cuts().iter().map(|cut| self.split(cut.position)).collect();
        let changed = ranks[0]..ranks[ranks.len() - 1];
        let mut moved = Vec::with_capacity(changed.len());
        let mut offset = reconnection.cuts()[0].position;
        for section in reconnection.sections() {
            let start = moved.len();
            moved.extend_from_slice(&self.order[ranks[section.after_cut]..ranks[section.after_cut + 1]]);
            if section.flipped {
                moved[start..].reverse();
            }
            for &block in &moved[start..] {
                let block = &mut self.blocks[block as usize];
                block.offset = offset;
                block.flipped ^= section.flipped;
                offset += block.length;
            }
        }
        self.order[changed].copy_from_slice(&moved);
    }

    /// Splits a block so that one starts at `position`, and returns that block's index in `order`.
    fn split(&mut self, position: u32) -> usize {
        let rank = self.order.partition_point(|&block| self.blocks[block as usize].offset < position);
        let old = self.order[rank - 1];
        let whole = self.blocks[old as usize];
        let head = position - whole.offset;
        let tail = whole.length - head;
        if tail == 0 {
            return rank;
        }
        let skipped = if whole.flipped { [tail, 0] } else { [0, head] };
        let [head_slot, tail_slot] = skipped.map(|slots| whole.first_slot + slots);
        let before = TourBlock { first_slot: head_slot, length: head, ..whole };
        let after = TourBlock { first_slot: tail_slot, length: tail, offset: position, ..whole };
        // The smaller part becomes the new block, since the address of each of its ends must be rewritten.
        let new = self.blocks.len() as u32;
        let (kept, added, new_rank) =
            if head < tail { (after, before, rank - 1) } else { (before, after, rank) };
        self.blocks[old as usize] = kept;
        self.blocks.push(added);
        self.order.insert(new_rank, new);
        for &end in &self.slots[added.slots()] {
            self.addresses[end].block = new;
        }
        rank
    }
}
