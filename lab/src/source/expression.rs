//! The name of a source: `NAME`, `NAME:PARAMETERS` or `COMBINATOR(SOURCE,…)`.

use std::path::PathBuf;

use lanerng::{DynRng, Init, SeedSequence};

use super::base::Base;
use super::effort::Effort;
use super::input;
use super::input::Origin;
use super::legacy::Legacy;
use super::remarks::Remarks;
use super::stream::AnySource;
use super::table::{self, Make, Row, SOURCES};
use crate::text::spelling;
use crate::{Error, Result, engines, ensure, invalid, text};

const DEEPEST: usize = 8;
const LONGEST: usize = 4096;

/// The name and the arguments of `NAME(A,B,…)`. A part that is a number or has the form `x=…` belongs to
/// the source before it, if that one has parameters.
fn call(text: &str) -> Option<(String, Vec<String>)> {
    let (name, inside) =
        text.trim().strip_suffix(')')?.split_once('(').filter(|(name, _)| !name.contains(':'))?;
    let mut depth = 0;
    let parts = inside.split(|letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        letter == ',' && depth == 0
    });
    let name = name.trim().to_lowercase();
    let parts: Vec<&str> = parts.map(str::trim).collect();
    let own_numbers = match table::find(&name) {
        Some(Row { make: Make::OfOne(..), parameters, .. }) => parameters.len() - 1,
        _ => 0,
    };
    let (sources, numbers) = parts.split_at(parts.len().saturating_sub(own_numbers));
    let mut arguments: Vec<String> = Vec::new();
    for part in sources {
        let starts_source = part.contains('(') || is_source_name(&name_and_rest(part).0);
        match arguments
            .last_mut()
            .filter(|last| !starts_source && last.contains(':') && !last.ends_with(')'))
        {
            Some(last) => *last = format!("{last},{part}"),
            None => arguments.push((*part).into()),
        }
    }
    arguments.extend(numbers.iter().map(ToString::to_string));
    Some((name, arguments))
}

fn names() -> impl Iterator<Item = &'static str> {
    engines::all().map(|engine| engine.info().name()).chain(SOURCES.iter().map(|row| row.name))
}

/// `NAME` or `NAME:REST`, with the lab's own spelling of the name if it has one.
pub fn name_and_rest(text: &str) -> (String, &str) {
    let (typed, rest) = text::name_and_rest(spelling::without_namespace(text));
    (spelling::find(&typed, names()).map_or(typed, String::from), rest)
}

fn is_source_name(name: &str) -> bool {
    names().any(|known| known == name)
}

/// The sources at the bottom of the expression: the name of each, and what follows its colon.
fn leaves(text: &str) -> Vec<(String, String)> {
    match call(text).filter(|_| text.len() <= LONGEST) {
        Some((_, arguments)) => arguments
            .iter()
            .flat_map(|argument| leaves(argument))
            .filter(|(name, _)| is_source_name(name))
            .collect(),
        None => {
            let (name, rest) = name_and_rest(text);
            vec![(name, rest.into())]
        }
    }
}

/// Where the source `name:rest` reads, unless it is a generator.
fn origin(name: &str, rest: &str) -> Option<Origin> {
    matches!(table::find(name)?.make, Make::Input(_)).then(|| input::origin(name, rest))
}

/// Where each file or pipe in the expression comes from.
fn origins(text: &str) -> Vec<Origin> {
    leaves(text).iter().filter_map(|(name, rest)| origin(name, rest)).collect()
}

/// Whether the expression reads a file or a pipe.
pub fn reads_input(text: &str) -> bool {
    !origins(text).is_empty()
}

/// Whether some input of the expression has an end.
pub fn has_end(text: &str) -> bool {
    origins(text).iter().any(|origin| !origin.is_device())
}

/// Whether the expression reads standard input.
pub fn reads_stdin(text: &str) -> bool {
    origins(text).contains(&Origin::Stdin)
}

/// Whether some part of the expression is a generator, and not input.
pub fn needs_seed(text: &str) -> bool {
    leaves(text).iter().any(|(name, rest)| origin(name, rest).is_none())
}

/// Every file and plugin that the expression reads, from left to right.
pub fn paths(text: &str) -> Vec<PathBuf> {
    let path = |name: &str, rest: &str| match origin(name, rest) {
        Some(Origin::File(path)) => Some(path),
        _ => (table::find(name)?.plugin)(rest).map(PathBuf::from),
    };
    leaves(text).iter().filter_map(|(name, rest)| path(name, rest)).collect()
}

