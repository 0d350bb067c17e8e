//! `lanerng list` and `lanerng gen`.

mod help;
mod numbers;
mod points;

use crate::command::{assert_refused, run, run_in};
use crate::common::{engine_names, filled, hex_words, rows, seeded};

#[test]
fn list_names_every_engine() {
    let text = run("lanerng list --all").exits(0).text();
    assert!(
        engine_names().all(|name| text.lines().any(|line| line.split(' ').next() == Some(name)))
    );
    assert_eq!(run("lanerng list --json").json()["engines"][0]["name"], "xoshiro256pp-x8");
}

#[test]
fn gen_prints_the_known_answers() {
    let mut checked = 0;
    for row in rows(include_str!("../../../tests/vectors/engines.tsv")) {
        let steps: Vec<(&str, &str)> =
            row[2].split(' ').filter_map(|step| step.split_once(':')).collect();
        let flags: Vec<String> = if steps.iter().all(|step| step.0 == "split") {
            steps
                .first()
                .map(|_| {
                    format!(
                        "--split {}",
                        steps.iter().map(|step| step.1).collect::<Vec<_>>().join(",")
                    )
                })
                .into_iter()
                .collect()
        } else if steps.iter().all(|step| {
            step.0 != "split" && steps.iter().filter(|other| other.0 == step.0).count() == 1
        }) {
            steps.iter().map(|(flag, value)| format!("--{flag} {value}")).collect()
        } else {
            continue;
        };
        let command = format!(
            "lanerng gen {} --{} {} --count 8 --format hex",
            row[0],
            row[1].replacen(':', " ", 1),
            flags.join(" ")
        );
        assert_eq!(
            run(&command).exits(0).text(),
            row[3].replace(',', "\n") + "\n",
            "{command:.200}"
        );
        checked += 1;
    }
    assert!(checked > 280, "{checked}");
}

#[test]
fn gen_seeds_as_other_programs_do() {
    let mut checked = 0;
    for row in rows(include_str!("../../../tests/vectors/seedings.tsv"))
        .filter(|row| !row[2].contains(','))
    {
        let [engine, seeding, seed, key, words] = row[..] else { panic!("{row:?}") };
        let spawn = if key == "-" { String::new() } else { format!("--spawn-key '({key},)'") };
        let command = format!(
            "lanerng gen {engine} --seed {seed} --seeding {seeding} {spawn} --count 4 --format hex"
        );
        assert_eq!(
            hex_words(&run(&command).exits(0).text().trim().replace('\n', " ")),
            hex_words(words),
            "{command}"
        );
        checked += 1;
    }
    assert_eq!(checked, 47);
    for (options, cause) in [
        ("chacha8 --seed 1 --seeding numpy", "lacks this engine"),
        ("mt19937 --seed 1 --seeding nunpy", "did you mean 'numpy'"),
        ("mt19937 --seed 2^31 --seeding r", "a seed for R"),
        ("mt19937 --seeding r", "--seed"),
        ("mt19937 --seed 1 --seeding r --spawn-key 1", "needs --seeding numpy"),
        ("haskell-legacy --seed 1 --seeding r", "need an engine"),
    ] {
        assert_refused(&format!("lanerng gen {options} --count 1"), cause);
    }
}

#[test]
fn a_state_may_be_a_table_with_its_position() {
    // As CPython after `random.setstate((3, (*range(1, 625), 622), None))`, by `getrandbits(32)`.
    let table: String = (1..=624).map(|word| format!("{word:x},")).collect();
    let words = run(&format!("lanerng gen mt19937 --state {table}26e --count 3 --format dec"))
        .exits(0)
        .text();
    assert_eq!(words, "172365438\n150999088\n596004846\n");
    assert_refused(&format!("lanerng gen mt19937 --state {table}271 --count 1"), "past the end");
}

