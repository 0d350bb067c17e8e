//! How the sample that rejects a generator grows with its period, for each of L'Ecuyer's families.

use std::fmt;
use std::ops::RangeInclusive;

use serde::Serialize;

use super::members::{self, Member};
use super::rejection::{CellTest, power_law};
use crate::layout::{row, table};
use crate::{Progress, Result, ensure, text};

/// No test takes more points.
const LARGEST_SAMPLE: u64 = 1 << 22;

const TESTS: [(&str, CellTest); 3] = [
    ("collisions of pairs", CellTest::Collision(2)),
    ("collisions of quadruples", CellTest::Collision(4)),
    ("birthday spacings", CellTest::BirthdaySpacings),
];

struct Family {
    name: &'static str,
    /// The powers of the period against which the samples for collisions and for birthday spacings are measured.
    exponents: [f64; 2],
    /// A member whose period has about this many bits.
    member: fn(u32) -> Result<Option<Member>>,
}

const LATTICE: [f64; 2] = [1.0 / 2.0, 1.0 / 3.0];
const SHIFT_REGISTER: [f64; 2] = [1.0 / 2.0, 3.0 / 8.0];
const NONLINEAR: [f64; 2] = [1.0, 2.0 / 3.0];
const MIXED: [f64; 2] = [1.0, 1.0 / 2.0];

/// The other half of a combination, beside a good LCG.
fn with_lcg(other: Option<Member>, bits: u32) -> Result<Option<Member>> {
    other
        .map(|other| members::good_lcg_beside(&other, bits.div_ceil(2)).map(|lcg| other.plus(lcg)))
        .transpose()
}

const FAMILIES: [Family; 11] = [
    Family {
        name: "good-lcg",
        exponents: LATTICE,
        member: |bits| members::good_lcg(bits).map(Some),
    },
    Family { name: "bad-lcg", exponents: LATTICE, member: |bits| members::bad_lcg(bits).map(Some) },
    Family { name: "mrg", exponents: LATTICE, member: |bits| members::mrg(bits).map(Some) },
    Family {
        name: "combined-lcg",
        exponents: LATTICE,
        member: |bits| members::combined_lcg(bits).map(Some),
    },
    Family {
        name: "combined-mrg",
        exponents: LATTICE,
        member: |bits| members::combined_mrg(bits).map(Some),
    },
    Family {
        name: "lfsr2",
        exponents: SHIFT_REGISTER,
        member: |bits| Ok(members::combined_tausworthe(bits, 2)),
    },
    Family {
        name: "lfsr3",
        exponents: SHIFT_REGISTER,
        member: |bits| Ok(members::combined_tausworthe(bits, 3)),
    },
    Family {
        name: "inversive",
        exponents: NONLINEAR,
        member: |bits| Ok(Some(members::explicit_inversive(bits))),
    },
    Family {
        name: "combined-cubic",
        exponents: NONLINEAR,
        member: |bits| Ok(members::cubics(f64::from(bits) / 2.0).take(2).reduce(Member::plus)),
    },
    Family {
        name: "lfsr-and-lcg",
        exponents: MIXED,
        member: |bits| with_lcg(members::combined_tausworthe(bits / 2, 2), bits),
    },
    Family {
        name: "cubic-and-lcg",
        exponents: MIXED,
        member: |bits| with_lcg(members::cubics((bits / 2).into()).next(), bits),
    },
];

/// One generator of a family.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FamilyRow {
    /// Its name as a source.
    pub source: String,
    /// Its period.
    pub period: u64,
    /// For the test of each law, the first sample size that rejects it. Sizes go up to 2^22, and to 8 times the period.
    pub rejected_at: [Option<u64>; 3],
}

/// The law `size = factor * period^exponent` for one test.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FamilyLaw {
    /// The test.
    pub test: &'static str,
    /// The exponent that is usual for the family.
    pub exponent: f64,
    /// The geometric mean of the factor, at that exponent. It is NaN if the test rejected nothing.
    pub factor: f64,
    /// The exponent that fits best.
    pub fitted_exponent: f64,
}

/// The scaling laws of a family.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FamilyScaling {
    /// A generator for each size that has one.
    pub generators: Vec<FamilyRow>,
    /// The law for each test.
    pub laws: [FamilyLaw; 3],
}

/// Searches `family` for a good generator with each size of period in `bits`, from 16 to 32, and finds the samples that
/// reject it. An unknown family's error lists the known ones.
pub fn family_scaling(
    family: &str,
    bits: RangeInclusive<u32>,
    progress: Progress<'_>,
) -> Result<FamilyScaling> {
    let names = || FAMILIES.iter().map(|known| known.name);
    let name = text::spelling::find(family.trim(), names()).unwrap_or(family);
    let family = FAMILIES
        .iter()
        .find(|known| known.name == name)
        .ok_or_else(|| text::unknown("family", name, names()))?;
    ensure!(
        16 <= *bits.start() && bits.start() < bits.end() && *bits.end() <= 32,
        "the periods of a family must span at least two sizes from 16 to 32 bits"
    );
    let mut generators = Vec::new();
    for size in bits.clone() {
        if let Some(Member { name, period }) = (family.member)(size)? {
            let largest = LARGEST_SAMPLE.min(8 * period);
            let [pairs, quadruples, spacings] =
                TESTS.map(|(_, test)| test.first_rejection(&name, period, largest));
            generators.push(FamilyRow {
                source: name,
                period,
                rejected_at: [pairs?, quadruples?, spacings?],
            });
        }
        progress(f64::from(size + 1 - bits.start()) / bits.clone().count() as f64);
    }
    let laws = std::array::from_fn(|at| {
        let (test, kind) = TESTS[at];
        let exponent = family.exponents[usize::from(matches!(kind, CellTest::BirthdaySpacings))];
        let (fitted_exponent, factor) =
            power_law(generators.iter().map(|row| (row.period, row.rejected_at[at])), exponent);
        FamilyLaw { test, exponent, factor, fitted_exponent }
    });
    Ok(FamilyScaling { generators, laws })
}

impl fmt::Display for FamilyScaling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows = vec![row!["period", "pairs", "quadruples", "spacings", "source"]];
        rows.extend(self.generators.iter().map(|generator| {
            let [pairs, quadruples, spacings] = generator
                .rejected_at
                .map(|size| size.map_or("none".into(), |size| size.to_string()));
            row![generator.period, pairs, quadruples, spacings, generator.source]
        }));
        write!(f, "{}", table(&rows))?;
        self.laws.iter().try_for_each(|FamilyLaw { test, exponent, factor, fitted_exponent }| {
            if fitted_exponent.is_nan() {
                return writeln!(f, "By {test}: too few are rejected to give a law");
            }
            writeln!(f, "By {test}: about {factor:.1} period^{exponent:.3}; the fitted exponent is {fitted_exponent:.3}")
        })
    }
}
