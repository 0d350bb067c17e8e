//! Tausworthe generators on trinomials, and their combinations (L'Ecuyer, "Maximally equidistributed combined
//! Tausworthe generators", 1996).

use super::shape::Shape;
use super::stream::{AnySource, from_fn, seed_words};
use crate::{Result, ensure, text};

const MOST_COMPONENTS: usize = 8;

/// The bits follow `x[n] = x[n - k + q] xor x[n - k]`. A word holds 32 of them, the first highest, and starts `s`
/// after the last word's start.
#[derive(Clone, Copy)]
pub struct Tausworthe {
    pub k: u32,
    pub q: u32,
    pub s: u32,
}

impl Tausworthe {
    fn parse([k, q, s]: [&str; 3]) -> Result<Self> {
        let k = text::number_in(k, 3..=32, "k")?;
        let q = text::number_in(q, 1..=(k - 1) / 2, "q")?;
        Ok(Self { k: k as u32, q: q as u32, s: text::number_in(s, 1..=k - q, "s")? as u32 })
    }

    /// The word that starts with the top `k` bits of `bits`.
    pub fn word_from(self, bits: u32) -> u32 {
        let start = bits >> (32 - self.k) << (32 - self.k);
        (self.k..32).fold(start, |word, n| {
            let earlier = word << (n - self.k) ^ word << (n - self.k + self.q);
            word | earlier >> 31 << (31 - n)
        })
    }

    #[inline]
    pub fn next(self, word: u32) -> u32 {
        let Self { k, q, s } = self;
        (word >> (32 - k) << (32 - k)) << s ^ (word << q ^ word) >> (k - s)
    }
}

/// `k,q,s`, once for each component.
pub fn source(parameters: &str, seed: u64) -> Result<AnySource> {
    let typed: Vec<&str> = parameters.split(',').collect();
    let (triples, rest) = typed.as_chunks::<3>();
    ensure!(
        rest.is_empty() && triples.len() <= MOST_COMPONENTS,
        "it takes k,q,s for each of 1 to {MOST_COMPONENTS} components"
    );
    let mut fresh = seed_words(seed);
    let mut components = Vec::new();
    for triple in triples {
        let typed = triple.join(",");
        let component = Tausworthe::parse(text::fixed_parameters(&typed, ["k", "q", "s"])?)?;
        // The top bit is set, so that the state is not zero.
        components.push((component, component.word_from(fresh() as u32 | 1 << 31)));
    }
    Ok(from_fn(Shape::BITS_32, move || {
        let words = components.iter_mut().map(|(component, word)| {
            *word = component.next(*word);
            *word
        });
        Ok(words.fold(0, |sum, word| sum ^ word).into())
    }))
}
