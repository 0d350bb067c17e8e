//! The Python package's part of the table: the laws of its native module, and the methods of `Generator` and `Key`.

use crate::files::FROM_THE_TABLE;
use crate::numpydoc::{Docstring, Entry, usual_meaning};
use crate::table::{Row, Variant};

const COLUMNS: usize = 124;

/// One method of a row.
struct Method<'a> {
    row: &'a Row,
    name: String,
    /// For each of the row's parameters in order.
    arguments: Vec<Argument<'a>>,
}

struct Argument<'a> {
    /// `None` if the method fixes it at its `default`.
    name: Option<&'a str>,
    default: Option<&'a str>,
    is_keyword_only: bool,
}

/// Reads what the table's first lines describe under `python`.
fn arguments(text: &str) -> Vec<Argument<'_>> {
    let mut is_keyword_only = false;
    let items = text.split_terminator(", ").filter_map(|item| {
        is_keyword_only |= item == "*";
        let (name, default) = match item.split_once('=') {
            _ if item == "*" => return None,
            _ if item.parse::<f64>().is_ok() => (None, Some(item)),
            Some((name, default)) => (Some(name), Some(default)),
            None => (Some(item), None),
        };
        Some(Argument { name, default, is_keyword_only })
    });
    items.collect()
}

fn methods(row: &Row) -> Vec<Method<'_>> {
    let Some(listed) = &row.python else {
        let own = row.parameters.iter().map(|parameter| Argument {
            name: Some(&parameter.name),
            default: parameter.default.as_deref(),
            is_keyword_only: false,
        });
        return vec![Method { row, name: row.identifier(), arguments: own.collect() }];
    };
    let methods: Vec<Method<'_>> = listed
        .iter()
        .map(|(name, text)| Method { row, name: name.clone(), arguments: arguments(text) })
        .collect();
    assert!(methods.iter().all(|own| own.arguments.len() == row.parameters.len()), "{}", row.name);
    methods
}

/// Python's `integers` draws these, and NumPy keeps their types. Every other `u64` is a count.
fn is_range_of_integers(row: &Row) -> bool {
    row.types.len() > 1 && !row.variants().any(Variant::is_real)
}

fn kind(row: &Row, rust_type: &str) -> String {
    match rust_type {
        "u64" if !is_range_of_integers(row) => "Count".into(),
        "bool" => "Bool".into(),
        other => other.to_uppercase(),
    }
}

fn variants(row: &Row) -> String {
    let one = |variant: Variant<'_>| {
        let typed = |own: &str| format!("{own} as {}", kind(row, own));
        let parameters: Vec<String> =
            variant.parameters().map(|(name, own)| format!("{name}: {}", typed(own))).collect();
        format!(
            "    variant!({}({}) -> {}, {}),\n",
            row.identifier(),
            parameters.join(", "),
            typed(variant.value),
            variant.construction(&row.parameter_names())
        )
    };
    let (name, count) = (row.identifier().to_uppercase(), row.types.len());
    let lines: String = row.variants().map(one).collect();
    format!("\nstatic {name}: [Variant; {count}] = [\n{lines}];\n")
}

fn law(method: &Method<'_>) -> String {
    let names = method.arguments.iter().zip(&method.row.parameters);
    let parameters: Vec<String> =
        names.map(|(own, row)| format!("number({:?})", own.name.unwrap_or(&row.name))).collect();
    format!(
        "    Law {{ name: {:?}, parameters: &[{}], variants: &{} }},\n",
        method.name,
        parameters.join(", "),
        method.row.identifier().to_uppercase()
    )
}

pub fn laws(rows: &[Row]) -> String {
    let laws: String = rows.iter().flat_map(methods).map(|method| law(&method)).collect();
    let variants: String =
        rows.iter().filter(|row| !methods(row).is_empty()).map(variants).collect();
    format!(
        "//! {FROM_THE_TABLE}

use lanerng::Error;
use lanerng::dist::*;

use crate::kind::Kind;
use crate::law::{{Law, Source, Stored, Variant, all_shared, from_stream, number, variant}};

pub static LAWS: &[Law] = &[
{laws}];
{variants}"
    )
}

