//! Keys and ids.

use crate::engine::philox4x32_10;

/// The number of the block that makes children. No element draws it.
pub(super) const CHILD_BLOCK: u32 = u32::MAX;

/// 96 bits that, with an id, fix every keyed value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Key {
    /// Any words are a valid key.
    pub words: [u32; 3],
}

impl Key {
    /// The seed's low half, its high half, and 0.
    #[inline]
    pub const fn new(seed: u64) -> Self {
        Self { words: [seed as u32, (seed >> 32) as u32, 0] }
    }

    /// The key for step, purpose or replica number `n`. It has no relation to the values of id `n`.
    #[inline]
    #[must_use]
    pub fn child(self, n: u64) -> Self {
        let [first, second, third, _] = self.block(CHILD_BLOCK, n);
        Self { words: [first, second, third] }
    }

    #[inline(always)]
    pub(super) fn block(self, number: u32, id: u64) -> [u32; 4] {
        let [first, second, third] = self.words;
        philox4x32_10([first, second], [number, third, id as u32, (id >> 32) as u32])
    }
}

/// One id for the pair of particles `a` and `b`, in either order: the smaller, plus 2^32 times the larger.
///
/// For particles with 64-bit ids, take `key.child(a.min(b)).element(a.max(b))`.
#[inline]
pub fn pair_id(a: u32, b: u32) -> u64 {
    u64::from(a.min(b)) | u64::from(a.max(b)) << 32
}
