//! The conditions on the parameters of TestU01's single tests. Outside them TestU01 ends the process,
//! declines the test, or uses a distribution that fails a perfect source. The letters are its manual's.

use std::f64::consts::TAU;

use statrs::distribution::{Binomial, Discrete};

use super::table::{BatteryInfo, Kind};
use crate::math::rank::chance_of_rank;
use crate::{Result, ensure};

/// TestU01 merges the classes of a chi-square until each expects this many.
const LEAST_EXPECTED: f64 = 10.0;
/// In standard deviations, how far the coarseness of the bits may move a statistic.
const MOST_BIAS: f64 = 0.3;

const EXACT_FIT: &str = "so few classes can hold exactly their shares, which has p = 1 and would fail a perfect source: make n odd";

/// A single test with its parameters.
pub struct Single<'a> {
    pub info: &'a BatteryInfo,
    pub parameters: &'a [f64; 8],
}

impl Single<'_> {
    fn named(&self) -> impl Iterator<Item = (&str, f64)> {
        let names = self.info.parameters.iter().map(|name| name.split('=').next().unwrap_or(name));
        names.zip(self.parameters.iter().copied())
    }

    fn find(&self, wanted: &str) -> Option<f64> {
        self.named().find(|(name, _)| *name == wanted).map(|(_, value)| value)
    }

    /// A parameter that the test lacks counts as 1.
    fn get(&self, name: &str) -> f64 {
        self.find(name).unwrap_or(1.0)
    }

    fn cells(&self) -> f64 {
        self.get("d").powf(self.get("t"))
    }

    /// Whether it is a chi-square test on cells that each expect many points.
    fn is_dense(&self) -> bool {
        matches!(self.info.kind, Kind::Serial | Kind::Multinomial)
            && self.find("sparse") != Some(1.0)
    }

    /// For a single such test, the chance that its chi-square is 0.
    pub fn chance_of_zero(&self) -> Option<f64> {
        let chance = || chance_of_exact_fit(self.get("n"), self.cells());
        (self.is_dense() && self.get("N") == 1.0).then(chance).filter(|&chance| chance > 1e-10)
    }

    /// How many values a word has, once `r` bits are dropped.
    fn levels(&self) -> f64 {
        (32.0 - self.get("r")).exp2()
    }

    /// How many of the top bits of a word it reaches into.
    pub fn depth(&self) -> f64 {
        let places = |fraction: f64| {
            (0..32).map(f64::from).find(|places| (fraction * places.exp2()).fract() == 0.0)
        };
        let read = match self.info.kind {
            // An end that is no binary fraction is met closely enough with 24 bits.
            Kind::WeightDistribution => {
                let [low, high] =
                    ["alpha", "beta"].map(|end| places(self.get(end)).unwrap_or(24.0));
                low.max(high)
            }
            _ => self.find("s").unwrap_or_else(|| bits_for_cells(self.get("d"))),
        };
        self.get("r") + read
    }

    /// The 32-bit words that it reads.
    pub fn words(&self) -> f64 {
        let words_for = |bits: &str| (self.get(bits) / self.get("s")).ceil();
        let per_point = match self.info.kind {
            Kind::MatrixRank => self.get("L") * words_for("k"),
            Kind::SerialOver | Kind::CollisionOver => 1.0,
            Kind::LinearComplexity => 1.0 / self.get("s"),
            Kind::WeightDistribution => self.get("k"),
            Kind::RandomWalk => words_for("L"),
            _ => self.get("t"),
        };
        self.get("N") * self.get("n") * per_point
    }

    pub fn check(&self) -> Result<()> {
        self.check_ranges()?;
        match self.info.kind {
            Kind::MatrixRank => self.check_matrix_rank(),
            Kind::LinearComplexity => self.check_linear_complexity(),
            Kind::Collision => self.check_collision(),
            Kind::BirthdaySpacings => self.check_birthday_spacings(),
            Kind::WeightDistribution => self.check_weight_distribution(),
            Kind::RandomWalk => self.check_random_walk(),
            Kind::SerialOver => self.check_serial_over(),
            Kind::CollisionOver => self.check_collision_over(),
            _ if self.is_dense() => self.check_dense(),
            _ => self.check_sparse(),
        }
    }

    fn check_ranges(&self) -> Result<()> {
        for (name, value) in self.named() {
            let (least, most) = match name {
                "alpha" | "beta" | "delta" => continue,
                "r" => (0.0, 31.0),
                "sparse" => (0.0, 1.0),
                "s" => (1.0, 32.0),
                "t" => (1.0, 62.0),
                "d" => (2.0, 2_f64.powi(32)),
                "L" | "k" => (2.0, 65536.0),
                "N" => (1.0, 1e6),
                _ => (8.0, 2e9),
            };
            ensure!(
                value.fract() == 0.0 && (least..=most).contains(&value),
                "{name} must be a whole number from {least} to {most}"
            );
        }
        let (r, bits) = (self.get("r"), self.get("s").max(self.get("d").log2()));
        ensure!(
            r + bits <= 32.0,
            "r drops {r} of a word's 32 bits, which leaves fewer than the {} that the test reads",
            bits.ceil()
        );
        ensure!(self.cells() <= 2_f64.powi(63), "d^t must be at most 2^63");
        let delta = self.get("delta");
        ensure!(delta > -1.0 && delta < 10.0, "delta must lie between -1 and 10");
        Ok(())
    }

    /// Replications are compared with a continuous distribution. `error` is how far that may lie from the
    /// statistic's own, which N replications can see once it nears 1 / sqrt(N).
    fn check_replications(&self, error: f64) -> Result<()> {
        let most = (0.1 / (error * error)).floor().max(1.0);
        ensure!(
            self.get("N") <= most,
            "with this n, N must be at most {most}: more replications would find the test's own approximation, and fail a perfect source"
        );
        Ok(())
    }

    /// The error of a chi-square over this many classes is of Esseen's order.
    fn check_chi_square(&self, classes: f64) -> Result<()> {
        self.check_replications(classes.sqrt() / self.get("n").powf(1.0 - 1.0 / classes))
    }

    /// The conditions of a chi-square over outcomes with these chances.
    fn check_classes(&self, chances: impl Iterator<Item = f64>) -> Result<()> {
        let expected = merged_classes(self.get("n"), chances);
        ensure!(
            expected.len() >= 2,
            "nearly every point would fall in one class, so TestU01 declines the test: raise n"
        );
        let all_whole = expected.iter().all(|count| (count - count.round()).abs() < 1e-6);
        // By Stirling's formula.
        let spreads: f64 = expected.iter().map(|count| (TAU * count).sqrt()).product();
        let chance_of_exact_fit = (TAU * self.get("n")).sqrt() / spreads;
        ensure!(!all_whole || chance_of_exact_fit < 1e-9, "{EXACT_FIT}");
        self.check_chi_square(expected.len() as f64)
    }

    /// Unless d is a power of two, some cells take one more of a word's values than others. That raises
    /// the chance of a collision, and `sensitivity` is the statistic's mean in standard deviations.
    fn check_equal_cells(&self, sensitivity: f64) -> Result<()> {
        let per_cell = self.levels() / self.get("d");
        let excess = self.get("t") * per_cell.fract() * (1.0 - per_cell.fract()) / per_cell.powi(2);
        ensure!(
            excess * sensitivity * self.get("N").sqrt() <= MOST_BIAS,
            "the bits that r leaves do not divide evenly into d cells, which would fail a perfect source: make d a power of two"
        );
        Ok(())
    }

    fn expected_collisions(&self) -> f64 {
        self.get("n").powi(2) / (2.0 * self.cells())
    }

    fn check_dense(&self) -> Result<()> {
        let (n, cells) = (self.get("n"), self.cells());
        ensure!(
            cells <= 2_f64.powi(26) && n >= LEAST_EXPECTED * cells,
            "d^t must be at most 2^26, and n at least 10 d^t"
        );
        // A high power lets the fullest cell outweigh all the others.
        let least_per_cell = LEAST_EXPECTED * (self.get("delta") - 1.0).powi(2).ceil();
        ensure!(
            n >= least_per_cell * cells,
            "with this delta, n must be at least {least_per_cell} d^t"
        );
        self.check_chi_square(cells)?;
        ensure!(
            self.get("N") == 1.0 || self.get("N") * chance_of_exact_fit(n, cells) <= 0.002,
            "so few cells often hold exactly their shares, which would fail a perfect source: use N=1, or an n that is no multiple of d^t"
        );
        self.check_equal_cells(self.expected_collisions().sqrt())
    }

    fn check_sparse(&self) -> Result<()> {
        let collisions = self.expected_collisions();
        ensure!(
            collisions >= 100.0 && self.cells() >= 1000.0 && self.get("delta") <= 2.0,
            "sparse=1 takes the statistic to be normal, which needs d^t >= 1000, n^2 >= 200 d^t and delta <= 2"
        );
        self.check_replications(0.5 / collisions.min(self.cells()).sqrt())?;
        self.check_equal_cells(collisions.sqrt())
    }

    fn check_collision(&self) -> Result<()> {
        let (n, cells) = (self.get("n"), self.cells());
        // Up to 1e5 points TestU01 has the exact distribution; then a normal one, if they are dense.
        let empty_cells = cells * (-n / cells).exp();
        ensure!(
            n <= 1e5 || empty_cells >= 100.0,
            "nearly every cell would be hit, which leaves the count of collisions nothing to tell: raise d^t, or lower n"
        );
        ensure!(
            self.get("N") == 1.0 || n <= cells && self.expected_collisions() < 5e6,
            "with N > 1 the count must be Poisson, which needs n <= d^t and n^2 < 1e7 d^t"
        );
        self.check_equal_cells(self.expected_collisions().min(empty_cells).sqrt())
    }

    /// Its chi-square is the difference of those in t and in t - 1 dimensions.
    fn check_serial_over(&self) -> Result<()> {
        let freedom = self.cells() - self.cells() / self.get("d");
        ensure!(
            self.get("t") >= 2.0 && freedom >= 32.0,
            "it needs t >= 2 and d^t - d^(t-1) >= 32: fewer cells can hold exactly their shares, which would fail a perfect source"
        );
        self.check_dense()
    }

    fn check_collision_over(&self) -> Result<()> {
        ensure!(
            self.get("t") >= 2.0 && self.get("d") >= 32.0,
            "it needs t >= 2 and d >= 32: with a smaller d collisions come in clumps, which would fail a perfect source"
        );
        ensure!(
            self.get("n") >= 1000.0
                && 8.0 * self.get("n") <= self.cells()
                && self.get("N") * self.expected_collisions() < 5e6,
            "the count must be Poisson, which needs 1000 <= n <= d^t / 8 and N n^2 < 1e7 d^t"
        );
        self.check_equal_cells(self.expected_collisions().sqrt())
    }

    fn check_birthday_spacings(&self) -> Result<()> {
        let mean = self.get("n").powi(3) / (4.0 * self.cells());
        let most_points = (self.cells().powf(1.25) / (2.0 * self.get("N"))).cbrt().floor();
        ensure!(
            self.get("n") <= most_points,
            "with these d, t and N, n must be at most {most_points}, or TestU01 declines the test: it needs 2 N n^3 <= d^(5t/4)"
        );
        self.check_equal_cells(3.0 * mean.sqrt())
    }

    fn check_matrix_rank(&self) -> Result<()> {
        ensure!(self.get("n") >= 30.0, "n must be at least 30");
        let (short, long) = (self.get("L").min(self.get("k")), self.get("L").max(self.get("k")));
        ensure!(short * long < 2_f64.powi(31), "L k must be below 2^31");
        let ranks = (short as u32).saturating_sub(8)..=short as u32;
        let chances = ranks.map(|rank| chance_of_rank(rank, short, long));
        self.check_classes(chances)
            .map_err(|error| error.about(format!("for L - k = {}", self.get("L") - self.get("k"))))
    }

    fn check_linear_complexity(&self) -> Result<()> {
        let bits = self.get("n") - self.get("n") % self.get("s");
        ensure!(bits >= 1000.0, "n must be at least 1000, in whole groups of s bits");
        // The number of jumps is whole, with a variance of n / 8.
        self.check_replications(1.0 / (TAU * bits / 8.0).sqrt())
    }

    fn check_weight_distribution(&self) -> Result<()> {
        let (alpha, beta, k) = (self.get("alpha"), self.get("beta"), self.get("k"));
        ensure!(
            0.0 <= alpha && alpha < beta && beta <= 1.0 && beta - alpha < 1.0,
            "it needs 0 <= alpha < beta <= 1, and not both ends"
        );
        let (share, levels) = (beta - alpha, self.levels());
        let true_share = ((beta * levels).ceil() - (alpha * levels).ceil()) / levels;
        let deviation = (share * (1.0 - share) / self.words()).sqrt();
        ensure!(
            (true_share - share).abs() <= MOST_BIAS * deviation,
            "r leaves values that are multiples of 1/{levels}, and alpha and beta must be too, or a perfect source would fail"
        );
        let weights = Binomial::new(share, k as u64).expect("the share is a probability");
        self.check_classes((0..=k as u64).map(|at| weights.pmf(at)))
    }

    fn check_random_walk(&self) -> Result<()> {
        let steps = self.get("L");
        // A shorter walk, or fewer, leave the changes of sign only one class.
        ensure!(
            steps % 2.0 == 0.0 && steps >= 4.0 && self.get("n") >= 100.0,
            "L must be even and at least 4, and n at least 100"
        );
        // The chances of a short walk are multiples of 1/4, 1/8 and so on.
        ensure!(steps >= 16.0 || self.get("n") % 2.0 == 1.0, "with L below 16, {EXACT_FIT}");
        self.check_chi_square((steps / 2.0).min(3.0))
    }
}

/// The points that each class expects, once neighbours are merged as TestU01 merges them.
fn merged_classes(points: f64, chances: impl Iterator<Item = f64>) -> Vec<f64> {
    let (mut classes, mut expected) = (Vec::new(), 0.0);
    for chance in chances {
        expected += points * chance;
        // Rounding must not decide a tie.
        if expected >= LEAST_EXPECTED - 1e-9 {
            classes.push(std::mem::take(&mut expected));
        }
    }
    classes.last_mut().into_iter().for_each(|last| *last += expected);
    classes
}

/// The chance that every cell holds the same number of points, by Stirling's formula.
fn chance_of_exact_fit(points: f64, cells: f64) -> f64 {
    if points % cells == 0.0 {
        cells.sqrt() * (TAU * points / cells).powf((1.0 - cells) / 2.0)
    } else {
        0.0
    }
}

/// The bits by which an uneven range must exceed what a test reads, or some cells would hold visibly more values.
pub const SPARE_BITS: f64 = 4.0;

/// The bits of a fraction that decide which of `cells` equal cells it lies in.
pub fn bits_for_cells(cells: f64) -> f64 {
    let bits = cells.log2();
    if bits.fract() == 0.0 { bits } else { bits + SPARE_BITS }
}
