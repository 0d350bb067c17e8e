//! How far a campaign has come, and how long it still needs.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

/// The work of this process alone: tests that were replayed from a folder took no time.
#[derive(Default)]
pub(super) struct Tally {
    /// When the first test began. Passing over the words of replayed tests says nothing of the pace.
    first_began: Option<Instant>,
    /// The tests to run, and the reruns that have turned out to be needed.
    planned: usize,
    tests_made: usize,
    reruns_made: usize,
    /// The fraction done of each test under way that tells it, by run and test.
    under_way: BTreeMap<(usize, u32), f64>,
}

impl Tally {
    pub fn new(tests: usize) -> Self {
        Self { planned: tests, ..Self::default() }
    }

    /// Notes that a worker begins its tests.
    pub fn begin(&mut self, now: Instant) {
        self.first_began.get_or_insert(now);
    }

    pub fn plan_rerun(&mut self) {
        self.planned += 1;
    }

    pub fn advance(&mut self, run: usize, test: u32, fraction_done: f64) {
        self.under_way.insert((run, test), fraction_done.min(1.0));
    }

    pub fn finish(&mut self, run: usize, test: u32, round: u32) {
        self.under_way.remove(&(run, test));
        if round == 0 {
            self.tests_made += 1;
        } else {
            self.reruns_made += 1;
        }
    }

    /// The tests that got their first record.
    pub fn tests_made(&self) -> usize {
        self.tests_made
    }

    pub fn under_way(&self) -> f64 {
        self.under_way.values().sum()
    }

    /// The time left at the pace so far, once there is one. A rerun takes as long as a test.
    pub fn time_left(&self, now: Instant) -> Option<Duration> {
        let elapsed = now.duration_since(self.first_began?);
        let made = (self.tests_made + self.reruns_made) as f64 + self.under_way();
        let remaining = (self.planned as f64 - made).max(0.0);
        Duration::try_from_secs_f64(elapsed.as_secs_f64() * remaining / made).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn minutes(count: u64) -> Duration {
        Duration::from_secs(60 * count)
    }

    #[test]
    fn the_time_left_counts_reruns_as_work() {
        // Two sources, one test each. Every test and rerun takes an hour.
        let (mut tally, start) = (Tally::new(2), Instant::now());
        tally.begin(start);
        assert_eq!(tally.time_left(start + minutes(1)), None);
        tally.finish(0, 1, 0);
        assert_eq!(tally.time_left(start + minutes(60)), Some(minutes(60)));

        tally.plan_rerun();
        tally.advance(0, 1, 0.5);
        assert_eq!(tally.time_left(start + minutes(90)), Some(minutes(90)));

        tally.finish(0, 1, 1);
        tally.advance(1, 1, 0.25);
        assert_eq!(tally.time_left(start + minutes(135)), Some(minutes(45)));
        assert_eq!((tally.tests_made(), tally.under_way()), (1, 0.25));
    }

    #[test]
    fn the_pace_is_taken_from_the_start_of_the_first_test() {
        // Half an hour passes before the first of three tests, which takes a minute.
        let (mut tally, start) = (Tally::new(3), Instant::now());
        assert_eq!(tally.time_left(start + minutes(10)), None);
        tally.begin(start + minutes(30));
        tally.finish(0, 1, 0);
        tally.begin(start + minutes(31));
        assert_eq!(tally.time_left(start + minutes(31)), Some(minutes(2)));
    }
}
