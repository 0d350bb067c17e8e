//! The standard normal quantile, of one probability or of many.

use super::inversion::monotone_in_passes;
use crate::math::elementary::Lanes;
use crate::math::quantile;
use crate::math::quantile::LEAST_NEAR;
use crate::sampling::checks::require;
use crate::sampling::columns::Wide;
use crate::simd::environment::{is_between, isolated, protected};
use crate::simd::{Isa, Paired, WordMap, dispatch_vectors};
use crate::{Cpu, Error};

/// The standard normal quantile of `p` in (0, 1), to 2e-15 relative: the function behind
/// [`NormalInverse`](crate::dist::NormalInverse). It is SciPy's `ndtri` and R's `qnorm`; NumPy and C++ have none.
///
/// ```
/// assert!((lanerng::dist::normal_quantile(0.975)? - 1.959963984540054).abs() < 1e-14);
/// # Ok::<(), lanerng::Error>(())
/// ```
pub fn normal_quantile(p: f64) -> Result<f64, Error> {
    require(is_probability(p), Error::BadProbability)?;
    Ok(protected(is_between(p, LEAST_NEAR, 1.0), move || Quantile.one_on(Cpu::best(), p.to_bits())))
}

/// Replaces each probability in `values` with its [`normal_quantile`], in vectors. If one is outside (0, 1), none is
/// replaced.
///
/// ```
/// let mut points = [0.025, 0.5, 0.975];
/// lanerng::dist::normal_quantiles(&mut points)?;
/// assert_eq!(points[2], lanerng::dist::normal_quantile(0.975)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
pub fn normal_quantiles(values: &mut [f64]) -> Result<(), Error> {
    normal_quantiles_on(Cpu::best(), values)
}

/// [`normal_quantiles`] with this instruction set in place of the CPU's widest. No value depends on it.
pub fn normal_quantiles_on(cpu: Cpu, values: &mut [f64]) -> Result<(), Error> {
    check_probabilities(values).map(|()| replace_with_quantiles(cpu, values))
}

#[inline(always)]
fn is_probability(p: f64) -> bool {
    is_between(p, f64::from_bits(1), 1.0)
}

pub fn check_probabilities(values: &[f64]) -> Result<(), Error> {
    // With no early exit, so that it vectorises.
    require(values.iter().fold(true, |all, &p| all & is_probability(p)), Error::BadProbability)
}

pub fn replace_with_quantiles(cpu: Cpu, probabilities: &mut [f64]) {
    isolated(move || Quantile.in_place(cpu, probabilities));
}

/// From the bits of a probability.
#[derive(Clone, Copy)]
struct Quantile;

#[inline(always)]
fn smaller_tail<F: Lanes>(bits: F::Bits) -> F {
    let p = F::from_bits(bits);
    p.at_most(p.broadcast(1.0) - p)
}

/// The quantile, from its magnitude by the fit for the tails that are not far.
#[inline(always)]
fn signed<F: Lanes<Elem = f64>>(bits: F::Bits, near_magnitude: F) -> F {
    let (p, magnitude) = (F::from_bits(bits), quantile::or_far(smaller_tail(bits), near_magnitude));
    magnitude.with_signs((p - p.broadcast(0.5)).to_bits())
}

impl WordMap<f64> for Quantile {
    #[inline(always)]
    fn lanes<I: Isa>(self, bits: I::U64) -> I::F64 {
        signed(bits, quantile::monotone_magnitude(smaller_tail::<I::F64>(bits)))
    }

    #[inline(always)]
    fn in_bulk(self, cpu: Cpu, values: &mut [f64]) {
        dispatch_vectors!(cpu, |isa| replace_in_passes(isa, values));
    }
}

#[inline(always)]
#[expect(
    clippy::redundant_closure,
    reason = "a bare function would be called through a shim without the instruction set"
)]
fn replace_in_passes<I: Isa>(isa: I, values: &mut [f64]) {
    monotone_in_passes::<Wide<f64, I>>(
        Paired(isa),
        values,
        #[inline(always)]
        |bits| smaller_tail(bits),
        #[inline(always)]
        |_, bits, magnitude| signed(bits, magnitude),
    );
}
