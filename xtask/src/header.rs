//! `include/lanerng.h`: what cbindgen makes of `src/capi`.

use regex::Regex;

use crate::files::{Files, path};

/// The types that carry the contract of a pointer, as the bare pointers that they are to C.
const POINTERS: [(&str, &str); 12] = [
    (r": Input<\[(\w+); \d+\]>", ": *const $1"),
    (r": Output<\[(\w+); \d+\]>", ": *mut $1"),
    (r": Input<([^>]+)>", ": *const $1"),
    (r": (?:Output|InOut)<([^>]+)>", ": *mut $1"),
    (r": Made<(lanerng_\w+)>", ": *const $1"),
    (r": GivenUp<(lanerng_\w+)>", ": *mut $1"),
    (r": InputBytes\b", ": *const c_void"),
    (r": Untyped\b", ": *mut c_void"),
    (r": GslState\b", ": *mut c_void"),
    (r": Text\b", ": *const c_char"),
    (r": Handle\b", ": *mut lanerng_rng"),
    (r": SharedHandle\b", ": *const lanerng_rng"),
];

pub fn generate(files: &Files) -> String {
    let scratch = tempfile::tempdir().unwrap();
    let pointers = POINTERS.map(|(pattern, bare)| (Regex::new(pattern).unwrap(), bare));
    for (name, mut source) in files.in_folder("src/capi") {
        for (pattern, bare) in &pointers {
            source = pattern.replace_all(&source, *bare).into_owned();
        }
        std::fs::write(scratch.path().join(name), source).unwrap();
    }

    let mut builder = cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file(path("cbindgen.toml")).unwrap());
    let types = [
        "src/error.rs",
        "src/distributions/choice/weighted.rs",
        "src/distributions/choice/weighted_sample.rs",
        "src/distributions/continuous/piecewise.rs",
    ];
    for source in types.map(path).into_iter().chain([scratch.path().join("mod.rs")]) {
        builder = builder.with_src(source);
    }
    let mut header = Vec::new();
    builder.generate().unwrap().write(&mut header);
    let variant = Regex::new("lanerng_error_([A-Z])").unwrap();
    variant.replace_all(&String::from_utf8(header).unwrap(), "LANERNG_ERROR_$1").into_owned()
}
