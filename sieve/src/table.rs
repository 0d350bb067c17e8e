//! Every test of the sieve.

use crate::test::Test;
use crate::{counters, probes, samples};

/// The tests. Probes run in this order, which puts the cheap ones and the clearest findings first.
pub static TESTS: [Test; 20] = [
    probes::linear_complexity::TEST,
    probes::differences::TEST,
    probes::lags::TEST,
    probes::lattice::TEST,
    probes::close_pairs::TEST,
    probes::rank::TEST,
    samples::repeats::TEST,
    samples::small_spacings::TEST,
    counters::bit_counts::TEST,
    counters::bit_patterns::TEST,
    counters::distances::TEST,
    counters::weight_signs::TEST,
    counters::weight_dependence::TEST,
    counters::mod_3::TEST,
    counters::gaps_16::TEST,
    counters::interval_gaps::TEST,
    counters::rare_patterns::TEST,
    counters::period::TEST,
    samples::spacings::TEST,
    samples::collisions::TEST,
];
