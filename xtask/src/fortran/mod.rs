//! The generated parts of the Fortran module.

mod arguments;
mod dispatch;
pub mod draws;
mod each;
mod from_stream;
mod interfaces;
mod keyed;
mod quasi;
mod request;
mod samples;

use crate::files::{FROM_THE_TABLE, Files, read};
use crate::table::Row;
pub use dispatch::rust as dispatch_in_rust;
use draws::Draw;

const FOLDER: &str = "bindings/fortran";
const WRITTEN_BY_HAND: [&str; 6] =
    ["support.inc", "conversions.inc", "requests.inc", "generator.inc", "key.inc", "arrays.inc"];
/// The standard allows 132.
const COLUMNS: usize = 120;

/// Breaks long lines at spaces. No literal of the generated text has a space in it.
fn continued(text: &str) -> String {
    let mut result = String::new();
    for line in text.lines() {
        let indent = &line[..line.len() - line.trim_start().len()];
        let (end, start) =
            if line.trim_start().starts_with('!') { ("", "! ") } else { (" &", "    ") };
        let mut rest = line.to_string();
        while rest.len() > COLUMNS {
            let head = &rest[..COLUMNS - 2];
            let comma = head.rfind(", ").filter(|_| !end.is_empty()).map(|at| at + 1);
            let at = comma.or(head.rfind(' ')).unwrap();
            result += &format!("{}{end}\n", &rest[..at]);
            rest = format!("{indent}{start}{}", &rest[at + 1..]);
        }
        result += &format!("{rest}\n");
    }
    result
}

/// The generic procedures of a type, each with the specific ones that `specific` names for its draws.
fn bindings(draws: &[Draw], prefix: &str, specific: fn(&Draw) -> String) -> String {
    let generic = |same: &[Draw]| {
        let names: Vec<String> = same.iter().map(specific).collect();
        let (Draw { name, summary, .. }, names) = (&same[0], names.join(", "));
        format!(
            "    ! {summary}\n    procedure, private :: {names}\n    generic :: {prefix}{name} => {names}\n"
        )
    };
    draws.chunk_by(|first, second| first.name == second.name).map(generic).collect()
}

/// `header` is the text of `include/lanerng.h`.
pub fn generate(files: &mut Files, rows: &[Row], draws: Vec<Draw>, header: &str) {
    let from_streams: String = draws.iter().map(from_stream::procedure).collect();
    let keyed: String = draws.iter().map(keyed::procedure).collect();
    let by_element: Vec<Draw> = draws.iter().filter(|draw| each::has_one(draw)).cloned().collect();
    let each: String = by_element.iter().map(each::procedure).collect();
    let by_hand = WRITTEN_BY_HAND.map(|name| read(&format!("{FOLDER}/{name}"))).concat();
    let users = [by_hand.as_str(), &from_streams, &each, &keyed].concat();
    for (name, text) in [
        ("c_functions.inc", interfaces::of_those_used(header, &users)),
        (
            "generator_bindings.inc",
            bindings(&draws, "", Draw::stem) + &bindings(&by_element, "each_", each::name),
        ),
        ("generator_draws.inc", from_streams),
        ("each_draws.inc", each),
        ("key_bindings.inc", bindings(&draws, "", keyed::name)),
        ("key_draws.inc", keyed),
        ("quasi_kinds.inc", quasi::procedures()),
        ("tests/samples.inc", samples::in_fortran(rows)),
    ] {
        files.set(&format!("{FOLDER}/{name}"), continued(&format!("  ! {FROM_THE_TABLE}\n{text}")));
    }
    files.set(&format!("{FOLDER}/tests/samples.h"), samples::in_c(rows));
}
