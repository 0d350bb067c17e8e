//! Eight xoshiro256 in step. Lane i is lane 0 after i jumps of 2^128, and word 8t+i is its word t.

use core::marker::PhantomData;

use super::{OneLane, Step, Wide};
use crate::engine::{Engine, EngineInfo, FullWords};
use crate::simd::{Float, Int, Isa, Vector, dispatch};
use crate::{Cpu, Distance, Error};

const LANES: usize = 8;
const ROW_BYTES: usize = 8 * LANES;

#[derive(Clone, Copy, Debug)]
pub struct EightLanes<M> {
    /// `words[w][i]` is word w of lane i.
    words: [[u64; LANES]; 4],
    member: PhantomData<M>,
}

impl<M: Wide> EightLanes<M> {
    fn spread(mut lane: OneLane<M, u64, 4>) -> Self {
        let mut words = [[0; LANES]; 4];
        for index in 0..LANES {
            if index > 0 {
                lane.next_substream();
            }
            for word in 0..4 {
                words[word][index] = lane.0[word];
            }
        }
        Self { words, member: PhantomData }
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
        for rows in out.chunks_exact_mut(4 * ROW_BYTES) {
            for row in rows.chunks_exact_mut(ROW_BYTES) {
                for k in 0..K {
                    let word = M::scramble(&states[k]);
                    let word = if UNIT { I::F64::unit(word).to_bits() } else { word };
                    word.store_le(&mut row[8 * first + k * I::U64::BYTES..]);
                    M::Step::step_rebased(&mut states[k]);
                }
            }
        }
        for k in 0..K {
            M::Step::rebase(&mut states[k]);
            for word in 0..4 {
                states[k][word].store(&mut self.words[word][first + k * I::U64::LANES..]);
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
        OneLane::from_state(words).map(Self::spread)
    }

    fn state(&self) -> [u64; 4] {
        self.words.map(|lanes| lanes[0])
    }

    fn from_seed(seed: u64) -> Self {
        Self::spread(OneLane::from_seed(seed))
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        dispatch!(cpu, |isa| self.fill::<_, false>(isa, out));
    }

    fn generate_f64(&mut self, cpu: Cpu, out: &mut [f64]) -> bool {
        // The kernel stores little-endian bytes.
        if cfg!(target_endian = "little") {
            dispatch!(cpu, |isa| self.fill::<_, true>(isa, bytemuck::must_cast_slice_mut(out)));
        }
        cfg!(target_endian = "little")
    }

    fn jump(&mut self, cpu: Cpu, words: &Distance) -> Result<(), Error> {
        let mut lane = OneLane::new(self.state());
        lane.jump(cpu, &words.shifted_down(LANES.ilog2()))?;
        *self = Self::spread(lane);
        Ok(())
    }
}
