//! Periods of F2-linear and congruential generators.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use serde::Serialize;

use super::linear::{HIGHEST_DEGREE, Linear, common_recurrence};
use super::logarithms::log2;
use super::polynomial::Polynomial;
use crate::math::primes::{factors_of_power_less_one, is_prime, order, prime_factors};
use crate::math::recurrence::Recurrence;
use crate::source::{self, SourceSpec};
use crate::{Progress, Result, ensure, invalid};

/// What is known of a period.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Period {
    /// The finding in words, such as "primitive" or "irreducible, primitivity not shown".
    pub conclusion: String,
    /// Whether the period is the longest that such a recurrence can have, if that is known.
    pub full_period: Option<bool>,
    /// The period in steps, if it is known.
    pub period: Option<String>,
    /// Its base-2 logarithm.
    pub log2_period: Option<f64>,
    /// The degree of the characteristic polynomial over GF(2).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub degree: Option<usize>,
    /// The number of its terms.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight: Option<usize>,
    /// Whether it is irreducible.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub irreducible: Option<bool>,
    /// Whether it is primitive, if that is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub primitive: Option<bool>,
    /// The exponents of its terms, descending.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub terms: Vec<usize>,
}

impl Period {
    fn new(
        conclusion: impl Into<String>,
        full_period: Option<bool>,
        period: Option<&BigInt>,
    ) -> Self {
        let text = |period: &BigInt| match (period + 1_u8).trailing_zeros() {
            Some(bits @ 8..) if bits == period.bits() => format!("2^{bits}-1"),
            _ => period.to_string(),
        };
        Self {
            conclusion: conclusion.into(),
            full_period,
            period: period.map(text),
            log2_period: period.map(log2),
            ..Self::default()
        }
    }
}

/// The period of an F2-linear or congruential source. A linear state behind a scrambler counts too.
pub fn period(spec: &SourceSpec, progress: Progress<'_>) -> Result<Period> {
    let recurrences = Recurrence::of_source(&spec.name)?;
    if !recurrences.is_empty() {
        return period_of_recurrences(&recurrences);
    }
    let polynomial = characteristic_polynomial(spec)?;
    progress(0.1);
    let irreducible = polynomial.ring().is_field();
    progress(0.6);
    let mersenne: BigInt = (BigInt::one() << polynomial.degree()) - 1;
    let found = if irreducible {
        match order_of_x(&polynomial, polynomial.degree()) {
            Some(order) if order == mersenne => Period::new("primitive", Some(true), Some(&order)),
            Some(order) => Period::new("irreducible, not primitive", Some(false), Some(&order)),
            None => Period::new("irreducible, primitivity not shown", None, None),
        }
    } else {
        of_product(&polynomial)
    };
    let terms: Vec<usize> = polynomial.terms().rev().collect();
    Ok(Period {
        degree: Some(terms[0]),
        weight: Some(terms.len()),
        irreducible: Some(irreducible),
        primitive: found.full_period,
        terms,
        ..found
    })
}

fn characteristic_polynomial(spec: &SourceSpec) -> Result<Polynomial> {
    // A shift register names its polynomial, so that its degree may pass that of the search in the output.
    const LONGEST_LAG: usize = u16::MAX as usize;
    let (kind, parameters) = source::name_and_rest(&spec.name);
    if kind == "gfsr" {
        let [long, short] = source::lags(source::parameters_of(&kind, parameters)?)?;
        ensure!(
            long <= LONGEST_LAG,
            "{} is linear of degree {long}, and the limit for a period is {LONGEST_LAG}",
            spec.name
        );
        if long > HIGHEST_DEGREE {
            let terms = (0..=long).map(|exponent| [0, long - short, long].contains(&exponent));
            return Ok(Polynomial::from_coefficients(terms));
        }
    }
    let of_output = Linear::try_of(&spec.name, spec.open()?.as_mut())?.ok();
    of_output.map(|linear| linear.polynomial).or_else(|| of_state(spec)).ok_or_else(|| {
        invalid!(
            "the period of {} cannot be computed here: it is neither congruential nor linear in a form that is \
             known, namely an LCG, an MRG, or a recurrence over GF(2) of degree up to {HIGHEST_DEGREE}",
            spec.name
        )
    })
}

/// The recurrence of an engine's state. The state is seen once a block, a power of two of steps, and
/// squaring changes no polynomial over GF(2) that is free of squares.
fn of_state(spec: &SourceSpec) -> Option<Polynomial> {
    const LIMIT: usize = 1024;
    let mut rng = spec.engine().ok()?;
    let mut next = || {
        rng.fill(&mut [0_u8; lanerng::engine::BLOCK_BYTES]);
        rng.engine_state()
            .chunks(4)
            .map(|word| word.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)))
            .collect::<Vec<_>>()
    };
    let states: Vec<Vec<u64>> = (0..8 * LIMIT).map(|_| next()).collect();
    let polynomial = common_recurrence(&states, LIMIT, |state| state[0] & 1 == 1, Vec::as_slice)?;
    (polynomial.degree() > 1).then_some(polynomial)
}

/// For a product of distinct irreducible polynomials of this degree.
fn order_of_x(polynomial: &Polynomial, degree: usize) -> Option<BigInt> {
    let (ring, primes) = (polynomial.ring(), factors_of_power_less_one(&2.into(), degree)?);
    Some(order((BigInt::one() << degree) - 1, &primes, |exponent| {
        ring.power_of_x(exponent) == Polynomial::one()
    }))
}

