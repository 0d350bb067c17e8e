//! The spectral test (Knuth, section 3.3.4): the t-tuples of a congruential generator lie on parallel
//! hyperplanes at most 1/nu apart, where nu is the length of the dual lattice's shortest vector.

use std::f64::consts::{E, PI};
use std::fmt;

use num_bigint::BigInt;
use serde::Serialize;

use super::logarithms::log2;
use super::reduction::Basis;
use crate::layout::{row, table};
use crate::math::recurrence::Recurrence;
use crate::{Progress, Result, ensure};

/// The search grows exponentially, and takes seconds here.
const HIGHEST_DIMENSION: usize = 40;

/// One dimension of the test.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SpectralRow {
    /// The dimension.
    pub t: usize,
    /// nu squared, exactly, in decimal.
    pub nu2: String,
    /// nu over the most that a lattice of this density allows: from 0 to 1.
    pub merit: f64,
    /// A shortest vector of the dual lattice.
    pub vector: Vec<String>,
}

/// The spectral test in dimensions 2 and up.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Spectral {
    /// Each dimension.
    pub dimensions: Vec<SpectralRow>,
    /// The lowest merit among them: L'Ecuyer's M.
    pub merit: f64,
}

/// The base-2 logarithm of Hermite's constant up to dimension 8, and beyond of Rogers's bound on it
/// (Conway and Sloane, "Sphere packings, lattices and groups", table 1.2 and Leech's formula).
fn log2_hermite(t: usize) -> f64 {
    const POWERS: [f64; 7] = [4.0 / 3.0, 2.0, 4.0, 8.0, 64.0 / 3.0, 64.0, 256.0];
    const CENTRE_DENSITIES: [f64; 16] = [
        0.06007, 0.05953, 0.06136, 0.06559, 0.07253, 0.08278, 0.09735, 0.11774, 0.14624, 0.18629,
        0.24308, 0.32454, 0.44289, 0.61722, 0.87767, 1.27241,
    ];
    let n = t as f64;
    let log2_density = match t {
        ..=8 => return POWERS[t - 2].log2() / n,
        9..=24 => CENTRE_DENSITIES[t - 9].log2(),
        _ => {
            n / 2.0 * (n / (4.0 * PI * E)).log2() + 1.5 * n.log2() - (E / PI.sqrt()).log2()
                + 5.25 / (n + 2.5)
        }
    };
    2.0 + 2.0 * log2_density / n
}

/// The spectral test of `recurrence` in the dimensions from 2 to `highest`, at most 40.
pub fn spectral(
    recurrence: &Recurrence,
    highest: usize,
    progress: Progress<'_>,
) -> Result<Spectral> {
    let order = recurrence.multipliers.len();
    ensure!(
        (2..=HIGHEST_DIMENSION).contains(&highest),
        "the highest dimension must be from 2 to {HIGHEST_DIMENSION}"
    );
    let size = order.min(highest) as u64 * recurrence.modulus.bits();
    ensure!(
        size <= 1100,
        "the order times the bits of the modulus must be at most 1100, not {size}"
    );
    let (mut basis, mut coefficients, mut dimensions) =
        (Basis::new(), recurrence.identity(), Vec::new());
    for t in 1..=highest {
        let mut row = vec![BigInt::ZERO; t];
        if t <= order {
            row[t - 1] = recurrence.modulus.clone();
        } else {
            row.iter_mut()
                .zip(&coefficients)
                .for_each(|(entry, coefficient)| *entry = -coefficient);
            row[t - 1] = 1.into();
        }
        recurrence.step(&mut coefficients);
        basis.push(row);
        if t > 1 {
            let (vector, nu2) = basis.shortest();
            // Up to the order, every tuple occurs, and nothing could be better.
            let best = log2_hermite(t) / 2.0 + log2(&recurrence.modulus) * order as f64 / t as f64;
            let merit = if t <= order { 1.0 } else { (log2(&nu2) / 2.0 - best).exp2() };
            dimensions.push(SpectralRow {
                t,
                nu2: nu2.to_string(),
                merit,
                vector: vector.iter().map(ToString::to_string).collect(),
            });
        }
        progress((t as f64 / highest as f64).powi(4));
    }
    Ok(Spectral { merit: dimensions.iter().map(|row| row.merit).fold(1.0, f64::min), dimensions })
}

impl fmt::Display for Spectral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows = vec![row!["t", "nu^2", "merit", "shortest dual vector"]];
        rows.extend(self.dimensions.iter().map(|found| {
            row![found.t, found.nu2, format!("{:.5}", found.merit), found.vector.join(" ")]
        }));
        writeln!(f, "{}Lowest merit: {:.5}", table(&rows), self.merit)
    }
}
