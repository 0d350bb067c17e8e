//! What happens where in the stream. Nothing depends on the clock, so results repeat.

use crate::test::Scheduled;

pub const MIB: u64 = 1 << 20;
pub const CHUNK_BYTES: u64 = MIB;

/// With less input than this, no test runs.
pub const LEAST_BYTES: u64 = 64 << 10;
/// The probes search this much.
pub const HEAD_BYTES: u64 = 16 * MIB;
/// The probes run when the head has each of these lengths, so that a slow source that is plainly bad fails at once.
pub const PROBE_ROUNDS: [u64; 3] = [LEAST_BYTES, MIB, HEAD_BYTES];
/// From here on, all but the cheapest tests get a sixteenth of their share.
pub const SKIMMING_FROM_BYTES: u64 = 4 << 30;
const THINNING: u64 = 16;

/// From here on, samples are large, all but the cheapest counters get half of their share, and there are looks between
/// the doublings.
const LARGE_FROM_BYTES: u64 = 256 * MIB;
/// What a killed run can lose.
const MOST_BYTES_BETWEEN_LOOKS: u64 = 16 << 30;

/// Where the look after `position` is. No sample straddles a look.
pub fn next_look(position: u64) -> u64 {
    let step = match position {
        ..LARGE_FROM_BYTES => position.max(MIB),
        _ => (1 << (position.ilog2() - 2)).clamp(LARGE_FROM_BYTES, MOST_BYTES_BETWEEN_LOOKS),
    };
    position + step
}

fn is_skimming(chunk: u64) -> bool {
    chunk >= SKIMMING_FROM_BYTES / CHUNK_BYTES
}

/// Whether the counter with this `number` gets a chunk. All get the whole head, so that short input is used well.
pub fn gets_chunk(counter: &Scheduled, number: usize, chunk: u64) -> bool {
    let every = match chunk * CHUNK_BYTES {
        ..HEAD_BYTES => 1,
        _ if counter.is_cheap => 1,
        HEAD_BYTES..LARGE_FROM_BYTES => counter.every,
        LARGE_FROM_BYTES..SKIMMING_FROM_BYTES => 2 * counter.every,
        _ => THINNING * counter.every,
    };
    (chunk + number as u64).is_multiple_of(every)
}

/// The most points in a small sample, and in a large one.
pub const SAMPLE_POINTS: [usize; 2] = [1 << 20, 1 << 23];

/// A run of chunks from which one sample is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    /// An index into [`SAMPLE_POINTS`].
    pub size: usize,
    /// Among the slots of that size.
    pub number: u64,
    pub last_chunk: u64,
}

pub fn slot_of(chunk: u64) -> Option<Slot> {
    let (size, first, length) = match chunk * CHUNK_BYTES {
        ..HEAD_BYTES => return None,
        HEAD_BYTES..LARGE_FROM_BYTES => (0, HEAD_BYTES / CHUNK_BYTES, 16),
        _ => (1, LARGE_FROM_BYTES / CHUNK_BYTES, 256),
    };
    let place = (chunk - first) / length;
    let last_chunk = first + (place + 1) * length - 1;
    if !is_skimming(chunk) {
        return Some(Slot { size, number: place, last_chunk });
    }
    let before = (SKIMMING_FROM_BYTES / CHUNK_BYTES - first) / length;
    let number = before + (place - before) / THINNING;
    (place - before).is_multiple_of(THINNING).then_some(Slot { size, number, last_chunk })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_doubling_is_a_look_and_no_sample_straddles_one() {
        let looks: Vec<u64> = std::iter::successors(Some(0), |&look| Some(next_look(look)))
            .take_while(|&look| look <= 1 << 44)
            .collect();
        assert!((20..=44).all(|power| looks.contains(&(1 << power))));
        for chunk in looks[1..].iter().map(|look| look / CHUNK_BYTES - 1) {
            assert!(slot_of(chunk).is_none_or(|slot| slot.last_chunk == chunk));
        }
    }

    #[test]
    fn the_slots_of_each_size_are_numbered_in_turn() {
        let mut slots: Vec<Slot> = (0..1 << 16).filter_map(slot_of).collect();
        slots.dedup();
        for of_size in slots.chunk_by(|a, b| a.size == b.size) {
            assert!(of_size.iter().map(|slot| slot.number).eq(0..of_size.len() as u64));
        }
    }
}
