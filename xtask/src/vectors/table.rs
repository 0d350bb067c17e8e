//! The rows of `src/distributions/vectors.toml`, whose first lines explain the fields.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::table::{construction, read_rows};

pub const FROM_THE_TABLE: &str =
    "Generated from src/distributions/vectors.toml by `make generate`. Do not edit.";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Row {
    pub name: String,
    file: Option<String>,
    pub constructor: String,
    pub types: Vec<String>,
    pub parameters: Vec<Parameter>,
    pub components: Option<usize>,
    pub summary: String,
    pub law: String,
    pub numpy: Option<String>,
    pub domain: String,
    pub method: String,
    pub example: Vec<Value>,
    pub samples: BTreeMap<String, Vec<Value>>,
    pub python_order: Option<Vec<String>>,
    #[serde(default)]
    pub python_choices: BTreeMap<String, Vec<String>>,
    pub python_note: Option<String>,
    #[serde(default)]
    pub own_python: bool,
    pub own_command: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Parameter {
    pub name: String,
    pub kind: Kind,
    r#type: Option<String>,
    pub label: Option<String>,
    pub default: Option<String>,
    python: Option<String>,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Number,
    Dimension,
    Array,
    Matrix,
}

/// What an example or a sample gives a parameter.
#[derive(Deserialize)]
#[serde(untagged)]
pub enum Value {
    Whole(i64),
    Real(f64),
    List(Vec<Value>),
    Rising { from: usize, count: usize },
}

/// A distribution with one type of component.
#[derive(Clone, Copy)]
pub struct Variant<'a> {
    pub row: &'a Row,
    pub value: &'a str,
}

pub fn rows() -> Vec<Row> {
    let rows: Vec<Row> = read_rows("src/distributions/vectors.toml");
    rows.iter().for_each(Row::check);
    rows
}

impl Row {
    /// Refuses what the generators cannot express, which would otherwise show only in some other language's compiler.
    fn check(&self) {
        let require = |holds: bool, rule: &str| assert!(holds, "{}: {rule}", self.name);
        let has = |kind| self.first(kind).is_some();
        let sources = [self.components.is_some(), has(Kind::Dimension), has(Kind::Array)];
        require(
            sources.into_iter().filter(|&is_there| is_there).count() == 1,
            "exactly one of `components`, a dimension and arrays must give the length of a vector",
        );
        require(has(Kind::Array) || !has(Kind::Matrix), "a matrix needs an array beside it");
        let is_only_precision = self.types == ["f64", "f32"] && self.per_id().next().is_none();
        require(
            self.types == ["f64"] || self.types == ["u64"] || is_only_precision,
            "its types must be f64, or u64, or with no parameter but a dimension f64 and f32",
        );
        for (at, own) in self.parameters.iter().enumerate() {
            let is_dimension = own.kind == Kind::Dimension;
            require(
                is_dimension == (own.name == "dimension")
                    && (!is_dimension || at + 1 == self.parameters.len()),
                "a dimension, and nothing else, is named `dimension`, and comes last",
            );
            require(own.r#type.as_ref().is_none_or(|own| own == "f64"), "a `type` must be f64");
            require(own.kind != Kind::Matrix || self.type_of(own) == "f64", "a matrix holds f64");
        }
        for values in self.samples.values().chain([&self.example]) {
            require(values.len() == self.parameters.len(), "each parameter needs one value");
            let dimension = self.dimension_of(values);
            let suits = |(own, value): (&Parameter, &Value)| match own.kind {
                Kind::Number | Kind::Dimension => value.length().is_none(),
                Kind::Array => value.length() == Some(dimension),
                Kind::Matrix => value.length() == Some(dimension * dimension),
            };
            require(self.parameters.iter().zip(values).all(suits), "a value has the wrong length");
        }
    }

    pub fn identifier(&self) -> String {
        self.name.replace('-', "_")
    }

    pub fn file(&self) -> String {
        self.file.clone().unwrap_or_else(|| self.identifier())
    }

    pub fn rust_type(&self) -> &str {
        self.constructor.split_once("::").expect("a constructor is TYPE::FUNCTION").0
    }

    pub fn variants(&self) -> impl Iterator<Item = Variant<'_>> {
        self.types.iter().map(|value| Variant { row: self, value })
    }

