//! Statistics whose p-value is known to overstate the evidence. TestU01's p-value is kept, and stays
//! suspect, but only the corrected one can fail.

use statrs::distribution::{Binomial, Discrete, DiscreteCDF, Poisson};

use super::results::{Outcome, Statistic, poisson_p};

/// How often Rabbit's first test is suspect on a perfect source: the chance that a normal variate with a
/// variance of 3 lies beyond the 3.09 that is suspect for a variance of 1.
pub const RABBIT_CHANCE_OF_SUSPECT: f64 = 0.074;

pub fn apply(statistic: &mut Statistic, corrected_p: f64, reason: &str) {
    statistic.corrected_p = Some(corrected_p);
    statistic.outcome = Outcome::of(corrected_p).max(Outcome::Suspect);
    statistic.note = Some(reason.into());
}

/// Rabbit's first test counts the collisions of windows of bits that overlap, and takes the count to be
/// Poisson. But two windows that agree go on agreeing one bit later half the time. So collisions come in
/// clumps of geometric size, and their count has three times the variance.
pub fn rabbit_collisions(statistic: &mut Statistic, bits: f64) {
    // A p-value that is 0 or 1 to the precision of a double does not tell the count.
    let tells_count = |&p: &f64| p > 0.0 && p < 1.0 - 1e-15 && Outcome::of(p) != Outcome::Pass;
    let Some(p) = statistic.p.filter(tells_count) else { return };
    let mean = expected_collisions(bits);
    let log_odds = |p: f64| (p / (1.0 - p)).ln();
    let miss = |count: u64| (log_odds(poisson_p(mean, count)) - log_odds(p)).abs();
    let counts = 0..(mean + 70.0 * mean.sqrt()) as u64;
    let Some((count, _)) =
        counts.map(|count| (count, miss(count))).min_by(|a, b| a.1.total_cmp(&b.1))
    else {
        return;
    };
    let reason = "TestU01 takes collisions that come in clumps to be independent";
    apply(statistic, clumped_p(mean, count), reason);
}

/// The mean that TestU01 gives the count, from the sizes that Rabbit chooses.
fn expected_collisions(bits: f64) -> f64 {
    let whole_words = |bits: f64| (bits / 32.0).floor() * 32.0;
    let replications = (1.0 + whole_words(bits) / 1e7).floor();
    let windows = whole_words(whole_words(bits) / replications);
    let cells = (windows * windows / 200.0).log2().floor().exp2();
    let density = (windows - 31.0) / cells;
    replications.min(30.0) * cells * (density + (-density).exp_m1())
}

/// The p-value of a count that is a Poisson number of clumps, each ending at every member with chance 1/2.
/// The count is at most c if the first c members hold as many ends as there are clumps.
fn clumped_p(mean: f64, count: u64) -> f64 {
    let clumps = Poisson::new(mean / 2.0).expect("the mean is positive");
    let over_ends = |members: u64, chance: &dyn Fn(u64) -> f64| -> f64 {
        let ends = Binomial::new(0.5, members).expect("1/2 is a probability");
        (0..=members).map(|number| ends.pmf(number) * chance(number)).sum()
    };
    if count as f64 > mean {
        over_ends(count - 1, &|ends| clumps.sf(ends))
    } else {
        1.0 - over_ends(count, &|ends| clumps.cdf(ends))
    }
}

/// A chi-square of 0 has p = 1, yet a few cells do now and then hold exactly their shares.
pub fn exact_fit(statistic: &mut Statistic, chance: f64) {
    if statistic.outcome == Outcome::Fail && statistic.p > Some(0.5) {
        apply(statistic, 1.0 - chance, "so few cells can hold exactly their shares by chance");
    }
}

/// For a p-value that measures only how far the data is from what is expected, and is exactly 1 quite often.
pub fn one_sided(statistic: &mut Statistic) {
    if statistic.p > Some(0.5) {
        statistic.outcome = Outcome::Pass;
    }
}
