//! A route as a two-level list, in which an exchange of any k travels costs about k√n.
//!
//! The ends lie in a fixed array that is cut into blocks. An exchange splits k blocks, then reorders and
//! flips whole blocks. When the splits have made too many, the array is laid out afresh.

use std::ops::Range;

use super::mates::{Exchange, Mates};
use super::plan::{MOST_CUTS, Plan};
use super::stops::NOWHERE;
use crate::geometry::End;

/// A fresh block holds this many times the square root of the number of ends.
const BLOCK_ROOTS: usize = 3;
const LEAST_BLOCK_ENDS: usize = 8;

/// Neighbouring slots whose ends follow each other on the route, forwards or backwards.
#[derive(Clone, Copy)]
struct Block {
    first_slot: u32,
    length: u32,
    /// The position on the route of its earliest end.
    offset: u32,
    flipped: bool,
}

impl Block {
    fn slots(self) -> Range<usize> {
        self.first_slot as usize..(self.first_slot + self.length) as usize
    }
}

/// Where an end is kept.
#[derive(Clone, Copy, Default)]
struct Address {
    slot: u32,
    block: u32,
}

/// Mates that form a single cycle, and allow only the exchanges that keep it so.
pub(super) struct Tour {
    mates: Mates,
    /// The end in each slot.
    slots: Vec<End>,
    addresses: Vec<Address>,
    blocks: Vec<Block>,
    /// The blocks in route order.
    order: Vec<u32>,
    most_blocks: usize,
}

impl Exchange for Tour {
    fn mate(&self, end: End) -> End {
        self.mates.mate(end)
    }

    fn allows(&self, chain: &[End]) -> bool {
        self.plan(chain).is_some()
    }

    fn exchange(&mut self, chain: &[End]) -> bool {
        let Some(plan) = self.plan(chain) else { return false };
        self.rearrange(&plan);
        if self.blocks.len() > self.most_blocks {
            self.lay_out(self.ends_in_order());
        }
        self.mates.exchange(chain)
    }
}

impl Tour {
    pub fn new(mates: Mates) -> Self {
        let addresses = vec![Address::default(); mates.end_count()];
        let mut tour = Self {
            mates,
            slots: Vec::new(),
            addresses,
            blocks: Vec::new(),
            order: Vec::new(),
            most_blocks: 0,
        };
        tour.lay_out(tour.entries().flat_map(|entry| [entry, entry.other()]).collect());
        tour
    }

    /// The end by which each stroke is entered, in route order.
    pub fn entries(&self) -> impl Iterator<Item = End> {
        let next = |entry: &End| Some(self.mate(entry.other())).filter(|&next| next != NOWHERE);
        std::iter::successors(Some(NOWHERE), next)
    }

    fn plan(&self, chain: &[End]) -> Option<Plan> {
        Plan::new(chain, self.slots.len() as u32, |end| self.position(end))
    }

    fn ends_in_order(&self) -> Vec<End> {
        let mut ends = Vec::with_capacity(self.slots.len());
        for block in self.order.iter().map(|&block| self.blocks[block as usize]) {
            let slots = &self.slots[block.slots()];
            if block.flipped { ends.extend(slots.iter().rev()) } else { ends.extend(slots) }
        }
        ends
    }

    /// Cuts the ends, which are in route order, into fresh blocks.
    fn lay_out(&mut self, slots: Vec<End>) {
        let size = (slots.len().isqrt() * BLOCK_ROOTS).max(LEAST_BLOCK_ENDS);
        self.blocks.clear();
        for (block, ends) in slots.chunks(size).enumerate() {
            let first_slot = (block * size) as u32;
            self.blocks.push(Block {
                first_slot,
                length: ends.len() as u32,
                offset: first_slot,
                flipped: false,
            });
            for (&end, slot) in ends.iter().zip(first_slot..) {
                self.addresses[end] = Address { slot, block: block as u32 };
            }
        }
        self.order = (0..self.blocks.len() as u32).collect();
        self.most_blocks = 2 * slots.len().isqrt() + 4 * MOST_CUTS;
        self.slots = slots;
    }

    /// How many ends come before this one on the route.
    fn position(&self, end: End) -> u32 {
        let Address { slot, block } = self.addresses[end];
        let block = &self.blocks[block as usize];
        let within = slot - block.first_slot;
        block.offset + if block.flipped { block.length - 1 - within } else { within }
    }

    fn rearrange(&mut self, plan: &Plan) {
        // For each cut, the place in the order of the block that follows it.
        let ranks: Vec<usize> = plan.cuts().iter().map(|cut| self.split(cut.position)).collect();
        let changed = ranks[0]..ranks[ranks.len() - 1];
        let mut moved = Vec::with_capacity(changed.len());
        let mut offset = plan.cuts()[0].position;
        for stretch in plan.stretches() {
            let start = moved.len();
            moved.extend_from_slice(&self.order[ranks[stretch.after_cut]..ranks[stretch.after_cut + 1]]);
            if stretch.flipped {
                moved[start..].reverse();
            }
            for &block in &moved[start..] {
                let block = &mut self.blocks[block as usize];
                block.offset = offset;
                block.flipped ^= stretch.flipped;
                offset += block.length;
            }
        }
        self.order[changed].copy_from_slice(&moved);
    }

    /// Makes a block start at `position`, and returns its place in the order.
    fn split(&mut self, position: u32) -> usize {
        let rank = self.order.partition_point(|&block| self.blocks[block as usize].offset < position);
        let old = self.order[rank - 1];
        let whole = self.blocks[old as usize];
        let head = position - whole.offset;
        let tail = whole.length - head;
        if tail == 0 {
            return rank;
        }
        let slot = |skipped: u32| whole.first_slot + skipped;
        let before = Block { first_slot: slot(if whole.flipped { tail } else { 0 }), length: head, ..whole };
        let after = Block {
            first_slot: slot(if whole.flipped { 0 } else { head }),
            length: tail,
            offset: position,
            ..whole
        };
        // The smaller part gets the new number, since the address of each of its ends must be rewritten.
        let new = self.blocks.len() as u32;
        let (kept, renamed, place) =
            if head < tail { (after, before, rank - 1) } else { (before, after, rank) };
        self.blocks[old as usize] = kept;
        self.blocks.push(renamed);
        self.order.insert(place, new);
        for &end in &self.slots[renamed.slots()] {
            self.addresses[end].block = new;
        }
        rank
    }
}