/// The `def` of a function at this `indent`, up to its colon. `items` are its arguments.
pub fn definition(indent: &str, name: &str, items: &[String], result: &str) -> String {
    let on_one_line = format!("{indent}def {name}({}) -> {result}:", items.join(", "));
    if on_one_line.len() <= COLUMNS {
        return on_one_line;
    }
    let mut lines = vec![String::new()];
    for item in items {
        if lines.last().unwrap().len() + item.len() + 10 > COLUMNS {
            lines.push(String::new());
        }
        *lines.last_mut().unwrap() += &format!(" {item},");
    }
    let lines: String = lines.iter().map(|line| format!("{indent}   {line}\n")).collect();
    format!("{indent}def {name}(\n{lines}{indent}) -> {result}:")
}

pub fn tuple(items: &[&str]) -> String {
    if let [only] = items { format!("({only},)") } else { format!("({})", items.join(", ")) }
}

/// The annotations of one signature.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// The overload for plain numbers.
    Single,
    /// The overload for an array of `float64`, where there is a choice.
    Doubles,
    /// The overload for everything else.
    Array,
    Implementation,
    Keyed,
}

impl Method<'_> {
    /// NumPy's type for the variates, Python's for one of them, and ours for an array.
    fn types(&self) -> [&'static str; 3] {
        match self.row.types[0].as_str() {
            "f64" if self.row.types.len() > 1 => ["np.float64", "float", "Reals"],
            "f64" => ["np.float64", "float", "Doubles"],
            "bool" => ["np.bool", "bool", "Booleans"],
            _ => ["np.int64", "int", "Counts"],
        }
    }

    fn signature(&self, form: Form) -> String {
        let [dtype, single, array] = self.types();
        let [number, size, out] = if form == Form::Single {
            ["float", "None", "None"]
        } else {
            ["ArrayLike", "Size", "Out"]
        };
        let declared = |keyword_only: bool| {
            let chosen =
                self.arguments.iter().filter(move |own| own.is_keyword_only == keyword_only);
            chosen.filter_map(move |own| {
                let default = own.default.map_or(String::new(), |value| format!(" = {value}"));
                Some(format!("{}: {number}{default}", own.name?))
            })
        };
        let mut items: Vec<String> = ["self".into()].into_iter().chain(declared(false)).collect();
        let dtypes = if form == Form::Doubles { "Float64" } else { "DTypeLike" };
        items.push(format!("size: {size} = None, dtype: {dtypes} = {dtype}, out: {out} = None"));
        items.extend(
            declared(true)
                .enumerate()
                .map(|(at, own)| if at == 0 { format!("*, {own}") } else { own }),
        );
        items.extend((form == Form::Keyed).then(|| "**options: Unpack[BatchOptions]".into()));
        let result = match form {
            Form::Single => single,
            Form::Doubles => "Doubles",
            Form::Array => array,
            Form::Implementation | Form::Keyed => "Any",
        };
        definition("    ", &self.name, &items, result)
    }

    fn parameters(&self, keyword_only: bool) -> impl Iterator<Item = Entry> {
        let variant = self.row.variants().next().unwrap();
        let chosen = self
            .arguments
            .iter()
            .zip(variant.parameters())
            .filter(move |(own, _)| own.is_keyword_only == keyword_only);
        chosen.filter_map(|(own, (name, kind))| {
            let number = if kind.starts_with('f') { "float" } else { "int" };
            let default = own.default.map_or(String::new(), |value| format!(", default {value}"));
            let meaning =
                self.row.meanings.get(name).map_or_else(|| usual_meaning(name), String::as_str);
            Some(Entry::new(
                format!("{} : {number} or array_like of {number}s{default}", own.name?),
                meaning,
            ))
        })
    }

    fn example(&self) -> String {
        let given =
            self.arguments.iter().zip(self.row.example().values).filter_map(|(own, value)| {
                let (name, value) = (own.name?, value.replace("inf", "np.inf"));
                Some(if own.is_keyword_only {
                    format!("{name}={value}, ")
                } else {
                    format!("{value}, ")
                })
            });
        format!("{}({}size=(2, 3))", self.name, given.collect::<String>())
    }

    /// The law is in the library's terms, and the notes say how the arguments become its parameters.
    fn docstring(&self) -> Docstring {
        let Row { summary, law, domain, .. } = self.row;
        let renamed: Vec<String> = (self.arguments.iter().zip(&self.row.parameters))
            .filter(|(own, row)| own.name != Some(&row.name))
            .map(|(own, row)| {
                format!(
                    "`{}` is {}",
                    row.name,
                    own.name
                        .map_or_else(|| own.default.unwrap().into(), |name| format!("`{name}`"))
                )
            })
            .collect();
        let meaning = match self.row.python_notes.get(&self.name) {
            Some(note) => note.clone(),
            None if renamed.is_empty() => String::new(),
            None => format!("Here {}.", renamed.join(", and ")),
        };
        let in_c: Vec<String> =
            self.row.variants().map(|own| format!("`lanerng_{}`", own.c_name())).collect();
        let domain = if domain.is_empty() { String::new() } else { format!("Domain: {domain}.") };
        let notes = [law.clone(), domain, meaning, format!("In C: {}.", in_c.join(" and "))];
        let [dtype, single, _] = self.types();
        let dtypes =
            if self.row.types.len() > 1 { "float64 or float32" } else { &dtype["np.".len()..] };
        let shared = [Entry::size(), Entry::dtype(dtypes), Entry::out()];
        Docstring {
            paragraphs: vec![summary.clone()],
            parameters: self.parameters(false).chain(shared).chain(self.parameters(true)).collect(),
            result: Entry::new(
                format!("{single} or ndarray"),
                "A number, if there is no `size` and no array.",
            ),
            notes: notes.into_iter().filter(|note| !note.is_empty()).collect::<Vec<_>>().join(" "),
            example: (self.example(), "(2, 3)".into()),
        }
    }

    fn source(&self, is_keyed: bool) -> String {
        let given: Vec<&str> =
            self.arguments.iter().map(|own| own.name.or(own.default).unwrap()).collect();
        let draw =
            format!("draw({}, {}, size, dtype, out)", self.name.to_uppercase(), tuple(&given));
        let docstring = self.docstring().source(is_keyed);
        if is_keyed {
            let signature = self.signature(Form::Keyed);
            let batch = format!("self._batch({:?}, **options)", self.name);
            return format!("\n{signature}\n{docstring}        return {batch}.{draw}\n");
        }
        let has_choice = self.row.types.len() > 1;
        let forms = [Form::Single, Form::Doubles, Form::Array]
            .into_iter()
            .filter(|&form| form != Form::Doubles || has_choice);
        let overloads: String =
            forms.map(|form| format!("    @overload\n{} ...\n", self.signature(form))).collect();
        let implementation = self.signature(Form::Implementation);
        format!("\n{overloads}{implementation}\n{docstring}        return self._state.{draw}\n")
    }
}

