//! Floating-point environments as programs set them, through glibc and the control registers.

use std::ffi::c_int;
use std::hint::black_box;

#[link(name = "m")]
unsafe extern "C" {
    safe fn fegetround() -> c_int;
    safe fn fesetround(mode: c_int) -> c_int;
    safe fn feclearexcept(exceptions: c_int) -> c_int;
    safe fn fetestexcept(exceptions: c_int) -> c_int;
    safe fn fegetexcept() -> c_int;
    safe fn feenableexcept(exceptions: c_int) -> c_int;
    safe fn fedisableexcept(exceptions: c_int) -> c_int;
}

/// glibc's numbers for upward, downward and toward zero; and for every exception but inexact.
const DIRECTED: [c_int; 3] = if cfg!(target_arch = "aarch64") {
    [0x40_0000, 0x80_0000, 0xc0_0000]
} else if cfg!(target_arch = "s390x") {
    [2, 3, 1]
} else {
    [0x800, 0x400, 0xc00]
};
const EXCEPTIONS: c_int = if cfg!(target_arch = "aarch64") {
    0x0f
} else if cfg!(target_arch = "s390x") {
    0xf0
} else {
    0x1d
};
const CAN_FLUSH: bool = !cfg!(target_arch = "s390x");

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Environment {
    rounding: c_int,
    flushes: bool,
    traps: bool,
}

impl Environment {
    pub const DEFAULT: Self = Self { rounding: 0, flushes: false, traps: false };
    /// Those that trap come last, because a flag gives the better report.
    pub const ALL: [Self; 6] = [
        Self::DEFAULT,
        Self { flushes: CAN_FLUSH, ..Self::DEFAULT },
        Self { rounding: DIRECTED[0], ..Self::DEFAULT },
        Self { rounding: DIRECTED[1], ..Self::DEFAULT },
        Self { traps: true, ..Self::DEFAULT },
        Self { rounding: DIRECTED[2], flushes: CAN_FLUSH, traps: true },
    ];

    /// Runs `work` in this environment. It must leave the modes alone, and raise nothing but inexact.
    #[track_caller]
    pub fn run<T>(self, what: &dyn Fn() -> String, work: &mut dyn FnMut() -> T) -> T {
        let (result, kept_modes, raised) = self.observe(work);
        assert!(kept_modes, "{} changed the modes of {self:?}", what());
        assert_eq!(raised, 0, "{} raised flags under {self:?}", what());
        result
    }

    /// The result of `work`, whether the modes were the same afterwards, and the flags that it raised.
    #[inline(never)]
    pub fn observe<T>(self, work: &mut dyn FnMut() -> T) -> (T, bool, c_int) {
        let modes = || (fegetround(), fegetexcept(), flushes());
        feclearexcept(EXCEPTIONS);
        fesetround(self.rounding);
        set_flushing(self.flushes);
        // Most Arm cores cannot trap. There the flags tell.
        feenableexcept(if self.traps { EXCEPTIONS } else { 0 });
        let before = modes();
        let result = black_box(work)();
        let raised = fetestexcept(EXCEPTIONS);
        let after = modes();
        fedisableexcept(EXCEPTIONS);
        set_flushing(false);
        fesetround(0);
        (result, before == after, raised)
    }
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod register {
    /// Flush-to-zero and denormals-are-zero.
    pub const FLUSH: u32 = 0x8040;

    pub fn read() -> u32 {
        let mut value = 0;
        // SAFETY: it writes four bytes, to a `u32`.
        unsafe { std::arch::asm!("stmxcsr [{}]", in(reg) &raw mut value) };
        value
    }

    pub fn write(value: u32) {
        // SAFETY: no reserved bit is set.
        unsafe { std::arch::asm!("ldmxcsr [{}]", in(reg) &raw const value) };
    }
}

#[cfg(target_arch = "aarch64")]
mod register {
    pub const FLUSH: u64 = 1 << 24;

    pub fn read() -> u64 {
        let value;
        // SAFETY: user code may read FPCR.
        unsafe { std::arch::asm!("mrs {}, fpcr", out(reg) value) };
        value
    }

    pub fn write(value: u64) {
        // SAFETY: user code may write FPCR.
        unsafe { std::arch::asm!("msr fpcr, {}", in(reg) value) };
    }
}

#[cfg(target_arch = "s390x")]
mod register {
    pub const FLUSH: u32 = 0;

    pub fn read() -> u32 {
        0
    }

    pub fn write(_: u32) {}
}

fn flushes() -> bool {
    register::read() & register::FLUSH != 0
}

fn set_flushing(on: bool) {
    let others = register::read() & !register::FLUSH;
    register::write(if on { others | register::FLUSH } else { others });
}
