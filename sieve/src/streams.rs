//! The streaming tests of a run, and what they have counted.

use serde::{Deserialize, Serialize};

use crate::bounds::counts::Tally;
use crate::evidence::Evidence;
use crate::schedule::SAMPLE_POINTS;
use crate::test::{Method, Sampler, Scheduled, Test};

/// The counters and samplers, each with the index of its test.
pub struct Streams {
    pub counters: Vec<(usize, Scheduled)>,
    /// For each size of sample, in the order of their turns.
    pub samplers: [Vec<(usize, Box<dyn Sampler>)>; 2],
}

/// All that has been counted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counts {
    /// By counter.
    pub tables: Vec<Vec<u64>>,
    /// By size of sample, and by sampler.
    pub tallies: [Vec<Vec<Tally>>; 2],
}

impl Counts {
    /// Whether the two could be counts of the same tests.
    pub fn has_shape_of(&self, other: &Self) -> bool {
        let lengths = |counts: &Self| -> Vec<usize> {
            let of_tallies = counts.tallies.iter().flatten().map(Vec::len);
            let numbers = counts.tallies.iter().map(Vec::len);
            counts.tables.iter().map(Vec::len).chain(of_tallies).chain(numbers).collect()
        };
        lengths(self) == lengths(other)
    }
}

impl Streams {
    pub fn new<'a>(tests: impl Iterator<Item = (usize, &'a Test)>, word_size: usize) -> Self {
        let (mut counters, mut turns) = (Vec::new(), [Vec::new(), Vec::new()]);
        for (index, test) in tests {
            match test.method {
                Method::Probe(_) => {}
                Method::Counters(make) => {
                    counters.extend(make(word_size).into_iter().map(|one| (index, one)));
                }
                Method::Samplers(make) => {
                    for (turns, points) in turns.iter_mut().zip(SAMPLE_POINTS) {
                        let made = make(word_size, points).into_iter();
                        turns.extend(made.map(|one| (index, one)).enumerate());
                    }
                }
            }
        }
        // The tests take turns, each with its best samplers first.
        let samplers = turns.map(|mut turns| {
            turns.sort_by_key(|(turn, _)| *turn);
            turns.into_iter().map(|(_, sampler)| sampler).collect()
        });
        Self { counters, samplers }
    }

    pub fn no_counts(&self) -> Counts {
        Counts {
            tables: self.counters.iter().map(|(_, one)| vec![0; one.counter.cells()]).collect(),
            tallies: self.samplers.each_ref().map(|samplers| {
                samplers.iter().map(|(_, one)| vec![Tally::default(); one.tallies()]).collect()
            }),
        }
    }

    /// The evidence of the test with this index.
    pub fn judge(&self, test: usize, counts: &Counts) -> Evidence {
        let counters = self.counters.iter().zip(&counts.tables).filter(|((of, _), _)| *of == test);
        let samplers = self.samplers.iter().flatten().zip(counts.tallies.iter().flatten());
        let samplers = samplers.filter(|((of, _), _)| *of == test);
        Evidence::strongest(
            (counters.map(|((_, one), table)| one.counter.judge(table)))
                .chain(samplers.map(|((_, one), tallies)| one.judge(tallies))),
        )
    }
}
