//! The command line that repeats a test.

use super::defaults::view;
use super::plan::Campaign;
use crate::battery::Battery;
use crate::layout;
use crate::source::{Shape, SourceSpec};

impl Campaign {
    /// The shell command that repeats one test of one run, on the same words.
    /// The tests in `dead` did not finish, and so took no words from the stream.
    pub(crate) fn command(&self, run: usize, test: u32, confirm: bool, dead: &[u32]) -> String {
        let comes_first = |other: u32| other < test && !self.per_test && !dead.contains(&other);
        let needed: Vec<u32> = self
            .tests
            .iter()
            .copied()
            .filter(|&other| other == test || comes_first(other))
            .collect();
        let mut words = vec!["lanerng".to_owned(), "test".into()];
        words.extend(self.source_to_repeat(run).arguments());
        words.extend([
            "--battery".into(),
            self.battery.clone(),
            "--tests".into(),
            layout::ranges(&needed),
        ]);
        words.extend(
            [(self.per_test, "--per-test"), (confirm, "--confirm")]
                .iter()
                .filter(|flag| flag.0)
                .map(|flag| flag.1.into()),
        );
        layout::shell_words(&words)
    }

    /// The source of `run`, with its view spelled out if a new command would choose another.
    fn source_to_repeat(&self, run: usize) -> SourceSpec {
        let source = &self.runs[run];
        // A report must not run a plugin. The shape of input that has gone is not known.
        let gets_a_view = |battery: Battery| {
            let unopened =
                || source.reads_input() && battery.view_of_input(Shape::BITS_32).is_some();
            view(source, &battery).map_or_else(|_| unopened(), |view| view.is_some())
        };
        if source.view.is_none()
            && !source.loads_plugin()
            && self.battery.parse().is_ok_and(gets_a_view)
        {
            return SourceSpec { view: Some("words".into()), ..source.clone() };
        }
        source.clone()
    }
}
