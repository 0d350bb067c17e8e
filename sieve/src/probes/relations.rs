//! The shortest linear relation among sequences of bits, by Beckermann and Labahn's order basis.
//! For one sequence that obeys a short recurrence, that is its linear complexity.

use lanerng::Cpu;

use crate::head::Lane;
use crate::vectors::vectorised;

/// The least d for which some bits of the terms n - d to n always sum to 0, and the evidence that it gives.
pub struct Relation {
    pub degree: usize,
    pub ln_odds: f64,
}

/// One of the `bits` of each of the first `length` units of `lane`, which is a multiple of 64.
fn planes(lane: Lane<'_>, bits: &[u32], length: usize) -> Vec<Vec<u64>> {
    let units: Vec<u64> = (0..length).map(|at| lane.get(at)).collect();
    let plane = |&bit: &u32| {
        let word =
            |units: &[u64]| units.iter().rev().fold(0, |word, unit| word << 1 | unit >> bit & 1);
        units.chunks(64).map(word).collect()
    };
    bits.iter().map(plane).collect()
}

/// The shortest relation among these `bits` of the first units of `lane`, of which it takes at most `length`.
pub fn shortest(lane: Lane<'_>, bits: &[u32], length: usize, cpu: Cpu) -> Relation {
    let length = length.min(lane.len()) / 64 * 64;
    let degree = least_degree(planes(lane, bits, length), cpu);
    // Each choice of bits in d + 1 terms meets length - d fresh bits. All lower degrees at most double the choices.
    let (choices, equations) = (bits.len() * (degree + 1) + 1, length.saturating_sub(degree));
    Relation { degree, ln_odds: (equations as f64 - choices as f64) * std::f64::consts::LN_2 }
}

/// Each row is a sum of the series times polynomials of at most its degree. Step t clears term t of them all.
fn least_degree(mut rows: Vec<Vec<u64>>, cpu: Cpu) -> usize {
    let words = rows[0].len();
    let mut degrees = vec![0; rows.len()];
    // One more row stands for the first terms, which a relation need not explain.
    rows.push((0..words).map(|at| u64::from(at == 0)).collect());
    degrees.push(1);
    let (mut spare, mut uncleared) = (vec![0; words], vec![0; rows.len()]);
    vectorised(
        cpu,
        #[inline(always)]
        || {
            for term in 0..64 * words {
                let (first, mut count) = (term / 64, 0);
                for (at, row) in rows.iter().enumerate() {
                    uncleared[count] = at;
                    count += (row[first] >> (term % 64) & 1) as usize;
                }
                let uncleared = &uncleared[..count];
                let pivot = uncleared.iter().copied().min_by_key(|&at| degrees[at]);
                let pivot = pivot.expect("the rows are a basis, so one has this term");
                std::mem::swap(&mut rows[pivot], &mut spare);
                for &at in uncleared.iter().filter(|&&at| at != pivot) {
                    add(&mut rows[at][first..], &spare[first..]);
                }
                times_x(&mut rows[pivot][first..], &spare[first..]);
                degrees[pivot] += 1;
            }
        },
    );
    degrees.into_iter().min().expect("there is a row")
}

#[inline(always)]
fn add(sum: &mut [u64], series: &[u64]) {
    for (sum, word) in sum.iter_mut().zip(series) {
        *sum ^= word;
    }
}

#[inline(always)]
fn times_x(product: &mut [u64], series: &[u64]) {
    product[0] = series[0] << 1;
    for ((product, word), lower) in product[1..].iter_mut().zip(&series[1..]).zip(series) {
        *product = word << 1 | lower >> 63;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{cpus, head, perfect_bytes};

    /// By Gaussian elimination on the matrix whose columns are the planes, shifted by up to `degree`.
    fn has_relation(planes: &[Vec<u64>], degree: usize) -> bool {
        let series = |plane: &Vec<u64>| u128::from(plane[0]) | u128::from(plane[1]) << 64;
        let mut basis: Vec<u128> = Vec::new();
        planes.iter().map(series).any(|series| {
            (0..=degree).any(|shift| {
                let column = series << shift >> degree;
                let left = basis.iter().fold(column, |left, known| left.min(left ^ known));
                basis.push(left);
                left == 0
            })
        })
    }

    #[test]
    fn it_finds_the_degree_that_elimination_finds() {
        for (seed, cpu) in (0..60).flat_map(|seed| cpus().map(move |cpu| (seed, cpu))) {
            let mut bytes = perfect_bytes(seed, 512);
            // Two seeds in three get a relation.
            for at in (4 * 9..512).step_by(4).filter(|_| seed % 3 > 0) {
                bytes[at] ^= (bytes[at] ^ bytes[at - 8] ^ bytes[at - 36] >> (seed % 2)) & 1;
            }
            let bits: Vec<u32> = (0..=seed as u32 % 5).collect();
            let planes = planes(head(&bytes, 4).words(), &bits, 128);
            let expected = (0..).find(|&degree| has_relation(&planes, degree));
            assert_eq!(Some(least_degree(planes, cpu)), expected, "{seed}");
        }
    }

    #[test]
    fn the_linear_complexity_has_rueppels_law() {
        // For an even length n, the degree is the lesser of the complexity L and n + 1 - L. These are its chances
        // of being n/2 - 2 to n/2 + 2.
        let law = [3.0 / 64.0, 3.0 / 16.0, 3.0 / 4.0, 0.0, 0.0];
        let (bytes, mut seen) = (perfect_bytes(1, 128 * 4 * 4000), [0.0; 5]);
        let mut notable = 0;
        for piece in bytes.chunks(128 * 4) {
            let found = shortest(head(piece, 4).words(), &[0], 128, Cpu::best());
            seen.get_mut(found.degree.wrapping_sub(62)).into_iter().for_each(|seen| *seen += 1.0);
            notable += usize::from(found.ln_odds > 2.0);
        }
        for (seen, expected) in seen.into_iter().zip(law.map(|chance: f64| 4000.0 * chance)) {
            assert!((seen - expected).abs() <= 4.0 * expected.sqrt(), "{seen}, {expected}");
        }
        assert!((1..(4000.0 / 2_f64.exp()) as usize).contains(&notable), "{notable}");
    }
}
