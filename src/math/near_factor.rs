//! Factors of covariances that rounding has left a little asymmetric or indefinite. Changing anything here changes the
//! variates.
//!
//! A posterior or a bridge is a difference of larger numbers, so its errors bear no relation to its own variances. The
//! tolerances here are therefore absolute as well as relative, as NumPy's are.

use super::factor::{Covariance, dot};

/// Twice NumPy's default `tol`, so that no rounding of ours refuses what NumPy accepts.
const TOLERANCE: f64 = 2e-8;
/// An error of this share of the largest entry is a mistake, even in units that put it within the tolerance.
const GROSS_SHARE: f64 = 0.05;
/// Elimination magnifies errors. While they stay below this share of the largest entry, no better factor is sought.
const SLIGHT_SHARE: f64 = 1e-6;
/// A difference that is within the tolerance of 0, between numbers near 1, ends in at least this many zero bits.
const CANCELLED_BITS: u32 = 24;
/// Jacobi's method needs 10 to 20 sweeps.
const MOST_SWEEPS: usize = 60;

fn allowed_error(entry: f64) -> f64 {
    TOLERANCE * (1.0 + entry.abs())
}

impl Covariance<'_> {
    pub fn is_nearly_symmetric(self) -> bool {
        self.lower_triangle().all(|(row, column)| {
            let [below, above] = self.both_at(row, column);
            (below - above).abs() <= allowed_error(below) + allowed_error(above)
        })
    }

    /// A quick test that every matrix within the tolerance of a covariance passes: Cholesky's method succeeds once each
    /// variance is raised by more than a row of errors can take from it.
    pub fn may_be_near_a_covariance(self, room: &mut [f64]) -> bool {
        self.lower_triangle().all(|(row, column)| {
            let (rest, place) =
                (self.left_over(room, column, row, column), row * self.dimension + column);
            if column < row {
                room[place] = rest / room[column * self.dimension + column];
                return true;
            }
            let raised = rest + 2.0 * self.dimension as f64 * allowed_error(self.at(row, row));
            room[place] = libm::sqrt(raised.max(0.0));
            raised > 0.0
        })
    }

    /// Writes the factor of a covariance that is near this matrix, and says whether it is within the tolerance.
    pub fn factor_nearly(self, factor: &mut [f64]) -> bool {
        let largest = self.entries.iter().fold(0.0, |largest, entry| entry.abs().max(largest));
        self.factor_by_largest_variances(factor);
        if self.is_near_product(factor, SLIGHT_SHARE * largest) {
            return true;
        }
        self.factor_by_singular_values(factor, largest);
        let limit = if self.may_be_all_errors() { f64::MAX } else { GROSS_SHARE * largest };
        self.is_near_product(factor, limit)
    }

    /// At the points that were observed, a posterior holds nothing but its errors, and is as indefinite as a wrong matrix
    /// in small units. It differs in being asymmetric, or in the few digits that a subtraction has left of a variance.
    fn may_be_all_errors(self) -> bool {
        let has_few_digits = |row| self.at(row, row).to_bits().trailing_zeros() >= CANCELLED_BITS;
        !self.is_symmetric() || (0..self.dimension).any(has_few_digits)
    }

    /// Whether the product of `factor` misses no entry by more than the tolerance, or by more than `limit`.
    fn is_near_product(self, factor: &[f64], limit: f64) -> bool {
        let row_of = |row: usize| &factor[row * self.dimension..][..self.dimension];
        self.lower_triangle().all(|(row, column)| {
            let product = dot(row_of(row), row_of(column));
            let is_near = |entry: f64| (entry - product).abs() <= allowed_error(entry).min(limit);
            self.both_at(row, column).into_iter().all(is_near)
        })
    }

    /// Cholesky's method, in which each column takes the variable with the most variance left. The variances that are
    /// only errors so come last.
    fn factor_by_largest_variances(self, factor: &mut [f64]) {
        factor.fill(0.0);
        for column in 0..self.dimension {
            let Some((pivot, variance)) = self.most_variance_left(factor, column) else { return };
            let sd = libm::sqrt(variance);
            for row in 0..self.dimension {
                // In a true covariance no entry of the column exceeds the pivot's. The bound keeps errors from growing.
                let entry = self.left_over(factor, column, row, pivot) / sd;
                factor[row * self.dimension + column] = entry.max(-sd).min(sd);
            }
        }
    }

    /// The first variable with the most variance left by these `columns`, and that variance, unless all is noise.
    fn most_variance_left(self, factor: &[f64], columns: usize) -> Option<(usize, f64)> {
        (0..self.dimension)
            .map(|row| (row, self.left_over(factor, columns, row, row)))
            .filter(|&(row, left)| left > self.noise() * self.at(row, row).abs())
            .reduce(|found, next| if next.1 > found.1 { next } else { found })
    }

    /// `V sqrt(S)`, where the matrix is `U S V^T`. As in NumPy, a negative eigenvalue so counts by its size.
    fn factor_by_singular_values(self, factor: &mut [f64], largest: f64) {
        let dimension = self.dimension;
        // In units of the largest entry, no square overflows.
        factor.iter_mut().zip(self.entries).for_each(|(scaled, entry)| *scaled = entry / largest);
        for _ in 0..MOST_SWEEPS {
            if !rotate_all_pairs(factor, dimension) {
                break;
            }
        }
        // The rows are those of `S V^T`.
        for row in factor.chunks_exact_mut(dimension) {
            let length = libm::sqrt(dot(row, row));
            let scale = if length > 0.0 { libm::sqrt(largest) / libm::sqrt(length) } else { 0.0 };
            row.iter_mut().for_each(|entry| *entry *= scale);
        }
        for (row, column) in self.lower_triangle() {
            factor.swap(row * dimension + column, column * dimension + row);
        }
    }
}

