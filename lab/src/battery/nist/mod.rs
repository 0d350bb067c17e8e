//! The suite of NIST SP 800-22, revision 1a, with the default parameters of its reference program.
//!
//! All 15 tests read the same sequences, so the lab counts them as one test. Their p-values are one-sided: only a
//! small one speaks against the source.

mod blocks;
mod p_values;
mod patterns;
mod summary;
mod walk;

use p_values::PValues;
use statrs::distribution::{DiscreteCDF, NegativeBinomial};
use summary::Summary;

use super::reader::Reader;
use super::results::{Findings, Statistic};
use crate::source::Bits;
use crate::{Error, Result, ensure};

const SHORTEST: usize = 100;
/// A longer sequence would show the approximations of the suite by itself.
const LONGEST: usize = 1 << 24;
/// The standard asks this length for the tests of excursions. Most shorter sequences have too few cycles.
const LENGTH_FOR_EXCURSIONS: usize = 1_000_000;
/// At that length, three sequences in five have enough cycles. A perfect source has this many without one once in 10^13.
const MOST_SEQUENCES_WITHOUT_CYCLES: usize = 32;
/// The share of perfect sources for which the stated size is enough.
const SURELY: f64 = 0.999;

enum Test {
    One(fn(&[bool]) -> f64),
    Several(fn(&[bool]) -> PValues),
}

/// The 13 tests that need no cycles, in the standard's order. Each has the fewest bits at which its p-values hold.
const GENERAL_TESTS: [(&str, usize, Test); 13] = [
    ("Frequency", SHORTEST, Test::One(walk::frequency)),
    ("Block frequency", 128, Test::One(blocks::frequency)),
    ("Runs", SHORTEST, Test::One(walk::runs)),
    ("Longest run", 128, Test::One(blocks::longest_run)),
    ("Rank", 38 * 1024, Test::One(blocks::rank)),
    ("Fourier transform", 1000, Test::One(blocks::fourier_transform)),
    ("Non-overlapping template", 40 * 1024, Test::Several(patterns::non_overlapping_templates)),
    ("Overlapping template", 72 * 1032, Test::One(patterns::overlapping_template)),
    ("Universal", 387_840, Test::One(patterns::universal)),
    ("Linear complexity", 200 * 500, Test::One(blocks::linear_complexity)),
    ("Serial", 1 << 16, Test::Several(patterns::serial)),
    ("Approximate entropy", 1 << 16, Test::One(patterns::approximate_entropy)),
    ("Cumulative sums", SHORTEST, Test::Several(walk::cumulative_sums)),
];

fn general_tests(bits: &[bool]) -> PValues {
    let fed = GENERAL_TESTS.iter().filter(|(_, least, _)| bits.len() >= *least);
    fed.flat_map(|(name, _, test)| match test {
        Test::One(test) => vec![(name.to_string(), test(bits))],
        Test::Several(test) => test(bits),
    })
    .collect()
}

/// The suite on `sequences` sequences of `length` bits.
pub struct Nist {
    sequences: u64,
    length: usize,
}

/// What the sequences so far have given.
#[derive(Default)]
struct Progress {
    general: Summary,
    excursions: Summary,
    /// The latest sequences in a row that had too few cycles.
    passed_over: usize,
}

impl Nist {
    pub fn new(&[sequences, length, ..]: &[f64; 8]) -> Result<Self> {
        ensure!(
            sequences.fract() == 0.0 && (1.0..=1e9).contains(&sequences),
            "sequences must be a whole number from 1 to 10^9"
        );
        ensure!(
            length.fract() == 0.0 && (SHORTEST as f64..=LONGEST as f64).contains(&length),
            "bits must be a whole number from {SHORTEST} to 2^24: a longer sequence would find the suite's own \
             approximations, so take more sequences instead"
        );
        Ok(Self { sequences: sequences as u64, length: length as usize })
    }

    /// Whether the tests of excursions read further sequences in place of those with too few cycles.
    fn replaces_sequences(&self) -> bool {
        self.length >= LENGTH_FOR_EXCURSIONS
    }

