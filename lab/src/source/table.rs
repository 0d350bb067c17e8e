//! Every source that is not an engine: its name, its parameters, its help and how it is made.

use super::effort::Effort;
use super::input::Kind;
use super::stream::AnySource;
use super::{
    chaotic, ciphers, classic, combine, combined_mrg, counting, keyed, marsaglia, nonlinear,
    packaged, plugin, tausworthe, view,
};
use crate::{Result, text};

pub struct Row {
    pub name: &'static str,
    /// With any default, as in `c=0`.
    pub parameters: &'static [&'static str],
    pub about: &'static str,
    pub make: Make,
    /// What one word costs, in steps of a plain generator.
    pub steps: f64,
    /// The path of the shared library that its parameters name.
    pub plugin: fn(&str) -> Option<&str>,
}

#[derive(Clone, Copy)]
pub enum Make {
    /// From a file or a pipe.
    Input(Kind),
    /// From the seed alone.
    Plain(fn(u64) -> AnySource),
    /// As that, but it can split.
    Legacy,
    /// From the text of its parameters, and the seed.
    Generator(fn(&str, u64) -> Result<AnySource>),
    /// From a source and the numbers after it, which also give its effort.
    OfOne(fn(AnySource, &[String]) -> Result<AnySource>, fn(Effort, &[f64]) -> Effort),
    /// From two sources, with this many words of each for one of its own.
    OfTwo(fn(AnySource, AnySource) -> AnySource, f64),
}

const fn row(
    name: &'static str,
    parameters: &'static [&'static str],
    about: &'static str,
    make: Make,
) -> Row {
    Row { name, parameters, about, make, steps: 1.0, plugin: |_| None }
}

const fn plain(name: &'static str, about: &'static str, make: fn(u64) -> AnySource) -> Row {
    row(name, &[], about, Make::Plain(make))
}

const fn pair(
    name: &'static str,
    about: &'static str,
    make: fn(AnySource, AnySource) -> AnySource,
    words: f64,
) -> Row {
    row(name, &["A", "B"], about, Make::OfTwo(make, words))
}

/// A generator whose constructor takes one text for each parameter, so that the compiler checks their number.
macro_rules! generator {
    ($name:literal, $parameters:expr, $about:literal, $make:path) => {
        row(
            $name,
            &$parameters,
            $about,
            Make::Generator(|typed, seed| $make(text::fixed_parameters(typed, $parameters)?, seed)),
        )
    };
}

