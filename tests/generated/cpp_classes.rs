//! The C++ classes that meet RandomNumberDistribution.

use crate::FROM_THE_TABLE;
use crate::table::{Class, Row, Variant, c_type, continued};

/// How a class spells its types.
struct Types {
    /// The name of the template's parameter and its default, if it is a template.
    template: Option<(&'static str, &'static str)>,
    result: &'static str,
    drawn: String,
}

fn types(row: &Row) -> Types {
    let (real, integer) = (Some(("RealType", "double")), Some(("IntType", "int")));
    let types: Vec<&str> = row.types.iter().map(String::as_str).collect();
    let (template, drawn) = match types[..] {
        ["f64", "f32"] => (real, "real_for<RealType>"),
        ["f64"] => (real, "double"),
        ["u64"] => (integer, "std::uint64_t"),
        ["bool"] => (None, "std::uint8_t"),
        _ => (integer, "integer_for<IntType>"),
    };
    Types { template, result: template.map_or("bool", |(name, _)| name), drawn: drawn.into() }
}

/// A parameter as the standard names it.
struct Accessor<'a> {
    name: &'a str,
    default: &'a str,
    kind: &'static str,
    /// It, as the library takes it.
    argument: String,
}

fn accessors<'a>(row: &'a Row, class: &'a Class) -> Vec<Accessor<'a>> {
    assert_eq!(class.parameters.len(), row.parameters.len(), "the C++ parameters of {}", row.name);
    let first = row.variants().next().unwrap();
    let accessor = |(declared, (_, kind)): (&'a String, (&str, &str))| {
        let (name, default) =
            declared.split_once(" = ").expect("a C++ parameter is NAME = DEFAULT");
        let (kind, argument) = if kind != first.value {
            (c_type(kind), format!("{name}_"))
        } else if row.types == ["u64"] {
            (types(row).result, format!("as_count({name}_)"))
        } else {
            (types(row).result, format!("static_cast<drawn_type>({name}_)"))
        };
        Accessor { name, default, kind, argument }
    };
    class.parameters.iter().zip(first.parameters()).map(accessor).collect()
}

