//! The tests that count short patterns of bits.

use super::p_values::{PValues, chi_square_p, fit_p, normal_p, tally};

const TEMPLATE_BITS: usize = 9;

/// Every run of `length` successive bits, as a number with the first bit highest.
fn windows<'a>(bits: impl Iterator<Item = &'a bool>, length: usize) -> impl Iterator<Item = usize> {
    let latest = bits.scan(0, move |window, &bit| {
        *window = (*window << 1 | usize::from(bit)) & ((1 << length) - 1);
        Some(*window)
    });
    latest.skip(length - 1)
}

fn count_each<'a>(bits: impl Iterator<Item = &'a bool>, length: usize) -> Vec<f64> {
    let mut counts = vec![0_u32; 1 << length];
    windows(bits, length).for_each(|pattern| counts[pattern] += 1);
    counts.into_iter().map(f64::from).collect()
}

/// The counts in the sequence when it is bent into a ring.
fn count_each_around(bits: &[bool], length: usize) -> Vec<f64> {
    count_each(bits.iter().chain(&bits[..length - 1]), length)
}

/// One test for each of the 148 templates that cannot overlap themselves, whose matches are therefore plain counts.
pub fn non_overlapping_templates(bits: &[bool]) -> PValues {
    const BLOCKS: usize = 8;
    let length = bits.len() / BLOCKS;
    let counts: Vec<_> = bits
        .chunks_exact(length)
        .take(BLOCKS)
        .map(|block| count_each(block.iter(), TEMPLATE_BITS))
        .collect();
    let chance = 1.0 / f64::from(1 << TEMPLATE_BITS);
    let mean = (length - TEMPLATE_BITS + 1) as f64 * chance;
    let variance = length as f64 * (chance - (2 * TEMPLATE_BITS - 1) as f64 * chance * chance);
    let overlaps_itself = |template: usize| {
        (1..TEMPLATE_BITS)
            .any(|shared| template >> (TEMPLATE_BITS - shared) == template & ((1 << shared) - 1))
    };
    let test = |template: usize| {
        let chi_square =
            counts.iter().map(|block| (block[template] - mean).powi(2) / variance).sum();
        (
            format!("Non-overlapping template {template:09b}"),
            chi_square_p(chi_square, BLOCKS as f64),
        )
    };
    (0..1 << TEMPLATE_BITS).filter(|&template| !overlaps_itself(template)).map(test).collect()
}

/// Counts runs of nine ones, in blocks so long that each expects two.
pub fn overlapping_template(bits: &[bool]) -> f64 {
    // The compound Poisson approximation, for 0 to 4 matches, as in the standard's program and its Appendix B.
    let few = [1.0, 1.0 / 2.0, 3.0 / 8.0, 13.0 / 48.0, 73.0 / 384.0]
        .map(|term| term / std::f64::consts::E);
    let chances = [&few[..], &[1.0 - few.iter().sum::<f64>()]].concat();
    let all_ones = (1 << TEMPLATE_BITS) - 1;
    let matches = |block: &[bool]| {
        windows(block.iter(), TEMPLATE_BITS).filter(|&window| window == all_ones).count()
    };
    fit_p(&tally::<6>(bits.chunks_exact(1032).map(matches)), &chances)
}

/// Maurer's: the mean logarithm of the distance back to the same group of bits.
pub fn universal(bits: &[bool]) -> f64 {
    /// For each length of a group, the mean and the variance of that logarithm.
    const MOMENTS: [(usize, f64, f64); 5] = [
        (6, 5.217_705_2, 2.954),
        (7, 6.196_250_7, 3.125),
        (8, 7.183_665_6, 3.238),
        (9, 8.176_424_8, 3.311),
        (10, 9.172_324_3, 3.356),
    ];
    let fitting = MOMENTS.into_iter().rfind(|(length, ..)| bits.len() >= (1010 * length) << length);
    let (length, mean, variance) = fitting.unwrap_or(MOMENTS[0]);
    let uncounted = 10 << length;
    let (mut last_seen, mut sum) = (vec![0; 1 << length], 0.0);
    for (pattern, number) in windows(bits.iter(), length).step_by(length).zip(1..) {
        if number > uncounted {
            sum += ((number - last_seen[pattern]) as f64).log2();
        }
        last_seen[pattern] = number;
    }
    let (groups, length) = ((bits.len() / length - uncounted) as f64, length as f64);
    let for_dependence =
        0.7 - 0.8 / length + (4.0 + 32.0 / length) * groups.powf(-3.0 / length) / 15.0;
    normal_p((sum / groups - mean) / (for_dependence * (variance / groups).sqrt()))
}

/// The first and second differences of the chi-squares for patterns of 16, 15 and 14 bits.
pub fn serial(bits: &[bool]) -> PValues {
    let [longest, middle, shortest] = [16, 15, 14].map(|length| {
        let mean = bits.len() as f64 / f64::from(1 << length);
        count_each_around(bits, length)
            .iter()
            .map(|count| (count - mean).powi(2) / mean)
            .sum::<f64>()
    });
    vec![
        ("Serial, first difference".into(), chi_square_p(longest - middle, f64::from(1 << 15))),
        (
            "Serial, second difference".into(),
            chi_square_p(longest - 2.0 * middle + shortest, f64::from(1 << 14)),
        ),
    ]
}

/// Whether a bit has the entropy log 2, given the ten before it.
pub fn approximate_entropy(bits: &[bool]) -> f64 {
    const KNOWN: usize = 10;
    let n = bits.len() as f64;
    let entropy = |length: usize| -> f64 {
        let seen = count_each_around(bits, length).into_iter().filter(|&count| count > 0.0);
        seen.map(|count| -count / n * (count / n).ln()).sum()
    };
    let shortfall = std::f64::consts::LN_2 - (entropy(KNOWN + 1) - entropy(KNOWN));
    chi_square_p(2.0 * n * shortfall, f64::from(1 << KNOWN))
}
