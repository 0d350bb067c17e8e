//! An F2-linear generator, recovered from its output.

use lanerng::gf2;

use super::polynomial::Polynomial;
use crate::source::Source;
use crate::{Result, ensure, invalid};

/// The highest degree that is looked for.
pub const HIGHEST_DEGREE: usize = 20_400;
/// The terms beyond those that determine a recurrence, which it must then predict.
const SPARE: usize = 256;

/// The shortest recurrence of `bit` of the `values`, if its degree is at most `limit` and every value
/// obeys it. There are `2 limit + 256` values or more.
pub fn common_recurrence<T>(
    values: &[T],
    limit: usize,
    bit: impl Fn(&T) -> bool,
    words: impl Fn(&T) -> &[u64],
) -> Option<Polynomial> {
    let mut sequence = values.iter().map(bit);
    let mut found = [0; 2 * HIGHEST_DEGREE / 64 + 2];
    gf2::find_minimal_polynomial(limit, || sequence.next().unwrap_or_default(), &mut found);
    let polynomial = Polynomial::new(found.into());
    let terms: Vec<usize> = polynomial.terms().collect();
    let holds = |window: &[T]| {
        (0..words(&window[0]).len())
            .all(|at| terms.iter().fold(0, |sum, &term| sum ^ words(&window[term])[at]) == 0)
    };
    let windows = || values.windows(polynomial.degree() + 1);
    ((1..=limit).contains(&polynomial.degree())
        && windows().take(SPARE).chain(windows().rev().take(SPARE)).all(holds))
    .then_some(polynomial)
}

/// A generator whose every output bit obeys one linear recurrence.
pub struct Linear {
    pub polynomial: Polynomial,
    pub bits: u32,
    words: Vec<u64>,
}

impl Linear {
    pub fn of(name: &str, source: &mut dyn Source) -> Result<Self> {
        Self::try_of(name, source)?
    }

    /// The outer error is the source's own, and the inner one says why it is not linear.
    pub fn try_of(name: &str, source: &mut dyn Source) -> Result<Result<Self>> {
        let shape = source.shape();
        let not_linear = |why: &str| {
            invalid!(
                "this analysis needs output that is linear over GF(2), and cannot take {name}: {why}"
            )
        };
        if shape.range.is_some() {
            return Ok(Err(not_linear(
                "its words are not 32 or 64 uniform bits; for residues modulo a number, try `lanerng analyze spectral`",
            )));
        }
        let words: Vec<u64> =
            (0..2 * HIGHEST_DEGREE + SPARE).map(|_| source.next_native()).collect::<Result<_>>()?;
        let polynomial = common_recurrence(
            &words,
            HIGHEST_DEGREE,
            |word| word >> (shape.bits - 1) == 1,
            std::slice::from_ref,
        );
        let why = format!(
            "its bits obey no common recurrence of degree up to {HIGHEST_DEGREE}, which is the limit here. \
             Either its degree is higher, or sums, products or a cipher make its output non-linear"
        );
        Ok(polynomial.ok_or_else(|| not_linear(&why)).and_then(|polynomial| {
            ensure!(polynomial.has_term(0), "{name} is not periodic from its first word");
            Ok(Self { polynomial, bits: shape.bits, words })
        }))
    }

    pub fn from_words(polynomial: Polynomial, bits: u32, words: Vec<u64>) -> Self {
        Self { polynomial, bits, words }
    }

    /// The g for which bit number `from_top` of the words is the series g / p in 1/x.
    pub fn numerator(&self, from_top: u32) -> Polynomial {
        let degree = self.polynomial.degree();
        let series = Polynomial::from_coefficients(
            self.words[..degree]
                .iter()
                .rev()
                .map(|word| word >> (self.bits - 1 - from_top) & 1 == 1),
        );
        let product = self.polynomial.times(&series);
        Polynomial::from_coefficients(
            (degree..2 * degree).map(|exponent| product.has_term(exponent)),
        )
    }
}