/// Whether some path in the expression is that of a plugin.
pub fn loads_plugin(text: &str) -> bool {
    paths(text).len() > origins(text).iter().filter(|&origin| *origin != Origin::Stdin).count()
}

pub fn build(text: &str, seed: u64, remarks: &Remarks) -> Result<Base> {
    ensure!(text.len() <= LONGEST, "the name of a source has at most {LONGEST} characters");
    ensure!(
        origins(text).iter().filter(|&origin| *origin == Origin::Stdin).count() <= 1,
        "standard input can be read only once"
    );
    let (base, effort) = build_within(text, seed, DEEPEST, remarks)?;
    effort.check()?;
    Ok(base)
}

fn build_within(
    text: &str,
    seed: u64,
    depth_left: usize,
    remarks: &Remarks,
) -> Result<(Base, Effort)> {
    if let Some((name, arguments)) = call(text) {
        ensure!(depth_left > 0, "sources nest at most {DEEPEST} deep");
        let (source, effort) = combinator(&name, &arguments, seed, depth_left - 1, remarks)?;
        return Ok((Base::Other(source), effort));
    }
    let (name, rest) = name_and_rest(text);
    if let Some(hint) =
        (!is_source_name(&name)).then(|| input::hint_for_path(text.trim())).flatten()
    {
        return Err(hint);
    }
    ensure!(!name.contains(['(', ')']), "the brackets in '{text:.60}' do not match");
    let Some(row) = table::find(&name) else {
        let rng = engine(&name, rest, seed)?;
        let effort = Effort::of_steps(1.0, rng.info().can_jump());
        return Ok((Base::Engine(rng), effort));
    };
    let takes_nothing = || text::parameters(rest, &[]);
    let base = match row.make {
        Make::Input(kind) => input::open(kind, &name, rest, remarks).map(Base::Other),
        Make::Plain(make) => takes_nothing().map(|_| Base::Other(make(seed))),
        Make::Legacy => takes_nothing().map(|_| Base::Legacy(Legacy::new(seed))),
        Make::Generator(make) => make(rest, seed).map(Base::Other),
        Make::OfOne(..) | Make::OfTwo(..) => return Err(miswritten(row)),
    };
    Ok((base.map_err(|error| error.about(&name))?, Effort::of_steps(row.steps, false)))
}

fn miswritten(row: &Row) -> Error {
    invalid!("{} is written {}", row.name, row.usage())
}

fn engine(name: &str, parameters: &str, seed: u64) -> Result<Box<DynRng>> {
    let engine = engines::find(name).map_err(|_| text::unknown("source", name, names()))?;
    if name == "twister" && !parameters.is_empty() {
        let parameters = text::parameters(parameters, &["exponent", "matrix", "b", "c"])?;
        let key: Vec<u64> =
            parameters.into_iter().map(text::number).chain([Ok(seed)]).collect::<Result<_>>()?;
        return engine
            .boxed(Init::Key(&key))
            .map_err(|_| invalid!("these are not parameters from `lanerng create`"));
    }
    ensure!(parameters.is_empty(), "{name} takes no parameters");
    Ok(engine.boxed(Init::Seed(seed))?)
}

fn combinator(
    name: &str,
    arguments: &[String],
    seed: u64,
    depth_left: usize,
    remarks: &Remarks,
) -> Result<(AnySource, Effort)> {
    let combinators = SOURCES.iter().filter(|row| row.is_combinator()).map(|row| row.name);
    let row = table::find(name).ok_or_else(|| text::unknown("combinator", name, combinators))?;
    let inner = |text: &str, seed: u64| {
        let (base, effort) = build_within(text, seed, depth_left, remarks)?;
        Result::Ok((base.into_source(), effort))
    };
    match (row.make, arguments) {
        (Make::OfOne(make, effort), [a, numbers @ ..])
            if arguments.len() == row.parameters.len() =>
        {
            let (a, effort_of_a) = inner(a, seed)?;
            let source = make(a, numbers)?;
            let numbers: Vec<f64> =
                numbers.iter().map(|number| text::real(number)).collect::<Result<_>>()?;
            Ok((source, effort(effort_of_a, &numbers)))
        }
        (Make::OfTwo(make, words), [a, b]) => {
            // With one seed, two copies of a generator would cancel.
            let other_seed = SeedSequence::from_words(&[seed, depth_left as u64]).words().next();
            let (a, effort_of_a) = inner(a, seed)?;
            let (b, effort_of_b) = inner(b, other_seed.unwrap_or_default())?;
            Ok((make(a, b), effort_of_a.plus(effort_of_b).times(words)))
        }
        _ => Err(miswritten(row)),
    }
}
