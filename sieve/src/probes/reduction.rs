//! Lenstra, Lenstra and Lovász's reduction of a lattice, in floats.
//!
//! The entries are integers that a float holds exactly. Rounding can only leave a basis longer than it need be,
//! and what is found with it is confirmed on fresh words.

/// Lovász's factor.
const PROGRESS: f64 = 0.9;
/// Rounding could make exchanges go round in a circle. A reduction of ours needs a few thousand steps.
const MOST_STEPS: usize = 50_000;
/// Rows have a multiple of this many entries, so that sums go in vectors and yet in one order on every CPU.
pub const GROUP: usize = 4;

pub type Row = Vec<[f64; GROUP]>;

#[inline(always)]
fn dot(one: &Row, other: &Row) -> f64 {
    let mut sums = [0.0; GROUP];
    for (one, other) in one.iter().zip(other) {
        sums = std::array::from_fn(|at| sums[at] + one[at] * other[at]);
    }
    (sums[0] + sums[2]) + (sums[1] + sums[3])
}

#[inline(always)]
fn subtract(row: &mut Row, factor: f64, other: &Row) {
    for (entry, other) in row.as_flattened_mut().iter_mut().zip(other.as_flattened()) {
        *entry -= factor * other;
    }
}

/// Makes independent `rows` short and nearly orthogonal, with the shortest about first.
#[inline(always)]
pub fn reduce(rows: &mut [Row]) {
    // Gram and Schmidt's vectors of the rows before `next`, and their squares.
    let (mut orthogonal, mut squares) = (rows.to_vec(), vec![0.0; rows.len()]);
    let mut next = 0;
    for _ in 0..MOST_STEPS {
        let (earlier, [row, ..]) = rows.split_at_mut(next) else { return };
        let (known, [own, ..]) = orthogonal.split_at_mut(next) else { return };
        for at in (0..next).rev() {
            let factor = (dot(row, &known[at]) / squares[at]).round_ties_even();
            if factor != 0.0 {
                subtract(row, factor, &earlier[at]);
            }
        }
        own.copy_from_slice(row);
        // Its square if it came one place earlier.
        let mut if_earlier = f64::INFINITY;
        for at in 0..next {
            if at + 1 == next {
                if_earlier = dot(own, own);
            }
            subtract(own, dot(own, &known[at]) / squares[at], &known[at]);
        }
        squares[next] = dot(own, own);
        if next > 0 && if_earlier < PROGRESS * squares[next - 1] {
            rows.swap(next - 1, next);
            next -= 1;
        } else {
            next += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_planes_that_knuth_lists() {
        // The squares of the shortest vectors in 3 and 4 dimensions, from the table in section 3.3.4.
        let lines =
            [(65_539, 1 << 31, [118.0, 116.0]), (16_807, (1 << 31) - 1, [408_197.0, 21_682.0])];
        for (multiplier, modulus, squares) in lines {
            for (dimension, square) in (3..).zip(squares) {
                let mut rows = vec![vec![[modulus as f64, 0.0, 0.0, 0.0]]];
                for at in 1..dimension {
                    rows.push(vec![[
                        -((u64::pow(multiplier, at) % modulus) as f64),
                        0.0,
                        0.0,
                        0.0,
                    ]]);
                    rows[at as usize][0][at as usize] = 1.0;
                }
                reduce(&mut rows);
                let shortest = rows.iter().map(|row| dot(row, row)).fold(f64::MAX, f64::min);
                assert_eq!(shortest, square, "{multiplier}, {dimension}");
            }
        }
    }
}
