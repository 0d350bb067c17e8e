//! Settling suspects by reruns on fresh data.

use crate::lab::battery::{Outcome, Statistic, TestResult};

/// The outcome of statistic number `index` after the reruns of its test, and their p-values so far.
///
/// A suspect clears with a rerun that passes. It fails once the product of its tails is that of a
/// failure, which takes at most three reruns.
pub fn confirmed(first: &Statistic, index: usize, reruns: &[&TestResult]) -> (Outcome, Vec<f64>) {
    let (mut outcome, mut product, mut ps) =
        (first.outcome, first.tail().unwrap_or(1.0), Vec::new());
    for rerun in reruns.iter().filter_map(|rerun| counterpart(first, index, rerun)) {
        if outcome != Outcome::Suspect {
            break;
        }
        product *= rerun.tail().unwrap_or(1.0);
        ps.extend(rerun.p);
        outcome = if rerun.outcome == Outcome::Suspect && product < Outcome::FAILING_TAIL {
            Outcome::Fail
        } else {
            rerun.outcome
        };
    }
    (outcome, ps)
}

/// The statistic of `rerun` that speaks for `first`. Any failure does, because PractRand stops at one,
/// before the length that `first` belongs to. Its rows may also move, so the place alone is not enough.
fn counterpart<'a>(
    first: &Statistic,
    index: usize,
    rerun: &'a TestResult,
) -> Option<&'a Statistic> {
    let all = &rerun.statistics;
    let failure = all.iter().find(|statistic| statistic.outcome == Outcome::Fail);
    failure.or_else(|| all.get(index).into_iter().chain(all).find(|other| other.name == first.name))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What becomes of a suspect "b", the second of its test, after one rerun with these rows.
    fn after(rows: &[(&str, f64)]) -> (Outcome, Vec<f64>) {
        let statistics = rows.iter().map(|&(name, p)| Statistic::new(name.into(), p)).collect();
        let rerun = TestResult { statistics, ..TestResult::default() };
        confirmed(&Statistic::new("b".into(), 1e-4), 1, &[&rerun])
    }

    #[test]
    fn a_suspect_is_found_by_its_place_or_else_by_its_name() {
        assert_eq!(after(&[("b", 1e-4), ("b", 0.5)]), (Outcome::Pass, vec![0.5]));
        assert_eq!(after(&[("a", 0.1), ("new", 0.2), ("b", 0.5)]), (Outcome::Pass, vec![0.5]));
        assert_eq!(after(&[("a", 0.1), ("c", 0.2)]), (Outcome::Suspect, vec![]));
    }

    #[test]
    fn no_failure_on_fresh_data_is_passed_over() {
        assert_eq!(after(&[("a, at half the length", 1e-20)]), (Outcome::Fail, vec![1e-20]));
        assert_eq!(after(&[("a", 1e-20), ("b", 0.5)]), (Outcome::Fail, vec![1e-20]));
    }
}
