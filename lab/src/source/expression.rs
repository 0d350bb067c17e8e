//! The name of a source: `NAME`, `NAME:PARAMETERS` or `COMBINATOR(SOURCE,…)`.

use std::path::PathBuf;

use lanerng::{Distance, DynRng, Init, SeedSequence};

use super::effort::Effort;
use super::forms::{forms, plain_generator};
use super::input::Origin;
use super::split::Legacy;
use super::{
    AnySource, ciphers, classic, combine, counting, input, keyed, nonlinear, packaged, plugin,
    tausworthe, view,
};
use crate::text::spelling;
use crate::{Result, engines, ensure, invalid, text};

const DEEPEST: usize = 8;
const LONGEST: usize = 4096;

/// A source before views, with what it can do beyond giving words.
pub enum Base {
    Engine(Box<DynRng>),
    Legacy(Legacy),
    Other(AnySource),
}

impl Base {
    pub fn into_source(self) -> AnySource {
        match self {
            Self::Engine(rng) => Box::new(rng),
            Self::Legacy(legacy) => Box::new(legacy),
            Self::Other(source) => source,
        }
    }

    pub fn into_engine(self, purpose: &str) -> Result<Box<DynRng>> {
        match self {
            Self::Engine(rng) => Ok(rng),
            _ => Err(invalid!("{purpose} needs one of the engines in `lanerng list`")),
        }
    }

    pub fn skip(&mut self, words: Distance) -> Result<()> {
        let source: &mut dyn super::Source = match self {
            Self::Engine(rng) => return Ok(rng.skip(words)?),
            Self::Legacy(legacy) => legacy,
            Self::Other(source) => source.as_mut(),
        };
        ensure!(
            words <= Distance::from(1 << 32),
            "this source cannot jump, and steps at most 2^32 words"
        );
        source.skip_native(words.low_u128())
    }
}

/// The name and the arguments of `NAME(A,B,…)`. A part that is a number or has the form `x=…` belongs to
/// the source before it, if that one has parameters.
pub fn call(text: &str) -> Option<(String, Vec<String>)> {
    let (name, inside) =
        text.trim().strip_suffix(')')?.split_once('(').filter(|(name, _)| !name.contains(':'))?;
    let mut depth = 0;
    let parts = inside.split(|letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        letter == ',' && depth == 0
    });
    let name = name.trim().to_lowercase();
    let parts: Vec<&str> = parts.map(str::trim).collect();
    let own_numbers = if name == "discard" { 2 } else { usize::from(name == "bays-durham") };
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
    engines::all().map(|engine| engine.info().name()).chain(forms().map(|form| form.0))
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

/// Where each file or pipe in the expression comes from.
fn origins(text: &str) -> Vec<Origin> {
    leaves(text).iter().filter_map(|(name, rest)| input::origin(name, rest)).collect()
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
    leaves(text).iter().any(|(name, rest)| input::origin(name, rest).is_none())
}

/// Every file and plugin that the expression reads, from left to right.
pub fn paths(text: &str) -> Vec<PathBuf> {
    let path = |name: &str, rest: &str| match (name, input::origin(name, rest)) {
        (_, Some(Origin::File(path))) => Some(path),
        ("plugin", _) => Some(rest.into()),
        ("hash", _) => {
            let (hash, path) = text::name_and_rest(rest);
            (hash == "plugin").then(|| path.into())
        }
        _ => None,
    };
    leaves(text).iter().filter_map(|(name, rest)| path(name, rest)).collect()
}

/// Whether some path in the expression is that of a plugin.
pub fn loads_plugin(text: &str) -> bool {
    paths(text).len() > origins(text).iter().filter(|&origin| *origin != Origin::Stdin).count()
}

pub fn build(text: &str, seed: u64) -> Result<Base> {
    ensure!(text.len() <= LONGEST, "the name of a source has at most {LONGEST} characters");
    ensure!(
        origins(text).iter().filter(|&origin| *origin == Origin::Stdin).count() <= 1,
        "standard input can be read only once"
    );
    let base = build_within(text, seed, DEEPEST)?;
    Effort::of(text)?.check()?;
    Ok(base)
}

