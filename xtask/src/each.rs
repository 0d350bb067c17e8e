//! The draws from a stream with a parameter for each element, in the C ABI and in C++.

use crate::files::FROM_THE_TABLE;
use crate::keyed::{cpp_parameters, recipe_name, strided};
use crate::table::{Row, Variant, c_type, continued, with_parameters};

fn c_functions(variant: Variant<'_>) -> String {
    let (name, element, recipe) = (variant.c_name(), variant.element(), recipe_name(variant));
    let (typed, arrays) = strided(variant);
    let first = &variant.row.parameters[0].name;
    format!(
        "
/// `n` values of `lanerng_{name}` in turn, of which number i takes `{first}[i * {first}_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_each_{name}(rng: Handle{typed}, out: Output<{element}>, n: usize) -> lanerng_status {{
    draw(rng, &recipes::{recipe}, &[{arrays}], out.bits(), n)
}}

/// Checks as `lanerng_each_{name}` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_each_check_{name}({}, n: usize, element: Output<usize>) -> lanerng_status {{
    check(&recipes::{recipe}, &[{arrays}], n, element)
}}
",
        typed.trim_start_matches(", ")
    )
}

pub fn c_abi(rows: &[Row]) -> String {
    let functions: String =
        with_parameters(rows).flat_map(Row::variants).map(c_functions).collect();
    format!(
        "//! {FROM_THE_TABLE}

use super::each::{{check, draw}};
use super::handle::Handle;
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
    let passed = continued(
        variant.parameters().map(|(name, _)| format!("{name}.data_for(out.size), {name}.stride()")),
    );
    format!(
        "  void each_{member}({}output<{element}> out) {{
    draw_each(lanerng_each_{name}, lanerng_each_check_{name}, this->handle(), out{passed});
  }}
",
        cpp_parameters(variant)
    )
}

pub fn cpp(rows: &[Row]) -> String {
    let members_of = |row: &Row| {
        format!("\n  // {}\n{}", row.summary, row.variants().map(cpp_member).collect::<String>())
    };
    let members: String = with_parameters(rows).map(members_of).collect();
    format!(
        "// {FROM_THE_TABLE}
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_EACH_VARIATES_HPP
#define LANERNG_EACH_VARIATES_HPP

#include \"elements.hpp\"

namespace lanerng {{
namespace detail {{

// Single draws in turn, with a parameter for each element, as in `each_poisson(means, counts)`. The output is any
// contiguous range, whose type chooses among the overloads.
template <class Base>
class with_each : public Base {{
 public:{members}}};

}}  // namespace detail
}}  // namespace lanerng

#endif  // LANERNG_EACH_VARIATES_HPP
"
    )
}
