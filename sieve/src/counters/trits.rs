//! Histories of digits in base 3.

/// The digits in a history, and the number of histories.
pub const DIGITS: usize = 8;
pub const HISTORIES: usize = 6561;
/// Units are taken so many at a time, so that their digits stay in the first-level cache.
pub const BLOCK: usize = 4096;

/// Joins each of `shorter` with the one that follows its `digits` digits, which becomes the lower part.
#[inline(always)]
fn join<T: Copy + Into<u16>>(shorter: &[T], digits: usize, longer: &mut [u16]) {
    let shift = 3_u16.pow(digits as u32);
    let pairs = shorter.iter().zip(shorter.get(digits..).unwrap_or_default());
    for (longer, (&older, &newer)) in longer.iter_mut().zip(pairs) {
        *longer = older.into().wrapping_mul(shift).wrapping_add(newer.into());
    }
}

/// Writes the history of each of `digits` that has a whole one, and returns them. The oldest digit is the highest.
#[inline(always)]
pub fn histories<'a>(digits: &[u8], room: &'a mut [[u16; BLOCK]; 2]) -> &'a [u16] {
    let ([one, other], count) = (room, digits.len());
    join(digits, 1, one);
    join(&one[..count], 2, other);
    join(&other[..count], 4, one);
    &one[..count.saturating_sub(DIGITS)]
}
