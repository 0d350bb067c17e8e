//! Fortran's interfaces to the C functions, from their declarations in the header.

use std::collections::{BTreeMap, BTreeSet};

use regex::Regex;

use super::draws::{Draw, fortran_type};

/// Whether the module has only the address of this array: it stands for an argument of any rank.
fn is_by_address(function: &str, parameter: &str, draws: &[Draw]) -> bool {
    if function.starts_with("keyed_") || function.starts_with("each_") {
        let own = draws.iter().filter(|draw| function.ends_with(&draw.c_name));
        let mut whole =
            own.flat_map(|draw| &draw.parameters).filter(|own| own.passed_whole().is_some());
        !["batch", "element"].contains(&parameter) && !whole.any(|own| own.name == parameter)
    } else {
        function.starts_with("fill_") && parameter == "out"
    }
}

/// The type and attributes of a dummy argument, and its dimensions.
fn dummy(in_c: &str, is_by_address: bool) -> (String, &'static str) {
    let intent = if in_c.starts_with("const ") { "in" } else { "inout" };
    let bare = in_c.trim_start_matches("const ").trim_start_matches("struct ");
    let (name, stars) = (bare.trim_end_matches([' ', '*']), bare.matches('*').count());
    match (name, stars) {
        (_, 0) => (format!("{}, value", fortran_type(name)), ""),
        ("lanerng_rng", 2) => ("type(c_ptr), intent(out)".into(), ""),
        ("lanerng_batch" | "lanerng_status", _) => {
            (format!("{}, intent({intent})", fortran_type(name)), "")
        }
        _ if ["lanerng_rng", "void"].contains(&name) || is_by_address => {
            ("type(c_ptr), value".into(), "")
        }
        _ => (format!("{}, intent({intent})", fortran_type(name)), "(*)"),
    }
}

fn interface(result: &str, function: &str, parameters: &str, draws: &[Draw]) -> String {
    let (mut names, mut by_type) = (Vec::new(), BTreeMap::<String, Vec<String>>::new());
    for parameter in parameters.split(',') {
        let (in_c, name) = parameter.split_at(parameter.rfind([' ', '*']).unwrap() + 1);
        let (kind, dimensions) = dummy(in_c.trim(), is_by_address(function, name, draws));
        by_type.entry(kind).or_default().push(format!("{name}{dimensions}"));
        names.push(name);
    }
    let declare =
        |(kind, names): (String, Vec<String>)| format!("      {kind} :: {}\n", names.join(", "));
    let declarations: String = by_type.into_iter().map(declare).collect();
    let (prefix, unit) = match result {
        "void" => (String::new(), "subroutine"),
        pointer if pointer.ends_with('*') => ("type(c_ptr) ".into(), "function"),
        value => (format!("{} ", fortran_type(value)), "function"),
    };
    format!(
        "    {prefix}{unit} c_{function}({}) bind(c, name=\"lanerng_{function}\")\n      import\n{declarations}    end {unit}\n",
        names.join(", ")
    )
}

/// `lanerng_NAME` is `c_NAME` in the Fortran source `users`.
///
/// Each has a body of its own. Where several share an abstract interface, gfortran 12 passes the arguments of the
/// second call by reference.
pub fn of_those_used(header: &str, users: &str, draws: &[Draw]) -> String {
    let mention = Regex::new(r"\bc_(\w+)").unwrap();
    let used: BTreeSet<&str> =
        mention.captures_iter(users).map(|found| found.get(1).unwrap().as_str()).collect();
    let declaration = Regex::new(r"(?m)^(\w[\w ]*[ *])lanerng_(\w+)\(([^)]*)\);").unwrap();
    let interfaces: String = declaration
        .captures_iter(header)
        .filter(|found| used.contains(&found[2]))
        .map(|found| interface(found[1].trim(), &found[2], &found[3], draws))
        .collect();
    format!("\n  interface\n{interfaces}  end interface\n")
}
