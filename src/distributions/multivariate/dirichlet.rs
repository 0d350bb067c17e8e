//! The Dirichlet distribution, from a gamma variate for each component.

use super::vectors::VectorSampler;
use crate::distributions::continuous::gamma_run::{GammaRun, LONGEST_RUN};
use crate::distributions::continuous::lognormal::Exp;
use crate::distributions::continuous::standard_gamma::{Parts, StandardGamma, gamma_constants};
use crate::math::elementary::{Lanes, lane};
use crate::sampling::checks::require;
use crate::simd::environment::is_between;
use crate::simd::{Isa, Vector, WordMap, dispatch_one, dispatch_vectors};
use crate::stream::{AnySource, WordSource};
use crate::{Cpu, DynRng, Error, Generator, Store};

/// No sum of gammas with shapes below this overflows.
const LARGEST_SHAPE: f64 = 1e280;
/// Logarithms are held in this unit, because that of a gamma with a tiny shape could overflow.
const LN_UNIT: f64 = (1_u128 << 100) as f64;
/// Below this many components, single draws beat the vector kernel.
const LEAST_FOR_VECTORS: usize = 16;

/// Dirichlet: positive components that sum to 1, to within rounding.
///
/// The density is in proportion to the product of `x[i]^(shapes[i] - 1)`. It is NumPy's `dirichlet(alpha)` with
/// `alpha = shapes`; C++ has none. With a shape below 1 it works in logarithms, so no shape is too small. A component
/// that underflows becomes the smallest positive float.
///
/// ```
/// use lanerng::{Rng, dist::Dirichlet};
///
/// let mut shares = [0.0; 3];
/// <Rng>::new(42).fill_vectors(&Dirichlet::new(&[0.5, 2.0, 7.0])?, &mut shares)?;
/// assert!((shares.iter().sum::<f64>() - 1.0).abs() < 1e-15);
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Dirichlet<'a> {
    shapes: &'a [f64],
    in_logarithms: bool,
    ordinary: bool,
}

impl<'a> Dirichlet<'a> {
    /// Needs at least one shape, and all of them positive and below 1e280.
    #[inline]
    pub fn new(shapes: &'a [f64]) -> Result<Self, Error> {
        require(!shapes.is_empty(), Error::BadDimension)?;
        // The bits of positive floats have the order of the floats, and those of all others are larger or 0.
        let bits = shapes.iter().map(|shape| shape.to_bits());
        let (least, most) =
            bits.fold((u64::MAX, 0), |(least, most), bits| (bits.min(least), bits.max(most)));
        require(least > 0 && most < f64::INFINITY.to_bits(), Error::BadShape)?;
        require(most < LARGEST_SHAPE.to_bits(), Error::Overflow)?;
        let in_logarithms = least < 1_f64.to_bits();
        Ok(Self {
            shapes,
            in_logarithms,
            ordinary: !in_logarithms && is_between(f64::from_bits(most), 1.0, 1e30),
        })
    }

    /// What stands for a gamma until its vector is whole: itself, or its logarithm.
    #[inline(always)]
    fn held<F: Lanes<Elem = f64>>(&self, shape: F, parts: Parts<F>) -> F {
        if !self.in_logarithms {
            return parts.gamma;
        }
        parts.gamma.ln() * shape.broadcast(1.0 / LN_UNIT)
            - parts.exponential / (shape * shape.broadcast(LN_UNIT))
    }

    /// Draws the gammas of components `first`, `first + 1` and so on, round and round.
    #[inline(always)]
    fn draw_gammas<I: Isa>(
        &self,
        isa: I,
        source: &mut AnySource<'_>,
        mut first: usize,
        out: &mut [f64],
    ) {
        for held in out {
            let shape = lane(isa, self.shapes[first]);
            *held = self
                .held(shape, StandardGamma::with_constants(gamma_constants(shape)).draw(source))
                .only();
            first = if first + 1 == self.shapes.len() { 0 } else { first + 1 };
        }
    }

    fn draw_singly(&self, source: &mut AnySource<'_>, first: usize, out: &mut [f64]) {
        dispatch_one!(source.cpu(), |isa| self.draw_gammas(isa, source, first, out));
    }

    /// [`draw_gammas`](Self::draw_gammas) for whole vectors.
    #[inline(never)]
    fn draw_by_runs(&self, rng: &mut DynRng, out: &mut [f64]) {
        let mut run = GammaRun::blank();
        let (dimension, cpu) = (self.shapes.len(), rng.head.cpu());
        // Runs of whole vectors all have the same shapes.
        let length = if dimension <= LONGEST_RUN {
            LONGEST_RUN / dimension * dimension
        } else {
            LONGEST_RUN
        };
        for (index, piece) in out.chunks_mut(length).enumerate() {
            if index == 0 || dimension > LONGEST_RUN {
                let shapes = self.shapes[index * length % dimension..]
                    .iter()
                    .chain(self.shapes.iter().cycle());
                run.set_shapes(cpu, shapes.copied().take(piece.len()));
            }
            run.draw(rng, piece.len());
            dispatch_vectors!(cpu, |isa| self.hold_all(isa, &run, piece));
        }
    }

    #[inline(always)]
    fn hold_all<I: Isa>(&self, isa: I, run: &GammaRun, out: &mut [f64]) {
        let mut held = [0.0; LONGEST_RUN];
        for at in (0..out.len()).step_by(I::F64::LANES) {
            let (shape, parts) = run.load::<I::F64>(isa, at);
            self.held(shape, parts).store(&mut held[at..]);
        }
        out.copy_from_slice(&held[..out.len()]);
    }

    /// Turns what is held for whole vectors into their shares.
    fn normalise(&self, cpu: Cpu, vectors: &mut [f64]) {
        if self.in_logarithms {
            for vector in vectors.chunks_exact_mut(self.shapes.len()) {
                let largest = vector
                    .iter()
                    .fold(f64::MIN, |largest, &held| if held > largest { held } else { largest });
                vector.iter_mut().for_each(|held| *held = (*held - largest) * LN_UNIT);
            }
            Exp { least: 0.0 }.in_place(cpu, vectors);
        }
        for vector in vectors.chunks_exact_mut(self.shapes.len()) {
            // A number times its rounded reciprocal is never above 1.
            let factor = 1.0 / vector.iter().sum::<f64>();
            vector
                .iter_mut()
                .for_each(|gamma| *gamma = f64::from_bits((*gamma * factor).to_bits().max(1)));
        }
    }
}

impl VectorSampler for Dirichlet<'_> {
    type Component = f64;
    type Real = f64;

    #[inline(always)]
    fn components(&self) -> usize {
        self.shapes.len()
    }

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn draw_vector<W: WordSource + ?Sized>(&self, source: &mut W, out: &mut [f64]) {
        source.erased(|source| self.draw_singly(source, 0, out));
        self.normalise(source.cpu(), out);
    }

    fn draw_vectors<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        // Whole vectors that stay in the cache.
        for piece in out.chunks_mut(1024_usize.next_multiple_of(self.shapes.len())) {
            if piece.len() < LEAST_FOR_VECTORS || !rng.head.cpu().has_vectors() {
                rng.erased(|source| self.draw_singly(source, 0, piece));
            } else {
                self.draw_by_runs(rng.as_dyn(), piece);
            }
            self.normalise(rng.head.cpu(), piece);
        }
    }
}
