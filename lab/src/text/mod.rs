//! Reading what users type: numbers, names and lists of parameters.

mod numbers;
pub(super) mod spelling;

pub use numbers::{byte_count, number, real};
pub(super) use numbers::{
    decimal, distance, fraction, hex_words, integer, number_in, number_set, without_hex_prefix,
};

use super::{Error, Result, engines, ensure, invalid};

/// `NAME` or `NAME:REST`, with the name in lower case.
pub(super) fn name_and_rest(text: &str) -> (String, &str) {
    let (name, rest) = text.split_once(':').unwrap_or((text, ""));
    (name.trim().to_lowercase(), rest.trim())
}

/// The error for a name that is not one of `known`, with the nearest as a suggestion.
pub(super) fn unknown<'a>(
    kind: &str,
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Error {
    let known: Vec<&str> = known.into_iter().collect();
    let typed = spelling::in_letters(name).replace('_', "-");
    let likeness = |candidate: &str| strsim::jaro_winkler(&typed, candidate);
    let nearest = known
        .iter()
        .rev()
        .max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
        .filter(|&&name| likeness(name) > 0.75);
    match nearest {
        Some(nearest) => invalid!("unknown {kind} '{name:.60}'; did you mean '{nearest}'?"),
        None if known.len() > 24 => {
            invalid!("unknown {kind} '{name:.60}'; `lanerng list` shows them all")
        }
        None => invalid!("unknown {kind} '{name:.60}'; the choices are {}", known.join(", ")),
    }
}

/// The engine with this name in any [`spelling`], or an error with a suggestion.
pub(super) fn engine(name: &str) -> Result<&'static lanerng::EngineEntry> {
    let names = || engines::all().map(|engine| engine.info().name());
    let found = spelling::find(spelling::without_namespace(name), names());
    Ok(engines::find(found.ok_or_else(|| unknown("engine", name, names()))?)?)
}

/// Reads `a=1,b=2`, or `1,2` in the order of `names`. A name written `b=7` has that default.
pub(super) fn parameters<'a>(text: &'a str, names: &[&'static str]) -> Result<Vec<&'a str>> {
    let declared: Vec<(&str, Option<&str>)> = names
        .iter()
        .map(|name| {
            name.split_once('=').map_or((*name, None), |(name, default)| (name, Some(default)))
        })
        .collect();
    let usage = names.join(",");
    let mut values = vec![None; names.len()];
    for (position, part) in text.split(',').enumerate().filter(|_| !text.is_empty()) {
        let (slot, value) = match part.split_once('=') {
            Some((name, value)) => {
                let slot = declared.iter().position(|(known, _)| *known == name.trim());
                (
                    slot.ok_or_else(|| {
                        invalid!("there is no parameter '{name:.40}'; it takes {usage}")
                    })?,
                    value,
                )
            }
            None => (position, part),
        };
        ensure!(
            slot < values.len(),
            "too many parameters; it takes {}",
            if usage.is_empty() { "none" } else { &usage }
        );
        ensure!(
            values[slot].replace(value.trim()).is_none(),
            "the parameter {} is given twice",
            declared[slot].0
        );
    }
    let complete = values.iter().zip(&declared).map(|(value, (name, default))| {
        value
            .or(*default)
            .ok_or_else(|| invalid!("the parameter {name} is missing; it takes {usage}"))
    });
    complete.collect()
}

/// [`parameters`] for a fixed number of them.
pub(super) fn fixed_parameters<'a, const N: usize>(
    text: &'a str,
    names: [&'static str; N],
) -> Result<[&'a str; N]> {
    let values = parameters(text, &names)?;
    Ok(std::array::from_fn(|at| values[at]))
}
