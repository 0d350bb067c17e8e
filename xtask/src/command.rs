//! The distributions of `--dist`.

use crate::files::FROM_THE_TABLE;
use crate::table::{Parameter, Row, Variant};

/// Those that work on arrays, with their parameters. `lab/src/variates/mod.rs` reads them.
const NOT_IN_THE_TABLE: [(&str, &[&str]); 12] = [
    ("weighted", &["W0,W1,…"]),
    ("shuffle", &["N"]),
    ("sample", &["N", "K"]),
    ("piecewise-constant", &["X0,W0,X1,W1,…,Xn"]),
    ("piecewise-linear", &["X0,D0,X1,D1,…"]),
    ("sphere", &["DIMENSION=3"]),
    ("ball", &["DIMENSION=3"]),
    ("rotation", &[]),
    ("multivariate-normal", &["M1,…,Md,C11,C12,…,Cdd"]),
    ("dirichlet", &["A1,A2,…"]),
    ("multinomial", &["N,P1,P2,…"]),
    ("weighted-sample", &["K,W0,W1,…"]),
];

fn usage(parameter: &Parameter) -> String {
    let label = parameter.label.clone().unwrap_or_else(|| parameter.name.to_uppercase());
    parameter.default.as_ref().map_or(label.clone(), |default| format!("{label}={default}"))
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

pub fn table(rows: &[Row]) -> String {
    let (mut names, mut arms) = (String::new(), String::new());
    for row in rows {
        let usage: Vec<String> = row.parameters.iter().map(usage).collect();
        names += &format!("    ({:?}, &{usage:?}),\n", row.name);
        arms += &match &row.own_command {
            Some(function) => format!("        {:?} => {function}(arguments)?,\n", row.name),
            None => row.variants().map(arm).collect(),
        };
    }
    for (name, usage) in NOT_IN_THE_TABLE {
        names += &format!("    ({name:?}, &{usage:?}),\n");
    }
    format!(
        "//! {FROM_THE_TABLE}

use statrs::distribution as reference;

use lanerng::Error;
use lanerng::dist::*;

use super::{{Arguments, Variates, cdf, choices}};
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
