//! Instruction sets: detection, dispatch and the lane traits that kernels are written over.
//!
//! A token such as [`Avx2`] comes only from detection, and a vector only from a token. Holding either
//! proves that the CPU has the instructions, so the kernels themselves are safe code.

#[macro_use]
mod define;
pub mod aes;
mod backend;
mod carryless;
mod ceiling;
mod control;
mod element;
pub mod environment;
mod lanes;
mod map;
mod paired;
mod scalar;

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
#[cfg(target_arch = "x86_64")]
mod fused;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;

pub(crate) use backend::Token;
pub use backend::{Backend, Cpu};
pub use carryless::carryless_product;
pub use ceiling::Ceiling;
pub use element::{Real, Word};
pub use lanes::{Float, Int, Int64, Isa, Vector, store_interleaved};
pub use map::{BitLanes, WIDEST_BYTES, WordMap, load_words, map_overlapping, map_whole_vectors};
pub use paired::Paired;
pub use scalar::Scalar;

/// Compiles `$body` once per instruction set, with `$isa` bound to its token, and runs the one that
/// `$cpu` selects. Whatever `$body` calls with vectors must be `#[inline(always)]`, or it loses the
/// instruction set and every intrinsic becomes a call. With `move`, two captured words travel in registers.
macro_rules! dispatch {
    ($cpu:expr, $($capture:ident)? |$isa:ident| $body:expr) => {{
        use $crate::simd::{Isa as _, Token};
        match $cpu.token() {
            Token::Scalar($isa) => $isa.enable(
                #[inline(always)]
                $($capture)? || $body,
            ),
            #[cfg(target_arch = "x86_64")]
            Token::Avx2($isa) => $isa.enable(
                #[inline(always)]
                $($capture)? || $body,
            ),
            #[cfg(target_arch = "x86_64")]
            Token::Avx512($isa) => $isa.enable(
                #[inline(always)]
                $($capture)? || $body,
            ),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Token::Neon($isa) => $isa.enable(
                #[inline(always)]
                $($capture)? || $body,
            ),
        }
    }};
}
pub(crate) use dispatch;

/// [`dispatch`] for code that the scalar backend never runs, and so need not hold. What `$body` captures is no
/// constant to the compiler, and may alias the rest, so a loop does best in a function of its own.
macro_rules! dispatch_vectors {
    ($cpu:expr, $($capture:ident)? |$isa:ident| $body:expr) => {{
        use $crate::simd::{Isa as _, Token};
        match $cpu.token() {
            // A target without vectors must still give the body a type. The compiler drops it before it optimises.
            Token::Scalar($isa) if const { false } => $isa.enable($($capture)? || $body),
            Token::Scalar(_) => unreachable!(),
            #[cfg(target_arch = "x86_64")]
            Token::Avx2($isa) => $isa.enable(
                #[inline(always)]
                $($capture)? || $body,
            ),
            #[cfg(target_arch = "x86_64")]
            Token::Avx512($isa) => $isa.enable(
                #[inline(always)]
                $($capture)? || $body,
            ),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Token::Neon($isa) => $isa.enable(
                #[inline(always)]
                $($capture)? || $body,
            ),
        }
    }};
}
pub(crate) use dispatch_vectors;

/// Numbers that have just been passed to a kernel or returned by one, read one at a time. The compiler would read two at
/// a time, and a load that spans two fresh stores waits for everything before it, so that no draw overlaps the next.
#[inline(always)]
pub fn read_singly<T: Copy, const N: usize>(values: &[T; N]) -> [T; N] {
    let mut copies = *values;
    for index in 0..N {
        // SAFETY: the pointer comes from a reference.
        copies[index] = unsafe { core::ptr::from_ref(&values[index]).read_volatile() };
    }
    copies
}

/// [`dispatch`] for code with one lane, which needs it only to reach the fused multiply-add.
macro_rules! dispatch_one {
    ($cpu:expr, $($capture:ident)? |$isa:ident| $body:expr) => {
        match $cpu.token().fused() {
            #[cfg(target_arch = "x86_64")]
            Some($isa) => $crate::simd::Isa::enable(
                $isa,
                #[inline(always)]
                $($capture)? || $body,
            ),
            _ => {
                let $isa = $crate::simd::Scalar;
                $crate::simd::Isa::enable(
                    $isa,
                    #[inline(always)]
                    $($capture)? || $body,
                )
            }
        }
    };
}
pub(crate) use dispatch_one;
