//! Dynamic creation (Matsumoto and Nishimura, 2000): the search for a small Mersenne Twister with an id
//! in its recurrence. Different ids give different irreducible polynomials.

use std::fmt;

use lanerng::engine::{Engine, Twister, TwisterParameters};
use serde::Serialize;

use super::equidistribution::Relations;
use super::linear::Linear;
use super::polynomial::Polynomial;
use crate::{Progress, Result, ensure, invalid};

/// A generator of full period.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Creation {
    /// The id, which is the low 16 bits of the matrix.
    pub id: u16,
    /// The period is 2 to this power, less 1.
    pub exponent: u32,
    /// The last row of the twist matrix.
    pub matrix: u32,
    /// The tempering masks.
    pub masks: [u32; 2],
    /// The total defect of its equidistribution.
    pub defect: usize,
    /// Its name as a source.
    pub source: String,
    /// Its key for the engine `twister`, in hex. Words of seed may follow.
    pub key: String,
}

/// Whether the polynomial, whose degree is a Mersenne exponent, is primitive.
fn is_primitive(polynomial: &Polynomial) -> bool {
    let (ring, x) = (polynomial.ring(), Polynomial::x());
    // Most candidates have a small factor, which x^(2^d) - x shares for some small d.
    let (mut power, mut product) = (x.clone(), Polynomial::one());
    for degree in 1..=polynomial.degree() / 16 {
        power = ring.squared(&power, 1);
        product = ring.product(&product, &power.clone().plus(&x));
        if degree >= 16
            && degree.is_power_of_two()
            && product.clone().gcd(polynomial.clone()) != Polynomial::one()
        {
            return false;
        }
    }
    ring.is_field()
}

/// Tempering masks whose top bits are settled, and the relations among the output bits that these fix.
#[derive(Clone)]
struct Tempering {
    parameters: TwisterParameters,
    /// The bits of the first mask that are settled.
    settled: u32,
    relations: Option<Relations>,
    defect: usize,
}

impl Tempering {
    /// Every way to settle the mask bits that the output bit `from_top` depends on.
    fn choices(&self, from_top: u32) -> Vec<Self> {
        let bit = 1 << (31 - from_top);
        let either = |choices: Vec<Self>, mask: usize, bit: u32, open: &dyn Fn(&Self) -> bool| {
            let mut all = Vec::new();
            for mut choice in choices {
                if open(&choice) {
                    choice.settled |= if mask == 0 { bit } else { 0 };
                    all.push(choice.clone());
                    choice.parameters.masks[mask] |= bit;
                }
                all.push(choice);
            }
            all
        };
        let choices = either(vec![self.clone()], 0, bit, &|choice| {
            bit >= 1 << 7 && choice.settled & bit == 0
        });
        let choices = either(choices, 1, bit, &|_| bit >= 1 << 15);
        either(choices, 0, bit >> 15, &|choice| {
            bit >> 15 >= 1 << 7 && choice.parameters.masks[1] & bit != 0
        })
    }

    /// Takes in the output bit `from_top`. `numerators[i]` belongs to bit i of the untempered word.
    fn with_bit(
        mut self,
        from_top: u32,
        modulus: &Polynomial,
        numerators: &[Polynomial],
    ) -> Option<Self> {
        let feeding =
            (0..32).filter(|&bit| self.parameters.temper(1 << bit) >> (31 - from_top) & 1 == 1);
        let numerator = feeding.fold(Polynomial::default(), |sum, bit| sum.plus(&numerators[bit]));
        match &mut self.relations {
            Some(relations) => relations.add_bit(modulus, &numerator),
            None => self.relations = Relations::new(modulus, numerator),
        }
        self.defect +=
            modulus.degree() / (from_top as usize + 1) - self.relations.as_ref()?.dimension();
        Some(self)
    }
}

/// Searches the masks from the top bit down, and keeps the best few at each.
fn tempered(
    parameters: TwisterParameters,
    modulus: &Polynomial,
    progress: Progress<'_>,
) -> Result<Tempering> {
    let mut engine =
        Twister::from_key(&[parameters.exponent.into(), parameters.matrix.into(), 0, 0])?;
    // With empty masks, tempering is two shifts to the right, and these undo them.
    let untempered = |word: u32| {
        [18, 12].iter().fold(word, |x, shift| (0..3).fold(0, |undone: u32, _| x ^ undone >> shift))
    };
    let words = (0..modulus.degree()).map(|_| untempered(engine.next_word()).into()).collect();
    let generator = Linear::from_words(modulus.clone(), 32, words);
    let numerators: Vec<Polynomial> = (0..32).map(|bit| generator.numerator(31 - bit)).collect();

    let width = (40_000_000 / modulus.degree().pow(2)).clamp(12, 128);
    let mut best = vec![Tempering { parameters, settled: 0, relations: None, defect: 0 }];
    for from_top in 0..32 {
        best = best
            .iter()
            .flat_map(|so_far| so_far.choices(from_top))
            .filter_map(|choice| choice.with_bit(from_top, modulus, &numerators))
            .collect();
        best.sort_by_key(|choice| choice.defect);
        best.truncate(width);
        progress(0.5 + f64::from(from_top) / 64.0);
    }
    Ok(best.swap_remove(0))
}

/// The generator for `id` with a period of `2^exponent - 1`. The same arguments always give the same one.
pub fn create(id: u16, exponent: u32, progress: Progress<'_>) -> Result<Creation> {
    ensure!(
        TwisterParameters::EXPONENTS.contains(&exponent),
        "the exponent must be one of {:?}",
        TwisterParameters::EXPONENTS
    );
    // An odd multiplier visits all 2^15 choices of the free bits, in a mixed order.
    let mut candidates = (0..1_u32 << 15).map(|turn| {
        progress(0.5 - 0.5 * (-2.0 * f64::from(turn) / f64::from(exponent)).exp());
        let parameters = TwisterParameters {
            exponent,
            matrix: 1 << 31 | ((turn + 1) * 20251) << 16 | u32::from(id),
            masks: [0; 2],
        };
        (parameters, Polynomial::new(parameters.polynomial().into()))
    });
    let found = candidates.find(|(_, polynomial)| is_primitive(polynomial));
    let (parameters, modulus) = found.ok_or_else(|| {
        invalid!(
            "no matrix with the id {id} has the full period at exponent {exponent}: take another id"
        )
    })?;
    let Tempering { parameters: TwisterParameters { matrix, masks, .. }, defect, .. } =
        tempered(parameters, &modulus, progress)?;
    let words = format!("{matrix:#010x},{:#010x},{:#010x}", masks[0], masks[1]);
    let (source, key) = (format!("twister:{exponent},{words}"), format!("{exponent:#x},{words}"));
    Ok(Creation { id, exponent, matrix, masks, defect, source, key })
}

impl fmt::Display for Creation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { id, exponent, defect, source, key, .. } = self;
        writeln!(
            f,
            "Id {id}: period 2^{exponent}-1, equidistribution defect {defect}\nSource: {source}"
        )?;
        writeln!(
            f,
            "Key for the engine \"twister\", in C, Rust or --key: {key}\nWords of seed may follow the key."
        )
    }
}
