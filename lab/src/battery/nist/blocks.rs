//! The tests that measure something of each block of bits, or of the whole.

use lanerng::gf2;
use rustfft::FftPlannerScalar;
use rustfft::num_complex::Complex;

use super::p_values::{chi_square_p, fit_p, normal_p, tally};
use crate::math::rank::{chance_of_rank, rank_of_rows};

pub fn frequency(bits: &[bool]) -> f64 {
    const LENGTH: usize = 128;
    let term = |block: &[bool]| {
        let ones = block.iter().filter(|&&bit| bit).count();
        (2.0 * ones as f64 - LENGTH as f64).powi(2) / LENGTH as f64
    };
    chi_square_p(bits.chunks_exact(LENGTH).map(term).sum(), (bits.len() / LENGTH) as f64)
}

pub fn longest_run(bits: &[bool]) -> f64 {
    // The standard's length of a block, and its chances of each longest run of ones. The first class takes the runs of
    // up to `shortest`, and the last all that are longer than the others.
    let (length, shortest, chances): (_, _, &[f64]) = match bits.len() {
        ..6272 => (8, 1, &[0.214_843_75, 0.367_187_5, 0.230_468_75, 0.1875]),
        6272..750_000 => (
            128,
            4,
            &[
                0.117_403_578_8,
                0.242_955_959,
                0.249_363_483,
                0.175_177_06,
                0.102_701_071,
                0.112_398_847,
            ],
        ),
        _ => (10_000, 10, &[0.0882, 0.2092, 0.2483, 0.1933, 0.1208, 0.0675, 0.0727]),
    };
    let longest = |block: &[bool]| block.split(|&bit| !bit).map(<[bool]>::len).max().unwrap_or(0);
    let class = |block| longest(block).saturating_sub(shortest).min(chances.len() - 1);
    fit_p(&tally::<7>(bits.chunks_exact(length).map(class)), chances)
}

/// Of matrices of 32 by 32 bits.
pub fn rank(bits: &[bool]) -> f64 {
    let packed = |row: &[bool]| row.iter().fold(0, |word, &bit| word << 1 | u64::from(bit));
    let deficits =
        bits.chunks_exact(32 * 32).map(|matrix| 32 - rank_of_rows(matrix.chunks(32).map(packed)));
    let [full, one_less] = [32, 31].map(|rank| chance_of_rank(rank, 32.0, 32.0));
    fit_p(&tally::<3>(deficits), &[full, one_less, 1.0 - full - one_less])
}

/// Whether 95% of the peaks of the spectrum are below their 95% point.
pub fn fourier_transform(bits: &[bool]) -> f64 {
    let n = bits.len() as f64;
    let mut spectrum: Vec<Complex<f64>> =
        bits.iter().map(|&bit| if bit { 1.0 } else { -1.0 }.into()).collect();
    FftPlannerScalar::new().plan_fft_forward(bits.len()).process(&mut spectrum);
    let is_low = |peak: &&Complex<f64>| peak.norm_sqr() < 20_f64.ln() * n;
    let low_peaks = spectrum[..bits.len() / 2].iter().filter(is_low).count() as f64;
    normal_p((low_peaks - 0.95 * n / 2.0) / (n * 0.95 * 0.05 / 4.0).sqrt())
}

pub fn linear_complexity(bits: &[bool]) -> f64 {
    const LENGTH: usize = 500;
    /// For a complexity from 3 or more below half the length, to 3 or more above. The first is truly 1/96, but the
    /// standard's examples come from this figure, which its program has.
    const CHANCES: [f64; 7] = [0.01047, 0.03125, 0.125, 0.5, 0.25, 0.0625, 0.020833];
    let class = |block: &[bool]| {
        let (mut bits, mut polynomial) = (block.iter(), [0; LENGTH.div_ceil(64)]);
        gf2::find_minimal_polynomial(LENGTH / 2, || bits.next() == Some(&true), &mut polynomial);
        (gf2::length(&polynomial) - 1).saturating_sub(LENGTH / 2 - 3)
    };
    fit_p(&tally::<7>(bits.chunks_exact(LENGTH).map(class)), &CHANCES)
}
