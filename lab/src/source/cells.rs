//! Testing a sampler whose floats are too coarse for its CDF.
//!
//! Through the CDF, such variates reach only some 32-bit words, and a battery would blame the sampler. So the line is
//! cut into cells, at places where rounding moves next to no mass. A variate then stands for its cell, as a count does
//! for its step of the CDF.

use crate::variates::{Cdf, Kind, Precision, Variates};
use crate::{Result, ensure};

/// With this much mass on each float, a word comes from eight floats or more.
const MOST_MASS_ON_A_FLOAT: f64 = 1.0 / (1_u64 << 35) as f64;
/// The far tails may be coarser, as long as no float there holds this much.
const FAR_TAIL: f64 = 1e-7;
/// Doubles hold every count up to this.
const EXACT_COUNTS: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
/// Each number of cells, with the mass that rounding may move over an edge. It falls as the power 3/4 of that number,
/// so that a chi-square test on the cells would need over 10^9 variates to see it.
const GRIDS: [(u32, f64); 4] = [(16, 1e-5), (64, 4e-6), (256, 1.4e-6), (1024, 5e-7)];
/// With less, in bits, the words would say next to nothing of the sampler.
const LEAST_ENTROPY: f64 = 2.0;

/// The lowest double at which `cdf` reaches `p`, or one whose `precision` cannot tell it from that.
fn quantile(cdf: &Cdf, p: f64, precision: Precision) -> f64 {
    let at = |rank: i64| f64::from_bits(rank.unsigned_abs()).copysign(rank as f64);
    let near_enough = if precision == Precision::Single { 1 << 24 } else { 1 };
    let (mut below, mut above) = (-(f64::MAX.to_bits() as i64), f64::MAX.to_bits() as i64);
    while above.abs_diff(below) > near_enough {
        let middle = below.midpoint(above);
        *(if cdf(at(middle)) < p { &mut below } else { &mut above }) = middle;
    }
    at(above)
}

/// About the distance from `x` to the next float. Samplers need not keep subnormal ones apart.
fn spacing(x: f64, precision: Precision) -> f64 {
    let (epsilon, least, most) = match precision {
        Precision::Single => (f32::EPSILON.into(), f32::MIN_POSITIVE.into(), f32::MAX.into()),
        Precision::Double => (f64::EPSILON, f64::MIN_POSITIVE, f64::MAX),
    };
    match x.abs() {
        size if size < 2.0 * least => 4.0 * least,
        size if size < 0.99 * most => 0.75 * epsilon * size,
        // There, variates are clamped.
        _ => f64::INFINITY,
    }
}

/// The mass within `reach` of `x`. It is infinite or NaN where that cannot be told.
fn mass_around(cdf: &Cdf, x: f64, reach: f64) -> f64 {
    if reach.is_finite() { (cdf(x + reach) - cdf(x - reach)).abs() } else { reach }
}

/// The mass on each value that doubles, and the formula of `cdf`, tell apart near the quantile `p`.
fn mass_on_a_double(cdf: &Cdf, p: f64) -> f64 {
    // An average over so many hides the noise of the formula, which does no harm.
    const DOUBLES: f64 = 4096.0;
    let x = quantile(cdf, p, Precision::Double);
    let spacing = spacing(x, Precision::Double);
    if spacing.is_infinite() || cdf(x + 4.0 * spacing) == cdf(x) {
        // The formula goes in steps, and this is the edge of one.
        mass_around(cdf, x, spacing)
    } else {
        mass_around(cdf, x, DOUBLES / 2.0 * spacing) / DOUBLES
    }
}

/// The quantiles that cut the line into `count` cells. They avoid the median, where a formula may change.
fn levels(count: u32) -> impl Iterator<Item = f64> {
    (1..count).map(move |edge| (f64::from(edge) - 0.25) / f64::from(count))
}

