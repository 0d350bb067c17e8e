//! The constants of the two Twisters, as in `std::mersenne_twister_engine`.

use bytemuck::Pod;

use super::polynomials;
use crate::engine::info::ALL_KERNELS;
use crate::engine::{EngineInfo, FloatRule, Spacing};
use crate::simd::Word;

pub trait Parameters: Copy + Send + Sync + 'static {
    const INFO: EngineInfo;
    const M: usize;
    const MATRIX: Self::Word;
    /// u, s, t and l.
    const TEMPER_SHIFTS: [u32; 4];
    /// d, b and c.
    const TEMPER_MASKS: [Self::Word; 3];
    /// The multipliers of seeding by one word, and of the two passes of seeding by an array.
    const SEEDING: [u64; 3];
    const POLYNOMIAL: &[u16];
    type Word: Word;
    type State: Pod + AsRef<[Self::Word]> + AsMut<[Self::Word]>;
}

const fn info(name: &'static core::ffi::CStr, word_bits: u32) -> EngineInfo {
    EngineInfo {
        state_bits: 19937,
        period: "2^19937-1",
        kernels: ALL_KERNELS,
        spacing: Some(Spacing::powers(64, 128, 19937)),
        weaknesses: "linear: fails linear-complexity tests; slow to jump and to leave a sparse state",
        ..EngineInfo::new(name, word_bits)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Twister32;

impl Parameters for Twister32 {
    const INFO: EngineInfo = EngineInfo {
        float_rule: FloatRule::CPython,
        purpose: "the values of std::mt19937, CPython and NumPy's RandomState",
        ..info(c"mt19937", 32)
    };
    const M: usize = 397;
    const MATRIX: u32 = 0x9908_b0df;
    const TEMPER_SHIFTS: [u32; 4] = [11, 7, 15, 18];
    const TEMPER_MASKS: [u32; 3] = [0xffff_ffff, 0x9d2c_5680, 0xefc6_0000];
    const SEEDING: [u64; 3] = [1_812_433_253, 1_664_525, 1_566_083_941];
    const POLYNOMIAL: &[u16] = &polynomials::MT19937;
    type Word = u32;
    type State = [u32; 624];
}

#[derive(Clone, Copy, Debug)]
pub struct Twister64;

impl Parameters for Twister64 {
    const INFO: EngineInfo =
        EngineInfo { purpose: "the values of std::mt19937_64", ..info(c"mt19937-64", 64) };
    const M: usize = 156;
    const MATRIX: u64 = 0xb502_6f5a_a966_19e9;
    const TEMPER_SHIFTS: [u32; 4] = [29, 17, 37, 43];
    const TEMPER_MASKS: [u64; 3] =
        [0x5555_5555_5555_5555, 0x71d6_7fff_eda6_0000, 0xfff7_eee0_0000_0000];
    const SEEDING: [u64; 3] =
        [6_364_136_223_846_793_005, 3_935_559_000_370_003_845, 2_862_933_555_777_941_757];
    const POLYNOMIAL: &[u16] = &polynomials::MT19937_64;
    type Word = u64;
    type State = [u64; 312];
}
