//! The smallest sample at which a test of points in cells rejects a generator, and the power law through such samples.

use crate::Result;
use crate::battery::poisson_p;
use crate::source::SourceSpec;

/// L'Ecuyer's "very strong rejection".
const REJECTED: f64 = 1e-15;

#[derive(Clone, Copy)]
pub enum CellTest {
    /// Points of this many dimensions, in as many cells as the period. A lattice has too few collisions.
    Collision(u32),
    /// Pairs, in so many cells that few spacings should repeat. A lattice has too many that do.
    BirthdaySpacings,
}

fn repeats_in(values: &mut [u64]) -> u64 {
    values.sort_unstable();
    values.windows(2).filter(|pair| pair[0] == pair[1]).count() as u64
}

/// The cells of the source's first `count` points, in a cube with `side` cells along each edge.
fn cells(name: &str, count: u64, dimensions: u32, side: u64) -> Result<Vec<u64>> {
    let mut source = SourceSpec::seeded(name, 1).open()?;
    let (first, values) = source.shape().first_and_count();
    let mut cell = || {
        (0..dimensions).try_fold(0, |cell, _| {
            let coordinate = u128::from(source.next_native()? - first) * u128::from(side) / values;
            Ok(cell * side + coordinate as u64)
        })
    };
    (0..count).map(|_| cell()).collect()
}

impl CellTest {
    fn p_value(self, name: &str, period: u64, count: u64) -> Result<f64> {
        let n = count as f64;
        Ok(match self {
            Self::Collision(dimensions) => {
                let side = (0..dimensions.ilog2()).fold(period, |power, _| power.isqrt());
                let all = side.pow(dimensions) as f64;
                let expected = n + all * (n * (-1.0 / all).ln_1p()).exp_m1();
                poisson_p(expected, repeats_in(&mut cells(name, count, dimensions, side)?))
            }
            Self::BirthdaySpacings => {
                let side = (n.powi(3) / (4.0 * (n / 32.0).min(64.0))).sqrt() as u64;
                let mut cells = cells(name, count, 2, side)?;
                cells.sort_unstable();
                let mut spacings: Vec<u64> =
                    cells.windows(2).map(|pair| pair[1] - pair[0]).collect();
                poisson_p(n.powi(3) / (4.0 * (side * side) as f64), repeats_in(&mut spacings))
            }
        })
    }

    /// The first size that rejects the source `name`, among those from the square or cube root of its period up to
    /// `largest`, four to each doubling.
    pub fn first_rejection(self, name: &str, period: u64, largest: u64) -> Result<Option<u64>> {
        let root = if matches!(self, Self::BirthdaySpacings) { 3.0 } else { 2.0 };
        let sizes = (0..)
            .map(|step| ((period as f64).powf(1.0 / root) * (f64::from(step) / 4.0).exp2()) as u64);
        for size in sizes.take_while(|&size| size <= largest) {
            if !(REJECTED..=1.0 - REJECTED).contains(&self.p_value(name, period, size)?) {
                return Ok(Some(size));
            }
        }
        Ok(None)
    }
}

/// From periods and the sizes that reject them: the slope of log size on log period, and the geometric mean of
/// `size / period^exponent`.
pub fn power_law(
    rejections: impl Iterator<Item = (u64, Option<u64>)>,
    exponent: f64,
) -> (f64, f64) {
    let points: Vec<(f64, f64)> = rejections
        .filter_map(|(period, size)| Some(((period as f64).log2(), (size? as f64).log2())))
        .collect();
    let mean = |term: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|&(x, y)| term(x, y)).sum::<f64>() / points.len() as f64
    };
    let centre = mean(&|x, _| x);
    (
        mean(&|x, y| (x - centre) * y) / mean(&|x, _| (x - centre).powi(2)),
        mean(&|x, y| y - x * exponent).exp2(),
    )
}
