//! The C functions of each distribution, as Rust.

use crate::docs;
use crate::files::FROM_THE_TABLE;
use crate::table::{Row, Variant, c_type, continued};

/// The usual value of a single draw on error: in Rust, and as its documentation says it.
fn usual_error_value(value: &str) -> (String, String) {
    match value {
        "f64" | "f32" => (format!("{value}::NAN"), "NaN".into()),
        "bool" => ("false".into(), "false".into()),
        _ => (
            format!("{value}::MAX"),
            format!("`{}`", c_type(value).to_uppercase().replace("_T", "_MAX")),
        ),
    }
}

/// What a single draw does on error, for its documentation.
fn on_error_sentence(is_real: bool, value_in_words: &str) -> String {
    if is_real {
        format!("{value_in_words} on error.")
    } else {
        format!("An error goes to the error handler, and then gives {value_in_words}.")
    }
}

/// The type that stands for a variant in `prepared.rs`.
fn kind_name(variant: Variant<'_>) -> String {
    let capitalised = |word: &str| word[..1].to_uppercase() + &word[1..];
    format!("Kind{}", variant.c_name().split('_').map(capitalised).collect::<String>())
}

/// The struct for prepared distributions with variates of this type, and the functions that draw from one.
fn prepared_type(value: &str, rows: &[Row]) -> String {
    let (on_error, on_error_in_words) = usual_error_value(value);
    let is_real = value.starts_with('f');
    let on_error_sentence = on_error_sentence(is_real, &on_error_in_words);
    let refused = if is_real {
        format!("fn refused(_: &CStr, _: Error) -> {value} {{ {on_error} }}")
    } else {
        format!(
            "fn refused(call: &CStr, error: Error) -> {value} {{ refuse(call, error, {on_error}) }}"
        )
    };
    let from_table = match value {
        "f64" => Some("TableKind<Piecewise, Self>".to_string()),
        "u64" => Some("TableKind<WideIndices, Self>".to_string()),
        _ => None,
    };
    let variants = rows.iter().flat_map(Row::variants).filter(|own| own.element() == value);
    let kinds = variants.map(kind_name).chain(from_table);
    let kinds: String = kinds.map(|kind| format!("        Kind::of::<{kind}>(),\n")).collect();
    let (name, in_c) = (format!("lanerng_prepared_{value}"), c_type(value));
    format!(
        "
/// A distribution of `{in_c}`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
/// threads, and stored for a later process or release on the same kind of machine.
#[repr(C)]
pub struct {name} {{
    /// Tells distributions and parameters apart. It is 0 only in a struct of zeros.
    fingerprint: u64,
    opaque: [u64; 27],
}}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for {name} {{
    type Value = {value};
    const KINDS: &[Kind<Self>] = &[
{kinds}    ];
    const DRAW: &CStr = c\"lanerng_draw_{value}\";
    const DRAW_FROM: &CStr = c\"lanerng_draw_from_{value}\";
    {refused}
}}

/// One variate of a prepared distribution. {on_error_sentence}
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_draw_{value}(rng: Handle, distribution: Input<{name}>) -> {value} {{
    draw(rng, distribution)
}}

/// `n` values of `lanerng_draw_{value}`.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_draw_many_{value}(rng: Handle, distribution: Input<{name}>, mut out: Output<{value}>, n: usize) -> lanerng_status {{
    // SAFETY: `n` is the length of `out`.
    draw_many(rng, distribution, unsafe {{ out.array(n) }})
}}

/// `lanerng_draw_{value}` with words from an engine of the caller's.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_draw_from_{value}(source: InOut<lanerng_source>, distribution: Input<{name}>) -> {value} {{
    draw_from(source, distribution)
}}
"
    )
}

/// The parameters of a variant, each with a comma before it.
fn declared(variant: Variant<'_>) -> String {
    continued(variant.parameters().map(|(name, kind)| format!("{name}: {kind}")))
}

fn single_real(variant: Variant<'_>) -> String {
    let (Variant { row, value }, name) = (variant, variant.c_name());
    let (declared, arguments) = (declared(variant), continued(row.parameter_names()));
    let documentation = docs::in_c(variant, &on_error_sentence(true, "NaN"));
    let draw =
        format!("sample(rng, {}, |_| {value}::NAN)", variant.construction(&row.parameter_names()));
    let (handle, draw) = match &row.shortcut {
        None => ("rng", draw),
        Some(shortcut) => (
            "mut rng",
            format!(
                "// The shortcut jumps here, and so needs no stack frame.
    #[inline(never)]
    extern \"C\" fn in_full(rng: Handle{declared}) -> {value} {{
        {draw}
    }}
    let variate = rng.head().and_then(|head| {shortcut}(head{arguments}));
    variate.unwrap_or_else(|| in_full(rng{arguments}))"
            ),
        ),
    };
    format!(
        "
{documentation}#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_{name}({handle}: Handle{declared}) -> {value} {{
    {draw}
}}
"
    )
}

