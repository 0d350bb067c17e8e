//! Combined Tausworthe generators (L'Ecuyer, "Tables of maximally equidistributed combined LFSR
//! generators", 1999).

use super::{Engine, EngineInfo, FullWords, Spacing, allowed_if, exactly, generate_serially};
use crate::math::gf2::{self, Linear, Modulus};
use crate::{Cpu, Distance, Error};

/// A register that keeps its top `k` bits, has the trinomial x^k + x^q + 1 and steps by `s` bits.
#[derive(Clone, Copy)]
struct Component {
    k: u32,
    q: u32,
    s: u32,
}

macro_rules! combined {
    ($(#[$doc:meta])* $type:ident($word:ty; $count:literal), $name:literal, $bits:literal, $period:literal,
     $spacing:expr, $(($k:literal, $q:literal, $s:literal)),*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $type([$word; $count]);

        impl $type {
            const COMPONENTS: [Component; $count] = [$(Component { k: $k, q: $q, s: $s }),*];

            /// The bits of each register that its next value depends on.
            #[inline(always)]
            fn live_bits(self) -> [$word; $count] {
                core::array::from_fn(|at| self.0[at] & <$word>::MAX << (<$word>::BITS - Self::COMPONENTS[at].k))
            }

            /// Takes the state unchecked.
            pub(crate) fn new(state: [$word; $count]) -> Self {
                Self(state)
            }

            /// The next word, without a buffer.
            #[inline(always)]
            pub fn next_word(&mut self) -> $word {
                let live = self.live_bits();
                for (at, Component { k, q, s }) in Self::COMPONENTS.into_iter().enumerate() {
                    self.0[at] = live[at] << s ^ (self.0[at] << q ^ self.0[at]) >> (k - s);
                }
                self.0.into_iter().fold(0, |word, register| word ^ register)
            }
        }

        impl Linear for $type {
            fn step(&mut self) {
                self.next_word();
            }

            fn zero() -> Self {
                Self([0; $count])
            }

            fn add_to(&self, sum: &mut Self) {
                gf2::add_ring(&mut sum.0, &self.0, 0);
            }
        }

        impl Engine for $type {
            const INFO: &'static EngineInfo = &EngineInfo {
                state_bits: $bits,
                period: $period,
                spacing: Some($spacing),
                purpose: "maximal equidistribution from a small state",
                weaknesses: "linear: fails rank and linear-complexity tests",
                ..EngineInfo::new($name, <$word>::BITS)
            };
            const STEP_LIMIT: u64 = 2048;
            type Word = $word;
            type State = [$word; $count];
            type NativeBlock = FullWords;

            fn from_state(words: &[$word]) -> Result<Self, Error> {
                let engine = Self::new(exactly(words)?);
                allowed_if(!engine.live_bits().contains(&0), engine)
            }

            fn state(&self) -> Self::State {
                self.live_bits()
            }

            fn generate(&mut self, _: Cpu, out: &mut [u8]) {
                generate_serially(self, out, Self::next_word);
            }

            fn jump(&mut self, cpu: Cpu, words: &Distance) -> Result<(), Error> {
                let mut probe = *self;
                let mut modulus = [0; $bits / 64 + 1];
                gf2::find_minimal_polynomial($bits, || probe.next_word() & 1 == 1, &mut modulus);
                gf2::apply(&Modulus::Dense(&modulus).power_of_x::<{ $bits / 64 + 1 }>(cpu, words, &[]), self);
                Ok(())
            }
        }
    };
}

combined!(
    /// `lfsr113`: GSL's `taus113`.
    Lfsr113(u32; 4), c"lfsr113", 113, "~2^113", Spacing::powers(55, 90, 113).ending_at(8_388_606),
    (31, 6, 18), (29, 2, 2), (28, 13, 7), (25, 3, 13)
);
combined!(
    /// `lfsr258`.
    Lfsr258(u64; 5), c"lfsr258", 258, "~2^258", Spacing::powers(100, 200, 258).ending_at(288_230_376_151_578_550),
    (63, 1, 10), (55, 24, 5), (52, 3, 29), (47, 5, 23), (41, 3, 8)
);
