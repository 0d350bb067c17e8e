//! Correlation between the outputs of systematically chosen seeds (Matsumoto et al., "Common defects in
//! initialization of pseudorandom number generators", 2007).

use std::f64::consts::{SQRT_2, TAU};
use std::fmt;

use serde::Serialize;

use crate::layout::{row, table};
use crate::source::SourceSpec;
use crate::{Progress, Result, ensure};

/// The first outputs of the seeds `first`, `first + step`, and so on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SeedGrid {
    /// The first seed.
    pub first: u64,
    /// The step between seeds.
    pub step: u64,
    /// For each seed, its outputs as fractions of their range.
    pub fractions: Vec<Vec<f64>>,
}

/// One output position.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SeedingRow {
    /// The position, from 0.
    pub position: usize,
    /// The correlation between the outputs of neighbouring seeds.
    pub correlation: f64,
    /// How constant their difference is modulo 1, from 0 to 1. Affine seeding gives 1, at any correlation.
    pub alignment: f64,
    /// The chance that unrelated seeds give either value or a more extreme one.
    pub p: f64,
}

/// The relation between neighbouring seeds, by output position.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Seeding {
    /// The number of seeds.
    pub seeds: usize,
    /// The step between them.
    pub step: u64,
    /// The number of positions whose p is below 1e-10.
    pub correlated_positions: usize,
    /// Each position.
    pub positions: Vec<SeedingRow>,
}

impl SeedGrid {
    /// Draws `positions` outputs from each of `seeds` seeds, from the seed of `spec` on.
    pub fn draw(
        spec: &SourceSpec,
        step: u64,
        seeds: usize,
        positions: usize,
        progress: Progress<'_>,
    ) -> Result<Self> {
        ensure!(
            spec.seed.is_some() && step > 0,
            "this needs a generator that takes --seed, and a step of at least 1"
        );
        ensure!((50..=100_000).contains(&seeds), "the number of seeds must be from 50 to 100000");
        ensure!(
            (1..=(1 << 26) / seeds).contains(&positions),
            "with {seeds} seeds, the positions must be from 1 to {}",
            (1 << 26) / seeds
        );
        let first = spec.seed.unwrap_or_default();
        let outputs = |index: u64| {
            progress(index as f64 / seeds as f64);
            let mut source = SourceSpec {
                seed: Some(first.wrapping_add(step.wrapping_mul(index))),
                ..spec.clone()
            }
            .open()?;
            (0..positions)
                .map(|_| source.next_native().map(|word| source.shape().fraction(word)))
                .collect()
        };
        Ok(Self { first, step, fractions: (0..seeds as u64).map(outputs).collect::<Result<_>>()? })
    }

    /// The statistics of each position.
    pub fn correlations(&self) -> Seeding {
        let pairs = (self.fractions.len() - 1) as f64;
        let at = |position: usize| {
            let mean = |term: &dyn Fn(f64, f64) -> f64| {
                self.fractions
                    .windows(2)
                    .map(|pair| term(pair[0][position], pair[1][position]))
                    .sum::<f64>()
                    / pairs
            };
            let (before, after) = (mean(&|u, _| u), mean(&|_, v| v));
            let spread =
                (mean(&|u, _| (u - before).powi(2)) * mean(&|_, v| (v - after).powi(2))).sqrt();
            let correlation =
                if spread > 0.0 { mean(&|u, v| (u - before) * (v - after)) / spread } else { 1.0 };
            let alignment =
                mean(&|u, v| (TAU * (v - u)).cos()).hypot(mean(&|u, v| (TAU * (v - u)).sin()));
            // A normal tail, and Rayleigh's.
            let least = libm::erfc(correlation.abs() * pairs.sqrt() / SQRT_2)
                .min((-pairs * alignment * alignment).exp());
            SeedingRow { position, correlation, alignment, p: (2.0 * least).min(1.0) }
        };
        let positions: Vec<SeedingRow> = (0..self.fractions[0].len()).map(at).collect();
        let correlated_positions = positions.iter().filter(|row| row.p < 1e-10).count();
        Seeding { seeds: self.fractions.len(), step: self.step, correlated_positions, positions }
    }
}

impl fmt::Display for Seeding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows = vec![row!["position", "correlation", "alignment", "p"]];
        rows.extend(self.positions.iter().map(|at| {
            row![
                at.position,
                format!("{:+.4}", at.correlation),
                format!("{:.4}", at.alignment),
                format!("{:.1e}", at.p)
            ]
        }));
        let (count, all) = (self.correlated_positions, self.positions.len());
        writeln!(
            f,
            "{}{} seeds {} apart are correlated at {count} of {all} positions",
            table(&rows),
            self.seeds,
            self.step
        )
    }
}