#[test]
fn raw_output_is_the_byte_stream_on_any_number_of_threads() {
    for (engine, bytes) in [("xoshiro256pp-x8", 8), ("mt19937", 4), ("mrg32k3a", 4), ("drand48", 4)]
    {
        let expected = filled::<u8>(&mut seeded(engine, 16), 300_001 * bytes);
        for threads in ["", "--threads 3"] {
            assert!(
                run(&format!(
                    "lanerng gen {engine} --seed 0x10 --format raw --count 300001 {threads}"
                ))
                .0
                .stdout
                    == expected,
                "{engine}"
            );
        }
    }
}

#[test]
fn bytes_go_to_a_file_that_is_whole_or_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let written = |arguments: &str| {
        run_in(folder.path(), &format!("lanerng gen pcg64 --seed 1 {arguments} --out a && cat a"))
            .exits(0)
            .0
            .stdout
    };
    assert!(written("--bytes 100_003") == filled::<u8>(&mut seeded("pcg64", 1), 100_003));
    assert_eq!(written("--bytes 1.5KiB --threads 2").len(), 1536);
    let text = written("--count 3");
    assert_eq!(text, run("lanerng gen pcg64 --seed 1 --count 3").0.stdout);

    run_in(folder.path(), "lanerng gen stdin32 --bytes 8 --out a").exits(3);
    assert_eq!(std::fs::read(folder.path().join("a")).unwrap(), text);
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    for (arguments, cause) in [
        ("--format raw --out a", "fill the disk"),
        ("--bytes 8 --format hex", "measures raw output"),
        ("--bytes 9 --save a", "whole value"),
        ("--bytes 8 --out no/such/folder", "cannot write"),
    ] {
        assert_refused(&format!("lanerng gen pcg64 --seed 1 {arguments}"), cause);
    }
}

#[test]
fn a_closed_pipe_is_quiet() {
    let ran = run("{ lanerng gen mt19937 --seed 1 --format raw; echo $? >&2; } | head -c 100");
    assert_eq!((ran.0.stdout.len(), ran.errors().as_str()), (100, "0\n"));
}

#[test]
fn a_chosen_seed_is_printed_and_repeats_the_run() {
    let first = run("lanerng gen pcg64").exits(0);
    let seed = first.errors().trim().strip_prefix("seed: ").unwrap().to_owned();
    assert_eq!(run(&format!("lanerng gen pcg64 --seed {seed}")).text(), first.text());
    assert_ne!(run("lanerng gen pcg64").text(), first.text());
}

#[test]
fn a_checkpoint_continues_an_odd_number_of_normals() {
    let folder = tempfile::tempdir().unwrap();
    let gen_normals = "lanerng gen philox4x32-10 --dist normal:0,1";
    let parts = run_in(
        folder.path(),
        &format!(
            "{gen_normals} --seed 1 --count 3 --save state && {gen_normals} --load state --count 5"
        ),
    );
    assert_eq!(parts.exits(0).text(), run(&format!("{gen_normals} --seed 1 --count 8")).text());
    let cut = run_in(folder.path(), &format!("head -c 50 state >cut && {gen_normals} --load cut"))
        .exits(2);
    assert!(cut.errors().contains("truncated"));
}

#[test]
fn variates_print_as_their_type() {
    // CPython: random.seed(42); random.uniform(-1, 3)
    assert_eq!(
        run("lanerng gen mt19937 --key 2a --dist uniform:-1,3 --count 1").text(),
        "1.557707193831535\n"
    );
    assert_eq!(run("lanerng gen pcg64 --seed 1 --dist between:-7,-7 --count 1").text(), "-7\n");
    assert_eq!(
        run("lanerng gen pcg64 --seed 1 --dist binomial:1e3,1 --count 1 --format raw").0.stdout,
        1000_u64.to_le_bytes()
    );
    assert_eq!(
        run("lanerng gen pcg64 --seed 1 --dist shuffle:12 | sort -n | xargs").text(),
        "0 1 2 3 4 5 6 7 8 9 10 11\n"
    );
}

