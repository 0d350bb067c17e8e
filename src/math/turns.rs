//! Large angles, less their whole turns (Payne and Hanek, "Radian reduction for trigonometric functions", 1983).

use core::f64::consts::TAU;

/// The binary digits of 1 / 2π, highest first, after a word of zeros before the point.
const TURNS_PER_RADIAN: [u64; 19] = [
    0,
    0x28be_60db_9391_054a,
    0x7f09_d5f4_7d4d_3770,
    0x36d8_a566_4f10_e410,
    0x7f94_58ea_f7ae_f158,
    0x6dc9_1b8e_9093_74b8,
    0x0192_4bba_8274_6487,
    0x3f87_7ac7_2c4a_69cf,
    0xba20_8d7d_4bae_d121,
    0x3a67_1c09_ad17_df90,
    0x4e64_758e_60d4_ce7d,
    0x2721_17e2_ef7e_4a0e,
    0xc7fe_25ff_f781_6603,
    0xfbcb_c462_d682_9b47,
    0xdb4d_9fb3_c9f2_c26d,
    0xd3d1_8fd9_a797_fa8b,
    0x5d49_eeb1_faf9_7c5e,
    0xcf41_ce7d_e294_a4ba,
    0x9afe_d7ec_47e3_5742,
];

/// The angle from -π to π that differs from `radians` by whole turns, for a finite value of at least 1 in size.
///
/// Before its last roundings it is right to 2^-75 of a turn.
pub fn without_whole_turns(radians: f64) -> f64 {
    const WORD: f64 = (1_u128 << 64) as f64;
    // The size is `mantissa 2^exponent`. The digits before number `exponent` give only whole turns.
    let bits = radians.abs().to_bits();
    let (mantissa, exponent) = (bits & ((1 << 52) - 1) | 1 << 52, (bits >> 52) as isize - 1075);
    let first_digit = (exponent + 64) as usize;
    let word = |ahead: usize| u128::from(TURNS_PER_RADIAN[first_digit / 64 + ahead]);
    let shift = first_digit % 64;
    let digits = (word(0) << 64 | word(1)) << shift | word(2) >> (64 - shift);
    let fraction = digits.wrapping_mul(mantissa.into());
    // Read with a sign, it is from minus half a turn to half a turn.
    let turns = ((fraction >> 64) as i64 as f64 + fraction as u64 as f64 / WORD) / WORD;
    turns * TAU.copysign(radians)
}
