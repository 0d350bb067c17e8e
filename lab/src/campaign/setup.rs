//! A new campaign, from what the user asked for.

use super::plan::{Campaign, MOST_RUNS};
use super::{defaults, inputs, seeds};
use crate::battery::Battery;
use crate::source::SourceSpec;
use crate::{Result, ensure};

impl Campaign {
    /// Every combination of `sources`, `seeds` (a list such as `1-10,42`, or `vigna`) and `views`.
    /// `tests` is a list such as `1,71-72`; without it, all run.
    pub fn new(
        sources: &[SourceSpec],
        seeds: Option<&str>,
        views: &[String],
        battery: &str,
        tests: Option<&str>,
        per_test: bool,
    ) -> Result<Self> {
        let parsed: Battery = battery.parse()?;
        let mut runs = Vec::new();
        for source in sources {
            let source = &source.with_mapping_chosen()?;
            for seeded in seeds
                .map_or_else(|| Ok(vec![source.clone()]), |seeds| seeds::expand(source, seeds))?
            {
                let views = if views.is_empty() {
                    vec![defaults::view(&seeded, &parsed)?]
                } else {
                    views.iter().cloned().map(Some).collect()
                };
                runs.extend(views.into_iter().map(|view| SourceSpec { view, ..seeded.clone() }));
                ensure!(
                    runs.len() <= MOST_RUNS,
                    "a campaign has at most {MOST_RUNS} combinations of source, seed and view"
                );
            }
        }
        let tests = tests.map_or_else(|| Ok(parsed.tests()), |list| parsed.choose(list))?;
        // dieharder's tests are separate programs, and run side by side where the source allows.
        let per_test =
            per_test || (parsed.is_dieharder() && !runs.iter().any(SourceSpec::reads_input));
        let battery = Battery::with_size_in_bits(battery.trim(), 8);
        let campaign = Self { battery, tests, per_test, runs, label: None };
        campaign.check()?;
        Ok(campaign)
    }

    /// Refuses now what would otherwise fail in a worker.
    fn check(&self) -> Result<()> {
        self.battery.parse::<Battery>()?.check_available()?;
        inputs::check_pipes(&self.runs)?;
        ensure!(
            !self.per_test || !self.runs.iter().any(SourceSpec::reads_input),
            "--per-test needs a generator: a file or pipe has only one stretch of data"
        );
        self.runs.iter().try_for_each(|run| run.with_few_neighbours().open().map(drop))
    }
}
