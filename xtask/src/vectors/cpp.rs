//! The C++ members for vectors: those of an engine, and those of a batch.

use super::docs;
use super::table::{FROM_THE_TABLE, Kind, Parameter, Row};
use crate::table::{c_type, continued};

/// How a row's members spell what depends on the type of a component.
struct Spelling {
    component: &'static str,
    /// What comes before a member that takes an output.
    template: &'static str,
    /// The declaration of that output, and its address and length.
    out: String,
    data: &'static str,
    size: &'static str,
}

fn spelling(row: &Row) -> Spelling {
    if row.has_two_types() {
        let template = "template <class Range, class T = element<Range>>\n  ";
        let out = "Range &&out".into();
        Spelling { component: "T", template, out, data: "data_of(out)", size: "size_of(out)" }
    } else {
        let component = c_type(&row.types[0]);
        let out = format!("output<{component}> out");
        Spelling { component, template: "", out, data: "out.data", size: "out.size" }
    }
}

/// The C function whose name starts with `prefix`.
fn function(row: &Row, prefix: &str) -> String {
    let names: Vec<String> =
        row.variants().map(|own| format!("{prefix}{}", own.c_name())).collect();
    if row.has_two_types() { format!("by_size<T>({})", names.join(", ")) } else { names.concat() }
}

fn declaration(row: &Row, parameter: &Parameter, is_keyed: bool) -> String {
    let kind = match (parameter.kind, row.type_of(parameter)) {
        (Kind::Dimension, _) => "std::size_t".into(),
        (Kind::Number, own) if is_keyed => format!("parameter<{}>", c_type(own)),
        (Kind::Number, "u64") => "natural".into(),
        (Kind::Number, own) => c_type(own).into(),
        (Kind::Array | Kind::Matrix, own) => format!("input<{}>", c_type(own)),
    };
    format!("{kind} {}", parameter.name)
}

/// It gives a `std::vector` if an array sets the length, and else a `std::array`.
fn single_draw(row: &Row) -> String {
    let (name, component) = (row.identifier(), spelling(row).component);
    let (mut result, mut length) = (format!("std::vector<{component}>"), String::new());
    match (row.first(Kind::Array), row.components) {
        (Some(array), _) => length = format!("({}.size)", array.name),
        (None, Some(fixed)) => result = format!("std::array<{component}, {fixed}>"),
        (None, None) => result = format!("std::array<{component}, Dimension>"),
    }
    let dimension = row.first(Kind::Dimension).map(|_| "std::size_t Dimension");
    let generics: Vec<&str> =
        dimension.into_iter().chain(row.has_two_types().then_some("class T = double")).collect();
    let template = if generics.is_empty() {
        String::new()
    } else {
        format!("template <{}>\n  ", generics.join(", "))
    };
    let declared: Vec<String> = row.per_id().map(|own| declaration(row, own, false)).collect();
    let pass = |own: &Parameter| {
        if own.kind == Kind::Dimension { "Dimension, ".into() } else { format!("{}, ", own.name) }
    };
    let passed: String = row.parameters.iter().map(pass).collect();
    format!(
        "  {template}{result} {name}({}) {{
    {result} variate{length};
    fill_{name}({passed}variate);
    return variate;
  }}
",
        declared.join(", ")
    )
}

fn fill(row: &Row) -> String {
    let Spelling { template, out, data, size, .. } = spelling(row);
    let declared: String =
        row.parameters.iter().map(|own| declaration(row, own, false) + ", ").collect();
    let first = row.first(Kind::Array).map(|array| &array.name);
    let statement = |own: &Parameter| match (own.kind, &own.name) {
        (Kind::Array, name) if Some(name) != first => {
            format!("    check_lengths({name}.size == dimension);\n")
        }
        (Kind::Matrix, name) => {
            format!("    check_lengths(vectors_in({name}.size, dimension) == dimension);\n")
        }
        _ => String::new(),
    };
    let dimension = first.map(|name| format!("    const std::size_t dimension = {name}.size;\n"));
    let checks: String =
        dimension.into_iter().chain(row.parameters.iter().map(statement)).collect();
    let pass = |own: &Parameter| own.name.clone() + if own.is_list() { ".data" } else { "" };
    format!(
        "  {template}void fill_{}({declared}{out}) {{
{checks}    const std::size_t vectors = vectors_in({size}, {});
    check({}(this->handle(){}, {data}, vectors));
  }}
",
        row.identifier(),
        row.dimension(),
        function(row, "lanerng_fill_"),
        continued(row.c_arguments(pass, "dimension"))
    )
}

fn keyed_draw(row: &Row) -> String {
    let Spelling { component, template, out, .. } = spelling(row);
    let mut declared = row.c_arguments(|own| declaration(row, own, true), "std::size_t dimension");
    declared.push(out);
    let stride = |own: &Parameter| {
        let name = &own.name;
        let stride = match own.kind {
            Kind::Matrix => {
                format!("stride(vectors_in({name}.size, dimension), dimension) * dimension")
            }
            _ => format!("stride({name}.size, dimension)"),
        };
        format!("    const std::size_t {name}_stride = {stride};\n")
    };
    let strides: String = row.parameters.iter().filter(|own| own.is_list()).map(stride).collect();
    let pass = |own: &Parameter| match &own.name {
        name if own.is_list() => format!("{name}.data, {name}_stride"),
        name => format!("{name}.data_for(batch_.count), {name}.stride()"),
    };
    let passed = continued(row.c_arguments(pass, "dimension"));
    let places = format!("vector_places<{component}>(out, {})", row.dimension());
    let call = match row.per_id().next() {
        None => format!("check(draw(&batch_, threads_{passed}, {places}))"),
        Some(_) => format!(
            "draw_or_trace(draw, {},\n                  {places}{passed})",
            function(row, "lanerng_keyed_check_")
        ),
    };
    format!(
        "
  // {}
  {template}void {}({}) const {{
{strides}    const auto draw = {};
    {call};
  }}
",
        row.summary,
        row.identifier(),
        declared.join(", "),
        function(row, "lanerng_keyed_parallel_")
    )
}

/// A whole header, whose `class` lacks only its closing brace.
fn header(guard: &str, includes: &str, class: &str) -> String {
    format!(
        "// {FROM_THE_TABLE}
// Include <lanerng.hpp>, not this file.
#ifndef {guard}
#define {guard}

{includes}

namespace lanerng {{
namespace detail {{

{class}}};

}}  // namespace detail
}}  // namespace lanerng

#endif  // {guard}
"
    )
}

pub fn of_engines(rows: &[Row]) -> String {
    let members = |row: &Row| format!("\n{}{}{}", docs::in_cpp(row), single_draw(row), fill(row));
    let class = format!(
        "// A fill writes whole vectors to a contiguous range of numbers, one after the other. With room for one, it is a single
// draw that allocates nothing. lanerng.h gives each density.
template <class Base>
class with_vectors : public Base {{
 public:{}",
        rows.iter().map(members).collect::<String>()
    );
    let includes =
        "#include <array>\n#include <vector>\n\n#include \"integers.hpp\"\n#include \"ranges.hpp\"";
    header("LANERNG_VECTORS_HPP", includes, &class)
}

pub fn of_batches(rows: &[Row]) -> String {
    let class = format!(
        "// Each id gets `width` vectors. An array parameter has the length for one id, which all then share, or one such row
// for each id.
class keyed_vectors : public keyed_variates {{
 public:{}",
        rows.iter().map(keyed_draw).collect::<String>()
    );
    header("LANERNG_KEYED_VECTORS_HPP", "#include \"keyed_variates.hpp\"", &class)
}