fn each(
    accessors: &[Accessor<'_>],
    separator: &str,
    text: impl Fn(&Accessor<'_>) -> String,
) -> String {
    accessors.iter().map(text).collect::<Vec<_>>().join(separator)
}

/// One name for the C functions of all types, so that the type of the struct picks among them.
fn prepare_overload(variant: Variant<'_>) -> String {
    let parameters =
        continued(variant.parameters().map(|(name, kind)| format!("{} {name}", c_type(kind))));
    let arguments: String =
        variant.row.parameter_names().iter().map(|name| format!("{name}, ")).collect();
    format!(
        "inline lanerng_status prepare_{}(lanerng_prepared_{} *out{parameters}) {{ return lanerng_prepare_{}({arguments}out); }}\n",
        variant.row.identifier(),
        variant.element(),
        variant.c_name()
    )
}

/// The constructors of a class or of its parameters. `body` makes the initialisers from the arguments.
fn constructors(name: &str, accessors: &[Accessor<'_>], body: &str) -> String {
    let [first, rest @ ..] = accessors else { return format!("  {name}(){body} {{}}\n") };
    let defaulted =
        continued(rest.iter().map(|it| format!("{} {} = {}", it.kind, it.name, it.default)));
    format!(
        "  {name}() : {name}({kind}({default})) {{}}\n  explicit {name}({kind} {}{defaulted}){body} {{}}\n",
        first.name,
        kind = first.kind,
        default = first.default
    )
}

fn parameters_class(row: &Row, class: &Class, accessors: &[Accessor<'_>]) -> String {
    let Types { template, result, drawn } = types(row);
    let (member, name, is_inline) =
        (row.identifier(), format!("{}_parameters", class.name), row.inline);
    let (head, arguments) = template.map_or_else(Default::default, |(kind, _)| {
        (format!("template <class {kind}>\n"), format!("<{kind}>"))
    });
    let initialisers = each(accessors, ", ", |it| format!("{0}_({0})", it.name));
    let constructors = constructors(
        &name,
        accessors,
        &if accessors.is_empty() { String::new() } else { format!(" : {initialisers}") },
    );
    let getters = each(accessors, "", |it| {
        format!("  {} {1}() const noexcept {{ return {1}_; }}\n", it.kind, it.name)
    });
    let fields = each(accessors, "", |it| format!("  {} {}_;\n", it.kind, it.name));
    let passed = each(accessors, ", ", |it| it.argument.clone());
    let prepare_arguments = continued(accessors.iter().map(|it| it.argument.clone()));
    let call =
        if row.types.len() > 1 { format!("template {member}<drawn_type>") } else { member.clone() };
    let (equal, visit) = if accessors.is_empty() {
        (
            format!("(const {name} &, const {name} &) {{ return true; }}"),
            "(Self &, Visitor &) {}".to_string(),
        )
    } else {
        let equal = each(accessors, " && ", |it| format!("left.{0}_ == right.{0}_", it.name));
        let visits = each(accessors, " ", |it| format!("visitor(self.{}_);", it.name));
        (
            format!("(const {name} &left, const {name} &right) {{ return {equal}; }}"),
            format!("(Self &self, Visitor &visitor) {{ {visits} }}"),
        )
    };
    format!(
        "{head}class {name} {{
 public:
  using distribution_type = {}_distribution{arguments};
  using result_type = {result};
  using drawn_type = {drawn};
  static constexpr bool is_inline = {is_inline};

{constructors}{getters}  friend bool operator=={equal}
  friend bool operator!=(const {name} &left, const {name} &right) {{ return !(left == right); }}

  lanerng_status prepare(prepared_for<drawn_type> *out) const {{ return prepare_{member}(out{prepare_arguments}); }}
  template <class Engine>
  drawn_type draw(Engine &rng) const {{ return rng.{call}({passed}); }}
  template <class Self, class Visitor>
  static void visit{visit}

 private:
{fields}}};
",
        class.name
    )
}

fn bound(text: &str, result: &str) -> String {
    match text {
        "lowest" => format!("std::numeric_limits<{result}>::lowest()"),
        "largest" => format!("(std::numeric_limits<{result}>::max)()"),
        other => other.into(),
    }
}

fn distribution_class(row: &Row, class: &Class) -> String {
    let Types { template, result, .. } = types(row);
    let (accessors, name, summary) =
        (accessors(row, class), format!("{}_distribution", class.name), &row.summary);
    let (declaration, head, arguments) =
        template.map_or_else(Default::default, |(kind, default)| {
            (
                format!("template <class {kind} = {default}>\n"),
                format!("template <class {kind}>\n"),
                format!("<{kind}>"),
            )
        });
    let overloads: String = row.variants().map(prepare_overload).collect();
    let parameters_class = parameters_class(row, class, &accessors);
    let parameters = format!("detail::{}_parameters{arguments}", class.name);
    let names = each(&accessors, ", ", |it| it.name.into());
    let constructors = constructors(&name, &accessors, &format!(" : base({parameters}({names}))"));
    let getters = each(&accessors, "", |it| {
        format!("  {} {1}() const noexcept {{ return this->param().{1}(); }}\n", it.kind, it.name)
    });
    let [least, greatest] = class.range.each_ref().map(|text| bound(text, result));
    format!(
        "
{declaration}class {name};

namespace detail {{
{overloads}
{parameters_class}}}  // namespace detail

// {summary}
{head}class {name} : public detail::distribution<{parameters}> {{
  using base = detail::distribution<{parameters}>;

 public:
{constructors}  explicit {name}(const {parameters} &parameters) : base(parameters) {{}}
{getters}  {result}(min)() const noexcept {{ return {least}; }}
  {result}(max)() const noexcept {{ return {greatest}; }}
}};
"
    )
}

pub fn classes(rows: &[Row]) -> String {
    let class = |row: &Row| row.class.as_ref().map(|class| distribution_class(row, class));
    let classes: String = rows.iter().filter_map(class).collect();
    format!(
        "// {FROM_THE_TABLE}
// The distributions as classes that stand in for those of <random>. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_DISTRIBUTIONS_HPP
#define LANERNG_DISTRIBUTIONS_HPP

#include \"distribution.hpp\"

namespace lanerng {{
{classes}
}}  // namespace lanerng

#endif  // LANERNG_DISTRIBUTIONS_HPP
"
    )
}
