//! What the keyed C functions of every distribution of vectors do.

use super::keyed::{lanerng_batch, output_of_vectors};
use super::pointers::{Input, Output};
use super::strided::{Addresses, addresses, traced};
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::VectorDistribution;
use crate::keyed::Batch;

/// A parameter: id number `i` takes `length` values from `i * stride` on.
pub(super) struct Rows<'a, T> {
    values: &'a [T],
    length: usize,
    stride: usize,
}

impl<'a, T> Rows<'a, T> {
    /// # Safety
    ///
    /// `pointer` has a row of this `length` for each id of `batch`, at this `stride`.
    pub unsafe fn new(
        batch: &Batch<'_>,
        pointer: &'a Input<T>,
        stride: usize,
        length: usize,
    ) -> Result<Self, Error> {
        let last_start = batch.ids.count().checked_sub(1).map(|last| last.saturating_mul(stride));
        // SAFETY: the caller promises the values up to the end of the last row.
        let values =
            unsafe { pointer.array(last_start.map_or(0, |start| start.saturating_add(length))) }?;
        Ok(Self { values, length, stride })
    }

    pub fn row(&self, index: usize) -> &'a [T] {
        &self.values[index * self.stride..][..self.length]
    }

    pub fn layout(&self) -> Layout {
        Layout { addresses: addresses(self.values), is_shared: self.stride == 0 }
    }
}

/// Where the [`Rows`] of a parameter lie, whatever their type.
pub(super) struct Layout {
    addresses: Addresses,
    is_shared: bool,
}

/// What a C function wants of a batch whose ids have parameters.
pub(super) enum Job<T> {
    Draw(Output<T>),
    /// Only the checks. A bad parameter's element goes here.
    Check(Output<usize>),
}

impl<T> Job<T> {
    /// `distribution` makes that of id number `index`, with this `dimension`, from the `parameters`.
    pub fn run<D: VectorDistribution<Component = T>, const N: usize>(
        self,
        batch: &Batch<'_>,
        dimension: usize,
        parameters: &[Layout; N],
        distribution: &(dyn Fn(usize) -> Result<D, Error> + Sync),
    ) -> Result<(), Error> {
        match self {
            Self::Check(mut element) => {
                let target = element.uninit()?;
                batch
                    .check_each(distribution, None)
                    .map(drop)
                    .map_err(|refusal| traced(refusal, target))
            }
            Self::Draw(mut out) => {
                let inputs = parameters.each_ref().map(|own| own.addresses.clone());
                let out = output_of_vectors(batch, dimension, &inputs, &mut out)?;
                if parameters.iter().all(|own| own.is_shared) && batch.ids.count() > 0 {
                    return Ok(batch.vectors(&distribution(0)?, out)?);
                }
                Ok(batch.vectors_by(distribution, out)?)
            }
        }
    }
}

/// For a distribution whose ids have no parameters of their own.
#[inline(never)]
pub(super) fn draw_alike<D: VectorDistribution>(
    batch: Input<lanerng_batch>,
    threads: usize,
    distribution: Result<D, Error>,
    mut out: Output<D::Component>,
) -> lanerng_status {
    status(|| {
        let (batch, distribution) = (batch.value()?.checked(threads)?, distribution?);
        let out = output_of_vectors(&batch, distribution.dimension(), &[], &mut out)?;
        Ok(batch.vectors(&distribution, out)?)
    })
}