    /// The words that are enough for all but one perfect source in a thousand.
    pub fn words(&self) -> f64 {
        let replaced = if self.replaces_sequences() {
            let law = NegativeBinomial::new(
                self.sequences as f64,
                walk::chance_of_enough_cycles(self.length),
            );
            law.expect("it is a probability").inverse_cdf(SURELY)
        } else {
            0
        };
        (self.sequences + replaced) as f64 * self.length.div_ceil(32) as f64
    }

    /// Replaces the sequence in `bits` with the next, or with as much of it as there is. Each word gives its highest bit
    /// first, and the last one may leave some bits beyond the sequence. NIST's program drops those, except in text.
    fn read_sequence(&self, reader: &mut Reader, bits: &mut Vec<bool>) -> Result<()> {
        let spent = if reader.is_bit_string() { self.length.min(bits.len()) } else { bits.len() };
        bits.drain(..spent);
        while bits.len() < self.length {
            let word = reader.next_word();
            let Bits { value, count } = match word {
                Ok(word) => Bits { value: word.into(), count: 32 },
                Err(_) => reader.leftover(),
            };
            bits.extend((0..count).rev().map(|place| value >> place & 1 == 1));
            if bits.len() < self.length {
                word?;
            }
        }
        Ok(())
    }

    fn wants_more(&self, so_far: &Progress) -> bool {
        so_far.general.sequences < self.sequences
            || self.replaces_sequences()
                && so_far.excursions.sequences < self.sequences
                && so_far.passed_over < MOST_SEQUENCES_WITHOUT_CYCLES
    }

    fn test_sequence(&self, bits: &[bool], so_far: &mut Progress) {
        if so_far.general.sequences < self.sequences {
            so_far.general.add(general_tests(bits));
        }
        match walk::excursions(bits) {
            Some(found) => {
                so_far.excursions.add(found);
                so_far.passed_over = 0;
            }
            None => so_far.passed_over += 1,
        }
    }

    /// Input that ends early gets the tests that it can feed. It is too short only if NIST's program would find it so.
    pub fn run(&self, reader: &mut Reader) -> Findings {
        let (mut so_far, mut bits, mut problem) = (Progress::default(), Vec::new(), None);
        while problem.is_none() && self.wants_more(&so_far) {
            problem = self.read_sequence(reader, &mut bits).err();
            if problem.is_none() {
                self.test_sequence(&bits[..self.length], &mut so_far);
            }
        }
        let mut length = self.length;
        if so_far.general.sequences == self.sequences {
            problem.take_if(|problem| *problem == Error::InputEnded);
        } else if so_far.general.sequences == 0 && bits.len() >= SHORTEST {
            self.test_sequence(&bits, &mut so_far);
            length = bits.len();
        }
        let remarks = self.what_is_left_out(&so_far, length);

        let numbered = so_far.general.sequences > 1;
        // Only these bits are the ones that NIST's program reads from a file.
        let as_printed = reader.packed_word_bits().is_some();
        let mut statistics = so_far.general.statistics(length, numbered, as_printed);
        statistics.extend(so_far.excursions.statistics(length, numbered, as_printed));
        if self.replaces_sequences() && so_far.passed_over >= MOST_SEQUENCES_WITHOUT_CYCLES {
            let name = format!(
                "Random excursions: too few cycles in {} sequences in a row",
                so_far.passed_over
            );
            statistics.push(Statistic::new(name, 0.0));
        }
        Findings { statistics, remarks, problem, version: None }
    }

    fn what_is_left_out(&self, so_far: &Progress, length: usize) -> Vec<String> {
        let mut remarks = Vec::new();
        let (tested, with_cycles) = (so_far.general.sequences, so_far.excursions.sequences);
        if tested == 0 {
            return remarks;
        } else if tested < self.sequences || length < self.length {
            remarks.push(format!(
                "The tests ran on what the input holds, as they do with --battery nist:{tested},bits={length}."
            ));
        }
        let unfed = GENERAL_TESTS.iter().filter(|(_, least, _)| length < *least);
        let unfed: Vec<&str> = unfed.map(|(name, ..)| *name).collect();
        if !unfed.is_empty() {
            remarks.push(format!(
                "Sequences of {length} bits are too short for these tests: {}.",
                unfed.join(", ")
            ));
        }
        if with_cycles < tested {
            remarks.push(format!(
                "The tests of random excursions need 500 cycles in a sequence, and so ran on {with_cycles}, not {tested}."
            ));
        }
        remarks
    }
}
