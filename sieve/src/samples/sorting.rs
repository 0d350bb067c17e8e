//! Sorts numbers whose top bits are about uniform, in linear time, and any others in n log n.

use crate::memory::make_room;
use crate::vectors::tally;

/// So many numbers, their copy and their counts stay in the first two levels of cache.
const BUCKET_LENGTH: usize = 1 << 13;
/// Beyond this many numbers with the same leading bits, they are not uniform.
const MOST_IN_A_CELL: u32 = 24;

/// Copies `from` into `to`, in the order of the `bits` bits that follow the `known` highest ones.
/// Leaves in `ends` where each value of those bits ends, and returns the most numbers that share one.
fn distribute(from: &[u64], to: &mut [u64], known: u32, bits: u32, ends: &mut Vec<u32>) -> u32 {
    let cell = |number: u64| (number << known >> 1 >> (63 - bits)) as usize;
    ends.clear();
    ends.resize(1 << bits, 0);
    let ends = &mut ends[..];
    tally(from, cell, |cell| ends[cell] += 1);
    let (mut start, mut fullest) = (0, 0);
    for end in ends.iter_mut() {
        fullest = fullest.max(*end);
        start += std::mem::replace(end, start);
    }
    let place = |number: u64| {
        let end = &mut ends[cell(number)];
        to[*end as usize] = number;
        *end += 1;
    };
    tally(from, |number| number, place);
    fullest
}

/// Quick where each number is at most a few places from its own.
fn insertion_sort(numbers: &mut [u64]) {
    // Most numbers move by one place at most, which needs no branch.
    for at in 1..numbers.len() {
        let (number, before) = (numbers[at], numbers[at - 1]);
        numbers[at] = number.max(before);
        let (number, mut place) = (number.min(before), at - 1);
        while place > 0 && numbers[place - 1] > number {
            numbers[place] = numbers[place - 1];
            place -= 1;
        }
        numbers[place] = number;
    }
}

pub fn sort(numbers: &mut [u64], scratch: &mut Vec<u64>) {
    make_room(scratch, numbers.len());
    scratch.resize(numbers.len().max(scratch.len()), 0);
    let known = numbers.len().div_ceil(BUCKET_LENGTH).next_power_of_two().ilog2();
    let (mut bucket_ends, mut cell_ends) = (Vec::new(), Vec::new());
    distribute(numbers, scratch, 0, known, &mut bucket_ends);
    let mut start = 0;
    for end in bucket_ends.into_iter().map(|end| end as usize) {
        let (bucket, sorted) = (&scratch[start..end], &mut numbers[start..end]);
        let bits = bucket.len().clamp(1, BUCKET_LENGTH).ilog2() + 1;
        if distribute(bucket, sorted, known, bits, &mut cell_ends) > MOST_IN_A_CELL {
            sorted.sort_unstable();
        } else {
            insertion_sort(sorted);
        }
        start = end;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perfect_words;

    #[test]
    fn it_sorts_uniform_narrow_and_constant_numbers() {
        let scratch = &mut Vec::new();
        for (length, mask) in [0, 1, 5000, 300_000].into_iter().flat_map(|length| {
            [u64::MAX, u64::MAX >> 20, 0xfff << 52, 0].map(|mask| (length, mask))
        }) {
            let mut numbers: Vec<u64> =
                perfect_words(1, length).iter().map(|word| word & mask).collect();
            let mut expected = numbers.clone();
            expected.sort_unstable();
            sort(&mut numbers, scratch);
            assert!(numbers == expected, "{length}, {mask:x}");
        }
    }
}
