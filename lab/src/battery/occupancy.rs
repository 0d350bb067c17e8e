//! How many cells hold how many points: the multinomial statistics C, N_b, W_b and N_0 (L'Ecuyer, Simard and
//! Wegenkittl, "Sparse serial tests of uniformity for random number generators", 2002).
//!
//! Each counts rare cells, and is taken to be Poisson with its exact mean. Its true variance is a little smaller.

use super::reader::Reader;
use super::results::{Statistic, poisson_p};
use crate::{Result, ensure};

/// `points` of `dimensions` words each, in a cube with `side` cells along each edge.
pub struct Occupancy {
    points: u64,
    side: u64,
    dimensions: u32,
    /// The number of points in the cells that it counts.
    held: u64,
}

impl Occupancy {
    pub fn new(&[n, d, t, b, ..]: &[f64; 8]) -> Result<Self> {
        for (name, value, least, most) in
            [("n", n, 8, 1 << 26), ("d", d, 2, 1 << 32), ("t", t, 1, 62), ("b", b, 0, 16_u64)]
        {
            ensure!(
                value.fract() == 0.0 && (least as f64..=most as f64).contains(&value),
                "{name} must be a whole number from {least} to {most}"
            );
        }
        let test = Self { points: n as u64, side: d as u64, dimensions: t as u32, held: b as u64 };
        ensure!(test.cells() <= 2_f64.powi(63), "d^t must be at most 2^63");
        ensure!(
            test.side <= 1 << 20 || test.side.is_power_of_two(),
            "32 bits do not divide evenly into so many cells: above 2^20, make d a power of two"
        );
        ensure!(test.held != 1, "b must be 0, or 2 or more");
        if test.held == 0 {
            ensure!(
                n >= 3.0 * test.cells(),
                "with b=0, empty cells must be rare, which needs n >= 3 d^t"
            );
        } else {
            ensure!(
                8.0 * n <= test.cells(),
                "cells with several points must be rare, which needs 8 n <= d^t"
            );
        }
        Ok(test)
    }

    fn cells(&self) -> f64 {
        (self.side as f64).powi(self.dimensions as i32)
    }

    pub fn words(&self) -> f64 {
        self.points as f64 * f64::from(self.dimensions)
    }

    /// The expected number of cells that hold exactly `count` points.
    fn expected_cells(&self, count: u64) -> f64 {
        let (n, cells) = (self.points as f64, self.cells());
        let empty = cells * (n * (-1.0 / cells).ln_1p()).exp();
        (0..count).fold(empty, |expected, fewer| {
            expected * (n - fewer as f64).max(0.0) / ((fewer + 1) as f64 * (cells - 1.0))
        })
    }

    pub fn run(&self, reader: &mut Reader) -> Result<Vec<Statistic>> {
        let mut cell_of_point = || {
            (0..self.dimensions).try_fold(0, |cell, _| {
                Ok(cell * self.side + ((u64::from(reader.next_word()?) * self.side) >> 32))
            })
        };
        let mut cells: Vec<u64> =
            (0..self.points).map(|_| cell_of_point()).collect::<Result<_>>()?;
        cells.sort_unstable();
        let loads = || cells.chunk_by(|a, b| a == b).map(|points| points.len() as u64);
        let (occupied, b) = (loads().count() as u64, self.held);
        if b == 0 {
            let empty = self.cells() as u64 - occupied;
            return Ok(vec![counted("N_0, the empty cells".into(), empty, self.expected_cells(0))]);
        }
        // The terms fall by a factor of 8 or more.
        let expected_from = |least: u64, weight: fn(u64) -> u64| -> f64 {
            (least..least + 20).map(|load| weight(load) as f64 * self.expected_cells(load)).sum()
        };
        let exactly = loads().filter(|&load| load == b).count() as u64;
        let at_least = loads().filter(|&load| load >= b).count() as u64;
        Ok(vec![
            counted(
                "C, the collisions".into(),
                self.points - occupied,
                expected_from(2, |load| load - 1),
            ),
            counted(format!("N_{b}, the cells with {b} points"), exactly, self.expected_cells(b)),
            counted(
                format!("W_{b}, the cells with {b} or more"),
                at_least,
                expected_from(b, |_| 1),
            ),
        ])
    }
}

fn counted(name: String, count: u64, expected: f64) -> Statistic {
    let note = Some(format!("{count}, where {expected:.2} are expected"));
    Statistic { note, ..Statistic::new(name, poisson_p(expected.max(f64::MIN_POSITIVE), count)) }
}