/// Whether the formula's noise shows beside the step of a count near the quantile `p`.
fn has_ragged_steps(cdf: &Cdf, p: f64) -> bool {
    let count = quantile(cdf, p, Precision::Double).round();
    let [a, b, c, d] = [0.0, 1.0, 2.0, 3.0].map(|on| cdf(count + on) - cdf(count + on - 1.0));
    // Steps that are so small lie on a smooth curve, whose third difference is next to 0.
    a < 1e-5 && (a - 3.0 * b + 3.0 * c - d).abs() > (0.04 * a).max(MOST_MASS_ON_A_FLOAT)
}

/// Whether the CDF alone would not make uniform words of these variates.
pub fn are_needed(variates: &Variates) -> bool {
    let Some(cdf) = &variates.cdf else { return false };
    let are_exact_counts = variates.kind != Kind::Real
        && cdf(1.0 - EXACT_COUNTS) < FAR_TAIL
        && cdf(EXACT_COUNTS - 1.0) > 1.0 - FAR_TAIL;
    if are_exact_counts {
        let upper_tail = (5..12).map(|halvings| 1.0 - 0.5_f64.powi(halvings));
        return levels(16).chain(upper_tail).any(|p| has_ragged_steps(cdf, p));
    }
    let is_fine_in_tail = |p: f64| {
        let x = quantile(cdf, p, Precision::Double);
        mass_around(cdf, x, spacing(x, Precision::Double)) <= FAR_TAIL
    };
    let steep_levels =
        variates.steep_levels.iter().copied().filter(|p| (FAR_TAIL..1.0 - FAR_TAIL).contains(p));
    let is_resolved = variates.precision == Precision::Double
        && levels(16).chain(steep_levels).all(|p| mass_on_a_double(cdf, p) <= MOST_MASS_ON_A_FLOAT)
        && [FAR_TAIL, 1.0 - FAR_TAIL].into_iter().all(is_fine_in_tail);
    !is_resolved
}

pub struct Cells {
    /// Where each cell but the last ends.
    edges: Vec<f64>,
    /// The CDF at the edges, with 0 before them and 1 after.
    levels: Vec<f64>,
}

impl Cells {
    /// The finest cells that variates of this `precision` fill in the right shares.
    pub fn new(cdf: &Cdf, precision: Precision) -> Result<Self> {
        let mut best = Self { edges: Vec::new(), levels: vec![0.0, 1.0] };
        for (count, tolerance) in GRIDS {
            let finer = Self::on_grid(cdf, precision, count, tolerance);
            if finer.entropy() <= best.entropy() {
                break;
            }
            best = finer;
        }
        ensure!(
            best.entropy() >= LEAST_ENTROPY,
            "with these parameters, floats are too coarse to resolve the CDF, so a battery would fail a right sampler"
        );
        Ok(best)
    }

    /// Where an edge would be unsound, two cells become one.
    fn on_grid(cdf: &Cdf, precision: Precision, count: u32, tolerance: f64) -> Self {
        let mut cells = Self { edges: Vec::new(), levels: vec![0.0] };
        for p in levels(count) {
            let x = quantile(cdf, p, precision);
            // A sampler that works in logarithms has an error that grows with them.
            let reach = spacing(x, precision) * (x.abs().ln().abs() / 4.0).clamp(1.0, 200.0);
            let rises = cells.levels.last().is_some_and(|&last| (last..1.0).contains(&cdf(x)));
            if mass_around(cdf, x, reach) <= 2.0 * tolerance && rises {
                cells.edges.push(x);
                cells.levels.push(cdf(x));
            }
        }
        cells.levels.push(1.0);
        cells
    }

    fn entropy(&self) -> f64 {
        let masses = self.levels.windows(2).map(|ends| ends[1] - ends[0]);
        masses.filter(|&mass| mass > 0.0).map(|mass| -mass * mass.log2()).sum()
    }

    /// The CDF at both ends of the cell of `value`.
    pub fn step(&self, value: f64) -> (f64, f64) {
        let cell = self.edges.partition_point(|&edge| edge < value);
        (self.levels[cell], self.levels[cell + 1])
    }
}
