//! The Python package's part: the laws of its native module, and the methods of `Generator` and `Key`.

use super::table::{FROM_THE_TABLE, Kind, Parameter, Row, Value, Variant};
use crate::numpydoc::{Docstring, Entry, usual_meaning};
use crate::python::{definition, tuple};

/// The native module's `Kind` for a Rust type.
fn kind(rust_type: &str) -> String {
    match rust_type {
        "u64" => "Kind::Count".into(),
        "usize" => "Kind::Index".into(),
        real => format!("Kind::{}", real.to_uppercase()),
    }
}

fn native_draw(variant: Variant<'_>) -> String {
    let row = variant.row;
    let column = |(at, own): (usize, &Parameter)| {
        format!("    let {} = columns[{at}].rows::<{}>();\n", own.name, row.type_of(own))
    };
    let columns: String = row.parameters.iter().enumerate().map(column).collect();
    let element = if row.parameters.is_empty() { "_" } else { "element" };
    let distribution = variant.construction(|own| {
        format!("{}(element){}", own.name, if own.is_list() { "" } else { "[0]" })
    });
    format!(
        "
fn {}(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {{
{columns}    let distribution = |{element}| {distribution};
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}}
",
        variant.c_name()
    )
}

fn law(row: &Row) -> String {
    let parameter = |own: &Parameter| {
        let rank = match own.kind {
            Kind::Number | Kind::Dimension => 0,
            Kind::Array => 1,
            Kind::Matrix => 2,
        };
        format!("Parameter {{ name: {:?}, rank: {rank} }}", own.python_name())
    };
    let parameters: Vec<String> = row.parameters.iter().map(parameter).collect();
    let kinds: Vec<String> = row.parameters.iter().map(|own| kind(row.type_of(own))).collect();
    let variant = |own: Variant<'_>| {
        let (value, kinds, draw) = (kind(own.value), kinds.join(", "), own.c_name());
        format!("            Variant {{ value: {value}, parameters: &[{kinds}], draw: {draw} }},\n")
    };
    format!(
        "    Law {{
        name: {:?},
        parameters: &[{}],
        variants: &[
{}        ],
    }},
",
        row.identifier(),
        parameters.join(", "),
        row.variants().map(variant).collect::<String>()
    )
}

pub fn laws(rows: &[Row]) -> String {
    let laws: String = rows.iter().map(law).collect();
    let draws: String = rows.iter().flat_map(Row::variants).map(native_draw).collect();
    format!(
        "//! {FROM_THE_TABLE}

use bytemuck::cast_slice_mut;
use lanerng::Error;
use lanerng::dist::*;

use crate::values::ParameterValues;
use crate::kind::Kind;
use crate::law::{{Job, Law, Parameter, Refused, Variant, vectors}};

pub static LAWS: &[Law] = &[
{laws}];
{draws}"
    )
}

/// One of a method's own arguments.
struct Argument {
    name: String,
    annotation: String,
    default: Option<String>,
}

/// The parameters in the order of Python's method.
fn in_order(row: &Row) -> Vec<&Parameter> {
    let mut parameters: Vec<&Parameter> = row.parameters.iter().collect();
    if let Some(order) = &row.python_order {
        let place = |own: &&Parameter| order.iter().position(|name| *name == own.name);
        assert!(parameters.iter().all(|own| place(own).is_some()), "{}: `python_order`", row.name);
        parameters.sort_by_key(place);
    }
    parameters
}

fn arguments(row: &Row) -> Vec<Argument> {
    let argument = |name: &str, annotation: &str, default: Option<&str>| Argument {
        name: name.into(),
        annotation: annotation.into(),
        default: default.map(Into::into),
    };
    let required = in_order(row).into_iter().map(|own| {
        let annotation = if own.kind == Kind::Dimension { "SupportsIndex" } else { "ArrayLike" };
        argument(own.python_name(), annotation, None)
    });
    let choices = row
        .python_choices
        .iter()
        .map(|(name, choices)| argument(name, "str", Some(&format!("{:?}", choices[0]))));
    required
        .chain([argument("size", "Size", Some("None"))])
        .chain(choices)
        .chain(row.has_two_types().then(|| argument("dtype", "DTypeLike", Some("np.float64"))))
        .chain([argument("out", "Out", Some("None"))])
        .collect()
}

