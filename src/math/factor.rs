//! Factors of covariance matrices, with one fixed order of operations. Changing anything here changes the variates.

use crate::Cpu;
use crate::simd::{Real, dispatch};

/// The sum of the products, in an order that is the same on every CPU, and that vectors can follow.
#[inline(always)]
pub fn dot<R: Real>(left: &[R], right: &[R]) -> f64 {
    let length = left.len().min(right.len());
    let ((lefts, left_rest), (rights, right_rest)) =
        (left[..length].as_chunks::<8>(), right[..length].as_chunks::<8>());
    let mut total = 0.0;
    if !lefts.is_empty() {
        let mut sums = [0.0; 8];
        for (left, right) in lefts.iter().zip(rights) {
            for lane in 0..8 {
                sums[lane] += left[lane].into() * right[lane].into();
            }
        }
        let [a, b, c, d, e, f, g, h] = sums;
        total = ((a + e) + (c + g)) + ((b + f) + (d + h));
    }
    for (&left, &right) in left_rest.iter().zip(right_rest) {
        total += left.into() * right.into();
    }
    total
}

/// A square matrix of finite numbers, by rows.
///
/// Every tolerance in this file is relative to the standard deviations of the entry's row and column, so units do not matter.
#[derive(Clone, Copy)]
pub struct Covariance<'a> {
    pub entries: &'a [f64],
    pub dimension: usize,
}

impl Covariance<'_> {
    /// Plain Cholesky is trusted while each variable keeps this share of its variance, given those before it.
    const CLEARLY_DEFINITE: f64 = 1e-6;

    pub(super) fn at(self, row: usize, column: usize) -> f64 {
        self.entries[row.max(column) * self.dimension + row.min(column)]
    }

    /// The entry in the lower triangle, and its mirror image.
    pub(super) fn both_at(self, row: usize, column: usize) -> [f64; 2] {
        [self.at(row, column), self.entries[column * self.dimension + row]]
    }

    /// A share of a variance up to this is rounding: about 1e-13.
    pub(super) fn noise(self) -> f64 {
        (self.dimension as f64 + 100.0) / (1_u64 << 50) as f64
    }

    /// Whether `error`, in the entry at `row` and `column`, is within a thousand times the noise. A NaN is not.
    fn tolerates(self, row: usize, column: usize, error: f64) -> bool {
        let sd = |index| libm::sqrt(self.at(index, index).abs());
        error.abs() <= 1000.0 * self.noise() * sd(row) * sd(column)
    }

    pub(super) fn lower_triangle(self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.dimension).flat_map(|row| (0..=row).map(move |column| (row, column)))
    }

    pub(super) fn is_symmetric(self) -> bool {
        self.lower_triangle().all(|(row, column)| {
            let [below, above] = self.both_at(row, column);
            above == below || self.tolerates(row, column, above - below)
        })
    }

    /// What the first `columns` of `factor` leave of an entry.
    #[inline(always)]
    pub(super) fn left_over(
        self,
        factor: &[f64],
        columns: usize,
        row: usize,
        column: usize,
    ) -> f64 {
        let front = |row: usize| &factor[row * self.dimension..][..columns];
        self.at(row, column) - dot(front(row), front(column))
    }

    /// Writes a matrix whose product with its transpose is this one. It is false if there is none, to within about 1e-10
    /// in the correlations.
    pub fn factor_into(self, factor: &mut [f64]) -> bool {
        self.is_symmetric() && (self.factor_plainly(factor) || self.factor_with_pivots(factor))
    }

    /// Cholesky's lower triangle, if the matrix is clearly positive definite.
    fn factor_plainly(self, factor: &mut [f64]) -> bool {
        factor.fill(0.0);
        // By columns, because the entries of one do not wait for each other.
        (0..self.dimension)
            .all(|column| dispatch!(Cpu::best(), |_isa| self.factor_column(factor, column)))
    }

    #[inline(always)]
    fn factor_column(self, factor: &mut [f64], column: usize) -> bool {
        let rest = self.left_over(factor, column, column, column);
        if !(rest > 0.0 && rest > Self::CLEARLY_DEFINITE * self.at(column, column)) {
            return false;
        }
        let sd = libm::sqrt(rest);
        factor[column * self.dimension + column] = sd;
        for row in column + 1..self.dimension {
            factor[row * self.dimension + column] =
                self.left_over(factor, column, row, column) / sd;
        }
        true
    }

    /// Each column takes the variable with the largest share of its variance left, until all that is left is noise.
    /// Without that choice, a nearly singular corner would magnify the rounding errors in the rest.
    fn factor_with_pivots(self, factor: &mut [f64]) -> bool {
        factor.fill(0.0);
        let mut rank = 0;
        while rank < self.dimension
            && let Some(pivot) = self.least_explained(factor, rank)
        {
            let sd = libm::sqrt(self.left_over(factor, rank, pivot, pivot));
            for row in 0..self.dimension {
                factor[row * self.dimension + rank] = self.left_over(factor, rank, row, pivot) / sd;
            }
            rank += 1;
        }
        self.lower_triangle().all(|(row, column)| {
            self.tolerates(row, column, self.left_over(factor, rank, row, column))
        })
    }

    /// The first variable with the largest share of its variance left by these `columns`, if that is more than noise.
    fn least_explained(self, factor: &[f64], columns: usize) -> Option<usize> {
        let (mut found, mut largest) = (None, self.noise());
        for row in (0..self.dimension).filter(|&row| self.at(row, row) > 0.0) {
            let share = self.left_over(factor, columns, row, row) / self.at(row, row);
            if share > largest {
                (found, largest) = (Some(row), share);
            }
        }
        found
    }
}
