//! Every test here runs once per backend. A backend that the CPU lacks is reported as ignored.

macro_rules! named {
    ($($test:path),* $(,)?) => { [$((stringify!($test), $test as fn(Backend))),*] };
}

#[path = "../common/mod.rs"]
mod common;
mod cuts;
mod each;
#[cfg(all(
    target_env = "gnu",
    target_os = "linux",
    any(
        target_arch = "x86_64",
        target_arch = "x86",
        target_arch = "aarch64",
        target_arch = "s390x"
    )
))]
mod environment;
mod faulty;
mod golden;
mod kernels;
mod keyed;
mod known_answers;
mod quasi;
mod reference;
mod variates;

use lanerng::{Backend, Rng};
use libtest_mimic::{Arguments, Trial};

type Test = (&'static str, fn(Backend));
/// Without a function if it cannot run on this target.
type OptionalTest = (String, Option<fn(Backend)>);

/// They need to know how a program sets its modes on the target.
#[allow(unreachable_code)]
fn environment_tests() -> Vec<OptionalTest> {
    #[cfg(all(
        target_env = "gnu",
        target_os = "linux",
        any(
            target_arch = "x86_64",
            target_arch = "x86",
            target_arch = "aarch64",
            target_arch = "s390x"
        )
    ))]
    return environment::TESTS
        .iter()
        .map(|&(name, test)| (format!("environment::{name}"), Some(test)))
        .collect();
    vec![("environment".into(), None)]
}

/// The widest backend by Linux's list of the CPU's features, which owes nothing to our detection.
fn backend_by_the_kernel() -> Option<String> {
    let cpu_info =
        std::fs::read_to_string("/proc/cpuinfo").ok().filter(|_| cfg!(target_arch = "x86_64"))?;
    let flags: Vec<&str> =
        cpu_info.lines().find(|line| line.starts_with("flags"))?.split(' ').collect();
    let has_all = |wanted: &str| wanted.split(' ').all(|flag| flags.contains(&flag));
    let backend = match (
        has_all("avx2 fma bmi1 bmi2 pclmulqdq popcnt"),
        has_all("avx512f avx512bw avx512dq avx512vl"),
    ) {
        (true, true) => "avx512",
        (true, false) => "avx2",
        (false, _) => "scalar",
    };
    Some(backend.into())
}

fn main() -> std::process::ExitCode {
    let tests = named![
        known_answers::every_row,
        kernels::match_the_reference,
        kernels::jumps_match_the_reference,
        kernels::counters_carry_in_every_lane,
        kernels::mrg_extremes_match_the_reference,
        cuts::values_follow_the_documented_rules,
        cuts::any_mix_of_fills_equals_single_draws,
        cuts::the_first_words_after_a_seek_are_as_any_others,
        cuts::alignment_does_not_matter,
        variates::any_mix_of_fills_equals_single_draws,
        variates::nothing_worked_out_ahead_goes_stale,
        variates::stuck_sources_end_alike,
        variates::loops_of_several_distributions_are_as_on_scalars,
        variates::attempts_made_ahead_belong_to_their_parameters,
        variates::geometric_counts_are_exact_beside_a_whole_number,
        variates::correlated_vectors_have_the_same_sums_in_any_dimension,
        variates::quantiles_of_an_array_are_those_of_single_calls,
        each::values_are_those_of_single_draws,
        each::stuck_sources_end_alike,
        each::a_bad_element_is_named_and_nothing_is_drawn,
        each::counts_are_exact_beside_a_sum,
        keyed::distributions_follow_the_rule,
        keyed::raw_types_and_weights_follow_the_rule,
        keyed::vectors_follow_the_rule,
        keyed::counts_are_exact_beside_a_sum,
        keyed::bad_parameters_are_traced,
        quasi::plain_points_are_scipys,
        quasi::normals_are_mpmaths,
        quasi::points_follow_the_rule,
        quasi::any_cut_and_any_memory_give_the_scalar_values,
        golden::streams_and_checkpoints_are_frozen,
    ];
    let mut tests = tests.map(|(name, test)| (name.to_string(), Some(test))).to_vec();
    tests.extend(environment_tests());
    let mut trials = Vec::new();
    for &backend in Backend::ALL {
        for (name, test) in tests.clone() {
            let trial = Trial::test(format!("{backend}::{name}"), move || {
                test.ok_or("it cannot run on this target")?(backend);
                Ok(())
            });
            trials.push(trial.with_ignored_flag(!backend.is_available() || test.is_none()));
        }
    }
    // Under an emulator, the caller knows which backend the CPU model must get.
    let expected = std::env::var("LANERNG_EXPECT_BACKEND").ok().or_else(backend_by_the_kernel);
    let unknown = expected.is_none();
    let dispatch = Trial::test("dispatch_picks_the_expected_backend", move || {
        assert_eq!(Some(<Rng>::new(0).backend().to_string()), expected);
        Ok(())
    });
    trials.push(dispatch.with_ignored_flag(unknown));
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
