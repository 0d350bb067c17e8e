//! Normals worked out a vector at a time from buffered words that have not been drawn yet, so that single
//! draws share the speed of fills. It is only a cache: no value and no position depends on it.

use bytemuck::{must_cast_slice, must_cast_slice_mut};

use crate::simd::Real;

const BYTES: usize = 256;
/// Draws of other things can shift the pairs and waste the work, so it waits for this many in step.
const PAIRS_IN_STEP_TO_START: u8 = 4;

#[derive(Clone)]
pub(crate) struct Lookahead {
    values: [u64; BYTES / 8],
    /// The bytes of the buffer that the values stand for.
    start: u32,
    length: u16,
    /// The size of a value.
    width: u8,
    /// How many pairs in a row were wanted in step with `start`.
    streak: u8,
}

impl Lookahead {
    pub const NONE: Self = Self { values: [0; _], start: 0, length: 0, width: 0, streak: 0 };

    /// Must be called whenever the buffer changes.
    #[inline(always)]
    pub fn forget(&mut self) {
        self.length = 0;
    }

    /// The pair for the two words at byte `used` of the buffer.
    #[inline(always)]
    pub fn pair_at<R: Real>(&self, used: u32) -> Option<[R; 2]> {
        let (offset, pair) = (used.wrapping_sub(self.start) as usize, 2 * size_of::<R>());
        let known = offset < usize::from(self.length)
            && offset % pair == 0
            && usize::from(self.width) == size_of::<R>();
        must_cast_slice(&self.values).as_chunks().0.get(offset / pair).copied().filter(|_| known)
    }

    /// Notes that the pair at `used` was wanted and not known. If it pays to look ahead, returns the next
    /// of the `unread` words, for the caller to turn into standard normals.
    #[inline]
    pub fn offer<R: Real>(&mut self, used: u32, unread: &[u8]) -> Option<&mut [R]> {
        let pair = 2 * size_of::<R>();
        let in_step = ((used ^ self.start) as usize).is_multiple_of(pair)
            && usize::from(self.width) == size_of::<R>();
        self.streak = if in_step { self.streak.saturating_add(1) } else { 0 };
        (self.start, self.length, self.width) = (used, 0, size_of::<R>() as u8);
        if self.streak < PAIRS_IN_STEP_TO_START || unread.len() < pair {
            return None;
        }
        let length = unread.len().min(BYTES) / pair * pair;
        // Only little-endian targets have vector backends, so bytes are words as they lie.
        must_cast_slice_mut(&mut self.values)[..length].copy_from_slice(&unread[..length]);
        self.length = length as u16;
        Some(must_cast_slice_mut(&mut self.values))
    }
}
