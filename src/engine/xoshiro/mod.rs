//! The xoshiro and xoroshiro families (Blackman and Vigna, "Scrambled linear pseudorandom number
//! generators", 2021): a linear step, and a scrambler that makes a word of the state.

mod eight;
mod member;
mod one;
mod powers;
mod spread;
mod steps;

use eight::EightLanes;
use member::{Member, Wide};
use one::OneLane;
use steps::{Step, Xoroshiro, Xoshiro128, Xoshiro256};

use super::info::ALL_KERNELS;
use super::{EngineInfo, Spacing};
use crate::simd::Int;

const WEAK_LOW_BITS: &str = "the lowest bits are linear and fail rank and linear-complexity tests";

macro_rules! member {
    ($(#[$doc:meta])* $alias:ident = $marker:ident: $name:literal, $step:ty, [$word:ty; $n:literal],
     |$s:ident| $scramble:expr, $purpose:literal $(, $weakness:expr)?) => {
        $(#[$doc])*
        pub type $alias = OneLane<$marker, $word, $n>;

        #[derive(Clone, Copy, Debug)]
        pub struct $marker;

        impl Member<$word, $n> for $marker {
            const INFO: EngineInfo = {
                let bits = <$word>::BITS * $n;
                EngineInfo {
                    state_bits: bits,
                    period: if bits == 256 { "2^256-1" } else { "2^128-1" },
                    spacing: Some(Spacing::powers(bits / 2, bits / 4 * 3, bits)),
                    purpose: $purpose,
                    $(weaknesses: $weakness,)?
                    ..EngineInfo::new($name, <$word>::BITS)
                }
            };
            type Step = $step;

            #[inline(always)]
            fn scramble<V: Int<Elem = $word>>($s: &[V; $n]) -> V {
                $scramble
            }
        }
    };
}

member!(
    /// `xoshiro256pp`: xoshiro256++, the authors' all-purpose generator.
    Xoshiro256pp = PlusPlus256: c"xoshiro256pp", Xoshiro256, [u64; 4],
    |s| (s[0] + s[3]).rotl(23) + s[0], "the authors' all-purpose sequence"
);
member!(
    /// `xoshiro256ss`: xoshiro256\*\*.
    Xoshiro256ss = StarStar256: c"xoshiro256ss", Xoshiro256, [u64; 4],
    |s| {
        // Times 5 and times 9. If LLVM sees that, it moves NEON's lanes to the scalar multiplier.
        let rotated = ((s[1] << 2).opaque() + s[1]).rotl(7);
        (rotated << 3).opaque() + rotated
    },
    "the authors' other all-purpose sequence", "multiplying the words by 57 exposes linear bits"
);
member!(
    /// `xoshiro256p`: xoshiro256+, for `f64`s.
    Xoshiro256p = Plus256: c"xoshiro256p", Xoshiro256, [u64; 4], |s| s[0] + s[3], "f64 only", WEAK_LOW_BITS
);
member!(
    /// `xoshiro128pp`: xoshiro128++, for 32-bit processors.
    Xoshiro128pp = PlusPlus128: c"xoshiro128pp", Xoshiro128, [u32; 4],
    |s| (s[0] + s[3]).rotl(7) + s[0], "32-bit firmware", "too short for massive parallelism"
);
member!(
    /// `xoroshiro128pp`: xoroshiro128++.
    Xoroshiro128pp = RoPlusPlus: c"xoroshiro128pp", Xoroshiro<49, 21, 28>, [u64; 2],
    |s| (s[0] + s[1]).rotl(17) + s[0], "a small 64-bit state", "too short for massive parallelism"
);
member!(
    /// `xoroshiro128p`: xoroshiro128+ with the constants of 2018.
    Xoroshiro128p = RoPlus: c"xoroshiro128p", Xoroshiro<24, 16, 37>, [u64; 2],
    |s| s[0] + s[1], "f64 only, from a small state", WEAK_LOW_BITS
);
member!(
    /// `xoroshiro128p-2016`: xoroshiro128+ with its first constants.
    Xoroshiro128p2016 = RoPlus2016: c"xoroshiro128p-2016", Xoroshiro<55, 14, 36>, [u64; 2],
    |s| s[0] + s[1], "reproducing results from 2016 to 2018", WEAK_LOW_BITS
);

macro_rules! wide {
    ($(#[$doc:meta])* $alias:ident = $marker:ident: $name:literal, $purpose:literal $(, $next:item)?) => {
        $(#[$doc])*
        pub type $alias = EightLanes<$marker>;

        impl Wide for $marker {
            const WIDE_INFO: EngineInfo = EngineInfo {
                c_name: $name,
                state_bits: 8 * 256,
                period: "8(2^256-1)",
                kernels: ALL_KERNELS,
                // In words of all eight lanes: eight jumps, and one long jump.
                spacing: Some(Spacing::powers(128 + 3 + 3, 192 + 3, 256 + 3)),
                purpose: $purpose,
                ..<$marker as Member<u64, 4>>::INFO
            };
            $($next)?
        }
    };
}

wide!(
    /// `xoshiro256pp-x8`, the default engine: eight xoshiro256++ a jump apart, taken in turn.
    Xoshiro256ppX8 = PlusPlus256: c"xoshiro256pp-x8", "the default: fast and all-purpose",
    /// Each step waits for the last, so the order decides how often Zen 4 leaves a pipe idle. Of the
    /// 616 orders of these operations this is the fastest there, by a fifth over the plain one.
    #[inline(always)]
    fn next<V: Int<Elem = u64>>(state: &mut [V; 4]) -> V {
        let [a, b, next_b, d] = *state;
        let shifted = (b << 17).in_order();
        let mixed = d ^ b;
        let next_d = mixed.rotl(45).in_order();
        let sum = (a + d).in_order();
        let next_a = (a ^ mixed).in_order();
        let rotated = sum.rotl(23).in_order();
        *state = [next_a, next_b, shifted.xor3(b, next_a).in_order(), next_d];
        rotated + a
    }
);
wide!(
    /// `xoshiro256ss-x8`: eight xoshiro256\*\* a jump apart, taken in turn.
    Xoshiro256ssX8 = StarStar256: c"xoshiro256ss-x8", "all-purpose, with another scrambler than the default"
);
wide!(
    /// `xoshiro256p-x8`: eight xoshiro256+ a jump apart, taken in turn.
    Xoshiro256pX8 = Plus256: c"xoshiro256p-x8", "f64 only, at the highest speed"
);
