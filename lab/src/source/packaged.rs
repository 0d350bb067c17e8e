//! The generators of well-known software in L'Ecuyer and Simard's table. Each has its program's own seeding.

use super::shape::Shape;
use super::stream::{AnySource, from_fn};
use crate::{Result, invalid, text};

/// Numerical Recipes' `ran2`: L'Ecuyer's two LCGs of 1988, the first through a shuffle.
pub fn ran2(seed: u64) -> AnySource {
    const MODULI: [u64; 2] = [2_147_483_563, 2_147_483_399];
    const SLOTS: usize = 32;
    let step_first = |x: u64| x * 40014 % MODULI[0];
    let [mut first, mut second] = MODULI.map(|modulus| (seed % modulus).max(1));
    let mut table = [0; SLOTS];
    // Eight words are dropped.
    for slot in (0..SLOTS + 8).rev() {
        first = step_first(first);
        table[slot.min(SLOTS - 1)] = first;
    }
    let (largest, mut last) = (MODULI[0] - 1, table[0]);
    from_fn(Shape::up_to(largest), move || {
        (first, second) = (step_first(first), second * 40692 % MODULI[1]);
        let slot = last / (1 + largest / SLOTS as u64);
        let shuffled = std::mem::replace(&mut table[slot as usize], first);
        last = if shuffled > second { shuffled - second } else { shuffled + largest - second };
        Ok(last)
    })
}

/// Numerical Recipes' `ran3`: Knuth's `x[n] = x[n-55] - x[n-24]` modulo 10^9.
pub fn ran3(seed: u64) -> AnySource {
    const MODULUS: u64 = 1_000_000_000;
    let difference = |a: u64, b: u64| (a + MODULUS - b) % MODULUS;
    let mut ring = [0; 55];
    let (mut older, mut newer) = (seed.max(1).abs_diff(161_803_398) % MODULUS, 1);
    ring[54] = older;
    for step in 1..55 {
        ring[21 * step % 55 - 1] = newer;
        (older, newer) = (newer, difference(older, newer));
    }
    let mut oldest = 0;
    let mut next = move || {
        let word = difference(ring[oldest], ring[(oldest + 31) % 55]);
        (ring[oldest], oldest) = (word, (oldest + 1) % 55);
        word
    };
    (0..4 * 55).for_each(|_| _ = next());
    from_fn(Shape::up_to(MODULUS - 1), move || Ok(next()))
}

/// The `random()` of BSD and glibc, with a state of that many bytes: a sum of two earlier words, without its lowest bit.
pub fn unix_random([bytes]: [&str; 1], seed: u64) -> Result<AnySource> {
    let (long_lag, short_lag) = match text::number(bytes)? {
        32 => (7, 3),
        64 => (15, 1),
        128 => (31, 3),
        256 => (63, 1),
        _ => return Err(invalid!("bytes must be 32, 64, 128 or 256")),
    };
    let minstd =
        |&word: &u32| Some((i64::from(word as i32) * 16807).rem_euclid(i32::MAX.into()) as u32);
    let mut ring: Vec<u32> =
        std::iter::successors(Some((seed as u32).max(1)), minstd).take(long_lag).collect();
    let (mut front, mut rear) = (short_lag, 0);
    let mut next = move || {
        let word = ring[front].wrapping_add(ring[rear]);
        ring[front] = word;
        [front, rear] = [front, rear].map(|at| if at + 1 == long_lag { 0 } else { at + 1 });
        word >> 1
    };
    (0..10 * long_lag).for_each(|_| _ = next());
    Ok(from_fn(Shape::up_to(i32::MAX as u64), move || Ok(next().into())))
}

/// The `rand` of MATLAB 5 to 7.3, as the top 53 bits of its fraction: subtract-with-borrow, with a xorshift added to
/// the mantissa. Seed 0 is the state in which MATLAB starts.
pub fn matlab5(seed: u64) -> AnySource {
    const FRACTION: u64 = (1 << 53) - 1;
    let mut shifted = if seed as u32 == 0 { 1 << 31 } else { seed as u32 };
    let mut for_table = shifted;
    let mut ring = [0_u64; 32].map(|_| {
        (0..53).fold(0, |bits, _| {
            for_table = super::marsaglia::xorshift32(for_table);
            bits << 1 | u64::from(for_table >> 19 & 1)
        })
    });
    let (mut newest, mut borrow) = (0, 0);
    from_fn(Shape::up_to(FRACTION), move || {
        let difference = ring[(newest + 20) % 32].wrapping_sub(ring[(newest + 5) % 32] + borrow);
        let word = difference & FRACTION;
        (ring[newest], newest, borrow) = (word, (newest + 1) % 32, difference >> 63);
        let low = u64::from(shifted);
        shifted = super::marsaglia::xorshift32(shifted);
        let mantissa_mask = (u64::from(shifted) << 32 | low) & FRACTION >> 1;
        let zeros_after_point = if word == 0 { 0 } else { word.leading_zeros() - 11 };
        Ok(word ^ mantissa_mask >> zeros_after_point)
    })
}
