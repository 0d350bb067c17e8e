//! Distributions whose variates are vectors.

use bytemuck::must_cast_slice_mut;

use crate::distributions::continuous::normal::Normal;
use crate::sampling::checks::require;
use crate::sampling::distribution::{Distribution, Precision};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::protected;
use crate::stream::WordSource;
use crate::{Cpu, Error, Generator, Store};

/// Something to draw vectors from, with [`Generator::fill_vectors`] or [`Batch::vectors`](crate::keyed::Batch::vectors).
pub trait VectorDistribution: VectorSampler {
    /// The number of components in a vector.
    fn dimension(&self) -> usize {
        self.components()
    }
}

impl<V: VectorSampler> VectorDistribution for V {}

impl<S: Store + ?Sized> Generator<S> {
    /// Fills `out` with whole vectors of `distribution`, one after the other. For a single draw, give it room for one.
    /// The values, and the position afterwards, do not depend on how the vectors are divided into calls.
    #[inline]
    pub fn fill_vectors<D: VectorDistribution>(
        &mut self,
        distribution: &D,
        out: &mut [D::Component],
    ) -> Result<(), Error> {
        let dimension = distribution.components();
        if out.len() == dimension && (1..=FEW_COMPONENTS).contains(&dimension) {
            protected(
                distribution.is_ordinary(),
                #[inline(always)]
                move || distribution.draw_vector(self, out),
            );
        } else if !out.is_empty() {
            require(out.len().is_multiple_of(dimension), Error::MismatchedLengths)?;
            protected(false, move || distribution.draw_vectors(self, out));
        }
        Ok(())
    }
}

/// A single vector with more components than this is worth the kernels of a fill.
const FEW_COMPONENTS: usize = 16;

/// Draws vectors in the default floating-point environment.
pub trait VectorSampler: Sync {
    /// The type of a component.
    type Component: Copy + Send;
    /// The precision of its arithmetic.
    type Real: Precision;

    fn components(&self) -> usize;

    /// The number of variates behind a vector, where that is more than its components.
    fn variates(&self) -> usize {
        self.components()
    }

    /// As [`Sampler::is_ordinary`], for `draw_vector`.
    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        false
    }

    fn draw_vector<W: WordSource + ?Sized>(&self, source: &mut W, out: &mut [Self::Component]);

    /// Draws what as many calls of `draw_vector` would, and ends at the same position.
    fn draw_vectors<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [Self::Component]) {
        for vector in out.chunks_exact_mut(self.components()) {
            self.draw_vector(rng, vector);
        }
    }

    /// What a vector is made from, if it is made in two stages.
    fn inputs(&self) -> Option<Inputs> {
        None
    }

    /// The second stage: whole vectors from their [`inputs`](Self::inputs). Words come as the bits of floats.
    fn finish(&self, _cpu: Cpu, _inputs: &[Self::Real], _out: &mut [Self::Component]) {
        unreachable!("only a sampler that names its inputs is given them")
    }
}

/// What each vector is made from, and how many of them. A vector kernel can draw those for many vectors at once.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Inputs {
    Words(usize),
    Normals(usize),
}

impl Inputs {
    /// The most that one vector may have.
    pub const MOST: usize = 64;

    pub fn count(self) -> usize {
        let (Self::Words(count) | Self::Normals(count)) = self;
        count
    }
}

/// [`VectorSampler::draw_vectors`] in two stages.
// Out of line, so that its room is not on the stack beside that of a sampler's other ways.
#[inline(never)]
pub fn draw_in_stages<R: Precision, S: Store + ?Sized>(
    sampler: &impl VectorSampler<Component = R, Real = R>,
    inputs: Inputs,
    rng: &mut Generator<S>,
    out: &mut [R],
) {
    const LEAST_VECTORS: usize = 8;
    let (components, each) = (sampler.components(), inputs.count());
    if out.len() < LEAST_VECTORS * components && each <= FEW_COMPONENTS {
        return out
            .chunks_exact_mut(components)
            .for_each(|vector| sampler.draw_vector(rng, vector));
    }
    let mut room = [R::zeroed(); LEAST_VECTORS * Inputs::MOST];
    // Whole registers of vectors.
    let at_once = 1 << (room.len() / each).ilog2();
    for out in out.chunks_mut(at_once * components) {
        let drawn = &mut room[..out.len() / components * each];
        match inputs {
            Inputs::Words(_) => rng.fill_words::<R::Bits>(must_cast_slice_mut(drawn)),
            Inputs::Normals(_) => fill_normals(rng, drawn),
        }
        sampler.finish(rng.head.cpu(), drawn, out);
    }
}

/// Standard normals by single draws.
#[inline(always)]
pub fn draw_normals<R: Precision, W: WordSource + ?Sized>(source: &mut W, out: &mut [R]) {
    for normal in out {
        *normal = Normal::standard().draw(source);
    }
}

/// The same by a fill.
#[inline(always)]
pub fn fill_normals<R: Precision, S: Store + ?Sized>(rng: &mut Generator<S>, out: &mut [R]) {
    Distribution::fill(&Normal::standard(), rng, out);
}
