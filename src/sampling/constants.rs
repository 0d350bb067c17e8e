//! The numbers that a method derives from its parameters, as its vector code reads them.
//!
//! A fill has one set for all lanes, and a keyed kernel one for each element. Both lie in memory in the same form, so one
//! copy of the method's code serves both.

use core::mem::MaybeUninit;

use super::columns::{Column, GROUP, not_unrolled};
use crate::simd::{Vector, Word};

/// `K` constants for consecutive vectors of elements, which repeat after the last. Their number is a power of two.
pub type Constants<V, const K: usize> = [[V; K]];

/// Those of the vector that starts at element `at`.
#[inline(always)]
pub fn constants_at<V: Vector, const K: usize>(constants: &Constants<V, K>, at: usize) -> [V; K] {
    constants[(at / V::LANES) & constants.len().wrapping_sub(1)]
}

/// Room for the constants of a group, which are as wide as `W`. It is too large to clear for each use.
pub struct GroupConstants<W, const K: usize>(MaybeUninit<[Column<W>; K]>);

impl<W: Word, const K: usize> GroupConstants<W, K> {
    pub const UNSET: Self = Self(MaybeUninit::uninit());

    /// Sets them by `derive`, which gives those of the vector that starts at an element.
    ///
    /// It is a pass of its own, because with the variates it would be too long a chain for a core to overlap with the next.
    #[inline(always)]
    pub fn derived<V: Vector>(&mut self, derive: impl Fn(usize) -> [V; K]) -> &Constants<V, K> {
        const {
            assert!(
                size_of::<V>() == V::LANES * size_of::<W>()
                    && align_of::<V>() <= align_of::<Column<W>>()
            )
        };
        let (entries, count) = (self.0.as_mut_ptr().cast::<[V; K]>(), GROUP / V::LANES);
        for index in 0..not_unrolled(count) {
            // SAFETY: by the assertion, the room is aligned for `count` entries and as large.
            unsafe { entries.add(index).write(derive(index * V::LANES)) };
        }
        // SAFETY: these entries have been written, and the result borrows `self`.
        unsafe { core::slice::from_raw_parts(entries, count) }
    }
}
