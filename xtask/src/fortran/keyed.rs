//! The key's procedure for a draw.

use super::arguments::{ANY_RANK, declared, if_well};
use super::draws::{Draw, Form, Parameter, fortran_type};

/// The number of a parameter's values or rows, if each id may have its own.
pub fn length(parameter: &Parameter) -> Option<String> {
    let name = &parameter.name;
    match parameter.form {
        Form::Matrix | Form::Table(_) => None,
        Form::Row | Form::Counts => Some(format!("vectors_in({name})")),
        _ => Some(format!("size({name}, kind=c_size_t)")),
    }
}

pub fn dummy(parameter: &Parameter, draw: &Draw) -> (String, String) {
    let (own, name) = (parameter.fortran_type(draw), &parameter.name);
    match parameter.form {
        Form::Matrix => (format!("{own}, intent(in)"), format!("{name}(:, :)")),
        Form::Table(_) => (format!("{own}, intent(in)"), name.clone()),
        _ => (format!("{own}, intent(in), {ANY_RANK}"), format!("{name}(..)")),
    }
}

/// `describe` has set the strides, in the order of the parameters that have one.
pub fn c_arguments(draw: &Draw) -> String {
    draw.c_arguments(|parameter| {
        let name = &parameter.name;
        let mut strided = draw.parameters.iter().filter(|own| length(own).is_some());
        let Some(at) = strided.position(|own| own.name == *name) else {
            let stride = if matches!(parameter.form, Form::Matrix) { ", 0_c_size_t" } else { "" };
            return parameter.passed_whole().unwrap() + stride;
        };
        let values = if parameter.is_widened(draw) { format!("wide_{name}") } else { name.clone() };
        let row = match parameter.form {
            Form::Row | Form::Counts => format!(" * components_in({name})"),
            _ => String::new(),
        };
        format!("c_loc({values}), strides({}){row}", at + 1)
    })
}

pub fn checks(draw: &Draw) -> String {
    let check = |parameter: &Parameter| {
        let name = &parameter.name;
        let values = format!("c_loc({name}), size({name}, kind=c_size_t)");
        match parameter.form {
            _ if parameter.is_widened(draw) => {
                format!("    call widen_counts({values}, wide_{name}, status)\n")
            }
            Form::Integer { unsigned_as: Some(_) } | Form::Counts => {
                format!("    call check_counts_{}({values}, status)\n", draw.value)
            }
            _ => String::new(),
        }
    };
    draw.parameters.iter().map(check).collect::<String>() + &draw.shared_checks()
}

/// The local copies of the parameters that the library takes in 64 bits.
pub fn widened(draw: &Draw) -> Vec<(String, String)> {
    let narrow = draw.parameters.iter().filter(|own| own.is_widened(draw));
    narrow
        .map(|own| {
            ("integer(c_int64_t), allocatable, target".into(), format!("wide_{}(:)", own.name))
        })
        .collect()
}

pub fn name(draw: &Draw) -> String {
    format!("keyed_{}", draw.stem())
}

pub fn procedure(draw: &Draw) -> String {
    let (c_name, arguments) = (&draw.c_name, c_arguments(draw));
    let dummies: Vec<_> =
        [draw.x()].into_iter().chain(draw.parameters.iter().map(|own| dummy(own, draw))).collect();
    let lengths: Vec<String> = draw.parameters.iter().filter_map(length).collect();
    let size = |name: String| (fortran_type("size_t"), name);

    let mut variables = [draw.staging(), widened(draw)].concat();
    let (mut setting, mut describing, mut element) = (String::new(), String::new(), "");
    let mut drawing = draw.filling(|out| {
        format!("c_keyed_parallel_{c_name}(batch, thread_count(threads){arguments}, {out})")
    });
    if draw.vector.is_some() {
        variables.push(size("components".into()));
        setting += "    components = components_in(x)\n";
    }
    if !lengths.is_empty() {
        variables.extend([format!("strides({})", lengths.len()), "element(1)".into()].map(size));
        setting += "    element = -1\n";
        describing = format!(", [{}], strides", lengths.join(", "));
        drawing.push(format!(
            "if (status /= 0) call ignore(c_keyed_check_{c_name}(batch{arguments}, element))"
        ));
        element = ", element(1)";
    }
    let vector_rank = usize::from(draw.vector.is_some());
    format!(
        "
  subroutine {}(key, x{}, ids, threads, stat)
    include \"key_declarations.inc\"
{}{}{setting}    call describe(batch, status, key, ids, x, {vector_rank}{describing})
{}{}    call finish(status, \"{}\", stat{element})
  end subroutine
",
        name(draw),
        draw.names(),
        declared(&dummies),
        declared(&variables),
        checks(draw),
        if_well(&drawing),
        draw.name,
    )
}
