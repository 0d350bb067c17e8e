//! The Rust exports of the distributions.

use crate::docs::in_rust;
use crate::files::FROM_THE_TABLE;
use crate::table::Row;

/// The public name of each distribution's type. Rustdoc puts the text here before the type's own.
pub fn rust(rows: &[Row]) -> String {
    let mut types: Vec<(String, &str)> = rows
        .iter()
        .map(|row| (format!("{}::{}", row.folder(), row.file()), row.rust_type()))
        .collect();
    types.sort();
    types.dedup();
    let export = |(file, name): &(String, &str)| {
        let docs: String =
            rows.iter().filter(|row| row.rust_type() == *name).map(in_rust).collect();
        format!("\n{docs}pub use super::{file}::{name};\n")
    };
    format!("//! {FROM_THE_TABLE}\n{}", types.iter().map(export).collect::<String>())
}
