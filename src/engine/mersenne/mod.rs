//! The Mersenne Twisters (Matsumoto and Nishimura, 1998; Nishimura, 2000), as C++ has them.
//!
//! A new word depends on words at least 156 places back, so a whole vector of consecutive words is
//! twisted and tempered at once, inside the one standard state.

mod jump;
mod parameters;
mod polynomials;
mod seeding;
mod table;

use core::marker::PhantomData;

use bytemuck::{must_cast_slice, must_cast_slice_mut};
use parameters::{Parameters, Twister32, Twister64};

use super::foreign::{digits, r_words};
use super::{Engine, EngineInfo, ForeignSeed, FullWords, allowed_if};
use crate::math::gf2;
use crate::simd::{Int, Word, dispatch};
use crate::{Cpu, Distance, Error};

/// `mt19937`: `std::mt19937`.
pub type Mt19937 = Mersenne<Twister32>;
/// `mt19937-64`: `std::mt19937_64`.
pub type Mt19937_64 = Mersenne<Twister64>;

const STATE_BYTES: usize = 2496;
/// The kernel works in rows of the widest vector. The state is 39 of them.
const ROW_BYTES: usize = 64;
/// The ring has the last `n` words, then a copy of its first row, so that no load has to wrap.
const RING_WORDS: usize = (STATE_BYTES + ROW_BYTES) / 8;
/// The oldest word gives only its bits above these to the recurrence.
const LOWER_MASK: u64 = 0x7fff_ffff;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Mersenne<P> {
    /// The ring, with room to move it to a cache line: a generator is aligned only to 8 bytes.
    room: [u64; RING_WORDS + ROW_BYTES / 8 - 1],
    /// Where in `room` the ring starts.
    ring_start: u8,
    /// These two leave no padding, through which bytes of the stack would reach a stored generator.
    unused_byte: u8,
    /// Where the oldest word is: at the start of a row, except while a table is read or written.
    oldest: u16,
    unused_word: u32,
    parameters: PhantomData<P>,
}

impl<P: Parameters> Mersenne<P> {
    const N: usize = STATE_BYTES / size_of::<P::Word>();
    const ROW: usize = ROW_BYTES / size_of::<P::Word>();

    #[inline(always)]
    fn oldest(&self) -> usize {
        self.oldest.into()
    }

    /// The remainder changes nothing, but saves the checks of bounds.
    #[inline(always)]
    fn ring_start(&self) -> usize {
        usize::from(self.ring_start) % (ROW_BYTES / 8)
    }

    #[inline(always)]
    fn ring_mut(&mut self) -> &mut [P::Word] {
        let start = self.ring_start();
        must_cast_slice_mut(&mut self.room[start..][..RING_WORDS])
    }

    #[inline(always)]
    fn words(&self) -> &[P::Word] {
        &must_cast_slice(&self.room[self.ring_start()..])[..Self::N]
    }

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [P::Word] {
        &mut self.ring_mut()[..Self::N]
    }

    /// Rows that straddle cache lines make a fill a third slower. The ring moves only after the engine has.
    #[inline]
    fn align_ring(&mut self) {
        let (start, aligned) =
            (self.ring_start(), self.room.as_ptr().addr().wrapping_neg() % ROW_BYTES / 8);
        if start != aligned {
            self.room.copy_within(start..start + RING_WORDS, aligned);
            self.ring_start = aligned as u8;
        }
    }

    /// Whether the state is all zeros. The oldest word must be the first.
    fn is_stuck(&self) -> bool {
        let words = self.words();
        words[0].into() <= LOWER_MASK && words[1..].iter().all(|&word| word == Word::ZERO)
    }

    /// The index of the word `m` places after `index`.
    #[inline(always)]
    fn middle(index: usize) -> usize {
        if index + P::M < Self::N { index + P::M } else { index + P::M - Self::N }
    }

    #[inline(always)]
    fn twist<V: Int<Elem = P::Word>>(oldest: V, second: V, middle: V) -> V {
        // With a mask that it can see, LLVM splits this one selection into two operations.
        let lower = oldest.constant(Word::truncate(LOWER_MASK)).opaque();
        let joined = oldest ^ ((oldest ^ second) & lower);
        (joined >> 1).xor3(second.if_odd(P::MATRIX), middle)
    }

    #[inline(always)]
    fn temper<V: Int<Elem = P::Word>>(mut x: V) -> V {
        let ([u, s, t, l], [d, b, c]) = (P::TEMPER_SHIFTS, P::TEMPER_MASKS);
        x = x ^ ((x >> u) & x.constant(d));
        x = x ^ ((x << s) & x.constant(b));
        x = x ^ ((x << t) & x.constant(c));
        x ^ (x >> l)
    }

    /// Renews one row in place and writes its tempered words.
    #[inline(always)]
    fn fill_row<V: Int<Elem = P::Word>>(
        isa: V::Isa,
        ring: &mut [P::Word],
        at: usize,
        middle: usize,
        out: &mut [u8],
    ) {
        // Every load comes before the first store, which lets the scalar form vectorise too.
        let mut fresh = [V::splat(isa, Word::ZERO); 16];
        let (near, far) = (&ring[at..at + Self::ROW + 1], &ring[middle..middle + Self::ROW]);
        for k in 0..Self::ROW / V::LANES {
            let lane = k * V::LANES;
            fresh[k] = Self::twist(
                V::load(isa, &near[lane..]),
                V::load(isa, &near[lane + 1..]),
                V::load(isa, &far[lane..]),
            );
        }
        let row = &mut ring[at..at + Self::ROW];
        for k in 0..Self::ROW / V::LANES {
            fresh[k].store(&mut row[k * V::LANES..]);
        }
        for k in 0..Self::ROW / V::LANES {
            Self::temper(fresh[k]).store_le(&mut out[k * V::BYTES..]);
        }
    }