/// One sweep of Jacobi's one-sided method (Hestenes, 1958) over the rows, which needs no other memory. It says whether
/// any pair was not yet at right angles.
fn rotate_all_pairs(matrix: &mut [f64], dimension: usize) -> bool {
    let mut has_rotated = false;
    for first in 1..=dimension {
        let (earlier, later) = matrix.split_at_mut(first * dimension);
        let upper = &mut earlier[(first - 1) * dimension..];
        for lower in later.chunks_exact_mut(dimension) {
            has_rotated |= rotate_to_right_angles(upper, lower);
        }
    }
    has_rotated
}

/// Turns two rows in their plane until they are at right angles, and says whether they had to be turned. The longer one
/// ends up in `upper`, which saves sweeps.
fn rotate_to_right_angles(upper: &mut [f64], lower: &mut [f64]) -> bool {
    /// The square of a length that no entry can feel, in units of the largest.
    const NEGLIGIBLE: f64 = 1e-100;
    const SQUARED_COSINE_OF_RIGHT_ANGLE: f64 = 1e-29;
    let (upper_square, lower_square) = (dot(upper, upper), dot(lower, lower));
    let product = dot(upper, lower);
    if upper_square.min(lower_square) < NEGLIGIBLE
        || product * product <= SQUARED_COSINE_OF_RIGHT_ANGLE * upper_square * lower_square
    {
        return false;
    }
    let cot_of_double = (upper_square - lower_square) / (2.0 * product);
    let tan = (1.0 / (cot_of_double.abs() + libm::sqrt(1.0 + cot_of_double * cot_of_double)))
        .copysign(cot_of_double);
    let cos = 1.0 / libm::sqrt(1.0 + tan * tan);
    let (cos, sin) =
        if upper_square >= lower_square { (cos, cos * tan) } else { (-cos * tan, cos) };
    for (first, second) in upper.iter_mut().zip(lower) {
        (*first, *second) = (cos * *first + sin * *second, cos * *second - sin * *first);
    }
    true
}
