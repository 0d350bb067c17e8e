//! The names of generators as papers and other libraries spell them: `xoshiro256++`, `std::mt19937_64`.

/// Where these libraries keep generators that have the lab's sequences.
const NAMESPACES: [&str; 7] =
    ["std::", "boost::random::", "boost::", "lanerng::", "r123::", "numpy.random.", "np.random."];

/// Names that differ from the lab's by more than their spelling. The counter-based ones have the usual rounds.
const OTHER_NAMES: [(&str, &str); 11] = [
    ("ars4x32", "ars7"),
    ("WELL44497", "well44497b"),
    ("minstd_rand0", "minstd0"),
    ("minstd_rand", "minstd"),
    ("mt19937ar", "mt19937"),
    ("philox4x32", "philox4x32-10"),
    ("philox4x64", "philox4x64-10"),
    ("threefry4x64", "threefry4x64-20"),
    ("java.util.Random", "java-random"),
    ("ChaCha8Rng", "chacha8"),
    ("ChaCha20Rng", "chacha20"),
];

pub fn without_namespace(text: &str) -> &str {
    let text = text.trim();
    NAMESPACES.iter().find_map(|namespace| text.strip_prefix(namespace)).unwrap_or(text)
}

/// In lower case, with a letter for each sign of a scrambler.
pub fn in_letters(name: &str) -> String {
    name.to_lowercase()
        .replace("plus", "p")
        .replace("star", "s")
        .replace('+', "p")
        .replace('*', "s")
}

/// The one of the `known` names that `typed` spells.
pub fn find(typed: &str, known: impl Iterator<Item = &'static str>) -> Option<&'static str> {
    let bare = |name: &str| in_letters(name).replace(['-', '_', ' '], "");
    let typed = bare(typed);
    let mut spellings = known.map(|name| (name, name)).chain(OTHER_NAMES);
    spellings.find(|(spelling, _)| bare(spelling) == typed).map(|(_, name)| name)
}
