//! Each distribution's part in the tests that all of them share.

use crate::FROM_THE_TABLE;
use crate::table::{Row, Sample, Variant, c_type, continued};

fn rust_sample(Sample { name, variant, values }: Sample<'_>) -> String {
    let values: Vec<String> = values.into_iter().map(String::from).collect();
    format!("        $then!({name:?}, {});\n", variant.construction(&values))
}

fn rust_constructor(variant: Variant<'_>) -> String {
    let parameters: Vec<String> =
        variant.parameters().map(|(name, kind)| format!("{name}: {kind}")).collect();
    let construction = variant.construction(&variant.row.parameter_names());
    format!(
        "        $then!({:?}, ({}), {construction});\n",
        variant.c_name(),
        parameters.join(", ")
    )
}

pub fn rust(rows: &[Row]) -> String {
    let samples: String = rows.iter().flat_map(Row::samples).map(rust_sample).collect();
    let constructors: String = rows.iter().flat_map(Row::variants).map(rust_constructor).collect();
    format!(
        "//! {FROM_THE_TABLE}
#![allow(unused_macros, unused_imports)]

/// Calls the macro `$then` with the name of each sample, and its distribution as a `Result`.
macro_rules! for_each_sample {{
    ($then:ident) => {{
{samples}    }};
}}
pub(crate) use for_each_sample;

/// Calls the macro `$then` with the name of each distribution and type, its parameters, and its construction.
macro_rules! for_each_constructor {{
    ($then:ident) => {{
{constructors}    }};
}}
pub(crate) use for_each_constructor;
"
    )
}

fn c_literal(value: &str, kind: &str) -> String {
    match kind {
        "f32" => format!("{value}f"),
        "u32" | "u64" => format!("{value}u"),
        // C has no negative literals, and this one's magnitude does not fit.
        "i64" if value.parse() == Ok(i64::MIN) => "INT64_MIN".into(),
        _ => value.into(),
    }
}

fn c_sample(Sample { variant, values, .. }: Sample<'_>) -> String {
    let typed = values.iter().zip(variant.parameters());
    let literals: Vec<String> = typed.map(|(value, (_, kind))| c_literal(value, kind)).collect();
    let (element, name, member) =
        (c_type(variant.element()), variant.c_name(), variant.row.identifier());
    let is_template = variant.row.types.len() > 1;
    let single = if is_template { format!("{member}<{element}>") } else { member.clone() };
    let (arguments, listed) = (continued(literals.clone()), literals.join(", "));
    let before_out = if literals.is_empty() { String::new() } else { format!("{listed}, ") };
    format!(
        "SAMPLE({element}, lanerng_{name}(RNG{arguments}), lanerng_fill_{name}(RNG{arguments}, OUT, N),
       {single}({listed}), fill_{member}({before_out}OUT))
"
    )
}

pub fn c(rows: &[Row]) -> String {
    let samples: String = rows.iter().flat_map(Row::samples).map(c_sample).collect();
    format!(
        "// {FROM_THE_TABLE}
// SAMPLE(type of a value, single draw in C, fill in C, single draw in C++, fill in C++), for the includer to define.
{samples}"
    )
}
