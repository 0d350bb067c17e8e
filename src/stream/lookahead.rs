//! Results computed a vector at a time from buffered words that have not been drawn yet, so that single
//! draws share the speed of fills. It is only a cache: no value and no position depends on it.
//!
//! A result is as long as its words, and lies at their place in a second buffer. Marks say whose result each place
//! holds, so a loop may mix any kinds. `lanerng/inline_floats.h` reads both.

use core::mem::MaybeUninit;

use bytemuck::{Pod, cast_slice_mut, must_cast_slice, must_cast_slice_mut};

use super::habit::{Habit, UNIT};
use crate::Cpu;
use crate::engine::BLOCK_BYTES;
use crate::simd::environment::isolated;
use crate::simd::{Isa, Real, Vector, WIDEST_BYTES, dispatch_vectors};

/// A microcontroller has no vectors, and no memory to spare.
const IS_KEPT: bool = !cfg!(all(target_os = "none", target_pointer_width = "32"));
const COVERED_BYTES: usize = if IS_KEPT { BLOCK_BYTES } else { 0 };
/// A mark has four bits for its subject.
pub const LAST_SUBJECT: u8 = 15;
/// Later subjects share the habits of the first ones.
const HABITS: usize = 8;
/// Steps are computed in multiples of this, which costs about as much as two of them singly.
const STEPS_AT_ONCE: usize = 8;
const FEWEST_STEPS: usize = 2;

/// Work that turns one or two words into as many floats.
pub trait Precomputed<R: Real> {
    /// Tells this work from all others. It is at most [`LAST_SUBJECT`].
    const SUBJECT: u8;
    /// Whether it raises no floating-point exception.
    const IS_ORDINARY: bool = true;
    /// `R` or `[R; 2]`.
    type Step: Pod;

    /// In antithetic mode, whatever must be done to the complemented words first.
    #[inline(always)]
    fn adapt_mirrored(_words: &mut [R::Bits]) {}

    /// Replaces the words in `values` with the results. The steps fill whole pairs of registers.
    fn transform<I: Isa>(&self, isa: I, values: &mut [R]);
}

/// The marks of a step's units. Each names the subject, the precision and the unit's place in the step, so a result
/// that another has overwritten in part is no longer found.
#[inline(always)]
fn marks_of<R: Real, W: Precomputed<R>>() -> [u8; 4] {
    let first = 0x80 | W::SUBJECT << 3 | u8::from(R::DIGITS != 53) << 2;
    [first, first | 1, first | 2, first | 3]
}

#[inline(always)]
fn habit_of<R: Real, W: Precomputed<R>>() -> usize {
    usize::from(W::SUBJECT) % HABITS
}

/// All zeros are an empty one.
#[derive(Clone)]
#[repr(C)]
pub struct Lookahead {
    /// Where each habit's subject was drawn last.
    pub(crate) latest_draws: [u16; HABITS],
    /// One for each unit of the buffer, and then zeros, which a draw at its end reads.
    pub(crate) marks: [u8; COVERED_BYTES / UNIT + 23],
    has_marks: bool,
    /// The fingerprint of the parameters that the latest draw with any had.
    latest_fingerprint: u64,
    pub(crate) results: [u8; COVERED_BYTES],
    habits: [Habit; if IS_KEPT { HABITS } else { 0 }],
}

/// Room for the words of the foreseen steps, side by side. A short run would take longer to clear it than to use it.
#[repr(C, align(64))]
struct Gathered([MaybeUninit<u8>; BLOCK_BYTES]);

/// Replaces the words of so many steps with their results. Zeros follow them, up to whole pairs of registers.
type Transform<'a> = &'a dyn Fn(&mut [u64], usize);

impl Lookahead {
    /// Must be called whenever the buffer changes.
    #[inline(always)]
    pub fn forget(&mut self) {
        if IS_KEPT && self.has_marks {
            self.clear_marks();
        }
    }

    #[inline(never)]
    fn clear_marks(&mut self) {
        self.marks[..COVERED_BYTES / UNIT].fill(0);
        self.has_marks = false;
    }

    /// The result of `W` for the words at `position`, if it has one.
    #[inline(always)]
    pub fn find<R: Real, W: Precomputed<R>>(&self, position: usize) -> Option<W::Step> {
        let step = size_of::<W::Step>();
        // The rotation makes a position between two units huge.
        let unit = position.rotate_right(UNIT.ilog2());
        if unit > COVERED_BYTES.checked_sub(step)? / UNIT {
            return None;
        }
        let mut found = marks_of::<R, W>();
        found[..step / UNIT].copy_from_slice(&self.marks[unit..][..step / UNIT]);
        if found != marks_of::<R, W>() {
            return None;
        }
        Some(bytemuck::pod_read_unaligned(&self.results[unit * UNIT..][..step]))
    }

    /// Notes that what [`find`](Self::find) gave has been drawn.
    #[inline(always)]
    pub fn note_hit<R: Real, W: Precomputed<R>>(&mut self, position: usize) {
        self.latest_draws[habit_of::<R, W>()] = position as u16;
    }

    /// Whether the latest call had this `fingerprint` of parameters too. Work that depends on them pays only then.
    #[inline(always)]
    pub fn is_repeated(&mut self, fingerprint: u64) -> bool {
        IS_KEPT && core::mem::replace(&mut self.latest_fingerprint, fingerprint) == fingerprint
    }

