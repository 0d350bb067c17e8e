//! Where the words of a single draw come from in C: a handle, or the caller's own engine.

use core::ffi::c_void;

use super::draws::{Buffered, draw_through_engine};
use super::handle::LiveHandle;
use crate::simd::WordMap;
use crate::stream::{AnySource, CPython, Head, RULE_CPYTHON, Spares, TopBits, WordSource};
use crate::{Cpu, Error};

impl LiveHandle<'_> {
    /// Only a draw that the buffer cannot serve looks at the engine.
    #[inline(always)]
    fn draw<T: Buffered>(&mut self) -> T {
        T::from_buffer(self.head_mut())
            .unwrap_or_else(|| self.with_handle(|rng| draw_through_engine(rng)))
    }
}

impl WordSource for LiveHandle<'_> {
    #[inline(always)]
    fn cpu(&self) -> Cpu {
        self.head_ref().cpu()
    }

    #[inline(always)]
    fn draw_u32(&mut self) -> u32 {
        self.draw()
    }

    #[inline(always)]
    fn draw_u64(&mut self) -> u64 {
        self.draw()
    }

    #[inline(always)]
    fn draw_f64(&mut self) -> f64 {
        self.draw()
    }

    #[inline(always)]
    fn spares(&mut self) -> &mut Spares {
        &mut self.head_mut().spare_normals
    }

    #[inline(always)]
    fn head(&mut self) -> Option<&mut Head> {
        Some(self.head_mut())
    }

    #[inline(always)]
    fn erased<T>(&mut self, work: impl FnOnce(&mut AnySource<'_>) -> T) -> T {
        // SAFETY: a live handle holds only the address of its generator, which is ours alone.
        work(&mut unsafe { AnySource::buffered(self.head_address(), self) })
    }
}

/// An engine of the caller's, for `lanerng_draw_from_*`. Set the first three fields, and the rest to zero.
#[repr(C)]
pub struct lanerng_source {
    /// Passed to both functions.
    pub context: *mut c_void,
    /// Gives 32 uniform bits.
    pub next_u32: Option<unsafe extern "C" fn(context: *mut c_void) -> u32>,
    /// Gives 64 uniform bits.
    pub next_u64: Option<unsafe extern "C" fn(context: *mut c_void) -> u64>,
    /// How `uniform` makes a double of them: 0 from the top 53 bits, 1 as mt19937 does.
    pub float_rule: u32,
    /// The library keeps the second normal of a pair here.
    pub spare_normals: [u64; 2],
}

impl lanerng_source {
    pub(super) fn check(&self) -> Result<(), Error> {
        self.next_u32.and(self.next_u64).map(drop).ok_or(Error::NullPointer)
    }
}

impl WordSource for lanerng_source {
    fn cpu(&self) -> Cpu {
        Cpu::best()
    }

    fn draw_u32(&mut self) -> u32 {
        // SAFETY: the caller gave the function and the context to be used together.
        self.next_u32.map_or(0, |next| unsafe { next(self.context) })
    }

    fn draw_u64(&mut self) -> u64 {
        // SAFETY: the caller gave the function and the context to be used together.
        self.next_u64.map_or(0, |next| unsafe { next(self.context) })
    }

    fn draw_f64(&mut self) -> f64 {
        let word = self.draw_u64();
        if self.float_rule == RULE_CPYTHON { CPython.one(word) } else { TopBits.one(word) }
    }

    fn spares(&mut self) -> &mut Spares {
        bytemuck::must_cast_mut(&mut self.spare_normals)
    }

    fn head(&mut self) -> Option<&mut Head> {
        None
    }

    #[inline(always)]
    fn erased<T>(&mut self, work: impl FnOnce(&mut AnySource<'_>) -> T) -> T {
        work(&mut AnySource::unbuffered(self))
    }
}
