//! The C++ classes that meet RandomNumberDistribution.

use crate::files::FROM_THE_TABLE;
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
    /// Its name in the library.
    own_name: &'a str,
    default: &'a str,
    kind: &'static str,
    /// Whether the standard has an integer, where the library takes a real.
    is_whole: bool,
    /// Whether the library takes a `uint64_t`, so that it must not be negative.
    is_count: bool,
    /// It, as the library takes it.
    argument: String,
}

impl Accessor<'_> {
    /// Its type in a constructor.
    fn taken_as(&self) -> &'static str {
        if self.is_whole { "detail::any_number" } else { self.kind }
    }

    /// The member functions that give it. `value` makes the expression for the one of that name.
    fn getters(&self, value: impl Fn(&str) -> String) -> String {
        let getter = |kind: &str, name: &str, promise: &str| {
            format!("  {kind} {name}() const{promise} {{ return {}; }}\n", value(name))
        };
        if self.is_whole {
            getter("IntType", self.name, "") + &getter(self.kind, self.own_name, " noexcept")
        } else {
            getter(self.kind, self.name, " noexcept")
        }
    }
}

fn accessors<'a>(row: &'a Row, class: &'a Class) -> Vec<Accessor<'a>> {
    assert_eq!(class.parameters.len(), row.parameters.len(), "the C++ parameters of {}", row.name);
    let first = row.variants().next().unwrap();
    let accessor = |(declared, (own_name, kind)): (&'a String, (&'a str, &str))| {
        let (name, default) =
            declared.split_once(" = ").expect("a C++ parameter is NAME = DEFAULT");
        let is_count = kind == first.value && row.types == ["u64"];
        let (kind, argument) = if kind != first.value {
            (c_type(kind), format!("{name}_"))
        } else {
            (types(row).result, format!("static_cast<drawn_type>({name}_)"))
        };
        let is_whole = class.whole.as_deref() == Some(name);
        Accessor { name, own_name, default, kind, is_whole, is_count, argument }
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
        "  {name}() : {name}({kind}({default})) {{}}\n  explicit {name}({} {}{defaulted}){body} {{}}\n",
        first.taken_as(),
        first.name,
        kind = first.kind,
        default = first.default
    )
}

/// What a class of parameters has in place of the members of `parameter_defaults`.
fn own_traits(row: &Row, class: &Class, accessors: &[Accessor<'_>]) -> String {
    let flags = [("is_inline", row.inline), ("has_spare", class.spare)].into_iter();
    let flag = |(name, _)| format!("  static constexpr bool {name} = true;\n");
    let mut members: String = flags.filter(|&(_, is_set)| is_set).map(flag).collect();
    if let Some(bits) = &row.bits {
        let field = |bits: String, it: &Accessor<'_>| {
            bits.replace(&format!("{})", it.own_name), &format!("{}_)", it.name))
        };
        let bits = accessors.iter().fold(bits.replace("max(", "(std::max)("), field);
        members += &format!(
            "  bool may_overflow() const noexcept {{ return {bits} > std::numeric_limits<IntType>::digits; }}\n"
        );
    }
    if class.standard {
        let arguments = match types(row).template {
            Some(("IntType", _)) => "<widest_for<IntType>>",
            Some(_) => "<RealType>",
            None => "",
        };
        let assignments = each(accessors, "", |it| {
            let (name, kind) = (it.name, it.kind);
            let check = if kind == "IntType" {
                format!("    if (!fits<IntType>(standard.{name}())) return false;\n")
            } else {
                String::new()
            };
            format!("{check}    {name}_ = static_cast<{kind}>(standard.{name}());\n")
        });
        members += &format!(
            "  template <class Stream>
  bool read_standard(Stream &in) {{
    std::{}_distribution{arguments} standard;
    if (!(in >> standard)) return false;
{assignments}    return true;
  }}
",
            class.name
        );
    }
    members
}

/// The expressions that prepare a class of parameters, and that draw from `rng` by them.
fn preparing_and_drawing(row: &Row, class: &Class, accessors: &[Accessor<'_>]) -> [String; 2] {
    let arguments = continued(accessors.iter().map(|it| it.argument.clone()));
    if let Some(name) = &class.through {
        return [format!("prepare_{name}(out{arguments})"), format!("draw_{name}(rng{arguments})")];
    }
    let member = row.identifier();
    let counts = accessors.iter().filter(|it| it.is_count);
    let checks: String =
        counts.map(|it| format!("is_negative({}_) ? LANERNG_ERROR_NEGATIVE : ", it.name)).collect();
    let call =
        if row.types.len() > 1 { format!("template {member}<drawn_type>") } else { member.clone() };
    // The member checks a count itself.
    let passed =
        |it: &Accessor<'_>| if it.is_count { format!("{}_", it.name) } else { it.argument.clone() };
    [
        format!("{checks}prepare_{member}(out{arguments})"),
        format!("rng.{call}({})", each(accessors, ", ", passed)),
    ]
}

fn parameters_class(row: &Row, class: &Class, accessors: &[Accessor<'_>]) -> String {
    let Types { template, result, drawn } = types(row);
    let name = format!("{}_parameters", class.name);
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
        it.getters(|getter| match it.name {
            name if it.is_whole && getter == name => format!("whole<IntType>({name}_)"),
            name => format!("{name}_"),
        })
    });
    let fields = each(accessors, "", |it| format!("  {} {}_;\n", it.kind, it.name));
    let [preparing, drawing] = preparing_and_drawing(row, class, accessors);
    let own_traits = own_traits(row, class, accessors);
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
        "{head}class {name} : public parameter_defaults {{
 public:
  using distribution_type = {}_distribution{arguments};
  using result_type = {result};
  using drawn_type = {drawn};

{constructors}{getters}  friend bool operator=={equal}
  friend bool operator!=(const {name} &left, const {name} &right) {{ return !(left == right); }}

  lanerng_status prepare(prepared_for<drawn_type> *out) const {{ return {preparing}; }}
  template <class Engine>
  drawn_type draw(Engine &rng) const {{ return {drawing}; }}
  template <class Self, class Visitor>
  static void visit{visit}
{own_traits}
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
    let overloads: String =
        row.variants().filter(|_| class.through.is_none()).map(prepare_overload).collect();
    let parameters_class = parameters_class(row, class, &accessors);
    let parameters = format!("detail::{}_parameters{arguments}", class.name);
    let names = each(&accessors, ", ", |it| it.name.into());
    let constructors = constructors(&name, &accessors, &format!(" : base({parameters}({names}))"));
    let getters =
        each(&accessors, "", |it| it.getters(|getter| format!("this->param().{getter}()")));
    // `any_number` deduces nothing.
    let guide = class.whole.as_ref().map_or(String::new(), |_| {
        format!(
            "#if defined(__cpp_deduction_guides)
template <class IntType, detail::only_if<std::is_integral<IntType>::value> = 0>
explicit {name}(IntType, double = 0) -> {name}<IntType>;
#endif
"
        )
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
{guide}"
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
