//! Which children `spawn` makes next, so that none is made twice by accident.

use std::collections::HashMap;

use lanerng::DynRng;

/// Tells the children of one substream and branch from those of any other.
type Family = [u64; 2];

#[derive(Default)]
pub struct Children {
    /// Those that have been made of the current substream and branch.
    pub spawned: u64,
    /// If it is not 0, the children are those of the substream's child of this number. Generators that jumped from
    /// different positions share a substream, and so need a branch each.
    pub branch: u64,
    /// The most that were made of each family, by the time that the generator moved away from it.
    used: HashMap<Family, u64>,
}

/// The next words, whether or not the generator mirrors them.
fn next_plain_words(mut rng: Box<DynRng>) -> [u64; 2] {
    rng.set_antithetic(false);
    [rng.next_u64(), rng.next_u64()]
}

impl Children {
    /// Without the memory of other families.
    pub fn copy(&self) -> Self {
        Self { spawned: self.spawned, branch: self.branch, used: HashMap::new() }
    }

    fn child(&self, rng: &DynRng, index: u64) -> Box<DynRng> {
        if self.branch == 0 { rng.spawn(index) } else { rng.spawn(self.branch).spawn(index) }
    }

    pub fn next(&mut self, rng: &DynRng) -> Option<Box<DynRng>> {
        let index = self.spawned;
        self.spawned = index.checked_add(1)?;
        Some(self.child(rng, index))
    }

    pub fn last(&self, rng: &DynRng) -> Box<DynRng> {
        self.child(rng, u64::MAX)
    }

    fn family(&self, rng: &DynRng) -> Family {
        next_plain_words(self.last(rng))
    }

    /// For before `rng` moves to where it may have another family.
    pub fn remember(&mut self, rng: &DynRng) {
        if self.spawned > 0 {
            let most = self.used.entry(self.family(rng)).or_default();
            *most = self.spawned.max(*most);
        }
    }

    /// For the start of a substream, which gives the same draws and the same children each time.
    pub fn start_again(&mut self) {
        (self.spawned, self.branch) = (0, 0);
    }

    /// Goes on from a saved count, or from a higher one that this generator has reached in the same family.
    pub fn resume(&mut self, rng: &DynRng, spawned: u64, branch: u64) {
        (self.spawned, self.branch) = (spawned, branch);
        if !self.used.is_empty() {
            self.spawned = spawned.max(self.used.get(&self.family(rng)).copied().unwrap_or(0));
        }
    }

    /// Takes the branch of the position at which `rng` is.
    pub fn branch_off(&mut self, rng: Box<DynRng>) {
        // Counting never reaches a number from 2^63 up, and the last child's is larger still.
        let [word, _] = next_plain_words(rng.clone());
        self.resume(&rng, 0, 1 << 63 | word >> 2);
    }
}