fn result(row: &Row) -> &'static str {
    if row.types == ["u64"] { "Counts" } else { "Reals" }
}

/// The function that checks the arguments and draws, for either class.
fn function(row: &Row) -> String {
    let (name, law) = (row.identifier(), row.identifier().to_uppercase());
    let mut statements = Vec::new();
    for (name, choices) in &row.python_choices {
        let quoted: Vec<String> = choices.iter().map(|own| format!("'{own}'")).collect();
        statements.push(format!("if {name} not in {choices:?}:"));
        statements
            .push(format!("    raise ValueError(\"{name} must be {}\")", quoted.join(" or ")));
    }
    let first = row.first(Kind::Array).map(Parameter::python_name);
    let mut dimension = row.dimension();
    for own in &row.parameters {
        let name = own.python_name();
        if own.kind == Kind::Dimension {
            statements.push(format!("{name} = whole({name}, {name:?}, 1, LARGEST_LENGTH)"));
            dimension = name.into();
        } else if own.is_list() {
            let converter = if row.type_of(own) == "u64" { "as_integers" } else { "as_reals" };
            statements.push(format!("{name} = as_rows({converter}({name}, {name:?}), {name:?})"));
        }
    }
    if let Some(first) = first {
        // The constructor compares the lengths of the others.
        dimension = format!("{first}.shape[-1]");
    }
    let given: Vec<&str> = row.parameters.iter().map(Parameter::python_name).collect();
    let dtype = if row.has_two_types() { "dtype" } else { "None" };
    statements.push(format!(
        "return origin.draw({law}, {}, size, {dtype}, out, {dimension})",
        tuple(&given)
    ));
    let declared =
        arguments(row).into_iter().map(|own| format!("{}: {}", own.name, own.annotation));
    let items: Vec<String> = ["origin: Origin".into()].into_iter().chain(declared).collect();
    let body: String = statements.iter().map(|own| format!("    {own}\n")).collect();
    format!("\n\n{}\n{body}", definition("", &format!("_{name}"), &items, result(row)))
}

fn documentation(row: &Row, is_keyed: bool) -> String {
    let renamed = row.parameters.iter().filter(|own| own.python_name() != own.name);
    let renamed: Vec<String> =
        renamed.map(|own| format!("`{}` is `{}`", own.name, own.python_name())).collect();
    let renaming = (!renamed.is_empty()).then(|| format!("Here {}.", renamed.join(", and ")));
    let mut details = vec![row.law.clone()];
    details.extend((!row.domain.is_empty()).then(|| format!("Domain: {}.", row.domain)));
    details.extend(row.python_note.clone().or(renaming));
    let own: Vec<String> = row.per_id().map(|own| format!("`{}`", own.python_name())).collect();
    if is_keyed && !own.is_empty() {
        details.push(format!("Each id may have its own {}.", own.join(" and ")));
    }
    let in_c: Vec<String> =
        row.variants().map(|own| format!("`lanerng_{}`", own.c_name())).collect();
    details.push(format!("In C: {}.", in_c.join(" and ")));
    let docstring = Docstring {
        paragraphs: vec![row.summary.clone()],
        parameters: documented_parameters(row),
        result: Entry::new("ndarray", "The components lie along the last axis."),
        notes: details.join(" "),
        example: example(row),
    };
    docstring.source(is_keyed)
}

