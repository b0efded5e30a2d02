//! Repeatable randomness. Stored recipes depend on every bit of it, so none of it may ever change.
//!
//! Prefer hashing an *identity*, the 64-bit key of a branch, leaf or tile: then a leaf holds still between
//! frames, and changing one option does not reshuffle the rest. Use a [`Random`] stream where one thing needs
//! many numbers.

use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::Rng;

/// Hashes a `parent` identity and a `child` index into the child's identity. The seed is the root identity.
#[inline]
pub(crate) fn identity(parent: u64, child: u64) -> u64 {
    // SplitMix64's finaliser.
    let mut bits = parent.rotate_left(23) ^ child.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

/// A uniform number in 0..1, hashed from the identity `owner` and an index.
#[inline]
pub(crate) fn unit(owner: u64, index: u64) -> f64 {
    unit_from(identity(owner, index))
}

fn unit_from(bits: u64) -> f64 {
    (bits >> 11) as f64 / (1_u64 << 53) as f64
}

/// A PCG stream of random numbers, seeded by an identity.
#[derive(Clone, Debug)]
pub(crate) struct Random(Pcg64Mcg);

impl Random {
    pub fn new(owner: u64) -> Self {
        Self(Pcg64Mcg::new(u128::from(identity(owner, 0)) << 64 | u128::from(identity(owner, 1))))
    }

    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A uniform number in 0..1.
    pub fn unit(&mut self) -> f64 {
        unit_from(self.bits())
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.unit()
    }

    /// A uniform integer in `0..count`.
    pub fn below(&mut self, count: usize) -> usize {
        ((u128::from(self.bits()) * count as u128) >> 64) as usize
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }
}