/// In the order of `lanerng list`.
pub static SOURCES: &[Row] = &[
    row(
        "stdin32",
        &[],
        "little-endian 32-bit words from standard input",
        Make::Input(Kind::Binary { bits: 32 }),
    ),
    row(
        "stdin64",
        &[],
        "little-endian 64-bit words from standard input",
        Make::Input(Kind::Binary { bits: 64 }),
    ),
    row("file32", &["PATH"], "the same from a file", Make::Input(Kind::Binary { bits: 32 })),
    row("file64", &["PATH"], "the same from a file", Make::Input(Kind::Binary { bits: 64 })),
    row(
        "stdin8",
        &[],
        "bytes from standard input; with bits=N, one sample of N bits in each",
        Make::Input(Kind::Binary { bits: 8 }),
    ),
    row(
        "stdin16",
        &[],
        "the same for little-endian 16-bit words",
        Make::Input(Kind::Binary { bits: 16 }),
    ),
    row("file8", &["PATH"], "bytes from a file", Make::Input(Kind::Binary { bits: 8 })),
    row("file16", &["PATH"], "16-bit words from a file", Make::Input(Kind::Binary { bits: 16 })),
    row(
        "text32",
        &["PATH"],
        "32-bit words as text: decimal, hex, fractions, CSV, dieharder's ASCII or 0s and 1s",
        Make::Input(Kind::Text { bits: 32 }),
    ),
    row(
        "text64",
        &["PATH"],
        "the same for 64-bit words; the path - is standard input",
        Make::Input(Kind::Text { bits: 64 }),
    ),
    row(
        "npy",
        &["PATH"],
        "a NumPy array of integers, or of floats in [0, 1)",
        Make::Input(Kind::Npy),
    ),
    Row {
        plugin: |path| Some(path),
        ..row(
            "plugin",
            &["PATH"],
            "a generator in a shared library: see lanerng_plugin.h",
            Make::Generator(plugin::generator),
        )
    },
    Row {
        plugin: counting::plugin_of_hash,
        ..row(
            "hash",
            &["NAME"],
            "the hash stream of xxh3, siphash13, fnv1a, murmur3, city64, md5, sha1, sha256 or plugin:PATH",
            Make::Generator(counting::hash_stream),
        )
    },
    generator!(
        "keyed",
        ["pattern", "width=4"],
        "the first words of keyed draws, over ids, steps, pairs or children",
        keyed::source
    ),
    row(
        "sobol",
        &["dimension", "replicate=none", "scramble=yes"],
        "Sobol' points, a line for each; only for gen",
        Make::Generator(|_, _| {
            Err(crate::invalid!(
                "points are not random words: only `lanerng gen` takes them, and alone"
            ))
        }),
    ),
    generator!("weyl", ["step=0x9e3779b97f4a7c15"], "a 64-bit Weyl sequence", counting::weyl),
    generator!(
        "weyl128",
        ["step=0x9e3779b97f4a7c15f39cc0605cedc835"],
        "the high half of a 128-bit Weyl sequence",
        counting::weyl128
    ),
    generator!(
        "counter",
        ["permutation", "scrambler=none", "rounds=1", "step=1"],
        "a 256-bit counter through xoshiro, sfc, jsf, romu or threefry",
        counting::permuted
    ),
    generator!(
        "aes",
        ["mode=ctr"],
        "AES-128 in the mode ctr or ofb, as in TestU01; the engine aes128-ctr is far faster",
        ciphers::aes
    ),
    generator!("sha1", ["mode=ctr"], "SHA-1 in the mode ctr or ofb, as in TestU01", ciphers::sha1),
    row(
        "taus",
        &["k", "q", "s", "…"],
        "Tausworthe generators on x^k + x^q + 1 with the step s; several are combined by xor",
        Make::Generator(tausworthe::source),
    ),
    generator!("inversive", ["m", "a", "c"], "x = a / x + c mod m, a prime", nonlinear::inversive),
    generator!(
        "explicit-inversive",
        ["m", "a"],
        "1 / (seed + a n) mod m, a prime",
        nonlinear::explicit_inversive
    ),
    generator!(
        "cubic",
        ["m", "a", "b=0", "c=0", "d=1"],
        "x = a x^3 + b x^2 + c x + d mod m",
        nonlinear::cubic
    ),
    // Its 32 squarings of long numbers take as long as thousands of other steps.
    Row {
        steps: 4096.0,
        ..generator!(
            "bbs",
            ["p=2^127-1", "q=2^107-1"],
            "Blum-Blum-Shub: the lowest bit of x = x^2 mod p q",
            nonlinear::blum_blum_shub
        )
    },
    generator!(
        "middle-square",
        ["digits=10"],
        "historic: the middle digits of x^2",
        nonlinear::middle_square
    ),
    generator!(
        "unix-random",
        ["bytes=128"],
        "historic: random() of BSD and glibc, with 32 to 256 bytes of state",
        packaged::unix_random
    ),
    row(
        "haskell-legacy",
        &[],
        "historic: StdGen of Haskell's random-1.1, with its split",
        Make::Legacy,
    ),
    generator!("lcg", ["m", "a", "c=0"], "historic: x = a x + c mod m", classic::lcg),
    row(
        "mrg",
        &["m", "a1", "a2", "…"],
        "historic: x[n] = a1 x[n-1] + a2 x[n-2] + … mod m",
        Make::Generator(classic::mrg),
    ),
    generator!("gfsr", ["r", "s"], "historic: x[n] = x[n-r] xor x[n-s]", classic::gfsr),
    generator!(
        "lfib",
        ["bits", "r", "s", "op=add"],
        "historic: x[n] = x[n-r] op x[n-s] mod 2^bits; add, sub or mul",
        classic::lagged_fibonacci
    ),
    generator!(
        "swb",
        ["b", "r", "s"],
        "historic: x[n] = x[n-s] - x[n-r] - borrow mod b, r being the longer lag",
        classic::subtract_with_borrow
    ),
    plain("splitmix32", "a 32-bit SplitMix, for a quick repeats test", counting::splitmix32),
    plain("jsf64", "Jenkins's small fast generator", chaotic::jsf64),
    plain("romu-quad", "Overton's RomuQuad", chaotic::romu_quad),
    plain("romu-trio", "Overton's RomuTrio", chaotic::romu_trio),
    plain("tyche", "Neves and Araujo's Tyche", chaotic::tyche),
    plain("jkiss", "Jones's JKISS", marsaglia::jkiss),
    plain("xorshift64s", "Vigna's xorshift64*", marsaglia::xorshift64_star),
    plain(
        "xorshift1024s",
        "Vigna's xorshift1024*, with the multiplier φ",
        marsaglia::xorshift1024_star,
    ),
    plain(
        "xorshift128p",
        "Vigna's xorshift128+, with the shifts 23, 18 and 5",
        marsaglia::xorshift128_plus,
    ),
    plain("xorwow", "Marsaglia's xorwow, the default of cuRAND", marsaglia::xorwow),
    plain("mrg63k3a", "L'Ecuyer's combined MRG for 64-bit integers", combined_mrg::mrg63k3a),
    plain("combmrg96", "L'Ecuyer's combined MRG of 1996", combined_mrg::combmrg96),
    plain("ran2", "historic: from Numerical Recipes", packaged::ran2),
    plain("ran3", "historic: from Numerical Recipes", packaged::ran3),
    plain("matlab5", "historic: the rand of MATLAB 5", packaged::matlab5),
    plain(
        "superduper73",
        "historic: Marsaglia's Super-Duper, as in S-Plus",
        marsaglia::superduper73,
    ),
    plain(
        "superduper96",
        "historic: the additive Super-Duper under MATLAB 5's randn",
        marsaglia::superduper96,
    ),
    plain("multicarry", "historic: R's Marsaglia-Multicarry", marsaglia::multicarry),
    plain("kiss93", "historic: Marsaglia's first KISS", marsaglia::kiss93),
    pair(
        "xor",
        "the exclusive or of two sources",
        |a, b| combine::pairwise(a, b, |a, b| a ^ b),
        1.0,
    ),
    pair("add", "their sum", |a, b| combine::pairwise(a, b, u64::wrapping_add), 1.0),
    pair(
        "hashed",
        "the XXH3 hash of a word from each",
        |a, b| combine::pairwise(a, b, combine::hash_of_both),
        1.0,
    ),
    pair(
        "difference",
        "the difference of their native words, modulo the range of A: a combined LCG or MRG",
        combine::difference,
        1.0,
    ),
    row(
        "fraction",
        &["A"],
        "each native word as a 32-bit fraction of its range, for xor or add",
        Make::OfOne(|a, _| Ok(view::fractions(a)), |a, _| a.times(1.0)),
    ),
    row(
        "discard",
        &["A", "BLOCK", "KEPT"],
        "the first KEPT words of every BLOCK",
        Make::OfOne(combine::discard, |a, numbers| a.discarding(numbers[0], numbers[1])),
    ),
    row(
        "bays-durham",
        &["A", "SIZE"],
        "shuffled through a table",
        Make::OfOne(combine::bays_durham, |a, numbers| a.after_filling(numbers[0])),
    ),
    pair("shrink", "the bits of A where B has a 1", combine::shrink, 2.0),
    row(
        "self-shrink",
        &["A"],
        "the second bit of each pair whose first is 1",
        Make::OfOne(
            |a, _| Ok(combine::by_pairs(a, |first, second| first.then_some(second))),
            |a, _| a.times(4.0),
        ),
    ),
    row(
        "von-neumann",
        &["A"],
        "the first bit of each pair that differs",
        Make::OfOne(
            |a, _| Ok(combine::by_pairs(a, |first, second| (first != second).then_some(first))),
            |a, _| a.times(4.0),
        ),
    ),
];

pub fn find(name: &str) -> Option<&'static Row> {
    SOURCES.iter().find(|row| row.name == name)
}

/// One text for each of the `N` parameters of the generator `name`, defaults included.
pub fn parameters_of<'a, const N: usize>(name: &str, typed: &'a str) -> Result<[&'a str; N]> {
    let names = find(name).and_then(|row| row.parameters.try_into().ok());
    text::fixed_parameters(typed, names.expect("the caller names a row with N parameters"))
}

impl Row {
    pub fn is_combinator(&self) -> bool {
        matches!(self.make, Make::OfOne(..) | Make::OfTwo(..))
    }

    /// As in `lcg:m,a,c=0` or `xor(A,B)`.
    pub fn usage(&self) -> String {
        let (name, parameters) = (self.name, self.parameters.join(","));
        match self.parameters {
            [] => name.into(),
            _ if self.is_combinator() => format!("{name}({parameters})"),
            _ => format!("{name}:{parameters}"),
        }
    }
}
