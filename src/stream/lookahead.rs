//! Results computed a vector at a time from buffered words that have not been drawn yet, so that single
//! draws share the speed of fills. It is only a cache: no value and no position depends on it.

use bytemuck::{Pod, bytes_of_mut, must_cast_slice_mut};

use super::Head;
use crate::engine::BLOCK_BYTES;
use crate::simd::{Isa, Real, dispatch_vectors};

/// The part of the buffer that the cache covers.
const WINDOW_BYTES: usize = 256;
/// Looking ahead is wasted on a subject that is rare or out of step with the words. So it waits for this many
/// draws in a row that each came a whole number of steps, and at most `LONGEST_GAP` bytes, after the last.
const DRAWS_TO_START: u8 = 4;
const LONGEST_GAP: u8 = 64;

/// After this many pairs of words in a row for one of two users that took turns, the other has lost its share of the cache.
const PAIRS_TO_STOP_SHARING: u8 = 48;

/// The layout is part of the ABI, and has no room to count the demand for every tag. The last ones share a count.
const DEMANDS: usize = 11;

/// Work that turns one or two words into as many floats, and takes no parameters.
pub trait Precomputed<R: Real> {
    /// Tells this work from all others. Lower numbers are served better.
    const SUBJECT: u8;
    /// `R` or `[R; 2]`.
    type Step: Pod;

    /// In antithetic mode, whatever must be done to the complemented words first.
    #[inline(always)]
    fn adapt_mirrored(_words: &mut [R::Bits]) {}

    /// Replaces the words in `values`, a whole window, with the results.
    fn transform<I: Isa>(isa: I, values: &mut [R]);
}

/// What the cache holds: a subject in one precision.
#[derive(Clone, Copy)]
struct Tag(u32);

impl Tag {
    #[inline(always)]
    fn of<R: Real, W: Precomputed<R>>() -> Self {
        Self(2 * u32::from(W::SUBJECT) + u32::from(R::DIGITS != 53))
    }

    #[inline(always)]
    fn demand(self) -> usize {
        (self.0 as usize).min(DEMANDS - 1)
    }

    /// A position in the buffer, marked with the tag, so that one subtraction tests both.
    #[inline(always)]
    fn at(self, position: u32) -> u32 {
        position + (self.0 << 16)
    }
}

#[derive(Clone)]
#[repr(C)]
pub struct Lookahead {
    /// Where in the buffer the window starts, marked with its tag.
    pub(crate) start: u32,
    /// How many steps it holds; 0 if it is empty.
    pub(crate) steps: u32,
    demand: [Demand; DEMANDS],
    /// Whether the last pair of words that the cache did not serve alone went to the second of two users that may
    /// share it, and how many in a row went the same way.
    last_pair_was_for_second: bool,
    pairs_alike: u8,
    /// Puts the values at the start of a cache line.
    padding: [u8; 8],
    pub(crate) values: [u64; WINDOW_BYTES / 8],
}

/// The recent draws of one tag that the cache did not serve.
#[derive(Clone, Copy)]
struct Demand {
    /// The position of the last, in units of 4 bytes, so that it wraps with the buffer.
    last: u8,
    in_a_row: u8,
}

impl Demand {
    /// Notes a draw, and says whether looking ahead would pay.
    #[inline(always)]
    fn note(&mut self, position: usize, step: usize) -> bool {
        let here = (position / 4) as u8;
        let gap = 4 * usize::from(here.wrapping_sub(self.last));
        let in_step = gap <= LONGEST_GAP.into() && gap.is_multiple_of(step);
        self.in_a_row = if in_step { DRAWS_TO_START.min(self.in_a_row + 1) } else { 0 };
        self.last = here;
        self.in_a_row == DRAWS_TO_START
    }
}

