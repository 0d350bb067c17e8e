//! The keyed draws of each distribution: in Rust, in the C ABI and in C++.

use crate::files::FROM_THE_TABLE;
use crate::table::{Row, Variant, c_type, continued, with_parameters};

/// The name of the static that holds a variant's recipe.
pub fn recipe_name(variant: Variant<'_>) -> String {
    variant.c_name().to_uppercase()
}

/// The types that hold the bits of a parameter, and of a variate.
fn bit_types(variant: Variant<'_>) -> (&'static str, &'static str) {
    match variant.element() {
        "u8" => ("u64", "u8"),
        narrow if narrow.ends_with("32") => ("u32", "u32"),
        _ => ("u64", "u64"),
    }
}

/// A closure from the bits of the parameters to the distribution.
pub fn constructor(variant: Variant<'_>) -> String {
    let (word, _) = bit_types(variant);
    let names: String = variant.parameters().map(|(name, _)| format!("{name}, ")).collect();
    let casts: Vec<String> =
        variant.parameters().map(|(name, _)| format!("must_cast({name})")).collect();
    let as_bytes = if variant.value == "bool" { ".map(AsBytes)" } else { "" };
    format!("|[{names}..]: ParameterBits<{word}>| {}{as_bytes}", variant.construction(&casts))
}

fn recipe(variant: Variant<'_>) -> String {
    let (row, (word, stored)) = (variant.row, bit_types(variant));
    let given = if row.types.len() > 1 { format!("::<{}>", variant.value) } else { String::new() };
    let kernels = match &row.kernel {
        Some(kernels) => format!("{}{given}::{kernels}", row.rust_type()),
        None => "crate::sampling::kernel::Kernels::AtOwnPace(&[])".into(),
    };
    let in_turn = match &row.in_turn {
        Some(name) => format!("Some({}{given}::{name})", row.rust_type()),
        None => "None".into(),
    };
    format!(
        "
pub(crate) static {}: Recipe<{word}, {stored}> = Recipe {{
    constructor: &{},
    kernels: {kernels},
    in_turn: {in_turn},
}};
",
        recipe_name(variant),
        constructor(variant)
    )
}

/// The call that draws one variant.
fn draw(variant: Variant<'_>) -> String {
    let bits: Vec<String> =
        variant.parameters().map(|(name, _)| format!("{name}.into().bits()")).collect();
    format!(
        "self.draw_{}(&{}, &[{}], cast_slice_mut(out))",
        bit_types(variant).1,
        recipe_name(variant),
        bits.join(", ")
    )
}

/// That of a batch, or of a generator's `each`.
fn method(row: &Row, receiver: &str) -> String {
    let (name, summary, constructor) = (row.identifier(), &row.summary, &row.constructor);
    let variants: Vec<Variant<'_>> = row.variants().collect();
    let (last, others) = variants.split_last().unwrap();
    let (generic, value) = match others {
        [] => (None, last.value),
        _ => (Some(if last.is_real() { "T: Precision" } else { "T: Integer" }), "T"),
    };
    let generics: Vec<&str> =
        (!row.parameters.is_empty()).then_some("'p").into_iter().chain(generic).collect();
    let typed = continued(
        Variant { row, value }
            .parameters()
            .map(|(name, kind)| format!("{name}: impl Into<Parameter<'p, {kind}>>")),
    );
    let by_type = |variant: &Variant<'_>| {
        format!(
            "if TypeId::of::<T>() == TypeId::of::<{}>() {{\n            return {};\n        }}\n        ",
            variant.value,
            draw(*variant)
        )
    };
    let before = if value == "bool" {
        "// SAFETY: a `bool` is one byte, and the draw writes only the bytes of `false` and `true`.
        let out = unsafe { &mut *(core::ptr::from_mut(out) as *mut [u8]) };
        "
        .into()
    } else {
        others.iter().map(by_type).collect::<String>()
    };
    format!(
        "
    /// {summary} See [`{constructor}`].
    #[inline]
    pub fn {name}<{}>({receiver}{typed}, out: &mut [{value}]) -> Result<(), Refusal> {{
        {before}{}
    }}
",
        generics.join(", "),
        draw(*last)
    )
}

pub fn rust(rows: &[Row]) -> String {
    let methods: String = rows.iter().map(|row| method(row, "&self")).collect();
    let on_streams: String = with_parameters(rows).map(|row| method(row, "&mut self")).collect();
    let recipes: String = rows.iter().flat_map(Row::variants).map(recipe).collect();
    format!(
        "//! {FROM_THE_TABLE}

use core::any::TypeId;

use bytemuck::{{cast_slice_mut, must_cast}};

use super::batch::Batch;
use super::each::Each;
use super::inputs::Parameter;
use super::recipe::{{ParameterBits, Recipe}};
use super::refusal::Refusal;
use crate::Error;
use crate::dist::*;
use crate::sampling::formula::Formula;
use crate::sampling::rejection::Rejection;

impl Batch<'_> {{{methods}}}

impl Each<'_> {{{on_streams}}}
{recipes}"
    )
}

/// The pointers and strides of a C function, as it declares them and as it passes them on.
pub fn strided(variant: Variant<'_>) -> (String, String) {
    let declared = variant
        .parameters()
        .map(|(name, kind)| format!("{name}: Input<{kind}>, {name}_stride: usize"));
    let arrays: Vec<String> =
        variant.parameters().map(|(name, _)| format!("({name}.bits(), {name}_stride)")).collect();
    (continued(declared), arrays.join(", "))
}

/// The parameters of a C++ member, each with a comma after it.
pub fn cpp_parameters(variant: Variant<'_>) -> String {
    variant
        .parameters()
        .map(|(name, kind)| format!("parameter<{}> {name}, ", c_type(kind)))
        .collect()
}

fn c_functions(variant: Variant<'_>) -> String {
    let (name, element) = (variant.c_name(), variant.element());
    let recipe = format!("&recipes::{}", recipe_name(variant));
    let (typed, arrays) = strided(variant);
    let passed = continued(variant.parameters().map(|(name, _)| format!("{name}, {name}_stride")));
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
    draw(batch, threads, {recipe}, &[{arrays}], out.bits())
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
    check(batch, {recipe}, &[{arrays}], element)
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
    let typed = cpp_parameters(variant);
    let passed = continued(
        variant
            .parameters()
            .map(|(name, _)| format!("{name}.data_for(batch_.count), {name}.stride()")),
    );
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
