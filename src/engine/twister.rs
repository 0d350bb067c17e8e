//! A small Mersenne Twister whose parameters are part of its state, for Matsumoto and Nishimura's dynamic
//! creation: each worker runs a recurrence of its own. `lanerng create` finds the parameters.

use super::{Engine, EngineInfo, FullWords, SeedSequence, Spacing, allowed_if, checked_word};
use crate::math::gf2::{self, Linear, Modulus};
use crate::{Cpu, Distance, Error};

const MOST_WORDS: usize = 4423 / 32 + 1;
const POLYNOMIAL_WORDS: usize = 4423 / 64 + 1;

/// What makes one [`Twister`] differ from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TwisterParameters {
    /// One of [`EXPONENTS`](Self::EXPONENTS).
    pub exponent: u32,
    /// The last row of the twist matrix. Its low 16 bits are the id.
    pub matrix: u32,
    /// The tempering masks that follow the left shifts by 7 and by 15.
    pub masks: [u32; 2],
}

impl TwisterParameters {
    /// The Mersenne exponents that fit a [`Twister`].
    pub const EXPONENTS: [u32; 8] = [521, 607, 1279, 2203, 2281, 3217, 4253, 4423];
    /// What `lanerng create --id 0 --exponent 521` finds. Plain seeds and children use these.
    pub const BUILT_IN: Self =
        Self { exponent: 521, matrix: 0xed51_0000, masks: [0x3dbd_7680, 0xefd7_0000] };

    /// The words of state.
    pub const fn words(self) -> usize {
        self.exponent as usize / 32 + 1
    }

    /// The bits of the oldest word that belong to the state.
    const fn upper_mask(self) -> u32 {
        u32::MAX << (32 - self.exponent % 32)
    }

    /// Turns a word of the recurrence into a word of output.
    #[inline(always)]
    pub const fn temper(self, mut x: u32) -> u32 {
        x ^= x >> 12;
        x ^= x << 7 & self.masks[0];
        x ^= x << 15 & self.masks[1];
        x ^ x >> 18
    }

    /// The characteristic polynomial, by the formula in the appendix of the Mersenne Twister paper: Horner's
    /// rule over the bits of the matrix, in x^(n-1) + x^(m-1) for the lower bits and x^n + x^m for the rest.
    /// It has the form of [`gf2`](crate::gf2).
    pub fn polynomial(self) -> [u64; POLYNOMIAL_WORDS] {
        let mut polynomial = [0; POLYNOMIAL_WORDS];
        polynomial[0] = 1;
        for bit in 0..32 {
            let (before, lower) = (
                core::mem::replace(&mut polynomial, [0; _]),
                usize::from(self.upper_mask() >> bit & 1 == 0),
            );
            gf2::add_shifted(&mut polynomial, &before, self.words() - lower);
            gf2::add_shifted(&mut polynomial, &before, self.words() / 2 - lower);
            polynomial[0] ^= u64::from(self.matrix >> bit & 1);
        }
        polynomial
    }

    fn from_words(words: &[u32]) -> Result<Self, Error> {
        let &[exponent, matrix, b, c] = words.first_chunk().ok_or(Error::StateLength)?;
        // Without its top bit the twist would lose information.
        allowed_if(
            Self::EXPONENTS.contains(&exponent) && matrix >> 31 == 1,
            Self { exponent, matrix, masks: [b, c] },
        )
    }
}

/// `twister`. Its key is the exponent, the matrix, the two masks and then any words of seed; its state is
/// the same four and then the last words, oldest first. The period is full only for parameters that a
/// search has checked.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Twister {
    parameters: TwisterParameters,
    oldest: usize,
    ring: [u32; MOST_WORDS],
    /// It leaves no padding, through which bytes of the stack would reach a stored generator.
    unused: u32,
}

impl Twister {
    fn seeded(parameters: TwisterParameters, sequence: &SeedSequence) -> Self {
        let mut ring = [0; MOST_WORDS];
        ring[..parameters.words()]
            .iter_mut()
            .zip(sequence.words())
            .for_each(|(word, bits)| *word = bits as u32);
        ring[0] |= 1 << 31;
        Self { parameters, ring, oldest: 0, unused: 0 }
    }

