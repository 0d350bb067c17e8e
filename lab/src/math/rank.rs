//! The ranks of matrices of bits.

/// The rank of a matrix of bits.
pub fn rank_of_rows(rows: impl Iterator<Item = u64>) -> usize {
    let mut by_top_bit = [0; 64];
    for mut row in rows {
        while let Some(top) = row.checked_ilog2() {
            let pivot = &mut by_top_bit[top as usize];
            if *pivot == 0 {
                *pivot = row;
            }
            row ^= *pivot;
        }
    }
    by_top_bit.iter().filter(|&&row| row != 0).count()
}

/// The chance that a random matrix of bits has this rank.
pub fn chance_of_rank(rank: u32, rows: f64, columns: f64) -> f64 {
    let independent = |step: f64, size: f64| 1.0 - (step - size).exp2();
    let factor = |step: f64| {
        independent(step, rows) * independent(step, columns) / independent(step, rank.into())
    };
    let product: f64 = (0..rank).map(f64::from).map(factor).product();
    product * (-(rows - f64::from(rank)) * (columns - f64::from(rank))).exp2()
}
