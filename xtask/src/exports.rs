//! The Rust exports of the distributions.

use crate::docs::in_rust;
use crate::files::FROM_THE_TABLE;
use crate::table::Row;

/// The arguments of the macro that makes the row's type a `Distribution`.
fn variate_types(row: &Row) -> String {
    let (name, types) = (row.rust_type(), row.types.join(", "));
    match row.types.len() {
        1 => format!("{name} => {types}"),
        _ if row.folder() == "continuous" => format!("{name}<T: Precision> for {types}"),
        _ => format!("{name}<T: Integer> for {types}"),
    }
}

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
        let row = rows
            .iter()
            .filter(|row| row.rust_type() == *name)
            .max_by_key(|row| row.types.len())
            .unwrap();
        format!("\n{docs}pub use super::{file}::{name};\ndistribution!({});\n", variate_types(row))
    };
    format!(
        "//! {FROM_THE_TABLE}\n\nuse super::discrete::integer::Integer;\nuse crate::sampling::distribution::{{Precision, distribution}};\n{}",
        types.iter().map(export).collect::<String>()
    )
}