    /// The next word, without a buffer.
    #[inline(always)]
    pub fn next_word(&mut self) -> u32 {
        let (n, upper, at) = (self.parameters.words(), self.parameters.upper_mask(), self.oldest);
        let wrapped = |index: usize| if index < n { index } else { index - n };
        self.oldest = wrapped(at + 1);
        let joined = self.ring[at] & upper | self.ring[self.oldest] & !upper;
        self.ring[at] =
            self.ring[wrapped(at + n / 2)] ^ joined >> 1 ^ (self.parameters.matrix * (joined & 1));
        self.parameters.temper(self.ring[at])
    }
}

impl Linear for Twister {
    fn step(&mut self) {
        self.next_word();
    }

    fn zero() -> Self {
        Self {
            parameters: TwisterParameters::BUILT_IN,
            ring: [0; MOST_WORDS],
            oldest: 0,
            unused: 0,
        }
    }

    fn add_to(&self, sum: &mut Self) {
        let n = self.parameters.words();
        gf2::add_ring(&mut sum.ring[..n], &self.ring[..n], self.oldest);
    }
}

impl Engine for Twister {
    const INFO: &'static EngineInfo = &EngineInfo {
        state_bits: 521,
        period: "2^521-1 to 2^4423-1",
        spacing: Some(Spacing::powers(64, 128, 521)),
        purpose: "a different recurrence for each worker, from `lanerng create`",
        weaknesses: "linear: fails rank and linear-complexity tests",
        ..EngineInfo::new(c"twister", 32)
    };
    const STEP_LIMIT: u64 = 1 << 14;
    type Word = u32;
    type State = [u32; 4 + MOST_WORDS];
    type NativeBlock = FullWords;

    /// Zeros may follow the words that the exponent needs.
    fn from_state(words: &[u32]) -> Result<Self, Error> {
        let parameters = TwisterParameters::from_words(words)?;
        let (state, padding) =
            words[4..].split_at_checked(parameters.words()).ok_or(Error::StateLength)?;
        if padding.iter().any(|&word| word != 0) {
            return Err(Error::StateLength);
        }
        let mut engine = Self { parameters, ..Self::zero() };
        engine.ring[..state.len()].copy_from_slice(state);
        allowed_if(engine.state()[4..] != [0; MOST_WORDS], engine)
    }

    fn state(&self) -> Self::State {
        let TwisterParameters { exponent, matrix, masks } = self.parameters;
        let (mut state, n) = ([0; 4 + MOST_WORDS], self.parameters.words());
        state[..4].copy_from_slice(&[exponent, matrix, masks[0], masks[1]]);
        gf2::add_ring(&mut state[4..4 + n], &self.ring[..n], self.oldest);
        state[4] &= self.parameters.upper_mask();
        state
    }

    fn from_key(key: &[u64]) -> Result<Self, Error> {
        let (&[exponent, matrix, b, c], seed) =
            key.split_first_chunk().ok_or(Error::StateLength)?;
        let parameters = TwisterParameters::from_words(&[
            checked_word(exponent)?,
            checked_word(matrix)?,
            checked_word(b)?,
            checked_word(c)?,
        ])?;
        Ok(Self::seeded(parameters, &SeedSequence::from_words(seed)))
    }

    fn from_sequence(sequence: &SeedSequence) -> Self {
        Self::seeded(TwisterParameters::BUILT_IN, sequence)
    }

    fn generate(&mut self, _: Cpu, out: &mut [u8]) {
        super::generate_serially(self, out, Self::next_word);
    }

    fn jump(&mut self, cpu: Cpu, words: &Distance) -> Result<(), Error> {
        let modulus = self.parameters.polynomial();
        let used = &modulus[..=self.parameters.exponent as usize / 64];
        let polynomial = Modulus::Dense(used).power_of_x::<POLYNOMIAL_WORDS>(cpu, words, &[]);
        let parameters = self.parameters;
        gf2::apply(&polynomial, self);
        self.parameters = parameters;
        Ok(())
    }
}
