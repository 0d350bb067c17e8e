//! The inverse Gaussian distribution (Michael, Schucany and Haas, "Generating random variates using transformations
//! with multiple roots", 1976).

use super::normal::REACH;
use super::normal_inverse::standard_normal;
use super::standard_gamma::draw_normal_and_uniform;
use crate::math::elementary::{Lanes, only_all, splat_all};
use crate::sampling::checks::{fits, positive};
use crate::sampling::columns::{Domain, Kernel, MOST_WORDS};
use crate::sampling::sampler::Sampler;
use crate::sampling::trials::{Trial, Trials};
use crate::simd::environment::{is_ordinary, protected};
use crate::simd::{Isa, Scalar, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Inverse Gaussian, or Wald. Each variate takes two words: a normal gives two roots, and a uniform chooses.
#[derive(Clone, Copy, Debug)]
pub struct InverseGaussian {
    trials: Trials<TwoRoots, 2, 2>,
    ordinary: bool,
}

impl InverseGaussian {
    pub(crate) const KERNEL: Kernel<'static, u64, 2> =
        Kernel::Attempts(&[Trials::<TwoRoots, 2, 2>::METHOD]);

    /// Needs a positive `mean` and `shape`, with `mean (2 + 85 mean / shape)` finite.
    #[inline]
    pub fn new(mean: f64, shape: f64) -> Result<Self, Error> {
        let parameters = [mean.to_bits(), shape.to_bits()];
        let ordinary = TwoRoots::contains(parameters);
        protected(ordinary, move || {
            if !ordinary {
                let ratio =
                    positive(mean, Error::BadPositiveMean)? / positive(shape, Error::BadShape)?;
                fits::<f64>(mean * (2.0 + REACH * REACH * ratio))?;
            }
            let constants =
                TwoRoots::constants::<<Scalar as Isa>::F64>(splat_all(Scalar, &parameters));
            Ok(Self { trials: Trials::with_constants(only_all(constants)), ordinary })
        })
    }

    #[inline(always)]
    fn draw_on<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> f64 {
        let [normal, u] = draw_normal_and_uniform::<f64, I, W>(isa, source);
        chosen_root(splat_all(isa, &self.trials.constants), normal, u).only()
    }
}

/// The roots are the mean times and over a `growth`, in a form that has no cancellation.
#[inline(always)]
fn chosen_root<F: Lanes>([mean, spread]: [F; 2], normal: F, u: F) -> F {
    let (one, h) = (u.broadcast(1.0), normal.abs() * spread);
    let root_of_growth = h + h.mul_add(h, one).sqrt();
    let growth = root_of_growth * root_of_growth;
    (u * (one + growth)).if_below_by_chance(growth, mean / growth, mean * growth)
}

/// A variate that has underflowed becomes the smallest positive float.
#[inline(always)]
fn kept_positive(bits: u64) -> f64 {
    f64::from_bits(bits.max(1))
}

#[derive(Clone, Copy, Debug)]
struct TwoRoots;

impl Domain<2> for TwoRoots {
    type Word = u64;

    #[inline(always)]
    fn contains([mean, shape]: [u64; 2]) -> bool {
        is_ordinary(f64::from_bits(mean)) & is_ordinary(f64::from_bits(shape))
    }
}

/// It never rejects.
impl Trial<2, 2> for TwoRoots {
    const WORDS: usize = 2;

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([mean, shape]: [F::Bits; 2]) -> [F; 2] {
        let mean = F::from_bits(mean);
        [mean, (mean / F::from_bits(shape)).sqrt() * mean.broadcast(0.5)]
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        constants: [F; 2],
        [first, second, ..]: [F::Bits; MOST_WORDS],
    ) -> F {
        chosen_root(constants, standard_normal(first), F::fine_unit(second))
    }

    fn fallback([mean, _]: &[f64; 2]) -> u64 {
        mean.to_bits()
    }
}

impl Sampler for InverseGaussian {
    type Value = f64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        kept_positive(dispatch_one!(source.cpu(), |isa| self.draw_on(isa, source)).to_bits())
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        self.trials.fill(rng, out, |rng| self.draw(rng), kept_positive);
    }
}
