//! The C functions of each distribution, as Rust.

use crate::FROM_THE_TABLE;
use crate::table::{Row, Variant, continued};

/// What a single draw returns on error: in Rust, and as its documentation says it.
fn error_value(variant: Variant<'_>) -> (String, String) {
    let value = variant.value;
    match &variant.row.on_error {
        Some(given) => (given.clone(), format!("`{given}`")),
        None if variant.is_real() => (format!("{value}::NAN"), "NaN".into()),
        None if value == "bool" => ("false".into(), "False".into()),
        None => {
            let limit = crate::table::c_type(value).to_uppercase().replace("_T", "_MAX");
            (format!("{value}::MAX"), format!("`{limit}`"))
        }
    }
}

fn functions(variant: Variant<'_>) -> String {
    let Variant { row, value } = variant;
    let (name, element, summary) = (variant.c_name(), variant.element(), &row.summary);
    let parameters = continued(variant.parameters().map(|(name, kind)| format!("{name}: {kind}")));
    let arguments = continued(row.parameter_names());
    let distribution = variant.construction(&row.parameter_names());
    let (on_error, on_error_in_words) = error_value(variant);
    let draw = format!("sample(rng, {distribution}, {on_error})");
    let (handle, draw) = match &row.shortcut {
        None => ("rng", draw),
        Some(shortcut) => (
            "mut rng",
            format!(
                "#[inline(never)]
    extern \"C\" fn in_full(rng: Handle{parameters}) -> {value} {{
        {draw}
    }}
    let variate = rng.head().and_then(|head| {shortcut}(head{arguments}));
    variate.unwrap_or_else(|| in_full(rng{arguments}))"
            ),
        ),
    };
    let (fill, as_bytes) =
        if value == "bool" { ("fill_flags", ", as bytes 0 and 1") } else { ("fill", "") };
    format!(
        "
/// {summary} {on_error_in_words} on error.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_{name}({handle}: Handle{parameters}) -> {value} {{
    {draw}
}}

/// `n` values of `lanerng_{name}`{as_bytes}.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_fill_{name}(rng: Handle{parameters}, mut out: Output<{element}>, n: usize) -> lanerng_status {{
    // SAFETY: `n` is the length of `out`.
    {fill}(rng, {distribution}, unsafe {{ out.array(n) }})
}}
"
    )
}

pub fn exports(rows: &[Row]) -> String {
    let functions: String = rows.iter().flat_map(Row::variants).map(functions).collect();
    format!(
        "//! {FROM_THE_TABLE}

use super::handle::Handle;
use super::lanerng_status;
use super::pointers::Output;
use super::variates::{{fill, fill_flags, sample}};
use crate::Error;
use crate::dist::*;
{functions}"
    )
}
