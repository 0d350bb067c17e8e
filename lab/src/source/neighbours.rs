//! The nearby streams of `--interleave`.

use std::str::FromStr;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use lanerng::{Distance, DynRng};

use super::base::Base;
use super::remarks::Remarks;
use super::spec::SourceSpec;
use super::start::seed_of_stretch;
use crate::text::distance;
use crate::{Error, Result, ensure, text};

type Watcher = Box<dyn Fn(f64, &str) + Send + Sync>;

/// See [`SourceSpec::watch_openings`].
pub(super) static OPENING_WATCHER: OnceLock<Watcher> = OnceLock::new();
/// An opening that takes longer than this is slow.
const PATIENCE: Duration = Duration::from_millis(500);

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

/// The `count` members that `make` gives. For an engine with a large state, each can take a tenth of a second.
fn made_in_turn(count: u64, mut make: impl FnMut(u64) -> Result<Base>) -> Result<Vec<Base>> {
    let start = Instant::now();
    let watched = |index: u64| {
        let member = make(index)?;
        if let Some(watch) = OPENING_WATCHER.get().filter(|_| start.elapsed() > PATIENCE) {
            let (made, elapsed) = (index + 1, start.elapsed().as_secs_f64());
            let left = elapsed * (count - made) as f64 / made as f64;
            let line =
                format!("opening stream {made} of {count} to interleave, for {left:.0} s more");
            watch(made as f64 / count as f64, &line);
        }
        Ok(member)
    };
    (0..count).map(watched).collect()
}

impl Neighbours {
    /// The text of the same interleaving of two streams, where each further one costs a jump.
    pub fn with_few(text: &str) -> String {
        match text.parse().map(|neighbours: Self| neighbours.relation) {
            Ok(Relation::Streams) => "streams:2".into(),
            Ok(Relation::Substreams) => "substreams:2".into(),
            _ => text.into(),
        }
    }

    pub fn members(&self, spec: &SourceSpec, stretch: u64, remarks: &Remarks) -> Result<Vec<Base>> {
        let mut rng = match self.relation {
            Relation::Seeds => {
                return with_seeds(spec, stretch, remarks, 0..self.count, u64::wrapping_add);
            }
            Relation::Bits => {
                return with_seeds(
                    spec,
                    stretch,
                    remarks,
                    bit_flips(self.count as usize),
                    |seed, flips| seed ^ flips,
                );
            }
            _ => spec.base(stretch, remarks)?.into_engine("this interleaving")?,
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
        made_in_turn(self.count, member)
    }
}

/// Another stretch of a source that cannot jump has other seeds, which must stay neighbours.
fn with_seeds(
    spec: &SourceSpec,
    stretch: u64,
    remarks: &Remarks,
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
        (seed_of_stretch(seed, stretch), 0)
    };
    let seeds: Vec<u64> = offsets.map(|offset| apply(seed, offset)).collect();
    made_in_turn(seeds.len() as u64, |index| {
        SourceSpec { seed: Some(seeds[index as usize]), ..spec.clone() }.base(stretch, remarks)
    })
}
