//! The `--dist`s whose variates are vectors.

use super::table::{FROM_THE_TABLE, Kind, Parameter, Row, Variant};

/// Its entry in the list of distributions. Parameters with an array among them have no names, and make one text.
pub fn usage(row: &Row) -> Vec<String> {
    let label = |own: &Parameter| match &own.label {
        None if own.is_list() => format!("{0}1,{0}2,…", own.name.to_uppercase()),
        label => crate::command::usage(&own.name, label, &own.default),
    };
    let labels: Vec<String> = row.parameters.iter().map(label).collect();
    if row.first(Kind::Array).is_some() { vec![labels.join(",")] } else { labels }
}

/// The statements that read parameters by their places or their names.
fn reading_by_name(row: &Row) -> Vec<String> {
    let read = |(index, own): (usize, &Parameter)| {
        let value = match row.type_of(own) {
            "usize" => format!("vectors::dimension(arguments.text({index}))"),
            "u64" => format!("arguments.count({index})"),
            _ => format!("arguments.real({index})"),
        };
        format!("let {} = {value}?;", own.name)
    };
    let binding = if row.parameters.is_empty() { "" } else { "let arguments = " };
    let first = format!("{binding}Arguments::new(parameters, names)?;");
    [first].into_iter().chain(row.parameters.iter().enumerate().map(read)).collect()
}

/// The statements that read some numbers, and then an array of any length.
fn reading_a_list(row: &Row) -> Vec<String> {
    let (array, numbers) = row.parameters.split_last().unwrap();
    assert!(!numbers.iter().any(Parameter::is_list), "{} needs `own_command`", row.name);
    let is_count = |own: &Parameter| row.type_of(own) == "u64";
    let (mut statements, mut list) = (Vec::new(), "parameters");
    if !numbers.is_empty() {
        let in_words = |own: &Parameter| {
            format!("the {}{}, ", if is_count(own) { "number of " } else { "" }, own.name)
        };
        let names: Vec<&str> = numbers.iter().map(|own| own.name.as_str()).collect();
        statements.push(format!(
            "let ([{}], list) = numbers_and_list(parameters, \"{}then the {}\")?;",
            names.join(", "),
            numbers.iter().map(in_words).collect::<String>(),
            array.name
        ));
        list = "list";
    }
    let reader = |own: &Parameter| if is_count(own) { "text::number" } else { "text::real" };
    statements.push(format!("let {} = list_of({list}, {})?;", array.name, reader(array)));
    statements
        .extend(numbers.iter().map(|own| format!("let {0} = {1}({0})?;", own.name, reader(own))));
    statements.push(format!("let dimension = {}.len();", array.name));
    statements
}

/// The arm of the `match` that reads the parameters and makes the variates.
fn arm(variant: Variant<'_>) -> String {
    let row = variant.row;
    let name = format!("{}{}", row.name, variant.suffix());
    if let Some(function) = &row.own_command {
        return format!("        {name:?} => {function}(parameters)?,\n");
    }
    let statements =
        if row.first(Kind::Array).is_some() { reading_a_list(row) } else { reading_by_name(row) };
    let reading: String = statements.iter().map(|own| format!("            {own}\n")).collect();
    let distribution =
        variant.construction(|own| format!("{}{}", if own.is_list() { "&" } else { "" }, own.name));
    format!(
        "        {name:?} => {{
{reading}            vectors::variates({}, move |rng, out| rng.fill_vectors(&{distribution}?, out))?
        }}
",
        row.dimension()
    )
}

pub fn table(rows: &[Row]) -> String {
    let arms: String = rows.iter().flat_map(Row::variants).map(arm).collect();
    format!(
        "//! {FROM_THE_TABLE}

use lanerng::Error;
use lanerng::dist::*;

use super::arguments::{{Arguments, list_of, numbers_and_list}};
use super::sampler::Variates;
use super::vectors;
use crate::{{Result, text}};

/// The variates of a distribution of vectors, if `name` is one. `names` are those of its parameters.
pub fn build(name: &str, names: &[&'static str], parameters: &str) -> Result<Option<Variates>> {{
    Ok(Some(match name {{
{arms}        _ => return Ok(None),
    }}))
}}
"
    )
}