fn documented_parameters(row: &Row) -> Vec<Entry> {
    let own = in_order(row).into_iter().map(|own| {
        let number = if row.type_of(own).starts_with('f') { "float" } else { "int" };
        let kind = match own.kind {
            Kind::Dimension => number.into(),
            Kind::Number => format!("{number} or array_like of {number}s"),
            Kind::Array | Kind::Matrix => format!("array_like of {number}s"),
        };
        Entry::new(format!("{} : {kind}", own.python_name()), usual_meaning(&own.name))
    });
    let choices = row.python_choices.iter().map(|(name, choices)| {
        Entry::new(
            format!("{name} : {{'{}'}}, optional", choices.join("', '")),
            "It is NumPy's, and no value depends on it.",
        )
    });
    let dtype = row.has_two_types().then(|| Entry::dtype("float64 or float32"));
    own.chain([Entry::size()]).chain(choices).chain(dtype).chain([Entry::out()]).collect()
}

fn literal(value: &Value) -> String {
    match value {
        Value::Whole(whole) => whole.to_string(),
        Value::Real(real) => real.to_string(),
        Value::List(items) => {
            format!("[{}]", items.iter().map(literal).collect::<Vec<_>>().join(", "))
        }
        Value::Rising { from, count } => format!("range({from}, {})", from + count),
    }
}

fn example(row: &Row) -> (String, String) {
    let argument = |own| format!("{}, ", literal(row.value_of(own, &row.example)));
    let arguments: String = in_order(row).into_iter().map(argument).collect();
    (
        format!("{}({arguments}size=5)", row.identifier()),
        format!("(5, {})", row.dimension_of(&row.example)),
    )
}

fn method(row: &Row, is_keyed: bool) -> String {
    let (name, arguments) = (row.identifier(), arguments(row));
    let declare = |Argument { name, annotation, default }: &Argument| match default {
        Some(default) => format!("{name}: {annotation} = {default}"),
        None => format!("{name}: {annotation}"),
    };
    let mut items: Vec<String> =
        ["self".into()].into_iter().chain(arguments.iter().map(declare)).collect();
    items.extend(is_keyed.then(|| "**options: Unpack[BatchOptions]".into()));
    let passed: Vec<&str> = arguments.iter().map(|own| own.name.as_str()).collect();
    let (setting, origin) = if is_keyed {
        (format!("        batch = self._batch({name:?}, **options)\n"), "batch")
    } else {
        (String::new(), "self._state")
    };
    format!(
        "\n{}\n{}{setting}        return _{name}({origin}, {})\n",
        definition("    ", &name, &items, result(row)),
        documentation(row, is_keyed),
        passed.join(", ")
    )
}

pub fn methods(rows: &[Row]) -> String {
    let generated = || rows.iter().filter(|row| !row.own_python);
    let constant =
        |row: &Row| format!("{} = Law({:?})\n", row.identifier().to_uppercase(), row.identifier());
    let laws: String = rows.iter().map(constant).collect();
    let functions: String = generated().map(function).collect();
    let [of_generator, of_key] = [false, true]
        .map(|is_keyed| generated().map(|row| method(row, is_keyed)).collect::<String>());
    let helpers = ["LARGEST_LENGTH", "as_integers", "as_reals", "as_rows", "whole"];
    let used: Vec<&str> = helpers.into_iter().filter(|name| functions.contains(name)).collect();
    format!(
        "\"\"\"{FROM_THE_TABLE}\"\"\"

# The native `draw` gives a number or an array, so its type is `Any`. For vectors it is always an array.
# mypy: disable-error-code=\"no-any-return\"

from __future__ import annotations

from typing import SupportsIndex, Unpack

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._arguments import {}
from ._batch import Batches, BatchOptions
from ._native import Law, State
from ._types import Counts, Origin, Out, Reals, Size

{laws}{functions}

class VectorVariates:
    \"\"\"The distributions of vectors, for `Generator`.\"\"\"

    _state: State
{of_generator}

class KeyedVectorVariates(Batches):
    \"\"\"The distributions of vectors, for `Key`.\"\"\"
{of_key}",
        used.join(", ")
    )
}
