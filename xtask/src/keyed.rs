//! The keyed draws of each distribution: in Rust, in the C ABI and in C++.

use crate::files::FROM_THE_TABLE;
use crate::table::{Row, Variant, c_type, continued};

/// How a row's one Rust function spells its types.
struct Types<'a> {
    /// The type parameter and its bound, if the row has several types.
    generic: Option<&'static str>,
    value: &'a str,
    /// The type of the bits of a parameter.
    word: &'static str,
    parameters: Vec<(&'a str, &'a str)>,
}

fn types(row: &Row) -> Types<'_> {
    let first = row.variants().next().unwrap();
    if row.types.len() == 1 {
        return Types {
            generic: None,
            value: first.value,
            word: "u64",
            parameters: first.parameters().collect(),
        };
    }
    let (generic, word) =
        if first.is_real() { ("T: Precision", "T::Bits") } else { ("T: Integer", "T::Word") };
    let parameters = Variant { row, value: "T" }.parameters().collect();
    Types { generic: Some(generic), value: "T", word, parameters }
}

fn recipe(row: &Row) -> String {
    let Types { generic, value, word, parameters } = types(row);
    let (name, count, names) =
        (row.identifier(), parameters.len(), row.parameter_names().join(", "));
    let casts: Vec<String> =
        parameters.iter().map(|(name, _)| format!("must_cast({name})")).collect();
    let construction = Variant { row, value }.construction(&casts);
    let (stored, as_bytes) = if value == "bool" { ("u8", ".map(AsBytes)") } else { (word, "") };
    let (declared, given) =
        generic.map_or((String::new(), ""), |generic| (format!("<{generic}>"), "::<T>"));
    let kernel = match &row.kernel {
        Some(kernel) => format!("{}{given}::{kernel}", row.rust_type()),
        None => "columns::Kernel::Attempts(&[])".into(),
    };
    format!(
        "
#[inline]
pub(crate) fn {name}{declared}() -> Recipe<'static, {word}, {stored}, {count}> {{
    Recipe {{ constructor: &|[{names}]: [{word}; {count}]| {construction}{as_bytes}, kernel: {kernel} }}
}}
"
    )
}

fn method(row: &Row) -> String {
    let Types { generic, value, parameters, .. } = types(row);
    let (name, summary, constructor) = (row.identifier(), &row.summary, &row.constructor);
    let generics: Vec<&str> =
        (!parameters.is_empty()).then_some("'p").into_iter().chain(generic).collect();
    let typed = continued(
        parameters.iter().map(|(name, kind)| format!("{name}: impl Into<Parameter<'p, {kind}>>")),
    );
    let bits: Vec<String> =
        parameters.iter().map(|(name, _)| format!("{name}.into().bits()")).collect();
    let given = if generic.is_some() { "::<T>" } else { "" };
    let as_bytes = if value == "bool" {
        "// SAFETY: a `bool` is one byte, and the batch writes only the bytes of `false` and `true`.
        let out = unsafe { &mut *(core::ptr::from_mut(out) as *mut [u8]) };
        "
    } else {
        ""
    };
    format!(
        "
    /// {summary} See [`{constructor}`].
    #[inline]
    pub fn {name}<{}>(&self{typed}, out: &mut [{value}]) -> Result<(), Refusal> {{
        {as_bytes}self.draw({name}{given}(), [{}], must_cast_slice_mut(out))
    }}
",
        generics.join(", "),
        bits.join(", ")
    )
}

pub fn rust(rows: &[Row]) -> String {
    let (methods, recipes): (String, String) =
        rows.iter().map(|row| (method(row), recipe(row))).collect();
    format!(
        "//! {FROM_THE_TABLE}

use bytemuck::{{must_cast, must_cast_slice_mut}};

use super::recipe::Recipe;
use super::{{Batch, Parameter, Refusal}};
use crate::Error;
use crate::dist::*;

impl Batch<'_> {{{methods}}}
{recipes}"
    )
}

fn c_functions(variant: Variant<'_>) -> String {
    let (name, element) = (variant.c_name(), variant.element());
    let given =
        if variant.row.types.len() > 1 { format!("::<{}>", variant.value) } else { String::new() };
    let recipe = format!("recipes::{}{given}()", variant.row.identifier());
    let typed = continued(
        variant
            .parameters()
            .map(|(name, kind)| format!("{name}: Input<{kind}>, {name}_stride: usize")),
    );
    let passed = continued(variant.parameters().map(|(name, _)| format!("{name}, {name}_stride")));
    let arrays: Vec<String> =
        variant.parameters().map(|(name, _)| format!("({name}.bits(), {name}_stride)")).collect();
    let arrays = arrays.join(", ");
    let draws = format!(
        "
/// `width` values of `lanerng_{name}` for each id.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_keyed_{name}(batch: Input<lanerng_batch>{typed}, out: Output<{element}>) -> lanerng_status {{
    lanerng_keyed_parallel_{name}(batch, 1{passed}, out)
}}

/// `lanerng_keyed_{name}` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_keyed_parallel_{name}(batch: Input<lanerng_batch>, threads: usize{typed}, out: Output<{element}>) -> lanerng_status {{
    draw(batch, threads, {recipe}, [{arrays}], out.bits())
}}
"
    );
    if arrays.is_empty() {
        return draws;
    }
    format!(
        "{draws}
/// Checks as `lanerng_keyed_{name}` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_keyed_check_{name}(batch: Input<lanerng_batch>{typed}, element: Output<usize>) -> lanerng_status {{
    check(batch, {recipe}, [{arrays}], element)
}}
"
    )
}

pub fn c_abi(rows: &[Row]) -> String {
    let functions: String = rows.iter().flat_map(Row::variants).map(c_functions).collect();
    format!(
        "//! {FROM_THE_TABLE}

use super::keyed::{{check, draw, lanerng_batch}};
use super::lanerng_status;
use super::pointers::{{Input, Output}};
use crate::keyed::distributions as recipes;
{functions}"
    )
}

/// The overload for one type of variate.
fn cpp_member(variant: Variant<'_>) -> String {
    let (member, name, element) =
        (variant.row.identifier(), variant.c_name(), c_type(variant.element()));
    let typed: String = variant
        .parameters()
        .map(|(name, kind)| format!("parameter<{}> {name}, ", c_type(kind)))
        .collect();
    let passed =
        continued(variant.parameters().map(|(name, _)| format!("values({name}), {name}.stride()")));
    let body = if passed.is_empty() {
        format!("check(lanerng_keyed_parallel_{name}(&batch_, threads_, places(out)));")
    } else {
        format!(
            "draw_or_trace(lanerng_keyed_parallel_{name}, lanerng_keyed_check_{name}, places(out){passed});"
        )
    };
    format!("  void {member}({typed}output<{element}> out) const {{\n    {body}\n  }}\n")
}

pub fn cpp(rows: &[Row]) -> String {
    let members_of = |row: &Row| {
        format!("\n  // {}\n{}", row.summary, row.variants().map(cpp_member).collect::<String>())
    };
    let members: String = rows.iter().map(members_of).collect();
    format!(
        "// {FROM_THE_TABLE}
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_KEYED_VARIATES_HPP
#define LANERNG_KEYED_VARIATES_HPP

#include \"keyed_arguments.hpp\"

namespace lanerng {{
namespace detail {{

// The output is any contiguous range, whose type chooses among the overloads.
class keyed_variates : public batch_arguments {{
 public:{members}}};

}}  // namespace detail
}}  // namespace lanerng

#endif  // LANERNG_KEYED_VARIATES_HPP
"
    )
}