    pub fn has_two_types(&self) -> bool {
        self.types.len() > 1
    }

    pub fn first(&self, kind: Kind) -> Option<&Parameter> {
        self.parameters.iter().find(|own| own.kind == kind)
    }

    /// The parameters that each id of a batch may have its own of: all but a dimension.
    pub fn per_id(&self) -> impl Iterator<Item = &Parameter> {
        self.parameters.iter().filter(|own| own.kind != Kind::Dimension)
    }

    /// The Rust type of a parameter's numbers.
    pub fn type_of<'a>(&'a self, parameter: &'a Parameter) -> &'a str {
        match parameter.kind {
            Kind::Dimension => "usize",
            _ => parameter.r#type.as_deref().unwrap_or(&self.types[0]),
        }
    }

    /// The number of components, where a variable `dimension` has it unless it is fixed.
    pub fn dimension(&self) -> String {
        self.components.map_or("dimension".into(), |fixed| fixed.to_string())
    }

    /// What a C function takes after its handle: `per_id` for those parameters, and then the `dimension` unless it is
    /// fixed.
    pub fn c_arguments(
        &self,
        per_id: impl Fn(&Parameter) -> String,
        dimension: &str,
    ) -> Vec<String> {
        self.per_id()
            .map(per_id)
            .chain(self.components.is_none().then(|| dimension.into()))
            .collect()
    }

    /// The value of `parameter` among the `values` of an example or a sample.
    pub fn value_of<'a>(&self, parameter: &Parameter, values: &'a [Value]) -> &'a Value {
        &values[self.parameters.iter().position(|own| own.name == parameter.name).unwrap()]
    }

    /// The number of components with the `values` of an example or a sample.
    pub fn dimension_of(&self, values: &[Value]) -> usize {
        let given = self.first(Kind::Dimension).or(self.first(Kind::Array));
        match given.map(|own| self.value_of(own, values)) {
            Some(&Value::Whole(dimension)) => usize::try_from(dimension).ok(),
            Some(array) => array.length(),
            None => self.components,
        }
        .unwrap_or_else(|| panic!("{}: its values give no dimension", self.name))
    }
}

impl Parameter {
    pub fn python_name(&self) -> &str {
        self.python.as_deref().unwrap_or(&self.name)
    }

    /// Whether it has more than one number.
    pub fn is_list(&self) -> bool {
        matches!(self.kind, Kind::Array | Kind::Matrix)
    }
}

impl Value {
    /// Unless it is a single number.
    fn length(&self) -> Option<usize> {
        match self {
            Self::Whole(_) | Self::Real(_) => None,
            Self::List(items) => Some(items.len()),
            Self::Rising { count, .. } => Some(*count),
        }
    }

    /// Its numbers as literals of `rust_type`, with commas between them. C reads them too.
    pub fn literals(&self, rust_type: &str) -> String {
        let joined = |literals: Vec<String>| literals.join(", ");
        match *self {
            Self::Whole(whole) if rust_type == "f64" => format!("{:?}", whole as f64),
            Self::Whole(whole) => whole.to_string(),
            Self::Real(real) => format!("{real:?}"),
            Self::List(ref items) => {
                joined(items.iter().map(|own| own.literals(rust_type)).collect())
            }
            Self::Rising { from, count } => joined(
                (from..from + count)
                    .map(|own| Self::Whole(own as i64).literals(rust_type))
                    .collect(),
            ),
        }
    }
}

impl Variant<'_> {
    /// What follows `lanerng_` and `lanerng_fill_`.
    pub fn c_name(self) -> String {
        format!("{}_{}", self.row.identifier(), self.value)
    }

    /// What follows the name of a `--dist` or a sample.
    pub fn suffix(self) -> &'static str {
        if self.value == "f32" { "-f32" } else { "" }
    }

    /// A Rust expression for the distribution, as a `Result`.
    pub fn construction(self, argument: impl Fn(&Parameter) -> String) -> String {
        let arguments: Vec<String> = self.row.parameters.iter().map(argument).collect();
        construction(
            &self.row.constructor,
            self.row.has_two_types().then_some(self.value),
            &arguments,
        )
    }
}
