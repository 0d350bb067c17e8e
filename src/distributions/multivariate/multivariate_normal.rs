//! The multivariate normal distribution.

use super::affine::{AffineMap, PIECE, TOGETHER};
use super::vectors::{Inputs, VectorSampler, draw_in_stages, draw_normals, fill_normals};
use crate::math::factor::Covariance;
use crate::sampling::checks::require;
use crate::simd::environment::isolated;
use crate::simd::{dispatch, dispatch_vectors};
use crate::stream::WordSource;
use crate::{Cpu, Error, Generator, Store};

/// No sum of fewer than 2^32 entries up to this, each times a normal, overflows.
const LARGEST_ENTRY: f64 = 1e295;

/// Multivariate normal: `mean + A z`, for a square matrix `A` and independent standard normals `z`.
///
/// Its covariance is `C = A A^T`. Where that is not singular, the density is
/// `exp(-(x - mean)^T C^-1 (x - mean) / 2) / sqrt(det(2 pi C))`. It is NumPy's `multivariate_normal(mean, cov)`; C++
/// has none. Matrices are given by rows. The normals are those of [`Normal`](crate::dist::Normal).
///
/// ```
/// use lanerng::{Rng, dist::MultivariateNormal};
///
/// let (mean, covariance, mut factor) = ([1.0, -1.0], [4.0, 1.2, 1.2, 1.0], [0.0; 4]);
/// let pair = MultivariateNormal::from_covariance(&mean, &covariance, &mut factor)?;
/// let mut points = [[0.0; 2]; 100];
/// <Rng>::new(42).fill_vectors(&pair, points.as_flattened_mut())?;
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct MultivariateNormal<'a> {
    mean: &'a [f64],
    factor: &'a [f64],
    /// Whether the factor has only zeros above its diagonal.
    is_triangular: bool,
}

/// Writes to `factor` a square matrix `A` with `A A^T = covariance`, which is the same on every machine. After an error
/// the contents of `factor` mean nothing.
///
/// If the covariance is clearly positive definite, `A` is Cholesky's lower triangle. If it is singular or nearly so,
/// `A` comes from pivoting, and has as many columns that are not 0 as the rank. As in NumPy, rounding may have left it
/// a little asymmetric or indefinite: it is refused if `A A^T` would miss an entry by more than `2e-8 (1 + |entry|)`.
pub fn factor_covariance(covariance: &[f64], factor: &mut [f64]) -> Result<(), Error> {
    let covariance = checked_square(covariance, factor)?;
    isolated(move || {
        if covariance.factor_into(factor) {
            return Ok(());
        }
        require(covariance.is_nearly_symmetric(), Error::NotSymmetric)?;
        let is_factored =
            covariance.may_be_near_a_covariance(factor) && covariance.factor_nearly(factor);
        require(is_factored, Error::NotPositiveSemiDefinite)
    })
}

/// As [`factor_covariance`], but for any square `matrix` of finite numbers. It says whether that function accepts it.
///
/// If not, `A A^T` is the covariance that NumPy draws from in its place, whose eigenvalues are the singular values of
/// the matrix.
pub fn factor_any_matrix(matrix: &[f64], factor: &mut [f64]) -> Result<bool, Error> {
    let matrix = checked_square(matrix, factor)?;
    Ok(isolated(move || matrix.factor_into(factor) || matrix.factor_nearly(factor)))
}

fn checked_square<'a>(entries: &'a [f64], factor: &[f64]) -> Result<Covariance<'a>, Error> {
    let dimension = entries.len().isqrt();
    require(dimension > 0, Error::BadDimension)?;
    require(
        dimension * dimension == entries.len() && factor.len() == entries.len(),
        Error::MismatchedLengths,
    )?;
    require(are_within(entries, f64::MAX), Error::BadMatrix)?;
    Ok(Covariance { entries, dimension })
}

/// Whether the magnitude of each value is at most `limit`. It compares bits, so a NaN is too large and cannot trap.
#[inline(always)]
fn are_within(values: &[f64], limit: f64) -> bool {
    // Any value that is too large sets the sign. In this form the loop vectorises.
    let room = |value: &f64| limit.to_bits().wrapping_sub(value.abs().to_bits());
    values.iter().fold(0, |any, value| any | room(value)) >> 63 == 0
}

