//! The rows as what Fortran can draw. `x` gives the dimension, so that is no parameter.

use super::table::{Kind, Parameter, Row, Variant};
use crate::fortran::draws::{Draw, Form, Storage};

fn form(row: &Row, parameter: &Parameter) -> Form {
    match (parameter.kind, row.type_of(parameter)) {
        (Kind::Matrix, _) => Form::Matrix,
        (Kind::Array, "u64") => Form::Counts,
        (Kind::Array, _) => Form::Row,
        (_, "u64") => Form::Integer { unsigned_as: Some("u64") },
        _ => Form::Real { kind: "f64", default: None },
    }
}

/// The condition under which `x` does not suit the row or its arrays, if there is one.
fn misfit(row: &Row) -> String {
    let extents = row.parameters.iter().filter_map(|own| match own.kind {
        Kind::Array => Some(format!("components_in({})", own.name)),
        Kind::Matrix => Some(format!("shape({}, c_size_t)", own.name)),
        Kind::Number | Kind::Dimension => None,
    });
    match (&extents.collect::<Vec<_>>()[..], row.components) {
        (_, Some(fixed)) => format!("components /= {fixed}"),
        ([], None) => String::new(),
        ([only], None) => format!("{only} /= components"),
        (several, None) => format!("any([{}] /= components)", several.join(", ")),
    }
}

fn of_variant(variant: Variant<'_>) -> Vec<Draw> {
    let row = variant.row;
    let value = if variant.value == "f32" { "f32" } else { "f64" };
    let bare = Draw::new(&row.identifier(), &row.summary, value, &variant.c_name());
    let draw = row.per_id().fold(bare, |draw, own| draw.taking(&own.name, form(row, own)));
    let draw =
        draw.of_vectors(&misfit(row), if row.components.is_none() { "components" } else { "" });
    if variant.value == "u64" { draw.for_both_integers(Storage::Count).into() } else { vec![draw] }
}

pub fn draws(rows: &[Row]) -> Vec<Draw> {
    rows.iter().flat_map(Row::variants).flat_map(of_variant).collect()
}
