//! Jumps of linear congruential generators whose modulus is a power of two.

/// The state after `steps` of `x -> multiplier * x + increment` modulo 2^128, and so modulo any
/// smaller power of two (Brown, "Random number generation with arbitrary strides", 1994).
pub const fn advance(
    mut state: u128,
    mut multiplier: u128,
    mut increment: u128,
    mut steps: u128,
) -> u128 {
    while steps != 0 {
        if steps & 1 == 1 {
            state = state.wrapping_mul(multiplier).wrapping_add(increment);
        }
        increment = increment.wrapping_mul(multiplier.wrapping_add(1));
        multiplier = multiplier.wrapping_mul(multiplier);
        steps >>= 1;
    }
    state
}
