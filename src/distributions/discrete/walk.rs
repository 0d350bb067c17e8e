//! Counts by a walk up the CDF, for distributions whose tails are too long for the tables of `search.rs`.

use crate::math::elementary::Lanes;
use crate::sampling::rejection::accept_if_below;

/// Where a walk has ended, in each lane.
pub struct Walk<F: Lanes> {
    /// The number of partial sums below the uniform.
    pub count: F::Bits,
    u: F,
    sum: F,
}

impl<F: Lanes<Elem = f64>> Walk<F> {
    /// Walks from P(0) by `ratio(k)`, which is P(k) / P(k - 1), until the sum passes the word's uniform or stops
    /// growing. The probabilities must have one peak.
    #[inline(always)]
    pub fn new(words: F::Bits, at_zero: F, ratio: impl Fn(f64) -> F) -> Self {
        // In a vector a few steps share each test, whose outcome is hard to predict.
        let steps = if F::IS_SINGLE { 1 } else { 4 };
        let (u, zero) = (F::open_unit(words), at_zero.broadcast(0.0));
        let (mut mass, mut sum, mut before) = (at_zero, at_zero, zero);
        let (mut count, mut k) = (at_zero.broadcast_bits(0), 0.0);
        // `at_least` ends the lanes that nobody reads, which may hold a NaN.
        while !(u - sum).at_most(sum - before).at_least(zero).all_below(zero.broadcast(1e-300)) {
            for _ in 0..steps {
                count = sum.count_if_below(u, count);
                k += 1.0;
                mass = mass * ratio(k);
                (before, sum) = (sum, sum + mass);
            }
        }
        Self { count, u, sum }
    }

    /// `candidate`, or a rejection where rounding has left the last sum short of the uniform. That happens about once
    /// in 10^14, and the last count would be far less likely than that.
    #[inline(always)]
    pub fn accept(&self, candidate: F) -> Option<F> {
        let (zero, one) = (self.u.broadcast(0.0), self.u.broadcast(1.0));
        accept_if_below(self.sum.if_below(self.u, one, zero), one, candidate)
    }
}
