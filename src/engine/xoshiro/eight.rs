//! Eight xoshiro256 in step. Lane i is lane 0 after i jumps of 2^128, and word 8t+i is its word t.

use core::marker::PhantomData;

use super::powers::{LANES, of_whole_jumps};
use super::spread::{LaneWords, spread, spread_after};
use super::{OneLane, Step, Wide};
use crate::engine::{Engine, EngineInfo, FullWords};
use crate::simd::environment::protected;
use crate::simd::{Float, Int, Isa, Vector, dispatch};
use crate::{Backend, Cpu, Distance, Error};

const ROW_BYTES: usize = 8 * LANES;

#[derive(Clone, Copy, Debug)]
pub struct EightLanes<M> {
    words: LaneWords,
    member: PhantomData<M>,
}

impl<M: Wide> EightLanes<M> {
    fn from_first(cpu: Cpu, lane: OneLane<M, u64, 4>) -> Self {
        Self { words: spread(cpu, lane.0), member: PhantomData }
    }

    #[inline(always)]
    fn fill<I: Isa, const UNIT: bool>(&mut self, isa: I, out: &mut [u8]) {
        match I::U64::LANES {
            8 => self.fill_lanes::<I, 1, UNIT>(isa, 0, out),
            4 => self.fill_lanes::<I, 2, UNIT>(isa, 0, out),
            2 => self.fill_lanes::<I, 4, UNIT>(isa, 0, out),
            // Scalar registers hold two lanes. Make four passes over pieces that stay in the cache.
            _ => {
                for piece in out.chunks_mut(8192) {
                    for first in [0, 2, 4, 6] {
                        self.fill_lanes::<I, 2, UNIT>(isa, first, piece);
                    }
                }
            }
        }
    }

    /// Writes the words of `K` vectors of lanes, from lane `first` on; as `f64`s if `UNIT`.
    #[inline(always)]
    fn fill_lanes<I: Isa, const K: usize, const UNIT: bool>(
        &mut self,
        isa: I,
        first: usize,
        out: &mut [u8],
    ) {
        let mut states = [[I::U64::splat(isa, 0); 4]; K];
        for k in 0..K {
            for word in 0..4 {
                states[k][word] = I::U64::load(isa, &self.words[word][first + k * I::U64::LANES..]);
            }
            M::Step::rebase(&mut states[k]);
        }
        match (UNIT, I::BACKEND) {
            (true, Backend::Avx512) => Self::write_units_a_step_behind::<I>(&mut states[0], out),
            (true, Backend::Avx2) => Self::write_rows::<I, K, UNIT, 4>(&mut states, first, out),
            _ => Self::write_rows::<I, K, UNIT, 1>(&mut states, first, out),
        }
        for k in 0..K {
            M::Step::rebase(&mut states[k]);
            for word in 0..4 {
                states[k][word].store(&mut self.words[word][first + k * I::U64::LANES..]);
            }
        }
    }

    /// Makes the words of `BATCH` rows before it converts and stores any.
    #[inline(always)]
    fn write_rows<I: Isa, const K: usize, const UNIT: bool, const BATCH: usize>(
        states: &mut [[I::U64; 4]; K],
        first: usize,
        out: &mut [u8],
    ) {
        for unrolled in out.chunks_exact_mut(4 * ROW_BYTES) {
            for rows in unrolled.chunks_exact_mut(BATCH * ROW_BYTES) {
                let mut words = [[states[0][0]; K]; BATCH];
                for row in 0..BATCH {
                    for k in 0..K {
                        words[row][k] = M::next(&mut states[k]);
                    }
                }
                for row in 0..BATCH {
                    for k in 0..K {
                        let word = if UNIT {
                            I::F64::unit_when_protected(words[row][k]).to_bits()
                        } else {
                            words[row][k]
                        };
                        word.store_le(&mut rows[row * ROW_BYTES + 8 * first + k * I::U64::BYTES..]);
                    }
                }
            }
        }
    }

    /// For one vector of all lanes. The conversions work on an older state, and so never hold up a step.
    #[inline(always)]
    fn write_units_a_step_behind<I: Isa>(state: &mut [I::U64; 4], out: &mut [u8]) {
        let mut ahead = *state;
        M::Step::step_rebased(&mut ahead);
        for unrolled in out.chunks_exact_mut(4 * ROW_BYTES) {
            for row in unrolled.chunks_exact_mut(ROW_BYTES) {
                let [a, b, c, d] = core::mem::replace(state, ahead);
                M::Step::step_rebased(&mut ahead);
                ahead = [ahead[0].in_order(), ahead[1], ahead[2].in_order(), ahead[3].in_order()];
                I::F64::unit(M::scramble(&[a, b, c, d.in_order()])).to_bits().store_le(row);
            }
        }
    }
}

impl<M: Wide> Engine for EightLanes<M> {
    const INFO: &'static EngineInfo = &M::WIDE_INFO;
    const STEP_LIMIT: u64 = 1 << 14;
    type Word = u64;
    /// Lane 0, which fixes the others.
    type State = [u64; 4];
    type NativeBlock = FullWords;

    fn from_state(words: &[u64]) -> Result<Self, Error> {
        OneLane::from_state(words).map(|lane| Self::from_first(Cpu::best(), lane))
    }

    fn state(&self) -> [u64; 4] {
        self.words.map(|lanes| lanes[0])
    }

    fn from_seed(seed: u64) -> Self {
        Self::from_first(Cpu::best(), OneLane::from_seed(seed))
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        dispatch!(cpu, |isa| self.fill::<_, false>(isa, out));
    }

    fn generate_f64(&mut self, cpu: Cpu, out: &mut [f64]) -> bool {
        // The kernel stores little-endian bytes.
        if cfg!(target_endian = "little") {
            let bytes = bytemuck::must_cast_slice_mut(out);
            protected(true, move || dispatch!(cpu, |isa| self.fill::<_, true>(isa, bytes)));
        }
        cfg!(target_endian = "little")
    }

    fn jump(&mut self, cpu: Cpu, words: &Distance) -> Result<(), Error> {
        let steps = words.shifted_down(LANES.ilog2());
        if let Some(power) = of_whole_jumps(cpu, &steps) {
            self.words = spread_after(cpu, self.state(), power);
            return Ok(());
        }
        let mut lane = OneLane::new(self.state());
        lane.jump(cpu, &steps)?;
        *self = Self::from_first(cpu, lane);
        Ok(())
    }
}
