//! A backend as a generator stores it.

use super::Cpu;

/// The widest backend that a generator may use. Unlike a [`Cpu`] it proves nothing, so the bytes that hold one may be
/// written to a file, or sent to another machine, and used on a CPU with other instructions.
///
/// It is the backend's place among those of the target, from 0 for the scalar one. Every number is valid.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub struct Ceiling(u8);

impl Ceiling {
    /// Allows whatever the CPU has.
    #[inline]
    pub fn none() -> Self {
        detect();
        Self(u8::MAX)
    }

    #[inline]
    pub fn at(cpu: Cpu) -> Self {
        detect();
        Self(place_of(cpu))
    }

    /// The widest backend under the ceiling that this CPU has.
    #[inline(always)]
    pub fn cpu(self) -> Cpu {
        widest_up_to(self.0)
    }
}

#[inline]
fn place_of(cpu: Cpu) -> u8 {
    match cpu.backend() {
        super::Backend::Scalar => 0,
        super::Backend::Avx2 | super::Backend::Neon => 1,
        super::Backend::Avx512 => 2,
    }
}

#[cfg(target_arch = "x86_64")]
use by_detection::{detect, widest_up_to};

#[cfg(target_arch = "x86_64")]
mod by_detection {
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    use crate::simd::avx2::Avx2;
    use crate::simd::avx512::Avx512;
    use crate::simd::{Cpu, Token};

    /// The place of this CPU's widest backend. Until a ceiling has been made it is the scalar one's, so that a draw
    /// need not ask whether it is known.
    static WIDEST: AtomicU8 = AtomicU8::new(0);

    #[inline]
    pub fn detect() {
        let widest = super::place_of(Cpu::best());
        // A store each time would take the cache line from every thread that draws.
        if WIDEST.load(Relaxed) != widest {
            WIDEST.store(widest, Relaxed);
        }
    }

    /// Detection has found each backend up to `WIDEST`, which is what its token stands for.
    #[inline(always)]
    pub fn widest_up_to(place: u8) -> Cpu {
        match place.min(WIDEST.load(Relaxed)) {
            0 => Cpu::SCALAR,
            1 => Cpu(Token::Avx2(Avx2(()))),
            _ => Cpu(Token::Avx512(Avx512(Avx2(())))),
        }
    }
}

/// On other targets the backends are known at compile time.
#[cfg(not(target_arch = "x86_64"))]
fn detect() {}

#[cfg(not(target_arch = "x86_64"))]
#[inline(always)]
fn widest_up_to(place: u8) -> Cpu {
    if place == 0 { Cpu::SCALAR } else { Cpu::best() }
}
