//! A first route: link the closest free ends that close no cycle, until one chain is left.

use rayon::prelude::*;

use super::route::{Ends, NOBODY, NOWHERE, Neighbours};

const CANDIDATES: usize = 4;

struct Chains {
    mates: Vec<u32>,
    /// For each free end, the free end at the other end of its chain.
    far: Vec<u32>,
}

/// The mate of every end, given the `neighbours` of every end.
pub(super) fn mates(ends: &Ends, neighbours: &Neighbours) -> Vec<u32> {
    let mut free: Vec<u32> = (0..ends.points.len() as u32).collect();
    let mut chains =
        Chains { mates: vec![NOBODY; free.len()], far: free.iter().map(|end| end ^ 1).collect() };
    chains.link_closest(&mut free, neighbours);
    while free.len() > 2 {
        let (neighbours, before) =
            (ends.neighbours(&free, CANDIDATES, |end| chains.far[end as usize]), free.len());
        chains.link_closest(&mut free, &neighbours);
        // Ends that crowd round one point all want the same few mates. Taking them as they come is no worse.
        if free.len() > 200 && free.len() > before - before / 50 {
            let (starts, finishes): (Vec<u32>, Vec<u32>) = free[1..].iter().partition(|&&end| end % 2 == 0);
            starts.into_iter().zip(finishes.into_iter().rev()).for_each(|(a, b)| chains.link(a, b));
            free.retain(|&end| chains.mates[end as usize] == NOBODY);
        }
    }
    let last = free[1];
    (chains.mates[NOWHERE as usize], chains.mates[last as usize]) = (last, NOWHERE);
    chains.mates
}

impl Chains {
    fn link_closest(&mut self, free: &mut Vec<u32>, neighbours: &Neighbours) {
        let links = |(nth, &end): (usize, &u32)| {
            neighbours
                .of(nth)
                .take(CANDIDATES)
                .map(move |(other, cost)| (u64::from(cost.to_bits()) << 32 | u64::from(end), other))
        };
        let mut links: Vec<(u64, u32)> = free.iter().enumerate().flat_map(links).collect();
        links.par_sort_unstable();
        links.into_iter().for_each(|(key, other)| self.link(key as u32, other));
        free.retain(|&end| self.mates[end as usize] == NOBODY);
    }

    fn link(&mut self, a: u32, b: u32) {
        let (i, j) = (a as usize, b as usize);
        if self.mates[i] == NOBODY && self.mates[j] == NOBODY && self.far[i] != b {
            (self.mates[i], self.mates[j]) = (b, a);
            let (far_a, far_b) = (self.far[i], self.far[j]);
            (self.far[far_a as usize], self.far[far_b as usize]) = (far_b, far_a);
        }
    }
}
