//! Many attempts at a standard gamma, for the distributions that combine it with another variate.

use super::standard_gamma::{Parts, StandardGamma, any_boosted, gamma_constants};
use crate::math::elementary::{Lanes, lane};
use crate::sampling::columns::{Column, GROUP, Wide, load_all};
use crate::sampling::constants::{Constants, GroupConstants, constants_at};
use crate::simd::{Isa, Paired, Vector};

/// The [`GammaConstants`] of consecutive vectors.
pub type ShapeConstants<I> = Constants<Wide<f64, I>, 5>;

/// The outcomes of attempts, by their numbers.
pub struct Outcomes<const LENGTH: usize> {
    /// A NaN for a rejection.
    gammas: [f64; LENGTH],
    exponentials: [f64; LENGTH],
}

impl<const LENGTH: usize> Outcomes<LENGTH> {
    pub const BLANK: Self = Self { gammas: [0.0; _], exponentials: [0.0; _] };

    /// Makes `count` attempts. `inputs` has a column of normals and one of uniforms for each group.
    #[inline(always)]
    pub fn attempt<I: Isa>(
        &mut self,
        isa: I,
        constants: &ShapeConstants<I>,
        inputs: &[Column<u64>],
        count: usize,
    ) {
        attempt_all(
            isa,
            constants,
            inputs,
            &mut self.gammas[..count.next_multiple_of(Wide::<f64, I>::LANES)],
            &mut self.exponentials,
        );
    }

    #[inline(always)]
    pub fn load<F: Lanes<Elem = f64>>(&self, shape: F, at: usize) -> Parts<F> {
        Parts {
            gamma: F::load(shape.isa(), &self.gammas[at..]),
            exponential: F::load(shape.isa(), &self.exponentials[at..]),
            any_boosted: any_boosted(shape),
        }
    }

    /// The first accepted attempt among `first`, `first + stride` and so on, below `end`.
    #[inline(always)]
    pub fn next_accepted(&self, mut first: usize, stride: usize, end: usize) -> Option<usize> {
        let attempts = &self.gammas[..end];
        while attempts.get(first)?.is_nan() {
            first += stride;
        }
        Some(first)
    }

    /// Moves an attempt forward, to a place that a walk has passed.
    #[inline(always)]
    pub fn move_to(&mut self, from: usize, to: usize) {
        (self.gammas[to], self.exponentials[to]) = (self.gammas[from], self.exponentials[from]);
    }
}

#[inline(always)]
fn attempt_all<I: Isa>(
    isa: I,
    constants: &ShapeConstants<I>,
    inputs: &[Column<u64>],
    gammas: &mut [f64],
    exponentials: &mut [f64],
) {
    // An entry of its own, which all distributions share.
    isa.enable(
        #[inline(always)]
        move || {
            let (isa, lanes) = (Paired(isa), Wide::<f64, I>::LANES);
            let targets = gammas.chunks_exact_mut(lanes).zip(exponentials.chunks_exact_mut(lanes));
            for (index, (gammas, exponentials)) in targets.enumerate() {
                let (group, at) = (index * lanes / GROUP, index * lanes % GROUP);
                let [x, u] = load_all::<Wide<f64, I>, _, 2>(isa, &inputs.as_chunks().0[group], at);
                if let Some(parts) =
                    StandardGamma::with_constants(constants_at(constants, at)).attempt(x, u)
                {
                    parts.gamma.store(gammas);
                    parts.exponential.store(exponentials);
                }
            }
        },
    );
}

/// The constants of a group whose shapes are `factor` times these `parameters`.
#[inline(always)]
pub fn derive_shapes<'a, I: Isa>(
    isa: I,
    parameters: &Column<u64>,
    factor: f64,
    room: &'a mut GroupConstants<u64, 5>,
) -> &'a ShapeConstants<I> {
    // An entry of its own, which all distributions share.
    isa.enable(
        #[inline(always)]
        move || {
            room.derived(
                #[inline(always)]
                |at| {
                    gamma_constants(
                        parameters.load::<Wide<f64, I>>(Paired(isa), at)
                            * lane(Paired(isa), factor),
                    )
                },
            )
        },
    )
}
