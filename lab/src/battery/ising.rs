//! The Ising test (Ferrenberg, Landau and Wong, "Monte Carlo simulations: hidden errors from 'good' random number
//! generators", 1992): Wolff's algorithm on a square torus at the critical temperature, against the exact energy.

use std::f64::consts::{PI, SQRT_2};

use statrs::distribution::{ContinuousCDF, StudentsT};

use super::reader::Reader;
use super::results::Statistic;
use crate::{Result, ensure};

/// The energy's error comes from the means of this many runs of flips, each far longer than the lattice's memory.
const BATCHES: u64 = 100;
const WARM_UP_FLIPS: u64 = 1000;
/// A neighbour with the same spin joins the cluster with the chance `1 - exp(-2 K)`, which at the critical point is this.
const JOINING_WORDS: u32 = ((2.0 - SQRT_2) * 4_294_967_296.0) as u32;

pub struct Ising {
    flips: u64,
    side: usize,
}

impl Ising {
    pub fn new(&[flips, side, ..]: &[f64; 8]) -> Result<Self> {
        ensure!((1e5..=1e10).contains(&flips), "n must be from 1e5 to 1e10");
        ensure!(
            side.fract() == 0.0 && (4.0..=32.0).contains(&side),
            "L must be a whole number from 4 to 32"
        );
        Ok(Self { flips: flips as u64, side: side as usize })
    }

    /// A cluster has about `L^(7/4)` spins, and each takes about two words.
    pub fn words(&self) -> f64 {
        self.flips as f64 * 1.9 * (self.side as f64).powf(1.75)
    }

    pub fn run(&self, reader: &mut Reader) -> Result<Vec<Statistic>> {
        let mut lattice = Lattice::new(self.side);
        lattice.mean_energy(WARM_UP_FLIPS, reader)?;
        let means = (0..BATCHES).map(|_| lattice.mean_energy(self.flips / BATCHES, reader));
        let means: Vec<f64> = means.collect::<Result<_>>()?;
        let count = BATCHES as f64;
        let energy = means.iter().sum::<f64>() / count;
        let squares: f64 = means.iter().map(|mean| (mean - energy).powi(2)).sum();
        let (error, exact) = ((squares / (count * (count - 1.0))).sqrt(), exact_energy(self.side));
        let errors = StudentsT::new(0.0, 1.0, count - 1.0).expect("the freedom is positive");
        let p = errors.sf((energy - exact) / error.max(f64::EPSILON));
        let note = Some(format!(
            "{energy:.6} ± {error:.6} for each spin, where the exact energy is {exact:.7}"
        ));
        Ok(vec![Statistic { note, ..Statistic::new("Ising energy".into(), p) }])
    }
}

struct Lattice {
    spins: Vec<i8>,
    neighbours: Vec<[usize; 4]>,
    /// The sum, over all bonds, of the product of the two spins.
    alignment: i32,
    cluster: Vec<usize>,
}

impl Lattice {
    fn new(side: usize) -> Self {
        let around = |site: usize| {
            let (row, column) = (site / side, site % side);
            [(0, 1), (0, side - 1), (1, 0), (side - 1, 0)]
                .map(|(down, right)| (row + down) % side * side + (column + right) % side)
        };
        let sites = side * side;
        let neighbours = (0..sites).map(around).collect();
        Self { spins: vec![1; sites], neighbours, alignment: 2 * sites as i32, cluster: Vec::new() }
    }

    fn join(&mut self, site: usize) {
        let around: i8 = self.neighbours[site].iter().map(|&other| self.spins[other]).sum();
        self.spins[site] = -self.spins[site];
        self.alignment += i32::from(2 * self.spins[site] * around);
        self.cluster.push(site);
    }

    fn flip_cluster(&mut self, reader: &mut Reader) -> Result<()> {
        let first = ((u64::from(reader.next_word()?) * self.spins.len() as u64) >> 32) as usize;
        let (spin, mut visited) = (self.spins[first], 0);
        self.cluster.clear();
        self.join(first);
        while let Some(&site) = self.cluster.get(visited) {
            for other in self.neighbours[site] {
                if self.spins[other] == spin && reader.next_word()? < JOINING_WORDS {
                    self.join(other);
                }
            }
            visited += 1;
        }
        Ok(())
    }

    /// For each spin, over this many flips.
    fn mean_energy(&mut self, flips: u64, reader: &mut Reader) -> Result<f64> {
        let mut total = 0_i64;
        for _ in 0..flips {
            self.flip_cluster(reader)?;
            total += i64::from(self.alignment);
        }
        Ok(-total as f64 / (flips as f64 * self.spins.len() as f64))
    }
}

/// Kaufman's partition function of the torus at the coupling `k`, as a logarithm and without a constant factor.
fn log_partition(side: usize, k: f64) -> f64 {
    let length = side as f64;
    let half_angle = |index: usize| {
        let angle = match index {
            // This one changes sign at the critical point.
            0 => 2.0 * k + k.tanh().ln(),
            _ => ((2.0 * k).cosh() / (2.0 * k).tanh() - (PI * index as f64 / length).cos()).acosh(),
        };
        length * angle / 2.0
    };
    let product = |parity: usize, function: fn(f64) -> f64| -> f64 {
        (0..side).map(|at| function(half_angle(2 * at + parity))).product()
    };
    let sum: f64 =
        [0, 1].map(|parity| product(parity, f64::cosh) + product(parity, f64::sinh)).iter().sum();
    length * length / 2.0 * (2.0 * k).sinh().ln() + sum.ln()
}

/// For each spin, at the critical point.
fn exact_energy(side: usize) -> f64 {
    let (critical, step) = ((1.0 + SQRT_2).ln() / 2.0, 1e-6);
    let rise = log_partition(side, critical + step) - log_partition(side, critical - step);
    -rise / (2.0 * step * (side * side) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_exact_energy_is_the_mean_over_every_state_of_a_small_lattice() {
        let (mut weights, mut energies) = (0.0, 0.0);
        for state in 0..=u16::MAX {
            let along_rows = (state & 0xeeee) >> 1 | (state & 0x1111) << 3;
            let broken =
                (state ^ along_rows).count_ones() + (state ^ state.rotate_left(4)).count_ones();
            let weight = (SQRT_2 - 1.0).powi(broken as i32);
            weights += weight;
            energies += weight * (2.0 * f64::from(broken) - 32.0) / 16.0;
        }
        assert!((exact_energy(4) - energies / weights).abs() < 1e-8);
    }
}
