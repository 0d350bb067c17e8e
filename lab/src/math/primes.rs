//! Primality and factoring, as far as periods need them.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The factors of the Fermat numbers F7, F8 and F9 that Pollard's method would not find (Morrison and
/// Brillhart, 1975; Brent and Pollard, 1981; Lenstra et al., 1993). They are only tried as divisors.
const HARD_FACTORS: [&str; 3] =
    ["59649589127497217", "1238926361552897", "7455602825647884208337395736200454918783366342657"];

/// Miller and Rabin's test on 13 bases: a proof below 2^81, and strong evidence above.
pub fn is_prime(n: &BigInt) -> bool {
    const BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    if *n <= BigInt::from(41) || n.is_even() {
        return BASES.iter().any(|&base| *n == base.into());
    }
    let less: BigInt = n - 1;
    let twos = less.trailing_zeros().unwrap_or(0);
    BASES.iter().all(|&base| {
        let first = BigInt::from(base).modpow(&(&less >> twos), n);
        first.is_one()
            || std::iter::successors(Some(first), |x| Some(x * x % n))
                .take(twos as usize)
                .any(|x| x == less)
    })
}

/// Lucas and Lehmer's proof, for `2^exponent - 1`.
fn is_mersenne_prime(exponent: usize) -> bool {
    let mersenne: BigInt = (BigInt::one() << exponent) - 1;
    let step = |s: BigInt, _| {
        let square: BigInt = &s * &s + &mersenne - 2;
        let folded = (&square & &mersenne) + (square >> exponent);
        (&folded & &mersenne) + (folded >> exponent)
    };
    exponent == 2
        || (is_prime(&exponent.into())
            && ((2..exponent).fold(BigInt::from(4), step) % &mersenne).is_zero())
}

/// A proper factor of a composite, by Pollard's rho method in Brent's form, within a few seconds.
fn some_factor(n: &BigInt) -> Option<BigInt> {
    let known = (2..1000)
        .map(BigInt::from)
        .chain(HARD_FACTORS.iter().filter_map(|digits| digits.parse().ok()));
    if let Some(factor) = known.into_iter().find(|factor| factor < n && n.is_multiple_of(factor)) {
        return Some(factor);
    }
    let budget = (1_u64 << 29) / n.bits().max(128);
    for constant in 1..20_u32 {
        let (mut x, mut anchor, mut product) = (BigInt::from(2), BigInt::from(2), BigInt::one());
        // Small factors turn up together, so check often at first.
        let found = (1..budget).find_map(|step| {
            x = (&x * &x + constant) % n;
            product = &product * (&x - &anchor).abs() % n;
            if step.is_power_of_two() {
                anchor = x.clone();
            }
            (step < 4096 || step % 128 == 0)
                .then(|| product.gcd(n))
                .filter(|factor| !factor.is_one())
        })?;
        if found != *n {
            return Some(found);
        }
    }
    None
}

/// The distinct primes that divide any of `parts`; `None` if some are out of reach.
pub fn prime_factors(mut parts: Vec<BigInt>) -> Option<Vec<BigInt>> {
    let mut primes: Vec<BigInt> = Vec::new();
    // Small parts go first, because their primes divide the large ones.
    parts.sort_by(|a, b| b.cmp(a));
    while let Some(mut part) = parts.pop() {
        for prime in &primes {
            while part.is_multiple_of(prime) {
                part /= prime;
            }
        }
        if part.bits() > 1100 {
            return None;
        } else if is_prime(&part) {
            primes.push(part);
        } else if !part.is_one() {
            let factor = some_factor(&part)?;
            parts.extend([part / &factor, factor]);
        }
    }
    Some(primes)
}

/// The distinct prime factors of `base^exponent - 1`.
pub fn factors_of_power_less_one(base: &BigInt, exponent: usize) -> Option<Vec<BigInt>> {
    if *base == 2.into() && is_mersenne_prime(exponent) {
        return Some(vec![base.pow(exponent as u32) - 1]);
    }
    prime_factors(
        (1..=exponent)
            .filter(|part| exponent.is_multiple_of(*part))
            .map(|part| base.pow(part as u32) - 1)
            .collect(),
    )
}

/// The order of an element whose order divides `multiple`, which has these `primes`.
pub fn order(
    mut multiple: BigInt,
    primes: &[BigInt],
    is_identity_at: impl Fn(&BigInt) -> bool,
) -> BigInt {
    for prime in primes {
        while multiple.is_multiple_of(prime) && is_identity_at(&(&multiple / prime)) {
            multiple /= prime;
        }
    }
    multiple
}
