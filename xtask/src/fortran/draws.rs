//! What Fortran can draw: the rows of the table, and the distributions that have none.

use crate::table::{Row, Variant, c_type};

/// A distribution with one type of `x`.
#[derive(Clone)]
pub struct Draw {
    /// That of the generic procedure.
    pub name: String,
    pub summary: String,
    /// The type of `x`, as Rust would call it.
    pub value: &'static str,
    /// What follows `lanerng_`, `lanerng_fill_` and `lanerng_keyed_`.
    pub c_name: String,
    pub storage: Storage,
    pub parameters: Vec<Parameter>,
    pub refusal: Refusal,
    /// For counts that may not fit `x`: an expression for the bits that any of them fits.
    pub bits: Option<String>,
    pub vector: Option<Vector>,
    /// For the cheapest distributions: a Rust closure that makes one.
    pub constructor: Option<String>,
    /// Whether the procedure takes its real parameters in 32 bits, and the library in 64.
    pub has_narrow_reals: bool,
    /// Whether it takes its integer parameters in 32 bits, although `x` has 64.
    pub has_narrow_integers: bool,
}

/// How a single draw learns of an error.
#[derive(Clone, Copy, PartialEq)]
pub enum Refusal {
    /// From a NaN, which an empty fill then explains.
    Nan,
    /// From the status of the `lanerng_checked_*`.
    Status,
    /// It has none that could not be seen beforehand.
    Foreseen,
}

/// How the library's values reach `x`.
#[derive(Clone, Copy, PartialEq)]
pub enum Storage {
    Direct,
    /// From a `uint64_t`.
    Count,
    /// From a `size_t` that counts from 0.
    Index,
    /// From the index of a `lanerng_pick`.
    Pick,
    /// From a byte.
    Logical,
}

/// The first dimension of `x` holds the `components` of a vector.
#[derive(Clone)]
pub struct Vector {
    /// A condition under which the arrays do not suit `components`.
    pub misfit: String,
    /// The C function's arguments between the parameters and the output.
    pub sizes: &'static str,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    Real {
        kind: &'static str,
        default: Option<String>,
    },
    /// It has the type of `x`. `unsigned_as` is the C function's type, if that is unsigned.
    Integer {
        unsigned_as: Option<&'static str>,
    },
    /// A vector of `double`s.
    Row,
    /// A vector of integers with the type of `x`, which C takes as `uint64_t`s.
    Counts,
    /// A matrix, which C takes by rows.
    Matrix,
    /// A derived type with `entries`.
    Table(&'static str),
}

/// For a type of C's, or of the table's.
pub fn fortran_type(name: &str) -> String {
    match name {
        "f64" | "f32" | "u64" | "u32" | "i64" | "i32" => fortran_type(c_type(name)),
        "double" | "float" => format!("real(c_{name})"),
        "lanerng_status" => "integer(c_int)".into(),
        "char" => "character(kind=c_char)".into(),
        "bool" => "logical(c_bool)".into(),
        "logical" => name.into(),
        _ if name.starts_with("lanerng_") => format!("type({})", name.replace("lanerng_", "c_")),
        _ => format!("integer(c_{})", name.trim_start_matches('u')),
    }
}

/// Such as `c_double`.
pub fn kind_of(name: &str) -> String {
    fortran_type(name).split(['(', ')']).nth(1).unwrap().into()
}

fn lasting(name: &str) -> &'static str {
    ["f64", "f32", "u64", "u32", "i64", "i32"].into_iter().find(|own| *own == name).unwrap()
}

