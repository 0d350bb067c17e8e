//! How keyed draws and `each` declare their arguments, and describe them to `requests.inc`.

use super::arguments::{ANY_RANK, declared};
use super::draws::{Draw, Form, Parameter, Storage};

fn dummy(parameter: &Parameter, draw: &Draw) -> (String, String) {
    let (own, name) = (parameter.fortran_type(draw), &parameter.name);
    let (attributes, dimensions) = match parameter.form {
        Form::Matrix => (String::new(), "(:, :)"),
        Form::Table(_) => (", target".into(), ""),
        Form::Real { default: Some(_), .. } => (format!(", {ANY_RANK}, optional"), "(..)"),
        _ => (format!(", {ANY_RANK}"), "(..)"),
    };
    (format!("{own}, intent(in){attributes}"), format!("{name}{dimensions}"))
}

pub fn dummies(draw: &Draw) -> String {
    let parameters = draw.parameters.iter().map(|own| dummy(own, draw));
    declared(&[draw.x()].into_iter().chain(parameters).collect::<Vec<_>>())
}

/// The module's constant for what must happen to a parameter before the library takes it.
fn form(parameter: &Parameter, draw: &Draw) -> &'static str {
    let is_narrow = draw.value == "i32" || draw.has_narrow_integers;
    match parameter.form {
        Form::Real { .. } | Form::Row if draw.has_narrow_reals => "from_f32",
        Form::Integer { unsigned_as: None } if draw.has_narrow_integers => "from_i32",
        Form::Integer { unsigned_as: Some("u32") } => "checked_i32",
        Form::Integer { unsigned_as: Some(_) } | Form::Counts if is_narrow => "checked_from_i32",
        Form::Integer { unsigned_as: Some(_) } | Form::Counts => "checked_i64",
        _ => "as_given",
    }
}

/// The statements that fill the array `taken`.
pub fn taking(draw: &Draw) -> String {
    let statement = |(at, parameter): (usize, &Parameter)| {
        let (taken, name) = (format!("taken({})", at + 1), &parameter.name);
        let form = form(parameter, draw);
        match &parameter.form {
            Form::Real { kind, default: Some(default) } => {
                assert!(["0", "1"].contains(&default.as_str()), "standard_{kind} lacks {default}");
                format!("    call take({taken}, {name}, {form}, standard_{kind}({default}))\n")
            }
            Form::Row | Form::Counts => format!("    call take_rows({taken}, {name}, {form})\n"),
            Form::Matrix => format!(
                "    allocate (by_rows, source=transpose({name}))\n    if (status == 0) {taken} = argument(c_loc(by_rows), 1, 1, {form})\n"
            ),
            Form::Table(_) => format!(
                "    if (status == 0) {taken} = argument(c_loc({name}%entries), 1, size({name}%entries, kind=c_size_t), whole_table)\n"
            ),
            _ => format!("    call take({taken}, {name}, {form})\n"),
        }
    };
    draw.parameters.iter().enumerate().map(statement).collect()
}

/// The module's constant for how the library's values reach `x`.
pub fn storage(draw: &Draw) -> String {
    let drawn = match draw.storage {
        Storage::Direct => return "as_drawn".into(),
        Storage::Logical => return "to_logical".into(),
        Storage::Count if draw.bits.is_some() => "counts",
        Storage::Count if draw.has_type_of_x() => return "as_drawn".into(),
        Storage::Count => "small_counts",
        Storage::Index => "indices",
        Storage::Pick => "picks",
    };
    format!("{drawn}_to_{}", draw.value)
}
