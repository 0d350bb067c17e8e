//! The C functions that draw vectors for the ids of a batch, as Rust.

use super::c_abi::length;
use super::table::{FROM_THE_TABLE, Parameter, Row, Variant};
use crate::docs::comment;
use crate::table::continued;

/// Where each id finds its parameters, as lines of documentation.
fn strides_in_words(row: &Row) -> String {
    let place = |own: &Parameter| match &own.name {
        name if own.is_list() => format!("the {name} at `{name} + i * {name}_stride`"),
        name => format!("`{name}[i * {name}_stride]`"),
    };
    let places: Vec<String> = row.per_id().map(place).collect();
    if places.is_empty() {
        return String::new();
    }
    let places = places.join(", and ");
    comment("///", &[format!("Id number i takes {places}. A stride of 0 shares one among all.")])
}

/// The one body of a variant's three functions, for a row whose ids have parameters.
fn shared_body(variant: Variant<'_>, declared: &str) -> String {
    let (Variant { row, value }, name) = (variant, variant.c_name());
    let rows_of = |own: &Parameter| {
        format!(
            "        // SAFETY: C promises this many values for each id, at this stride.
        let {name} = unsafe {{ Rows::new(&batch, &{name}, {name}_stride, {}) }}?;\n",
            length(own),
            name = own.name
        )
    };
    let rows: String = row.per_id().map(rows_of).collect();
    let layouts: Vec<String> = row.per_id().map(|own| format!("{}.layout()", own.name)).collect();
    let distribution = variant.construction(|own| match &own.name {
        name if own.is_list() => format!("{name}.row(index)"),
        name if name == "dimension" => name.clone(),
        name => format!("{name}.row(index)[0]"),
    });
    format!(
        "
#[inline(never)]
fn run_{name}(batch: Input<lanerng_batch>, threads: usize{declared}, job: Job<{value}>) -> lanerng_status {{
    status(|| {{
        let batch = batch.value()?.checked(threads)?;
{rows}        job.run(&batch, {}, &[{}], &|index| {distribution})
    }})
}}
",
        row.dimension(),
        layouts.join(", ")
    )
}

fn functions(variant: Variant<'_>) -> String {
    let (Variant { row, value }, name) = (variant, variant.c_name());
    let declare = |own: &Parameter| {
        format!("{name}: Input<{}>, {name}_stride: usize", row.type_of(own), name = own.name)
    };
    let declared = continued(row.c_arguments(declare, "dimension: usize"));
    let passed =
        continued(row.c_arguments(|own| format!("{0}, {0}_stride", own.name), "dimension"));
    let draws = |body: String| {
        format!(
            "
/// `width` vectors of `lanerng_{name}` for each id.
{}#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_keyed_{name}(batch: Input<lanerng_batch>{declared}, out: Output<{value}>) -> lanerng_status {{
    lanerng_keyed_parallel_{name}(batch, 1{passed}, out)
}}

/// `lanerng_keyed_{name}` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_keyed_parallel_{name}(batch: Input<lanerng_batch>, threads: usize{declared}, out: Output<{value}>) -> lanerng_status {{
    {body}
}}
",
            strides_in_words(row)
        )
    };
    if row.per_id().next().is_none() {
        let distribution = variant.construction(|own| own.name.clone());
        return draws(format!("draw_alike(batch, threads, {distribution}, out)"));
    }
    format!(
        "{}{}
/// Checks the parameters as `lanerng_keyed_{name}` does. For a bad one, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_keyed_check_{name}(batch: Input<lanerng_batch>{declared}, element: Output<usize>) -> lanerng_status {{
    run_{name}(batch, 1{passed}, Job::Check(element))
}}
",
        shared_body(variant, &declared),
        draws(format!("run_{name}(batch, threads{passed}, Job::Draw(out))"))
    )
}

pub fn c_abi(rows: &[Row]) -> String {
    let functions: String = rows.iter().flat_map(Row::variants).map(functions).collect();
    format!(
        "//! {FROM_THE_TABLE}
// The functions have the arguments that C sees, with a stride after each parameter.
#![allow(clippy::too_many_arguments)]

use super::keyed::lanerng_batch;
use super::keyed_vectors::{{Job, Rows, draw_alike}};
use super::pointers::{{Input, Output}};
use super::vectors::square;
use super::{{lanerng_status, status}};
use crate::Error;
use crate::dist::*;
{functions}"
    )
}
