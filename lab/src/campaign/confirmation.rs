//! Settling suspects by reruns on fresh data.

use crate::battery::{Outcome, Statistic, TestResult};

/// The outcome of each statistic of `first` after the reruns of its test, with their p-values so far.
pub fn confirmed(first: &TestResult, reruns: &[&TestResult]) -> Vec<(Outcome, Vec<f64>)> {
    let statistics = &first.statistics;
    let mut settled: Vec<_> =
        statistics.iter().enumerate().map(|(at, one)| settle(one, at, reruns)).collect();
    // A rerun may fail in another statistic, or before PractRand reaches the suspect's length.
    // The first suspect answers for that, unless the test shows a failure already.
    let mut fresh = reruns.iter().flat_map(|rerun| &rerun.statistics);
    if settled.iter().all(|(outcome, _)| *outcome != Outcome::Fail)
        && let Some(failure) = fresh.find(|statistic| statistic.outcome == Outcome::Fail)
        && let Some(at) = statistics.iter().position(|one| one.outcome == Outcome::Suspect)
    {
        settled[at] = (Outcome::Fail, Vec::from_iter(failure.p));
    }
    settled
}

/// A suspect clears with a rerun that passes. It fails once the product of its tails is that of a
/// failure, which takes at most three reruns unless its p-values need a correction.
fn settle(first: &Statistic, index: usize, reruns: &[&TestResult]) -> (Outcome, Vec<f64>) {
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

/// The suspects of `rerun` that were none in `first`. Nothing settles them, or reruns would never end.
pub fn new_suspects<'a>(first: &TestResult, rerun: &'a TestResult) -> Vec<&'a Statistic> {
    let is_suspect = |statistic: &Statistic| statistic.outcome == Outcome::Suspect;
    let is_new = |&(at, one): &(usize, &Statistic)| {
        is_suspect(one) && !counterpart(one, at, first).is_some_and(is_suspect)
    };
    rerun.statistics.iter().enumerate().filter(is_new).map(|(_, one)| one).collect()
}

/// The same statistic in another run of its test. Names repeat in TestU01, and rows move in PractRand.
fn counterpart<'a>(
    statistic: &Statistic,
    index: usize,
    other_run: &'a TestResult,
) -> Option<&'a Statistic> {
    let all = &other_run.statistics;
    all.get(index).into_iter().chain(all).find(|other| other.name == statistic.name)
}

#[cfg(test)]
mod tests {
    use super::*;
    use Outcome::{Fail, Pass, Suspect};

    fn result(rows: &[(&str, f64)]) -> TestResult {
        let statistics = rows.iter().map(|&(name, p)| Statistic::new(name.into(), p)).collect();
        TestResult { statistics, ..TestResult::default() }
    }

    /// What becomes of a suspect "b", which follows an "a" with this p-value, after one rerun.
    fn after(p_of_a: f64, rerun: &[(&str, f64)]) -> (Outcome, Vec<f64>) {
        confirmed(&result(&[("a", p_of_a), ("b", 1e-4)]), &[&result(rerun)]).remove(1)
    }

    #[test]
    fn a_suspect_is_found_by_its_place_or_else_by_its_name() {
        assert_eq!(after(0.5, &[("b", 1e-4), ("b", 0.5)]), (Pass, vec![0.5]));
        assert_eq!(after(0.5, &[("a", 0.1), ("new", 0.2), ("b", 0.5)]), (Pass, vec![0.5]));
        assert_eq!(after(0.5, &[("a", 0.1), ("c", 0.2)]), (Suspect, vec![]));
    }

    #[test]
    fn no_failure_on_fresh_data_is_passed_over() {
        assert_eq!(after(0.5, &[("a, at half the length", 1e-20)]), (Fail, vec![1e-20]));
        assert_eq!(after(0.5, &[("a", 1e-20), ("b", 0.5)]), (Fail, vec![1e-20]));
    }

    #[test]
    fn a_suspect_is_new_unless_the_first_run_had_it() {
        let first = result(&[("a", 0.5), ("b", 1e-4), ("c", 0.5)]);
        let rerun = result(&[("a", 1e-4), ("b", 1e-4), ("c", 0.5), ("d", 1e-4)]);
        let names: Vec<_> = new_suspects(&first, &rerun).iter().map(|one| &*one.name).collect();
        assert_eq!(names, ["a", "d"]);
    }

    #[test]
    fn a_failure_is_not_counted_again_under_another_name() {
        for failed_or_suspect in [1e-20, 1e-4] {
            assert_eq!(after(failed_or_suspect, &[("a", 1e-20), ("b", 0.5)]), (Pass, vec![0.5]));
        }
    }
}
