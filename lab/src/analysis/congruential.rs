//! The recurrences behind congruential sources.

use lanerng::engine::Congruence;
use num_bigint::BigInt;
use num_traits::One;

use crate::math::recurrence::Recurrence;
use crate::{Result, source};

impl Recurrence {
    /// The recurrences that the source `name` runs on; none if it is not congruential.
    pub fn of_source(name: &str) -> Result<Vec<Self>> {
        let from_engine = |part: &Congruence| {
            let modulus =
                if part.modulus == 0 { BigInt::one() << 128 } else { part.modulus.into() };
            Self::new(
                modulus,
                part.multipliers.iter().map(|&multiplier| multiplier.into()).collect(),
                part.increment.into(),
            )
        };
        match source::name_and_rest(name) {
            (kind, parameters) if kind == "lcg" => {
                Ok(vec![source::lcg_recurrence(source::parameters_of(&kind, parameters)?)?])
            }
            (kind, parameters) if kind == "mrg" => Ok(vec![source::mrg_recurrence(parameters)?]),
            (name, _) if name == "haskell-legacy" => {
                let part = |(m, a): (u64, u64)| Self::new(m.into(), vec![a.into()], BigInt::ZERO);
                source::LEGACY_CONGRUENCES.into_iter().map(part).collect()
            }
            (name, _) => crate::engines::find(&name)
                .map_or(&[][..], |engine| engine.info().congruences)
                .iter()
                .map(from_engine)
                .collect(),
        }
    }
}
