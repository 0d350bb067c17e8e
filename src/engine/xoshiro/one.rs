//! The published, one-lane sequences. Each word waits for the one before, so they run scalar on every
//! backend: a vector register would add latency and no lanes.

use core::marker::PhantomData;

use bytemuck::Pod;

use super::{Member, Step};
use crate::engine::splitmix::seeding_words;
use crate::engine::{Engine, EngineInfo, FullWords, allowed_if, exactly};
use crate::math::gf2::{self, Linear};
use crate::simd::{Int, Scalar, Vector, Word};
use crate::{Cpu, Distance, Error};

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct OneLane<M, W, const N: usize>(pub(super) [W; N], PhantomData<M>);

impl<M: Member<W, N>, W: Word, const N: usize> OneLane<M, W, N> {
    /// Takes the state unchecked. All zeros give only zeros.
    pub(crate) fn new(state: [W; N]) -> Self {
        Self(state, PhantomData)
    }

    /// The next word, without a buffer: the whole generator is its 16 or 32 bytes of state.
    #[inline(always)]
    pub fn next_word(&mut self) -> W {
        let mut state = self.0.map(|word| W::Lanes::<Scalar>::splat(Scalar, word));
        let word = M::scramble(&state);
        M::Step::step(&mut state);
        self.0 = state.map(Vector::only);
        word.only()
    }

    /// The authors' `jump`: one substream ahead.
    pub fn next_substream(&mut self) {
        self.apply(M::Step::JUMPS[0].as_ref());
    }

    /// The authors' `long_jump`: one stream ahead.
    pub fn next_stream(&mut self) {
        self.apply(M::Step::JUMPS[1].as_ref());
    }

    #[inline(never)]
    fn apply(&mut self, polynomial: &[u64]) {
        // A local copy stays in registers.
        let mut state = *self;
        gf2::apply(polynomial, &mut state);
        *self = state;
    }
}

impl<M: Member<W, N>, W: Word, const N: usize> Linear for OneLane<M, W, N> {
    #[inline(always)]
    fn step(&mut self) {
        self.next_word();
    }

    fn zero() -> Self {
        Self::new([W::ZERO; N])
    }

    #[inline(always)]
    fn add_to(&self, sum: &mut Self) {
        gf2::add_ring(&mut sum.0, &self.0, 0);
    }

    #[cfg(not(target_os = "none"))]
    #[inline(always)]
    fn add_times(&self, bit: u64, sum: &mut Self) {
        Self::new(self.0.map(|word| W::truncate(word.into() & bit.wrapping_neg()))).add_to(sum);
    }
}

impl<M: Member<W, N>, W: Word, const N: usize> Engine for OneLane<M, W, N>
where
    [W; N]: Pod,
{
    const INFO: &'static EngineInfo = &M::INFO;
    const STEP_LIMIT: u64 = 2048;
    type Word = W;
    type State = [W; N];
    type NativeBlock = FullWords;

    fn from_state(words: &[W]) -> Result<Self, Error> {
        let state = exactly(words)?;
        allowed_if(state.iter().any(|&word| word != W::ZERO), Self::new(state))
    }

    fn state(&self) -> [W; N] {
        self.0
    }

    /// SplitMix64 never gives two zeros in a row, so the state is allowed.
    fn from_seed(seed: u64) -> Self {
        let mut next = seeding_words(seed);
        let mut state = [W::ZERO; N];
        for words in state.chunks_exact_mut(8 / size_of::<W>()) {
            let bits = next();
            for (half, word) in words.iter_mut().enumerate() {
                *word = W::truncate(if half == 0 { bits } else { bits >> 32 });
            }
        }
        Self::new(state)
    }

    fn generate(&mut self, _: Cpu, out: &mut [u8]) {
        let mut state = self.0.map(|word| W::Lanes::<Scalar>::splat(Scalar, word));
        M::Step::rebase(&mut state);
        for words in out.chunks_exact_mut(4 * size_of::<W>()) {
            for target in words.chunks_exact_mut(size_of::<W>()) {
                M::scramble(&state).store_le(target);
                M::Step::step_rebased(&mut state);
            }
        }
        M::Step::rebase(&mut state);
        self.0 = state.map(Vector::only);
    }

    fn jump(&mut self, cpu: Cpu, words: &Distance) -> Result<(), Error> {
        let known = M::Step::tabulated(cpu, words);
        self.apply(known.unwrap_or_else(|| M::Step::polynomial(cpu, words)).as_ref());
        Ok(())
    }
}
