//! The distributions of `--dist`.

use crate::FROM_THE_TABLE;
use crate::table::{Parameter, Row, Variant};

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
    format!(
        "//! {FROM_THE_TABLE}

use statrs::distribution as reference;

use super::{{Arguments, Variates, cdf, choices}};
use crate::Error;
use crate::dist::*;
use crate::lab::Result;

/// Every distribution's name and parameters. Those that have an `f32` form also come as `NAME-f32`.
pub const DISTRIBUTIONS: &[(&str, &[&str])] = &[
{names}    (\"weighted\", &[\"W0,W1,…\"]),
    (\"shuffle\", &[\"N\"]),
    (\"sample\", &[\"N\", \"K\"]),
];

/// The variates of a row of the table, if `name` is one.
pub fn build(name: &str, arguments: &Arguments<'_>) -> Result<Option<Variates>> {{
    Ok(Some(match name {{
{arms}        _ => return Ok(None),
    }}))
}}
"
    )
}
