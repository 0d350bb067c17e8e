//! Linear congruential generators of C and C++ libraries, Java and the VAX.

use super::{Historic, Recurrence, info};
use crate::engine::{Congruence, EngineInfo, FullWords, NarrowWords, Spacing};
use crate::simd::Word;
use crate::{Distance, Error};

pub(super) const MERSENNE_31: u64 = (1 << 31) - 1;

/// `x -> multiplier x + increment` modulo a number of at most 48 bits.
#[derive(Clone, Copy)]
struct Affine {
    multiplier: u64,
    increment: u64,
    modulus: u64,
}

impl Affine {
    #[inline(always)]
    fn apply(self, x: u64) -> u64 {
        // Only a power of two can overflow, and that divides 2^64.
        x.wrapping_mul(self.multiplier).wrapping_add(self.increment) % self.modulus
    }

    fn repeated(mut self, times: &Distance, mut x: u64) -> u64 {
        for bit in 0..times.bit_length() {
            if times.has_bit(bit) {
                x = self.apply(x);
            }
            let squared = Self { increment: 0, ..self }.apply(self.multiplier);
            self = Self { multiplier: squared, increment: self.apply(self.increment), ..self };
        }
        x
    }
}

/// The state is x, in words that are least significant first. The word is x without `$dropped` low bits.
macro_rules! lcg {
    ($(#[$doc:meta])* $alias:ident = $marker:ident: $info:expr, [$word:ty; $words:literal], $block:ty,
     ($multiplier:expr, $increment:expr, $modulus:expr) >> $dropped:literal, |$seed:ident| $seeded:expr, $purpose:literal) => {
        $(#[$doc])*
        pub type $alias = Historic<$marker>;

        #[derive(Clone, Copy)]
        pub struct $marker;

        impl $marker {
            const STEP: Affine = Affine { multiplier: $multiplier, increment: $increment, modulus: $modulus };

            #[inline(always)]
            fn joined(state: &[$word; $words]) -> u64 {
                state.iter().rev().fold(0, |x, &word| x << 32 | u64::from(word))
            }

            #[inline(always)]
            fn parted(x: u64) -> [$word; $words] {
                core::array::from_fn(|at| Word::truncate(x >> (32 * at)))
            }
        }

        impl Recurrence for $marker {
            const INFO: EngineInfo = {
                let bits = Self::STEP.modulus.ilog2();
                EngineInfo {
                    spacing: Some(Spacing::golden(bits - 12, bits - 6, bits)),
                    congruences: &[Congruence {
                        modulus: Self::STEP.modulus as u128,
                        multipliers: &[$multiplier],
                        increment: $increment,
                    }],
                    purpose: $purpose,
                    weaknesses: "a coarse lattice and a short period; fails SmallCrush",
                    ..$info
                }
            };
            type Word = $word;
            type State = [$word; $words];
            type NativeBlock = $block;

            fn seeded($seed: u64) -> Self::State {
                Self::parted($seeded)
            }

            fn allows(state: &Self::State) -> bool {
                let x = Self::joined(state);
                x < Self::STEP.modulus && Self::STEP.apply(x) != x
            }

            #[inline(always)]
            fn next(state: &mut Self::State) -> $word {
                let x = Self::STEP.apply(Self::joined(state));
                *state = Self::parted(x);
                Word::truncate(x >> $dropped)
            }

            fn jump(state: &mut Self::State, words: &Distance) -> Result<(), Error> {
                *state = Self::parted(Self::STEP.repeated(words, Self::joined(state)));
                Ok(())
            }
        }
    };
}

lcg!(
    /// `minstd0`: `std::minstd_rand0`.
    Minstd0 = ParkMiller: info(c"minstd0", 31, Some((1, MERSENNE_31 - 1)), 31, "2^31-2"), [u32; 1], NarrowWords,
    (16807, 0, MERSENNE_31) >> 0, |seed| (seed % MERSENNE_31).max(1), "std::minstd_rand0"
);
lcg!(
    /// `minstd`: `std::minstd_rand`.
    Minstd = ParkMillerStockmeyer: info(c"minstd", 31, Some((1, MERSENNE_31 - 1)), 31, "2^31-2"), [u32; 1], NarrowWords,
    (48271, 0, MERSENNE_31) >> 0, |seed| (seed % MERSENNE_31).max(1), "std::minstd_rand"
);
lcg!(
    /// `ansi-rand`: the whole state of the C standard's example.
    AnsiRand = Ansi: info(c"ansi-rand", 31, Some((0, 1 << 31)), 31, "2^31"), [u32; 1], NarrowWords,
    (1_103_515_245, 12345, 1 << 31) >> 0, |seed| seed % (1 << 31), "BSD's rand()"
);
lcg!(
    /// `vax-69069`.
    Vax69069 = Vax: info(c"vax-69069", 32, None, 32, "2^32"), [u32; 1], FullWords,
    (69069, 1, 1 << 32) >> 0, |seed| seed % (1 << 32), "the VAX's MTH$RANDOM"
);
lcg!(
    /// `drand48`: the 48-bit state of POSIX's generator.
    Drand48 = Posix: info(c"drand48", 48, Some((0, 1 << 48)), 48, "2^48"), [u64; 1], NarrowWords,
    (0x5_deec_e66d, 11, 1 << 48) >> 0, |seed| (seed % (1 << 32)) << 16 | 0x330e, "POSIX's drand48()"
);
lcg!(
    /// `java-random`: `java.util.Random`.
    JavaRandom = Java: info(c"java-random", 32, None, 48, "2^48"), [u32; 2], FullWords,
    (0x5_deec_e66d, 11, 1 << 48) >> 16, |seed| (seed ^ 0x5_deec_e66d) % (1 << 48), "java.util.Random"
);