    #[inline(always)]
    fn fill<V: Int<Elem = P::Word>>(&mut self, isa: V::Isa, mut out: &mut [u8]) {
        let middle_wraps = (Self::N - P::M).next_multiple_of(Self::ROW);
        let mut at = self.oldest();
        let ring = self.ring_mut();
        while out.len() >= ROW_BYTES {
            // A run of rows ends where an index wraps, or where the first row has to be copied.
            let end = if at == 0 {
                Self::ROW
            } else if at < middle_wraps {
                middle_wraps
            } else {
                Self::N
            };
            let (run, rest) = out.split_at_mut(out.len().min((end - at) * size_of::<P::Word>()));
            let mut middle = Self::middle(at);
            assert!(at.max(middle) + run.len() / size_of::<P::Word>() < Self::N + Self::ROW);
            for row in run.chunks_exact_mut(ROW_BYTES) {
                // SAFETY: the assertion covers every row of the run, and so saves a check on each.
                unsafe { core::hint::assert_unchecked(at < Self::N && middle < Self::N) };
                Self::fill_row::<V>(isa, ring, at, middle, row);
                (at, middle) = (at + Self::ROW, middle + Self::ROW);
            }
            if at == Self::ROW {
                ring.copy_within(..Self::ROW, Self::N);
            } else if at == Self::N {
                at = 0;
            }
            out = rest;
        }
        self.oldest = at as u16;
    }

    fn zero() -> Self {
        Self {
            room: [0; _],
            ring_start: 0,
            unused_byte: 0,
            oldest: 0,
            unused_word: 0,
            parameters: PhantomData,
        }
    }
}

impl<P: Parameters> Engine for Mersenne<P> {
    const INFO: &'static EngineInfo = &P::INFO;
    const STEP_LIMIT: u64 = 1 << 21;
    type Word = P::Word;
    /// The last `n` words before tempering, oldest first.
    type State = P::State;
    type NativeBlock = FullWords;

    fn from_state(words: &[P::Word]) -> Result<Self, Error> {
        if words.len() != Self::N {
            return Err(Error::StateLength);
        }
        let mut engine = Self::zero();
        engine.words_mut().copy_from_slice(words);
        allowed_if(!engine.is_stuck(), engine)
    }

    fn state(&self) -> P::State {
        let mut state: P::State = bytemuck::Zeroable::zeroed();
        let words = state.as_mut();
        gf2::add_ring(words, self.words(), self.oldest());
        // These bits are unused, and depend on how the engine came here.
        words[0] = Word::truncate(words[0].into() & !LOWER_MASK);
        state
    }

    fn from_seed(seed: u64) -> Self {
        let mut engine = Self::zero();
        if P::Word::truncate(seed).into() == seed {
            seeding::by_word::<P>(engine.words_mut(), seed);
        } else {
            // As CPython seeds from an integer above 32 bits.
            seeding::by_array::<P>(engine.words_mut(), &[seed & 0xffff_ffff, seed >> 32]);
        }
        engine
    }

    fn from_key(key: &[u64]) -> Result<Self, Error> {
        if key.is_empty() {
            return Err(Error::StateLength);
        }
        key.iter().try_for_each(|&word| super::checked_word::<P::Word>(word).map(drop))?;
        let mut engine = Self::zero();
        seeding::by_array::<P>(engine.words_mut(), key);
        Ok(engine)
    }

    fn from_foreign_seed(seed: ForeignSeed) -> Result<Self, Error> {
        if P::Word::BITS != 32 {
            return Err(Error::SeedingLacksEngine);
        }
        let mut engine = Self::zero();
        match seed {
            ForeignSeed::Python(seed) => {
                let key = [seed & 0xffff_ffff, seed >> 32];
                seeding::by_array::<P>(engine.words_mut(), &key[..digits(&[seed]).count()]);
            }
            // R's first word is its position, which it then sets to the end.
            ForeignSeed::R(seed) => engine.set_words(r_words(seed).skip(1).map(u64::from)),
            ForeignSeed::NumPy(sequence) => {
                engine.set_words(sequence.words().map(u64::from));
                engine.words_mut()[0] = Word::truncate(1 << 31);
                // NumPy starts with the last word of this table.
                engine.go_back_to(Self::N - 1);
            }
        }
        Ok(engine)
    }

    fn from_table(words: &[u64], position: usize) -> Result<(Self, Option<u64>), Error> {
        Self::import(words, position)
    }

    fn table_before(&self, unread: &[u8], out: &mut [u64]) -> Result<usize, Error> {
        self.export(unread, out)
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        self.align_ring();
        dispatch!(cpu, |isa| self.fill::<<P::Word as Word>::Lanes<_>>(isa, out));
    }

    fn jump(&mut self, cpu: Cpu, words: &Distance) -> Result<(), Error> {
        self.jump_by(cpu, words);
        Ok(())
    }
}
