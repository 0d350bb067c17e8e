//! Attempts at a standard gamma with another shape in each lane.

use super::normal_inverse::standard_normal;
use super::standard_gamma::{Parts, Proposal, SERIES_FROM};
use crate::math::elementary::Lanes;
use crate::sampling::buffered_attempts::{PADDED, PerWord};
use crate::sampling::columns::{Column, Wide, starts};
use crate::sampling::rejection::accept_if_below;
use crate::simd::{Isa, Paired, Real, Vector};

/// The lanes of the widest vector.
const MOST_LANES: usize = 32;

/// Whether a lane's shape is below 1.
#[inline(always)]
pub fn any_boosted<F: Lanes>(shape: F) -> bool {
    // For a positive shape, the float before 1 is the largest that is boosted.
    !shape.broadcast(1.0 - F::HALF_EPSILON).all_below(shape)
}

/// What `StandardGamma` works out from a shape: d, c, the factor of the squeezes, and a number that is positive
/// where the series take over.
#[inline(always)]
pub fn constants<F: Lanes>(shape: F) -> [F; 4] {
    let one = shape.broadcast(1.0);
    let d = shape + shape.if_below(one, one.broadcast(2.0 / 3.0), one.broadcast(-1.0 / 3.0));
    let c = one / (one.broadcast(3.0) * d.sqrt());
    [d, c, c * c / one.broadcast(12.0), d - one.broadcast(SERIES_FROM)]
}

/// [`constants`], worked out in `f64` whatever the precision of the variates, as the sampler does.
#[inline(always)]
fn rounded_constants<F: Lanes>(shape: F) -> [F; 4] {
    if F::IS_F64 {
        return constants(shape);
    }
    let (isa, mut narrow) = (shape.isa(), [Real::nearest(0.0); MOST_LANES]);
    let (mut shapes, mut wide) = ([0.0; MOST_LANES], [[0.0; MOST_LANES]; 4]);
    shape.store(&mut narrow);
    for lane in 0..F::LANES {
        shapes[lane] = narrow[lane].into();
    }
    for at in (0..F::LANES).step_by(<F::Isa as Isa>::F64::LANES) {
        let results = constants(<F::Isa as Isa>::F64::load(isa, &shapes[at..]));
        for index in 0..4 {
            results[index].store(&mut wide[index][at..]);
        }
    }
    let mut rounded = [shape; 4];
    for index in 0..4 {
        for lane in 0..F::LANES {
            narrow[lane] = Real::nearest(wide[index][lane]);
        }
        rounded[index] = F::load(isa, &narrow);
    }
    rounded
}

/// Turns words into standard normals. It is a pass of its own, because a whole attempt is too long a chain for a core
/// to overlap it with the next.
#[inline(always)]
pub fn make_normals<R: Real, I: Isa>(isa: I, words: &mut Column<R::Bits>) {
    // An entry of its own, which all callers share.
    isa.enable(
        #[inline(always)]
        move || {
            for at in starts::<Wide<R, I>>() {
                words.store(at, standard_normal::<Wide<R, I>>(words.load(Paired(isa), at)));
            }
        },
    );
}

/// `StandardGamma::attempt`, from the bits of the attempt's normal, and its second word.
#[inline(always)]
pub fn attempt<F: Lanes>(shape: F, normal: F::Bits, second: F::Bits) -> Parts<F> {
    attempt_with(shape, rounded_constants(shape), normal, second)
}

/// [`attempt`], given the [`constants`] of the shape.
#[inline(always)]
pub fn attempt_with<F: Lanes>(
    shape: F,
    [d, c, squeeze_factor, past_limit]: [F; 4],
    normal: F::Bits,
    second: F::Bits,
) -> Parts<F> {
    let (zero, one) = (d.broadcast(0.0), d.broadcast(1.0));
    let proposal = Proposal::new(c, F::from_bits(normal), F::fine_unit(second));
    let value = zero.if_below(past_limit, proposal.value_by_series(d), proposal.value(d));

    let (accepts, rejects) = proposal.squeezes(squeeze_factor);
    let squeezed = accept_if_below(zero, accepts, value);
    // A boosted shape always takes the exact test, whose margin it needs.
    let settled = shape.if_below(one, zero, accepts.at_least(rejects));
    if zero.all_below(settled) {
        return Parts { gamma: squeezed, exponential: zero };
    }
    let mut margin = proposal.margin(d);
    if !past_limit.all_below(zero) {
        margin = zero.if_below(past_limit, proposal.margin_by_series(), margin);
    }
    Parts {
        gamma: zero.if_below(settled, squeezed, proposal.tested(margin, value)),
        exponential: shape.if_below(one, margin, zero),
    }
}

impl Parts<PerWord> {
    pub const BLANK: Self = Self { gamma: [1.0; PADDED], exponential: [0.0; PADDED] };

    #[inline(always)]
    pub fn store<F: Vector<Elem = f64>>(&mut self, at: usize, parts: Parts<F>) {
        parts.gamma.store(&mut self.gamma[at..]);
        parts.exponential.store(&mut self.exponential[at..]);
    }

    #[inline(always)]
    pub fn load<F: Vector<Elem = f64>>(&self, isa: F::Isa, at: usize) -> Parts<F> {
        Parts {
            gamma: F::load(isa, &self.gamma[at..]),
            exponential: F::load(isa, &self.exponential[at..]),
        }
    }

    /// The first accepted attempt among `first`, `first + stride` and so on, below `end`.
    #[inline(always)]
    pub fn next_accepted(&self, mut first: usize, stride: usize, end: usize) -> Option<usize> {
        let attempts = &self.gamma[..end];
        while attempts.get(first)?.is_nan() {
            first += stride;
        }
        Some(first)
    }

    /// Moves an attempt forward, to a place that the walk has passed.
    #[inline(always)]
    pub fn move_to(&mut self, from: usize, to: usize) {
        (self.gamma[to], self.exponential[to]) = (self.gamma[from], self.exponential[from]);
    }
}
