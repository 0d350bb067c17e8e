//! Each battery reads the bits that it is meant to, however narrow the words or coarse the variates.

use crate::command::{assert_refused, fixture, run, run_in};
use crate::common::{natives, seeded};

/// Good generators, with words of 31 and 30 bits and with ranges of 2^29.9 and 2^19.9.
const GOOD: [&str; 4] = [
    "combmrg96",
    "'discard(ran-array,1009,100)'",
    "mrg:999999937,12345,67891234,23457,891234567,45679",
    "mrg:1000003,12345,67891,23457,89123,45679,912345,345671,789123",
];

#[test]
fn no_battery_reads_padding() {
    for battery in ["alphabit:2^18", "rabbit:2^16 --tests 2-26", "random-walk:n=2e4,r=2,s=30,L=90"]
    {
        let test =
            |source: &str| run(&format!("lanerng test {source} --seed 2 --battery {battery}"));
        GOOD.iter().for_each(|source| _ = test(source).exits(0));
        test("'discard(ran-array,1009,100)' --view scaled").exits(1);
        test("randu").exits(1);
    }
}

#[test]
fn the_default_view_is_testu01s_own_wherever_that_has_the_bits() {
    for (source, battery, view) in [
        ("ran3", "smallcrush", "scaled"),
        ("minstd", "bigcrush", "scaled"),
        ("ran-array", "crush", "joined:30"),
        ("minstd", "pseudodiehard", "joined:31"),
        ("minstd", "linear-complexity:r=30,s=1", "scaled"),
        ("minstd", "linear-complexity:r=31,s=1", "joined:31"),
        ("minstd", "occupancy:d=2^32,t=1", "joined:31"),
        ("drand48", "alphabit", "scaled"),
        ("ranlux24", "rabbit", "scaled"),
        ("minstd", "blockalphabit", "packed"),
        ("drand48", "nist", "packed"),
    ] {
        let source = [lanerng_lab::source::SourceSpec::seeded(source, 1)];
        let campaign =
            lanerng_lab::campaign::Campaign::new(&source, None, &[], battery, None, false);
        assert_eq!(campaign.unwrap().runs[0].view.as_deref(), Some(view), "{source:?} {battery}");
    }
}

#[test]
fn packed_words_lie_end_to_end() {
    let digits: String =
        natives(&mut seeded("randu", 1), 32).iter().map(|word| format!("{word:031b}")).collect();
    let word =
        |at: usize| format!("{:08x}\n", u32::from_str_radix(&digits[32 * at..][..32], 2).unwrap());
    let packed = run("lanerng gen randu --seed 1 --view packed --count 31").exits(0);
    assert_eq!(packed.text(), (0..31).map(word).collect::<String>());
    // This one stands still on the one value of its range that has no bits to give.
    run("lanerng test lcg:3,1,0 --seed 2 --battery alphabit:2^12").exits(1);
}

#[test]
fn a_dump_of_narrow_words_gets_the_p_values_of_its_generator() {
    for battery in ["random-walk:n=1e3", "weight-distribution:n=400", "nist:2,1e5"] {
        let dump = "lanerng gen unix-random --seed 1 --count 1e9 | lanerng test text32:-,bits=31";
        assert_eq!(
            run(&format!("{dump} --battery {battery} --json")).statistics(),
            run(&format!("lanerng test unix-random --seed 1 --battery {battery} --json"))
                .statistics()
        );
    }
}

#[test]
fn the_low_bits_of_narrow_words_are_tested() {
    for (source, battery) in
        [("randu", "nist:1"), ("drand48", "nist:1"), ("knuth-b", "repeats:16MiB")]
    {
        run(&format!("lanerng test {source} --seed 1 --battery {battery}")).exits(1);
        run(&format!("lanerng test {source} --seed 1 --battery {battery} --view words")).exits(0);
        run(&format!("lanerng test combmrg96 --seed 1 --battery {battery}")).exits(0);
    }
}

#[test]
fn a_right_sampler_passes_or_is_refused_however_coarse_its_floats() {
    let test =
        |dist: &str| format!("lanerng test pcg64 --seed 1 --dist {dist} --battery alphabit:2^18");
    for dist in [
        "beta:0.1,0.1",
        "beta:2,0.05",
        "gamma:0.01,1e300",
        "chi-squared:0.01",
        "student-t:1e9",
        "fisher-f:1e9,1",
        "uniform:1e9,1000000001",
        "lognormal:0,1000",
        "pareto:0.001",
        "uniform-f32",
        "gamma-f32:0.05",
        "between:10^18,10^18+10^10",
        "piecewise-constant:0,1,1,0.05,1.0000000000000002,1,2",
    ] {
        run(&test(dist)).exits(0);
    }
    for dist in
        ["gamma:1e-5", "normal-f32:1e9,1", "between:10^18,10^18+5", "between:-2^53-1,-2^53+3"]
    {
        assert_refused(&test(dist), "too coarse");
    }
    for dist in ["beta:2e5,1e9", "weighted:1e308,1e308"] {
        assert_refused(&test(dist), "no CDF");
    }
}

#[test]
fn cells_take_the_top_bits_from_the_variate() {
    let words = |options: &str| {
        run(&format!("lanerng gen pcg64 --seed 1 --count 500 --format dec {options}")).text()
    };
    let numbers =
        |text: String| text.lines().map(|line| line.parse().unwrap()).collect::<Vec<f64>>();
    let (variates, words) =
        (numbers(words("--dist exponential-f32")), numbers(words("--dist exponential-f32 --cdf")));
    assert_eq!(words.len(), 500);
    for (variate, word) in variates.into_iter().zip(words) {
        assert!(
            (1.0 - (-variate).exp() - word / 2_f64.powi(32)).abs() < 1.3e-3,
            "{variate} {word}"
        );
    }
}

#[test]
fn a_folder_goes_on_with_the_bits_that_it_began_with() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    for (name, arguments) in [
        ("campaign-v1-scaled", "combmrg96 --seed 1 --battery alphabit:2^16 --tests 1-3"),
        ("campaign-v1-nist", "randu --seeds 1-2 --battery nist:1"),
        (
            "campaign-v1-cdf",
            "pcg64 --seed 1 --dist uniform-f32 --battery alphabit:2^14 --tests 1-2",
        ),
    ] {
        let whole = here(&format!("lanerng report --json {}", fixture(name))).json();
        let log = format!("{name}/results-0-of-1.jsonl");
        here(&format!("cp -r {} . && head -1 {log} >first && mv first {log}", fixture(name)))
            .exits(0);
        let test = format!("lanerng test {arguments} --json");
        let resumed = here(&format!("{test} --out {name}"));
        assert!(resumed.errors().contains("goes on with those"), "{}", resumed.errors());
        assert_eq!(resumed.json(), whole, "{name}");
        assert_ne!(here(&test).json()["verdict"], whole["verdict"], "{name}");
        here(&format!("{test} --view reversed --out {name}")).exits(2);
    }
    let report = here("lanerng report --json campaign-v1-nist").json();
    let statistics = report["runs"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|run| run["statistics"].as_array().unwrap());
    let suspect =
        statistics.into_iter().find(|statistic| statistic["outcome"] == "suspect").unwrap();
    assert!(
        here(&format!("{} --json", suspect["command"].as_str().unwrap()))
            .statistics()
            .contains(suspect)
    );
}
