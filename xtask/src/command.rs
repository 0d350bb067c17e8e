//! The distributions of `--dist`.

use crate::files::FROM_THE_TABLE;
use crate::table::{Parameter, Row, Variant};

/// Those that work on arrays, with their parameters. `lab/src/variates/mod.rs` reads them.
const NOT_IN_THE_TABLE: [(&str, &[&str]); 5] = [
    ("weighted", &["W0,W1,…"]),
    ("shuffle", &["N"]),
    ("sample", &["N", "K"]),
    ("piecewise-constant", &["X0,W0,X1,W1,…,Xn"]),
    ("piecewise-linear", &["X0,D0,X1,D1,…"]),
];
/// The list has it after the other distributions of vectors.
const WEIGHTED_SAMPLE: (&str, &[&str]) = ("weighted-sample", &["K,W0,W1,…"]);

/// How the list of distributions shows a parameter.
pub fn usage(name: &str, label: &Option<String>, default: &Option<String>) -> String {
    let label = label.clone().unwrap_or_else(|| name.to_uppercase());
    default.as_ref().map_or(label.clone(), |default| format!("{label}={default}"))
}

/// The arm of the `match` that reads the parameters and makes the variates.
fn arm(variant: Variant<'_>) -> String {
    let Variant { row, value } = variant;
    let suffix = if value == "f32" { "-f32" } else { "" };
    let (mut bindings, mut arguments) = (String::new(), Vec::new());
    for (index, (name, kind)) in variant.parameters().enumerate() {
        let reader = if kind == "u64" { "count" } else { "real" };
        bindings += &format!("            let {name} = arguments.{reader}({index})?;\n");
        arguments.push(if kind == "f32" { format!("{name} as f32") } else { name.into() });
    }
    let kind = if variant.is_real() { "real" } else { "count" };
    let (name, cdf) = (&row.name, row.cdf.as_deref().unwrap_or("None"));
    format!(
        "        \"{name}{suffix}\" => {{
{bindings}            let distribution = {};
            Variates::{kind}(distribution?, {cdf})
        }}
",
        variant.construction(&arguments)
    )
}

/// `vectors` are the distributions of vectors, each with its parameters.
pub fn table<'a>(rows: &[Row], vectors: impl Iterator<Item = (&'a str, Vec<String>)>) -> String {
    let (mut names, mut arms) = (String::new(), String::new());
    for row in rows {
        let shown = |own: &Parameter| usage(&own.name, &own.label, &own.default);
        let usage: Vec<String> = row.parameters.iter().map(shown).collect();
        names += &format!("    ({:?}, &{usage:?}),\n", row.name);
        arms += &match &row.own_command {
            Some(function) => format!("        {:?} => {function}(arguments)?,\n", row.name),
            None => row.variants().map(arm).collect(),
        };
    }
    let owned =
        |(name, usage): (&'a str, &[&str])| (name, usage.iter().map(|&own| own.into()).collect());
    let others = NOT_IN_THE_TABLE.map(owned).into_iter().chain(vectors);
    for (name, usage) in others.chain([owned(WEIGHTED_SAMPLE)]) {
        names += &format!("    ({name:?}, &{usage:?}),\n");
    }
    format!(
        "//! {FROM_THE_TABLE}

use statrs::distribution as reference;

use lanerng::Error;
use lanerng::dist::*;

use super::{{Arguments, Variates, cdf, choices, mixtures, series}};
use crate::Result;

/// Every distribution's name and parameters. Those that have an `f32` form also come as `NAME-f32`.
pub const DISTRIBUTIONS: &[(&str, &[&str])] = &[
{names}];

/// The variates of a row of the table, if `name` is one.
pub fn build(name: &str, arguments: &Arguments<'_>) -> Result<Option<Variates>> {{
    Ok(Some(match name {{
{arms}        _ => return Ok(None),
    }}))
}}
"
    )
}
