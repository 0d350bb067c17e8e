//! Searches for a good member of a family of generators, with a period near a given power of two.

use lanerng::{Rng, dist};
use num_integer::Integer;

use super::period::period_of_recurrences;
use super::spectral::spectral;
use crate::Result;
use crate::math::primes::is_prime;
use crate::math::rank::rank_of_rows;
use crate::math::recurrence::Recurrence;
use crate::source::Tausworthe;

/// Each search for a lattice takes the best of this many.
const CANDIDATES: usize = 40;
/// TestU01's bad LCGs have this merit in two dimensions.
const BAD_MERIT: f64 = 0.05;

pub struct Member {
    /// Its name as a source.
    pub name: String,
    pub period: u64,
}

impl Member {
    /// The two as fractions, added modulo 1.
    pub fn plus(self, other: Self) -> Self {
        let name = format!("add(fraction({}),fraction({}))", self.name, other.name);
        Self { name, period: self.period.lcm(&other.period) }
    }
}

/// The primes below `2^bits`, the largest first.
fn primes_below(bits: f64) -> impl Iterator<Item = u64> {
    (3..bits.exp2() as u64).rev().filter(|&candidate| is_prime(&candidate.into()))
}

fn largest_prime(bits: f64) -> u64 {
    primes_below(bits).next().unwrap_or(2)
}

fn recurrence(modulus: u64, multipliers: &[u64]) -> Result<Recurrence> {
    Recurrence::new(modulus.into(), multipliers.iter().map(|&a| a.into()).collect(), 0.into())
}

/// Random multipliers of full period.
fn full_period<const ORDER: usize>(modulus: u64, rng: &mut Rng) -> Result<[u64; ORDER]> {
    let candidates = dist::Integers::between(2, modulus - 1)?;
    loop {
        let multipliers = [(); ORDER].map(|()| rng.sample(&candidates));
        if period_of_recurrences(&[recurrence(modulus, &multipliers)?])?.full_period == Some(true) {
            return Ok(multipliers);
        }
    }
}

/// The candidate with the highest merit up to dimension 8, and that merit.
fn best_lattice<T>(
    bits: u32,
    candidate: impl Fn(&mut Rng) -> Result<(T, Recurrence)>,
) -> Result<(T, f64)> {
    let mut rng = Rng::new(bits.into());
    let mut judged = || -> Result<(T, f64)> {
        let (parameters, recurrence) = candidate(&mut rng)?;
        Ok((parameters, spectral(&recurrence, 8, &|_| ())?.merit))
    };
    (1..CANDIDATES).try_fold(judged()?, |best, _| {
        judged().map(|next| if next.1 > best.1 { next } else { best })
    })
}

fn best_multipliers<const ORDER: usize>(bits: u32, modulus: u64) -> Result<([u64; ORDER], f64)> {
    best_lattice(bits, |rng| {
        let multipliers = full_period::<ORDER>(modulus, rng)?;
        Ok((multipliers, recurrence(modulus, &multipliers)?))
    })
}

/// The modulus, the multipliers and the merit.
pub fn best_mrg<const ORDER: usize>(bits: u32) -> Result<(u64, [u64; ORDER], f64)> {
    let modulus = largest_prime(f64::from(bits) / ORDER as f64);
    best_multipliers(bits, modulus).map(|(multipliers, merit)| (modulus, multipliers, merit))
}

pub fn lcg(modulus: u64, multiplier: u64) -> Member {
    Member { name: format!("lcg:{modulus},{multiplier}"), period: modulus - 1 }
}

pub fn good_lcg(bits: u32) -> Result<Member> {
    best_mrg(bits).map(|(modulus, [multiplier], _)| lcg(modulus, multiplier))
}

/// A good LCG to combine with `other`: neither its modulus nor its period has a factor in common with the other's period.
pub fn good_lcg_beside(other: &Member, bits: u32) -> Result<Member> {
    let is_apart = |prime: &u64| (prime * (prime - 1)).gcd(&other.period) == 1;
    let modulus = primes_below(bits.into()).find(is_apart).unwrap_or(3);
    best_multipliers(bits, modulus).map(|([multiplier], _)| lcg(modulus, multiplier))
}

