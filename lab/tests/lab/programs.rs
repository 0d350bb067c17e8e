//! PractRand and dieharder, played by scripts that print what the real programs printed, and gjrand, by one that writes
//! in the form of its report. `.ci/outside.sh` runs the real ones.

use std::os::unix::fs::PermissionsExt;

use tempfile::TempDir;

use crate::command::{Ran, assert_refused, fixture, run_in};

/// A result counts only if the program has read some words.
const READ: &str = "head -c 4096 >/dev/null";

/// A folder in which `program` is this shell script.
fn stand_in(program: &str, script: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    // Written by another process: a descriptor that this one's children inherit would make the file busy.
    let path = folder.path().join(program);
    std::fs::write(folder.path().join("script"), format!("#!/bin/sh\n{script}\n")).unwrap();
    run_in(folder.path(), &format!("cp script {program}")).exits(0);
    std::fs::set_permissions(path, PermissionsExt::from_mode(0o755)).unwrap();
    folder
}

fn run_with(folder: &TempDir, command: &str) -> Ran {
    run_in(folder.path(), &format!("PATH=$PWD:$PATH; {command}"))
}

/// The lab's verdict at `size` on the recorded report `name`, after the shell command `edit`.
fn practrand(name: &str, edit: &str, size: &str) -> Ran {
    let folder = stand_in(
        "RNG_test",
        &format!("{READ}; <{} {edit}", fixture(&format!("practrand/{name}.txt"))),
    );
    run_with(&folder, &format!("lanerng test pcg64 --seed 1 --battery practrand:{size} --json"))
}

#[test]
fn every_row_of_five_versions_of_practrand_is_read() {
    for version in ["0.92", "0.93", "0.94", "0.95", "0.96"] {
        for (source, status) in [("chacha20", 0), ("randu", 1)] {
            let name = format!("{version}-{source}-1MiB");
            let count = |pattern: &str| -> usize {
                let grep =
                    format!("grep -c '{pattern}' {}", fixture(&format!("practrand/{name}.txt")));
                crate::command::run(&grep).text().trim().parse().unwrap()
            };
            let ran = practrand(&name, "cat", "1MiB").exits(status);
            assert_eq!(ran.outcomes().len(), count("R[=<>]"), "{name}");
            assert!(
                ran.failures() >= count("FAIL") && !ran.outcomes().contains(&"incomplete".into())
            );
        }
    }
}

#[test]
fn a_failing_row_whose_name_touches_its_value_fails() {
    let ran = practrand("0.96-linear-low-bits-128MiB", "cat", "128MiB").exits(1);
    let failure = ran.statistics().into_iter().find(|row| row["outcome"] == "fail").unwrap();
    assert_eq!(failure["name"], "[Low16/64]BRank(12):score:1024(14) at 2^27 bytes");
}

#[test]
fn a_report_that_is_not_whole_or_not_understood_is_incomplete() {
    for (edit, size, cause) in [
        ("sed '9s/p = [0-9.]*/p = nan/'", "1MiB", "not understood"),
        ("sed '9s/R= *[-+0-9.]*/R=  -nan/'", "1MiB", "not understood"),
        ("sed '9s/normal/dreadful/'", "1MiB", "dreadful"),
        ("sed '9s/R=/Q=/'", "1MiB", "not understood"),
        ("sed '$d'", "1MiB", "no complete result"),
        ("cat; kill -SEGV $$", "1MiB", "SIGSEGV"),
        ("cat", "1030KiB", "no complete result"),
    ] {
        let ran = practrand("0.96-chacha20-1MiB", edit, size).exits(3);
        assert!(ran.text().contains(cause), "{edit}: {}", ran.text());
    }
    // A crash takes nothing from a failure that came before it.
    practrand("0.96-randu-1MiB", "sed '$d'; kill -SEGV $$", "1MiB").exits(1);
}

#[test]
fn practrand_shows_progress_and_a_stop_keeps_its_last_report() {
    let report = fixture("practrand/0.96-chacha20-1MiB.txt");
    let folder = stand_in(
        "RNG_test",
        &format!("cat {report}; while [ $(head -c 65536 | wc -c) != 0 ]; do sleep 0.05; done"),
    );
    let test = "lanerng test pcg64 --seed 1 --battery practrand:1GiB --json 2>log &
        until grep -q 'test 1: [0-9]*%, so far' log || ! kill -0 $!; do sleep 0.1; done; kill $!; wait $!";
    let stopped = run_with(&folder, test).exits(128 + 15);
    assert_eq!(stopped.json()["verdict"], "incomplete");
    assert_eq!(stopped.statistics()[0]["p"], 0.069);
}

fn dieharder(name: &str, edit: &str, test: u32) -> Ran {
    let recorded = fixture(&format!("dieharder/3.31.1-{name}.txt"));
    let folder = stand_in("dieharder", &format!("{READ}; <{recorded} {edit}"));
    run_with(
        &folder,
        &format!("lanerng test pcg64 --seed 1 --battery dieharder --tests {test} --json"),
    )
}

