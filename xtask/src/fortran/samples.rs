//! The table's samples for the Fortran tests: the calls in Fortran, and in C for the values to expect.

use super::draws::{kind_of, values_of};
use crate::files::FROM_THE_TABLE;
use crate::table::{Row, Sample, c_type, continued};

/// A sample, with a type of `x` whose range holds its integer parameters and its variates.
struct Case<'a> {
    sample: Sample<'a>,
    value: &'static str,
}

fn cases(rows: &[Row]) -> Vec<Case<'_>> {
    let mut cases = Vec::new();
    for index in 0..2 {
        for sample in rows.iter().flat_map(Row::samples) {
            let Some(&(value, _)) = values_of(sample.variant).get(index) else { continue };
            let largest = if value == "i32" { i32::MAX as u64 } else { i64::MAX as u64 };
            let mut typed = sample.values.iter().zip(sample.variant.parameters());
            let has_large_counts = value == "i32" && sample.variant.row.bits.is_some();
            let suits = |(text, (_, kind)): (&&str, (&str, &str))| match kind {
                "f64" | "f32" => {
                    // Counts are large for a tiny parameter, a large one, or a probability just below 1.
                    let real: f64 = text.parse().unwrap();
                    !has_large_counts
                        || (1e-3..1e3).contains(&real) && !(0.999..1.0).contains(&real)
                }
                _ => text.trim_start_matches('-').parse::<u64>().unwrap() <= largest,
            };
            if typed.all(suits) {
                cases.push(Case { sample, value });
            }
        }
    }
    cases
}

fn literal(text: &str, kind: &str, value: &str) -> String {
    let own = kind_of(if kind.starts_with('f') { kind } else { value });
    match text.strip_suffix("inf") {
        Some(sign) => format!("{sign}infinity"),
        None => format!("{text}_{own}"),
    }
}

pub fn in_fortran(rows: &[Row]) -> String {
    let case = |(number, Case { sample, value }): (usize, &Case<'_>)| {
        let typed = sample.values.iter().zip(sample.variant.parameters());
        let literals: Vec<String> =
            typed.map(|(text, (_, kind))| literal(text, kind, value)).collect();
        let (name, arguments) = (sample.variant.row.identifier(), continued(literals.clone()));
        let spread = continued(literals.iter().map(|literal| format!("spread({literal}, 1, 3)")));
        // Eight values of a fill, and eight whose first parameter is an array.
        let each = match literals.split_first() {
            None => format!("  call rng%{name}({value}s(:, 2:5))\n"),
            Some((first, others)) => format!(
                "  call rng%{name}({value}s(:, 2:3){arguments})\n  call rng%each_{name}({value}s(:, 4:5), spread({first}, 1, 8){})\n",
                continued(others.to_vec())
            ),
        };
        format!(
            "
  call rng%seed(42)
  call rng%{name}({value}s(1, 1){arguments})
{each}  call key%{name}({value}s(:3, 6){arguments})
  call key%{name}({value}s(4, 6){arguments}, id=3)
  call key%{name}({value}s(:, 7:9){spread})
  call key%{name}({value}s(:, 10){arguments}, id=3)
  call compare({number}, \"{}-{value}\", bits_of([{value}s(1, 1), {value}s(:, 2:)]))
",
            sample.name
        )
    };
    cases(rows).iter().enumerate().map(case).collect()
}

pub fn in_c(rows: &[Row]) -> String {
    let case = |(number, Case { sample, .. }): (usize, &Case<'_>)| {
        let variant = sample.variant;
        let (element, name) = (c_type(variant.element()), variant.c_name());
        format!("CASE({number}, {element}, lanerng_{name}(rng{}))\n", continued(sample.in_c()))
    };
    let cases: String = cases(rows).iter().enumerate().map(case).collect();
    format!("// {FROM_THE_TABLE}\n// CASE(its number, the type of a value, a single draw)\n{cases}")
}