/// Of many, the one whose merit is nearest to [`BAD_MERIT`].
pub fn bad_lcg(bits: u32) -> Result<Member> {
    const TRIES: usize = 1000;
    let (modulus, mut rng) = (largest_prime(bits.into()), Rng::new(bits.into()));
    let (mut nearest, mut least_miss) = (0, f64::INFINITY);
    for _ in 0..TRIES {
        let [multiplier] = full_period(modulus, &mut rng)?;
        let merit = spectral(&recurrence(modulus, &[multiplier])?, 2, &|_| ())?.merit;
        let miss = (merit / BAD_MERIT).ln().abs();
        if miss < least_miss {
            (nearest, least_miss) = (multiplier, miss);
        }
    }
    Ok(lcg(modulus, nearest))
}

fn mrg_of_order_2(modulus: u64, [first, second]: [u64; 2]) -> Member {
    Member { name: format!("mrg:{modulus},{first},{second}"), period: modulus * modulus - 1 }
}

pub fn mrg(bits: u32) -> Result<Member> {
    best_mrg(bits).map(|(modulus, multipliers, _)| mrg_of_order_2(modulus, multipliers))
}

/// Multipliers for the two moduli, whose combination has the best lattice.
fn best_pair<const ORDER: usize>(bits: u32, moduli: [u64; 2]) -> Result<[[u64; ORDER]; 2]> {
    let (multipliers, _) = best_lattice(bits, |rng| {
        let (first, second) = (full_period(moduli[0], rng)?, full_period(moduli[1], rng)?);
        let parts = [recurrence(moduli[0], &first)?, recurrence(moduli[1], &second)?];
        Ok(([first, second], Recurrence::combined(&parts)?))
    })?;
    Ok(multipliers)
}

/// Two LCGs whose periods share only the factor 2.
pub fn combined_lcg(bits: u32) -> Result<Member> {
    let half = f64::from(bits + 1) / 2.0;
    let larger = largest_prime(half);
    let smaller = primes_below(half).find(|prime| (prime - 1).gcd(&(larger - 1)) == 2).unwrap_or(3);
    let [[a], [b]] = best_pair(bits, [larger, smaller])?;
    Ok(lcg(larger, a).plus(lcg(smaller, b)))
}

/// Two MRGs of order 2 whose periods share only the factor 24, which divides every such period.
pub fn combined_mrg(bits: u32) -> Result<Member> {
    const SHARED_FACTOR: u64 = 24;
    let period = |modulus: u64| modulus * modulus - 1;
    let quarter = (f64::from(bits) + (SHARED_FACTOR as f64).log2()) / 4.0;
    let larger = largest_prime(quarter);
    let is_apart =
        |&prime: &u64| prime < larger && period(prime).gcd(&period(larger)) == SHARED_FACTOR;
    let smaller = primes_below(quarter).find(is_apart).unwrap_or(5);
    let [first, second] = best_pair::<2>(bits, [larger, smaller])?;
    Ok(mrg_of_order_2(larger, first).plus(mrg_of_order_2(smaller, second)))
}

/// Every multiplier gives the full period, and none has a lattice.
pub fn explicit_inversive(bits: u32) -> Member {
    let modulus = largest_prime(bits.into());
    Member { name: format!("explicit-inversive:{modulus},123"), period: modulus }
}

/// The generators `a x^3 + 1` that visit every residue, with the largest moduli first. Cubes are all different only
/// modulo a prime that is 2 more than a multiple of 3.
pub fn cubics(bits: f64) -> impl Iterator<Item = Member> {
    primes_below(bits).filter(|prime| prime % 3 == 2).filter_map(|modulus| {
        let has_full_period = |a: &u64| {
            let step = |x: &u64| {
                Some((x * x % modulus * x % modulus * a + 1) % modulus).filter(|&next| next != 0)
            };
            std::iter::successors(Some(0), step).count() as u64 == modulus
        };
        let a = (1..modulus).find(has_full_period)?;
        Some(Member { name: format!("cubic:{modulus},{a}"), period: modulus })
    })
}

