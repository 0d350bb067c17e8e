//! Small generators that iterate a nonlinear permutation, and so have no known period.

use super::shape::Shape;
use super::stream::{AnySource, from_fn, from_words_32, seed_words};

/// The multiplier of Overton's Romu generators.
const ROMU: u64 = 15_241_094_284_759_029_579;

/// The step of Jenkins's small fast generator.
pub fn jsf64_step([a, b, c, d]: [u64; 4]) -> [u64; 4] {
    let e = a.wrapping_sub(b.rotate_left(7));
    let first = b ^ c.rotate_left(13);
    [first, c.wrapping_add(d.rotate_left(37)), d.wrapping_add(e), e.wrapping_add(first)]
}

pub fn romu_quad_step([w, x, y, z]: [u64; 4]) -> [u64; 4] {
    [
        z.wrapping_mul(ROMU),
        z.wrapping_add(w.rotate_left(52)),
        y.wrapping_sub(x),
        y.wrapping_add(w).rotate_left(19),
    ]
}

/// With Jenkins's own seeding.
pub fn jsf64(seed: u64) -> AnySource {
    let mut state = (0..20).fold([0xf1ea_5eed, seed, seed, seed], |state, _| jsf64_step(state));
    from_fn(Shape::BITS_64, move || {
        state = jsf64_step(state);
        Ok(state[3])
    })
}

pub fn romu_quad(seed: u64) -> AnySource {
    let mut fresh = seed_words(seed);
    let mut state = [(); 4].map(|()| fresh());
    from_fn(Shape::BITS_64, move || {
        let word = state[1];
        state = romu_quad_step(state);
        Ok(word)
    })
}

pub fn romu_trio(seed: u64) -> AnySource {
    let mut fresh = seed_words(seed);
    let [mut x, mut y, mut z] = [(); 3].map(|()| fresh());
    from_fn(Shape::BITS_64, move || {
        let word = x;
        (x, y, z) = (
            z.wrapping_mul(ROMU),
            y.wrapping_sub(x).rotate_left(12),
            z.wrapping_sub(y).rotate_left(44),
        );
        Ok(word)
    })
}

/// ChaCha's quarter round.
fn tyche_step([mut a, mut b, mut c, mut d]: [u32; 4]) -> [u32; 4] {
    for [first, second] in [[16, 12], [8, 7]] {
        a = a.wrapping_add(b);
        d = (d ^ a).rotate_left(first);
        c = c.wrapping_add(d);
        b = (b ^ c).rotate_left(second);
    }
    [a, b, c, d]
}

/// Neves and Araujo's, with their seeding and the stream index 0.
pub fn tyche(seed: u64) -> AnySource {
    let start = [(seed >> 32) as u32, seed as u32, 2_654_435_769, 1_367_130_551];
    let mut state = (0..20).fold(start, |state, _| tyche_step(state));
    from_words_32(move || {
        state = tyche_step(state);
        state[1]
    })
}
