//! Every sampler, and each of its branches, behind one interface.

use lanerng::DynRng;
use lanerng::dist::*;

/// Draws so many variates, one at a time if the flag is set and else in one fill, and returns their bits.
pub type Sampler = Box<dyn Fn(&mut DynRng, usize, bool) -> Vec<u64>>;

pub trait Bits: Copy + Default {
    fn bits(self) -> u64;
}

macro_rules! bits {
    ($($type:ty: |$value:ident| $bits:expr),*) => {$(
        impl Bits for $type {
            fn bits(self) -> u64 {
                let $value = self;
                $bits
            }
        }
    )*};
}
bits!(f64: |x| x.to_bits(), f32: |x| f64::from(x).to_bits(), u64: |x| x, u32: |x| x.into(), i64: |x| x as u64,
    i32: |x| x as u64, bool: |x| x.into(), usize: |x| x as u64);

pub fn sampler<D: Distribution<Value: Bits> + 'static>(distribution: D) -> Sampler {
    Box::new(move |rng, count, singly| {
        let mut values = vec![D::Value::default(); count];
        if singly {
            values.fill_with(|| rng.sample(&distribution))
        } else {
            rng.fill_with(&distribution, &mut values)
        }
        values.into_iter().map(Bits::bits).collect()
    })
}

macro_rules! samplers {
    ($($name:literal: $distribution:expr),* $(,)?) => { [$(($name, sampler($distribution.unwrap()))),*] };
}

pub fn all() -> Vec<(&'static str, Sampler)> {
    let table = Box::leak(Box::new([AliasEntry::default(); 5]));
    Vec::from(samplers![
        "uniform": Uniform::new(-3.0_f64, 5.0),
        "uniform-f32": Uniform::new(-3.0_f32, 5.0),
        "open-unit": Some(OpenUnit::<f64>::new()),
        "open-unit-f32": Some(OpenUnit::<f32>::new()),
        "normal": Normal::new(1.0_f64, 3.0),
        "normal-f32": Normal::new(1.0_f32, 3.0),
        "normal-inverse": NormalInverse::new(1.0_f64, 3.0),
        "normal-inverse-f32": NormalInverse::new(1.0_f32, 3.0),
        "lognormal": LogNormal::new(0.5_f64, 2.0),
        "lognormal-f32": LogNormal::new(0.5_f32, 2.0),
        "exponential": Exponential::new(3.0_f64),
        "exponential-f32": Exponential::new(3.0_f32),
        "weibull": Weibull::new(0.7_f64, 2.0),
        "weibull-f32": Weibull::new(0.7_f32, 2.0),
        "gamma": Gamma::new(1.1_f64, 2.0),
        "gamma-small": Gamma::new(0.01_f64, 2.0),
        "gamma-large": Gamma::new(2000.0_f64, 2.0),
        "gamma-f32": Gamma::new(1.1_f32, 2.0),
        "gamma-small-f32": Gamma::new(0.3_f32, 2.0),
        "gamma-large-f32": Gamma::new(2000.0_f32, 2.0),
        "beta": Beta::new(2.0, 5.0),
        "beta-small": Beta::new(0.1, 0.4),
        "student-t": StudentT::new(5.0),
        "student-t-small": StudentT::new(0.5),
        "below": Integers::below(1000_u32),
        "below-rejecting": Integers::below((1_u32 << 31) + 1),
        "below-u64": Integers::below((1_u64 << 63) + 1),
        "between-i32": Integers::between(-5_i32, 6),
        "between-all-i64": Integers::between(i64::MIN, i64::MAX),
        "bernoulli": Bernoulli::new(0.3),
        "poisson-small": Poisson::new(3.5),
        "poisson": Poisson::new(10.5),
        "poisson-huge": Poisson::new(1e17),
        "binomial-small": Binomial::new(30, 0.9),
        "binomial": Binomial::new(45, 0.7),
        "binomial-huge": Binomial::new(1 << 63, 0.3),
        "geometric": Geometric::new(0.1),
        "geometric-tiny": Geometric::new(1e-15),
        "weighted": Weighted::new(&[1.0, 0.0, 6.0, 3.0, 0.01], table),
    ])
}
