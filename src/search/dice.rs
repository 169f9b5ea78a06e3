//! Random choices that are the same on every platform.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub(crate) struct Dice(ChaCha8Rng);

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Dice(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Seeded by a hash.
    pub(crate) fn from_digest(digest: [u8; 32]) -> Self {
        Dice(ChaCha8Rng::from_seed(digest))
    }

    /// A seed for other dice.
    pub(crate) fn seed(&mut self) -> u64 {
        self.0.random()
    }

    /// 0, if the bound is.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound.max(1) as u32) as usize
    }

    /// From 0, and less than 1.
    pub(crate) fn fraction(&mut self) -> f64 {
        self.0.random()
    }

    pub(crate) fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    pub(crate) fn choose<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }

    pub(crate) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        self.choose(choices).clone()
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// Shares `total` among `parts`, at least one each.
    pub(super) fn split(&mut self, total: usize, parts: usize) -> Vec<usize> {
        let spare = total.saturating_sub(parts);
        let mut cuts: Vec<_> =
            (1..parts).map(|_| self.below(spare + 1)).chain([0, spare]).collect();
        cuts.sort_unstable();
        cuts.windows(2).map(|pair| pair[1] - pair[0] + 1).collect()
    }
}
