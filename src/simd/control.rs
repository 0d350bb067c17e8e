//! Each architecture's floating-point control register.
//!
//! Rust assumes the default environment. These writes establish it, and undo that only on the way back to
//! the caller that had another.

/// The modes, traps and flags that the caller had. Dropping it puts them back.
pub struct CallersEnvironment(registers::Saved);

impl CallersEnvironment {
    /// False where the hardware has only the default environment, or we do not know its register.
    pub const CAN_DIFFER: bool = size_of::<registers::Saved>() != 0;

    /// Switches to rounding to nearest, with subnormals and without traps.
    #[inline(always)]
    pub fn set_aside() -> Self {
        Self(registers::enter_default())
    }
}

impl Drop for CallersEnvironment {
    #[inline(always)]
    fn drop(&mut self) {
        registers::restore(self.0);
    }
}

#[cfg(all(any(target_arch = "x86_64", target_arch = "x86"), target_feature = "sse2"))]
mod mxcsr {
    use core::arch::asm;

    const FLAGS: u32 = 0x3f;
    const DEFAULT_MODES: u32 = 0x1f80;

    pub type Saved = u32;

    #[inline(always)]
    pub fn enter_default() -> u32 {
        let mut saved = 0;
        // SAFETY: it writes four bytes, to a `u32`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut saved, options(nostack, preserves_flags)) };
        if saved & !FLAGS != DEFAULT_MODES {
            restore(DEFAULT_MODES | saved & FLAGS);
        }
        saved
    }

    /// Writing is much cheaper than reading, so it does not look whether anything changed.
    #[inline(always)]
    pub fn restore(value: u32) {
        // SAFETY: the value is the default or was read from the register, so no reserved bit is set.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const value, options(nostack)) };
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use mxcsr as registers;

/// 32-bit x86 also converts 64-bit integers on the x87, which has a rounding mode of its own.
#[cfg(all(target_arch = "x86", target_feature = "sse2"))]
mod registers {
    use core::arch::asm;

    use super::mxcsr;

    const X87_DEFAULT: u16 = 0x37f;

    /// MXCSR, and the x87's control, status and tags.
    pub type Saved = (mxcsr::Saved, [u32; 7]);

    pub fn enter_default() -> Saved {
        let mut x87 = [0; 7];
        // SAFETY: the stored environment takes 28 bytes, and the control word is the default.
        unsafe {
            asm!("fnstenv [{}]", "fldcw [{}]", in(reg) &raw mut x87, in(reg) &X87_DEFAULT, options(nostack));
        }
        (mxcsr::enter_default(), x87)
    }

    pub fn restore((sse, x87): Saved) {
        mxcsr::restore(sse);
        // SAFETY: this environment was stored with an empty register stack, and the clobbers empty it again.
        unsafe {
            asm!("fldenv [eax]", in("eax") &raw const x87, clobber_abi("C"), options(nostack))
        };
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod registers {
    use core::arch::asm;

    /// FPCR, whose default is 0, and FPSR, which has the flags.
    pub type Saved = (u64, u64);

    #[inline(always)]
    pub fn enter_default() -> Saved {
        let (modes, flags);
        // SAFETY: user code may read both registers.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) modes, out(reg) flags, options(nostack))
        };
        if modes != 0 {
            // SAFETY: 0 is the default.
            unsafe { asm!("msr fpcr, xzr", options(nostack)) };
        }
        (modes, flags)
    }

    #[inline(always)]
    pub fn restore((modes, flags): Saved) {
        // SAFETY: both values were read from these registers.
        unsafe {
            asm!("msr fpsr, {}", in(reg) flags, options(nostack));
            if modes != 0 {
                asm!("msr fpcr, {}", in(reg) modes, options(nostack));
            }
        }
    }
}

/// For an architecture whose one register has the modes and the flags, and 0 as its default.
#[cfg(any(all(target_arch = "arm", target_abi = "eabihf"), target_arch = "s390x"))]
macro_rules! one_register {
    ($read:literal, $write:literal) => {
        mod registers {
            pub type Saved = u32;

            #[inline(always)]
            pub fn enter_default() -> u32 {
                let saved;
                // SAFETY: user code may read the register.
                unsafe { core::arch::asm!($read, out(reg) saved, options(nostack)) };
                restore(0);
                saved
            }

            #[inline(always)]
            pub fn restore(value: u32) {
                // SAFETY: the value is the default, or was read from the register.
                unsafe { core::arch::asm!($write, in(reg) value, options(nostack)) };
            }
        }
    };
}

#[cfg(all(target_arch = "arm", target_abi = "eabihf"))]
one_register!("vmrs {}, fpscr", "vmsr fpscr, {}");

#[cfg(target_arch = "s390x")]
one_register!("efpc {}", "sfpc {}");

#[cfg(not(any(
    all(any(target_arch = "x86_64", target_arch = "x86"), target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon"),
    all(target_arch = "arm", target_abi = "eabihf"),
    target_arch = "s390x",
)))]
mod registers {
    #[derive(Clone, Copy)]
    pub struct Saved;

    pub fn enter_default() -> Saved {
        Saved
    }

    pub fn restore(_: Saved) {}
}
