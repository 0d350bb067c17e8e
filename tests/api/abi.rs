//! The ABI, frozen: every function's declaration, every constant and error code, and the C++ sizes.
//!
//! `LANERNG_ADD_FIXTURES=1` adds what is new. It never replaces anything.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};

use regex::Regex;

/// What the soname `liblanerng.so.0` had, and what `liblanerng.so.1` adds.
const INHERITED: &str = "tests/fixtures/abi.txt";
const FIXTURE: &str = "tests/fixtures/abi-1.txt";
/// How the lines begin that it does not inherit: the sizes of generators, and a function that only `lanerng_gsl.h` calls.
const REPLACED: [&str; 3] = [
    "constexpr std::size_t ",
    "#define LANERNG_STATE_SIZE_MAX ",
    "struct lanerng_rng *lanerng_gsl_generator(",
];

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

fn read(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap()
}

/// One line for each thing that a compiled program may depend on.
fn interface() -> Vec<String> {
    let headers = read("include/lanerng.h") + &read("include/lanerng/engine_sizes.hpp");
    let item = Regex::new(concat!(
        r"(?m)^\w[\w *]*\blanerng_\w+\([^)]*\);",
        r"|^#define LANERNG_\w+ \d+",
        r"|LANERNG_ERROR_\w+ = \d+",
        r"|^constexpr std::size_t \w+ = \d+",
    ));
    let on_one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    item.unwrap().find_iter(&headers).map(|found| on_one_line(found.as_str())).collect()
}

#[test]
fn the_abi_is_frozen() {
    let (inherited, added, current) = (read(INHERITED), read(FIXTURE), interface());
    let is_kept = |line: &&str| !REPLACED.iter().any(|start| line.starts_with(start));
    let mut frozen: BTreeSet<&str> =
        inherited.lines().filter(is_kept).chain(added.lines()).collect();
    for item in current.iter().filter(|item| !frozen.remove(item.as_str())) {
        assert!(std::env::var_os("LANERNG_ADD_FIXTURES").is_some(), "{FIXTURE} lacks: {item}");
        writeln!(std::fs::File::options().append(true).open(path(FIXTURE)).unwrap(), "{item}")
            .unwrap();
    }
    assert!(frozen.is_empty(), "changed or gone: {frozen:#?}");
}

#[test]
fn each_generator_fits_its_cpp_engine() {
    let size = Regex::new(r"std::size_t (\w+) = (\d+)").unwrap();
    let header = read("include/lanerng/engine_sizes.hpp");
    let sizes: Vec<_> = size.captures_iter(&header).collect();
    assert!(!sizes.is_empty());
    for found in sizes {
        let engine = lanerng::find_engine(&found[1].replace('_', "-")).unwrap();
        let with_prefix = lanerng::STATE_ALIGN + engine.size();
        assert!(with_prefix <= found[2].parse().unwrap(), "{} needs {with_prefix}", &found[1]);
    }
}
