//! The rows of `src/distributions/table.toml`, whose first lines explain the fields.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::DeserializeOwned;

#[derive(Deserialize)]
struct Table<R> {
    distribution: Vec<R>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Row {
    pub name: String,
    file: Option<String>,
    pub constructor: String,
    pub kernel: Option<String>,
    pub in_turn: Option<String>,
    pub types: Vec<String>,
    pub parameters: Vec<Parameter>,
    pub summary: String,
    pub law: String,
    pub numpy: Option<String>,
    pub cpp: Option<String>,
    pub python: Option<BTreeMap<String, String>>,
    #[serde(default)]
    pub python_notes: BTreeMap<String, String>,
    #[serde(default)]
    pub meanings: BTreeMap<String, String>,
    example: String,
    pub on_error: Option<String>,
    pub bits: Option<String>,
    pub domain: String,
    pub method: String,
    pub cdf: Option<String>,
    samples: BTreeMap<String, String>,
    pub shortcut: Option<String>,
    pub class: Option<Class>,
    #[serde(default)]
    pub inline: bool,
    pub own_command: Option<String>,
    #[serde(default)]
    pub own_cpp: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Parameter {
    pub name: String,
    r#type: Option<String>,
    pub label: Option<String>,
    pub default: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Class {
    pub name: String,
    pub parameters: Vec<String>,
    pub range: [String; 2],
    #[serde(default)]
    pub standard: bool,
    #[serde(default)]
    pub spare: bool,
    pub whole: Option<String>,
    pub through: Option<String>,
}

/// A distribution with one type of variate: a pair of C functions.
#[derive(Clone, Copy)]
pub struct Variant<'a> {
    pub row: &'a Row,
    pub value: &'a str,
}

pub struct Sample<'a> {
    pub name: &'a str,
    pub variant: Variant<'a>,
    pub values: Vec<&'a str>,
}

/// The rows of the table in this file.
pub fn read_rows<R: DeserializeOwned>(file: &str) -> Vec<R> {
    let table: Table<R> =
        toml::from_str(&crate::files::read(file)).unwrap_or_else(|error| panic!("{file}: {error}"));
    table.distribution
}

pub fn rows() -> Vec<Row> {
    let rows: Vec<Row> = read_rows("src/distributions/table.toml");
    for variant in rows.iter().flat_map(Row::variants) {
        let Variant { row, value } = variant;
        let is_sampled = row.samples().any(|sample| sample.variant.value == value);
        assert!(is_sampled, "{} has no sample of type {value}", row.name);
    }
    rows
}

pub fn with_parameters(rows: &[Row]) -> impl Iterator<Item = &Row> {
    rows.iter().filter(|row| !row.parameters.is_empty())
}

pub fn c_type(rust_type: &str) -> &'static str {
    match rust_type {
        "f64" => "double",
        "f32" => "float",
        "u64" => "uint64_t",
        "u32" => "uint32_t",
        "i64" => "int64_t",
        "i32" => "int32_t",
        "u8" => "uint8_t",
        "bool" => "bool",
        other => panic!("{other} is not a type of the table"),
    }
}

/// The items, each with a comma before it, to follow other arguments.
pub fn continued(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().map(|item| format!(", {item}")).collect()
}

/// A Rust expression that calls `constructor`, of a type that may be `generic`, and gives a `Result`.
pub fn construction(constructor: &str, generic: Option<&str>, arguments: &[String]) -> String {
    let separator = generic.map_or("::".into(), |generic| format!("::<{generic}>::"));
    let constructor = constructor.replace("::", &separator);
    if arguments.is_empty() {
        format!("Ok::<_, Error>({constructor}())")
    } else {
        format!("{constructor}({})", arguments.join(", "))
    }
}

impl Row {
    pub fn identifier(&self) -> String {
        self.name.replace('-', "_")
    }

    /// Its folder in `src/distributions`.
    pub fn folder(&self) -> &'static str {
        if self.variants().all(Variant::is_real) { "continuous" } else { "discrete" }
    }

    pub fn file(&self) -> String {
        self.file.clone().unwrap_or_else(|| self.identifier())
    }

    pub fn rust_type(&self) -> &str {
        self.constructor.split_once("::").expect("a constructor is TYPE::FUNCTION").0
    }

    pub fn parameter_names(&self) -> Vec<String> {
        self.parameters.iter().map(|parameter| parameter.name.clone()).collect()
    }

    pub fn variants(&self) -> impl Iterator<Item = Variant<'_>> {
        self.types.iter().map(|value| Variant { row: self, value })
    }

    pub fn samples(&self) -> impl Iterator<Item = Sample<'_>> {
        self.samples.iter().map(|(name, text)| {
            let (value, values) = text.split_once(':').expect("a sample is TYPE: VALUES");
            Sample::new(name, Variant { row: self, value }, values)
        })
    }

    /// For the documentation.
    pub fn example(&self) -> Sample<'_> {
        Sample::new(&self.name, self.variants().next().unwrap(), &self.example)
    }
}

impl<'a> Sample<'a> {
    fn new(name: &'a str, variant: Variant<'a>, values: &'a str) -> Self {
        let values: Vec<&str> = values.split_terminator(',').map(str::trim).collect();
        assert_eq!(values.len(), variant.row.parameters.len(), "the number of values in {name}");
        Self { name, variant, values }
    }

    fn literals(&self, literal: impl Fn(&str, &str) -> String) -> Vec<String> {
        let typed = self.values.iter().zip(self.variant.parameters());
        typed.map(|(value, (_, kind))| literal(value, kind)).collect()
    }

    pub fn in_rust(&self) -> Vec<String> {
        self.literals(|value, kind| value.replace("inf", &format!("{kind}::INFINITY")))
    }

    pub fn in_c(&self) -> Vec<String> {
        self.literals(|value, kind| match kind {
            _ if value.ends_with("inf") => value.replace("inf", "INFINITY"),
            "f32" => format!("{value}f"),
            "u32" | "u64" => format!("{value}u"),
            // C has no negative literals, and this one's magnitude does not fit.
            "i64" if value.parse() == Ok(i64::MIN) => "INT64_MIN".into(),
            _ => value.into(),
        })
    }
}

impl<'a> Variant<'a> {
    /// What follows `lanerng_` and `lanerng_fill_`.
    pub fn c_name(self) -> String {
        let name = self.row.identifier();
        if self.value == "bool" { name } else { format!("{name}_{}", self.value) }
    }

    /// The type that a fill writes.
    pub fn element(self) -> &'a str {
        if self.value == "bool" { "u8" } else { self.value }
    }

    pub fn is_real(self) -> bool {
        self.value.starts_with('f')
    }

    /// The name and the Rust type of each parameter.
    pub fn parameters(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let typed = move |parameter: &'a Parameter| {
            (parameter.name.as_str(), parameter.r#type.as_deref().unwrap_or(self.value))
        };
        self.row.parameters.iter().map(typed)
    }

    /// A Rust expression for the distribution, as a `Result`.
    pub fn construction(self, arguments: &[String]) -> String {
        let generic = (self.row.types.len() > 1).then_some(self.value);
        construction(&self.row.constructor, generic, arguments)
    }
}
