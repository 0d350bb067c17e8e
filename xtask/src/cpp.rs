//! The C++ members of each distribution.

use crate::docs;
use crate::files::FROM_THE_TABLE;
use crate::table::{Row, Variant, c_type, continued};

/// How the members of a row spell their types and find their C functions.
struct Spelling {
    /// What comes before the single draw, and after `class Range` in the fill.
    single_template: &'static str,
    fill_template: &'static str,
    value: &'static str,
    parameters: Vec<String>,
    single: String,
    fill: String,
}

fn spelling(row: &Row) -> Spelling {
    let (first, name) = (row.variants().next().unwrap(), row.identifier());
    let is_template = row.types.len() > 1;
    assert!(!is_template || row.types == ["f64", "f32"], "{} needs `own_cpp`", row.name);
    let parameter = |(name, kind): (&str, &str)| {
        let kind = match kind {
            _ if is_template && kind == first.value => "as<T>",
            "u64" => "natural",
            _ => c_type(kind),
        };
        format!("{kind} {name}")
    };
    let function = |prefix: &str| {
        if is_template {
            format!("by_size<T>({prefix}{name}_f64, {prefix}{name}_f32)")
        } else {
            format!("{prefix}{}", first.c_name())
        }
    };
    Spelling {
        single_template: if is_template { "template <class T = double>\n  " } else { "" },
        fill_template: if is_template { ", class T = element<Range>" } else { "" },
        value: if is_template { "T" } else { c_type(first.value) },
        parameters: first.parameters().map(parameter).collect(),
        single: function(if first.is_real() { "lanerng_" } else { "lanerng_checked_" }),
        fill: function("lanerng_fill_"),
    }
}

fn members_of(row: &Row) -> String {
    let Spelling { single_template, fill_template, value, parameters, single, fill } =
        spelling(row);
    let (name, documentation, arguments) =
        (row.identifier(), docs::in_cpp(row), continued(row.parameter_names()));
    let fill_parameters = [&parameters[..], &["Range &&out".into()]].concat().join(", ");
    let draw = format!("{single}(this->handle(){arguments})");
    let single_draw = if parameters.is_empty() {
        format!("{value} {name}() noexcept {{ return {draw}; }}")
    } else if !row.variants().all(Variant::is_real) {
        let parameters = parameters.join(", ");
        format!(
            "{value} {name}({parameters}) {{ return checked({single}, this->handle(){arguments}); }}"
        )
    } else {
        let attribute = if row.inline { "LANERNG_INLINE_MEMBER_ " } else { "" };
        let first_try = if row.inline {
            format!(
                "T variate;\n    if (try_{name}(Memory::is_typed, this->handle(){arguments}, &variate)) return variate;\n   "
            )
        } else {
            value.into()
        };
        format!(
            "{attribute}{value} {name}({}) {{
    {first_try} variate = {draw};
    if (is_nan(variate)) check({fill}(this->handle(){arguments}, nullptr, 0));
    return variate;
  }}",
            parameters.join(", ")
        )
    };
    format!(
        "
{documentation}  {single_template}{single_draw}
  template <class Range{fill_template}>
  void fill_{name}({fill_parameters}) {{
    check({fill}(this->handle(){arguments}, data_of(out), size_of(out)));
  }}
"
    )
}

/// One name for the inline draws of both types.
fn try_overload(variant: Variant<'_>) -> String {
    let parameters =
        continued(variant.parameters().map(|(name, kind)| format!("{} {name}", c_type(kind))));
    format!(
        "LANERNG_ALWAYS_INLINE_ bool try_{}(bool typed, lanerng_rng *rng{parameters}, {} *out) {{
  return lanerng_try_{}_(typed, rng{}, out);
}}
",
        variant.row.identifier(),
        c_type(variant.value),
        variant.c_name(),
        continued(variant.row.parameter_names())
    )
}

pub fn members(rows: &[Row]) -> String {
    let inlined = rows.iter().filter(|row| row.inline && !row.own_cpp);
    let overloads: String = inlined.flat_map(Row::variants).map(try_overload).collect();
    let members: String = rows.iter().filter(|row| !row.own_cpp).map(members_of).collect();
    format!(
        "// {FROM_THE_TABLE}
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_VARIATES_HPP
#define LANERNG_VARIATES_HPP

#include \"integers.hpp\"

namespace lanerng {{
namespace detail {{

{overloads}
// Each distribution draws one variate, as `normal(0, 1)` or `normal<float>(0, 1)`, or fills any contiguous
// range, as `fill_normal(0, 1, vector)`. A NaN from C cannot say what was wrong, so an empty fill is asked.
template <class Memory>
class with_variates : public Memory {{
 public:{members}}};

}}  // namespace detail
}}  // namespace lanerng

#endif  // LANERNG_VARIATES_HPP
"
    )
}
