//! What is generated from the distributions of vectors.

mod c_abi;
pub mod command;
mod cpp;
mod docs;
pub mod fortran;
mod keyed;
mod python;
mod shared_tests;
pub mod table;

use std::collections::BTreeSet;

use crate::files::Files;
use table::Row;

/// A line for each row, in the order that rustfmt wants and without repeats.
fn sorted_lines(rows: &[Row], line: fn(&Row) -> String) -> String {
    rows.iter().map(line).collect::<BTreeSet<String>>().into_iter().collect()
}

/// All but Fortran's procedures and the list of `--dist`s, which share their files with other distributions.
pub fn generate(files: &mut Files, rows: &[Row]) {
    let module = |row: &Row| format!("pub mod {};\n", row.file());
    let export = |row: &Row| {
        format!(
            "pub use crate::distributions::multivariate::{}::{};\n",
            row.file(),
            row.rust_type()
        )
    };
    files.set_part("src/distributions/multivariate/mod.rs", &sorted_lines(rows, module));
    files.set_part("src/dist.rs", &sorted_lines(rows, export));
    files.set_part("docs/vectors.md", &docs::manual(rows));
    files.set("src/capi/vector_distributions.rs", c_abi::exports(rows));
    files.set("src/capi/keyed_vector_distributions.rs", keyed::c_abi(rows));
    files.set("include/lanerng/vectors.hpp", cpp::of_engines(rows));
    files.set("include/lanerng/keyed_vectors.hpp", cpp::of_batches(rows));
    files.set("lab/src/variates/vector_table.rs", command::table(rows));
    files.set("bindings/python/src/vector_table.rs", python::laws(rows));
    files.set("bindings/python/python/lanerng/_vector_variates.py", python::methods(rows));
    files.set("tests/common/vector_table.rs", shared_tests::rust(rows));
    files.set_part("c_tests/vector_samples.h", &shared_tests::c(rows));
}
