//! The generator's procedure for a draw with a parameter for each element.

use super::draws::Draw;
use super::{dispatch, request};

/// Whether it is a row of the table, with parameters.
pub fn has_one(draw: &Draw) -> bool {
    draw.is_univariate() && !draw.parameters.is_empty()
}

pub fn name(draw: &Draw) -> String {
    format!("each_{}", draw.stem())
}

pub fn procedure(draw: &Draw) -> String {
    format!(
        "
  subroutine {}(rng, x{}, stat)
    include \"each_declarations.inc\"
{}{}    call draw_each(rng, \"each_{}\", {}, x, {}, taken, {}, stat)
  end subroutine
",
        name(draw),
        draw.names(),
        request::dummies(draw),
        request::taking(draw),
        draw.name,
        dispatch::number(draw),
        request::storage(draw),
        draw.parameters.len(),
    )
}
