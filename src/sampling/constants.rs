//! The numbers that a method derives from its parameters, as its vector code reads them.
//!
//! A fill has one set for all lanes, and a keyed kernel one for each element. Both lie in memory in the same form, so one
//! copy of the method's code serves both.

use bytemuck::{Zeroable, must_cast_slice, must_cast_slice_mut};

use super::columns::{GROUP, starts};
use crate::simd::{Real, Vector, WIDEST_BYTES};

/// The values of one constant for as many elements as the widest vector has.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Line([u64; WIDEST_BYTES / 8]);

/// `K` constants for consecutive elements, which repeat after the last. The number of entries is a power of two.
pub type Constants<const K: usize> = [[Line; K]];

/// Room for the constants of a group.
pub struct GroupConstants<const K: usize>([[Line; K]; 8 * GROUP / WIDEST_BYTES]);

/// The same constants for every element.
#[inline(always)]
pub fn shared_constants<R: Real, const K: usize>(constants: &[R; K]) -> [[Line; K]; 1] {
    let mut lines = [Line([0; _]); K];
    for (line, &constant) in lines.iter_mut().zip(constants) {
        must_cast_slice_mut(&mut line.0).fill(constant);
    }
    [lines]
}

/// The vectors that start at element `at`, which is a multiple of their lanes.
#[inline(always)]
pub fn load_constants<V: Vector, const K: usize>(
    isa: V::Isa,
    constants: &Constants<K>,
    at: usize,
) -> [V; K] {
    let per_line = WIDEST_BYTES / size_of::<V::Elem>();
    let lines = &constants[(at / per_line) & constants.len().wrapping_sub(1)];
    let mut vectors = [V::splat(isa, Zeroable::zeroed()); K];
    for index in 0..K {
        vectors[index] = V::load(isa, &must_cast_slice(&lines[index].0)[at % per_line..]);
    }
    vectors
}

impl<const K: usize> GroupConstants<K> {
    pub const BLANK: Self = Self([[Line([0; _]); K]; _]);

    /// Sets them by `derive`, which gives the vectors that start at an element.
    ///
    /// It is a pass of its own, because with the variates it would be too long a chain for a core to overlap with the next.
    #[inline(always)]
    pub fn derived<V: Vector>(&mut self, derive: impl Fn(usize) -> [V; K]) -> &Constants<K> {
        let per_line = WIDEST_BYTES / size_of::<V::Elem>();
        for at in starts::<V>() {
            let (vectors, lines) = (derive(at), &mut self.0[at / per_line]);
            for index in 0..K {
                vectors[index]
                    .store(&mut must_cast_slice_mut(&mut lines[index].0)[at % per_line..]);
            }
        }
        &self.0[..GROUP / per_line]
    }
}
