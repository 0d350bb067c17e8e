//! Dimensions of equidistribution, by reducing the lattice of linear relations among the top bits
//! (Couture and L'Ecuyer, 2000), with the algorithm of Mulders and Storjohann (2003).

use std::fmt;

use lanerng::{Cpu, gf2};
use serde::Serialize;

use super::linear::Linear;
use super::polynomial::Polynomial;
use crate::layout::{row, table};
use crate::source::Source;
use crate::{Progress, Result};

/// A reduced basis of the relations among v bits of successive words.
#[derive(Clone)]
pub(super) struct Relations {
    /// Bit i of entry j stands for bit i from the top of word j. Row i's highest bit of its last entry is i.
    pub rows: Vec<Vec<u64>>,
    /// Of the top bit's numerator.
    inverse: Polynomial,
}

fn first_column(polynomial: &Polynomial) -> Vec<u64> {
    (0..=polynomial.degree()).map(|exponent| polynomial.has_term(exponent).into()).collect()
}

impl Relations {
    /// For the top bit alone. `None` if `modulus` is not its shortest recurrence.
    pub fn new(modulus: &Polynomial, numerator: Polynomial) -> Option<Self> {
        Some(Self { rows: vec![first_column(modulus)], inverse: numerator.inverse(modulus)? })
    }

    /// Takes in the next bit.
    pub fn add_bit(&mut self, modulus: &Polynomial, numerator: &Polynomial) {
        let column = self.rows.len();
        let mut row = first_column(&modulus.ring().product(numerator, &self.inverse));
        row[0] |= 1 << column;
        let cpu = Cpu::best();
        // The rows are independent, so none becomes zero.
        while let Some(other) = self.rows.get_mut(row[row.len() - 1].ilog2() as usize) {
            if other.len() > row.len() {
                std::mem::swap(other, &mut row);
            }
            let shift = row.len() - other.len();
            gf2::add(cpu, &mut row[shift..], other);
            while row.last() == Some(&0) {
                row.pop();
            }
        }
        self.rows.push(row);
    }

    /// k(v): the most successive words among whose top bits there is no relation.
    pub fn dimension(&self) -> usize {
        self.rows.iter().map(|row| row.len() - 1).min().unwrap_or(0)
    }

    /// For the top `bits` bits of `generator`. `each` sees every stage.
    pub fn of(generator: &Linear, bits: u32, mut each: impl FnMut(&Self)) -> Self {
        let modulus = &generator.polynomial;
        let mut relations = Self::new(modulus, generator.numerator(0))
            .expect("the modulus is the top bit's shortest recurrence");
        each(&relations);
        for from_top in 1..bits {
            relations.add_bit(modulus, &generator.numerator(from_top));
            each(&relations);
        }
        relations
    }
}

/// How evenly a linear generator fills cubes over its period.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Equidistribution {
    /// The degree of its recurrence.
    pub degree: usize,
    /// k(1), k(2), …: the highest dimension in which the top v bits are equidistributed.
    pub k: Vec<usize>,
    /// The most that each could be: the degree over v.
    pub bound: Vec<usize>,
    /// The sum of the gaps.
    pub defect: usize,
}

/// The equidistribution of `source`, which messages call `name`. Its output must be linear.
pub fn equidistribution(
    name: &str,
    source: &mut dyn Source,
    progress: Progress<'_>,
) -> Result<Equidistribution> {
    let generator = Linear::of(name, source)?;
    let (degree, mut k) = (generator.polynomial.degree(), Vec::new());
    Relations::of(&generator, generator.bits, |relations| {
        k.push(relations.dimension());
        progress(k.len() as f64 / f64::from(generator.bits));
    });
    let bound: Vec<usize> = (1..=k.len()).map(|v| degree / v).collect();
    Ok(Equidistribution {
        degree,
        defect: bound.iter().zip(&k).map(|(bound, k)| bound - k).sum(),
        k,
        bound,
    })
}

impl fmt::Display for Equidistribution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows = vec![row!["v", "k(v)", "bound", "gap"]];
        rows.extend(
            self.k
                .iter()
                .zip(&self.bound)
                .zip(1..)
                .map(|((k, bound), v)| row![v, k, bound, bound - k]),
        );
        writeln!(f, "{}Degree {}, total defect {}", table(&rows), self.degree, self.defect)
    }
}