/// The draw that tells the error handler of a refusal, and the one that tells its caller. Both jump to one body,
/// unless that is as short as the jump.
fn single_integer(variant: Variant<'_>) -> String {
    let (Variant { row, value }, name) = (variant, variant.c_name());
    let (declared, arguments) = (declared(variant), continued(row.parameter_names()));
    let (on_error, on_error_in_words) = match &row.on_error {
        Some(given) => (given.clone(), format!("`{given}`")),
        None => usual_error_value(value),
    };
    let documentation = docs::in_c(variant, &on_error_sentence(false, &on_error_in_words));
    let distribution = variant.construction(&row.parameter_names());
    let inlining = if row.inline { "always" } else { "never" };
    format!(
        "
#[inline({inlining})]
extern \"C\" fn one_{name}(rng: Handle{declared}, refusal: Option<&mut lanerng_status>) -> {value} {{
    sample(rng, {distribution}, |error| refuse_to(refusal, c\"lanerng_{name}\", error, {on_error}))
}}

{documentation}#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_{name}(rng: Handle{declared}) -> {value} {{
    one_{name}(rng{arguments}, None)
}}

/// `lanerng_{name}`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_checked_{name}(rng: Handle{declared}, mut refusal: InOut<lanerng_status>) -> {value} {{
    one_{name}(rng{arguments}, refusal.value().ok())
}}
"
    )
}

/// `.map(AsBytes)`, where the variates are stored as bytes.
fn stored(variant: Variant<'_>) -> &'static str {
    if variant.value == "bool" { ".map(AsBytes)" } else { "" }
}

fn fill(variant: Variant<'_>) -> String {
    let (name, element, declared) = (variant.c_name(), variant.element(), declared(variant));
    let (distribution, stored) =
        (variant.construction(&variant.row.parameter_names()), stored(variant));
    let as_bytes = if stored.is_empty() { "" } else { ", as bytes 0 and 1" };
    format!(
        "
/// `n` values of `lanerng_{name}`{as_bytes}.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_fill_{name}(rng: Handle{declared}, mut out: Output<{element}>, n: usize) -> lanerng_status {{
    // SAFETY: `n` is the length of `out`.
    fill(rng, {distribution}{stored}, unsafe {{ out.array(n) }})
}}
"
    )
}

/// A parameter as a word of `Parameters`, and the parameter that such a word stands for.
fn through_word(name: &str, kind: &str) -> (String, String) {
    match kind {
        "f64" => (format!("{name}.to_bits()"), format!("f64::from_bits({name})")),
        "f32" => (format!("{name}.to_bits().into()"), format!("f32::from_bits({name} as u32)")),
        "u64" => (name.into(), name.into()),
        _ => (format!("{name} as u64"), format!("{name} as {kind}")),
    }
}

fn preparation(variant: Variant<'_>) -> String {
    const MOST_PARAMETERS: usize = 4;
    let (Variant { row, value }, name, element) = (variant, variant.c_name(), variant.element());
    let (mut words, arguments): (Vec<String>, Vec<String>) =
        variant.parameters().map(|(name, kind)| through_word(name, kind)).unzip();
    assert!(words.len() <= MOST_PARAMETERS, "{name} has too many parameters to be prepared");
    words.resize(MOST_PARAMETERS, "0".into());
    let mut names = row.parameter_names();
    names.resize(MOST_PARAMETERS, "_".into());
    let sampler = match (row.rust_type(), value) {
        (plain, "bool") => format!("AsBytes<{plain}>"),
        (generic, _) if row.types.len() > 1 => format!("{generic}<{value}>"),
        (plain, _) => plain.into(),
    };
    let parameters: String =
        variant.parameters().map(|(name, kind)| format!("{name}: {kind}, ")).collect();
    format!(
        "
enum {kind} {{}}

impl Preparable for {kind} {{
    const NAME: &str = \"{name}\";
    type Prepared = lanerng_prepared_{element};
    type Sampler = {sampler};

    #[inline(always)]
    fn sampler([{}]: Parameters) -> Result<Self::Sampler, Error> {{
        {}{}
    }}
}}

/// Prepares `lanerng_{name}` for `lanerng_draw_{element}`.
#[unsafe(no_mangle)]
pub extern \"C\" fn lanerng_prepare_{name}({parameters}out: Output<lanerng_prepared_{element}>) -> lanerng_status {{
    prepare::<{kind}>([{}], out)
}}
",
        names.join(", "),
        variant.construction(&arguments),
        stored(variant),
        words.join(", "),
        kind = kind_name(variant),
    )
}

fn functions(variant: Variant<'_>) -> String {
    let single = if variant.is_real() { single_real(variant) } else { single_integer(variant) };
    [single, fill(variant), preparation(variant)].concat()
}

pub fn exports(rows: &[Row]) -> String {
    let types = ["f64", "f32", "u64", "u32", "i64", "i32", "u8"]
        .map(|value| prepared_type(value, rows))
        .concat();
    let functions: String = rows.iter().flat_map(Row::variants).map(functions).collect();
    format!(
        "//! {FROM_THE_TABLE}

use core::ffi::CStr;

use super::handle::Handle;
use super::lanerng_status;
use super::pointers::{{InOut, Input, Output}};
use super::prepared::{{Kind, Parameters, Preparable, Prepared, draw, draw_from, draw_many, prepare}};
use super::prepared_tables::{{TableKind, WideIndices}};
use super::refusals::{{refuse, refuse_to}};
use super::sources::lanerng_source;
use super::variates::{{fill, sample}};
use crate::Error;
use crate::dist::*;
{functions}{types}"
    )
}
