//! 3 x 3 matrices modulo a prime `M` below 2^32, for the jumps of multiple recursive generators.

use super::Distance;

#[derive(Clone, Copy)]
pub struct Matrix<const M: u32>(pub [[u32; 3]; 3]);

/// The sum of the three products, modulo `M`.
pub const fn dot<const M: u32>(a: [u32; 3], b: [u32; 3]) -> u32 {
    ((product::<M>(a[0], b[0]) as u64
        + product::<M>(a[1], b[1]) as u64
        + product::<M>(a[2], b[2]) as u64)
        % M as u64) as u32
}

pub const fn product<const M: u32>(a: u32, b: u32) -> u32 {
    (a as u64 * b as u64 % M as u64) as u32
}

/// `1 / value`, by Fermat's little theorem.
pub const fn inverse<const M: u32>(value: u32) -> u32 {
    let (mut result, mut bit) = (1, 32);
    while bit > 0 {
        bit -= 1;
        result = product::<M>(result, result);
        if (M - 2) >> bit & 1 == 1 {
            result = product::<M>(result, value);
        }
    }
    result
}

impl<const M: u32> Matrix<M> {
    // A jump has a dozen of these, and each is long.
    #[cfg_attr(target_os = "none", inline(never))]
    pub const fn times_column(&self, column: [u32; 3]) -> [u32; 3] {
        [dot::<M>(self.0[0], column), dot::<M>(self.0[1], column), dot::<M>(self.0[2], column)]
    }

    /// The matrix to the power 2^`doublings`.
    pub const fn squared(mut self, mut doublings: u32) -> Self {
        while doublings > 0 {
            let [a, b, c] = self.0;
            let transposed = Self([[a[0], b[0], c[0]], [a[1], b[1], c[1]], [a[2], b[2], c[2]]]);
            self.0 = [
                transposed.times_column(a),
                transposed.times_column(b),
                transposed.times_column(c),
            ];
            doublings -= 1;
        }
        self
    }

    /// The matrix to the power `exponent`, times `column`.
    pub fn power_times_column(mut self, exponent: &Distance, mut column: [u32; 3]) -> [u32; 3] {
        for bit in 0..exponent.bit_length() {
            if bit > 0 {
                self = self.squared(1);
            }
            if exponent.has_bit(bit) {
                column = self.times_column(column);
            }
        }
        column
    }

    /// `[c0, c1, c2]` such that A^3 = c0 + c1 A + c2 A^2 (Cayley-Hamilton).
    pub const fn recurrence(&self) -> [u32; 3] {
        const fn minor<const M: u32>(a: u32, d: u32, b: u32, c: u32) -> u32 {
            dot::<M>([a, M - b, 0], [d, c, 0])
        }
        let [[a, b, c], [d, e, f], [g, h, i]] = self.0;
        let cofactors = [minor::<M>(e, i, f, h), minor::<M>(f, g, d, i), minor::<M>(d, h, e, g)];
        let principal = [cofactors[0], minor::<M>(a, i, c, g), minor::<M>(a, e, b, d)];
        [
            dot::<M>([a, b, c], cofactors),
            dot::<M>(principal, [M - 1; 3]),
            dot::<M>([a, e, i], [1; 3]),
        ]
    }
}