/// Whether a square `factor` has only zeros above its diagonal, if none of its entries is too large.
#[inline(always)]
fn is_triangular(factor: &[f64], dimension: usize) -> Option<bool> {
    let mut are_zeros = true;
    for (row, entries) in factor.chunks_exact(dimension).enumerate() {
        are_zeros = are_zeros && are_within(&entries[row + 1..], 0.0);
    }
    are_within(factor, LARGEST_ENTRY).then_some(are_zeros)
}

impl<'a> MultivariateNormal<'a> {
    /// Takes any square matrix `A` with a row for each component of `mean`. No entry of either may be above 1e295.
    #[inline]
    pub fn from_factor(mean: &'a [f64], factor: &'a [f64]) -> Result<Self, Error> {
        let dimension = mean.len();
        require(dimension > 0, Error::BadDimension)?;
        require(dimension.checked_mul(dimension) == Some(factor.len()), Error::MismatchedLengths)?;
        match dispatch!(Cpu::best(), |_isa| is_triangular(factor, dimension)) {
            Some(is_triangular) if are_within(mean, LARGEST_ENTRY) => {
                Ok(Self { mean, factor, is_triangular })
            }
            _ if !are_within(mean, f64::MAX) => Err(Error::BadMean),
            _ if !are_within(factor, f64::MAX) => Err(Error::BadMatrix),
            _ => Err(Error::Overflow),
        }
    }

    /// Factors `covariance` into `factor`, which is as long: see [`factor_covariance`].
    pub fn from_covariance(
        mean: &'a [f64],
        covariance: &[f64],
        factor: &'a mut [f64],
    ) -> Result<Self, Error> {
        factor_covariance(covariance, factor)?;
        Self::from_factor(mean, factor)
    }

    #[inline(always)]
    fn map(&self) -> AffineMap<'a> {
        AffineMap { offset: self.mean, matrix: self.factor, is_triangular: self.is_triangular }
    }

    /// One vector that is too long for its normals to be held at once.
    #[inline(never)]
    fn draw_in_pieces(&self, cpu: Cpu, normals: &mut dyn FnMut(&mut [f64]), out: &mut [f64]) {
        out.copy_from_slice(self.mean);
        let mut room = [0.0; PIECE];
        for first in (0..out.len()).step_by(PIECE) {
            let piece = &mut room[..PIECE.min(out.len() - first)];
            normals(piece);
            dispatch!(cpu, |_isa| self.map().add_piece(first, piece, out));
        }
    }
}

impl VectorSampler for MultivariateNormal<'_> {
    type Component = f64;
    type Real = f64;

    #[inline(always)]
    fn components(&self) -> usize {
        self.mean.len()
    }

    fn draw_vector<W: WordSource + ?Sized>(&self, source: &mut W, out: &mut [f64]) {
        let Some(inputs) = self.inputs() else {
            return self.draw_in_pieces(
                source.cpu(),
                &mut |normals| draw_normals(source, normals),
                out,
            );
        };
        let normals = &mut [0.0; Inputs::MOST][..inputs.count()];
        draw_normals(source, normals);
        self.map().apply_to_one(normals, out);
    }

    fn draw_vectors<S: Store + ?Sized>(&self, rng: &mut Generator<S>, mut out: &mut [f64]) {
        if let Some(inputs) = self.inputs() {
            return draw_in_stages(self, inputs, rng, out);
        }
        let (cpu, dimension) = (rng.head.cpu(), self.mean.len());
        // The normals of vectors with several pieces wait in the place of the next vectors.
        let (together, waiting) =
            (TOGETHER * dimension, if dimension > PIECE { TOGETHER * dimension } else { 0 });
        while cpu.has_vectors() && out.len() >= together + waiting {
            let (vectors, rest) = out.split_at_mut(together);
            let mut inputs = Some(&mut rest[..waiting]).filter(|_| waiting > 0);
            fill_normals(rng, inputs.as_deref_mut().unwrap_or(vectors));
            dispatch_vectors!(cpu, |isa| self.map().apply_to_long(isa, inputs.as_deref(), vectors));
            out = rest;
        }
        for vector in out.chunks_exact_mut(dimension) {
            self.draw_in_pieces(cpu, &mut |normals| fill_normals(rng, normals), vector);
        }
    }

    #[inline(always)]
    fn inputs(&self) -> Option<Inputs> {
        (self.mean.len() <= Inputs::MOST).then_some(Inputs::Normals(self.mean.len()))
    }

    fn finish(&self, cpu: Cpu, normals: &[f64], out: &mut [f64]) {
        dispatch!(cpu, |isa| self.map().apply_to_short(isa, normals, out));
    }
}
