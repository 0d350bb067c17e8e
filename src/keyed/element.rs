//! The words of one id, for single draws.

use super::key::{CHILD_BLOCK, Key};
use crate::distributions::multivariate::vectors::{VectorDistribution, VectorSampler};
use crate::sampling::sampler::Sampler;
use crate::simd::WordMap;
use crate::simd::environment::protected;
use crate::stream::{AnySource, Head, Spares, TopBits, WordSource};
use crate::{Cpu, Error};

/// The draws of one id under one key. It is small and cheap to make, so make one wherever it is needed.
///
/// After 2^34 - 4 words of 32 bits it starts again.
///
/// ```
/// use lanerng::{Key, dist::Exponential, keyed::pair_id};
///
/// let mut bond = Key::new(42).child(7).element(pair_id(12, 5));
/// let (force, lifetime) = (bond.next_f32() - 0.5, bond.sample(&Exponential::new(2.0)?));
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Element {
    key: Key,
    id: u64,
    next_block: u32,
    block: [u32; 4],
    /// How many words of `block` have been drawn.
    used: usize,
    spare_normals: Spares,
    /// If a batch has chosen one.
    cpu: Option<Cpu>,
}

impl Key {
    /// The draws of one id, one at a time.
    #[inline]
    pub fn element(self, id: u64) -> Element {
        Element::new(self, id)
    }
}

impl Element {
    #[inline(always)]
    fn new(key: Key, id: u64) -> Self {
        Self {
            key,
            id,
            next_block: 0,
            block: [0; 4],
            used: 4,
            spare_normals: Spares::NONE,
            cpu: None,
        }
    }

    /// The element after `position` words of 32 bits.
    #[inline(always)]
    pub(super) fn resumed(key: Key, id: u64, position: u32, cpu: Cpu) -> Self {
        let mut element = Self { next_block: position / 4, cpu: Some(cpu), ..Self::new(key, id) };
        element.make_block();
        element.used = position as usize % 4;
        element
    }

    /// How many words of 32 bits have been drawn, for an element of a batch.
    pub(super) fn position(&self) -> u32 {
        4 * (self.next_block - 1) + self.used as u32
    }

    #[inline(always)]
    fn make_block(&mut self) {
        (self.block, self.used) = (self.key.block(self.next_block, self.id), 0);
        self.next_block = if self.next_block + 1 == CHILD_BLOCK { 0 } else { self.next_block + 1 };
    }

    /// The next word.
    #[inline]
    pub fn next_u32(&mut self) -> u32 {
        if self.used == 4 {
            self.make_block();
        }
        self.used += 1;
        self.block[(self.used - 1) % 4]
    }

    /// The next two words, low first.
    #[inline]
    pub fn next_u64(&mut self) -> u64 {
        u64::from(self.next_u32()) | u64::from(self.next_u32()) << 32
    }

    /// A uniform value in [0, 1): the top 24 bits of the next `u32`, over 2^24.
    #[inline]
    pub fn next_f32(&mut self) -> f32 {
        TopBits.one(self.next_u32())
    }

    /// A uniform value in [0, 1): the top 53 bits of the next `u64`, over 2^53.
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        TopBits.one(self.next_u64())
    }

    /// One variate of any distribution of numbers in [`dist`](crate::dist).
    #[inline]
    pub fn sample<D: Sampler>(&mut self, distribution: &D) -> D::Value {
        distribution.draw_protected(&mut OutOfLine(self))
    }

    /// Fills `out` with whole vectors of `distribution`, one after the other.
    pub fn fill_vectors<D: VectorDistribution>(
        &mut self,
        distribution: &D,
        out: &mut [D::Component],
    ) -> Result<(), Error> {
        if !out.len().is_multiple_of(distribution.dimension()) {
            return Err(Error::MismatchedLengths);
        }
        protected(distribution.is_ordinary(), move || self.draw_vectors(distribution, out));
        Ok(())
    }

    /// The same in the default floating-point environment.
    pub(super) fn draw_vectors<D: VectorSampler>(
        &mut self,
        distribution: &D,
        out: &mut [D::Component],
    ) {
        for vector in out.chunks_exact_mut(distribution.components().max(1)) {
            distribution.draw_vector(&mut OutOfLine(self), vector);
        }
    }
}

/// An element for the samplers, which draw words in too many places to hold a copy of Philox in each.
pub struct OutOfLine<'a>(pub &'a mut Element);

impl WordSource for OutOfLine<'_> {
    #[inline(always)]
    fn cpu(&self) -> Cpu {
        self.0.cpu.unwrap_or_else(Cpu::best)
    }

    #[inline(always)]
    fn draw_u32(&mut self) -> u32 {
        #[inline(never)]
        fn from_new_block(element: &mut Element) -> u32 {
            element.next_u32()
        }
        if self.0.used == 4 { from_new_block(self.0) } else { self.0.next_u32() }
    }

    #[inline(always)]
    fn draw_u64(&mut self) -> u64 {
        u64::from(self.draw_u32()) | u64::from(self.draw_u32()) << 32
    }

    #[inline(always)]
    fn draw_f64(&mut self) -> f64 {
        TopBits.one(self.draw_u64())
    }

    #[inline(always)]
    fn spares(&mut self) -> &mut Spares {
        &mut self.0.spare_normals
    }

    #[inline(always)]
    fn head(&mut self) -> Option<&mut Head> {
        None
    }

    #[inline(always)]
    fn erased<T>(&mut self, work: impl FnOnce(&mut AnySource<'_>) -> T) -> T {
        work(&mut AnySource::unbuffered(self))
    }
}
