//! No output replaces an input or a file of a campaign, and each has the format that its name says.

use crate::command::{Ran, fixture, run_in};

/// A folder with words, a checkpoint, a campaign, and links to them.
fn prepared() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let script = format!(
        "lanerng gen mt19937 --seed 1 --count 50 --out in --save state && cp -r {} run && mkdir sub \
         && ln -s in soft && ln in hard && ln -s ../in sub/in.svg && ln -s state state.png && ln -s new dangling \
         && ln -s run/campaign.json described && ln run/results-0-of-1.jsonl results && ln -s run alias",
        fixture("campaign-v1-scaled")
    );
    run_in(folder.path(), &script).exits(0);
    folder
}

#[track_caller]
fn assert_says(ran: Ran, cause: &str) {
    let errors = ran.exits(2).errors();
    assert!(errors.contains(cause), "{cause}: {errors}");
}

#[test]
fn inputs_and_campaigns_are_spared_by_any_path() {
    let folder = prepared();
    let here = |script: &str| run_in(folder.path(), script);
    let contents = || here("ls . run sub && cat in state run/*").exits(0).0.stdout;
    let before = contents();
    for arguments in [
        "gen text32:in --out in",
        "gen text32:in,as=hex --out sub/../in",
        "gen text32:soft --out in",
        "gen text32:in --out soft",
        "gen text32:in --out hard",
        "gen 'xor(pcg64,discard(text32:in,2,1))' --seed 1 --out in",
        "gen text32:- --out in <in",
        "gen text32:in >>hard",
        "gen mt19937 --load state --out ./state",
        "plot lattice pcg64 text32:in --seed 1 --out sub/in.svg",
        "plot qq mt19937 --load state --out state.png",
        "test text32:in --battery nist:1 >>in",
    ] {
        assert_says(here(&format!("lanerng {arguments}")), "would replace an input");
    }
    for arguments in [
        "report run --out run/campaign.json",
        "report run --out alias/results-0-of-1.jsonl",
        "report run --out run/results-new.jsonl",
        "report run >>results",
        "gen pcg64 --seed 1 --out described",
        "gen pcg64 --seed 1 --out results",
        "gen pcg64 --seed 1 --count 1 --save described",
    ] {
        assert_says(here(&format!("lanerng {arguments}")), "would damage a campaign");
    }
    for outputs in [
        "--out new --save ./new",
        "--out new --save dangling",
        "--out in --save hard",
        "--save in >>in",
    ] {
        assert_says(
            here(&format!("lanerng gen pcg64 --seed 1 --count 1 {outputs}")),
            "the same file",
        );
    }
    assert!(contents() == before);

    here("ln -s ../in sub/lanerng.1 && cp in copy && lanerng man sub && cmp in copy && test ! -L sub/lanerng.1").exits(0);
    here("lanerng test text32:in --battery nist:1,1000 --out read").exits(0);
    assert_says(here("lanerng report read --out in"), "would replace an input");
    here(
        "lanerng report read --out read/report.json && lanerng report read --out read/report.json",
    )
    .exits(0);
}

#[test]
fn a_checkpoint_may_be_moved_on_in_place() {
    let folder = prepared();
    let step = "lanerng gen mt19937 --load state --save state --count 2";
    let steps = run_in(folder.path(), &format!("{step} && {step}")).exits(0);
    assert_eq!(
        steps.text(),
        run_in(folder.path(), "lanerng gen mt19937 --seed 1 --skip 50 --count 4").text()
    );
}

#[test]
fn an_open_descriptor_is_written_to_where_it_stands() {
    let folder = prepared();
    let here = |script: &str| run_in(folder.path(), script).text();
    here("ln -s /dev/stdout link");
    for command in ["lanerng gen mt19937 --seed 1 --count 2", "lanerng report run"] {
        let expected = format!("before\n{}after\n", here(command));
        assert!(expected.lines().count() > 3, "{expected}");
        for script in [
            "echo before >log; COMMAND --out /dev/stdout >>log; echo after >>log",
            "{ echo before; COMMAND --out link; echo after; } >log",
            "{ echo before >&3; COMMAND --out /dev/fd/3; echo after >&3; } 3>log",
        ] {
            here(&script.replace("COMMAND", command));
            assert_eq!(here("cat log"), expected, "{script}");
        }
    }
}

#[test]
fn a_finite_source_is_converted_whole() {
    let folder = prepared();
    let here = |script: &str| run_in(folder.path(), script);
    for conversion in [
        "lanerng gen text32:in --out out",
        "lanerng gen text32:in >out",
        "cat in | lanerng gen text32:- --out out",
        "lanerng gen text32:in --out words.BIN && lanerng gen file32:words.BIN --out out",
    ] {
        here(&format!("rm -f out; {conversion} && cmp in out")).exits(0);
    }
    assert_eq!(
        here("lanerng gen file32:/dev/zero --out out && cat out").text().lines().count(),
        10
    );
    assert_says(here("lanerng gen file32:/dev/zero --out out.bin"), "fill the disk");
    let odd = here("head -c 198 words.BIN | lanerng gen stdin64 --out out").exits(0);
    assert!(odd.errors().contains("the last 48 bits"), "{}", odd.errors());
}

#[test]
fn a_file_gets_the_format_that_its_ending_names_or_is_refused() {
    let folder = prepared();
    let here = |script: &str| run_in(folder.path(), script);
    let vectors = "lanerng gen pcg64 --seed 1 --dist sphere --count 2";
    for (command, name, same) in [
        ("lanerng report run", "a.HTM", "--format html"),
        ("lanerng report run", "a.Json", "--json"),
        ("lanerng report run --format csv", "a.txt", ""),
        ("lanerng report run", "a.log", ""),
        (vectors, "a.raw", "--format raw"),
        (vectors, "a.hex", "--format hex"),
        (vectors, "a.csv", "| tr ' ' ,"),
        (vectors, "a.TSV", "| tr ' ' '\\t'"),
    ] {
        here(&format!("{command} --out {name}; {command} {same} | cmp - {name}")).exits(0);
    }
    for arguments in [
        "report run --out b.PDF",
        "report run --out b.xlsx",
        "report run --out b.csv.gz",
        "report run --json --out b.csv",
        "gen pcg64 --seed 1 --out b.npy",
        "gen pcg64 --seed 1 --out b.json",
        "gen pcg64 --seed 1 --bytes 8 --out b.txt",
        "gen pcg64 --seed 1 --format hex --out b.bin",
        "gen pcg64 --seed 1 --save b.json",
        "test pcg64 --seed 1 --out b.html",
    ] {
        assert_says(here(&format!("lanerng {arguments}")), "would not have the format");
    }
    assert!(!here("ls").text().contains("\nb."));
}
