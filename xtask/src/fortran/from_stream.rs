//! The generator's procedure for a draw.

use super::arguments::{declared, if_well, indented};
use super::draws::{Draw, Form, Parameter, Refusal, Storage, fortran_type, kind_of};
use crate::table::continued;

fn dummy(parameter: &Parameter, draw: &Draw) -> (String, String) {
    let (optional, dimensions) = match parameter.form {
        Form::Real { default: Some(_), .. } => (", optional", ""),
        Form::Row | Form::Counts => ("", "(:)"),
        Form::Matrix => ("", "(:, :)"),
        _ => ("", ""),
    };
    (
        format!("{}, intent(in){optional}", parameter.fortran_type(draw)),
        format!("{}{dimensions}", parameter.name),
    )
}

fn c_arguments(draw: &Draw) -> String {
    draw.c_arguments(|parameter| {
        let name = &parameter.name;
        parameter.passed_whole().unwrap_or_else(|| match &parameter.form {
            Form::Real { kind, default: Some(default) } => {
                format!("given({name}, {default}.0_{})", kind_of(kind))
            }
            _ if parameter.is_widened(draw) => format!("int({name}, c_int64_t)"),
            _ => name.clone(),
        })
    })
}

fn checks(draw: &Draw) -> String {
    let is_negative = |own: &Parameter| match own.form {
        Form::Integer { unsigned_as: Some(_) } => Some(format!("{} < 0", own.name)),
        Form::Counts => Some(format!("any({} < 0)", own.name)),
        _ => None,
    };
    let conditions = draw.parameters.iter().filter_map(is_negative);
    let signs: String =
        conditions.map(|own| format!("    if ({own}) status = lanerng_negative\n")).collect();
    signs + &draw.shared_checks()
}

/// For a scalar `x`, by the library's single draw, which is faster than a fill of one.
fn drawing_singly(draw: &Draw) -> Vec<String> {
    let (c_name, arguments) = (&draw.c_name, c_arguments(draw));
    let plain = format!("single = c_{c_name}(handle(rng){arguments})");
    let drawing = match draw.refusal {
        Refusal::Foreseen => vec![plain],
        Refusal::Nan => vec![
            plain,
            format!(
                "if (is_nan(single)) status = c_fill_{c_name}(handle(rng){arguments}, c_null_ptr, 0_c_size_t)"
            ),
        ],
        Refusal::Status => {
            vec![format!("single = c_checked_{c_name}(handle(rng){arguments}, status)")]
        }
    };
    let storing = match draw.storage {
        Storage::Logical => {
            vec!["if (status == 0) call store_truth(logical(single), address_of(x))".into()]
        }
        _ => vec![
            "call c_f_pointer(c_loc(x), scalar)".into(),
            format!("if (status == 0) scalar = {}", draw.converted("single")),
        ],
    };
    drawing.into_iter().chain(storing).collect()
}

/// The ways to draw, in the order in which they are tried, each with its further condition.
fn branches(draw: &Draw) -> Vec<(&'static str, Vec<String>)> {
    let length = match draw.vector {
        Some(_) => "size(x, kind=c_size_t) / max(components, 1_c_size_t)",
        None => "size(x, kind=c_size_t)",
    };
    let call = |out: &str| {
        format!("c_fill_{}(handle(rng){}, {out}, {length})", draw.c_name, c_arguments(draw))
    };
    let mut filling = draw.filling(call);
    if draw.vector.is_some() {
        return vec![("", filling)];
    } else if draw.bits.is_none() {
        return vec![(" .and. rank(x) == 0", drawing_singly(draw)), ("", filling)];
    }
    // A count that does not fit must leave the generator where it was.
    filling.insert(0, "if (may_overflow) call copy_generator(rng, before)".into());
    filling.push("if (may_overflow .and. status == does_not_fit) call undo(rng, before)".into());
    let mut branches = vec![(" .and. rank(x) == 0 .and. .not. may_overflow", drawing_singly(draw))];
    if draw.has_type_of_x() {
        branches
            .push((" .and. .not. may_overflow", vec![format!("status = {}", call("c_loc(x)"))]));
    }
    branches.push(("", filling));
    branches
}

fn drawing(draw: &Draw) -> String {
    match &branches(draw)[..] {
        [(_, only)] => if_well(only),
        several => {
            let branch = |(condition, statements): &(&str, Vec<String>)| {
                format!("if (status == 0{condition}) then\n{}", indented(statements))
            };
            format!(
                "    {}    end if\n",
                several.iter().map(branch).collect::<Vec<_>>().join("    else ")
            )
        }
    }
}

/// The local variables, and the statements that set them.
fn locals(draw: &Draw) -> (Vec<(String, String)>, String) {
    let (mut variables, mut setting) = (draw.staging(), String::new());
    if draw.vector.is_some() {
        variables.push((fortran_type("size_t"), "components".into()));
        setting += "    components = components_in(x)\n";
    } else if draw.storage == Storage::Logical {
        variables.push((fortran_type("bool"), "single".into()));
    } else {
        variables.push((format!("{}, pointer", fortran_type(draw.value)), "scalar".into()));
        variables.push((draw.drawn_type(), "single".into()));
    }
    if let Some(bits) = &draw.bits {
        variables.push(("type(lanerng_generator)".into(), "before".into()));
        variables.push(("logical".into(), "may_overflow".into()));
        setting += &format!("    may_overflow = {bits} > digits(scalar)\n");
    }
    setting += match draw.refusal {
        Refusal::Foreseen if draw.vector.is_none() => "    status = status_of_generator(rng)\n",
        _ => "    status = 0\n",
    };
    (variables, setting)
}

/// For parameters of 32 bits: the call of the procedure that takes them in 64.
fn forwarding(draw: &Draw) -> String {
    let widened = draw.parameters.iter().map(|Parameter { name, form }| match form {
        Form::Real { .. } | Form::Row if draw.has_narrow_reals => format!("widened({name})"),
        Form::Integer { .. } | Form::Counts if draw.has_narrow_integers => {
            format!("int({name}, c_int64_t)")
        }
        _ => name.clone(),
    });
    format!("    call {}_{}(rng, x{}, stat)\n", draw.name, draw.value, continued(widened))
}

fn body(draw: &Draw) -> String {
    if draw.has_narrow_reals || draw.has_narrow_integers {
        return forwarding(draw);
    }
    let (variables, setting) = locals(draw);
    format!(
        "{}    integer(c_int) :: status\n{setting}{}{}    call finish(status, \"{}\", stat)\n",
        declared(&variables),
        checks(draw),
        drawing(draw),
        draw.name,
    )
}

pub fn procedure(draw: &Draw) -> String {
    let dummies: Vec<_> =
        [draw.x()].into_iter().chain(draw.parameters.iter().map(|own| dummy(own, draw))).collect();
    format!(
        "
  subroutine {}(rng, x{}, stat)
    class(lanerng_generator), intent(inout), target :: rng
{}    integer, intent(out), optional :: stat
{}  end subroutine
",
        draw.stem(),
        draw.names(),
        declared(&dummies),
        body(draw),
    )
}
