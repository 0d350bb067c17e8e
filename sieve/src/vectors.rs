//! Compiles a plain loop once for each instruction set.

use lanerng::Cpu;

/// Runs `kernel` with the instructions of `cpu`. The closure, and all that it calls, must be `#[inline(always)]` or
/// small, or else it is compiled for the oldest CPUs alone. NEON needs nothing, because every AArch64 build has it.
#[inline(always)]
pub fn vectorised<T>(cpu: Cpu, kernel: impl FnOnce() -> T) -> T {
    match cpu.backend() {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: a `Cpu` proves that its backend's instructions are there, and POPCNT has just been detected.
        lanerng::Backend::Avx2 if is_x86_feature_detected!("popcnt") => unsafe { avx2(kernel) },
        #[cfg(target_arch = "x86_64")]
        // SAFETY: as above.
        lanerng::Backend::Avx512 if is_x86_feature_detected!("popcnt") => unsafe { avx512(kernel) },
        _ => kernel(),
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn avx2<T>(kernel: impl FnOnce() -> T) -> T {
    kernel()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,bmi1,bmi2,popcnt")]
fn avx512<T>(kernel: impl FnOnce() -> T) -> T {
    kernel()
}

/// The little-endian number in `SIZE` bytes.
#[inline(always)]
pub fn number<const SIZE: usize>(bytes: &[u8; SIZE]) -> u64 {
    let mut wide = [0; 8];
    wide[..SIZE].copy_from_slice(bytes);
    u64::from_le_bytes(wide)
}

/// `map` of each of `items`. Unlike `collect`, this stays inside a kernel.
#[inline(always)]
pub fn mapped<T, U>(items: &[T], map: impl Fn(&T) -> U) -> Vec<U> {
    let mut mapped = Vec::with_capacity(items.len());
    for (target, item) in mapped.spare_capacity_mut().iter_mut().zip(items) {
        target.write(map(item));
    }
    // SAFETY: there was room for all, and each has been written.
    unsafe { mapped.set_len(items.len()) };
    mapped
}

/// Calls `add` on `key` of each of `items`. It takes the keys in groups, because a CPU whose loads may not overtake
/// stores, as in many virtual machines, would otherwise wait for each addition before it finds the next key.
#[inline(always)]
pub fn tally<T: Copy, K>(items: &[T], key: impl Fn(T) -> K, mut add: impl FnMut(K)) {
    let (groups, rest) = items.as_chunks::<8>();
    for &[a, b, c, d, e, f, g, h] in groups {
        for key in [key(a), key(b), key(c), key(d), key(e), key(f), key(g), key(h)] {
            add(key);
        }
    }
    rest.iter().for_each(|&item| add(key(item)));
}

/// A bit for each of `items`, the first lowest, in whole groups of 64.
#[inline(always)]
pub fn marks<T>(items: &[T], is_marked: impl Fn(&T) -> bool) -> Vec<[u8; 8]> {
    let mut marks = vec![[0; 8]; items.len() / 64];
    let mut flags = [0; 4096];
    for (marks, items) in marks.chunks_mut(flags.len() / 64).zip(items.chunks(flags.len())) {
        for (flag, item) in flags.iter_mut().zip(items) {
            *flag = u8::from(is_marked(item)).wrapping_neg();
        }
        let pairs = marks.as_flattened_mut().as_chunks_mut().0;
        for (pair, flags) in pairs.iter_mut().zip(flags.as_chunks().0) {
            *pair = gathered(flags).to_le_bytes();
        }
    }
    marks
}

/// A bit for each of `flags`, which are 0 or 255. Compilers do not find the instruction for it.
#[inline(always)]
fn gathered(flags: &[u8; 16]) -> u16 {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::x86_64::{_mm_loadu_si128, _mm_movemask_epi8};
        // SAFETY: every x86-64 CPU has SSE2, and the load reads just these 16 bytes.
        unsafe { _mm_movemask_epi8(_mm_loadu_si128(flags.as_ptr().cast())) as u16 }
    }
    #[cfg(not(target_arch = "x86_64"))]
    gathered_by_products(flags)
}

/// Keeps another bit of each byte, and adds the bytes up.
#[cfg(any(test, not(target_arch = "x86_64")))]
#[inline(always)]
fn gathered_by_products(flags: &[u8; 16]) -> u16 {
    let byte = |eight| {
        ((u64::from_le_bytes(eight) & 0x8040_2010_0804_0201).wrapping_mul(u64::MAX / 255) >> 56)
            as u8
    };
    let halves = flags.as_chunks().0;
    u16::from_le_bytes([byte(halves[0]), byte(halves[1])])
}

/// Packs `fields` of 1, 2, 4 or 8 bits into whole bytes, the first lowest.
#[inline(always)]
pub fn packed(mut fields: Vec<u8>, mut bits: u32) -> Vec<u8> {
    while bits < 8 {
        fields = mapped(fields.as_chunks().0, |pair| {
            let both = u16::from_le_bytes(*pair);
            (both | both >> (8 - bits)) as u8
        });
        bits *= 2;
    }
    fields
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_to_gather_flags_give_every_pattern_back() {
        for pattern in 0..=u16::MAX {
            let flags = std::array::from_fn(|at| 255 * (pattern >> at & 1) as u8);
            assert_eq!([gathered(&flags), gathered_by_products(&flags)], [pattern; 2]);
        }
    }
}
