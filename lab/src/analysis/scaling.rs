//! How the sample that rejects an LCG grows with its period (L'Ecuyer and Simard, "On the performance of
//! birthday spacings tests with certain families of random number generators", 2001).

use std::fmt;
use std::ops::RangeInclusive;

use serde::Serialize;

use super::members;
use super::rejection::{CellTest, power_law};
use crate::layout::{row, table};
use crate::{Progress, Result, ensure};

/// One generator of the family.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ScalingRow {
    /// The modulus is the largest prime below 2 to this power.
    pub bits: u32,
    /// The modulus.
    pub modulus: u64,
    /// A multiplier of full period, the best of 40 in the spectral test.
    pub multiplier: u64,
    /// Its lowest merit up to dimension 8.
    pub merit: f64,
    /// The first sample size at which the collision test rejects it.
    pub collision: Option<u64>,
    /// The first at which the birthday spacings test does.
    pub birthday_spacings: Option<u64>,
}

/// The law `size = factor * period^exponent`, for both tests.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Scaling {
    /// Each generator.
    pub generators: Vec<ScalingRow>,
    /// The fitted exponent for collisions.
    pub collision_exponent: f64,
    /// The mean factor for collisions, at the exponent 1/2.
    pub collision_factor: f64,
    /// The fitted exponent for birthday spacings.
    pub birthday_exponent: f64,
    /// The mean factor for birthday spacings, at the exponent 1/3.
    pub birthday_factor: f64,
}

fn good_lcg(bits: u32) -> Result<ScalingRow> {
    let (modulus, [multiplier], merit) = members::best_mrg(bits)?;
    let name = members::lcg(modulus, multiplier).name;
    let rejection = |test: CellTest, root: f64| {
        test.first_rejection(&name, modulus, (64.0 * (modulus as f64).powf(1.0 / root)) as u64)
    };
    let collision = rejection(CellTest::Collision(2), 2.0)?;
    let birthday_spacings = rejection(CellTest::BirthdaySpacings, 3.0)?;
    Ok(ScalingRow { bits, modulus, multiplier, merit, collision, birthday_spacings })
}

/// Finds a good LCG for each size of modulus in `bits`, from 16 to 40, and the samples that reject it.
pub fn scaling(bits: RangeInclusive<u32>, progress: Progress<'_>) -> Result<Scaling> {
    ensure!(
        16 <= *bits.start() && bits.start() < bits.end() && *bits.end() <= 40,
        "the moduli must span at least two sizes from 16 to 40 bits"
    );
    let mut generators = Vec::new();
    for size in bits.clone() {
        generators.push(good_lcg(size)?);
        progress((-f64::from(bits.end() - size) / 2.0).exp2());
    }
    let law = |exponent: f64, size: fn(&ScalingRow) -> Option<u64>| {
        power_law(generators.iter().map(|lcg| (lcg.modulus, size(lcg))), exponent)
    };
    let (collision_exponent, collision_factor) = law(1.0 / 2.0, |lcg| lcg.collision);
    let (birthday_exponent, birthday_factor) = law(1.0 / 3.0, |lcg| lcg.birthday_spacings);
    Ok(Scaling {
        generators,
        collision_exponent,
        collision_factor,
        birthday_exponent,
        birthday_factor,
    })
}

impl fmt::Display for Scaling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = |size: Option<u64>| size.map_or("none".into(), |size| size.to_string());
        let mut rows =
            vec![row!["bits", "modulus", "multiplier", "merit", "collisions", "birthday spacings"]];
        rows.extend(self.generators.iter().map(|lcg| {
            row![
                lcg.bits,
                lcg.modulus,
                lcg.multiplier,
                format!("{:.3}", lcg.merit),
                size(lcg.collision),
                size(lcg.birthday_spacings)
            ]
        }));
        writeln!(
            f,
            "{}Collisions reject at about {:.1} period^(1/2); the fitted exponent is {:.3}",
            table(&rows),
            self.collision_factor,
            self.collision_exponent
        )?;
        writeln!(
            f,
            "Birthday spacings reject at about {:.1} period^(1/3); the fitted exponent is {:.3}",
            self.birthday_factor, self.birthday_exponent
        )
    }
}