fn build_within(text: &str, seed: u64, depth_left: usize) -> Result<Base> {
    if let Some((name, arguments)) = call(text) {
        ensure!(depth_left > 0, "sources nest at most {DEEPEST} deep");
        return combinator(&name, &arguments, seed, depth_left - 1).map(Base::Other);
    }
    let (name, rest) = name_and_rest(text);
    if let Some(hint) =
        (!is_source_name(&name)).then(|| input::hint_for_path(text.trim())).flatten()
    {
        return Err(hint);
    }
    ensure!(!name.contains(['(', ')']), "the brackets in '{text:.60}' do not match");
    let takes_nothing = || text::parameters(rest, &[]).map(drop);
    let source = match name.as_str() {
        name if input::is_input(name) => input::open(name, rest),
        "plugin" => plugin::generator(rest, seed),
        "hash" => counting::hash_stream(rest, seed),
        "keyed" => keyed::source(rest, seed),
        "weyl" => counting::weyl(rest, seed),
        "counter" => counting::permuted(rest, seed),
        "weyl128" => counting::weyl128(rest, seed),
        "aes" => ciphers::aes(rest, seed),
        "sha1" => ciphers::sha1(rest, seed),
        "taus" => tausworthe::source(rest, seed),
        "inversive" => nonlinear::inversive(rest, seed),
        "explicit-inversive" => nonlinear::explicit_inversive(rest, seed),
        "cubic" => nonlinear::cubic(rest, seed),
        "bbs" => nonlinear::blum_blum_shub(rest, seed),
        "middle-square" => nonlinear::middle_square(rest, seed),
        "unix-random" => packaged::unix_random(rest, seed),
        "haskell-legacy" => return takes_nothing().map(|()| Base::Legacy(Legacy::new(seed))),
        "lcg" | "mrg" => classic::congruential(&name, rest, seed),
        "gfsr" => classic::gfsr(rest, seed),
        "lfib" => classic::lagged_fibonacci(rest, seed),
        "swb" => classic::subtract_with_borrow(rest, seed),
        _ => match plain_generator(&name) {
            Some(generator) => takes_nothing().map(|()| generator(seed)),
            None => return engine(&name, rest, seed).map(Base::Engine),
        },
    };
    source.map(Base::Other).map_err(|error| error.about(&name))
}

fn engine(name: &str, parameters: &str, seed: u64) -> Result<Box<DynRng>> {
    if let Some(form) = forms().find(|form| form.0 == name) {
        return Err(invalid!("{name} is written {}", form.1));
    }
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

fn combinator(name: &str, arguments: &[String], seed: u64, depth_left: usize) -> Result<AnySource> {
    let first = |text: &str| build_within(text, seed, depth_left).map(Base::into_source);
    // With one seed, two copies of a generator would cancel.
    let other_seed =
        SeedSequence::from_words(&[seed, depth_left as u64]).words().next().unwrap_or_default();
    let second = |text: &str| build_within(text, other_seed, depth_left).map(Base::into_source);
    match (name, arguments) {
        ("xor", [a, b]) => Ok(combine::pairwise(first(a)?, second(b)?, |a, b| a ^ b)),
        ("add", [a, b]) => Ok(combine::pairwise(first(a)?, second(b)?, u64::wrapping_add)),
        ("hashed", [a, b]) => Ok(combine::pairwise(first(a)?, second(b)?, combine::hash_of_both)),
        ("difference", [a, b]) => Ok(combine::difference(first(a)?, second(b)?)),
        ("fraction", [a]) => Ok(view::fractions(first(a)?)),
        ("discard", [a, block, kept]) => {
            let block = text::number_in(block, 1..=1 << 20, "the block")?;
            Ok(combine::discard(
                first(a)?,
                block,
                text::number_in(kept, 1..=block, "the number kept")?,
            ))
        }
        ("bays-durham", [a, size]) => Ok(combine::bays_durham(
            first(a)?,
            text::number_in(size, 1..=1 << 20, "the table size")? as usize,
        )),
        ("shrink", [a, b]) => Ok(combine::shrink(first(a)?, second(b)?)),
        ("self-shrink", [a]) => {
            Ok(combine::by_pairs(first(a)?, |first, second| first.then_some(second)))
        }
        ("von-neumann", [a]) => {
            Ok(combine::by_pairs(first(a)?, |first, second| (first != second).then_some(first)))
        }
        _ => Err(match forms().find(|form| form.0 == name) {
            Some(form) => invalid!("{name} is written {}", form.1),
            None => text::unknown(
                "combinator",
                name,
                forms().filter(|form| form.1.contains('(')).map(|form| form.0),
            ),
        }),
    }
}