/// Takes a reducible polynomial apart by the degrees of its factors.
fn of_product(polynomial: &Polynomial) -> Period {
    let (mut rest, mut power) = (polynomial.clone(), Polynomial::x());
    let (mut degrees, mut period) = (Vec::new(), Some(BigInt::one()));
    for degree in (1..=polynomial.degree()).take_while(|_| polynomial.degree() <= 2048) {
        if rest.degree() == 0 {
            break;
        }
        power = rest.ring().squared(&power, 1);
        let part = power.clone().plus(&Polynomial::x()).gcd(rest.clone());
        if part.degree() > 0 {
            degrees.extend(vec![degree.to_string(); part.degree() / degree]);
            period =
                period.zip(order_of_x(&part, degree)).map(|(period, order)| period.lcm(&order));
            rest = rest.over(&part);
            if rest.clone().gcd(part).degree() > 0 {
                return Period::new("reducible, with a repeated factor", Some(false), None);
            }
        }
    }
    if degrees.is_empty() {
        return Period::new("reducible", Some(false), None);
    }
    Period::new(
        format!("reducible, with factors of degree {}", degrees.join(", ")),
        Some(false),
        period.as_ref(),
    )
}

/// The period of a congruential generator, or of several combined.
pub fn period_of_recurrences(parts: &[Recurrence]) -> Result<Period> {
    let found: Vec<_> = parts.iter().map(of_recurrence).collect::<Result<_>>()?;
    let period =
        found.iter().try_fold(BigInt::one(), |period, part| Some(period.lcm(part.2.as_ref()?)));
    let full = found.iter().try_fold(true, |full, part| Some(full & part.1?));
    let conclusions: Vec<&str> = found.iter().map(|part| part.0).collect();
    let conclusion = if found.len() > 1 {
        format!("its components: {}", conclusions.join("; "))
    } else {
        conclusions.concat()
    };
    Ok(Period::new(conclusion, full, period.as_ref()))
}

fn of_recurrence(recurrence: &Recurrence) -> Result<(&'static str, Option<bool>, Option<BigInt>)> {
    const UNKNOWN: (&str, Option<bool>, Option<BigInt>) =
        ("full period not shown: the factors needed are not at hand", None, None);
    let Recurrence { modulus, multipliers, increment } = recurrence;
    let (lags, has_increment) = (multipliers.len(), !increment.is_zero());
    ensure!(
        lags <= 8 && (lags == 1 || (is_prime(modulus) && !has_increment)),
        "an MRG needs a prime modulus, no increment and at most 8 multipliers"
    );
    let Some(primes) = prime_factors(vec![modulus.clone()]) else { return Ok(UNKNOWN) };
    let less: BigInt = &multipliers[0] - 1;
    if has_increment
        && increment.gcd(modulus).is_one()
        && primes
            .iter()
            .chain([&4.into()])
            .all(|part| !modulus.is_multiple_of(part) || less.is_multiple_of(part))
    {
        return Ok((
            "full period, by the conditions of Hull and Dobell",
            Some(true),
            Some(modulus.clone()),
        ));
    } else if has_increment {
        return Ok((
            "not full period: it fails the conditions of Hull and Dobell",
            Some(false),
            None,
        ));
    }

    // Carmichael's function of the modulus, or for an MRG the size of the field's group.
    let of_prime = |prime: &BigInt| {
        let power = prime.pow(modulus.bits() as u32).gcd(modulus);
        let units = &power / prime * (prime - 1);
        if *prime == 2.into() && power > 4.into() { units / 2 } else { units }
    };
    let longest = if lags > 1 {
        modulus.pow(lags as u32) - 1
    } else {
        primes.iter().fold(BigInt::one(), |longest, prime| longest.lcm(&of_prime(prime)))
    };
    if !recurrence.returns_after(&longest) {
        return Ok((
            "not full period: the recurrence is reducible or cannot be undone",
            Some(false),
            None,
        ));
    }
    let factors = if lags > 1 {
        factors_of_power_less_one(modulus, lags)
    } else {
        prime_factors(vec![longest.clone()])
    };
    let Some(factors) = factors else { return Ok(UNKNOWN) };
    let period = order(longest.clone(), &factors, |steps| recurrence.returns_after(steps));
    let conclusion = match (period == longest, is_prime(modulus)) {
        (true, true) => "full period: primitive",
        (true, false) => {
            "full period for no increment, from a seed that shares no factor with the modulus"
        }
        (false, _) => "not full period",
    };
    Ok((conclusion, Some(period == longest), Some(period)))
}

impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((degree, weight)) = self.degree.zip(self.weight) {
            let term = |&exponent: &usize| {
                if exponent == 0 { "1".into() } else { format!("x^{exponent}") }
            };
            let shown: Vec<String> = self
                .terms
                .iter()
                .take(8)
                .map(term)
                .chain((weight > 8).then(|| "… (--json has all)".into()))
                .collect();
            writeln!(
                f,
                "Characteristic polynomial: {}\nDegree {degree}, weight {weight}",
                shown.join(" + ")
            )?;
        }
        writeln!(f, "Conclusion: {}", self.conclusion)?;
        self.period
            .iter()
            .zip(self.log2_period)
            .try_for_each(|(period, log2)| writeln!(f, "Period: {period} steps, about 2^{log2:.2}"))
    }
}
