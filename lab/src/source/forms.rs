//! The sources that are not engines, as `lanerng list` shows them.

use super::{AnySource, chaotic, combined_mrg, counting, marsaglia, packaged};

/// Every source that reads input, has parameters or combines others: its name, its form, and what it is.
const FORMS: &[(&str, &str, &str)] = &[
    ("stdin32", "stdin32", "little-endian 32-bit words from standard input"),
    ("stdin64", "stdin64", "little-endian 64-bit words from standard input"),
    ("file32", "file32:PATH", "the same from a file"),
    ("file64", "file64:PATH", "the same from a file"),
    ("stdin8", "stdin8", "bytes from standard input; with bits=N, one sample of N bits in each"),
    ("stdin16", "stdin16", "the same for little-endian 16-bit words"),
    ("file8", "file8:PATH", "bytes from a file"),
    ("file16", "file16:PATH", "16-bit words from a file"),
    (
        "text32",
        "text32:PATH",
        "32-bit words as text: decimal, hex, fractions, CSV, dieharder's ASCII or 0s and 1s",
    ),
    ("text64", "text64:PATH", "the same for 64-bit words; the path - is standard input"),
    ("npy", "npy:PATH", "a NumPy array of integers, or of floats in [0, 1)"),
    ("plugin", "plugin:PATH", "a generator in a shared library: see lanerng_plugin.h"),
    (
        "hash",
        "hash:NAME",
        "the hash stream of xxh3, siphash13, fnv1a, murmur3, city64, md5, sha1, sha256 or plugin:PATH",
    ),
    (
        "keyed",
        "keyed:pattern,width=4",
        "the first words of keyed draws, over ids, steps, pairs or children",
    ),
    ("weyl", "weyl:step=ODD", "a 64-bit Weyl sequence"),
    ("weyl128", "weyl128:step=ODD", "the high half of a 128-bit Weyl sequence"),
    (
        "counter",
        "counter:permutation,scrambler,rounds,step",
        "a 256-bit counter through xoshiro, sfc, jsf, romu or threefry",
    ),
    (
        "aes",
        "aes:mode=ctr",
        "AES-128 in the mode ctr or ofb, as in TestU01; the engine aes128-ctr is far faster",
    ),
    ("sha1", "sha1:mode=ctr", "SHA-1 in the mode ctr or ofb, as in TestU01"),
    (
        "taus",
        "taus:k,q,s,…",
        "Tausworthe generators on x^k + x^q + 1 with the step s; several are combined by xor",
    ),
    ("inversive", "inversive:m,a,c", "x = a / x + c mod m, a prime"),
    ("explicit-inversive", "explicit-inversive:m,a", "1 / (seed + a n) mod m, a prime"),
    ("cubic", "cubic:m,a,b=0,c=0,d=1", "x = a x^3 + b x^2 + c x + d mod m"),
    ("bbs", "bbs:p=2^127-1,q=2^107-1", "Blum-Blum-Shub: the lowest bit of x = x^2 mod p q"),
    ("middle-square", "middle-square:digits=10", "historic: the middle digits of x^2"),
    (
        "unix-random",
        "unix-random:bytes=128",
        "historic: random() of BSD and glibc, with 32 to 256 bytes of state",
    ),
    (
        "haskell-legacy",
        "haskell-legacy",
        "historic: StdGen of Haskell's random-1.1, with its split",
    ),
    ("lcg", "lcg:m,a,c=0", "historic: x = a x + c mod m"),
    ("mrg", "mrg:m,a1,a2,…", "historic: x[n] = a1 x[n-1] + a2 x[n-2] + … mod m"),
    ("gfsr", "gfsr:r,s", "historic: x[n] = x[n-r] xor x[n-s]"),
    (
        "lfib",
        "lfib:bits,r,s,op=add",
        "historic: x[n] = x[n-r] op x[n-s] mod 2^bits; add, sub or mul",
    ),
    ("swb", "swb:b,r,s", "historic: x[n] = x[n-s] - x[n-r] - borrow mod b, r being the longer lag"),
    ("xor", "xor(A,B)", "the exclusive or of two sources"),
    ("add", "add(A,B)", "their sum"),
    ("hashed", "hashed(A,B)", "the XXH3 hash of a word from each"),
    (
        "difference",
        "difference(A,B)",
        "the difference of their native words, modulo the range of A: a combined LCG or MRG",
    ),
    (
        "fraction",
        "fraction(A)",
        "each native word as a 32-bit fraction of its range, for xor or add",
    ),
    ("discard", "discard(A,BLOCK,KEPT)", "the first KEPT words of every BLOCK"),
    ("bays-durham", "bays-durham(A,SIZE)", "shuffled through a table"),
    ("shrink", "shrink(A,B)", "the bits of A where B has a 1"),
    ("self-shrink", "self-shrink(A)", "the second bit of each pair whose first is 1"),
    ("von-neumann", "von-neumann(A)", "the first bit of each pair that differs"),
];

/// A generator without parameters: its name, what it is, and how to make it from a seed.
type Plain = (&'static str, &'static str, fn(u64) -> AnySource);

const PLAIN: &[Plain] = &[
    ("splitmix32", "a 32-bit SplitMix, for a quick repeats test", counting::splitmix32),
    ("jsf64", "Jenkins's small fast generator", chaotic::jsf64),
    ("romu-quad", "Overton's RomuQuad", chaotic::romu_quad),
    ("romu-trio", "Overton's RomuTrio", chaotic::romu_trio),
    ("tyche", "Neves and Araujo's Tyche", chaotic::tyche),
    ("jkiss", "Jones's JKISS", marsaglia::jkiss),
    ("xorshift64s", "Vigna's xorshift64*", marsaglia::xorshift64_star),
    ("xorshift1024s", "Vigna's xorshift1024*, with the multiplier φ", marsaglia::xorshift1024_star),
    (
        "xorshift128p",
        "Vigna's xorshift128+, with the shifts 23, 18 and 5",
        marsaglia::xorshift128_plus,
    ),
    ("xorwow", "Marsaglia's xorwow, the default of cuRAND", marsaglia::xorwow),
    ("mrg63k3a", "L'Ecuyer's combined MRG for 64-bit integers", combined_mrg::mrg63k3a),
    ("combmrg96", "L'Ecuyer's combined MRG of 1996", combined_mrg::combmrg96),
    ("ran2", "historic: from Numerical Recipes", packaged::ran2),
    ("ran3", "historic: from Numerical Recipes", packaged::ran3),
    ("matlab5", "historic: the rand of MATLAB 5", packaged::matlab5),
    ("superduper73", "historic: Marsaglia's Super-Duper, as in S-Plus", marsaglia::superduper73),
    (
        "superduper96",
        "historic: the additive Super-Duper under MATLAB 5's randn",
        marsaglia::superduper96,
    ),
    ("multicarry", "historic: R's Marsaglia-Multicarry", marsaglia::multicarry),
    ("kiss93", "historic: Marsaglia's first KISS", marsaglia::kiss93),
];

/// The name, the form and the description of each, the combinators last.
pub fn forms() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    let with_brackets =
        |wanted| FORMS.iter().copied().filter(move |form| form.1.contains('(') == wanted);
    let plain = PLAIN.iter().map(|&(name, about, _)| (name, name, about));
    with_brackets(false).chain(plain).chain(with_brackets(true))
}

pub fn plain_generator(name: &str) -> Option<fn(u64) -> AnySource> {
    PLAIN.iter().find(|plain| plain.0 == name).map(|plain| plain.2)
}