/// The types of `x` that one variant of the table serves.
pub fn values_of(variant: Variant<'_>) -> &'static [(&'static str, Storage)] {
    let has = |kind: &str| variant.row.types.iter().any(|own| own == kind);
    match variant.value {
        "f64" => &[("f64", Storage::Direct)],
        "f32" => &[("f32", Storage::Direct)],
        "bool" => &[("logical", Storage::Logical)],
        "u32" | "u64" if has("i32") => &[],
        "u64" if !has("u32") => &[("i64", Storage::Count), ("i32", Storage::Count)],
        "u64" | "i64" => &[("i64", Storage::Direct)],
        _ => &[("i32", Storage::Direct)],
    }
}

fn of_variant(variant: Variant<'_>) -> impl Iterator<Item = Draw> {
    let row = variant.row;
    let parameters = variant.parameters().zip(&row.parameters).map(|((name, kind), own)| {
        let form = match lasting(kind) {
            kind @ ("f64" | "f32") => Form::Real { kind, default: own.default.clone() },
            kind => Form::Integer { unsigned_as: kind.starts_with('u').then_some(kind) },
        };
        Parameter { name: name.into(), form }
    });
    let parameters: Vec<Parameter> = parameters.collect();
    let refusal = if variant.is_real() { Refusal::Nan } else { Refusal::Status };
    values_of(variant).iter().map(move |&(value, storage)| Draw {
        storage,
        parameters: parameters.clone(),
        refusal,
        bits: row.bits.clone(),
        constructor: row.inline.then(|| crate::keyed::constructor(variant)),
        ..Draw::new(&row.identifier(), &row.summary, value, &variant.c_name())
    })
}

impl Draw {
    pub fn new(name: &str, summary: &str, value: &'static str, c_name: &str) -> Self {
        Self {
            name: name.into(),
            summary: summary.into(),
            value,
            c_name: c_name.into(),
            storage: Storage::Direct,
            parameters: Vec::new(),
            refusal: Refusal::Foreseen,
            bits: None,
            vector: None,
            constructor: None,
            has_narrow_reals: false,
            has_narrow_integers: false,
        }
    }

    /// Whether it gives numbers, and takes only numbers.
    pub fn is_univariate(&self) -> bool {
        let is_number =
            |own: &Parameter| matches!(own.form, Form::Real { .. } | Form::Integer { .. });
        self.vector.is_none() && self.parameters.iter().all(is_number)
    }

    pub fn taking(mut self, name: &str, form: Form) -> Self {
        self.parameters.push(Parameter { name: name.into(), form });
        self
    }

    pub fn of_vectors(self, misfit: &str, sizes: &'static str) -> Self {
        Self { vector: Some(Vector { misfit: misfit.into(), sizes }), ..self }
    }

    pub fn for_both_integers(self, storage: Storage) -> [Self; 2] {
        ["i64", "i32"].map(|value| Self { value, storage, ..self.clone() })
    }
}

fn plain_values() -> Vec<Draw> {
    let random = ["f64", "f32"].map(|kind| Draw::new("random", "Uniform on [0, 1).", kind, kind));
    let bits = [("i64", "u64"), ("i32", "u32")]
        .map(|(value, word)| Draw::new("bits", "Integers with every bit random.", value, word));
    [random, bits].concat()
}

fn from_tables() -> Vec<Draw> {
    let weighted =
        Draw::new("weighted", "An index, from 1, by the table's weights.", "i64", "weighted")
            .taking("table", Form::Table("lanerng_weights"));
    let piecewise =
        Draw::new("piecewise", "A variate of the table's density.", "f64", "piecewise_f64")
            .taking("table", Form::Table("lanerng_piecewise"));
    weighted.for_both_integers(Storage::Index).into_iter().chain([piecewise]).collect()
}

fn weighted_samples() -> Vec<Draw> {
    let summary = "Different indices, from 1, each drawn in turn by its weight.";
    let sample = Draw::new("weighted_sample", summary, "i64", "weighted_sample")
        .taking("weights", Form::Row)
        .of_vectors("", "components_in(weights), components");
    sample.for_both_integers(Storage::Pick).into()
}

/// Integers and logicals also take parameters of 32 bits, which literals and default variables have.
fn with_narrow_parameters(draw: Draw) -> Vec<Draw> {
    let has = |is_it: fn(&Form) -> bool| draw.parameters.iter().any(|own| is_it(&own.form));
    let reals =
        !draw.value.starts_with('f') && has(|own| matches!(own, Form::Real { .. } | Form::Row));
    let integers =
        draw.value == "i64" && has(|own| matches!(own, Form::Integer { .. } | Form::Counts));
    [(false, false), (true, false), (false, true), (true, true)]
        .into_iter()
        .filter(|narrow| (reals || !narrow.0) && (integers || !narrow.1))
        .map(|(has_narrow_reals, has_narrow_integers)| Draw {
            has_narrow_reals,
            has_narrow_integers,
            ..draw.clone()
        })
        .collect()
}

/// Those of one name follow each other.
pub fn all(rows: &[Row], vectors: Vec<Draw>) -> Vec<Draw> {
    let of_rows = rows.iter().flat_map(Row::variants).flat_map(of_variant).collect();
    let all = [plain_values(), of_rows, from_tables(), vectors, weighted_samples()].concat();
    all.into_iter().flat_map(with_narrow_parameters).collect()
}
