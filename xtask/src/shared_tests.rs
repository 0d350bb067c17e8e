//! Each distribution's part in the tests that all of them share.

use crate::files::FROM_THE_TABLE;
use crate::table::{Row, Sample, Variant, c_type, continued};

fn rust_sample(sample: Sample<'_>) -> String {
    format!(
        "        $then!({:?}, {});\n",
        sample.name,
        sample.variant.construction(&sample.in_rust())
    )
}

fn rust_constructor(variant: Variant<'_>) -> String {
    let parameters: Vec<String> =
        variant.parameters().map(|(name, kind)| format!("{name}: {kind}")).collect();
    let construction = variant.construction(&variant.row.parameter_names());
    format!(
        "        $then!({:?}, ({}), {construction});\n",
        variant.c_name(),
        parameters.join(", ")
    )
}

fn rust_keyed(variant: Variant<'_>) -> String {
    let parameters: Vec<String> =
        variant.parameters().map(|(name, kind)| format!("{name}: {kind}")).collect();
    let (name, method, value) = (variant.c_name(), variant.row.identifier(), variant.value);
    let construction = variant.construction(&variant.row.parameter_names());
    format!(
        "        $then!({name:?}, {method}({}) -> {value}, {construction});\n",
        parameters.join(", ")
    )
}

pub fn rust(rows: &[Row]) -> String {
    let keyed: String = rows.iter().flat_map(Row::variants).map(rust_keyed).collect();
    let samples: String = rows.iter().flat_map(Row::samples).map(rust_sample).collect();
    let constructors: String = rows.iter().flat_map(Row::variants).map(rust_constructor).collect();
    format!(
        "//! {FROM_THE_TABLE}
#![allow(unused_macros, unused_imports)]

/// Calls the macro `$then` with the name of each sample, and its distribution as a `Result`.
macro_rules! for_each_sample {{
    ($then:ident) => {{
{samples}    }};
}}
pub(crate) use for_each_sample;

/// Calls the macro `$then` with the name of each distribution and type, its parameters, and its construction.
macro_rules! for_each_constructor {{
    ($then:ident) => {{
{constructors}    }};
}}
pub(crate) use for_each_constructor;

/// The same, with the method of a batch and the type of its variates.
macro_rules! for_each_keyed {{
    ($then:ident) => {{
{keyed}    }};
}}
pub(crate) use for_each_keyed;
"
    )
}

fn c_sample(sample: Sample<'_>) -> String {
    let (variant, literals) = (sample.variant, sample.in_c());
    let (element, name, member) =
        (c_type(variant.element()), variant.c_name(), variant.row.identifier());
    let is_template = variant.row.types.len() > 1;
    let single = if is_template { format!("{member}<{element}>") } else { member.clone() };
    let (arguments, listed) = (continued(literals.clone()), literals.join(", "));
    let before_out = if literals.is_empty() { String::new() } else { format!("{listed}, ") };
    let (suffix, inline) = (variant.element(), if variant.row.inline { "inline_" } else { "" });
    let class = variant.row.class.as_ref().map_or(String::new(), |class| {
        let arguments =
            if variant.value == "bool" { String::new() } else { format!("<{element}>") };
        format!(
            "CLASS(lanerng::{}_distribution{arguments}({listed}), {single}({listed}))\n",
            class.name
        )
    });
    let strided = continued(
        literals
            .iter()
            .zip(variant.parameters())
            .map(|(literal, (_, kind))| format!("EACH({}, {literal})", c_type(kind))),
    );
    let each = if literals.is_empty() {
        String::new()
    } else {
        format!(
            "IN_TURN({element}, lanerng_each_{name}(RNG{strided}, OUT, N), lanerng_{name}(TWIN{arguments}))
IN_TURN_MEMBER({element}, each_{member}({before_out}OUT), lanerng_{name}(TWIN{arguments}))
"
        )
    };
    format!(
        "SAMPLE({element}, lanerng_{name}(RNG{arguments}), lanerng_fill_{name}(RNG{arguments}, OUT, N))
INLINE({element}, lanerng_{inline}{name}(RNG{arguments}), lanerng_{name}(TWIN{arguments}))
PREPARED({element}, {suffix}, lanerng_prepare_{name}({before_out}OUT), lanerng_{name}(TWIN{arguments}))
MEMBER({element}, {single}({listed}), fill_{member}({before_out}OUT), lanerng_{name}(TWIN{arguments}))
KEYED({element}, lanerng_keyed_{name}(BATCH{strided}, OUT), lanerng_{name}(TWIN{arguments}))
KEYED_MEMBER({element}, {member}({before_out}OUT), lanerng_{name}(TWIN{arguments}))
{each}{class}
"
    )
}

/// Each macro of `samples.h`, and what its arguments are.
const C_MACROS: [(&str, &str); 9] = [
    ("SAMPLE", "the type of a value, a single draw, a fill"),
    ("INLINE", "the type, the inline draw if there is one, the library's draw"),
    ("PREPARED", "the type, its suffix, the preparation, the unprepared draw"),
    ("MEMBER", "the type, a C++ engine's single draw, its fill, the draw in C"),
    (
        "KEYED",
        "the type, a keyed draw whose EACH(type, value) is a pointer and a stride, the single draw",
    ),
    ("KEYED_MEMBER", "the type, the draw of a C++ batch, the single draw in C"),
    ("IN_TURN", "the type, a draw on a stream whose parameters are EACH too, the single draw"),
    ("IN_TURN_MEMBER", "the type, that draw in C++, the single draw in C"),
    ("CLASS", "a C++ distribution, the engine's single draw"),
];

pub fn c(rows: &[Row]) -> String {
    let samples: String = rows.iter().flat_map(Row::samples).map(c_sample).collect();
    let default = |(name, arguments)| {
        format!("#ifndef {name}  // {arguments}\n#define {name}(...)\n#endif\n")
    };
    let defaults = C_MACROS.map(default).concat();
    let undefined = C_MACROS.map(|(name, _)| format!("#undef {name}\n")).concat();
    format!(
        "// {FROM_THE_TABLE}\n// A test includes check.h, defines the macros that it wants, and includes this file.\n{defaults}\n{samples}{undefined}"
    )
}
