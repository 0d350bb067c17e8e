//! Standard gammas that follow each other in a stream, each with its own shape.

use bytemuck::Zeroable;

use super::gamma_inputs::NormalAndUniform;
use super::standard_gamma::{Parts, StandardGamma, any_boosted, gamma_constants};
use crate::math::elementary::Lanes;
use crate::sampling::columns::{GROUP, MOST_WORDS, Wide};
use crate::sampling::in_turn::{Elements, Sliding, attempt_in_turn};
use crate::simd::{Float, Isa, Paired, Vector, WIDEST_BYTES, dispatch_vectors};
use crate::{Cpu, DynRng};

pub const LONGEST_RUN: usize = 2 * GROUP;
const ROOM: usize = LONGEST_RUN + WIDEST_BYTES / size_of::<f64>();

/// It needs a CPU with vectors, and the default floating-point environment.
pub struct GammaRun {
    constants: Sliding<f64, 5, ROOM>,
    gammas: [f64; ROOM],
    exponentials: [f64; ROOM],
}

// SAFETY: it holds only floats.
unsafe impl Zeroable for GammaRun {}

impl GammaRun {
    /// All at once, because a field that is made apart would be on the stack twice.
    #[inline(always)]
    pub fn blank() -> Self {
        Self::zeroed()
    }

    /// Takes from 1 to [`LONGEST_RUN`] shapes.
    #[inline(always)]
    pub fn set_shapes(&mut self, cpu: Cpu, shapes: impl Iterator<Item = f64>) {
        let count =
            self.constants.0[0].iter_mut().zip(shapes).map(|(slot, shape)| *slot = shape).count();
        self.derive_constants(cpu, count);
    }

    #[inline(never)]
    fn derive_constants(&mut self, cpu: Cpu, count: usize) {
        #[inline(always)]
        fn on<I: Isa>(isa: I, constants: &mut Sliding<f64, 5, ROOM>, count: usize) {
            // Lanes without a shape would take the slow way.
            constants.0[0][count..count.next_multiple_of(Wide::<f64, I>::LANES)].fill(1.0);
            constants.derive(
                count,
                #[inline(always)]
                |Sliding([shapes, ..]), at| {
                    gamma_constants(Wide::<f64, I>::load(Paired(isa), &shapes[at..]))
                },
            );
        }
        dispatch_vectors!(cpu, |isa| on(isa, &mut self.constants, count));
    }

    /// Draws for the first `count` shapes what single draws would.
    #[inline(never)]
    pub fn draw(&mut self, rng: &mut DynRng, count: usize) {
        dispatch_vectors!(rng.head.cpu(), |isa| attempt_in_turn(isa, rng, self, count));
    }

    /// The shapes of the vector that starts at number `at`, and what has been drawn for them.
    #[inline(always)]
    pub fn load<F: Lanes<Elem = f64>>(&self, isa: F::Isa, at: usize) -> (F, Parts<F>) {
        let shape = F::load(isa, &self.constants.0[0][at..]);
        let (gamma, exponential) =
            (F::load(isa, &self.gammas[at..]), F::load(isa, &self.exponentials[at..]));
        (shape, Parts { gamma, exponential, any_boosted: any_boosted(shape) })
    }
}

impl Elements<f64> for GammaRun {
    type Inputs = NormalAndUniform;
    const WORDS: usize = 2;

    #[inline(always)]
    fn attempt<I: Isa>(
        &mut self,
        first: usize,
        [x, u, ..]: [I::U64; MOST_WORDS],
    ) -> Option<I::F64> {
        let standard = StandardGamma::with_constants(self.constants.load::<I::F64>(x.isa(), first));
        let parts = standard.attempt(Float::from_bits(x), Float::from_bits(u))?;
        parts.gamma.store(&mut self.gammas[first..]);
        parts.exponential.store(&mut self.exponentials[first..]);
        Some(parts.gamma)
    }

    fn give_up(&mut self, element: usize) {
        let [_, d, ..] = &self.constants.0;
        (self.gammas[element], self.exponentials[element]) = (d[element], 0.0);
    }
}