#[test]
fn what_dieharder_calls_failed_fails_and_a_lost_row_is_incomplete() {
    assert_eq!(dieharder("biased-test-100", "cat", 100).exits(1).statistics()[0]["p"], 1.5e-7);
    assert_eq!(dieharder("chacha20-test-15", "cat", 15).exits(0).outcomes(), ["pass"; 2]);
    for edit in ["sed '$d'", "sed '$s/0[.][0-9]*/nan/'", "sed '$s/PASSED/GOOD/'", "cat; exit 1"] {
        dieharder("chacha20-test-15", edit, 15).exits(3);
    }
}

/// A dieharder that notes its arguments, and keeps the 4096 bytes that it reads.
fn noting_dieharder() -> TempDir {
    let recorded = fixture("dieharder/3.31.1-chacha20-test-15.txt");
    let note = "echo \"$@\" >>arguments; dd bs=4096 count=1 >>read 2>/dev/null";
    stand_in("dieharder", &format!("{note}; sed '$d' {recorded}"))
}

#[test]
fn dieharder_runs_the_settings_of_its_own_suite_on_one_unbroken_stream() {
    let folder = noting_dieharder();
    let words = "lanerng gen sfc64 --seed 1 --format raw";
    run_with(
        &folder,
        &format!("{words} | lanerng test stdin64 --battery dieharder --tests 200-203"),
    )
    .exits(0);
    // These are the loops of `run_all_tests` in dieharder 3.31.1.
    let suite = [(200, 1..=12), (201, 2..=5), (202, 2..=5), (203, 0..=32)];
    let expected: Vec<String> = suite
        .into_iter()
        .flat_map(|(test, settings)| settings.map(move |n| format!("-g 200 -d {test} -n {n}")))
        .collect();
    let arguments = std::fs::read_to_string(folder.path().join("arguments")).unwrap();
    let given: Vec<&str> =
        arguments.lines().map(|line| line.split_once(" -D").unwrap().0).collect();
    assert_eq!(given, expected);
    run_with(&folder, &format!("{words} --count {} | cmp - read", 53 * 512)).exits(0);
}

#[test]
fn dieharder_reads_a_generator_from_the_named_state() {
    let (folder, source) = (noting_dieharder(), "sfc64 --state 0,0,0,0");
    run_with(&folder, &format!("lanerng test {source} --battery dieharder --tests 100")).exits(0);
    run_with(&folder, &format!("lanerng gen {source} --format raw --count 512 | cmp - read"))
        .exits(0);
}

const GJRAND_REPORT: &str = "
***** PMCP version 13 10485760 *****

============
binr -c 1/280 (37449 bytes)
=======
dim = 128 ; rnk = 125 ; p = 0.25
P = 0.25

============
z9 1/1 (10485760 bytes)
=======
bits per word =  32 : sub-test P value = 0.5
P = 1

====================
completed 2 tests
P = 0.438 : ok
";

/// The lab's verdict on `source`, from a `pmcp` that writes the report above through the shell command `edit`.
fn gjrand(source: &str, edit: &str) -> Ran {
    let read = "[ $(head -c $1 | wc -c) = $1 ] || echo 'warning: End of standard input.' >&2";
    // Like the real program, it needs the files that lie beside it.
    let folder = stand_in("pmcp", &format!("{read}; <report >$3/preport.txt {edit}"));
    std::fs::write(folder.path().join("report"), GJRAND_REPORT).unwrap();
    run_with(&folder, &format!("cd /; {source} --battery gjrand:10MiB --json"))
}

#[test]
fn only_a_small_p_value_of_gjrand_counts_against_a_source() {
    let source = "lanerng test pcg64 --seed 1";
    assert_eq!(gjrand(source, "cat").exits(0).outcomes(), ["pass", "pass"]);
    assert_eq!(
        gjrand(source, "sed 's/^P = 1/P = 2e-05/'").exits(0).outcomes(),
        ["pass", "suspect"]
    );
    assert_eq!(gjrand(source, "sed 's/^P = 1/P = 0/'").exits(1).outcomes(), ["pass", "fail"]);
}

#[test]
fn gjrand_is_incomplete_after_a_complaint_a_lost_test_or_short_input() {
    for (edit, cause) in [
        ("sed 's/^dim.*/Warning, saw only 12/; s/^P = 0.25/P = 0/'", "saw only 12"),
        ("sed 's/^P = 1/P = nan/'", "no p-value"),
        ("sed '/^P = 1/d'", "not understood"),
        ("sed 's/(37449/(3744/'", "not understood"),
        ("sed 's/completed 2/completed 3/'", "no complete result"),
        ("cat; exit 1", "no complete result"),
        ("true", "no complete result"),
    ] {
        let ran = gjrand("lanerng test pcg64 --seed 1", edit).exits(3);
        assert!(ran.text().contains(cause), "{edit}: {}", ran.text());
    }
    let short =
        gjrand("lanerng gen pcg64 --seed 1 --bytes 1MiB | lanerng test stdin64", "cat").exits(3);
    assert!(short.text().contains("gjrand needs about"), "{}", short.text());
}

#[test]
fn what_gjrand_cannot_work_with_is_refused() {
    let spaced =
        gjrand("mkdir \"$OLDPWD/a b\"; TMPDIR=\"$OLDPWD/a b\" lanerng test pcg64 --seed 1", "cat");
    assert!(spaced.exits(2).errors().contains("set TMPDIR"));
    assert_refused("lanerng test pcg64 --seed 1 --battery gjrand:9MiB", "from 10 MiB");
}
