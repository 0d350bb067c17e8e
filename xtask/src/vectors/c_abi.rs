//! The C functions that draw vectors from a generator, as Rust.

use super::docs;
use super::table::{FROM_THE_TABLE, Kind, Parameter, Row, Variant};
use crate::table::continued;

/// A Rust expression for how many numbers one vector takes of a parameter.
pub fn length(parameter: &Parameter) -> &'static str {
    match parameter.kind {
        Kind::Number | Kind::Dimension => "1",
        Kind::Array => "dimension",
        Kind::Matrix => "square(dimension)?",
    }
}

fn functions(variant: Variant<'_>) -> String {
    let (Variant { row, value }, name) = (variant, variant.c_name());
    let declare = |own: &Parameter| match row.type_of(own) {
        kind if own.is_list() => format!("{}: Input<{kind}>", own.name),
        kind => format!("{}: {kind}", own.name),
    };
    let declared = continued(row.c_arguments(declare, "dimension: usize"));
    let passed = continued(row.c_arguments(|own| own.name.clone(), "dimension"));
    let slice = |own: &Parameter| {
        format!(
            "        // SAFETY: C promises this many values for its `dimension`.
        let {name} = unsafe {{ {name}.array({}) }}?;\n",
            length(own),
            name = own.name
        )
    };
    let slices: String = row.parameters.iter().filter(|own| own.is_list()).map(slice).collect();
    let mut distribution = variant.construction(|own| own.name.clone());
    if !slices.is_empty() {
        distribution = format!("{{\n{slices}        {distribution}\n    }}");
    }
    format!(
        "
{}#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_{name}(rng: Handle{declared}, out: Output<{value}>) -> lanerng_status {{
    lanerng_fill_{name}(rng{passed}, out, 1)
}}

/// `n` vectors of `lanerng_{name}`, one after the other.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_fill_{name}(rng: Handle{declared}, out: Output<{value}>, n: usize) -> lanerng_status {{
    fill(rng, out, n, || {distribution})
}}
",
        docs::in_c(variant)
    )
}

pub fn exports(rows: &[Row]) -> String {
    let functions: String = rows.iter().flat_map(Row::variants).map(functions).collect();
    format!(
        "//! {FROM_THE_TABLE}

use super::handle::Handle;
use super::lanerng_status;
use super::pointers::{{Input, Output}};
use super::vectors::{{fill, square}};
use crate::Error;
use crate::dist::*;
{functions}"
    )
}
