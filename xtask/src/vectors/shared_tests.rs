//! Each distribution's part in the tests that all distributions of vectors share.

use super::table::{FROM_THE_TABLE, Kind, Parameter, Row, Value, Variant};
use crate::table::{c_type, continued};

fn rust_sample(variant: Variant<'_>, name: &str, values: &[Value]) -> String {
    let row = variant.row;
    let distribution =
        variant.construction(|own| match (row.value_of(own, values), row.type_of(own)) {
            (Value::Rising { from, count }, "f64") => format!("&RISING[{from}..{}]", from + count),
            (value, kind) if own.is_list() => format!("&[{}]", value.literals(kind)),
            (value, kind) => value.literals(kind),
        });
    format!("        $then!(\"{name}{}\".to_string(), {distribution});\n", variant.suffix())
}

pub fn rust(rows: &[Row]) -> String {
    let of_variant = |variant: Variant<'_>| -> String {
        variant
            .row
            .samples
            .iter()
            .map(|(name, values)| rust_sample(variant, name, values))
            .collect()
    };
    let samples: String = rows.iter().flat_map(Row::variants).map(of_variant).collect();
    format!(
        "//! {FROM_THE_TABLE}
#![allow(unused_macros, unused_imports)]

/// Calls the macro `$then` with the name of each sample, and its distribution as a `Result`. `RISING` must be in scope.
macro_rules! for_each_sample {{
    ($then:ident) => {{
{samples}    }};
}}
pub(crate) use for_each_sample;
"
    )
}

/// The C variable that holds a parameter. Its prefix keeps it from hiding one of the test's.
fn variable(parameter: &Parameter) -> String {
    format!("sample_{}", parameter.name)
}

fn c_definition(row: &Row, parameter: &Parameter, values: &[Value]) -> String {
    let (name, kind) = (variable(parameter), row.type_of(parameter));
    let (in_c, value) = (c_type(kind), row.value_of(parameter, values));
    match value {
        // A test may come by many times, and fills the array only at the first.
        Value::Rising { from, count } => format!(
            "  static {in_c} {name}[{count}];
  if ({name}[{count} - 1] == 0) for (int at = 0; at < {count}; at++) {name}[at] = {from} + at;\n"
        ),
        Value::List(_) => {
            format!("  static const {in_c} {name}[] = {{{}}};\n", value.literals(kind))
        }
        _ => format!("  static const {in_c} {name} = {};\n", value.literals(kind)),
    }
}

/// The calls of the C++ members: a single draw, a fill and a keyed draw.
fn cpp_calls(variant: Variant<'_>, dimension: &str) -> String {
    let (row, name) = (variant.row, variant.row.identifier());
    let own_dimension = row.first(Kind::Dimension).map(|_| dimension);
    let generics: Vec<&str> = own_dimension
        .into_iter()
        .chain(row.has_two_types().then(|| c_type(variant.value)))
        .collect();
    let generics =
        if generics.is_empty() { String::new() } else { format!("<{}>", generics.join(", ")) };
    let single: Vec<String> = row.per_id().map(variable).collect();
    let fill = single.iter().map(String::as_str).chain(own_dimension).chain(["OUT"]);
    let keyed = [row.c_arguments(variable, dimension), vec!["OUT".into()]].concat();
    format!(
        "(RNG.{name}{generics}({})), RNG.fill_{name}({}), BATCH.{name}({})",
        single.join(", "),
        fill.collect::<Vec<_>>().join(", "),
        keyed.join(", ")
    )
}

fn c_sample(variant: Variant<'_>, values: &[Value]) -> String {
    let (row, dimension) = (variant.row, variant.row.dimension_of(values).to_string());
    let strided =
        |own: &Parameter| format!("{}{}, 0", if own.is_list() { "" } else { "&" }, variable(own));
    let in_c = format!(
        "{}, {dimension}, {}, ({}), ({})",
        c_type(variant.value),
        variant.c_name(),
        continued(row.c_arguments(variable, &dimension)),
        continued(row.c_arguments(strided, &dimension))
    );
    let uses = [
        format!("VECTOR({in_c})\n"),
        format!("MEMBERS({in_c}, {})\n", cpp_calls(variant, &dimension)),
    ];
    let definitions: String = row.per_id().map(|own| c_definition(row, own, values)).collect();
    if definitions.is_empty() {
        uses.concat()
    } else {
        format!("{{\n{definitions}  {}}}\n", uses.join("  "))
    }
}

pub fn c(rows: &[Row]) -> String {
    let of_variant = |variant: Variant<'_>| -> String {
        let all = [&variant.row.example].into_iter().chain(variant.row.samples.values());
        all.map(|values| c_sample(variant, values)).collect()
    };
    rows.iter().flat_map(Row::variants).map(of_variant).collect()
}
