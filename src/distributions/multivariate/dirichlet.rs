//! The Dirichlet distribution, from a gamma variate for each component.

use super::vectors::VectorSampler;
use crate::distributions::continuous::inversion::standard_normal;
use crate::distributions::continuous::lognormal::Exp;
use crate::distributions::continuous::standard_gamma::{
    GammaConstants, Parts, StandardGamma, gamma_constants,
};
use crate::math::elementary::{Lanes, lane};
use crate::sampling::checks::require;
use crate::sampling::speculation::{BUFFERED_WORDS, PADDED};
use crate::simd::environment::is_between;
use crate::simd::{Float, Int, Isa, Paired, Vector, WordMap, dispatch_one, dispatch_vectors};
use crate::stream::{AnySource, WordSource};
use crate::{Cpu, DynRng, Error, Generator, Store};

/// No sum of gammas with shapes below this overflows.
const LARGEST_SHAPE: f64 = 1e280;
/// Logarithms are held in this unit, because that of a gamma with a tiny shape could overflow.
const LN_UNIT: f64 = (1_u128 << 100) as f64;
/// Below this many components, single draws beat the vector kernel.
const LEAST_FOR_VECTORS: usize = 16;
/// The pairs of words in a buffer, and room for the last vectors to run past them.
const PAIRS: usize = PADDED / 2;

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

    /// [`draw_gammas`](Self::draw_gammas) as far as these `pairs` of words reach, with the shapes from number `first`
    /// of `run` on. Returns the number of gammas, and of the pairs that they took.
    ///
    /// A vector tries the next pairs on the next shapes. What follows a rejection has had the wrong shape, and is
    /// tried again.
    #[inline(always)]
    fn gammas_of_words<I: Isa>(
        &self,
        isa: I,
        words: &[u64; PADDED],
        pairs: usize,
        (run, first): (&Run, usize),
        out: &mut [f64],
    ) -> (usize, usize) {
        let (mut normals, mut seconds) = ([0; PAIRS], [0; PAIRS]);
        let (lanes, wanted) = (I::F64::LANES, out.len().min(pairs));
        for pair in (0..pairs).step_by(2 * lanes) {
            let front = <Paired<I> as Isa>::U64::load(Paired(isa), &words[2 * pair..]);
            let (first, second) =
                front.unzip(Vector::load(Paired(isa), &words[2 * (pair + lanes)..]));
            standard_normal::<<Paired<I> as Isa>::F64>(first).to_bits().store(&mut normals[pair..]);
            second.store(&mut seconds[pair..]);
        }

        let (mut gammas, mut exponentials) = ([1.0; PAIRS], [0.0; PAIRS]);
        let (mut made, mut next_pair, mut taken) = (0, 0, 0);
        while made < wanted && next_pair < pairs {
            let gamma = run.load::<I::F64>(isa, first + made);
            let x = I::F64::from_bits(Vector::load(isa, &normals[next_pair..]));
            let Some(parts) =
                gamma.attempt(x, Lanes::fine_unit(Vector::load(isa, &seconds[next_pair..])))
            else {
                break;
            };
            parts.gamma.store(&mut gammas[made..]);
            parts.exponential.store(&mut exponentials[made..]);
            let tried = lanes.min(wanted - made).min(pairs - next_pair);
            let mut accepted = tried;
            if !x.broadcast(0.0).all_below(parts.gamma) {
                accepted =
                    gammas[made..][..tried].iter().take_while(|gamma| !gamma.is_nan()).count();
            }
            // Rejections at the end are left to the single draw that follows, which must count them.
            taken = if accepted > 0 { next_pair + accepted } else { taken };
            (made, next_pair) = (made + accepted, next_pair + tried.min(accepted + 1));
        }

        for at in (0..made).step_by(lanes).take_while(|_| self.in_logarithms) {
            let parts = Parts {
                gamma: I::F64::load(isa, &gammas[at..]),
                exponential: Vector::load(isa, &exponentials[at..]),
                any_boosted: true,
            };
            self.held(run.load(isa, first + at).shape, parts).store(&mut gammas[at..]);
        }
        out[..made].copy_from_slice(&gammas[..made]);
        (made, taken)
    }

    fn draw_from_buffers(&self, rng: &mut DynRng, out: &mut [f64]) {
        let (mut words, mut done, dimension, cpu) =
            ([0; PADDED], 0, self.shapes.len(), rng.head.cpu());
        let mut run = Run { first: None, constants: [[1.0; _]; _] };
        while done < out.len() {
            // No more than a few rejections would need.
            let useful = BUFFERED_WORDS.min(2 * (out.len() - done) + 8);
            let (pairs, rest) = (rng.head.peek_words(&mut words[..useful]) / 2, &mut out[done..]);
            let (made, taken) = dispatch_vectors!(cpu, |isa| {
                let place = run.move_to(isa, self.shapes, done % dimension, rest.len());
                self.gammas_of_words(isa, &words, pairs, (&run, place), rest)
            });
            (done, rng.head.used) = (done + made, rng.head.used + 16 * taken as u32);
            if let Some(straddling) = out.get_mut(done..done + 1) {
                rng.erased(|source| self.draw_singly(source, done % dimension, straddling));
                done += 1;
            }
        }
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

/// The shapes of consecutive components, round and round, with what each attempt needs of them.
struct Run {
    /// The component that it starts with, once it holds any.
    first: Option<usize>,
    /// The first is the shape.
    constants: GammaConstants<[f64; 2 * PAIRS]>,
}

impl Run {
    /// Makes it hold a buffer's worth from `component` on, or all that are `wanted`, and returns that one's place. A
    /// short vector never needs a second run.
    #[inline(always)]
    fn move_to<I: Isa>(
        &mut self,
        isa: I,
        shapes: &[f64],
        component: usize,
        wanted: usize,
    ) -> usize {
        if let Some(place) =
            self.first.and_then(|first| component.checked_sub(first)).filter(|&place| place < PAIRS)
        {
            return place;
        }
        let length = wanted.next_multiple_of(I::F64::LANES).min(2 * PAIRS);
        for (slot, &shape) in self.constants[0][..length]
            .iter_mut()
            .zip(shapes[component..].iter().chain(shapes.iter().cycle()))
        {
            *slot = shape;
        }
        for at in (0..length).step_by(I::F64::LANES) {
            let constants = gamma_constants(I::F64::load(isa, &self.constants[0][at..]));
            for (vector, column) in constants.into_iter().zip(&mut self.constants) {
                vector.store(&mut column[at..]);
            }
        }
        self.first = Some(component);
        0
    }

    #[inline(always)]
    fn load<F: Lanes<Elem = f64>>(&self, isa: F::Isa, at: usize) -> StandardGamma<F> {
        let mut constants = [F::splat(isa, 0.0); _];
        for (vector, column) in constants.iter_mut().zip(&self.constants) {
            *vector = F::load(isa, &column[at..]);
        }
        StandardGamma::with_constants(constants)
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
                self.draw_from_buffers(rng.as_dyn(), piece);
            }
            self.normalise(rng.head.cpu(), piece);
        }
    }
}
