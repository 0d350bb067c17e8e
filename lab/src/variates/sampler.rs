//! Any distribution behind one type.

use lanerng::DynRng;
use lanerng::dist::{self, Distribution};

use super::cdf::Cdf;

/// What the 64 bits of a variate are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An `f64`.
    Real,
    /// A `u64`.
    Unsigned,
    /// An `i64`.
    Signed,
}

impl Kind {
    /// The variate as a number.
    pub fn value(self, bits: u64) -> f64 {
        match self {
            Self::Real => f64::from_bits(bits),
            Self::Unsigned => bits as f64,
            Self::Signed => bits as i64 as f64,
        }
    }
}

/// The floats that variates were before they became doubles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Precision {
    Single,
    Double,
}

type Fill = Box<dyn FnMut(&mut DynRng, &mut [u64]) + Send>;

/// A distribution parsed from `NAME:P1,P2`.
pub struct Variates {
    /// What its variates are.
    pub kind: Kind,
    /// Its CDF, where one is at hand.
    pub cdf: Option<Cdf>,
    /// How many values one shuffle or sample gives.
    pub group: Option<u64>,
    /// How many values one variate has: 1, or the components of a vector.
    pub dimension: usize,
    pub(crate) precision: Precision,
    /// Levels of the CDF at which it may be far steeper than around them.
    pub(crate) steep_levels: Vec<f64>,
    pub(super) fill: Fill,
}

impl Variates {
    /// Draws variates, and writes their bits.
    pub fn fill(&mut self, rng: &mut DynRng, out: &mut [u64]) {
        (self.fill)(rng, out);
    }

    pub(super) fn of<D>(
        kind: Kind,
        distribution: D,
        bits: fn(D::Value) -> u64,
        cdf: Option<Cdf>,
    ) -> Self
    where
        D: Distribution<Value: Copy + Default + Send> + Send + 'static,
    {
        let mut values = Vec::new();
        let fill = move |rng: &mut DynRng, out: &mut [u64]| {
            values.resize(out.len(), Default::default());
            rng.fill_with(&distribution, &mut values);
            out.iter_mut().zip(&values).for_each(|(target, &value)| *target = bits(value));
        };
        Self::by_fill(kind, cdf, fill)
    }

    pub(super) fn by_fill(
        kind: Kind,
        cdf: Option<Cdf>,
        fill: impl FnMut(&mut DynRng, &mut [u64]) + Send + 'static,
    ) -> Self {
        Self {
            kind,
            cdf,
            group: None,
            dimension: 1,
            precision: Precision::Double,
            steep_levels: Vec::new(),
            fill: Box::new(fill),
        }
    }

    /// `draw` gives whole groups of `size` values, one or more. They are handed on as they are wanted.
    pub(super) fn in_groups(
        kind: Kind,
        size: usize,
        mut draw: impl FnMut(&mut DynRng, &mut [u64]) + Send + 'static,
    ) -> Self {
        let (mut group, mut next) = (vec![0; size], size);
        Self::by_fill(kind, None, move |rng, out| {
            let (begun, out) = out.split_at_mut(out.len().min(size - next));
            begun.copy_from_slice(&group[next..][..begun.len()]);
            next += begun.len();
            let (whole, part) = out.split_at_mut(out.len() / size * size);
            draw(rng, whole);
            if !part.is_empty() {
                draw(rng, &mut group);
                part.copy_from_slice(&group[..part.len()]);
                next = part.len();
            }
        })
    }

    pub(super) fn real<D: Distribution<Value: dist::Precision + Default> + Send + 'static>(
        distribution: D,
        cdf: Option<Cdf>,
    ) -> Self {
        let precision =
            if size_of::<D::Value>() == 4 { Precision::Single } else { Precision::Double };
        Self {
            precision,
            ..Self::of(Kind::Real, distribution, |value| value.into().to_bits(), cdf)
        }
    }

    pub(super) fn count<
        D: Distribution<Value: Into<u64> + Copy + Default + Send> + Send + 'static,
    >(
        distribution: D,
        cdf: Option<Cdf>,
    ) -> Self {
        Self::of(Kind::Unsigned, distribution, Into::into, cdf)
    }
}
