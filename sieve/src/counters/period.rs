//! Whether 128 bits that were seen before come again. As in Brent's method, new ones are noted at each doubling.

use crate::chunk::Chunk;
use crate::evidence::Evidence;
use crate::schedule::CHUNK_BYTES;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::vectorised;

pub const TEST: Test = Test {
    name: "period",
    typical_of: "generators with a small state or a small counter, and files that hold the same data twice",
    least_bytes: 2 * CHUNK_BYTES,
    method: Method::Counters(|_| vec![Scheduled::always(Period)]),
};

/// Its table has two cells for each marker, and then the shortest distance at which one came again, or 0.
/// Marker k is the start of chunk 2^k - 1. That chunk ends at a look, so all later ones find it in the table.
struct Period;

const MARKERS: usize = 48;
const DISTANCE: usize = 2 * MARKERS;

/// The first multiple of four bytes at which `marker` begins.
#[inline(always)]
fn find(bytes: &[u8], markers: [&[u8; 16]; 2]) -> Option<(usize, usize)> {
    const BLOCK: usize = 4096;
    let [one, other] = markers.map(|marker| u32::from_le_bytes(marker.as_chunks().0[0]));
    for (block, start) in bytes.chunks(BLOCK).zip((0..).step_by(BLOCK)) {
        let words = block.as_chunks().0.iter().map(|word| u32::from_le_bytes(*word));
        if words.fold(0, |any, word| any | u32::from(word == one) | u32::from(word == other)) == 0 {
            continue;
        }
        for at in (start..start + block.len()).step_by(4) {
            if let Some(which) = markers.iter().position(|marker| bytes[at..].starts_with(*marker))
            {
                return Some((which, at));
            }
        }
    }
    None
}

impl Counter for Period {
    fn cells(&self) -> usize {
        DISTANCE + 1
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        if let Some(newest) = chunk.index.checked_ilog2() {
            let sought = [0, newest as usize];
            let markers = sought.map(|at| {
                (u128::from(table[2 * at + 1]) << 64 | u128::from(table[2 * at])).to_le_bytes()
            });
            let found = vectorised(
                chunk.cpu,
                #[inline(always)]
                || find(chunk.bytes, markers.each_ref()),
            );
            if let Some((which, at)) = found {
                let distance = (chunk.index + 1 - (1 << sought[which])) * CHUNK_BYTES + at as u64;
                table[DISTANCE] =
                    if table[DISTANCE] == 0 { distance } else { distance.min(table[DISTANCE]) };
            }
        }
        if let Some(marker) =
            chunk.bytes.first_chunk().filter(|_| (chunk.index + 1).is_power_of_two())
        {
            let (at, marker) = ((chunk.index + 1).ilog2() as usize, u128::from_le_bytes(*marker));
            (table[2 * at], table[2 * at + 1]) = (marker as u64, (marker >> 64) as u64);
        }
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        // Two markers are sought at fewer than 2^62 places.
        let bits = if table[DISTANCE] == 0 { 0.0 } else { 128.0 - 63.0 };
        Evidence::new(bits * std::f64::consts::LN_2, || {
            format!("the same 128 bits come again after {} bytes", table[DISTANCE])
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{cpus, failure, perfect_bytes, perfect_words};

    #[test]
    fn it_finds_what_a_plain_search_finds_and_nothing_by_chance() {
        let (bytes, other) = (perfect_bytes(1, 20_000), [7; 16]);
        for (cpu, start) in cpus().flat_map(|cpu| [0, 4092, 9001, 19_984].map(|start| (cpu, start)))
        {
            let mut marker: [u8; 16] = *bytes[start..].first_chunk().unwrap();
            let plain = bytes.windows(16).step_by(4).position(|window| window == marker);
            assert_eq!(
                vectorised(cpu, || find(&bytes, [&other, &marker])),
                plain.map(|at| (1, 4 * at))
            );
            marker[15] ^= 1;
            assert_eq!(vectorised(cpu, || find(&bytes, [&marker, &other])), None);
        }
    }

    #[test]
    fn a_cycle_fails_with_its_length_even_after_a_lead() {
        for lead in [0, 1_000_000] {
            let mut words = perfect_words(1, lead)
                .into_iter()
                .chain(perfect_words(2, 700_001).into_iter().cycle());
            let finding = failure(&TEST, 4, 64 * CHUNK_BYTES, move || words.next().unwrap());
            assert_eq!(finding, "the same 128 bits come again after 2800004 bytes");
        }
    }
}