/// The constants for the laws, and the methods.
fn class_parts(rows: &[Row], is_keyed: bool) -> (String, String) {
    let own = rows.iter().filter(|row| !is_range_of_integers(row)).flat_map(methods);
    own.map(|method| {
        (
            format!("{} = Law({:?})\n", method.name.to_uppercase(), method.name),
            method.source(is_keyed),
        )
    })
    .collect()
}

pub fn generator(rows: &[Row]) -> String {
    let (laws, methods) = class_parts(rows, false);
    format!(
        "\"\"\"{FROM_THE_TABLE}\"\"\"

# mypy: disable-error-code=\"overload-overlap\"

from __future__ import annotations

from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._native import Law, State
from ._types import Booleans, Counts, Doubles, Float64, Out, Reals, Size

{laws}

class Variates:
    \"\"\"The distributions of one number, for `Generator`.\"\"\"

    _state: State
{methods}"
    )
}

pub fn key(rows: &[Row]) -> String {
    let (laws, methods) = class_parts(rows, true);
    format!(
        "\"\"\"{FROM_THE_TABLE}\"\"\"

from __future__ import annotations

from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._batch import Batches, BatchOptions
from ._native import Law
from ._types import Out, Size

{laws}

class KeyedVariates(Batches):
    \"\"\"The distributions of one number, for `Key`.\"\"\"
{methods}"
    )
}
