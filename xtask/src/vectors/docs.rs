//! What the documentation of each distribution of vectors says, in C, in C++ and in the manual.

use super::command::usage;
use super::table::{Kind, Parameter, Row, Variant};
use crate::docs::{comment, peers};
use crate::table::{c_type, continued};

/// For the single draw in C.
pub fn in_c(variant: Variant<'_>) -> String {
    let (Variant { row, value }, name) = (variant, variant.c_name());
    let dimension = row.dimension_of(&row.example).to_string();
    let argument = |own: &Parameter| match own.kind {
        Kind::Number => row.value_of(own, &row.example).literals(row.type_of(own)),
        _ => own.name.clone(),
    };
    let arguments = continued(row.c_arguments(argument, &dimension));
    let example = format!("{} x[{dimension}]; lanerng_{name}(rng{arguments}, x);", c_type(value));
    let length = if row.components.is_none() { " It has `dimension` components." } else { "" };
    let meaning = format!("{}{length} {}", row.summary, row.law);
    comment("///", &[meaning, format!("{} Example: `{example}`", peers(&row.numpy, &None))])
}

/// For the members of a C++ engine.
pub fn in_cpp(row: &Row) -> String {
    let argument = |own: &Parameter| {
        let literals = row.value_of(own, &row.example).literals(row.type_of(own));
        if own.is_list() { format!("{{{literals}}}") } else { literals }
    };
    let arguments: Vec<String> = row.per_id().map(argument).collect();
    let dimension = row.first(Kind::Dimension).map(|own| format!("<{}>", argument(own)));
    let call =
        format!("{}{}({})", row.identifier(), dimension.unwrap_or_default(), arguments.join(", "));
    comment("  //", &[format!("{} Example: `auto x = rng.{call};`", row.summary)])
}

/// A table of their names, and one of their domains and methods.
pub fn manual(rows: &[Row]) -> String {
    let names = |row: &Row| {
        let Row { name, constructor, summary, .. } = row;
        let in_c: Vec<String> = row.variants().map(|own| format!("`{}`", own.c_name())).collect();
        let (in_c, numpy) = (in_c.join(", "), row.numpy.as_deref().unwrap_or("none"));
        let dist = format!("{name}:{}", usage(row).join(","));
        format!(
            "| {in_c} | `{constructor}` | `{}` | {summary} | {numpy} |\n",
            dist.trim_end_matches(':')
        )
    };
    let methods = |row: &Row| format!("| `{}` | {} | {} |\n", row.name, row.domain, row.method);
    let (names, methods): (String, String) =
        rows.iter().map(|row| (names(row), methods(row))).collect();
    format!(
        "
| C, after `lanerng_` | Rust | `--dist` | Gives | In NumPy |
|---|---|---|---|---|
{names}
| Distribution | Domain | Method |
|---|---|---|
{methods}
"
    )
}