/// Every component of degree `k` with the full period.
fn components(k: u32) -> Vec<Tausworthe> {
    let period = (1_u64 << k) - 1;
    let is_primitive = |&q: &u32| {
        let bitwise = Tausworthe { k, q, s: 1 };
        let start = bitwise.word_from(1 << 31);
        let step = |&word: &u32| Some(bitwise.next(word)).filter(|&next| next != start);
        std::iter::successors(Some(start), step).count() as u64 == period
    };
    let with_steps = |q| {
        (1..=k - q).filter(|&s| period.gcd(&s.into()) == 1).map(move |s| Tausworthe { k, q, s })
    };
    (1..k.div_ceil(2)).filter(is_primitive).flat_map(with_steps).collect()
}

/// Over all dimensions, how many bits the combination's equidistribution lacks of the most that its state allows.
fn resolution_gaps(parts: &[Tausworthe]) -> usize {
    let degree = parts.iter().map(|part| part.k as usize).sum::<usize>();
    let unit_states = parts
        .iter()
        .flat_map(|&part| (0..part.k).map(move |bit| (part, part.word_from(1 << (31 - bit)))));
    let outputs: Vec<Vec<u32>> = unit_states
        .map(|(part, word)| {
            std::iter::successors(Some(word), |&word| Some(part.next(word))).take(degree).collect()
        })
        .collect();
    let is_equidistributed = |dimensions: usize, bits: usize| {
        let top_bits = |words: &Vec<u32>| {
            words[..dimensions]
                .iter()
                .fold(0, |row, &word| row << bits | u64::from(word >> (32 - bits)))
        };
        rank_of_rows(outputs.iter().map(top_bits)) == dimensions * bits
    };
    let gap = |dimensions: usize| {
        (1..=degree / dimensions)
            .rev()
            .take_while(|&bits| !is_equidistributed(dimensions, bits))
            .count()
    };
    (1..=degree).map(gap).sum()
}

/// Lists of `count` degrees up to `highest`, with no common factor in any pair, that add up to `total`.
fn coprime_degrees(total: u32, count: usize, highest: u32) -> Vec<Vec<u32>> {
    if count == 0 {
        return Vec::from_iter((total == 0).then(Vec::new));
    }
    let starting_with = |first: u32| {
        let rests = coprime_degrees(total - first, count - 1, first - 1).into_iter();
        let coprime = rests.filter(move |rest| rest.iter().all(|degree| degree.gcd(&first) == 1));
        coprime.map(move |rest| [vec![first], rest].concat())
    };
    (3..=highest.min(total)).flat_map(starting_with).collect()
}

/// The best equidistributed of some combinations of `count` Tausworthe generators. Not every size has one.
pub fn combined_tausworthe(bits: u32, count: usize) -> Option<Member> {
    const TRIES: usize = 2000;
    let choices = coprime_degrees(bits, count, 20)
        .into_iter()
        .map(|degrees| degrees.into_iter().map(components));
    let choices: Vec<Vec<Tausworthe>> = choices
        .map(Iterator::collect::<Vec<_>>)
        .find(|lists| lists.iter().all(|list| !list.is_empty()))?;
    let mut rng: Rng = Rng::new(bits.into());
    let mut any_of = |list: &Vec<Tausworthe>| list[rng.next_u32() as usize % list.len()];
    let candidates = (0..TRIES).map(|_| choices.iter().map(&mut any_of).collect::<Vec<_>>());
    let best = candidates.min_by_key(|parts| resolution_gaps(parts))?;
    let triples: Vec<String> =
        best.iter().map(|Tausworthe { k, q, s }| format!("{k},{q},{s}")).collect();
    let period = best.iter().map(|part| (1 << part.k) - 1).product();
    Some(Member { name: format!("taus:{}", triples.join(",")), period })
}