    /// Notes a draw of `W` that it could not serve, and says whether [`compute`](Self::compute) would pay.
    #[inline(always)]
    pub fn note_miss<R: Real, W: Precomputed<R>>(&mut self, position: usize) -> bool {
        let Some(habit) = self.habits.get_mut(habit_of::<R, W>()) else { return false };
        let previous =
            core::mem::replace(&mut self.latest_draws[habit_of::<R, W>()], position as u16);
        position.is_multiple_of(UNIT) && habit.note(previous.into(), position, size_of::<W::Step>())
    }

    /// Works out `W` for the words at `position` of `buffer`, and for those that its habit foresees. The CPU has vectors.
    #[inline(always)]
    pub fn compute<R: Real, W: Precomputed<R>>(
        &mut self,
        work: &W,
        cpu: Cpu,
        is_antithetic: bool,
        buffer: &[u8; BLOCK_BYTES],
        position: usize,
    ) {
        let transform = |words: &mut [u64], steps: usize| {
            let mut run = || {
                dispatch_vectors!(cpu, |isa| transform_steps(
                    work,
                    isa,
                    is_antithetic,
                    words,
                    steps
                ))
            };
            if W::IS_ORDINARY { run() } else { isolated(run) }
        };
        if IS_KEPT {
            self.compute_by::<W::Step>(
                habit_of::<R, W>(),
                marks_of::<R, W>(),
                buffer,
                position,
                &transform,
            );
        }
    }

    #[inline(never)]
    fn compute_by<Step: Pod>(
        &mut self,
        habit: usize,
        marks: [u8; 4],
        buffer: &[u8; BLOCK_BYTES],
        position: usize,
        transform: Transform<'_>,
    ) {
        let (step, habit) = (size_of::<Step>(), &mut self.habits[habit]);
        let mut gathered = Gathered([MaybeUninit::uninit(); _]);
        let count = gather::<Step>(habit, buffer, position, &mut gathered);
        if count < FEWEST_STEPS {
            return;
        }
        let padded = (count * step).next_multiple_of(2 * WIDEST_BYTES);
        gathered.0[count * step..padded].fill(MaybeUninit::new(0));
        // SAFETY: `gather` and the line above have written these bytes, and the room is aligned.
        let words =
            unsafe { core::slice::from_raw_parts_mut(gathered.0.as_mut_ptr().cast(), padded / 8) };
        transform(words, count);

        self.has_marks = true;
        let (results, marks) =
            (&must_cast_slice::<_, u8>(words)[..count * step], &marks[..step / UNIT]);
        if habit.takes_every_step(step) {
            self.results[position..][..results.len()].copy_from_slice(results);
            let targets =
                self.marks[position / UNIT..][..results.len() / UNIT].chunks_exact_mut(marks.len());
            return targets.for_each(|target| target.copy_from_slice(marks));
        }
        let (mut position, mut cycle) = (position, habit.cycle());
        for result in results.chunks_exact(step) {
            self.results[position..][..step].copy_from_slice(result);
            self.marks[position / UNIT..][..marks.len()].copy_from_slice(marks);
            (position, cycle) = (position + cycle.gap(), cycle.after_gap());
        }
    }
}

/// Writes the words of the steps that `habit` foresees from `first` on to the front of `out`, and returns their number.
/// Only little-endian targets have vectors, so bytes are words as they lie.
#[inline(always)]
fn gather<Step>(
    habit: &mut Habit,
    buffer: &[u8; BLOCK_BYTES],
    first: usize,
    Gathered(out): &mut Gathered,
) -> usize {
    let (step, reach) = (size_of::<Step>(), habit.reach());
    let copy = |out: &mut [MaybeUninit<u8>], position: usize| {
        let words = &buffer[position..][..out.len()];
        out.iter_mut().zip(words).for_each(|(target, &byte)| *target = MaybeUninit::new(byte));
    };
    if first > BLOCK_BYTES - step {
        return 0;
    } else if habit.takes_every_step(step) {
        let count =
            (reach / step + 1).next_multiple_of(STEPS_AT_ONCE).min((BLOCK_BYTES - first) / step);
        copy(&mut out[..count * step], first);
        habit.foresee(first + (count - 1) * step);
        return count;
    }
    let (mut next, mut last, mut count, mut cycle) = (first, first, 0, habit.cycle());
    for target in out.chunks_exact_mut(step) {
        copy(target, next);
        (last, next, cycle, count) = (next, next + cycle.gap(), cycle.after_gap(), count + 1);
        if next > BLOCK_BYTES - step || next - first > reach && count % STEPS_AT_ONCE == 0 {
            break;
        }
    }
    habit.foresee(last);
    count
}

#[inline(always)]
fn transform_steps<R: Real, W: Precomputed<R>, I: Isa>(
    work: &W,
    isa: I,
    is_antithetic: bool,
    words: &mut [u64],
    steps: usize,
) {
    let length =
        steps.next_multiple_of(2 * R::Lanes::<I>::LANES) * size_of::<W::Step>() / size_of::<R>();
    let values = &mut cast_slice_mut::<_, R>(words)[..length];
    if is_antithetic {
        W::adapt_mirrored(must_cast_slice_mut(values));
    }
    work.transform(isa, values);
}
