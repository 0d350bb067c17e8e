//! SplitMix64 (Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014): a Weyl
//! sequence with the odd step gamma, through a mixer. Java and Haskell swap the paper's two mixers.

use super::{Engine, EngineInfo, FullWords, SeedSequence, Spacing, allowed_if};
use crate::simd::{Backend, Int, Isa, Scalar, Vector, dispatch};
use crate::{Cpu, Distance, Error};

/// `splitmix64`: Java's `SplittableRandom`.
pub type SplitMix64 = SplitMix<false>;
/// `splitmix64-haskell`: Haskell's `splitmix` package, which is its `StdGen`.
pub type SplitMix64Haskell = SplitMix<true>;

const GOLDEN_GAMMA: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Clone, Copy)]
struct Mixer {
    shifts: [u32; 3],
    multipliers: [u64; 2],
}

const STAFFORD_13: Mixer =
    Mixer { shifts: [30, 27, 31], multipliers: [0xbf58_476d_1ce4_e5b9, 0x94d0_49bb_1331_11eb] };
const MURMUR_3: Mixer =
    Mixer { shifts: [33; 3], multipliers: [0xff51_afd7_ed55_8ccd, 0xc4ce_b9fe_1a85_ec53] };

impl Mixer {
    #[inline(always)]
    fn mix_lanes<V: Int<Elem = u64>>(self, mut z: V) -> V {
        z = (z ^ (z >> self.shifts[0])) * z.constant(self.multipliers[0]);
        z = (z ^ (z >> self.shifts[1])) * z.constant(self.multipliers[1]);
        z ^ (z >> self.shifts[2])
    }

    #[inline(always)]
    fn mix(self, z: u64) -> u64 {
        self.mix_lanes(<Scalar as Isa>::U64::splat(Scalar, z)).only()
    }

    /// The inverse of `mix`.
    #[inline(always)]
    fn unmix(self, z: u64) -> u64 {
        let unshift = |z: u64, shift: u32| z ^ z >> shift ^ z >> shift >> shift;
        // Each of Newton's steps doubles the correct bits, and an odd number is its own inverse to three.
        let inverse =
            |a: u64| (0..5).fold(a, |x, _| x.wrapping_mul(2_u64.wrapping_sub(a.wrapping_mul(x))));
        let z = unshift(z, self.shifts[2]).wrapping_mul(inverse(self.multipliers[1]));
        let z = unshift(z, self.shifts[1]).wrapping_mul(inverse(self.multipliers[0]));
        unshift(z, self.shifts[0])
    }
}

/// The words of `splitmix64` with this seed, from which the xoshiro family takes its state.
#[inline(always)]
pub(super) fn seeding_words(mut seed: u64) -> impl FnMut() -> u64 {
    move || {
        seed = seed.wrapping_add(GOLDEN_GAMMA);
        STAFFORD_13.mix(seed)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct SplitMix<const HASKELL: bool> {
    seed: u64,
    gamma: u64,
}

impl<const HASKELL: bool> SplitMix<HASKELL> {
    const OUTPUT: Mixer = if HASKELL { MURMUR_3 } else { STAFFORD_13 };

    /// An odd step whose bits change often enough to mix well.
    fn gamma_from(z: u64) -> u64 {
        let gamma = if HASKELL { STAFFORD_13 } else { MURMUR_3 }.mix(z) | 1;
        if (gamma ^ gamma >> 1).count_ones() < 24 { gamma ^ 0xaaaa_aaaa_aaaa_aaaa } else { gamma }
    }

    /// Takes the state unchecked.
    pub(crate) fn new([seed, gamma]: [u64; 2]) -> Self {
        Self { seed, gamma }
    }

    /// The next word, without a buffer.
    #[inline]
    pub fn next_word(&mut self) -> u64 {
        self.seed = self.seed.wrapping_add(self.gamma);
        Self::OUTPUT.mix(self.seed)
    }

    /// The child that [`Rng::split`](crate::Rng::split) would make, without a buffer.
    #[inline]
    #[must_use]
    pub fn split(&mut self) -> Self {
        let seed = self.next_word();
        self.seed = self.seed.wrapping_add(self.gamma);
        Self { seed, gamma: Self::gamma_from(self.seed) }
    }

    #[inline(always)]
    fn fill<V: Int<Elem = u64>>(&mut self, isa: V::Isa, out: &mut [u8]) {
        let gamma = V::splat(isa, self.gamma);
        let stride = gamma.constant(self.gamma.wrapping_mul(V::LANES as u64));
        let mut seeds = gamma.constant(self.seed) + gamma + gamma * V::lane_numbers(isa);
        self.seed = self.seed.wrapping_add(self.gamma.wrapping_mul(out.len() as u64 / 8));
        for target in out.chunks_exact_mut(V::BYTES) {
            Self::OUTPUT.mix_lanes(seeds).store_le(target);
            seeds = seeds + stride;
        }
    }

    #[inline(always)]
    fn fill_on<I: Isa>(&mut self, isa: I, out: &mut [u8]) {
        if I::BACKEND == Backend::Neon {
            self.fill::<<Scalar as Isa>::U64>(Scalar, out);
        } else {
            self.fill::<I::U64>(isa, out);
        }
    }
}

impl<const HASKELL: bool> Engine for SplitMix<HASKELL> {
    const INFO: &'static EngineInfo = &EngineInfo {
        state_bits: 128,
        period: "2^64",
        // NEON has no 64-bit multiply.
        kernels: &[Backend::Avx2, Backend::Avx512],
        spacing: Some(Spacing::golden(36, 50, 64)),
        purpose: if HASKELL {
            "the values and splits of Haskell's StdGen"
        } else {
            "seeding; the values and splits of Java's SplittableRandom"
        },
        weaknesses: "never repeats a word, which shows after about 2^35 of them",
        ..EngineInfo::new(if HASKELL { c"splitmix64-haskell" } else { c"splitmix64" }, 64)
    };
    type Word = u64;
    type State = [u64; 2];
    type NativeBlock = FullWords;

    fn from_state(words: &[u64]) -> Result<Self, Error> {
        match *words {
            [seed] => Ok(Self::new([seed, GOLDEN_GAMMA])),
            [seed, gamma] => allowed_if(gamma % 2 == 1, Self { seed, gamma }),
            _ => Err(Error::StateLength),
        }
    }

    fn state(&self) -> [u64; 2] {
        [self.seed, self.gamma]
    }

    fn from_seed(seed: u64) -> Self {
        if HASKELL {
            Self {
                seed: Self::OUTPUT.mix(seed),
                gamma: Self::gamma_from(seed.wrapping_add(GOLDEN_GAMMA)),
            }
        } else {
            Self { seed, gamma: GOLDEN_GAMMA }
        }
    }

    fn from_sequence(sequence: &SeedSequence) -> Self {
        let mut words = sequence.words();
        let mut next = || words.next().unwrap_or_default();
        Self { seed: next(), gamma: Self::gamma_from(next()) }
    }

    fn child_state([first, second]: [u64; 2]) -> Option<[u64; 2]> {
        Some([first, Self::gamma_from(Self::OUTPUT.unmix(second))])
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        dispatch!(cpu, |isa| self.fill_on(isa, out));
    }

    fn jump(&mut self, _: Cpu, words: &Distance) -> Result<(), Error> {
        self.seed = self.seed.wrapping_add(self.gamma.wrapping_mul(words.low_u128() as u64));
        Ok(())
    }
}