impl Lookahead {
    pub const NONE: Self = Self {
        start: 0,
        steps: 0,
        last_pair_was_for_second: false,
        pairs_alike: PAIRS_TO_STOP_SHARING,
        padding: [0; _],
        values: [0; _],
        demand: [Demand { last: 0, in_a_row: 0 }; _],
    };

    /// Must be called whenever the buffer changes.
    #[inline(always)]
    pub fn forget(&mut self) {
        self.steps = 0;
    }

    /// Notes which of two users the next pair of words is for, and says whether they are taking turns.
    #[inline(always)]
    pub fn is_shared(&mut self, for_second: bool) -> bool {
        let is_alike =
            core::mem::replace(&mut self.last_pair_was_for_second, for_second) == for_second;
        self.pairs_alike =
            if is_alike { PAIRS_TO_STOP_SHARING.min(self.pairs_alike + 1) } else { 0 };
        self.pairs_alike < PAIRS_TO_STOP_SHARING
    }

    /// Whether the window has words ahead that serve another tag, which then keeps it.
    #[inline(always)]
    fn is_in_use_by_other(&self, tag: Tag, position: usize) -> bool {
        let (owner, start) = (self.start >> 16, (self.start & 0xffff) as usize);
        self.steps != 0 && owner != tag.0 && position < start + WINDOW_BYTES
    }
}

impl Head {
    /// Notes a draw of `W` that the cache could not serve, and says whether looking ahead would pay.
    #[inline(always)]
    pub(super) fn should_look_ahead<R: Real, W: Precomputed<R>>(&mut self) -> bool {
        let (position, step) = (self.used as usize, size_of::<W::Step>());
        let straddles_blocks = position < BLOCK_BYTES && position + step > BLOCK_BYTES;
        self.lookahead.demand[Tag::of::<R, W>().demand()].note(position, step)
            && self.cpu().has_vectors()
            && !straddles_blocks
            && !self.lookahead.is_in_use_by_other(Tag::of::<R, W>(), position)
    }

    /// Draws the words of one step of `W` and gives its result, if the cache has it.
    #[inline(always)]
    pub(crate) fn take_precomputed<R: Real, W: Precomputed<R>>(&mut self) -> Option<W::Step> {
        let step = size_of::<W::Step>();
        // The rotation makes an offset between two steps huge.
        let index = Tag::of::<R, W>()
            .at(self.used)
            .wrapping_sub(self.lookahead.start)
            .rotate_right(step.ilog2());
        if index >= self.lookahead.steps {
            return None;
        }
        self.used += step as u32;
        let results: &[W::Step] = bytemuck::cast_slice(&self.lookahead.values);
        Some(results[index as usize % results.len()])
    }

    /// Fills the cache from the next word on. The buffer must hold a step.
    #[inline]
    pub(super) fn look_ahead<R: Real, W: Precomputed<R>>(&mut self) {
        let (position, step) = (self.used as usize, size_of::<W::Step>());
        // Near the end of the buffer the window starts earlier, by whole steps.
        let start =
            position - (position + WINDOW_BYTES).saturating_sub(BLOCK_BYTES).next_multiple_of(step);
        let (cpu, antithetic) = (self.cpu(), self.antithetic);
        let (cache, buffer) = (&mut self.lookahead, &self.buffer);
        (cache.start, cache.steps) =
            (Tag::of::<R, W>().at(start as u32), (WINDOW_BYTES / step) as u32);
        cache.demand[Tag::of::<R, W>().demand()].last = ((start + WINDOW_BYTES - step) / 4) as u8;
        let (words, values) = (&buffer[start..][..WINDOW_BYTES], &mut cache.values);
        dispatch_vectors!(cpu, |isa| {
            // Only little-endian targets have vector backends, so bytes are words as they lie.
            bytes_of_mut(values).copy_from_slice(&words[..WINDOW_BYTES]);
            if antithetic {
                W::adapt_mirrored(must_cast_slice_mut(values));
            }
            W::transform(isa, must_cast_slice_mut(values));
        });
    }
}
