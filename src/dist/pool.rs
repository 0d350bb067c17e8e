//! Single draws at the speed of fills.

use super::Distribution;
use crate::{Generator, Store};

/// One distribution, served singly from a block of `N` variates that a fill renews.
///
/// It gives the values of the fills, and so of single draws, but takes their words from the generator ahead of
/// time. A checkpoint of the generator does not hold what is [left](Self::remaining) in the pool.
///
/// ```
/// use lanerng::{Rng, dist::{Gamma, Pool}};
///
/// let gamma = Gamma::new(2.5, 1.0)?;
/// let (mut rng, mut twin): (Rng, Rng) = (Rng::new(42), Rng::new(42));
/// let mut pool: Pool<_> = Pool::new(gamma);
/// assert_eq!(pool.sample(&mut rng), twin.sample(&gamma));
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pool<D: Distribution, const N: usize = 512> {
    distribution: D,
    values: [D::Value; N],
    next: usize,
}

impl<D: Distribution<Value: Copy + Default>, const N: usize> Pool<D, N> {
    /// An empty pool.
    pub fn new(distribution: D) -> Self {
        const { assert!(N > 0) };
        Self { distribution, values: [D::Value::default(); N], next: N }
    }

    /// The next variate. It draws from `rng` only when the pool is empty.
    #[inline(always)]
    pub fn sample<S: Store + ?Sized>(&mut self, rng: &mut Generator<S>) -> D::Value {
        if self.next >= N {
            self.renew(rng);
            self.next = 0;
        }
        self.next += 1;
        self.values[self.next - 1]
    }

    #[cold]
    #[inline(never)]
    fn renew<S: Store + ?Sized>(&mut self, rng: &mut Generator<S>) {
        rng.fill_with(&self.distribution, &mut self.values);
    }

    /// The variates that have been drawn from the generator and not yet served.
    pub fn remaining(&self) -> &[D::Value] {
        &self.values[self.next..]
    }

    /// Makes `values` the ones that remain: what [`remaining`](Self::remaining) gave before a restart, or
    /// none after a seek. There may be up to `N`.
    pub fn set_remaining(&mut self, values: &[D::Value]) -> Result<(), crate::Error> {
        self.next = N.checked_sub(values.len()).ok_or(crate::Error::MemoryTooSmall)?;
        self.values[self.next..].copy_from_slice(values);
        Ok(())
    }
}
