//! `include/lanerng.h` is what cbindgen makes of `src/capi`. `make header` rewrites it.

use std::path::Path;

#[test]
fn the_committed_header_is_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut builder = cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap());
    for source in ["src/error.rs", "src/dist/weighted.rs", "src/capi/mod.rs"] {
        builder = builder.with_src(root.join(source));
    }
    let mut generated = Vec::new();
    builder.generate().unwrap().write(&mut generated);
    let generated =
        String::from_utf8(generated).unwrap().replace("lanerng_error_", "LANERNG_ERROR_");

    let header = root.join("include/lanerng.h");
    if std::env::var_os("LANERNG_WRITE_HEADER").is_some() {
        std::fs::write(&header, &generated).unwrap();
    }
    let committed = std::fs::read_to_string(header).unwrap();
    assert!(
        committed.lines().eq(generated.lines()),
        "include/lanerng.h is stale: run `make header`"
    );
}
