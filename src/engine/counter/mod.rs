//! Counter-based engines: block number i is a keyed function of i, so lanes take consecutive counters
//! and a jump is an addition.

mod chacha;
mod philox;
mod threefry;

use core::marker::PhantomData;

use bytemuck::{Pod, Zeroable};
pub use chacha::{ChaCha8, ChaCha20};
pub(crate) use philox::philox4x32_lanes;
pub use philox::{Philox4x32, Philox4x64, philox4x32_10, philox4x64_10};
pub use threefry::{Threefry4x64, threefry4x64_20};

use super::{
    Engine, EngineInfo, ForeignSeed, FullWords, PREVIEW_BYTES, SeedSequence, first_allowed_state,
    from_wide_state,
};
use crate::simd::{Backend, Int, Isa, Scalar, Vector, Word, dispatch};
use crate::{Cpu, Distance, Error};

/// A keyed function from four counter words to a block.
pub trait Cipher: Copy + Send + Sync + 'static {
    const INFO: EngineInfo;
    const KEY_WORDS: usize;
    const BLOCK_WORDS: usize;
    /// Whether `seed:N` is the key N, as in Random123, or the key comes from the seed sequence.
    const SEED_IS_KEY: bool = true;
    /// Whether it is NumPy's `Philox`.
    const IS_IN_NUMPY: bool = false;
    type Word: Word;
    /// The key, then the counter, least significant word first.
    type State: Pod + Send + Sync + AsRef<[Self::Word]> + AsMut<[Self::Word]>;

    /// How many vectors of counters, 1, 2 or 4, hide the latency and still fit the registers.
    fn vectors_in_flight(backend: Backend) -> usize;

    /// Writes the blocks of `K` vectors of counters.
    fn blocks<V: Int<Elem = Self::Word>, const K: usize>(
        key: &[Self::Word],
        counters: [[V; 4]; K],
        out: &mut [u8],
    );
}

#[derive(Clone, Copy)]
pub struct Counter<C: Cipher> {
    state: C::State,
    cipher: PhantomData<C>,
}

/// Adds the little-endian `limbs` to the counter, which wraps.
#[inline(always)]
fn add<W: Word>(counter: &mut [W], limbs: &[u64]) {
    let mut carry = 0_u128;
    for (index, word) in counter.iter_mut().enumerate() {
        let bit = index as u32 * W::BITS;
        let addend = W::truncate(limbs.get(bit as usize / 64).map_or(0, |limb| limb >> (bit % 64)));
        carry += u128::from((*word).into()) + u128::from(addend.into());
        *word = W::truncate(carry as u64);
        carry >>= W::BITS;
    }
}

impl<C: Cipher> Counter<C> {
    const BLOCK_BYTES: usize = C::BLOCK_WORDS * size_of::<C::Word>();

    #[inline(always)]
    fn fill<I: Isa>(&mut self, isa: I, out: &mut [u8]) {
        let in_flight = C::vectors_in_flight(I::BACKEND);
        if const { has_kernel(&C::INFO, I::BACKEND) } {
            self.fill_with::<<C::Word as Word>::Lanes<I>>(isa, in_flight, out);
        } else {
            self.fill_with::<<C::Word as Word>::Lanes<Scalar>>(Scalar, in_flight, out);
        }
    }

    #[inline(always)]
    fn fill_with<V: Int<Elem = C::Word>>(&mut self, isa: V::Isa, in_flight: usize, out: &mut [u8]) {
        match in_flight {
            4 => self.fill_batches::<V, 4>(isa, out),
            2 => self.fill_batches::<V, 2>(isa, out),
            _ => self.fill_batches::<V, 1>(isa, out),
        }
    }

    #[inline(always)]
    fn fill_batches<V: Int<Elem = C::Word>, const K: usize>(
        &mut self,
        isa: V::Isa,
        mut out: &mut [u8],
    ) {
        let batch = K * V::LANES;
        let batch_bytes = batch * Self::BLOCK_BYTES;
        while out.len() >= batch_bytes {
            // Until the low word carries, the other three are constant, and so is the work on them.
            let state = self.state;
            let (key, counter) = state.as_ref().split_at(C::KEY_WORDS);
            let before_carry =
                ((u64::MAX >> (64 - C::Word::BITS)) - counter[0].into()) / batch as u64;
            let batches = before_carry.min((out.len() / batch_bytes) as u64) as usize;
            let (run, rest) = out.split_at_mut(batches.max(1) * batch_bytes);
            out = rest;
            if batches == 0 {
                self.fill_across_carry(run);
                continue;
            }
            let mut low = V::splat(isa, counter[0]) + V::lane_numbers(isa);
            let high =
                [low.constant(counter[1]), low.constant(counter[2]), low.constant(counter[3])];
            for target in run.chunks_exact_mut(batch_bytes) {
                let mut counters = [[low, high[0], high[1], high[2]]; K];
                for k in 0..K {
                    counters[k][0] = low;
                    low = low + low.constant(Word::truncate(V::LANES as u64));
                }
                C::blocks(key, counters, target);
            }
            add(&mut self.state.as_mut()[C::KEY_WORDS..], &[(batches * batch) as u64]);
        }
    }

