//! What each distribution's documentation says, in every language and in the manual.

use crate::table::{Row, Variant, c_type, continued};

/// The width of the text in a comment.
const COLUMNS: usize = 112;

/// The same distribution elsewhere.
pub fn peers(numpy: &Option<String>, cpp: &Option<String>) -> String {
    let named = |peer: &Option<String>| peer.clone().unwrap_or("none".into());
    format!("In NumPy: {}. In C++: {}.", named(numpy), named(cpp))
}

/// Paragraphs as lines that begin with `prefix`. It breaks no line inside backticks.
pub fn comment(prefix: &str, paragraphs: &[String]) -> String {
    let wrapped = |paragraph: &String| {
        let (mut lines, mut in_code) = (vec![String::new()], false);
        let is_break = |character| {
            in_code ^= character == '`';
            character == ' ' && !in_code
        };
        for word in paragraph.split(is_break) {
            let line = lines.last_mut().unwrap();
            if line.is_empty() || line.len() + word.len() < COLUMNS {
                *line += &format!(" {word}");
            } else {
                lines.push(format!(" {word}"));
            }
        }
        lines.iter().map(|line| format!("{prefix}{line}\n")).collect::<String>()
    };
    paragraphs.iter().map(wrapped).collect::<Vec<_>>().join(&format!("{prefix}\n"))
}

/// A statement that draws one variate in C.
fn c_example(variant: Variant<'_>) -> String {
    let values =
        variant.row.example().values.into_iter().map(|value| value.replace("inf", "INFINITY"));
    format!("{} x = lanerng_{}(rng{});", c_type(variant.value), variant.c_name(), continued(values))
}

/// For the single draw in C. `on_error` is a sentence.
pub fn in_c(variant: Variant<'_>, on_error: &str) -> String {
    let row = variant.row;
    let meaning = format!("{} {} {on_error}", row.summary, row.law);
    comment(
        "///",
        &[meaning, format!("{} Example: `{}`", peers(&row.numpy, &row.cpp), c_example(variant))],
    )
}

/// For the members of a C++ engine.
pub fn in_cpp(row: &Row) -> String {
    let values = row.example().values.join(", ").replace("inf", "INFINITY");
    let example = format!("Example: `auto x = rng.{}({values});`", row.identifier());
    comment(
        "  //",
        &[format!("{} {} {} {example}", row.summary, row.law, peers(&row.numpy, &row.cpp))],
    )
}

pub fn in_rust(row: &Row) -> String {
    let (example, parameters) = (row.example(), row.parameter_names().join(", "));
    let (name, value) = (row.rust_type(), example.variant.value);
    let (arguments, checked) =
        (example.in_rust().join(", "), if parameters.is_empty() { "" } else { "?" });
    let text = format!(
        "`{}({parameters})`: {} {} {}",
        row.constructor,
        row.summary,
        row.law,
        peers(&row.numpy, &row.cpp)
    );
    format!(
        "{}///
/// ```
/// use lanerng::{{Rng, dist::{name}}};
///
/// let x: {value} = <Rng>::new(42).sample(&{}({arguments}){checked});
/// # Ok::<(), lanerng::Error>(())
/// ```
///
",
        comment("///", &[text]),
        row.constructor
    )
}

/// A table of all, and a section for each.
pub fn manual(rows: &[Row]) -> String {
    let line = |row: &Row| {
        let Row { name, domain, method, .. } = row;
        format!("| [`{name}`](#{name}) | {} | {domain} | {method} |\n", row.types.join(", "))
    };
    let section = |row: &Row| {
        let example = row.example();
        let typed = if example.values.is_empty() {
            String::new()
        } else {
            format!(":{}", example.values.join(","))
        };
        let in_prose =
            |text: String| comment("", &[text]).replace("\n ", "\n").trim_start().to_string();
        format!(
            "\n### {name}\n\n{}\n```c\n{}  // --dist {name}{typed}\n```\n",
            in_prose(format!(
                "`{}({})`. {} {} {}",
                row.identifier(),
                row.parameter_names().join(", "),
                row.summary,
                row.law,
                peers(&row.numpy, &row.cpp)
            )),
            c_example(example.variant),
            name = row.name
        )
    };
    let (lines, sections): (String, String) =
        rows.iter().map(|row| (line(row), section(row))).collect();
    format!("\n| Name | Types | Domain | Method |\n|---|---|---|---|\n{lines}{sections}\n")
}
