//! Nearby streams, taken in turn, so that a battery sees any relation between them.

use std::str::FromStr;

use super::expression::Base;
use super::spec::distance;
use super::{AnySource, SourceSpec, from_fn};
use crate::lab::{Error, Result, ensure, text};
use crate::{Distance, DynRng};

/// One native word from each of `members` in turn. They must have the same shape, and there must be one.
pub fn interleave(mut members: Vec<AnySource>) -> AnySource {
    let mut turn = 0;
    from_fn(members[0].shape(), move || {
        let word = members[turn].next_native();
        turn = if turn + 1 == members.len() { 0 } else { turn + 1 };
        word
    })
}

enum Relation {
    Seeds,
    Bits,
    Jump(Distance),
    Streams,
    Substreams,
    Leapfrog,
}

pub(super) struct Neighbours {
    relation: Relation,
    count: u64,
}

impl FromStr for Neighbours {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (name, rest) = text::name_and_rest(text);
        let (count, relation) = if name == "jump" {
            let [count, words] = text::fixed_parameters(rest, ["N=2", "distance=2^64"])?;
            (count, Relation::Jump(distance(words)?))
        } else {
            let relation = match name.as_str() {
                "seeds" => Relation::Seeds,
                "bits" => Relation::Bits,
                "streams" => Relation::Streams,
                "substreams" => Relation::Substreams,
                "leapfrog" => Relation::Leapfrog,
                _ => {
                    return Err(text::unknown(
                        "interleaving",
                        &name,
                        ["seeds", "bits", "jump", "streams", "substreams", "leapfrog"],
                    ));
                }
            };
            (text::fixed_parameters(rest, ["N=2"])?[0], relation)
        };
        Ok(Self {
            relation,
            count: text::number_in(count, 2..=1024, "the number of interleaved streams")?,
        })
    }
}

/// The first `count` seeds by the number of bits in which they differ from 0: each is one bit from an
/// earlier one.
fn bit_flips(count: usize) -> impl Iterator<Item = u64> {
    let singles = (0..64).map(|bit| 1 << bit);
    let pairs = (0..64).flat_map(|low| (low + 1..64).map(move |high| 1 << low | 1 << high));
    [0].into_iter().chain(singles).chain(pairs).take(count)
}

impl Neighbours {
    pub fn members(&self, spec: &SourceSpec, stretch: u64) -> Result<Vec<Base>> {
        let mut rng = match self.relation {
            Relation::Seeds => return with_seeds(spec, stretch, 0..self.count, u64::wrapping_add),
            Relation::Bits => {
                return with_seeds(spec, stretch, bit_flips(self.count as usize), |seed, flips| {
                    seed ^ flips
                });
            }
            _ => spec.base(stretch)?.into_engine("this interleaving")?,
        };
        let member = |index: u64| {
            let step = |rng: &mut DynRng| match self.relation {
                Relation::Jump(words) => rng.skip(words),
                Relation::Streams => rng.skip_streams(1, 0),
                Relation::Substreams => rng.skip_streams(0, 1),
                _ => Ok(()),
            };
            if index > 0 {
                step(&mut rng)?;
            }
            let mut member = rng.clone();
            if let Relation::Leapfrog = self.relation {
                member.leapfrog(index, self.count)?;
            }
            Ok(Base::Engine(member))
        };
        (0..self.count).map(member).collect()
    }
}

/// Another stretch of a source that cannot jump has other seeds, which must stay neighbours.
fn with_seeds(
    spec: &SourceSpec,
    stretch: u64,
    offsets: impl Iterator<Item = u64>,
    apply: fn(u64, u64) -> u64,
) -> Result<Vec<Base>> {
    ensure!(
        spec.seed.is_some() && !spec.reads_input(),
        "interleaving by seed needs a generator and --seed"
    );
    let seed = spec.seed.unwrap_or_default();
    let (seed, stretch) = if spec.skips_to_stretch()? {
        (seed, stretch)
    } else {
        (super::spec::seed_of_stretch(seed, stretch), 0)
    };
    offsets
        .map(|offset| SourceSpec { seed: Some(apply(seed, offset)), ..spec.clone() }.base(stretch))
        .collect()
}
