//! Two of L'Ecuyer's combined MRGs of order 3. `difference(mrg:…,mrg:…)` makes any other.

use super::shape::Shape;
use super::stream::{AnySource, from_fn, seed_words};

/// A modulus, and the multipliers of the terms, the oldest first.
type Component = (i64, [i64; 3]);

pub fn combmrg96(seed: u64) -> AnySource {
    combined([(2_147_483_647, [-183_326, 63_308, 0]), (2_145_483_479, [-539_608, 0, 86_098])], seed)
}

pub fn mrg63k3a(seed: u64) -> AnySource {
    let first = (9_223_372_036_854_769_163, [-3_182_104_042, 1_754_669_720, 0]);
    let second = (9_223_372_036_854_754_679, [-6_199_136_374, 0, 31_387_477_935]);
    combined([first, second], seed)
}

/// The difference of the components, from 1 to the first modulus.
fn combined(components: [Component; 2], seed: u64) -> AnySource {
    let mut fresh = seed_words(seed);
    let mut terms = components
        .map(|(modulus, _)| [(); 3].map(|()| 1 + (fresh() % (modulus as u64 - 1)) as i64));
    let largest = components[0].0;
    from_fn(Shape::up_to(largest as u64), move || {
        for (terms, (modulus, multipliers)) in terms.iter_mut().zip(components) {
            let sum: i128 =
                terms.iter().zip(multipliers).map(|(&x, a)| i128::from(x) * i128::from(a)).sum();
            *terms = [terms[1], terms[2], sum.rem_euclid(modulus.into()) as i64];
        }
        let difference = terms[0][2] - terms[1][2];
        Ok((if difference > 0 { difference } else { difference + largest }) as u64)
    })
}
