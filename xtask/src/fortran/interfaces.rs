//! Fortran's interfaces to the C functions, from their declarations in the header.

use std::collections::{BTreeMap, BTreeSet};

use regex::Regex;

use super::draws::fortran_type;

/// Whether it has no effect but on its arguments, and as a function none at all. Compilers drop and move the calls of a
/// pure function, and assume that it writes nothing.
fn is_pure(function: &str) -> bool {
    function.starts_with("fortran_") || ["strerror", "normal_quantile"].contains(&function)
}

/// The type and attributes of a dummy argument, and its dimensions.
fn dummy(in_c: &str, is_by_address: bool) -> (String, &'static str) {
    let intent = if in_c.starts_with("const ") { "in" } else { "inout" };
    let bare = in_c.trim_start_matches("const ").trim_start_matches("struct ");
    let (name, stars) = (bare.trim_end_matches([' ', '*']), bare.matches('*').count());
    match (name, stars) {
        (_, 0) => (format!("{}, value", fortran_type(name)), ""),
        ("lanerng_rng", 2) => ("type(c_ptr), intent(out)".into(), ""),
        ("lanerng_fortran_request" | "lanerng_status", _) => {
            (format!("{}, intent({intent})", fortran_type(name)), "")
        }
        _ if ["lanerng_rng", "void"].contains(&name) || is_by_address => {
            ("type(c_ptr), value".into(), "")
        }
        _ => (format!("{}, intent({intent})", fortran_type(name)), "(*)"),
    }
}

fn interface(result: &str, function: &str, parameters: &str) -> String {
    let (mut names, mut by_type) = (Vec::new(), BTreeMap::<String, Vec<String>>::new());
    for parameter in parameters.split(',') {
        let (in_c, name) = parameter.split_at(parameter.rfind([' ', '*']).unwrap() + 1);
        // The module has only the address of an argument of any rank.
        let is_by_address = function.starts_with("fill_") && name == "out";
        let (kind, dimensions) = dummy(in_c.trim(), is_by_address);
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
    let pure = if is_pure(function) { "pure " } else { "" };
    format!(
        "    {pure}{prefix}{unit} c_{function}({}) bind(c, name=\"lanerng_{function}\")\n      import\n{declarations}    end {unit}\n",
        names.join(", ")
    )
}

/// `lanerng_NAME` is `c_NAME` in the Fortran source `users`.
///
/// Each has a body of its own. Where several share an abstract interface, gfortran 12 passes the arguments of the
/// second call by reference.
pub fn of_those_used(header: &str, users: &str) -> String {
    let mention = Regex::new(r"\bc_(\w+)").unwrap();
    let used: BTreeSet<&str> =
        mention.captures_iter(users).map(|found| found.get(1).unwrap().as_str()).collect();
    let declaration = Regex::new(r"(?m)^(\w[\w ]*[ *])lanerng_(\w+)\(([^)]*)\);").unwrap();
    let interfaces: String = declaration
        .captures_iter(header)
        .filter(|found| used.contains(&found[2]))
        .map(|found| interface(found[1].trim(), &found[2], &found[3]))
        .collect();
    format!("\n  interface\n{interfaces}  end interface\n")
}
