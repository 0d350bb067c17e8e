//! What tells the members of the family apart.

use super::steps::Step;
use crate::engine::EngineInfo;
use crate::simd::{Int, Word};

/// A member of the family: a step over `N` words of type `W`, and its scrambler.
pub trait Member<W: Word, const N: usize>: Copy + Send + Sync + 'static {
    const INFO: EngineInfo;
    type Step: Step<W, N>;

    fn scramble<V: Int<Elem = W>>(state: &[V; N]) -> V;
}

/// A xoshiro256 that also comes in eight lanes.
pub trait Wide: Member<u64, 4> {
    const WIDE_INFO: EngineInfo;

    /// The word of a rebased state, which it steps.
    #[inline(always)]
    fn next<V: Int<Elem = u64>>(state: &mut [V; 4]) -> V {
        let word = Self::scramble(state);
        Self::Step::step_rebased(state);
        word
    }
}
