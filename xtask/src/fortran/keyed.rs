//! The key's procedure for a draw.

use super::arguments::declared;
use super::draws::{Draw, Form};
use super::{dispatch, request};

pub fn name(draw: &Draw) -> String {
    format!("keyed_{}", draw.stem())
}

pub fn procedure(draw: &Draw) -> String {
    let (mut variables, mut setting) = (Vec::new(), String::new());
    if draw.vector.as_ref().is_some_and(|vector| !vector.misfit.is_empty()) {
        variables.push(("integer(c_size_t)".into(), "components".into()));
        setting += "    components = components_in(x)\n";
    }
    if draw.parameters.iter().any(|own| matches!(own.form, Form::Matrix)) {
        variables.push(("real(c_double), allocatable, target".into(), "by_rows(:, :)".into()));
    }
    format!(
        "
  pure subroutine {}(key, x{}, ids, threads, stat, id)
    include \"key_declarations.inc\"
{}{}{setting}    status = 0
{}{}    call draw_keyed(key, \"{}\", {}, x, {}, {}, taken, {}, status, ids, threads, stat, id)
  end subroutine
",
        name(draw),
        draw.names(),
        request::dummies(draw),
        declared(&variables),
        draw.shared_checks(),
        request::taking(draw),
        draw.name,
        dispatch::number(draw),
        usize::from(draw.vector.is_some()),
        request::storage(draw),
        draw.parameters.len(),
    )
}
