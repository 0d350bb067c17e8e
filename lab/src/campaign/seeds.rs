//! The seeds of a campaign.

use lanerng::Init;
use num_bigint::BigUint;

use super::plan::MOST_RUNS;
use crate::source::SourceSpec;
use crate::{Result, ensure, invalid, text};

pub fn expand(source: &SourceSpec, seeds: &str) -> Result<Vec<SourceSpec>> {
    ensure!(
        source.lacks_seed(),
        "--seeds needs a generator, and excludes --seed, --state, --key and --load"
    );
    match text::name_and_rest(seeds) {
        (name, count) if name == "vigna" => {
            let count = text::number_in(
                if count.is_empty() { "100" } else { count },
                1..=1000,
                "the number of states",
            )?;
            (0..count)
                .map(|index| {
                    Ok(SourceSpec {
                        state: Some(spaced_state(&source.name, index, count)?),
                        ..source.clone()
                    })
                })
                .collect()
        }
        _ => Ok(text::number_set(seeds, MOST_RUNS)?
            .into_iter()
            .map(|seed| SourceSpec { seed: Some(seed), ..source.clone() })
            .collect()),
    }
}

/// Vigna's `1 + index floor(2^n / count)` for n bits of state, least significant word first.
fn spaced_state(name: &str, index: u64, count: u64) -> Result<String> {
    let engine = text::engine(name)
        .map_err(|_| invalid!("equally spaced states need an engine, and '{name}' is not one"))?;
    let (word_bits, words) = (engine.info().word_bits as usize, engine.state_words());
    let bits = (engine.info().state_bits as usize).min(word_bits * words);
    let value = BigUint::from(1_u8) + (BigUint::from(1_u8) << bits) / count * index;
    // A Mersenne Twister's unused bits are its lowest.
    let candidates = [0, word_bits * words - bits].map(|shift| {
        let word = |at: usize| {
            ((&value << shift) >> (at * word_bits)).iter_u64_digits().next().unwrap_or(0)
                & u64::MAX >> (64 - word_bits)
        };
        (0..words).map(word).collect::<Vec<_>>()
    });
    let allowed = candidates.iter().find(|state| engine.boxed(Init::State(state)).is_ok());
    let state = allowed.ok_or_else(|| invalid!("{name} forbids equally spaced state number {index}: list plain seeds, as in --seeds 1-100"))?;
    Ok(state.iter().map(|word| format!("{word:x}")).collect::<Vec<_>>().join(","))
}
