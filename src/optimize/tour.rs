//! A route as a two-level list, in which an exchange of any k travels costs about k√n.
//!
//! The ends lie in a fixed array that is cut into blocks. An exchange splits k blocks, then reorders and
//! flips whole blocks. When the splits have doubled their number, the array is laid out afresh.

use super::improve::Mates;

/// The most travels that one exchange replaces.
const MOST_CUTS: usize = 12;

#[derive(Clone, Copy)]
struct Block {
    first_slot: u32,
    length: u32,
    /// The position on the route of its earliest end.
    offset: u32,
    flipped: bool,
}

pub(super) struct Tour {
    mates: Vec<u32>,
    /// The end in each slot.
    slots: Vec<u32>,
    /// The slot and the block of each end.
    homes: Vec<(u32, u32)>,
    blocks: Vec<Block>,
    /// The blocks in route order.
    order: Vec<u32>,
    most_blocks: usize,
}

/// How an exchange rearranges the route.
struct Plan {
    count: usize,
    /// The positions before which the route is cut, ascending.
    cuts: [u32; MOST_CUTS],
    /// The stretches between cuts in their new order: the cut that starts each, and whether it is flipped.
    stretches: [(usize, bool); MOST_CUTS],
}

impl Mates for Tour {
    fn mate(&self, end: u32) -> u32 {
        self.mates.mate(end)
    }

    fn exchange(&mut self, chain: &[u32]) -> bool {
        self.plan(chain).map(|plan| self.rearrange(&plan)).is_some() && self.mates.exchange(chain)
    }
}

impl Tour {
    pub fn new(mates: Vec<u32>) -> Self {
        let homes = vec![(0, 0); mates.len()];
        let mut tour =
            Self { mates, slots: Vec::new(), homes, blocks: Vec::new(), order: Vec::new(), most_blocks: 0 };
        tour.lay_out(tour.entries().flat_map(|entry| [entry, entry ^ 1]).collect());
        tour
    }

    /// The end by which each stroke is entered, in route order.
    pub fn entries(&self) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(0), |&entry| Some(self.mate(entry ^ 1)).filter(|&next| next != 0))
    }

    fn lay_out(&mut self, slots: Vec<u32>) {
        let size = (slots.len().isqrt() * 3).max(8);
        self.blocks.clear();
        for (block, ends) in slots.chunks(size).enumerate() {
            let first_slot = (block * size) as u32;
            self.blocks.push(Block {
                first_slot,
                length: ends.len() as u32,
                offset: first_slot,
                flipped: false,
            });
            ends.iter()
                .zip(first_slot..)
                .for_each(|(&end, slot)| self.homes[end as usize] = (slot, block as u32));
        }
        self.order = (0..self.blocks.len() as u32).collect();
        self.most_blocks = 2 * slots.len().isqrt() + 4 * MOST_CUTS;
        self.slots = slots;
    }

    fn position(&self, end: u32) -> u32 {
        let (slot, block) = self.homes[end as usize];
        let block = &self.blocks[block as usize];
        let within = slot - block.first_slot;
        block.offset + if block.flipped { block.length - 1 - within } else { within }
    }

    /// The plan for an exchange, unless it would break the route into several cycles.
    fn plan(&self, chain: &[u32]) -> Option<Plan> {
        let count = chain.len() / 2;
        // The pen leaves by an end at an odd position. For each pair: where it is cut, and which end that is.
        let mut cuts = [(0, 0); MOST_CUTS];
        for (pair, cut) in cuts[..count].iter_mut().enumerate() {
            let position = self.position(chain[2 * pair]);
            *cut = match position {
                0 => (self.slots.len() as u32, 2 * pair + 1),
                _ if position % 2 == 1 => (position + 1, 2 * pair),
                _ => (position, 2 * pair + 1),
            };
        }
        cuts[..count].sort_unstable();
        let mut ranks = [0; MOST_CUTS];
        cuts[..count].iter().enumerate().for_each(|(rank, cut)| ranks[cut.1 / 2] = rank);

        let (mut stretches, mut link) = ([(0, false); MOST_CUTS], cuts[0].1);
        for visited in 0..count {
            let arrival = (if link % 2 == 1 { link + 1 } else { link + chain.len() - 1 }) % chain.len();
            let rank = ranks[arrival / 2];
            if arrival == cuts[rank].1 {
                (stretches[visited], link) = ((rank - 1, true), cuts[rank - 1].1 ^ 1);
            } else if rank + 1 < count {
                (stretches[visited], link) = ((rank, false), cuts[rank + 1].1);
            } else {
                return (visited + 1 == count).then(|| Plan {
                    count,
                    cuts: cuts.map(|cut| cut.0),
                    stretches,
                });
            }
        }
        None
    }

    fn rearrange(&mut self, plan: &Plan) {
        let ranks: Vec<usize> = plan.cuts[..plan.count].iter().map(|&cut| self.split(cut)).collect();
        let (mut moved, mut offset) = (Vec::with_capacity(ranks[plan.count - 1] - ranks[0]), plan.cuts[0]);
        for &(cut, flipped) in &plan.stretches[..plan.count - 1] {
            let start = moved.len();
            moved.extend_from_slice(&self.order[ranks[cut]..ranks[cut + 1]]);
            if flipped {
                moved[start..].reverse();
            }
            for &block in &moved[start..] {
                let block = &mut self.blocks[block as usize];
                (block.offset, block.flipped) = (offset, block.flipped ^ flipped);
                offset += block.length;
            }
        }
        self.order[ranks[0]..ranks[plan.count - 1]].copy_from_slice(&moved);

        if self.blocks.len() > self.most_blocks {
            let mut slots = Vec::with_capacity(self.slots.len());
            for block in self.order.iter().map(|&block| self.blocks[block as usize]) {
                let ends = &self.slots[block.first_slot as usize..][..block.length as usize];
                if block.flipped { slots.extend(ends.iter().rev()) } else { slots.extend(ends) }
            }
            self.lay_out(slots);
        }
    }

    /// Makes a block start at `position`, and returns its place in the order.
    fn split(&mut self, position: u32) -> usize {
        let rank = self.order.partition_point(|&block| self.blocks[block as usize].offset < position);
        let (old, new) = (self.order[rank - 1], self.blocks.len() as u32);
        let whole = self.blocks[old as usize];
        let (head, tail) = (position - whole.offset, whole.offset + whole.length - position);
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
        // The smaller part gets the new number, since each of its ends must be told.
        let (kept, renamed, place) =
            if head < tail { (after, before, rank - 1) } else { (before, after, rank) };
        self.blocks[old as usize] = kept;
        self.blocks.push(renamed);
        self.order.insert(place, new);
        for &end in &self.slots[renamed.first_slot as usize..][..renamed.length as usize] {
            self.homes[end as usize].1 = new;
        }
        rank
    }
}
