//! The generator's procedure for a draw with a parameter for each element.

use super::arguments::{declared, if_well};
use super::draws::{Draw, Form, fortran_type};
use super::keyed::{c_arguments, checks, dummy, length, widened};

/// Whether it is a row of the table, with parameters.
pub fn has_one(draw: &Draw) -> bool {
    let are_numbers = draw
        .parameters
        .iter()
        .all(|own| matches!(own.form, Form::Real { .. } | Form::Integer { .. }));
    draw.vector.is_none() && !draw.parameters.is_empty() && are_numbers
}

pub fn name(draw: &Draw) -> String {
    format!("each_{}", draw.stem())
}

pub fn procedure(draw: &Draw) -> String {
    let (c_name, arguments) = (&draw.c_name, c_arguments(draw));
    let dummies: Vec<_> =
        [draw.x()].into_iter().chain(draw.parameters.iter().map(|own| dummy(own, draw))).collect();
    let lengths: Vec<String> = draw.parameters.iter().filter_map(length).collect();

    let mut variables = [draw.staging(), widened(draw)].concat();
    variables.push((fortran_type("size_t"), format!("strides({})", lengths.len())));
    let mut drawing =
        draw.filling(|out| format!("c_each_{c_name}(handle(rng){arguments}, {out}, batch%count)"));
    if draw.bits.is_some() {
        // A count that does not fit must leave the generator where it was.
        variables.push(("type(lanerng_generator)".into(), "before".into()));
        drawing.insert(0, "call copy_generator(rng, before)".into());
        drawing.push("if (status == does_not_fit) call undo(rng, before)".into());
    }
    drawing.push(format!(
        "if (status /= 0) call ignore(c_keyed_check_{c_name}(batch{arguments}, element))"
    ));
    format!(
        "
  subroutine {}(rng, x{}, stat)
    include \"each_declarations.inc\"
{}{}    call describe_elements(batch, status, element, x, [{}], strides)
{}{}    call finish(status, \"each_{}\", stat, element(1))
  end subroutine
",
        name(draw),
        draw.names(),
        declared(&dummies),
        declared(&variables),
        lengths.join(", "),
        checks(draw),
        if_well(&drawing),
        draw.name,
    )
}