    #[cold]
    #[inline(never)]
    fn fill_across_carry(&mut self, out: &mut [u8]) {
        for target in out.chunks_exact_mut(Self::BLOCK_BYTES) {
            self.write_block(0, target);
            add(&mut self.state.as_mut()[C::KEY_WORDS..], &[1]);
        }
    }

    /// Writes the block that lies `ahead` blocks on, in scalar code.
    #[inline(always)]
    fn write_block(&self, ahead: usize, out: &mut [u8]) {
        let (key, first) = self.state.as_ref().split_at(C::KEY_WORDS);
        let mut counter = [first[0], first[1], first[2], first[3]];
        if ahead != 0 {
            add(&mut counter, &[ahead as u64]);
        }
        C::blocks(
            key,
            [counter.map(|word| <C::Word as Word>::Lanes::<Scalar>::splat(Scalar, word))],
            out,
        );
    }
}

const fn has_kernel(info: &EngineInfo, backend: Backend) -> bool {
    let mut kernels = info.kernels;
    while let [first, rest @ ..] = kernels {
        if *first as u8 == backend as u8 {
            return true;
        }
        kernels = rest;
    }
    false
}

/// The block function of a cipher with four words to a block.
#[inline(always)]
fn one_block<C: Cipher>(key: &[C::Word], counter: [C::Word; 4]) -> [C::Word; 4] {
    let mut block = [C::Word::ZERO; 4];
    let lanes = counter.map(|word| <C::Word as Word>::Lanes::<Scalar>::splat(Scalar, word));
    C::blocks(key, [lanes], bytemuck::must_cast_slice_mut(&mut block));
    block.map(Word::swap_le)
}

impl<C: Cipher> Engine for Counter<C> {
    const INFO: &'static EngineInfo = &C::INFO;
    type Word = C::Word;
    type State = C::State;
    type NativeBlock = FullWords;

    /// The key alone starts at counter 0.
    fn from_state(words: &[C::Word]) -> Result<Self, Error> {
        if words.len() != C::KEY_WORDS && words.len() != C::KEY_WORDS + 4 {
            return Err(Error::StateLength);
        }
        let mut state = C::State::zeroed();
        state.as_mut()[..words.len()].copy_from_slice(words);
        Ok(Self { state, cipher: PhantomData })
    }

    fn state(&self) -> C::State {
        self.state
    }

    #[inline]
    fn from_seed(seed: u64) -> Self {
        if !C::SEED_IS_KEY {
            return first_allowed_state(&SeedSequence::from_words(&[seed]), C::KEY_WORDS);
        }
        let mut state = C::State::zeroed();
        add(&mut state.as_mut()[..C::KEY_WORDS], &[seed]);
        Self { state, cipher: PhantomData }
    }

    fn from_key(key: &[u64]) -> Result<Self, Error> {
        if key.len() == C::KEY_WORDS { from_wide_state(key) } else { Err(Error::StateLength) }
    }

    fn from_foreign_seed(seed: ForeignSeed) -> Result<Self, Error> {
        match seed {
            ForeignSeed::NumPy(sequence) if C::IS_IN_NUMPY => {
                let [low, high] = sequence.u64_words();
                // NumPy counts before it makes a block.
                from_wide_state(&[low, high, 1, 0, 0, 0])
            }
            _ => Err(Error::SeedingLacksEngine),
        }
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        dispatch!(cpu, |isa| self.fill(isa, out));
    }

    #[inline]
    fn preview(&self, offset: usize, out: &mut [u8; PREVIEW_BYTES]) -> usize {
        let Some(start) = PREVIEW_BYTES.checked_sub(Self::BLOCK_BYTES) else { return 0 };
        self.write_block(offset / Self::BLOCK_BYTES, &mut out[start..]);
        Self::BLOCK_BYTES
    }

    #[inline(always)]
    fn jump(&mut self, _: Cpu, words: &Distance) -> Result<(), Error> {
        add(
            &mut self.state.as_mut()[C::KEY_WORDS..],
            words.shifted_down(C::BLOCK_WORDS.ilog2()).limbs(),
        );
        Ok(())
    }
}