#[test]
fn bad_arguments_name_the_cause() {
    for (arguments, cause) in [
        ("xoshiro265++", "did you mean 'xoshiro256pp'"),
        ("mt1993", "did you mean 'mt19937'"),
        ("mt19937 --seed 2^64", "outside 0 to 2^64-1"),
        ("mt19937 --seed -1", "outside 0 to 2^64-1"),
        ("mt19937 --seed 1 --key 1", "only one of"),
        ("mt19937 --seed 1 --skip 2^257", "above 2^256"),
        ("mt19937 --seed 1 --skip 2^99999999999", "too large"),
        ("mt19937 --seed 1 --backend sse", "unknown backend"),
        ("xoshiro256pp --state 0,0,0,0", "forbidden"),
        ("xoshiro256pp --state 1,2", "has 4 words, not 2"),
        ("xoshiro256pp --state 1,2,3,g", "'g' is not a hex word"),
        ("philox4x32-10 --seed 1 --stream 2^32", "streams 0 to 4294967295"),
        ("philox4x64-10 --seed 1 --stream 2^64", "past"),
        ("sfc64 --seed 1 --skip 2^40", "cannot jump"),
        ("pcg64 --seed 1 --dist normal:0,-1", "standard deviation"),
        ("pcg64 --seed 1 --dist gama:2", "did you mean 'gamma'"),
        ("pcg64 --seed 1 --dist beta:2", "B is missing"),
        ("pcg64 --seed 1 --dist below:0", "at least 1"),
        ("pcg64 --seed 1 --interleave seeds:1025", "from 2 to 1024"),
        ("pcg64 --seed 1 --view bit:64", "from 0 to 63"),
        ("pcg64 --seed 1 --count 1 --save no/such/folder", "cannot write"),
        ("lcg:7,3 --seed 1 --stream 1", "need an engine"),
        ("stdin32 --seed 1", "takes no seed"),
        ("file32:absent", "absent"),
        ("'xor(pcg64' --seed 1", "brackets"),
    ] {
        assert_refused(&format!("lanerng gen {arguments}"), cause);
    }
    assert_refused(
        &format!("lanerng gen '{}pcg64{}' --seed 1", "von-neumann(".repeat(9), ")".repeat(9)),
        "at most 8 deep",
    );
}

#[test]
fn a_count_of_vectors_counts_whole_ones() {
    // More than one piece of output, and no whole number of vectors in a piece.
    let mut expected = vec![0.0; 3 * 50_000];
    seeded("pcg64", 1)
        .fill_vectors(&lanerng::dist::Dirichlet::new(&[0.5, 2.0, 7.0]).unwrap(), &mut expected)
        .unwrap();
    let command = "lanerng gen pcg64 --seed 1 --dist dirichlet:0.5,2,7";
    let raw = run(&format!("{command} --count 50000 --format raw")).exits(0);
    assert!(
        raw.0.stdout
            == expected.iter().flat_map(|share: &f64| share.to_le_bytes()).collect::<Vec<_>>()
    );
    let lines: Vec<String> =
        expected.chunks(3).take(2).map(|x| format!("{:?} {:?} {:?}\n", x[0], x[1], x[2])).collect();
    assert_eq!(run(&format!("{command} --count 2")).exits(0).text(), lines.concat());
}

#[test]
fn a_bad_list_of_parameters_is_explained() {
    for (dist, cause) in [
        ("dirichlet", "a list of numbers"),
        ("dirichlet:1,0", "a shape must be positive"),
        ("dirichlet-f32:1,2", "no f32 form"),
        ("sphere:0", "the dimension"),
        ("multinomial:10", "then the probabilities"),
        ("multivariate-normal:0,0,1,0,1", "d x d covariance"),
        ("multivariate-normal:0,0,1,2,2,1", "not positive semi-definite"),
        ("weighted-sample:2,1,0", "number of positive weights"),
        ("piecewise-constant:0,1", "ends with an edge"),
        ("piecewise-linear:1,1,0,1", "increasing"),
        ("truncated-normal:0,1,inf,2", "lower bound"),
    ] {
        assert_refused(&format!("lanerng gen pcg64 --seed 1 --dist {dist}"), cause);
    }
}
