//! The library's side of keyed draws and of `each`: from the number of a distribution to its C functions.

use std::collections::BTreeMap;

use super::draws::{Draw, Form};
use crate::files::FROM_THE_TABLE;

/// A hash of the C name, so that a compiled module still suits a library that has gained distributions.
pub fn number(draw: &Draw) -> u32 {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    draw.c_name.bytes().fold(0x811c_9dc5, step) & 0x7fff_ffff
}

fn by_c_functions(draw: &Draw) -> String {
    let name = &draw.c_name;
    let mut arguments: String = (0..draw.parameters.len())
        .map(|at| format!(", call.values({at}), parameters[{at}].stride"))
        .collect();
    if let Some(vector) = draw.vector.as_ref().filter(|vector| !vector.sizes.is_empty()) {
        let sizes = vector.sizes.replace("components_in(weights)", "parameters[0].row");
        arguments += &format!(", {sizes}");
    }
    let drawing =
        format!("lanerng_keyed_parallel_{name}(call.batch(), threads{arguments}, call.out())");
    if draw.parameters.iter().all(|own| matches!(own.form, Form::Table(_))) {
        return drawing;
    }
    format!(
        "{{
                let drawn = {drawing};
                if drawn != LANERNG_OK {{
                    lanerng_keyed_check_{name}(call.batch(){arguments}, call.element());
                }}
                drawn
            }}"
    )
}

fn arm(draw: &Draw) -> String {
    let name = &draw.c_name;
    if ["f64", "f32", "u64", "u32"].contains(&name.as_str()) {
        format!("call.raw(Element::next_{name})")
    } else if draw.is_univariate() {
        let (recipe, parameters) = (name.to_uppercase(), draw.parameters.len());
        let arguments = format!("rng, &recipes::{recipe}, {parameters}");
        match &draw.constructor {
            Some(constructor) => format!("call.cheap({arguments}, {constructor})"),
            None => format!("call.univariate({arguments})"),
        }
    } else {
        by_c_functions(draw)
    }
}

pub fn rust(draws: &[Draw]) -> String {
    let by_name: BTreeMap<&str, &Draw> =
        draws.iter().map(|draw| (draw.c_name.as_str(), draw)).collect();
    let arms: String = by_name
        .into_values()
        .map(|draw| format!("            {} => {},\n", number(draw), arm(draw)))
        .collect();
    format!(
        "//! {FROM_THE_TABLE}

use bytemuck::must_cast;

use super::fortran::{{Call, UNKNOWN_DISTRIBUTION, lanerng_fortran_request}};
use super::handle::Handle;
use super::keyed::lanerng_keyed_parallel_weighted;
use super::keyed_vector_distributions::*;
use super::piecewise::lanerng_keyed_parallel_piecewise_f64;
use super::weighted_sample::{{lanerng_keyed_check_weighted_sample, lanerng_keyed_parallel_weighted_sample}};
use super::{{LANERNG_OK, lanerng_status}};
use crate::dist::*;
use crate::keyed::{{Element, ParameterBits, distributions as recipes}};

/// # Safety
///
/// The pointers of `call` suit the function that its request names.
// Two names with one hash.
#[deny(unreachable_patterns)]
pub(super) unsafe fn dispatch(rng: Handle, mut call: Call<'_>) -> lanerng_status {{
    let &lanerng_fortran_request {{ ref parameters, threads, components, distribution, .. }} = call.request;
    // SAFETY: each arm takes its types from the function that has this number.
    unsafe {{
        match distribution {{
{arms}            _ => UNKNOWN_DISTRIBUTION,
        }}
    }}
}}
"
    )
}
