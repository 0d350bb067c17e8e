//! The shortest vector of an integer lattice: LLL in exact integers (Cohen, "A course in computational
//! algebraic number theory", algorithm 2.6.7), then Schnorr and Euchner's enumeration.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use super::logarithms::log2;

/// Floats only steer the search, and every candidate is measured exactly. After LLL their errors are far
/// below this slack, so no shorter vector is passed over.
const SLACK: f64 = 1.0 + 1e-6;

fn dot(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn quotient(over: &BigInt, under: &BigInt) -> f64 {
    let size = (log2(over) - log2(under)).min(1000.0).exp2();
    if over.is_negative() { -size } else { size }
}

/// An LLL-reduced basis.
pub struct Basis {
    rows: Vec<Vec<BigInt>>,
    /// `volumes[i]` is the Gram determinant of the first i rows.
    volumes: Vec<BigInt>,
    /// Gram and Schmidt's coefficients, each times `volumes[column + 1]`.
    coefficients: Vec<Vec<BigInt>>,
}

impl Basis {
    pub fn new() -> Self {
        Self { rows: Vec::new(), volumes: vec![BigInt::one()], coefficients: Vec::new() }
    }

    /// Adds a dimension, in which the old rows are 0, and a row that is not 0 in it.
    pub fn push(&mut self, row: Vec<BigInt>) {
        self.rows.iter_mut().for_each(|old| old.push(BigInt::ZERO));
        let mut k = self.rows.len();
        self.rows.push(row);
        self.coefficients.push(Vec::new());
        for j in 0..=k {
            let mut value = dot(&self.rows[k], &self.rows[j]);
            for i in 0..j {
                value = (&self.volumes[i + 1] * value
                    - &self.coefficients[k][i] * &self.coefficients[j][i])
                    / &self.volumes[i];
            }
            if j < k { &mut self.coefficients[k] } else { &mut self.volumes }.push(value);
        }
        while (1..self.rows.len()).contains(&k) {
            (0..k).rev().for_each(|j| self.shorten(k, j));
            let exchanged =
                &self.volumes[k + 1] * &self.volumes[k - 1] + self.coefficients[k][k - 1].pow(2);
            if &exchanged * 100 < self.volumes[k].pow(2) * 99 {
                self.exchange(k, exchanged / &self.volumes[k]);
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
    }

    /// Takes the nearest multiple of row `j` from row `k`.
    fn shorten(&mut self, k: usize, j: usize) {
        let volume = &self.volumes[j + 1];
        let times = (&self.coefficients[k][j] * 2_u8 + volume).div_floor(&(volume * 2_u8));
        if times.bits() > 0 {
            self.coefficients[k][j] -= &times * volume;
            for table in [&mut self.rows, &mut self.coefficients] {
                let (earlier, later) = table.split_at_mut(k);
                later[0]
                    .iter_mut()
                    .zip(&earlier[j])
                    .for_each(|(target, value)| *target -= &times * value);
            }
        }
    }

    /// Swaps rows `k - 1` and `k`, after which the first `k` have this `volume`.
    fn exchange(&mut self, k: usize, volume: BigInt) {
        self.rows.swap(k - 1, k);
        let between = self.coefficients[k].pop().unwrap_or_default();
        self.coefficients.swap(k - 1, k);
        for later in &mut self.coefficients[k + 1..] {
            let old = later[k].clone();
            later[k] = (&self.volumes[k + 1] * &later[k - 1] - &between * &old) / &self.volumes[k];
            later[k - 1] = (&volume * old + &between * &later[k]) / &self.volumes[k + 1];
        }
        self.coefficients[k].push(between);
        self.volumes[k] = volume;
    }

    /// A shortest vector that is not zero, and its squared length.
    pub fn shortest(&self) -> (Vec<BigInt>, BigInt) {
        let (size, first) = (self.rows.len(), &self.volumes[1]);
        let mut search = Search {
            basis: self,
            heights: (0..size)
                .map(|i| quotient(&self.volumes[i + 1], &(&self.volumes[i] * first)))
                .collect(),
            slopes: (0..size)
                .map(|j| {
                    (j + 1..size)
                        .map(|i| quotient(&self.coefficients[i][j], &self.volumes[j + 1]))
                        .collect()
                })
                .collect(),
            multiples: vec![0.0; size],
            radius: SLACK,
            best: (self.rows[0].clone(), first.clone()),
        };
        search.descend(size - 1, 0.0);
        search.best
    }
}

/// Squared lengths are in units of the first row's.
struct Search<'a> {
    basis: &'a Basis,
    heights: Vec<f64>,
    /// `slopes[j]` holds the coefficients of the later rows along direction j.
    slopes: Vec<Vec<f64>>,
    multiples: Vec<f64>,
    radius: f64,
    best: (Vec<BigInt>, BigInt),
}

impl Search<'_> {
    fn descend(&mut self, level: usize, length: f64) {
        let centre = -self.slopes[level]
            .iter()
            .zip(&self.multiples[level + 1..])
            .map(|(slope, multiple)| slope * multiple)
            .sum::<f64>();
        let (mut multiple, mut stride) =
            (centre.round(), if centre >= centre.round() { 1.0 } else { -1.0 });
        loop {
            let longer = length + (multiple - centre).powi(2) * self.heights[level];
            if longer > self.radius {
                return;
            }
            self.multiples[level] = multiple;
            if level > 0 {
                self.descend(level - 1, longer);
            } else if longer > 0.0 {
                self.measure();
            }
            // Zigzag away from the centre; but of a vector and its negative, try only one.
            multiple += if length == 0.0 { 1.0 } else { stride };
            stride = -stride - stride.signum();
        }
    }

    fn measure(&mut self) {
        let entry = |column: usize| {
            self.basis
                .rows
                .iter()
                .zip(&self.multiples)
                .map(|(row, &multiple)| &row[column] * multiple as i64)
                .sum()
        };
        let vector: Vec<BigInt> = (0..self.multiples.len()).map(entry).collect();
        let length = dot(&vector, &vector);
        if length < self.best.1 {
            self.radius = quotient(&length, &self.basis.volumes[1]) * SLACK;
            self.best = (vector, length);
        }
    }
}
