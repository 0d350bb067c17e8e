//! Writes the generated sources and docs, from the tables in `src/distributions` and the C ABI in `src/capi`.
//!
//! It reads those as text and does not link the library, so it also runs while the library does not compile.

mod c_abi;
mod command;
mod cpp;
mod cpp_classes;
mod docs;
mod each;
mod exports;
mod files;
mod fortran;
mod header;
mod keyed;
mod numpydoc;
mod python;
mod shared_tests;
mod table;
mod vectors;

use std::collections::BTreeSet;
use std::process::ExitCode;

use files::Files;
use table::Row;

fn modules(rows: &[Row], folder: &str) -> String {
    let files: BTreeSet<String> =
        rows.iter().filter(|row| row.folder() == folder).map(Row::file).collect();
    files.iter().map(|file| format!("pub mod {file};\n")).collect()
}

fn generate(files: &mut Files) {
    let (rows, vector_rows) = (table::rows(), vectors::table::rows());
    for folder in ["continuous", "discrete"] {
        files.set_part(&format!("src/distributions/{folder}/mod.rs"), &modules(&rows, folder));
    }
    files.set_part("docs/distributions.md", &docs::manual(&rows));
    files.set("src/distributions/exports.rs", exports::rust(&rows));
    files.set("src/capi/distributions.rs", c_abi::exports(&rows));
    files.set("src/keyed/distributions.rs", keyed::rust(&rows));
    files.set("src/capi/keyed_distributions.rs", keyed::c_abi(&rows));
    files.set("include/lanerng/keyed_variates.hpp", keyed::cpp(&rows));
    files.set("src/capi/each_distributions.rs", each::c_abi(&rows));
    files.set("include/lanerng/each_variates.hpp", each::cpp(&rows));
    let usages = vector_rows.iter().map(|row| (row.name.as_str(), vectors::command::usage(row)));
    files.set("lab/src/variates/table.rs", command::table(&rows, usages));
    files.set("include/lanerng/variates.hpp", cpp::members(&rows));
    files.set("include/lanerng/distributions.hpp", cpp_classes::classes(&rows));
    files.set("tests/common/table.rs", shared_tests::rust(&rows));
    files.set("c_tests/samples.h", shared_tests::c(&rows));
    files.set("bindings/python/src/table.rs", python::laws(&rows));
    files.set("bindings/python/python/lanerng/_variates.py", python::generator(&rows));
    files.set("bindings/python/python/lanerng/_keyed_variates.py", python::key(&rows));
    vectors::generate(files, &vector_rows);
    let draws = fortran::draws::all(&rows, vectors::fortran::draws(&vector_rows));
    files.set("src/capi/fortran_distributions.rs", fortran::dispatch_in_rust(&draws));
    // The header is made of the exports above, and Fortran's interfaces of the header.
    let header = header::generate(files);
    fortran::generate(files, &rows, draws, &header);
    files.set("include/lanerng.h", header);
    files.mark_in_gitattributes();
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let is_check = arguments == ["check"];
    if !is_check && arguments != ["generate"] {
        eprintln!("Usage: cargo xtask generate|check");
        return ExitCode::from(2);
    }
    let mut files = Files::default();
    generate(&mut files);
    let stale = files.stale();
    for (name, text) in &stale {
        if is_check {
            eprintln!("{name} is stale: run `make generate`");
        } else {
            std::fs::write(files::path(name), text)
                .unwrap_or_else(|error| panic!("{name}: {error}"));
            println!("wrote {name}");
        }
    }
    if is_check && !stale.is_empty() { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}
