//! Guessing where in the buffer a program will draw one kind of variate next, from where it has drawn it.
//!
//! A loop draws at distances that repeat: a normal and a uniform in turn take a pair of normals every 32 bytes. A habit
//! watches the gaps until they show a cycle, and follows that until it breaks. A wrong guess costs only time.

use crate::engine::BLOCK_BYTES;

/// Positions and gaps are multiples of this, so that a gap fits a byte.
pub const UNIT: usize = 4;
/// A cycle must repeat within this many gaps.
const MOST_WATCHED: u8 = 16;
const FEWEST_WATCHED: u8 = 4;
/// Gaps that show no cycle still share the work for every word, if each is a whole number of steps and at most this.
const LONGEST_IRREGULAR_GAP: usize = 64;
/// A run of fewer cycles than this has not paid for its vectors.
const SHORTEST_RUN: usize = 3;

/// The bytes from one position to a later one, which may lie in the next block.
#[inline(always)]
fn distance(from: usize, to: usize) -> usize {
    to.wrapping_sub(from) % BLOCK_BYTES
}

/// All zeros are one that has seen nothing.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Habit {
    /// In units: those that it has watched, or the cycle.
    gaps: [u8; MOST_WATCHED as usize],
    /// The length of the cycle; 0 while it watches.
    period: u8,
    /// The place of the gap that follows `start`.
    next: u8,
    /// How many gaps it watches before it believes in a cycle. It grows when guesses fail.
    caution: u16,
    /// The position of the latest draw that it was told of, and the bytes from there to the last that it foresaw.
    start: u16,
    span: u16,
    /// The bytes from the latest break to `start`, and those between the two latest breaks.
    run: u32,
    last_run: u32,
}

impl Habit {
    /// Notes a draw of `step` bytes at `position` that was not foreseen, after one at `previous`. Says whether it
    /// has a [`cycle`](Self::cycle) to follow.
    pub fn note(&mut self, previous: usize, position: usize, step: usize) -> bool {
        let gap = distance(previous, position);
        if self.period == 0 {
            self.watch(gap, step);
        } else {
            self.follow(distance(self.start.into(), previous), gap, step);
        }
        (self.start, self.span) = (position as u16, 0);
        self.period != 0
    }

    fn watch(&mut self, gap: usize, step: usize) {
        self.gaps[usize::from(self.next % MOST_WATCHED)] = (gap / UNIT) as u8;
        (self.next, self.run) = (self.next + 1, self.run + gap as u32);
        let watched = self.next;
        if !watched.is_power_of_two() || watched < FEWEST_WATCHED.max(self.caution as u8) {
            return;
        }
        let history = u128::from_le_bytes(self.gaps);
        let repeats_after = |&period: &u8| {
            (history ^ history >> (8 * period)) << (8 * (MOST_WATCHED + period - watched)) == 0
        };
        if let Some(period) = (1..=watched / 2).find(repeats_after) {
            (self.period, self.next) = (period, watched % period);
        } else if watched == MOST_WATCHED {
            let latest = &self.gaps[usize::from(MOST_WATCHED - FEWEST_WATCHED)..];
            let are_close = latest.iter().all(|&gap| is_close(UNIT * usize::from(gap), step));
            (self.gaps[0], self.period) = ((step / UNIT) as u8, are_close.into());
            (self.next, self.run) = (0, 0);
        }
    }

    /// The draws have followed the guess for `served` bytes, and then left this `gap`.
    fn follow(&mut self, served: usize, gap: usize, step: usize) {
        let cycle = self.cycle().after(served);
        let (expected, run) = (cycle.gap(), (self.run as usize + served).min(u16::MAX.into()));
        let goes_on = gap == expected || self.takes_every_step(step) && is_close(gap, step);
        // A step straight after another, where the cycle has none, is a rejection's second attempt.
        self.next = if goes_on || gap != step { cycle.after_gap() } else { cycle }.place();
        if goes_on && served + gap > self.span.into() {
            self.run = (run + gap) as u32;
            return;
        }
        (self.last_run, self.run) = (run as u32, 0);
        if run < SHORTEST_RUN * usize::from(self.period) * expected.max(step) {
            (self.period, self.next) = (0, 0);
            self.caution =
                2 * self.caution.clamp(FEWEST_WATCHED.into(), u16::from(MOST_WATCHED / 2));
        } else if run >= usize::from(MOST_WATCHED) * expected {
            self.caution = 0;
        }
    }

    #[inline(always)]
    pub fn takes_every_step(&self, step: usize) -> bool {
        self.period == 1 && UNIT * usize::from(self.gaps[0]) == step
    }

    /// The gaps that it expects, without end.
    #[inline(always)]
    pub fn cycle(&self) -> Cycle {
        let gaps = u128::from_le_bytes(self.gaps) as u64;
        Cycle { gaps, at: 8 * u32::from(self.next), end: 8 * u32::from(self.period) }
    }

    /// How many bytes ahead it is worth looking: to where the last run ended, or else as far again as this one has come.
    #[inline(always)]
    pub fn reach(&self) -> usize {
        self.last_run.checked_sub(self.run).unwrap_or(self.run) as usize
    }

    /// Notes that the draws up to `last` have been foreseen.
    #[inline(always)]
    pub fn foresee(&mut self, last: usize) {
        self.span = distance(self.start.into(), last) as u16;
    }
}

/// A place in a cycle of gaps. It is small, so that a walk keeps it in registers.
#[derive(Clone, Copy)]
pub struct Cycle {
    gaps: u64,
    /// In bits of `gaps`.
    at: u32,
    end: u32,
}

impl Cycle {
    /// In bytes.
    #[inline(always)]
    pub fn gap(self) -> usize {
        UNIT * usize::from(self.gaps.wrapping_shr(self.at) as u8)
    }

    #[inline(always)]
    pub fn after_gap(self) -> Self {
        Self { at: if self.at + 8 >= self.end { 0 } else { self.at + 8 }, ..self }
    }

    fn place(self) -> u8 {
        (self.at / 8) as u8
    }

    /// After the gaps that make up `bytes`.
    fn after(mut self, bytes: usize) -> Self {
        let period = self.end as usize / 8;
        let length: usize =
            self.gaps.to_le_bytes().iter().take(period).map(|&gap| UNIT * usize::from(gap)).sum();
        let mut left = if period > 1 { bytes.checked_rem(length).unwrap_or(0) } else { 0 };
        while left > 0 {
            (left, self) = (left.saturating_sub(self.gap()), self.after_gap());
        }
        self
    }
}

#[inline(always)]
fn is_close(gap: usize, step: usize) -> bool {
    (1..=LONGEST_IRREGULAR_GAP).contains(&gap) && gap & (step - 1) == 0
}
